namespace Orthobar.Cli.Tests;

/// <summary>Where a property has two sources and they conflict, an update names both.</summary>
public sealed class ConflictTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(1.0, 1.02, "follows the second")]
    [InlineData(0.99, 1.01, "lies between them")]
    public void Both_are_named_and_the_equation_follows_neither_away(double first, double second, string fate)
    {
        var start = Fluid.Load("parahydrogen-1975");
        string Source(string name, double factor) => folder.Write(name, "T/K,p/MPa,rho/(mol/m3)\n" + string.Concat(
            Enumerable.Range(0, 7).Select(k => 16 + 0.5 * k).Select(t => $"{t},0.1,{factor * start.AtPressureTemperature(1e5, t).Density}\n")));

        var run = ToolRun.Of("fit", "parahydrogen-1975", "--add", Source("a.csv", first), Source("b.csv", second), "--out", folder.PathOf("out"));

        string warning = Assert.Single(run.Error.Split('\n'), line => line.Contains("differs by 2 %"));
        Assert.All(["a.csv, line 2", "b.csv, line 2", fate], each => Assert.Contains(each, warning));
        double moved = Fluid.Load(folder.PathOf("out/model.json")).AtPressureTemperature(1e5, 17).Density / start.AtPressureTemperature(1e5, 17).Density;
        Assert.Equal(1, moved, 0.002);
    }
}
