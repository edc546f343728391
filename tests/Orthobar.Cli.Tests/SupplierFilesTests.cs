using System.Globalization;

namespace Orthobar.Cli.Tests;

/// <summary>Suppliers' and laboratories' files, from the command line to a fit.</summary>
public sealed class SupplierFilesTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    // The liquids' vapor pressures are handbook values. Read wrongly, the sheets give 964 Pa and 40 kPa.
    [Theory]
    [InlineData("solid-vp.csv", "363.15K", 1590, 0.2)]
    [InlineData("remarks-pressure.csv", "293.15K", 2900, 0.1)]
    public void A_fit_of_a_sheet_has_the_liquids_vapor_pressure(string sheet, string temperature, double pascals, double tolerance)
    {
        Assert.Equal(0, ToolRun.Of("init", folder.PathOf("fit"), Fixture(sheet)).Exit);
        Assert.Equal(0, ToolRun.Of("fit", folder.PathOf("fit")).Exit);

        string states = folder.Write("states.csv", $"T/K,q\n{temperature.TrimEnd('K')},0\n");
        string row = ToolRun.Of("eval", folder.PathOf("fit/out/model.json"), "--states", states).Out.Split('\n')[1];
        Assert.Equal(pascals, double.Parse(row.Split(',')[1], CultureInfo.InvariantCulture), tolerance * pascals);
    }

    [Fact]
    public void A_table_of_a_mixture_gives_no_result()
    {
        var run = ToolRun.Of("data", Fixture("mixture-caption.csv"), "--fluid", "toluene");
        Assert.Equal((2, ""), (run.Exit, run.Out));
        Assert.Contains("a mixture", run.Error);
    }

    private static string Fixture(string name) => Paths.Repository($"tests/Orthobar.Data.Tests/Fixtures/{name}");
}
