using System.Text.RegularExpressions;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// Obeys a header among the rows that names only some columns anew, or gives only their units. Text that tells of
/// such a change in other ways is refused, since the rows below it would be read as what they no longer are.
/// </summary>
internal sealed partial class HeaderChange(Sheet sheet, HeaderFinder finder, HeadingParser headings)
{
    /// <summary>A longer line is a sentence, and no title of another property.</summary>
    private const int MostWordsInTitle = 8;

    private ColumnParser Parser => finder.Parser;

    /// <summary>The layout with the names and units that these rows give; null where they give none.</summary>
    public FoundHeader? Find(List<RawRow> rows, Layout layout)
    {
        var taken = Enumerable.Range(0, rows.Count).Where(i => IsOfNames(rows[i], layout)).ToList();
        if (taken.Count == 0)
            return null;
        var lines = taken.ConvertAll(i => Placed(rows[i], layout));
        string TextOver(int column) => finder.Join([.. lines.Select(cells => cells.ElementAtOrDefault(column) ?? "")]);
        int width = Math.Max(layout.Width, lines.Max(cells => cells.Length));
        var columns = Enumerable.Range(0, width)
            .Select(i => Renamed(layout.Header.At(i), TextOver(i)) with { Index = i }).ToList();
        if (columns.TrueForAll(column => IsAsBefore(column, layout.Header.At(column.Index))))
            return new FoundHeader(layout, taken.ToHashSet());

        var first = rows[taken[0]];
        if (layout.NumberColumns.Any(i => columns[i].Role == ColumnRole.Unknown))
            throw Refusal(first, "gives a unit that does not suit its column");
        if (layout.Panels.Length > 1)
            throw Refusal(first, "names some columns of a table in groups anew");
        return new FoundHeader(Layout.Plain(new Header(first.Line, columns), layout.Ruler), taken.ToHashSet());
    }

    /// <summary>
    /// Refuses a line between a header and its first row that gives other names or units than the header.
    /// </summary>
    public void CheckBelow(FoundHeader header, List<RawRow> rows)
    {
        var below = rows.Skip(header.Rows.Max() + 1).Where(row => !row.IsComment).ToList();
        if (header.Header.Columns.All(column => column.Fault is null) && Find(below, header.Layout) is { } changed
            && changed.Layout != header.Layout)
            throw Refusal(below[changed.Rows.Min()], "contradicts the header above it");
    }

    /// <summary>Refuses a line between rows that speaks of another property, or of another unit.</summary>
    public void Check(RawRow row, Layout layout)
    {
        string text = Spelling.Plain(row.Text[..Math.Min(row.Text.Length, Limits.Prose)])
            .TrimStart('#', '%', '!', '/', ' ');
        if (FileNotes.IsAboutFile(text) || text.Contains('='))
            return;
        if (UnitsIn(text).Select(unit => ColumnChangedTo(unit, layout)).FirstOrDefault(column => column is not null) is { } changed)
            throw Refusal(row, $"may change the unit of {changed.Quoted}");

        bool isTitle = !row.IsComment && text.Count(' ') < MostWordsInTitle;
        if (CaptionWords.NamesOtherProperty(isTitle ? CaptionWords.Phrases(text) : [text], layout.Header, Parser))
            throw Refusal(row, "names another property than the columns above hold");

        string[] cells = CellsOf(row, layout);
        bool standsAsHeader = !row.IsComment && (cells[0] == "" || cells[0] == layout.Header.At(0)?.Header)
            && layout.NumberColumns.Any(column => column > 0 && Cell.HasWords(cells.ElementAtOrDefault(column) ?? ""));
        if (standsAsHeader && headings.Parse(text) is { HasOtherWords: true, SaysSomething: false, Unclear: [] })
            throw Refusal(row, "stands where a column's name would, and is not understood");
    }

    /// <summary>What may be units in a sentence. Short words such as "at" and "in" are units only by chance.</summary>
    private static IEnumerable<string> UnitsIn(string text) => NamedUnit().Matches(text)
        .Select(match => UnitParser.Bare(match.Groups["unit"].Value.TrimEnd('.')))
        .Where(unit => unit is not ("at" or "in" or [not 'K']) && unit.Any(char.IsLetter));

    /// <summary>A column that the unit suits, unless such a column has that unit already.</summary>
    private static Column? ColumnChangedTo(string unit, Layout layout)
    {
        var suited = layout.Header.Columns.Where(column => IsUnitFor(column, unit)).ToList();
        return suited.Exists(column => IsAsBefore(column with { Unit = unit }, column))
            ? null
            : suited.FirstOrDefault();
    }

    private static bool IsAsBefore(Column column, Column? old)
    {
        if (old is null || column.Meaning is not { Quantity: var quantity })
            return column.Header == (old?.Header ?? "");
        return column with { Header = old.Header, Unit = old.Unit, Index = old.Index } == old
            && UnitMatch.Find(column.Unit, quantity) == UnitMatch.Find(old.Unit, quantity);
    }

    private static bool IsCompoundUnit(string cell) =>
        cell.Contains('/') && char.IsLetter(cell.TrimStart('(', '[', '/').FirstOrDefault())
            && UnitParser.Parse(cell) is not null;

    private static bool IsUnitFor(Column? column, string cell) =>
        column is { Role: ColumnRole.Number, Meaning.Quantity: var quantity, Unit: not "" } && !Cell.IsBlank(cell)
        && !char.IsAsciiDigit(cell[0]) && cell is not ("c" or "f" or "r" or "at")
        && UnitMatch.Find(cell, quantity) is not null;

    private string[] CellsOf(RawRow row, Layout layout) => row.Aligned ? layout.CellsOf(row) : finder.Cells(row);

    /// <summary>Whether each cell of a row gives a name or a unit, or repeats its column's header.</summary>
    private bool IsOfNames(RawRow row, Layout layout)
    {
        var cells = CellsOf(row, layout).Index().Where(cell => !Cell.IsBlank(cell.Item))
            .ToLookup(cell => IsName(cell.Item, cell.Index, row, layout));
        return !row.IsRule && cells[true].Any()
            && cells[false].All(cell => layout.Header.At(cell.Index)?.Header == cell.Item);
    }

    private bool IsName(string cell, int index, RawRow row, Layout layout)
    {
        var column = Parser.Parse(cell);
        bool hasUnit = column.Unit != "" || column.Fraction is not null;
        if (IsUnitFor(layout.Header.At(index), cell)
            || (hasUnit && column is { Role: ColumnRole.Number or ColumnRole.Uncertainty, Fault: null }))
            return true;

        // A name and its unit may stand in two rows; but in the first column or in a comment, a name alone is a title.
        bool isBareName = column.Role == ColumnRole.Number && !row.IsComment && !cell.Any(char.IsAsciiDigit);
        return index > 0 && (isBareName || IsCompoundUnit(cell));
    }

    /// <summary>The row's cells by column. A name alone in the first column may be that of any.</summary>
    private string[] Placed(RawRow row, Layout layout)
    {
        string[] cells = CellsOf(row, layout);
        if (cells[0] == "" || cells.Skip(1).Any(cell => cell != "")
            || Parser.Parse(cells[0]) is not { IsUsable: true, Meaning: { } meaning } named)
            return cells;
        var same = layout.Header.Columns.FirstOrDefault(
            column => (column.Role, column.Meaning) == (named.Role, meaning))
            ?? throw Refusal(row, "names a column, but does not stand over it");
        return [.. Enumerable.Repeat("", same.Index), cells[0]];
    }

    private Column Renamed(Column? old, string text)
    {
        if (text == "")
            return old ?? new Column(ColumnRole.Unknown);
        if (IsUnitFor(old, text))
            return old! with { Header = text, Unit = text, Multiplier = 1 };

        // A name that is repeated without its unit keeps it.
        var named = Parser.Parse(text);
        return named.Fault is not null && !text.AsSpan().ContainsAny("/([,") && named.Meaning == old?.Meaning
            ? old!
            : named;
    }

    private InputException Refusal(RawRow row, string cause) => new(sheet.Place(row.Line),
        $"{Spelling.Quote(row.Text.Trim())} {cause}; "
        + "put a whole header below it, with a name and a unit for each column, or delete the line");

    [GeneratedRegex(@"(\b(in|to|now|units?:?) |\(|\[)(?<unit>(?![0-9])[^\s,;()\[\]]+( s\b)?)|(?<=^|\s)\p{L}+/(?<unit>[^\s,;]+)", RegexOptions.IgnoreCase)]
    private static partial Regex NamedUnit();
}
