using System.Buffers;
using System.Text.RegularExpressions;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Parts lines whose columns are set off by spaces, although headers and labels hold spaces too.</summary>
internal static partial class AlignedText
{
    private const int LongestHeader = 10;

    // What can make one cell of several words.
    private static readonly SearchValues<char> Joiners = SearchValues.Create("\"±/\u00A0\u202F\u2009");

    public static RawRow? Row(int line, string typed)
    {
        var (text, remark) = ClosingComment.Split(typed);
        return RawRow.Of(line, Words(text)) is { } row
            ? row with { Typed = text, Aligned = true, Remark = remark }
            : null;
    }

    public static string[] Words(string line) => line.AsSpan().ContainsAny(Joiners)
        ? [.. Word().Matches(line).Select(word => word.Value.Trim('"'))]
        : line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>Whether the line is a sentence rather than a row, even if it cites numbers.</summary>
    public static bool IsProse(string line) => Prose().IsMatch(line);

    /// <summary>A line of a header, parted into the headers of its columns.</summary>
    public static string[] HeaderCells(string line, ColumnParser parser)
    {
        string[] pieces = Pieces(line);
        return [.. pieces.SelectMany(piece =>
        {
            string[] cells = Glue(Words(piece), parser);
            bool standsAlone = parser.Parse(piece).IsUsable
                || (pieces.Length > 1 && !cells.Any(cell => parser.Parse(cell).IsUsable) && !AreUnits(cells, piece));
            return standsAlone ? [piece.Trim('"')] : cells;
        })];
    }

    /// <summary>The cells of a line of a header under the ruler's. Its names may be only one space apart.</summary>
    public static string[]? FitHeader(string line, string[] cells, Ruler ruler) =>
        Fit(line, cells, ruler) ?? Cut(line, ruler);

    /// <summary>The row's cells under the ruler's; null where it is not clear which cell is which.</summary>
    public static string[]? Fit(string line, string[] cells, Ruler ruler)
    {
        var (headerLine, headerCells) = ruler;
        if (cells.Length == headerCells.Length)
            return cells;
        string[] pieces = Pieces(line);
        if (cells.Length > headerCells.Length && pieces.Length == headerCells.Length)
            return pieces;
        if (cells.Length > headerCells.Length && !cells[(headerCells.Length - 1)..].Any(Cell.IsNumeric) && Cell.IsNumeric(cells[0]))
            return [.. cells[..(headerCells.Length - 1)], string.Join(' ', cells[(headerCells.Length - 1)..])];
        if (pieces.Length == 1 && cells.Length > 1)
            return null;
        return Under(line, cells, headerLine, headerCells) ?? Under(line, pieces, headerLine, headerCells);
    }

    /// <summary>Puts each piece of a line of text in the first free column that it reaches.</summary>
    public static string[] Spread(string line, Ruler ruler)
    {
        string[] rulerCells = ruler.Cells;
        string[] pieces = Pieces(line);
        if (pieces.Length == rulerCells.Length)
            return pieces;
        var columns = Spans(ruler.Line, rulerCells);
        string[] placed = [.. rulerCells.Select(_ => "")];
        int next = 0;
        foreach (var (piece, (start, _)) in pieces.Zip(Spans(line, pieces)))
        {
            // A title starts over the first column of its group, or stands in the middle of them.
            int column = columns.FindIndex(span => span.End > start);
            column = Math.Min(Math.Max(next, column < 0 ? columns.Count : column), columns.Count - 1);
            placed[column] = $"{placed[column]} {piece}".Trim();
            next = column + 1;
        }
        return placed;
    }

    /// <summary>
    /// Cuts a line where the ruler's cells start, or else where they end; null where that would part a word.
    /// </summary>
    private static string[]? Cut(string line, Ruler ruler)
    {
        if (line.Contains('\t') || ruler.Line.Contains('\t'))
            return null;
        var spans = Spans(ruler.Line, ruler.Cells);
        string padded = line.PadRight(spans[^1].End + 1);
        int[][] edges = [[.. spans.Skip(1).Select(span => span.Start)], [.. spans.SkipLast(1).Select(span => span.End)]];
        var cuts = edges.Where(
            places => places.All(place => place > 0 && (padded[place - 1] == ' ' || padded[place] == ' ')))
            .MaxBy(places => places.Count(place => padded[place - 1] != padded[place]));
        return cuts is null
            ? null
            : [.. cuts.Prepend(0).Zip(cuts.Append(padded.Length), (start, end) => padded[start..end].Trim())];
    }

    /// <summary>Puts each cell under the one header that it overlaps.</summary>
    private static string[]? Under(string line, string[] cells, string headerLine, string[] headerCells)
    {
        if (line.Contains('\t') || headerLine.Contains('\t'))
            return null;
        var columns = Spans(headerLine, headerCells);
        string[] placed = [.. headerCells.Select(_ => "")];
        foreach (var (cell, (start, end)) in cells.Zip(Spans(line, cells)))
        {
            var overlapped = Enumerable.Range(0, columns.Count).Where(i => columns[i].Start < end && start < columns[i].End).ToList();
            if (overlapped is not [int column] || placed[column] != "")
                return null;
            placed[column] = cell;
        }
        return placed;
    }

    private static List<(int Start, int End)> Spans(string line, string[] cells)
    {
        var spans = new List<(int Start, int End)>();
        foreach (string cell in cells)
        {
            int from = spans.Count == 0 ? 0 : Math.Min(spans[^1].End, line.Length);
            int start = Math.Max(from, line.IndexOf(cell, from, StringComparison.Ordinal));
            spans.Add((start, start + cell.Length));
        }
        return spans;
    }

    /// <summary>The parts of a line between wide gaps.</summary>
    public static string[] Pieces(string line) => Gap().Split(line.Trim());

    private static bool AreUnits(string[] cells, string piece) => cells.Length > 1 && piece[0] is '(' or '[' && UnitParser.Bare(piece) == piece;

    /// <summary>Joins words into the longest headers that make sense, or else by their brackets and slashes.</summary>
    private static string[] Glue(string[] words, ColumnParser parser)
    {
        var cells = new List<string>();
        for (int start = 0; start < words.Length;)
        {
            string Joined(int count) => string.Join(' ', words, start, count);
            int length = Math.Min(LongestHeader, words.Length - start);
            while (length > 1 && !(IsWhole(words, start, length) && parser.Parse(Joined(length)).IsUsable))
                length--;
            while (start + length < words.Length && length < LongestHeader && !IsWhole(words, start, length))
                length++;
            cells.Add(Joined(length));
            start += length;
        }
        return [.. cells];
    }

    private static bool IsWhole(string[] words, int start, int length)
    {
        string text = string.Concat(words.AsSpan(start, length));
        char following = start + length < words.Length && words[start + length] is [var first, ..] ? first : ' ';
        bool unitFollows = following == '/' || (following is '(' or '[' && text is not ['(' or '[', ..] && !text.Contains('/'));
        return text.Count('(') + text.Count('[') <= text.Count(')') + text.Count(']') && !text.EndsWith('/') && !unitFollows;
    }

    // No-break and thin spaces between digits group them; they do not part cells.
    [GeneratedRegex("""
        "[^"]*" | [-+.0-9]\S*\ (±|\+/-)\ [.0-9]\S* | (\S|(?<=[0-9])[\u00A0\u202F\u2009](?=[0-9]{3}))+
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Word();

    [GeneratedRegex(@"\s{2,}|\t")]
    private static partial Regex Gap();

    [GeneratedRegex("""
        ^\W{0,4}
        ( (\p{L}[\p{L}.']*[:,]?\ ){4}                                          # four words
        | (source|notes?|ref(erences?|s)?|citation|table|from)\b[.:\ ]\ ?\S )  # or the start of a credit
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Prose();
}
