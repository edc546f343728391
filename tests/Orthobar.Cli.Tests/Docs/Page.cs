using Markdig;
using Markdig.Extensions.AutoIdentifiers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Orthobar.Cli.Tests.Docs;

/// <summary>A fenced block, with the page and line where it starts.</summary>
internal sealed record Block(string Place, string Language, string Code);

/// <summary>A Markdown file, by its path in the checkout.</summary>
internal sealed class Page(string path)
{
    private static readonly MarkdownPipeline GitHub =
        new MarkdownPipelineBuilder().UsePipeTables().UseAutoIdentifiers(AutoIdentifierOptions.GitHub).Build();

    private readonly MarkdownDocument document = Markdown.Parse(File.ReadAllText(Paths.Repository(path)), GitHub);

    /// <summary>The README, the manual, and the notes on the datasets.</summary>
    public static IEnumerable<string> All => new[] { ".", "docs", "datasets" }
        .SelectMany(folder => Directory.GetFiles(Paths.Repository(folder), "*.md", new EnumerationOptions { RecurseSubdirectories = folder != "." }))
        .Select(file => Path.GetRelativePath(Paths.Repository("."), file))
        .Order(StringComparer.Ordinal);

    public IEnumerable<Block> Blocks =>
        document.Descendants<FencedCodeBlock>().Select(block => new Block($"{path}:{block.Line + 1}", block.Info, block.Lines.ToString()));

    /// <summary>The targets of links and images.</summary>
    public IEnumerable<string> Links => document.Descendants<LinkInline>().Select(link => link.Url);

    public IEnumerable<string> Anchors => document.Descendants<HeadingBlock>().Select(heading => heading.GetAttributes().Id);
}
