using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>A table of plain numbers, whatever they mean, under names that a formula can use. No unit is converted.</summary>
internal sealed partial class NamedColumns
{
    /// <summary>Units and a rule may stand between a header and its numbers.</summary>
    private const int MostBetween = 3;

    private readonly ReadLog log;
    private readonly Sheet sheet;
    private readonly RawRow header;

    private NamedColumns(InputFile file, Sheet sheet, RawRow header, ReadLog log)
    {
        (this.sheet, this.header, this.log) = (sheet, header, log);
        Source = new DataSource(Path.GetFileNameWithoutExtension(file.Path), file.Path, null, file.Sha256);
        Headers = Titles(header);
        Names = [.. Headers.Select(NameOf)];
    }

    public DataSource Source { get; }

    /// <summary>As the file has them.</summary>
    public string[] Headers { get; }

    /// <summary>Each header without its unit, and with underscores between its words.</summary>
    public string[] Names { get; }

    public IReadOnlyList<string> Warnings => log.Warnings;

    /// <summary>Opens the first table that has all the names, or else the first of any, whose names then show what is amiss.</summary>
    /// <exception cref="InputException">The file holds no numbers under a header.</exception>
    public static NamedColumns Open(string path, IReadOnlyCollection<string> names, ReadOptions options)
    {
        var (file, log) = (InputFile.Read(path), new ReadLog());
        var sheets = Workbook.Holds(file) ? Workbook.Sheets(file, options.Sheet, log) : [TextSheet.Open(file, options, log)];
        var all = sheets.SelectMany(sheet => HeadersOn(sheet).Select(header => new NamedColumns(file, sheet, header, log))).ToList();
        var fitting = all.FindAll(table => !names.Except(table.Names).Any());
        if (fitting.Select(table => table.sheet).Distinct().ToList() is [var first, _, ..])
            log.Warn(path, $"only the sheet {Spelling.Quote(first.Tab!)} is read; a recipe can name another");
        return fitting.FirstOrDefault() ?? all.FirstOrDefault() ?? throw new InputException(path, "there is no header of names with rows of numbers below it");
    }

    /// <summary>What a column's header has after its name.</summary>
    public string UnitOf(int column) =>
        Spelling.Plain(Headers[column])[Name().Match(Spelling.Plain(Headers[column])).Length..].Trim(' ', '/', ',', '(', ')', '[', ']');

    /// <summary>The numbers of some columns, with their lines. A row that has a blank among them is passed over, with a warning.</summary>
    /// <exception cref="InputException">A cell holds no number, or a name stands twice.</exception>
    public List<(int Line, double[] Values)> Read(IReadOnlyList<int> columns)
    {
        if (columns.Select(column => Names[column]).FirstOrDefault(name => Names.Count(each => each == name) > 1) is { } twice)
            throw new InputException(sheet.Place(header.Line), $"more than one column is named {Spelling.Quote(twice)}");
        var rows = sheet.Rows.Where(row => row.Line > header.Line && !row.IsComment && !row.IsRule && !row.Cells.SequenceEqual(header.Cells)).ToList();
        var style = NumberStyle.Infer(rows.Where(row => row.Stored is null).SelectMany(row => columns.Select(column => row[column])));
        List<(int, double[])> numbers = [];
        foreach (var row in rows)
        {
            if (!row.Cells.Any(Cell.IsNumeric) && numbers.Count == 0)
                continue;
            if (numbers.Count > 0 && IsHeader(row) && row.Cells.Length == header.Cells.Length)
                throw new InputException(sheet.Place(row.Line), "another header begins here; a formula takes one table");
            if (WhyPassed(row, columns) is { } reason)
                log.Warn(sheet.Place(row.Line), $"the row is not fitted: {reason}");
            else
                numbers.Add((row.Line, [.. columns.Select(column => Number(row, column, style))]));
        }

        return numbers;
    }

    /// <summary>A name ends where its unit starts. The parenthesis after u, ln or log is a part of it.</summary>
    [GeneratedRegex(@"^(?:(?:[uU]|ln|log|lg) ?\(\w+\)|.*?(?= in |\s*[/(\[,]|$))")]
    private static partial Regex Name();

    [GeneratedRegex(@"\W+")]
    private static partial Regex Gaps();

    private static string NameOf(string header, int column) =>
        Gaps().Replace(Name().Match(Spelling.Plain(header)).Value, "_").Trim('_') is [var first, ..] name && char.IsLetter(first)
            ? name
            : $"column{column + 1}";

    /// <summary>A comment sign or a label such as "Data:" heads no column.</summary>
    private static string[] Titles(RawRow row) => row.Aligned && row.Cells is [[.., ':'] or "#" or "%", _, ..]
        ? row.Cells[1..]
        : [row.Cells[0].TrimStart('#', '%', ' '), .. row.Cells[1..]];

    private static bool IsHeader(RawRow row) => !row.IsRule && !row.Cells.Any(Cell.IsNumeric) && row.Cells.Count(Cell.HasWords) > 1;

    private static IEnumerable<RawRow> HeadersOn(Sheet sheet)
    {
        var rows = sheet.Rows.Take(Limits.TitleRows).ToList();
        bool IsBelow(RawRow row, RawRow header) => !row.IsComment && row.Cells.Count(Cell.IsNumeric) >= Math.Min(2, Titles(header).Length)
            && (row.Aligned ? row.Cells.Length == Titles(header).Length && !header.Cells.Contains("=") : row.Cells.Length <= Titles(header).Length);
        return rows.Where((row, i) => !row.IsRule && !row.Cells.Any(Cell.IsNumeric) && rows.Skip(i + 1).Take(MostBetween + 1).Any(next => IsBelow(next, row)));
    }

    private string? WhyPassed(RawRow row, IReadOnlyList<int> columns)
    {
        if (row.Withdrawal is not null || !row.Cells.Any(Cell.IsNumeric) || (row.Aligned && AlignedText.IsProse(row.Text)))
            return row.Withdrawal ?? $"{Spelling.Quote(row.Text)} is no row of numbers";
        if (row.Cells.Length > Headers.Length || (row.Aligned && row.Cells.Length < Headers.Length))
            throw new InputException(sheet.Place(row.Line), $"the row has {Spelling.Count(row.Cells.Length, "cell")}, and the header {Headers.Length}");
        return columns.Where(column => Cell.IsBlank(row[column])).Select(column => $"it has no {Names[column]}").FirstOrDefault();
    }

    private double Number(RawRow row, int column, NumberStyle style)
    {
        style = row.Stored?.ElementAtOrDefault(column) == true ? new NumberStyle('.', Grouped: false) : style;
        return style.TryParse(row[column], out double number)
            ? number
            : throw new InputException(sheet.Place(row.Line, column), $"column {Spelling.Quote(Headers[column])}: {style.WhyNot(row[column])}");
    }
}
