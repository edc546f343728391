using System.Globalization;
using System.Runtime.CompilerServices;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>A layout, and which of the rows of text above a table make its header.</summary>
internal sealed record FoundHeader(Layout Layout, IReadOnlySet<int> Rows)
{
    public Header Header => Layout.Header;

    public int[] NumberColumns => Layout.NumberColumns;
}

/// <summary>Tells the header from the titles, comments and rules around it.</summary>
internal sealed class HeaderFinder(ReadOptions options, HeadingParser headings)
{
    /// <summary>No run of headers has these words. A sentence that has is not tried as one, which is slow.</summary>
    private static readonly HashSet<string> ProseWords = ["the", "is", "are", "was", "were", "and", "from", "by", "for", "to", "has", "have"];

    private const int MostRows = 3;

    // A header stands close above its numbers; only comments come between.
    private const int Reach = 12;
    private const int MostEffort = 1_000_000;

    private readonly ColumnParser parser = new(options);
    private readonly int highestNumber =
        options.Columns?.Keys.Max(key => int.TryParse(key, out int number) ? number : (int?)null) ?? 0;

    // Each row above a table is tried many times over, in several combinations.
    private readonly ConditionalWeakTable<RawRow, string[]> cellsOf = [];

    public ColumnParser Parser => parser;

    /// <summary>Whether the search has cost far more than the longest real preamble does.</summary>
    public bool IsExhausted => parser.Effort > MostEffort;

    /// <summary>The rows among these that make the best header; null where none names a quantity.</summary>
    /// <param name="rows">The rows of text.</param>
    /// <param name="numbers">The row below them, which in aligned text may show best where the columns are.</param>
    public FoundHeader? Find(List<RawRow> rows, RawRow? numbers = null)
    {
        // Nothing can beat a last row that is understood in full, and trying the prose above it costs far more than the
        // table does.
        if (rows is [.., { IsComment: false }] && Build(rows, rows.Count - 1, 1, null) is { } last && Suffices(last)
            && Score(last.Header) == 2 * last.Header.Columns.Count)
            return last;

        var plain = Enumerable.Range(0, rows.Count).Where(i => !rows[i].IsComment).TakeLast(Reach);
        var starts = Enumerable.Range(0, rows.Count).TakeLast(Reach).Union(plain).Order();
        Ruler?[] rulers = numbers is { Aligned: true } && numbers.Cells.All(Cell.IsNumeric)
            ? [null, new(numbers.Text, numbers.Cells)]
            : [null];
        var candidates = from start in starts
                         from count in Enumerable.Range(1, Math.Min(MostRows, rows.Count - start))
                         from ruler in rulers.Take(count)
                         select Build(rows, start, count, ruler);
        return candidates.OfType<FoundHeader>().Where(Suffices)
            .MaxBy(found =>
                (Score(found.Header), !rows[found.Rows.Min()].IsComment, found.Rows.Max(), -found.Rows.Count));

        bool Suffices(FoundHeader found) =>
            found.NumberColumns.Length > 0 && found.Header.Columns.Count >= highestNumber;
    }

    /// <summary>The header of a table that has none, from columns that the user has mapped by number.</summary>
    public FoundHeader? FromNumbers(RawRow first)
    {
        var header = new Header(
            first.Line, [.. first.Cells.Select((_, i) => ByNumber(i) ?? new Column(ColumnRole.Unknown) { Index = i })]);
        return header.Columns.Any(column => column.HoldsNumbers)
            ? new FoundHeader(
                Layout.Plain(header, first.Aligned ? new Ruler(first.Text, first.Cells) : null), new HashSet<int>())
            : null;
    }

    /// <summary>Refuses a mapping that names no column of any header, or whose new header makes no sense.</summary>
    public static void CheckMappings(Header[] headers, ReadOptions options, string place)
    {
        foreach (var (key, value) in options.Columns ?? new Dictionary<string, string>())
        {
            if (!headers.Any(header => header.Named(key) is not null
                || (int.TryParse(key, out int number) && number >= 1 && number <= header.Columns.Count)))
                throw new InputException(
                    place, $"there is no column {Spelling.Quote(key)} to map; the columns are {headers[0].Listed()}");
            if (ColumnParser.Read(value) is { IsUsable: false } column)
            {
                string cause = column.Fault
                    ?? "that is no header of a known quantity; write one such as 'p/bar', or 'ignore'";
                throw new InputException(
                    place, $"column {Spelling.Quote(key)} is mapped to {Spelling.Quote(value)}, but {cause}");
            }
        }
    }

    private static bool IsValueWithUnit(string cell) =>
        cell is [>= '0' and <= '9', ..] && UnitParser.Parse(cell) is null;

    /// <summary>
    /// A phase alone at the start of a line heads the rows below, and is no part of the first column's name.
    /// </summary>
    private static bool IsPhaseHeading(string[] cells, RawRow first) =>
        !first.Aligned && cells is [{ Length: > 2 } only] && Phases.IsNamedBy(only);

    private static int Score(Header header) =>
        header.Columns.Where(column => column.Role != ColumnRole.Unknown).DistinctBy(column => column.Header)
            .Sum(column => column.IsUsable ? 2 : 1);

    private FoundHeader? Build(List<RawRow> rows, int start, int count, Ruler? ruler)
    {
        var used = rows.GetRange(start, count);
        var lines = used.Select(Cells).ToList();
        if (lines.Any(cells => cells.Length > Limits.Columns || cells.All(Cell.IsBlank))
            || lines.Any(cells => cells.Any(cell => cell != "1" && NumberStyle.IsNumber(cell)))
            || lines.Skip(1).Any(cells => cells.Any(IsValueWithUnit) || IsPhaseHeading(cells, used[0]))
            || (count > 1
                && lines.Any(cells => cells.Any(cell => cell.Contains('=') && headings.Parse(cell).Variables.Any()))))
            return null;

        if (used[0].Aligned)
        {
            var widest = lines.Index().MaxBy(line => line.Item.Length);
            ruler ??= new Ruler(Uncommented(used[widest.Index].Text), widest.Item);
            lines = [.. lines.Select((cells, i) => AlignedText.FitHeader(Uncommented(used[i].Text), cells, ruler)).OfType<string[]>()];
        }
        if (lines.Count < count)
            return null;
        var columns = Enumerable.Range(0, lines.Max(cells => cells.Length)).Select(i => ColumnAt(lines, i));
        var layout = Layout.Plain(new Header(used[0].Line, [.. columns]), ruler);
        return new FoundHeader(layout, Enumerable.Range(start, count).ToHashSet());
    }

    /// <summary>A row's cells, taken as headers.</summary>
    public string[] Cells(RawRow row) => cellsOf.GetValue(row, Part);

    private string[] Part(RawRow row)
    {
        if (row.Aligned)
            return row.Text.Length > 10 * Limits.HeaderLength
                ? []
                : AlignedText.HeaderCells(Uncommented(row.Text), parser);
        return [.. Uncommented(row).SelectMany(Unglued)];
    }

    /// <summary>The headers in a cell, where they were parted by spaces and the rows below by tabs or commas.</summary>
    private string[] Unglued(string cell)
    {
        if (cell.Length > Limits.HeaderLength || !cell.AsSpan().ContainsAny(" \t,;") || cell.Contains('\\')
            || parser.Parse(cell).IsUsable)
            return [cell];
        string[] pieces = AlignedText.Pieces(cell);
        var names = Array.FindAll(pieces, piece => TitleRow.IsName(piece, parser));
        if (names.Length > 1 && !cell.Contains('=') && !pieces.Any(IsValueWithUnit))
            return pieces;
        if (cell.Split(' ').Any(ProseWords.Contains))
            return [cell];
        string[][] tries = [cell.Split([',', ';'], StringSplitOptions.TrimEntries), AlignedText.HeaderCells(cell, parser)];
        return Array.Find(tries, parts => parts.Count(part => parser.Parse(part) is { HoldsNumbers: true, Unit: not "" }) > 1
            && parts.All(part => parser.Parse(part).IsUsable)) ?? [cell];
    }

    /// <summary>The cells of a delimited row, without its comment sign.</summary>
    public static string[] Uncommented(RawRow row) =>
        row.IsComment && row.Cells[0] != "#" ? [Uncommented(row.Cells[0]).Trim(), .. row.Cells[1..]] : row.Cells;

    /// <summary>The line with its comment signs blanked, so that the rest keeps its place.</summary>
    public static string Uncommented(string line) => RawRow.StartsComment(line.AsSpan().TrimStart())
        ? line.TrimStart(' ', '#', '%', '!', '/').PadLeft(line.Length)
        : line;

    private Column ColumnAt(List<string[]> lines, int index)
    {
        string[] parts = [.. lines.Select(cells => index < cells.Length ? cells[index] : "")];
        if (ByNumber(index) is { } numbered)
            return numbered with { Header = Join(parts) };
        var column = parser.Parse(parser.Mapping(parts[0]) is null ? Join(parts) : parts[0]);
        if (column.IsUsable || parts is not ["", _, ..] || parts.All(part => part == ""))
            return column with { Index = index };

        // A name spans the columns to its right that have none, and its unit may too.
        string Spanning(int row) =>
            parts[row] != "" ? parts[row] : lines[row].Take(index).LastOrDefault(cell => cell != "") ?? "";
        var named = parser.Parse(Join([Spanning(0), .. parts[1..]]));
        var whole = parser.Parse(Join([.. parts.Select((_, row) => Spanning(row))]));
        return (named.IsUsable ? named : whole.IsUsable ? whole : column) with { Index = index };
    }

    /// <summary>The first columns under these lines of names.</summary>
    public List<Column> Stacked(List<BannerLine> names, int count) =>
        [.. Enumerable.Range(0, count).Select(i => ByNumber(i) ?? Stacked(names.Select(line => line[i])) with { Index = i })];

    /// <summary>The column that the most cells make, of those that end a stack of them.</summary>
    public Column Stacked(IEnumerable<string> stack)
    {
        string[] parts = [.. stack.Where(cell => cell != "")];
        var tries = parts.Select((_, start) => parser.Parse(Join(parts[start..]))).ToList();
        return tries.Find(column => column.IsUsable) ?? tries.FirstOrDefault() ?? parser.Parse("");
    }

    public Column? ByNumber(int index) =>
        options.Columns?.GetValueOrDefault((index + 1).ToString(CultureInfo.InvariantCulture)) is { } header
        ? ColumnParser.Read(header) with { Index = index }
        : null;

    /// <summary>One column's cells as one header. A dash under a name, or its unit once more, adds nothing.</summary>
    public string Join(string[] parts) => parts.Aggregate("", (header, part) =>
    {
        string bare = UnitParser.Bare(part);
        bool addsNothing = bare is "" or "-" || (header != "" && UnitParser.Bare(parser.Parse(header).Unit) == bare);
        return addsNothing ? header : $"{header} {part}".Trim();
    });
}
