using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Surface.Update;
using Orthobar.Fitting.Transport;

namespace Orthobar.Fitting.Starters;

/// <summary>What the user says besides naming files. A null form leaves the choice of fits to the data.</summary>
internal sealed record StarterOptions(string? Fluid = null, double? MolarMass = null, SurfaceForm? Form = null)
{
    public IReadOnlyList<string> Correlations { get; init; } = [];

    /// <summary>The same with some forms by name: at most one wide-range equation, and any correlations.</summary>
    /// <exception cref="InputException">A name is unknown, or two are of wide-range equations.</exception>
    public StarterOptions WithForms(IEnumerable<string> names, string place)
    {
        string[] wide = [.. Enum.GetNames<SurfaceForm>().Select(name => name.ToLowerInvariant())];
        var forms = names.Select(name => Offers.FormNamed(name, place, wide)).Distinct().ToLookup(wide.Contains);
        return forms[true].Count() > 1
            ? throw new InputException(place, "a model has one equation of state; name helmholtz or mbwr, not both")
            : this with
            {
                Form = forms[true].Select(name => (SurfaceForm?)Enum.Parse<SurfaceForm>(name, ignoreCase: true)).FirstOrDefault(),
                Correlations = [.. forms[false]],
            };
    }
}

/// <summary>A first recipe for some data files.</summary>
/// <param name="Text">The commented fit.toml.</param>
/// <param name="Data">The files as they were read.</param>
/// <param name="Missing">What they lack for a wide-range equation; empty where the recipe asks for one.</param>
internal sealed record Starter(string Text, Dataset Data, IReadOnlyList<string> Missing)
{
    private const string NoMolarMass =
        "The formula or the molar mass is needed: give --fluid C3H8, or --molar-mass \"44.096 g/mol\".";

    /// <summary>Drafts a recipe, to lie in <paramref name="folder"/>, that runs as it stands.</summary>
    /// <exception cref="InputException">The files support no fit, or not the one asked for. The message says what is missing.</exception>
    public static Starter Draft(string folder, IReadOnlyList<string> paths, StarterOptions options, JobContext job)
    {
        var reading = new ReadOptions { Fluid = options.Fluid, MolarMass = options.MolarMass };
        var data = Dataset.Read(DataSearch.Run(paths, reading, usualMolarMass: null, job), usualMolarMass: null, job);
        string place = Spelling.List(paths, 3);
        var substance = SubstanceOf(data, options.Fluid, folder, job);
        var fitting = new FitOptions
        {
            Name = substance.Name,
            Formula = substance.Formula,
            InChI = SoundInChI(substance, job),
            InChIKey = substance.InChIKey,
            Cas = substance.Cas,
            MolarMass = data.MolarMass,
            Form = options.Form,
            Correlations = options.Correlations,
        };
        var rows = data.ForStudy((row, _) => new StudyRow(row, RowUse.Fitted));
        var choice = FitChoice.For(rows, fitting, place, NoMolarMass, job.Cancellation);
        const string Instead = "Without --form, the recipe would ask for the smaller fits that they do support.";
        job.Warned(choice.Failures.Select(failure => $"Not fitted: {failure}"));
        return choice.Missing.Count == 0 || options.Form is null
            ? new Starter(RecipeText.Of(folder, data, choice), data, choice.Missing)
            : throw new InputException(place, $"{choice.Shortfall}\n{Instead}");
    }

    /// <summary>
    /// Likewise, a recipe that only adds transport equations to a model, or that updates it. The files are read as being
    /// about its fluid.
    /// </summary>
    /// <param name="model">Its path or built-in name.</param>
    /// <param name="update">For an update, the uncertainties that the user states of the model; null to keep it as it is.</param>
    /// <param name="folder">Where the recipe is to lie.</param>
    /// <param name="paths">The files and folders.</param>
    /// <param name="fluid">What they call the fluid, if not as the model does.</param>
    /// <param name="job">Where to report to.</param>
    /// <exception cref="InputException">The model is no equation of state that this can be done to.</exception>
    public static Starter Onto(
        string model, IReadOnlyDictionary<MeasurementKind, double>? update, string folder, IReadOnlyList<string> paths, string? fluid, JobContext job)
    {
        var file = ModelFile.Load(model);
        _ = update is null ? new TransportBase(file, file.Substance, model) : (object)StartingEquation.Require(file);
        job.Warned(file.LeftOut);
        var data = Dataset.About(file, paths, fluid, job);
        string place = Spelling.List(paths, 3);
        if (update is null && !data.Rows.Any(row => TransportKind.PropertyOf(row.Kind) is not null))
            job.Warned([$"{place}: there is no row of viscosity, conductivity or surface tension to fit"]);

        bool IsItsMass(double? mass) => Math.Abs(mass / file.MolarMass - 1 ?? 1) < GivenModel.SameMass;
        Substance[] known = [file.Substance, .. data.Files.Select(each => each.Data.Substance).OfType<Substance>()];
        string? inChI = known.FirstOrDefault(each =>
            each.InChI is not null && IsItsMass(Substances.MolarMassOf(each with { Formula = InChIs.Formula(each.InChI) })))?.InChI;
        string? formula = InChIs.Formula(inChI) ?? known.Select(each => each.Formula).FirstOrDefault(text => IsItsMass(Substances.MolarMass(text)));
        var fitting = new FitOptions
        {
            Name = file.Substance.Name,
            Formula = formula,
            InChI = SoundInChI(file.Substance with { Formula = formula, InChI = inChI }, job),
            InChIKey = file.Substance.InChIKey,
            Cas = file.Substance.Cas,
            MolarMass = file.MolarMass,
        };
        var rows = data.ForStudy((row, _) => new StudyRow(row, RowUse.Fitted));
        if (update is not null)
            (fitting = fitting with { Start = Fluid.From(file), StartUncertainty = update }).Check();
        var choice = update is null ? FitChoice.ForModel(rows, fitting, place) : FitChoice.WideRange(rows, fitting, place);
        return new Starter(RecipeText.Of(folder, data, choice, model), data, []);
    }

    /// <summary>A file's InChI is left out where the recipe would refuse it, as it would a salt's.</summary>
    private static string? SoundInChI(Substance substance, JobContext job)
    {
        if (substance.InChI is null || InChIs.Fault(substance.InChI, substance.Formula) is not { } fault)
            return substance.InChI;
        job.Warned([$"the structure of {Spelling.Quote(substance.Name)} is not used: {fault}"]);
        return null;
    }

    /// <summary>Where the user gives only a name or only a formula, a file may give the other.</summary>
    private static Substance Completed(Substance named, Substance[] stated) =>
        named.Formula is null || named.Formula == named.Name
            ? stated.FirstOrDefault(each => each.Formula is not null && each.Formula != each.Name) ?? named
            : named;

    /// <summary>Refuses files that are about different fluids, and warns where their names do not tell.</summary>
    private static void RequireOneFluid(Substance[] stated, JobContext job)
    {
        var fluids = stated.Distinct().Select(substance => Identity.Of(substance)).ToList();
        string names = Spelling.List(stated.Select(Described).Distinct());
        if (fluids.Exists(one => fluids.Exists(one.Excludes)))
            throw new InputException("--fluid", $"the files are about more than one fluid: {names}; name one");
        if (fluids.Skip(1).Any(other => !other.Is(fluids[0])))
            job.Warned([$"the files call their fluid {names}; these are taken to be one"]);

        static string Described(Substance each) => each.InChIKey is null ? each.Name : $"{each.Name} ({each.InChIKey})";
    }

    private static Substance SubstanceOf(Dataset data, string? named, string folder, JobContext job)
    {
        Substance[] stated = [.. data.Files.Select(file => file.Data.Substance).OfType<Substance>()];
        Substance[] compounds = [.. stated.Where(substance => substance.InChIKey is not null)];
        RequireOneFluid(named is null ? stated : compounds, job);

        string folderName = Path.GetFileName(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        return compounds.FirstOrDefault()
            ?? (named is null ? stated.FirstOrDefault() : Completed(Substances.Named(named), stated))
            ?? new Substance(Substances.Named(folderName).Formula is null && !string.IsNullOrWhiteSpace(folderName) ? folderName : "unnamed fluid");
    }
}
