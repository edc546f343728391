using System.Globalization;
using System.Text.Json;

namespace Orthobar.Cli.Tests;

public class HydrogenCommandsTests
{
    private const double Calorie = 4.184;

    [Fact]
    public void Ideal_gas_prints_a_row_for_each_row_and_goes_on_past_a_bad_one()
    {
        using var folder = new TempFolder();
        var run = ToolRun.Of("ideal-gas", "e-H2", "--states", folder.Write("t.csv", "T/C\n-223.15\n9000\nwarm\n26.85\n"));
        string[] lines = run.Out.TrimEnd().Split('\n');

        Assert.Equal((1, 5), (run.Exit, lines.Length));
        Assert.Equal("T/K,h/(J/mol),s/(J/mol/K),cp/(J/mol/K),para_fraction,status", lines[0]);
        Assert.Equal(0.77054, double.Parse(lines[1].Split(',')[4], CultureInfo.InvariantCulture), 1e-5); // Table 12.
        Assert.Equal("9273.15,,,,,out of range: known from 1 to 5000 K", lines[2]);
        Assert.EndsWith(",ok", lines[4]);
        Assert.Contains("no answer for 2 of 4 states", run.Error);
    }

    [Fact]
    public void HD_has_no_para_fraction()
    {
        var json = Json("ideal-gas", "HD", "--T", "298.16K");
        Assert.Equal(37.905, json.GetProperty("s/(J/mol/K)").GetDouble() / Calorie, 0.001); // Table 5.
        Assert.Equal(JsonValueKind.Null, json.GetProperty("para_fraction").ValueKind);
        Assert.DoesNotContain("para", ToolRun.Of("ideal-gas", "HD", "--T", "300K").Out);
    }

    [Theory]
    [InlineData("H2", "5%", 0.95)]
    [InlineData("p-H2", "0.3", 0.7)]
    [InlineData("D2", "normal", 1 / 3.0)]
    [InlineData("n-D2", "para", 1)]
    [InlineData("n-H2", "equilibrium", 0.99821)]
    public void The_ortho_option_sets_the_composition(string species, string ortho, double para) =>
        Assert.Equal(para, Json("ideal-gas", species, "--T", "20K", "--ortho", ortho).GetProperty("para_fraction").GetDouble(), 1e-5);

    [Fact]
    public void Eval_gives_the_heat_of_conversion_between_two_compositions()
    {
        double Enthalpy(string ortho) =>
            Json("eval", "parahydrogen-1975", "--p", "1atm", "--q", "0", "--ortho", ortho).GetProperty("h/(J/mol)").GetDouble();
        Assert.Equal(355.281 - 101.295, (Enthalpy("normal") - Enthalpy("para")) / Calorie, 0.005); // Table 4.
    }

    [Fact]
    public void Hydrogens_lists_what_is_known_and_where_the_rest_is()
    {
        var run = ToolRun.Of("hydrogens", "n-D2", "--T", "20K");
        Assert.Equal(0, run.Exit);
        Assert.Matches(@"liquid_volume +2\.3525E-05 m3/mol", run.Out); // Table 31.
        Assert.Matches(@"heat_of_vaporization +\(out of range: known only at 19\.7 K\)", run.Out);
    }

    [Fact]
    public void Chosen_properties_take_a_column_of_pressures_and_fail_by_name()
    {
        using var folder = new TempFolder();
        string states = folder.Write("s.csv", "T/K,p/(kgf/cm2)\n18.24,100\n18.24,200\n");
        var run = ToolRun.Of("hydrogens", "n-H2", "--states", states, "--property", "liquid_volume,vapor-pressure", "--json");
        var rows = JsonDocument.Parse(run.Out).RootElement;

        Assert.Equal(1, run.Exit);
        Assert.Equal(25.14e-6, rows[0].GetProperty("liquid_volume/(m3/mol)").GetDouble(), 1e-15); // Table 32.
        Assert.StartsWith("liquid_volume: solid", rows[1].GetProperty("status").GetString());
    }

    [Theory]
    [InlineData("ideal-gas T2 --T 20K", "known are p-H2")]
    [InlineData("ideal-gas H2 --T 20K", "say which form")]
    [InlineData("ideal-gas n-H2", "give either")]
    [InlineData("ideal-gas n-H2 --T 20", "unit")]
    [InlineData("ideal-gas HD --T 20K --ortho 0.5", "no ortho and para forms")]
    [InlineData("ideal-gas n-H2 --T 20K --ortho 75", "'75' is no composition")]
    [InlineData("ideal-gas n-H2 --T 20K --model sodium", "no energy levels")]
    [InlineData("hydrogens n-H2 --T 20K --property vapour_pressure", "did you mean 'vapor_pressure'")]
    [InlineData("eval sodium --T 500K --q 0 --ortho 0.5", "only hydrogen and deuterium")]
    public void Bad_input_is_named(string line, string words)
    {
        var run = ToolRun.Of(line.Split(' '));
        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains(words, run.Error);
    }

    private static JsonElement Json(params string[] args)
    {
        var run = ToolRun.Of([.. args, "--json"]);
        Assert.Equal((0, ""), (run.Exit, run.Error));
        return JsonDocument.Parse(run.Out).RootElement;
    }
}
