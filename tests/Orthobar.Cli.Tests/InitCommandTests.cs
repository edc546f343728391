using System.Globalization;
using System.Text.Json.Nodes;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Studies;

namespace Orthobar.Cli.Tests;

public sealed class InitCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public static TheoryData<string> ExampleNames => [.. Directory.GetDirectories(Paths.Repository("fits")).Select(Path.GetFileName)];

    private string Target => folder.PathOf("my fit");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("weber-1962-vapor-pressure.csv", "Vapor pressure")]
    [InlineData("roder-1963-saturated-density.csv", "Saturated liquid density,Saturated vapor density")]
    [InlineData("weber-1975-pvt.csv", "Polynomials along 31 isochores")]
    [InlineData("weber-1975-melting.csv", "Melting pressure")]
    public void One_kind_of_data_gets_its_own_fit_and_hears_what_is_missing(string file, string fits)
    {
        var init = ToolRun.Of("init", Target, Dataset(file));
        var fit = ToolRun.Of("fit", Target, "--json");

        Assert.Contains("is needed", init.Out);
        Assert.True(fit.Exit == 0, fit.Error);
        var summary = JsonNode.Parse(fit.Out);
        Assert.Equal(fits, string.Join(',', summary["fits"].AsArray().Select(step => (string)step["title"])));
        Assert.All(summary["models"][0]["statistics"].AsArray(), line =>
            Assert.InRange((double)line["median"], 0, 0.1)); // what the sources state, at most
        Assert.Equal("parahydrogen", Fluid.Load(Path.Combine(Target, "out", "model.json")).Name);
    }

    [Fact]
    public void A_wide_range_form_that_the_data_cannot_support_is_refused()
    {
        var run = ToolRun.Of("init", Target, Dataset("weber-1975-pvt.csv"), "--form", "mbwr");

        Assert.Equal(2, run.Exit);
        Assert.Contains("A vapor pressure, a boiling point or the critical temperature is needed", run.Error);
        Assert.False(Directory.Exists(Target));
    }

    [Theory]
    [InlineData("kind,T/K,p/Pa,value,u(value)\npsat,300,,21900,100\npvt,300,101325,7580,4")]
    [InlineData("fluid,kind,T/K,p/Pa,value\nSolvent 7,t_critical,,,508\nSolvent 7,pvt,300,101325,7580")]
    [InlineData("property,value\nBoiling point,69 °C\nLiquid density,0.653 g/mL at 300 K")]
    public void A_formula_and_two_values_get_a_wide_range_equation(string sheet)
    {
        var init = ToolRun.Of("init", Target, folder.Write("sheet.csv", sheet), "--fluid", "C6H14");
        var fit = ToolRun.Of("fit", Target);

        Assert.True(init.Exit == 0 && fit.Exit == 0, init.Error + fit.Error);
        Assert.Null(Recipe.Load(Target).Options.CriticalPoint);
        var fluid = Fluid.Load(Path.Combine(Target, "out", "model.json"));
        Assert.Equal("C6H14", fluid.Definition.Substance.Formula);
        Assert.Equal(0.086175, fluid.Definition.MolarMass.Value, 1e-6);
        Assert.Equal(7580, fluid.AtPressureTemperature(101_325, 300).Density, 0.003 * 7580); // thrice the usual
    }

    [Fact]
    public void Without_a_formula_the_same_rows_get_smaller_fits()
    {
        string densities = folder.Write("density.csv", "T/K,rho_liquid/(mol/L)\n300,55.3");

        var init = ToolRun.Of("init", Target, folder.Write("psat.csv", WaterTable.Csv()), densities);

        Assert.Contains("The formula or the molar mass is needed", init.Out);
        Assert.Equal("correlation", Assert.Single(Recipe.Load(Target).Steps).Kind.Key);
        Assert.Contains("form = \"clarke-glew\"", Recipe.Load(Target).Text);
    }

    [Fact]
    public void Many_sources_are_left_out_in_five_folds_of_which_one_may_fail()
    {
        string[] files =
        [
            folder.Write("boiling.csv", "Tb/K\n342"),
            .. Enumerable.Range(0, 6).Select(k =>
                folder.Write($"lab{k}.csv", $"T/K,p/bar,rho/(mol/m3)\n{290 + 5 * k},1,{7685 - 53 * k}")),
        ];

        Assert.Equal(0, ToolRun.Of(["init", Target, .. files, "--fluid", "C6H14", "--form", "helmholtz"]).Exit);
        var fit = ToolRun.Of("fit", Target);

        Assert.True(fit.Exit == 0, fit.Error);
        Assert.Contains("1 of the 5 fits of the cross-validation could not be made", fit.Error);
    }

    [Fact]
    public void The_commented_known_values_are_the_keys_that_a_recipe_takes()
    {
        Assert.Equal(0, ToolRun.Of("init", Target, Dataset("weber-1962-vapor-pressure.csv")).Exit);
        string text = Recipe.Load(Target).Text;
        var shown = text.Split('\n').SkipWhile(line => line != "# [known]").Skip(1).TakeWhile(line => line != "");

        var refusal = Assert.Throws<InputException>(
            () => Recipe.Parse($"{text}[known]\nx = 1", Path.Combine(Target, "fit.toml")));

        Assert.EndsWith($": {string.Join(", ", shown.Select(line => line.Split(' ')[1]))}, name, citation", refusal.Message);
    }

    [Fact]
    public void The_datasheet_example_covers_a_density_that_it_was_not_given()
    {
        Assert.Equal(0, ToolRun.Of("init", Target, "--example", "datasheet").Exit);
        Assert.Equal(0, ToolRun.Of("fit", Target).Exit);

        string states = folder.Write("states.csv", "T/K,p/MPa\n393.154,1.985");
        string model = Path.Combine(Target, "out", "model.json");
        var eval = ToolRun.Of("eval", model, "--states", states, "--uncertainty", "--mass");

        // Zaitseva et al. (2016) measured 960.9 ± 0.5 kg/m3 there, 45 K above the sheet's warmest density.
        string[][] lines = [.. eval.Out.Split('\n').Select(line => line.TrimEnd().Split(','))];
        double Cell(string header) => double.Parse(lines[1][Array.IndexOf(lines[0], header)], CultureInfo.InvariantCulture);
        Assert.Equal(960.9, Cell("rho/(kg/m3)"), 2 * double.Hypot(0.5, Cell("u(rho)/(kg/m3)")));
    }

    [Fact]
    public void Too_few_rows_for_any_fit_are_named()
    {
        var run = ToolRun.Of("init", Target, folder.Write("two.csv", WaterTable.Csv(2)));

        Assert.Equal(2, run.Exit);
        Assert.Contains("The vapor pressure: too few rows", run.Error);
    }

    [Theory]
    [InlineData("--molar-mass", "2.016g/mol")]
    [InlineData("--fluid", "H2")]
    public void A_missing_molar_mass_is_asked_for(string option, string value)
    {
        string Anonymous(string name) =>
            folder.Write(name, string.Join('\n', File.ReadLines(Dataset(name)).Where(line => !line.StartsWith("# fluid", StringComparison.Ordinal))));
        string[] command =
            ["init", Target, Anonymous("weber-1975-pvt.csv"), Anonymous("weber-1962-vapor-pressure.csv"), "--form", "helmholtz"];

        Assert.Contains(option, ToolRun.Of(command).Error);
        Assert.Equal(0, ToolRun.Of([.. command, option, value]).Exit);
        var recipe = Recipe.Load(Target);
        Assert.Equal(2.016e-3, recipe.Options.MolarMass.Value, 2e-7);
        Assert.Contains("form = \"helmholtz\"", recipe.Text);
    }

    [Fact]
    public void Awkward_names_survive_in_the_recipe_and_it_is_never_replaced()
    {
        string data = folder.Write("it's #1 [é].csv", WaterTable.Csv());
        Assert.Equal(0, ToolRun.Of("init", Target, data, "--fluid", "a \"b\" \\ c").Exit);

        var again = ToolRun.Of("init", Target, data);

        Assert.Equal(2, again.Exit);
        var recipe = Recipe.Load(Target);
        Assert.Equal(("a \"b\" \\ c", "../it's #1 [é].csv"), (recipe.Options.Substance.Name, recipe.Data[0].RecordedName));
    }

    [SkippableFact]
    public void Papers_without_the_fluid_are_noted_and_the_rest_are_balanced_and_validated()
    {
        string[] papers = [Path.Combine(Paths.Shared("data/thermoml/propane"), "*.xml"), Paths.Shared("data/thermoml/dimethyl-ether/je0340046.xml")];

        var run = ToolRun.Of(["init", Target, .. papers, "--fluid", "propane", "--form", "helmholtz"]);

        Assert.Contains("je0340046.xml: not used", run.Error);
        var recipe = Recipe.Load(Target);
        Assert.Equal((12, FoldUnit.Source, 5, true), (recipe.Data.Count, recipe.Validation.By, recipe.Validation.Folds, recipe.Validation.KeepTerms));
        Assert.Equal(("InChI=1S/C3H8/c1-3-2/h3H2,1-2H3", null), (recipe.Options.InChI, recipe.Options.CriticalPoint));
        Assert.DoesNotMatch("(?m)^(balance_sources|loss)", recipe.Text);
    }

    [Theory]
    [MemberData(nameof(ExampleNames))]
    public void An_example_unpacks_with_all_of_its_data(string name)
    {
        Assert.Equal(0, ToolRun.Of("init", Target, "--example", name).Exit);

        var (unpacked, shipped) = (Recipe.Load(Target), Recipe.Load(Paths.Repository($"fits/{name}")));
        Assert.All(unpacked.Data, file => Assert.StartsWith(Target, file.Path));
        Assert.Equal(Files(shipped), Files(unpacked));

        static IEnumerable<string> Files(Recipe recipe) =>
            recipe.Data.Where(file => file.Stated is null).Select(file => File.ReadAllText(file.Path));
    }

    [Fact]
    public void An_unknown_example_gets_the_nearest_name() =>
        Assert.Contains("did you mean 'parahydrogen-mbwr'?", ToolRun.Of("init", Target, "--example", "parahydrogen-mwbr").Error);

    private static string Dataset(string name) => Paths.Repository($"datasets/parahydrogen/{name}");
}
