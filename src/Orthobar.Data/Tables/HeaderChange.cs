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
        var columns = Enumerable.Range(0, Math.Max(layout.Width, lines.Max(cells => cells.Length)))
            .Select(i => Renamed(layout.Header.At(i), finder.Join([.. lines.Select(cells => cells.ElementAtOrDefault(i) ?? "")])) with { Index = i })
            .ToList();
        if (columns.TrueForAll(column => IsAsBefore(column, layout.Header.At(column.Index))))
            return new FoundHeader(layout, taken.ToHashSet());

        var first = rows[taken[0]];
        if (layout.NumberColumns.Any(i => columns[i].Role == ColumnRole.Unknown))
            throw Refusal(first, "gives a unit that does not suit its column");
        if (layout.Panels.Length > 1)
            throw Refusal(first, "names some columns of a table in groups anew");
        return new FoundHeader(Layout.Plain(new Header(first.Line, columns), layout.Ruler), taken.ToHashSet());
    }

    /// <summary>Refuses a line between a header and its first row that gives other names or units than the header.</summary>
    public void CheckBelow(FoundHeader header, List<RawRow> rows)
    {
        var below = rows.Skip(header.Rows.Max() + 1).Where(row => !row.IsComment).ToList();
        if (header.Header.Columns.All(column => column.Fault is null) && Find(below, header.Layout) is { } changed && changed.Layout != header.Layout)
            throw Refusal(below[changed.Rows.Min()], "contradicts the header above it");
    }

    /// <summary>Refuses a line between rows that speaks of another property, or of another unit for a column.</summary>
    public void Check(RawRow row, Layout layout)
    {
        string text = Spelling.Plain(row.Text[..Math.Min(row.Text.Length, 2 * Limits.HeaderLength)]).TrimStart('#', '%', '!', '/', ' ');
        if (FileNotes.IsAboutFile(text) || text.Contains('='))
            return;
        var columns = layout.Header.Columns.Where(column => column is { Role: ColumnRole.Number, Fault: null }).ToList();
        foreach (string unit in NamedUnit().Matches(text).Select(match => UnitParser.Bare(match.Groups["unit"].Value.TrimEnd('.'))))
        {
            var suited = columns.FindAll(column => UnitMatch.Find(unit, column.Meaning!.Value.Quantity) is not null);
            bool isWord = unit is "at" or "in" or "a" or "" || unit is [not 'K'] || !unit.Any(char.IsLetter);
            if (!isWord && suited.Count > 0 && !suited.Exists(column => IsAsBefore(column with { Unit = unit }, column)))
                throw Refusal(row, $"may change the unit of {suited[0].Quoted}");
        }

        bool isTitle = !row.IsComment && text.Count(' ') < MostWordsInTitle;
        if (CaptionWords.NamesOtherProperty(isTitle ? CaptionWords.Phrases(text) : [text], layout.Header, Parser))
            throw Refusal(row, "names another property than the columns above hold");

        string[] cells = CellsOf(row, layout);
        bool standsAsHeader = !row.IsComment && (cells[0] == "" || cells[0] == layout.Header.At(0)?.Header)
            && layout.NumberColumns.Any(column => column > 0 && Cell.HasWords(cells.ElementAtOrDefault(column) ?? ""));
        if (standsAsHeader && headings.Parse(text) is { HasOtherWords: true, SaysSomething: false, Unclear: [] })
            throw Refusal(row, "stands where a column's name would, and is not understood");
    }

    private static bool IsAsBefore(Column column, Column? old) => old is null || column.Meaning is not { Quantity: var quantity }
        ? column.Header == (old?.Header ?? "")
        : (column.Role, column.Meaning, column.Multiplier, column.Scale, column.Fraction, column.Fault)
            == (old.Role, old.Meaning, old.Multiplier, old.Scale, old.Fraction, old.Fault)
            && UnitMatch.Find(column.Unit, quantity) == UnitMatch.Find(old.Unit, quantity);

    private static bool IsUnitFor(Column? column, string cell) =>
        column is { Role: ColumnRole.Number, Meaning.Quantity: var quantity, Unit: not "" } && !Cell.IsBlank(cell)
        && !char.IsAsciiDigit(cell[0]) && cell is not ("c" or "f" or "r" or "at") && UnitMatch.Find(cell, quantity) is not null;

    private string[] CellsOf(RawRow row, Layout layout) => row.Aligned ? layout.CellsOf(row) : finder.Cells(row);

    /// <summary>Whether each cell is a name or a unit. A name with no unit in the first column alone is a title.</summary>
    private bool IsOfNames(RawRow row, Layout layout)
    {
        var cells = CellsOf(row, layout).Index().Where(cell => !Cell.IsBlank(cell.Item)).ToList();
        bool IsWhole((int Index, string Item) cell) => IsUnitFor(layout.Header.At(cell.Index), cell.Item)
            || Parser.Parse(cell.Item) is { Role: ColumnRole.Number or ColumnRole.Uncertainty, Fault: null } and ({ Unit: not "" } or { Fraction: not null });
        bool IsPart((int Index, string Item) cell) => cell.Index > 0 && !row.IsComment && !cell.Item.Any(char.IsAsciiDigit)
            && Parser.Parse(cell.Item).Role == ColumnRole.Number;
        bool IsOtherUnit((int Index, string Item) cell) => cell.Index > 0 && cell.Item.Contains('/') && char.IsLetter(cell.Item.TrimStart('(', '[', '/').FirstOrDefault())
            && UnitParser.Parse(cell.Item) is not null;

        return !row.IsRule && cells.Exists(cell => IsWhole(cell) || IsPart(cell) || IsOtherUnit(cell)) && cells.TrueForAll(cell =>
            IsWhole(cell) || IsPart(cell) || IsOtherUnit(cell) || layout.Header.At(cell.Index)?.Header == cell.Item);
    }

    /// <summary>The row's cells by column. A name alone in the first column may be that of any.</summary>
    private string[] Placed(RawRow row, Layout layout)
    {
        string[] cells = CellsOf(row, layout);
        if (cells[0] == "" || cells.Skip(1).Any(cell => cell != "") || Parser.Parse(cells[0]) is not { IsUsable: true, Meaning: { } meaning } named)
            return cells;
        var same = layout.Header.Columns.FirstOrDefault(column => (column.Role, column.Meaning) == (named.Role, meaning))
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
        return named.Fault is not null && !text.AsSpan().ContainsAny("/([,") && named.Meaning == old?.Meaning ? old! : named;
    }

    private InputException Refusal(RawRow row, string cause) => new(sheet.Place(row.Line),
        $"{Spelling.Quote(row.Text.Trim())} {cause}; put a whole header below it, with a name and a unit for each column, or delete the line");

    [GeneratedRegex(@"(\b(in|to|now|units?:?) |\(|\[)(?<unit>(?![0-9])[^\s,;()\[\]]+( s\b)?)|(?<=^|\s)\p{L}+/(?<unit>[^\s,;]+)", RegexOptions.IgnoreCase)]
    private static partial Regex NamedUnit();
}
