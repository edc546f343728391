using Orthobar.Files;

namespace Orthobar.Cli.Tests;

/// <summary>What the tool says where an argument may be misread, or a column stays empty.</summary>
public sealed class MessageTests : IDisposable
{
    private const string Model = "parahydrogen-1975";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData($"eval {Model} --T 25K --p 5mPa", "--p")]
    [InlineData($"table {Model} --p 1bar 5mPa --to 20K", "--p")]
    [InlineData($"eval {Model} --T 25K --p 5MPa --relative-to p=5mPa,T=30K", "--relative-to")]
    [InlineData("hydrogens n-H2 --T 20K --p 5mPa", "--p")]
    [InlineData($"eval {Model} --T 25K --p 5MPa", null)]
    public void Millipascals_are_pointed_out(string command, string? option) => Assert.Equal(
        option is null ? [] : [$"warning: {option}: 'mPa' is read as millipascals; write MPa for megapascals"],
        ToolRun.Of(command.Split(' ')).Error.Split('\n', StringSplitOptions.TrimEntries).Where(line => line.Contains("mPa")));

    [Fact]
    public void A_name_that_is_read_as_a_formula_is_pointed_out_and_a_trade_name_needs_a_molar_mass()
    {
        string rows = folder.Write("rows.csv", "T/K,p/MPa,rho/(kg/m3)\n298.15,0.1,1214\n");

        ToolRun formula = ToolRun.Of("data", rows, "--fluid", "HCOOH"), tradeName = ToolRun.Of("data", rows, "--fluid", "HT135");

        Assert.Equal((0, true), (formula.Exit, formula.Error.Contains("'HCOOH' is read as a formula, of 46.025 g/mol")));
        Assert.Equal((2, true), (tradeName.Exit, tradeName.Error.Contains("needs the molar mass")));
    }

    /// <summary>1104.4 kg/m3 over 20.0276 g/mol.</summary>
    [Fact]
    public void An_InChI_gives_the_mass_of_its_isotopes_or_has_its_fault_named()
    {
        string rows = folder.Write("rows.csv", "T/K,p/MPa,rho/(kg/m3)\n298.15,0.1,1104.4\n");

        Assert.Contains("pvt,298.15,100000,55143.", ToolRun.Of("data", rows, "--fluid", "InChI=1S/H2O/h1H2/i/hD2").Out);
        Assert.Contains("--fluid: the InChI's layer /h", ToolRun.Of("data", rows, "--fluid", "InChI=1S/H2O/h1H3").Error);
    }

    [Theory]
    [InlineData("eval", "--T", "20K", "--q", "0")]
    [InlineData("table", "--saturation")]
    public void A_property_that_a_model_of_correlations_lacks_is_an_error(string verb, params string[] options)
    {
        string model = folder.Write("model.json", (ModelFile.Load(Model) with { Equation = null }).ToJson());

        var run = ToolRun.Of([verb, model, .. options, "--properties", "psat,expansivity"]);

        Assert.Equal(1, run.Exit);
        Assert.Contains("error: this model gives no 'expansivity' here", run.Error);
    }

    [Theory]
    [InlineData("0.5", "expansivity", "warning: the model gives no 'expansivity' for any state that was asked for")]
    [InlineData("0.5", "all", "")]
    [InlineData("0", "expansivity", "")]
    public void A_named_property_that_applies_to_no_state_is_pointed_out(string q, string properties, string warning)
    {
        var run = ToolRun.Of("eval", Model, "--T", "20K", "--q", q, "--properties", properties);

        Assert.Equal((0, warning), (run.Exit, run.Error.Trim()));
    }
}
