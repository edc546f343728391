using System.Text.Json.Nodes;
using Orthobar.Files;
using Orthobar.Helmholtz;

namespace Orthobar.Cli.Tests;

/// <summary><c>compare</c> with no data.</summary>
public sealed class CompareModelsTests : IDisposable
{
    private const string First = "parahydrogen-1975";

    private static readonly ModelFile Published = ModelFile.Load(First);

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>With 1 % more in the reducing density and in the pressure's scale, a model is the same but for those two.</summary>
    [Fact]
    public void A_model_that_is_one_percent_denser_along_saturation_is_found_so()
    {
        var equation = (HelmholtzEquation)Published.Equation;
        var denser = Published with { Equation = equation with { ReducingDensity = 1.01 * equation.ReducingDensity }, CriticalPoint = null };

        var run = Compare(First, folder.Write("denser.json", denser.ToJson()), "--json");

        var difference = JsonNode.Parse(run.Out)["differences"].AsArray().Single();
        var shifts = difference["shifts"].AsArray().ToDictionary(shift => (string)shift["property"]);
        Assert.Equal(("denser", First), ((string)difference["model"], (string)difference["from"]));
        Assert.All(["psat", "rho_liquid", "rho_vapor"], name => Assert.Equal(1, (double)shifts[name]["largest"], 1e-6));
        Assert.Equal(0, (double)shifts["h_vap"]["largest"], 1e-6);
        // An ideal gas is the same in both, and a liquid is 1 % denser.
        Assert.InRange((double)shifts["rho"]["median"], 0.001, 1);
        Assert.Contains("id=\"figure-difference-sound-speed\"", File.ReadAllText(folder.PathOf("out/report.html")));
    }

    [Fact]
    public void Models_on_different_scales_are_compared_at_the_same_true_temperature()
    {
        var run = Compare("parahydrogen", First, "--json");

        var shift = JsonNode.Parse(run.Out)["differences"][0]["shifts"].AsArray().Single(each => (string)each["property"] == "w");
        double t = (double)shift["temperature"], p = (double)shift["pressure"];
        double own = Data.Units.TemperatureScales.FromIts90(t, Published.TemperatureScale);
        double ratio = Fluid.Load(First).AtPressureTemperature(p, own).SoundSpeed / Fluid.Load("parahydrogen").AtPressureTemperature(p, t).SoundSpeed;
        Assert.Equal(100 * (ratio - 1), (double)shift["largest"], 1e-9);
    }

    [Fact]
    public void Correlations_alone_are_compared_along_their_curves()
    {
        string curves = folder.Write("curves.json", (Published with { Equation = null }).ToJson());

        var run = Compare(curves, First);

        Assert.Equal(0, run.Exit);
        Assert.Matches(@"psat: [\d.]+ % on average.* on the saturation line", run.Out);
        Assert.DoesNotContain("cp:", run.Out);
    }

    [Fact]
    public void Liquids_in_an_open_vessel_are_compared_along_that_isobar()
    {
        string Liquid(string name, string rows)
        {
            string table = folder.Write($"{name}.csv", "T/K,p/MPa,rho/(kg/m3)\n" + rows);
            ToolRun.Of("init", folder.PathOf(name), table, "--fluid", "C12H26");
            Assert.Equal(0, ToolRun.Of("fit", folder.PathOf(name)).Exit);
            return folder.PathOf($"{name}/out/model.json");
        }

        var run = Compare(
            Liquid("light", "280,0.1,760\n300,0.1,745\n320,0.1,730\n340,0.1,715\n"),
            Liquid("heavy", "280,0.1,775.2\n300,0.1,759.9\n320,0.1,744.6\n340,0.1,729.3\n"),
            "--json");

        var shift = JsonNode.Parse(run.Out)["differences"][0]["shifts"].AsArray().Single(each => (string)each["property"] == "rho");
        Assert.Equal(2, (double)shift["largest"], 1e-6);
        Assert.Equal(1e5, (double)shift["pressure"]);
        Assert.Contains("id=\"figure-difference-density\"", File.ReadAllText(folder.PathOf("out/report.html")));
    }

    [Theory]
    [InlineData("sodium", "name a second model")]
    [InlineData("sodium sodium", "name a second model")]
    [InlineData("sodium parahydrogen --fluid sodium", "--data names none")]
    public void What_cannot_be_compared_is_refused(string arguments, string cause)
    {
        var run = Compare(arguments.Split(' '));

        Assert.Equal(2, run.Exit);
        Assert.Contains(cause, run.Error);
    }

    [Fact]
    public void Models_with_no_range_in_common_are_refused()
    {
        string cold = folder.Write("cold.json", (Published with { Range = Published.Range with { MaxTemperature = 100 } }).ToJson());

        var run = Compare(cold, "sodium");

        Assert.Equal(2, run.Exit);
        Assert.Matches("sodium: its range, .* has nothing in common with that of cold", run.Error);
    }

    private ToolRun Compare(params string[] arguments) => ToolRun.Of(["compare", .. arguments, "--out", folder.PathOf("out")]);
}
