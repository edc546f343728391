using System.Text.RegularExpressions;

namespace Orthobar.Cli.Tests.Docs;

/// <summary>The examples use relative paths and the console, which all threads share, so these tests run alone.</summary>
[CollectionDefinition(nameof(DocsTests), DisableParallelization = true)]
[Collection(nameof(DocsTests))]
public sealed partial class DocsTests
{
    public static TheoryData<string> Pages => [.. Page.All];

    public static TheoryData<string> PagesWithExamples => [.. Page.All.Where(page => Examples(page).Any())];

    public static TheoryData<string> Verbs => [.. Tool.Verbs().Select(verb => verb.Build(new(TextWriter.Null, TextWriter.Null, false, default)).Name)];

    [SkippableTheory]
    [MemberData(nameof(PagesWithExamples))]
    public void A_pages_examples_run_in_order(string page)
    {
        var blocks = Examples(page).ToList();
        var runnable = blocks.TakeWhile(block => Workspace.HasShared || !block.Code.Contains("../shared")).ToList();
        using var workspace = new Workspace();
        foreach (var block in runnable)
        {
            if (block.Language == "sh")
                Shell.Run(block.Place, block.Code);
            else
                Snippet.Run(block.Place, block.Code);
        }

        Skip.If(runnable.Count < blocks.Count, "the rest of the page needs ../shared, which is absent");
    }

    [SkippableTheory]
    [MemberData(nameof(Verbs))]
    public void A_verbs_help_has_examples_that_run(string verb)
    {
        string[] examples = [.. HelpExample().Matches(ToolRun.Of(verb, "--help").Out).Select(match => match.Groups["command"].Value)];
        Assert.NotEmpty(examples);
        Assert.All(examples, example => Assert.StartsWith($"orthobar {verb} ", example));

        // The examples name files that a user would have.
        using var workspace = new Workspace();
        File.WriteAllText("new.csv", "T/K,psat/kPa\n21.5,142.6\n23.5,236.3\n24.5,295.4\n");
        File.WriteAllText("table.csv", "T/K,w/(m/s)\n280,1439\n290,1473\n300,1502\n310,1523\n320,1539\n");
        File.WriteAllText("viscosities.csv", "T/K,p/MPa,viscosity/(uPa s)\n20,1,14.5\n");
        workspace.Copy(Paths.Repository("tests/Orthobar.Data.Tests/Fixtures/densities.xlsx"), "densities.xlsx");
        workspace.Copy("datasets/parahydrogen/weber-1962-vapor-pressure.csv", "data/vapor-pressure.csv");
        workspace.Copy("datasets/parahydrogen/roder-1963-saturated-density.csv", "data/saturated-density.csv");
        if (verb == "fit")
            Shell.Run("the recipe to fit", "orthobar init demo data/vapor-pressure.csv");
        Shell.Run($"orthobar {verb} --help", string.Join('\n', examples));
    }

    /// <summary>Commands that build, test, pack or install the checkout are too slow to run here, so CI's scripts must hold them.</summary>
    [Fact]
    public void CI_runs_the_documented_dotnet_commands()
    {
        var commands = Page.All.SelectMany(Examples).Where(block => block.Language == "sh")
            .SelectMany(block => DotnetCommand().Matches(block.Code)).Select(match => match.Value.Trim()).ToList();
        Assert.Contains(commands, command => command.StartsWith("dotnet test", StringComparison.Ordinal));
        foreach (string command in commands)
        {
            string[] words = command.Split(' ');
            if (words[1] == "run")
                Assert.True(Path.Exists(Paths.Repository(words[Array.IndexOf(words, "--project") + 1])), $"no such project: {command}");
            else
                Assert.Contains(command, File.ReadAllText(Paths.Repository(words[1] is "build" or "test" ? ".ci/run" : ".ci/install")));
        }
    }

    /// <summary>A block marked bash or cs, or not at all, would escape being run.</summary>
    [Theory]
    [MemberData(nameof(Pages))]
    public void Blocks_name_a_known_language(string page) =>
        Assert.All(new Page(page).Blocks, block => Assert.Matches("^(sh|csharp|text|toml|json|csv|xml|python|mermaid)$", block.Language));

    [Theory]
    [MemberData(nameof(Pages))]
    public void Relative_links_resolve(string page) => Assert.All(new Page(page).Links.Where(link => !link.Contains(':')), link =>
    {
        string[] parts = link.Split('#');
        string target = parts[0] == "" ? page : Path.Combine(Path.GetDirectoryName(page), Uri.UnescapeDataString(parts[0]));
        Assert.True(Path.Exists(Paths.Repository(target)), $"there is no {target}");
        if (parts is [_, var anchor])
            Assert.Contains(anchor, new Page(target).Anchors);
    });

    private static IEnumerable<Block> Examples(string page) => new Page(page).Blocks.Where(block => block.Language is "sh" or "csharp");

    [GeneratedRegex(@"Example: (?<command>[^\r\n]+)")]
    private static partial Regex HelpExample();

    [GeneratedRegex(@"(?<=^|\s)dotnet [^#&|;\n]+")]
    private static partial Regex DotnetCommand();
}
