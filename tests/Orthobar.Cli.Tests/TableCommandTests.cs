using System.Text.Json.Nodes;

namespace Orthobar.Cli.Tests;

public class TableCommandTests
{
    public static TheoryData<string> Models => [.. Fluid.BuiltInNames];

    [Theory]
    [MemberData(nameof(Models))]
    public void Every_built_in_model_has_tables_with_no_options(string model)
    {
        var rows = Rows(model);

        Assert.InRange(rows.Count, 10, 1000);
        Assert.All(rows, row => Assert.Equal("ok", (string)row["status"]));
    }

    [Fact]
    public void An_isobar_starts_on_the_melting_line_and_lists_both_saturated_phases()
    {
        var rows = Rows("parahydrogen-1975", "--p", "1bar", "--to", "22K");

        // Weber's 1 bar isobar melts at 13.834 K and boils at 20.224 K; his scale is some 10 mK from IPTS-68.
        double[] temperatures = [13.834, 14, 15, 16, 17, 18, 19, 20, 20.224, 20.224, 21, 22];
        Assert.Equal(temperatures, rows.Select(row => (double)row["T/K"]), (a, b) => Math.Abs(a - b) < 0.02);
        Assert.Equal(["liquid", "gas"], rows.Where(row => row["q"] is not null).Select(row => (string)row["phase"]));
    }

    [Fact]
    public void The_saturation_table_ends_at_the_critical_point()
    {
        var last = Rows("parahydrogen-1975", "--saturation").TakeLast(2).ToList();

        Assert.Equal(1, (double)last[0]["rho/(mol/m3)"] / (double)last[1]["rho/(mol/m3)"], 1e-9);
    }

    [Fact]
    public void A_step_in_Celsius_is_a_difference() =>
        Assert.Equal(
            [273.15, 283.15, 293.15],
            Rows("parahydrogen-1975", "--p", "1atm", "--from", "0C", "--to", "20C", "--step", "10C").Select(row => (double)row["T/K"]));

    [Theory]
    [InlineData("--p 5000bar", 1, "highest pressure")]
    [InlineData("--p 1bar --from 10K --to 20K", 1, "colder")]
    [InlineData("--from 50K --to 40K", 2, "--to")]
    [InlineData("--step 0K", 2, "--step")]
    [InlineData("--p 1bar --step 1e-9K", 2, "--step")]
    public void What_cannot_be_tabulated_is_named(string arguments, int exit, string message)
    {
        var run = ToolRun.Of(["table", "parahydrogen-1975", .. arguments.Split(' ')]);

        Assert.Equal(exit, run.Exit);
        Assert.Contains(message, run.Error);
    }

    private static JsonArray Rows(params string[] arguments)
    {
        var run = ToolRun.Of(["table", .. arguments, "--json"]);
        Assert.True(run.Exit == 0, run.Error);
        return JsonNode.Parse(run.Out).AsArray();
    }
}
