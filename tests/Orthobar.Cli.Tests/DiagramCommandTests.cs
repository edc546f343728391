using System.Text.Json;
using System.Xml.Linq;
using Orthobar.Files;

namespace Orthobar.Cli.Tests;

public class DiagramCommandTests
{
    [Fact]
    public void A_folder_gets_each_diagram_as_SVG_and_PNG()
    {
        using var folder = new TempFolder();
        var run = ToolRun.Of("diagram", "parahydrogen-1975", "--type", "ortho", "--out", folder.Root, "--json");
        Assert.Equal(0, run.Exit);
        string[] files = [.. JsonDocument.Parse(run.Out).RootElement.GetProperty("files").EnumerateArray().Select(file => file.GetString())];
        Assert.Equal([folder.PathOf("ortho.svg"), folder.PathOf("ortho.png")], files);
        Assert.Contains("75 % ortho", XDocument.Load(files[0]).Root.Value);
        Assert.Equal("PNG"u8.ToArray(), File.ReadAllBytes(files[1])[1..4]);
    }

    [Fact]
    public void A_file_gets_the_T_s_diagram_and_markup_in_a_name_stays_text()
    {
        using var folder = new TempFolder();
        const string Name = "<b>*heavy* & hot</b>";
        var file = ModelFile.Load("parahydrogen-1975");
        string model = folder.Write("model.json", (file with { Substance = new(Name) }).ToJson());
        Assert.Equal(0, ToolRun.Of("diagram", model, "--out", folder.PathOf("one.svg"), "--units", "bar,J/mol", "--reference", "nbp").Exit);
        string text = XDocument.Load(folder.PathOf("one.svg")).Root.Value;
        Assert.Contains($"{Name}: T–s diagram. Liquid boiling at 1 atm has h = 0 J/mol and s = 0 J/(mol K)", text);
        Assert.Contains("10 bar", text);
    }

    [Theory]
    [InlineData("--from 5K", "colder than")]
    [InlineData("--from 1000K --to 900K", "upper limit")]
    [InlineData("--p-max 5GPa", "out of range")]
    [InlineData("--p-min 0bar", "out of range")]
    [InlineData("--from 1800K --p-max 1bar", "no states")]
    [InlineData("--to 2000", "--to")]
    [InlineData("--units furlong", "no unit of")]
    [InlineData("--type ts ortho", "only hydrogen")]
    public void Bad_input_is_named_and_nothing_is_written(string options, string words)
    {
        using var folder = new TempFolder();
        var run = ToolRun.Of(["diagram", "sodium", "--out", folder.PathOf("out"), .. options.Split(' ')]);
        Assert.Equal(2, run.Exit);
        Assert.Contains(words, run.Error);
        Assert.Empty(Directory.GetFileSystemEntries(folder.Root));
    }

    [Theory]
    [InlineData("parahydrogen-1975", "liquid, two-phase, vapor, around the critical point, hot gas", 1e-6)]
    [InlineData("hydrogen-1948", "hot gas", 1e-5)]
    [InlineData("sodium", "liquid, two-phase, vapor", 0.05)]
    public void Check_takes_a_loop_in_each_region(string model, string regions, double percent)
    {
        // The bounds are the integration's error over a loop's area, and for sodium the misfit of its entropy equation.
        var run = ToolRun.Of("check", model, "--json");
        Assert.Equal(0, run.Exit);
        var loops = JsonDocument.Parse(run.Out).RootElement.GetProperty("loops").EnumerateArray().ToList();
        Assert.Equal(regions, string.Join(", ", loops.Select(loop => loop.GetProperty("loop").GetString())));
        Assert.All(loops, loop => Assert.Equal(0, loop.GetProperty("residual/%").GetDouble(), percent));
    }

    [Theory]
    [InlineData("--p 10atm 50atm --s 2.43cal/g/K 3.43cal/g/K", 0, "given")]
    [InlineData("--p 10atm 50atm --s -9cal/g/K 3cal/g/K", 1, "leaves the model")]
    [InlineData("--p 10atm 50atm", 2, "needs both")]
    [InlineData("--p 1bar 1bar --s 2cal/g/K 3cal/g/K", 2, "must differ")]
    public void Check_takes_one_loop(string options, int exit, string words)
    {
        var run = ToolRun.Of(["check", "parahydrogen-1975", "--ortho", "5%", .. options.Split(' ')]);
        Assert.Equal(exit, run.Exit);
        Assert.Contains(words, run.Out + run.Error);
    }
}
