using Orthobar.Fitting.Outputs;

namespace Orthobar.Cli.Tests;

public sealed class OutputFailureTests : IDisposable
{
    private const string Unwritten = "standard output: cannot write here: ";

    private readonly TempFolder folder = new();

    public static TheoryData<Exception, string> Failures => new()
    {
        { new IOException("No space left on device : '/dev/full'"), $"{Unwritten}No space left on device" },
        { new ArgumentOutOfRangeException("value"), $"{Unwritten}the file is larger than the system allows" },
        {
            new AggregateException(new InsufficientMemoryException()),
            "a.csv: there is not enough memory; use fewer rows, or allow more"
        },
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Failures), DisableDiscoveryEnumeration = true)]
    public void A_limit_of_the_machine_gets_one_line_and_exit_2(Exception failure, string message)
    {
        using var output =
            new StreamWriter(new OutputStream(_ => throw failure, "standard output"), bufferSize: 1 << 16);
        using var error = new StringWriter();
        var terminal = new Terminal(output, error, Interactive: false, CancellationToken.None);

        Assert.Equal(2, Tool.Run(["data", folder.Write("a.csv", WaterTable.Csv())], terminal));
        Assert.EndsWith(message, Assert.Single(error.ToString().TrimEnd().Split('\n')));
    }

    [Fact]
    public void A_new_fit_removes_the_earlier_ones_tables_and_figures_and_no_other_file()
    {
        WaterTable.WriteRecipe(folder);
        ToolRun.Of("fit", folder.Root, "--figures");
        string mine = folder.Write("out/tables/mine.csv", "kept");
        Assert.True(Directory.GetFiles(folder.PathOf("out/tables")).Length > 1);

        Assert.Equal(0, ToolRun.Of("fit", WaterTable.WriteRecipe(folder, csv: WaterTable.Csv(20))).Exit);

        Assert.Equal(
            [Path.GetFullPath(mine)], Directory.GetFiles(folder.PathOf("out/tables")).Select(Path.GetFullPath));
        Assert.False(Directory.Exists(folder.PathOf("out/figures")));
    }

    [Fact]
    public void A_comparison_keeps_the_earlier_model_and_only_its_own_recipe_removes_it()
    {
        string model = folder.PathOf("out/model.json"), outputs = folder.PathOf("out");
        WaterTable.WriteRecipe(folder);
        ToolRun.Of("fit", folder.Root);
        Assert.Equal(0, ToolRun.Of("compare", model, "--data", folder.Root, "--out", outputs).Exit);
        Assert.True(File.Exists(model));

        ToolRun.Of("fit", folder.Root);
        var rows = Enumerable.Range(1, 8).Select(i => $"{400 - i * i},{5000 + 310 * i},{5000 - 300 * i}\n");
        folder.Write("dome/a.csv", $"T/K,rho_liquid/(mol/m3),rho_vapor/(mol/m3)\n{string.Concat(rows)}");
        string recipe = folder.Write(
            "dome/fit.toml", "format = 1\n[fluid]\nname = 'x'\n[[data]]\nfile = 'a.csv'\n[diameter]\n");

        Assert.Contains("no model.json", ToolRun.Of("fit", recipe, "--out", outputs).Error);
        Assert.True(File.Exists(model));

        File.WriteAllText(folder.PathOf("fit.toml"), File.ReadAllText(recipe).Replace("a.csv", "dome/a.csv"));
        Assert.Contains("no model.json", ToolRun.Of("fit", folder.Root).Error);
        Assert.False(File.Exists(model));
    }

    [Fact]
    public void A_recipe_that_is_nested_too_deep_is_told_the_limit() => Assert.Contains(
        "nested deeper than the limit of 32",
        ToolRun.Of("fit", folder.Write("fit.toml", $"x = {new string('[', 40)}{new string(']', 40)}")).Error);
}
