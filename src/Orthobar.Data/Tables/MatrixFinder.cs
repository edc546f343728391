using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Finds the columns of a matrix: a stub, and titled columns that all hold one property.</summary>
internal sealed class MatrixFinder(HeaderFinder finder, HeadingParser headings)
{
    private ColumnParser Parser => finder.Parser;

    /// <summary>Whether a row's numbers are the titles of a matrix's columns rather than data.</summary>
    /// <param name="cells">The row.</param>
    /// <param name="above">The row of text above it, if there is one.</param>
    /// <param name="current">The layout of the last rows.</param>
    public bool IsAxis(string[] cells, string[]? above, Layout? current)
    {
        if (current is null or { IsMatrix: true } && headings.WrittenOut(cells) is not null)
            return true;
        int first = Banner.FirstOfNumbers(cells);
        if (first <= 0)
            return false;
        bool followsName = Banner.NamesVariable(cells[first - 1], Parser)
            || Banner.Corner(cells[first - 1], Parser) is not null;
        bool isUnderName = above?.Length < cells.Length
            && above.Skip(first).Where(cell => cell != "").ToList() is [var name]
            && Parser.Parse(name).Variable is Quantity.Temperature or Quantity.Pressure;
        return followsName || isUnderName || current?.Axis is not null;
    }

    /// <summary>The columns of a table in which one name holds for all the titled ones; null for any other.</summary>
    public List<Column>? Columns(Banner banner, TitleRow titles, Layout? last)
    {
        int NamesOverCells(BannerLine line) => line.Cells.Skip(titles.First).Count(cell => cell != "");

        if (titles.First == 0 || titles.HasOnlyPhases || banner.Names.Exists(line => NamesOverCells(line) > 1))
            return null;
        var stub = Stub(banner, titles.First, last);
        bool goesOn = last is { IsMatrix: true } && !banner.NamesOtherProperty(last)
            && banner.Names.TrueForAll(line => NamesOverCells(line) == 0);
        var value = ValueName(banner, titles.First, stub, searchesProse: true)
            ?? (goesOn ? last!.Panels[0].Own[0] : null);
        if (value is null)
            return null;

        var titled = titles.Titles.Select(title => title.Column).ToHashSet();
        var cells = Enumerable.Range(titles.First, titled.Max() + 1 - titles.First)
            .Select(i => (titled.Contains(i) ? value : new Column(ColumnRole.Unknown)) with { Index = i });
        return [.. stub, .. cells];
    }

    /// <summary>
    /// The matrix above, with the name of another property over its cells; null where there is no such name.
    /// </summary>
    public Layout? Renamed(Banner banner, Layout? last)
    {
        if (last is not { IsMatrix: true, Stub: var stub }
            || banner.Names.Exists(line => line.Cells.Count(cell => cell != "") > 1)
            || ValueName(banner, stub.Count, stub, searchesProse: false) is not { } value)
            return null;
        int line = banner.Names.Concat(banner.Captions).Max(name => name.Line);
        Column[] own = [.. last.Panels.Select(panel => value with { Index = panel.Own[0].Index })];
        TablePanel[] panels = [.. own.Select(column => new TablePanel(new Header(line, [.. stub, column]), [column]))];
        return new Layout(new Header(line, [.. stub, .. own]), stub, panels) { Ruler = last.Ruler, Axis = last.Axis };
    }

    /// <summary>The columns left of the titles. The last may be named in a caption, or by the matrix above.</summary>
    private List<Column> Stub(Banner banner, int width, Layout? last)
    {
        var stub = finder.Stacked(banner.Names, width);
        if (stub[^1].Header != "")
            return stub;
        if (banner.Captions.FindLast(line => Banner.NamesVariable(line[0], Parser)) is not { } caption)
            return last?.Stub.Count == stub.Count ? [.. last.Stub] : stub;
        banner.Taken.Add(caption.Row);
        return [.. stub[..^1], Parser.Parse(caption[0]) with { Index = stub.Count - 1 }];
    }

    /// <summary>
    /// What the cells hold: as named over them, or else in the first column, or else in a caption's words.
    /// </summary>
    private Column? ValueName(Banner banner, int first, IReadOnlyList<Column> stub, bool searchesProse)
    {
        var over = finder.Stacked(
            banner.Names.Select(line => line.Cells.Skip(first).FirstOrDefault(cell => cell != "") ?? ""));
        if (over.Header != "")
            return over.HoldsNumbers ? over : null;

        var constants = banner.Titles.SelectMany(row => row.Titles).SelectMany(title => title.Heading.Constants);
        var given = stub.Concat(constants.Select(constant => constant.Column)).Select(column => column.Variable)
            .ToList();
        bool Suits(Column column) => column is { IsUsable: true, Role: ColumnRole.Number }
            && (column.Variable is null || !given.Contains(column.Variable));

        if (banner.Captions.Concat(banner.Names).Where(line => Suits(Parser.Parse(line[0]))).MaxBy(line => line.Row) is { } nearest)
        {
            banner.Taken.Add(nearest.Row);
            return Parser.Parse(nearest[0]);
        }

        if (!searchesProse)
            return null;
        var named = banner.CaptionPhrases.Select(Parser.Parse).Where(column => Suits(column) && column.Unit != "");
        return named.DistinctBy(column => column.Meaning).ToList() is [var only] ? only : null;
    }
}
