using System.Text;
using CsvHelper;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Parts a text file into rows and cells, at whichever delimiter it uses.</summary>
internal sealed class TextSheet(InputFile file, Encoding encoding)
{
    private const int SampleLines = Limits.TitleRows + 200;

    // In order of trust: a tab or semicolon is rarely anything but a delimiter, while a comma may be a decimal mark.
    private static readonly char[] Delimiters = ['\t', ';', '|', ','];

    private readonly HashSet<int> emptyRows = [];

    public static Sheet Open(InputFile file, ReadOptions options, ReadLog log)
    {
        var encoding = file.TextEncoding(options.Encoding);
        var text = new TextSheet(file, encoding);
        text.CheckLineLengths();
        if (text.Lines().Take(SampleLines).Any(line => line.Contains('\0')))
        {
            throw new InputException(file.Path, $"read as {encoding.WebName}, the file holds NUL characters, so it is not a text file, "
                + "and it is no workbook; save the table as CSV, or name its encoding with --encoding");
        }

        if (options.Encoding is null && encoding is not (UTF8Encoding or UnicodeEncoding or UTF32Encoding))
            log.Warn(file.Path, $"the file is read as {encoding.WebName}; if its text comes out wrong, name its encoding");
        return new Sheet(file.Path, text.Delimiter() is { } delimiter ? text.Delimited(delimiter) : text.Aligned())
        {
            Encoding = options.Encoding is null && !Ascii.IsValid(file.Bytes) ? encoding.WebName : null,
            HasEmptyCells = text.emptyRows.Contains,
        };
    }

    private StreamReader Reader() => file.OpenText(encoding);

    private IEnumerable<string> Lines()
    {
        using var reader = Reader();
        while (reader.ReadLine() is { } line)
            yield return line;
    }

    private void CheckLineLengths()
    {
        int line = 1, widest = Limits.LineLength * encoding.GetByteCount(" ");
        for (var rest = file.Bytes; rest.Length > widest; line++)
        {
            int end = rest[..widest].IndexOfAny((byte)'\n', (byte)'\r');
            if (end < 0)
                throw new InputException($"{file.Path}, line {line}", $"the line is longer than the limit of {Limits.LineLength} characters");
            rest = rest[(end + (rest[end..].StartsWith("\r\n"u8) ? 2 : 1))..];
        }
    }

    /// <summary>The delimiter that parts the first lines into numbers; null for spaces.</summary>
    private char? Delimiter()
    {
        var lines = Lines().Where(line => !string.IsNullOrWhiteSpace(line) && !RawRow.StartsComment(line.AsSpan().TrimStart())).Take(SampleLines)
            .ToList();
        if (lines is [['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared], ..] && Delimiters.Contains(declared))
            return declared;

        foreach (char delimiter in Delimiters)
        {
            if (lines.Exists(line => DatasheetHeader.Heads(SplitOutsideQuotes(line, delimiter))))
                return delimiter;
        }

        // Prose says nothing about the delimiter, however many numbers it cites.
        var numeric = lines.Where(line => line.Any(char.IsAsciiDigit) && !AlignedText.IsProse(line)).TakeLast(200).ToList();
        int[] scores = [.. Delimiters.Select(delimiter => numeric.Sum(line => Score(SplitOutsideQuotes(line, delimiter))))];
        int spaces = numeric.Sum(line => Score(AlignedText.Words(line)));
        int best = Math.Max(spaces, scores.Max());
        if (best <= 0)
            return Delimiters.Cast<char?>().FirstOrDefault(delimiter => lines.Any(line => line.Contains(delimiter!.Value))) ?? ',';

        int chosen = Array.FindIndex(scores, score => 2 * score > best);
        return chosen < 0 || (Delimiters[chosen] == '\t' && TabsOnlyAlign(numeric)) ? null : Delimiters[chosen];
    }

    /// <summary>Counts numbers, less the cells that look like numbers run together.</summary>
    private static int Score(string[] cells) => cells.Length < 2 ? 0 : cells.Sum(cell =>
        Cell.IsNumeric(cell) ? 1 : cell.Any(char.IsAsciiDigit) && !cell.Any(char.IsLetter) && cell.AsSpan().ContainsAny(",;| \t") ? -1 : 0);

    private static string[] SplitOutsideQuotes(string line, char delimiter)
    {
        string[] parts = line.Split('"');
        string masked = string.Concat(parts.Select((part, i) => i % 2 == 0 ? part.Replace(delimiter, '\n') : part));
        return masked.Split('\n', StringSplitOptions.TrimEntries);
    }

    /// <summary>Whether tabs were typed to line up columns, so that rows hold equally many cells but not equally many tabs.</summary>
    private static bool TabsOnlyAlign(List<string> lines)
    {
        var rows = lines.Where(line => line.Contains('\t')).Select(line => line.TrimEnd().Split('\t', StringSplitOptions.TrimEntries)).ToList();
        return rows.DistinctBy(cells => cells.Length).Count() > 1 && rows.DistinctBy(cells => cells.Count(cell => cell != "")).Count() == 1
            && rows.All(cells => cells[0] != "");
    }

    private IEnumerable<RawRow> Aligned() => Lines().Select((line, index) => AlignedText.Row(index + 1, line)).OfType<RawRow>();

    private IEnumerable<RawRow> Delimited(char delimiter)
    {
        var options = new CsvReaderOptions
        {
            Separator = delimiter,
            HasHeader = false,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            MaxRecordSize = 4 * Limits.LineLength,
        };
        using var csv = CsvReader.Create(Reader(), options);
        while (Next(csv, delimiter) is { } row)
            yield return row;
    }

    /// <summary>The next row that is not blank; null at the end.</summary>
    private RawRow? Next(CsvReader csv, char delimiter)
    {
        try
        {
            while (csv.Read())
            {
                if (RawRow.Of((int)csv.LineNumber, csv.Current.ToArray()) is not { } row)
                {
                    if (csv.Current.RawRecord.ContainsAny((byte)delimiter, (byte)'"') && emptyRows.Count < Limits.Measurements)
                        emptyRows.Add((int)csv.LineNumber);
                    continue;
                }

                if (csv.Current.RawRecord.ContainsAny((byte)'\n', (byte)'\r'))
                    CheckQuotes(csv.Current.ToString(), row, delimiter);
                if (csv.Current.RawRecord.ContainsAny("#%!"u8) || csv.Current.RawRecord.IndexOf("//"u8) >= 0)
                    row = ClosingComment.Split(row);
                if (delimiter == '\t' && Array.Exists(row.Cells, IsSpacedNumbers))
                    row = row with { Cells = [.. row.Cells.SelectMany(cell => IsSpacedNumbers(cell) ? AlignedText.Words(cell) : [cell])] };

                // Notes keep their punctuation. Rows of data, which may start with a name, are spared the copy.
                bool startsWithText = row.Cells is [not [(>= '0' and <= '9') or '-', ..], _, ..];
                bool isText = startsWithText && (row.IsComment || row.Cells.Length < 4 || !Cell.IsNumeric(row.Cells[1]));
                return isText && row.Remark is null
                    ? row with { Typed = AsTyped(csv.Current.ToString(), row, delimiter) }
                    : row;
            }
            return null;
        }
        catch (CsvFormatException e)
        {
            throw UnclosedQuote((int)e.LineNumber, e);
        }
    }

    /// <summary>Whether spaces were typed where the other rows have a tab.</summary>
    private static bool IsSpacedNumbers(string cell) =>
        cell.Contains("  ", StringComparison.Ordinal) && AlignedText.Words(cell).All(Cell.IsNumeric);

    /// <summary>A quoted cell may hold line ends, but a stray quotation mark must not swallow rows of numbers.</summary>
    private void CheckQuotes(string record, RawRow row, char delimiter)
    {
        var innerLines = row.Cells.SelectMany(cell => cell.Split(['\n', '\r']).Skip(1));
        if (record.Count('"') % 2 == 1 || innerLines.Any(inner => inner.Split(delimiter, StringSplitOptions.TrimEntries).Count(Cell.IsNumeric) > 1))
            throw UnclosedQuote(row.Line);
    }

    private InputException UnclosedQuote(int line, Exception? inner = null) =>
        new($"{file.Path}, line {line}", "a quotation mark opens a cell and is not closed on its row", inner);

    private static string AsTyped(string record, RawRow row, char delimiter) =>
        record.TrimStart().StartsWith('"') ? string.Join(delimiter + " ", row.Cells) : RawRow.Trim(record).TrimEnd(delimiter, ' ');
}
