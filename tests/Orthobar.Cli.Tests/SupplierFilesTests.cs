using System.Globalization;

namespace Orthobar.Cli.Tests;

/// <summary>Suppliers' and laboratories' files, from the command line to a fit.</summary>
public sealed class SupplierFilesTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    /// <summary>Handbooks give toluene 2.9 kPa at 20 °C. A fit of two values is good to about 5 %.</summary>
    [Fact]
    public void A_boiling_point_is_fitted_at_the_pressure_in_its_remark()
    {
        Assert.Equal(0, ToolRun.Of("init", folder.PathOf("fit"), Fixture("remarks-pressure.csv")).Exit);
        Assert.Equal(0, ToolRun.Of("fit", folder.PathOf("fit")).Exit);

        string states = folder.Write("states.csv", "T/K,q\n293.15,0\n");
        string row = ToolRun.Of("eval", folder.PathOf("fit/out/model.json"), "--states", states).Out.Split('\n')[1];
        Assert.Equal(2900, double.Parse(row.Split(',')[1], CultureInfo.InvariantCulture), tolerance: 290);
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
