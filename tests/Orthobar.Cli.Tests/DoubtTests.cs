using System.Text.Json.Nodes;
using Orthobar.Files;

namespace Orthobar.Cli.Tests;

public sealed class DoubtTests : IDisposable
{
    private const string Cold = "the lowest temperature is a guess", Dense = "an isotherm bends the wrong way";

    private readonly TempFolder folder = new();
    private readonly string model;

    public DoubtTests()
    {
        Doubt[] doubts = [new(Cold) { MaxTemperature = 18 }, new(Dense) { MinPressure = 5e6, MinDensity = 30_000 }];
        model = folder.Write("model.json", (ModelFile.Load("parahydrogen-1975") with { Doubts = doubts }).ToJson());
    }

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("17K", "1bar", $"warning: {Cold}\n")]
    [InlineData("18K", "6MPa", $"warning: {Cold}\nwarning: {Dense}\n")]
    [InlineData("25K", "6MPa", $"warning: {Dense}\n")]
    [InlineData("300K", "6MPa", "")]
    [InlineData("19K", "1bar", "")]
    public void Eval_warns_of_the_doubts_that_cover_its_state(string t, string p, string warnings)
    {
        var run = ToolRun.Of("eval", model, "--T", t, "--p", p);

        Assert.Equal((0, warnings), (run.Exit, run.Error.ReplaceLineEndings("\n")));
    }

    [Fact]
    public void A_table_warns_once_and_its_JSON_marks_each_row()
    {
        var run = ToolRun.Of("table", model, "--p", "1bar", "--from", "17K", "--to", "19K", "--step", "1K", "--json");

        Assert.Equal($"warning: {Cold}", run.Error.Trim());
        Assert.Equal([Cold, Cold, null], JsonNode.Parse(run.Out).AsArray().Select(row => (string)row["doubts"]));
    }

    [Fact]
    public void Compare_and_export_name_every_doubt()
    {
        string rows = folder.Write("rows.csv", "T/K,p/bar,rho/(mol/L)\n20,1,35.27\n");

        Assert.Contains($"{model}: {Cold}", ToolRun.Of("compare", model, "--data", rows, "--out", folder.PathOf("out")).Error);
        Assert.Contains($"cannot hold this doubt: {Dense}", ToolRun.Of("export", model, "--format", "refprop", "--out", folder.PathOf("a.FLD")).Error);
    }

    [Fact]
    public void A_refused_state_meets_no_doubt() =>
        Assert.DoesNotContain(Cold, ToolRun.Of("eval", model, "--T", "5K", "--p", "1bar").Error);

    [Fact]
    public void A_region_with_no_state_in_it_is_refused()
    {
        string text = File.ReadAllText(model).Replace("\"maxTemperature\": 18", "\"minTemperature\": 19, \"maxTemperature\": 18");

        Assert.Contains("doubts[0]: a lower bound", Assert.Throws<InputException>(() => Fluid.Parse(text)).Message);
    }
}
