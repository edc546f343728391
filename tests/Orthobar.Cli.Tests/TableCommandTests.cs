using System.Globalization;
using System.Text;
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
    public void A_tables_uncertainties_are_those_of_eval_and_stand_beside_their_values()
    {
        string[] isobar = ["parahydrogen", "--p", "50bar", "--from", "25K", "--to", "26K", "--uncertainty"];
        var single = JsonNode.Parse(ToolRun.Of("eval", "parahydrogen", "--T", "25K", "--p", "50bar", "--uncertainty", "--json").Out);

        Assert.Equal((double)single["u(rho)/(mol/m3)"], (double)Rows(isobar)[0]["u(rho)/(mol/m3)"]);
        Assert.Matches(@"phase +T +rho +u\(rho\) +u +u\(u\)", ToolRun.Of(["table", .. isobar]).Out);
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

    [Fact]
    public void The_text_of_many_rows_is_aligned_and_has_the_values_of_the_JSON()
    {
        string[] arguments = ["parahydrogen-1975", "--p", "1bar", "--from", "15K", "--to", "115K", "--step", "0.1K"];
        var rows = Rows(arguments);

        string[] lines = ToolRun.Of(["table", .. arguments]).Out.TrimEnd().ReplaceLineEndings("\n").Split('\n')[5..];

        Assert.Equal(rows.Count, lines.Length);
        Assert.Single(lines.Where(line => !line.StartsWith("sat.", StringComparison.Ordinal)).Select(line => line.Length).Distinct());
        Assert.All(rows.Zip(lines), pair =>
        {
            string[] cells = pair.Second.Replace("sat. ", "").Split(' ', StringSplitOptions.RemoveEmptyEntries);
            Assert.Equal((string)pair.First["phase"], cells[0]);
            Assert.Equal(1, double.Parse(cells[2], CultureInfo.InvariantCulture) / (double)pair.First["rho/(mol/m3)"], 5e-6); // Six digits.
        });
    }

    [Fact]
    public void Ctrl_C_stops_a_table_that_is_being_printed()
    {
        using var cancellation = new CancellationTokenSource();
        using var output = new InterruptingWriter(cancellation);
        string[] arguments = ["table", "parahydrogen-1975", "--p", "1bar", "--from", "20K", "--to", "120K", "--step", "0.02K"];

        int exit = Tool.Run(arguments, new Terminal(output, TextWriter.Null, Interactive: false, cancellation.Token));

        Assert.Equal(130, exit);
        Assert.InRange(output.ToString().Count('\n'), 10, 1000);
    }

    [Fact]
    public void A_step_that_lands_on_the_boiling_point_gives_both_phases_once()
    {
        string pressure = FormattableString.Invariant($"{Fluid.Load("parahydrogen-1975").SaturationAt(25).Pressure}Pa");

        var rows = Rows("parahydrogen-1975", "--p", pressure, "--from", "24K", "--to", "26K", "--step", "1K");

        Assert.Equal(["liquid", "liquid", "gas", "gas"], rows.Select(row => (string)row["phase"]));
    }

    private static JsonArray Rows(params string[] arguments)
    {
        var run = ToolRun.Of(["table", .. arguments, "--json"]);
        Assert.True(run.Exit == 0, run.Error);
        return JsonNode.Parse(run.Out).AsArray();
    }

    /// <summary>Presses Ctrl-C once some rows have been printed.</summary>
    private sealed class InterruptingWriter(CancellationTokenSource cancellation) : StringWriter
    {
        public override void WriteLine(StringBuilder? value)
        {
            base.WriteLine(value);
            if (GetStringBuilder().Length > 2000)
                cancellation.Cancel();
        }
    }
}
