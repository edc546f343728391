using System.Text.Json;

namespace Orthobar.Cli.Tests;

public sealed class DataCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Measurements_go_to_standard_output_and_what_was_left_to_standard_error()
    {
        var run = ToolRun.Of("data", folder.Write("a.csv", "t/°C;Druck;rho/(kg/m3)\n20;1,234;44,09562\n30;;1\n"),
            "--fluid", "propane", "--column", "Druck=p/bar", "--decimal-mark", "comma");
        Assert.Equal(0, run.Exit);
        Assert.StartsWith("kind,T/K,p/Pa,rho/(mol/m3),value,", run.Out);
        Assert.StartsWith("pvt,293.15,123400,1000,1000,", run.Out.Split('\n')[1]);
        Assert.Contains("passed over 1 row (line 3): no pressure", run.Error);
    }

    [Fact]
    public void A_title_and_empty_rows_leave_the_output_as_it_is()
    {
        var clean = ToolRun.Of("data", folder.Write("clean.csv", "T/K,psat/bar\n20,0.93\n21,1.24\n"));
        var typed = ToolRun.Of("data", folder.Write("typed.csv", "My run\n\nT/K,psat/bar\n20,0.93\n\n21,1.24\n"));

        Assert.Contains("psat,21,124000,", clean.Out);
        Assert.Equal(clean.Out, typed.Out);
    }

    [Fact]
    public void Json_carries_the_citation_and_what_was_passed_over()
    {
        using var json = JsonDocument.Parse(ToolRun.Of("data", Paths.Repository("datasets/parahydrogen/weber-1975-pvt.csv"), "--json").Out);
        Assert.Contains("SP-3088", json.RootElement.GetProperty("citation").GetString());
        Assert.Equal(364, json.RootElement.GetProperty("measurements").GetArrayLength());
        Assert.Equal(12, json.RootElement.GetProperty("passedOver").EnumerateArray().Sum(passed => passed.GetProperty("rows").GetInt32()));
    }

    [Theory]
    [InlineData("T/K,p/bar\n20,1\n21,x\n", "line 3, column 2: column 'p/bar': 'x' is not a number")]
    [InlineData("T/K,p/bar\n20,\n", "no measurement was read")]
    [InlineData("T/K,p/bar,rho/(kg/m3)\n20,1,70\n", "needs the molar mass")]
    [InlineData(null, "there is no such file")]
    public void Bad_input_prints_no_result_and_exits_with_2(string? text, string message)
    {
        var run = ToolRun.Of("data", text is null ? folder.PathOf("absent.csv") : folder.Write("a.csv", text));
        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(message, run.Error);
    }
}
