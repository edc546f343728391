using Orthobar.Files;

namespace Orthobar.Cli.Tests;

public sealed class OverwriteTests : IDisposable
{
    private static readonly string Text = ModelFile.Load("parahydrogen-1975").ToJson();

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData("real/deep/model.json", "real/deep/../deep/./model.json")]
    [InlineData("real/deep/model.json", "shortcut/model.json")]
    [InlineData("shortcut/model.json", "real/deep/model.json")]
    [InlineData("link.json", "real/deep/model.json")]
    [InlineData("real/deep/model.json", "link.json")]
    [InlineData("shortcut/roundabout.json", "real/deep/model.json")]
    public void Export_refuses_its_own_model_by_any_path(string input, string output)
    {
        Skip.If(OperatingSystem.IsWindows(), "symbolic links need a privilege");
        string model = folder.Write("real/deep/model.json", Text);
        Directory.CreateSymbolicLink(folder.PathOf("shortcut"), "real/deep/");
        File.CreateSymbolicLink(folder.PathOf("link.json"), "shortcut/model.json");
        File.CreateSymbolicLink(folder.PathOf("real/deep/roundabout.json"), "../deep/model.json");

        var run = ToolRun.Of("export", folder.PathOf(input), "--format", "coolprop", "--out", folder.PathOf(output));

        Assert.Equal((2, Text), (run.Exit, File.ReadAllText(model)));
        Assert.Contains("would overwrite the input", run.Error);
    }

    [Fact]
    public void Diagram_refuses_a_folder_in_which_the_model_has_a_diagrams_name()
    {
        string model = folder.Write("ph.svg", Text);

        var run = ToolRun.Of("diagram", model, "--out", folder.Root);

        Assert.Equal((2, Text), (run.Exit, File.ReadAllText(model)));
    }

    [Fact]
    public void A_file_that_is_not_read_is_replaced()
    {
        string model = folder.Write("a/model.json", Text), other = folder.Write("b/model.json", "earlier");

        var run = ToolRun.Of("export", model, "--format", "orthobar", "--out", other);

        Assert.Equal((0, Text), (run.Exit, File.ReadAllText(other)));
    }
}
