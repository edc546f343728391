using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Starters;

/// <summary>Writes out a first recipe, with comments that show what else it could say.</summary>
internal static class RecipeText
{
    private const string Known = """
        # Whatever else is known goes in as rows, weighed by its uncertainty. Without ±, that of a datasheet is assumed.
        # [known]
        # boiling_point = "... ± ... °C"
        # melting_point = "... °C"
        # critical_temperature = "... ± ... K"
        # critical_pressure = "... MPa ± ... %"
        # critical_density = "... kg/m3"
        # acentric_factor = "... ± ..."
        # vapor_pressure = ["... kPa at 20 °C", "... kPa at 50 °C"]
        # heat_of_vaporization = "... kJ/mol at the boiling point"
        # liquid_density = "... kg/m3 at 25 °C"
        # liquid_cp = "... J/g/K at 25 °C"
        # sound_speed = "... m/s at 25 °C"
        # expansivity = "... 1/K at 25 °C"
        # compressibility = "... 1/GPa at 25 °C"
        # ideal_gas_cp = "... J/mol/K at 300 K"
        # viscosity = "... mPa s at 25 °C"
        # kinematic_viscosity = "... mm2/s at 25 °C"
        # conductivity = "... W/m/K at 25 °C"
        # surface_tension = "... mN/m at 25 °C"
        # wavenumbers = [...]  # of all 3N - 6 vibrations, or 3N - 5 of a linear molecule, in 1/cm
        """;

    private const string Transport = """
        # Viscosity, thermal conductivity and surface tension, on the equation of state. One that has no rows is
        # estimated from other fluids, and named so. Each may have loss = "squares", "huber" or "cauchy", the default.
        [viscosity]

        [conductivity]

        [surface_tension]
        """;

    /// <param name="folder">Where the recipe is to lie.</param>
    /// <param name="data">Its files.</param>
    /// <param name="choice">Its fits.</param>
    /// <param name="model">The path or built-in name of an equation of state that is kept; null where one is
    /// fitted.</param>
    public static string Of(string folder, Dataset data, FitChoice choice, string? model = null)
    {
        bool isUpdate = choice.Options.Start is not null;
        string kept = model is null ? ""
            : isUpdate ? $"\nstart = {Quoted(Named(folder, model))}  # it moves where the rows are, and stays put elsewhere"
            : $"\nmodel = {Quoted(Named(folder, model))}  # its equation of state is kept as it is";
        string[] fits = isUpdate ? [.. Update(choice.Options), Validation(choice.Validation)]
            : model is not null ? [Transport, Validation(choice.Validation)]
            : choice.IsWideRange ? [.. Smaller(choice), Surface(choice.Options), Transport, Validation(choice.Validation)]
            : [.. Smaller(choice)];
        var first = data.Rows.FirstOrDefault();
        string[] parts =
        [
            $"""
            # Run with: orthobar fit <this folder>. Files are named from this folder.
            format = {Recipe.Format}
            title = {Quoted(choice.Options.Substance.Name)}{kept}
            # compare = ["published.json"]  # models to show beside the fit: files or built-in names
            # notes = ["What a user of the equation should know."]
            """,
            string.Join('\n', Fluid(choice.Options, withPoints: model is null)),
            .. model is null || isUpdate ? [Known] : (string[])[],
            """
            # Besides its file, a [[data]] table may have:
            #   weight = 0.25                                  counts each row as a quarter of one
            #   fit = false                                    only compares with it
            #   derived = true                                 its authors smoothed or calculated it
            #   scale = "IPTS-68"                              its temperature scale
            #   uncertainty = { T = "5 mK", p = "0.02 %" }     standard uncertainties
            """,
            .. data.Files.Select(file => Table(folder, file.Input, file.Data)),
            .. data.Skipped.Select(file => $"# Left out: {OneLine(Relative(folder, file.Path))}: {OneLine(file.Reason)}"),
            $"""
            # To rule out rows, by id, line, run, kind or a range such as T_max = "120 K":
            # [[exclude]]
            # source = {Quoted(first?.Source.Name ?? "its name")}
            # line = [{first?.Line ?? 1}]
            # reason = "why"
            """,
            .. fits,
        ];
        return string.Join("\n\n", parts) + "\n";
    }

    /// <summary>Text that cannot end a comment or break a TOML file.</summary>
    private static string OneLine(string text) =>
        string.Concat(text.Select(letter => char.IsControl(letter) ? ' ' : letter));

    /// <summary>How many rows of each kind a file has.</summary>
    public static string Contents(DataFile file) =>
        string.Join(", ", file.Measurements.CountBy(row => row.Kind).OrderBy(count => count.Key).Select(count => $"{count.Value} {count.Key.Name()}"));

    private static IEnumerable<string> Fluid(FitOptions options, bool withPoints)
    {
        var (name, formula, inchiKey, cas) = options.Substance;
        yield return "[fluid]";
        (string Key, string? Value)[] names = [("name", name), ("formula", formula), ("inchikey", inchiKey), ("cas", cas)];
        foreach (var (key, value) in names.Where(each => each.Value is not null))
            yield return $"{key} = {Quoted(value!)}";
        yield return options.InChI is { } inChI
            ? $"inchi = {Quoted(inChI)}"
            : "# inchi = \"InChI=1S/...\"  # the structure tells the fit which other fluids this one is like";
        yield return options.KnownMolarMass is { } mass
            ? $"molar_mass = \"{1000 * mass:G12} g/mol\""
            : "# molar_mass = \"... g/mol\"";
        if (!withPoints)
            yield break;
        yield return "# critical = { T = \"... K\", p = \"... MPa\", rho = \"... mol/L\" }  # held exactly; a measured one goes under [known]";
        yield return "# triple = { T = \"... K\", p = \"... Pa\" }";
    }

    private static string Surface(FitOptions options)
    {
        string ownKey = options.Form == SurfaceForm.Mbwr
            ? "# gamma = \"0.0041 (L/mol)^2\"  # holds the exponential's constant, which is otherwise fitted"
            : $"# max_terms = {FitOptions.UsualTerms}  # search for so few terms even where the data are too few to choose them";
        return $"""
            # The wide-range equation of state. All that it needs, the critical point too, is estimated from the data.
            [surface]
            form = "{Word(options.Form ?? SurfaceForm.Helmholtz)}"  # helmholtz: terms chosen by the fit; mbwr: 32 fixed terms
            {ownKey}
            # balance_sources = false  # takes every row at its stated uncertainty, replicates and optimists too
            # loss = "squares"  # or huber; the default, cauchy, gives wrong points little weight
            """;
    }

    private static IEnumerable<string> Update(FitOptions options)
    {
        string Stated(KeyValuePair<string, MeasurementKind> each) =>
            options.StartUncertainty.TryGetValue(each.Value, out double size) ? $"{each.Key} = \"{100 * size:G12} %\"" : $"# {each.Key} = \"... %\"";
        if (options.Start!.Definition.Covariance is null)
        {
            yield return "# How far the start may be off, as standard uncertainties. The rows' evidence sets those that are not stated.\n"
                + $"[start_uncertainty]\n{string.Join('\n', FitOptions.StartKinds.Select(Stated))}";
        }

        yield return "# The equation of state, and each transport property that has rows.\n[surface]\n[viscosity]\n[conductivity]\n[surface_tension]";
    }

    private static string Validation(ValidationPlan? plan)
    {
        if (plan is null)
        {
            return """
                # With a second source, this would show how well each is predicted when it is left out.
                # [validation]
                # by = "source"
                """;
        }

        string folds = plan.Folds is null
            ? "  # or \"run\"; folds = 5 leaves out a fifth of them at a time"
            : $"\nfolds = {plan.Folds}  # without this, one fit for each {Word(plan.By)}";
        return $"""
            # How well each {Word(plan.By)} is predicted when it is left out.
            [validation]
            by = "{Word(plan.By)}"{folds}
            terms = "kept"  # or "anew": each fold chooses its own terms, and takes as long as the whole fit
            """;
    }

    private static IEnumerable<string> Smaller(FitChoice choice)
    {
        static string Bullets(IEnumerable<string> sentences) => FitChoice.Bullets(sentences.Select(OneLine), "\n#");
        if (choice.Missing.Count > 0)
            yield return $"# These data cannot support a wide-range equation, a [surface] table:{Bullets(choice.Missing)}";
        if (choice.Failures.Count > 0)
            yield return $"# These have no fit:{Bullets(choice.Failures)}";
        if (choice.Smaller.Any(fit => fit.Table.Contains(FormulaStep.Key, StringComparison.Ordinal)))
            yield return "# A [[correlation]] has as many parameters as are significant, or terms = 3; and may have unit = \"g/cm3\".";
        foreach (var fit in choice.Smaller)
            yield return $"# {fit.What}.\n{fit.Table}";
    }

    private static string Word(object value) => $"{value}".ToLowerInvariant();

    private static string Table(string folder, DataInput input, DataFile file) => $"""
        [[data]]  # {Contents(file)}
        file = {Quoted(Relative(folder, input.Path))}
        name = {Quoted(file.Source.Name)}
        """;

    private static string Named(string folder, string model) =>
        ModelSource.BuiltInNames.Contains(model) ? model : Relative(folder, model);

    private static string Relative(string folder, string path) => Path.GetRelativePath(folder, path).Replace(Path.DirectorySeparatorChar, '/');

    private static string Quoted(string text) =>
        $"\"{string.Concat(text.Select(letter => letter is '"' or '\\' ? $"\\{letter}" : char.IsControl(letter) ? $"\\u{(int)letter:X4}" : $"{letter}"))}\"";
}
