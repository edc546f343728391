using Spectre.Console;

namespace Orthobar.Cli.Printing;

/// <summary>A table in plain aligned text that never wraps: some columns of words, then columns of figures.</summary>
internal sealed class TextTable
{
    private readonly Grid grid = new();

    public TextTable(int wordColumns, params IReadOnlyList<string> headings)
    {
        for (int column = 0; column < headings.Count; column++)
            grid.AddColumn(new GridColumn { NoWrap = true, Alignment = column < wordColumns ? Justify.Left : Justify.Right });
        Add(headings);
    }

    public static string Printable(string text) => Terminal.Printable(text);

    public void Add(params IEnumerable<string> cells) => grid.AddRow([.. cells.Select(cell => new Text(Printable(cell)))]);

    public void WriteTo(TextWriter output) => Lines().ForEach(output.WriteLine);

    /// <summary>The headings, then a line for each row.</summary>
    public List<string> Lines()
    {
        using var text = new StringWriter();
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(text),
            Ansi = AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = 10_000;
        console.Write(grid);
        return [.. text.ToString().TrimEnd().Split('\n').Select(line => line.TrimEnd())];
    }
}
