using System.Text.Json.Nodes;

namespace Orthobar.Cli.Tests;

public sealed class FitCommandTests : IDisposable
{
    private static readonly string[] Outputs = ["deviations.csv", "model.json", "orthobar-manifest.json", "report.html", "summary.json"];

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_fit_prints_its_table_and_writes_four_files_that_eval_can_use()
    {
        WaterTable.WriteRecipe(folder);

        var run = ToolRun.Of("fit", folder.Root);

        Assert.Equal(0, run.Exit);
        Assert.Matches(@"a +psat +measured +30 +30 +\| +0\.0100 ", run.Out);
        Assert.Equal(Outputs, Directory.GetFileSystemEntries(folder.PathOf("out")).Select(Path.GetFileName).Order());
        string[] cells = ToolRun.Of("eval", folder.PathOf("out/model.json"), "--states", folder.Write("t.csv", "T/K,q\n331,0"))
            .Out.Split('\n')[1].Split(',');
        Assert.Equal(1, double.Parse(cells[1], null) / WaterTable.Pressure(331), 1e-4); // the table's scatter
    }

    [Fact]
    public void A_recipes_InChIKey_keeps_the_rows_that_name_its_fluid()
    {
        string rows = string.Concat(WaterTable.Csv().Split('\n')[1..^1].Select(row => $"steam,{row}\n"));
        folder.Write("a.csv", $"fluid,id,run,T/K,psat/Pa\n{rows}");
        string recipe = WaterTable.Recipe.Replace("\"water\"", "\"steam\"\ninchikey = \"XLYOFNOQVPJJNP-UHFFFAOYSA-N\"");

        Assert.Contains("Vapor pressure: 30 rows", ToolRun.Of("fit", folder.Write("fit.toml", recipe)).Out);
    }

    [Fact]
    public void Json_is_the_summary_alone_and_figures_come_on_request()
    {
        var run = ToolRun.Of("fit", WaterTable.WriteRecipe(folder), "--out", folder.PathOf("elsewhere"), "--json", "--figures");

        Assert.Equal(File.ReadAllText(folder.PathOf("elsewhere/summary.json")), run.Out);
        Assert.Equal(
            [".csv", ".png", ".svg", ".tex"],
            Directory.GetDirectories(folder.PathOf("elsewhere")).SelectMany(Directory.GetFiles).Select(Path.GetExtension).Distinct().Order());
    }

    [Theory]
    [InlineData("T/K,psat/Pa\n300,3500\n310,abc\n320,10500\n", 2, "line 3")]
    [InlineData("T/K,psat\n300,3500\n", 2, "unit")]
    [InlineData("T/K,psat/Pa\n300,3500\n310,6200\n", 1, "too few rows")]
    public void A_failed_run_says_why_and_leaves_earlier_outputs(string csv, int exit, string cause)
    {
        ToolRun.Of("fit", WaterTable.WriteRecipe(folder));
        string[] before = ReadOutputs();

        var run = ToolRun.Of("fit", WaterTable.WriteRecipe(folder, csv: csv));

        Assert.Equal((exit, ""), (run.Exit, run.Out));
        Assert.Contains(cause, run.Error);
        Assert.Equal(before, ReadOutputs());
    }

    [Fact]
    public void An_interrupted_run_wipes_its_progress_and_writes_nothing()
    {
        using var error = new StringWriter();

        int exit = Tool.Run(
            ["fit", WaterTable.WriteRecipe(folder)], new Terminal(TextWriter.Null, error, Interactive: true, new CancellationToken(canceled: true)));

        Assert.Equal((130, "interrupted"), (exit, error.ToString().TrimEnd().Split('\r')[^1]));
        Assert.False(Directory.Exists(folder.PathOf("out")));
    }

    [Fact]
    public void Compare_shows_each_model_and_the_rows_that_it_cannot_answer()
    {
        // Roder and McCarty's Appendix B, 1 % too dense, and a state past the equation's range.
        string data = folder.Write("new.csv", "T68/K,p/atm,rho/(mol/L)\n20,1,35.635515\n25,70,37.084472\n2000,1,0.0061\n");

        var run = ToolRun.Of(
            "compare", "parahydrogen-1975", Paths.Repository("fits/parahydrogen-mbwr/model.json"), "--data", data, "--out", folder.PathOf("out"));

        Assert.Equal(0, run.Exit);
        Assert.Matches(@"new +pvt +measured +3 +0 +\| +\*1\.0000 .*\| +\*[01]\.\d+ ", run.Out);
        Assert.Contains("parahydrogen-1975, 1 row: out of range", run.Out);
        Assert.Equal(Outputs.Except(["model.json"]), Directory.GetFiles(folder.PathOf("out")).Select(Path.GetFileName).Order());
    }

    [Theory]
    [InlineData(new string[0], 1)]
    [InlineData(new[] { "--extrapolate" }, 0)]
    public void A_comparison_with_no_answer_at_all_fails(string[] options, int exit) => Assert.Equal(
        exit,
        ToolRun.Of(["compare", "parahydrogen-1975", "--data",
            folder.Write("hot.csv", "T/K,p/atm,rho/(mol/L)\n2000,1,0.0061\n"), "--out", folder.Root, .. options])
            .Exit);

    [Fact]
    public void A_recipe_of_format_1_runs_with_an_added_file()
    {
        // Appendix B again: a fit to the same laboratory's data must agree within Weber's 0.2 %.
        string added = folder.Write("new.csv", "T68/K,p/atm,rho/(mol/L)\n20,1,35.279160\n25,70,36.713628\n30,1,0.420408\n");

        var run = ToolRun.Of("fit", Paths.Repository("tests/Orthobar.Cli.Tests/Fixtures/format-1"), "--add", added, "--out", folder.PathOf("out"));

        Assert.True(run.Exit == 0, run.Error);
        Assert.Contains("Moved by adding new", run.Out);
        var summary = JsonNode.Parse(File.ReadAllText(folder.PathOf("out/summary.json")));
        Assert.Equal(3, (int)summary["sources"].AsArray().Single(source => (string)source["name"] == "new")["fitted"]);
        Assert.Equal(12, summary["fits"].AsArray().Count);
        Assert.InRange((double)summary["change"]["before"]["statistics"].AsArray().Single(line => (string)line["source"] == "new")["max"], 0, 0.2);
        Assert.Equal(["rho", "cp", "w"], summary["change"]["shifts"].AsArray().Select(shift => (string)shift["property"]));
        Assert.All(summary["change"]["shifts"].AsArray(), shift => Assert.InRange((double)shift["mean"], 1e-9, 0.2));
    }

    private string[] ReadOutputs() => [.. Directory.GetFileSystemEntries(folder.PathOf("out")).Order().Select(File.ReadAllText)];
}
