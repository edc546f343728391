using System.Text.Json.Nodes;
using Orthobar.Files;

namespace Orthobar.Cli.Tests;

public sealed class ImportedModelTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData("425K", true)]
    [InlineData("400K", false)]
    public void A_surface_tension_that_is_negative_is_said_to_be_so(string t, bool isNegative)
    {
        string model = folder.Write("SO2.json", ReferenceLibrary.PureFluids["SulfurDioxide"]);

        var run = ToolRun.Of("eval", model, "--T", t, "--q", "0");

        Assert.Equal((0, !isNegative), (run.Exit, run.Out.Contains("surface_tension")));
        Assert.Equal(isNegative, run.Error.Contains("the surface tension is missing at some states: the published series is negative there"));
    }

    [Theory]
    [InlineData("eval", "--p", "2.8MPa", "--q", "0")]
    [InlineData("table", "--saturation")]
    [InlineData("check")]
    public void An_equation_that_misses_its_fixed_points_is_said_to(string verb, params string[] options) => Assert.Contains(
        "warning: the equation misses the fixed points", ToolRun.Of([verb, Fixture("last-term-missing.FLD"), .. options]).Error);

    [Theory]
    [InlineData("refprop")]
    [InlineData("coolprop")]
    public void An_export_keeps_the_structure_and_a_published_surface_tension(string format)
    {
        const string InChI = "InChI=1S/H2/h1H";
        var file = ModelFile.Load(Fixture("with-tension.FLD"));
        string model = folder.Write("model.json", (file with { Substance = file.Substance with { InChI = InChI } }).ToJson());

        var run = ToolRun.Of("export", model, "--format", format, "--out", folder.PathOf("copy"));

        var copy = Fluid.Load(folder.PathOf("copy"));
        Assert.DoesNotContain("surface tension", run.Error);
        Assert.Equal((InChI, 0), (copy.Definition.Substance.InChI, copy.Doubts.Count));
        Assert.Equal(0.001968, copy.SurfaceTension(20).Value, 5e-7);
    }

    /// <summary>Assael's correlation (2013) has 0.1200 W/(m K) at 25 °C.</summary>
    [SkippableFact]
    public void A_published_conductivity_comes_alive_with_a_fitted_viscosity()
    {
        string model = folder.Write("n-Hexane.json", ReferenceLibrary.PureFluids["n-Hexane"]);
        string rows = folder.Write("rows.csv", "T/K,p/MPa,viscosity/(mPa s)\n283.15,0.1,0.345\n298.15,0.1,0.296\n313.15,0.1,0.258\n");

        Assert.Equal(0, ToolRun.Of("init", folder.PathOf("fit"), rows, "--model", model).Exit);
        Assert.Equal(0, ToolRun.Of("fit", folder.PathOf("fit")).Exit);

        var state = JsonNode.Parse(ToolRun.Of("eval", folder.PathOf("fit/out/model.json"), "--T", "25C", "--p", "1bar", "--json").Out);
        Assert.Equal(0.1200, (double)state["conductivity/(W/m/K)"], 5e-5);
    }

    private static string Fixture(string name) => Paths.Repository($"tests/Orthobar.Tests/Files/Fixtures/{name}");
}
