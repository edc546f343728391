using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>In aligned text, the line that shows where the columns are, and its cells.</summary>
internal sealed record Ruler(string Line, string[] Cells);

/// <summary>One of the tables that are printed side by side, or one column of a matrix.</summary>
/// <param name="Header">The columns that a row of it is read from: the shared ones, and its own.</param>
/// <param name="Own">The columns that no other panel has.</param>
internal sealed record TablePanel(Header Header, IReadOnlyList<Column> Own)
{
    /// <summary>What stands over its columns, each with its line.</summary>
    public IReadOnlyList<(int Line, TableHeading Heading)> Titles { get; init; } = [];

    public string TextIn(string[] cells) =>
        string.Join(' ', Own.Select(column => cells.ElementAtOrDefault(column.Index))).Trim();
}

/// <summary>
/// How a table is laid out: a stub of shared columns, and panels beside it. A plain table is one panel, tables side by
/// side are panels with no stub, and a matrix is a stub with panels of one column.
/// </summary>
internal sealed class Layout(Header header, IReadOnlyList<Column> stub, TablePanel[] panels)
{
    /// <summary>All the columns.</summary>
    public Header Header => header;

    public IReadOnlyList<Column> Stub => stub;

    public TablePanel[] Panels => panels;

    public bool IsMatrix => stub.Count > 0 && panels.All(panel => panel.Own.Count == 1);

    public int Width { get; } = header.Columns.Count == 0 ? 0 : header.Columns[^1].Index + 1;

    public int[] NumberColumns { get; } =
        [.. header.Columns.Where(column => column.HoldsNumbers).Select(column => column.Index)];

    /// <summary>Null unless the text is aligned.</summary>
    public Ruler? Ruler { get; init; }

    /// <summary>The name of what the titles are, where they are bare numbers.</summary>
    public string? Axis { get; init; }

    /// <summary>The layout of a header with no titles: one panel, unless its names repeat.</summary>
    public static Layout Plain(Header header, Ruler? ruler)
    {
        var named = header.Columns.Where(column => column.Header != "").ToList();
        int period = named.FindIndex(Math.Min(1, named.Count), column => column.Header == named[0].Header);
        bool repeats = period > 1 && named.Count % period == 0
            && named.Index().All(entry => entry.Item.Header == named[entry.Index % period].Header);
        TablePanel[] panels = repeats
            ? [.. named.Chunk(period).Select(own => new TablePanel(new Header(header.Line, own), own))]
            : [new TablePanel(header, header.Columns)];
        return new Layout(header, [], panels) { Ruler = ruler };
    }

    /// <summary>Whether the panels stand where the other's do, so that what heads them may go on.</summary>
    public bool Continues(Layout other) =>
        stub.Select(column => column.Meaning).SequenceEqual(other.Stub.Select(column => column.Meaning))
        && panels.Select(panel => panel.Own[0].Index).SequenceEqual(other.Panels.Select(panel => panel.Own[0].Index));

    public bool HasColumnFor(Quantity variable) => panels[0].Header.HasColumnFor(variable);

    /// <summary>
    /// The row's text under each column, also where it is a line of aligned text that is no row of numbers.
    /// </summary>
    public string[] CellsOf(RawRow row) =>
        row.Aligned && Ruler is { } ruler ? AlignedText.Spread(HeaderFinder.Uncommented(row.Text), ruler) : row.Cells;
}
