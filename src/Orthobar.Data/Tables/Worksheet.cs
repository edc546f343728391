using System.Globalization;
using ExcelDataReader;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Reads one sheet of a workbook as a person sees it. A formula gives the value that was saved with it.
/// </summary>
/// <param name="reader">Stands at the start of the sheet.</param>
/// <param name="place">The file and the sheet, for messages.</param>
/// <param name="marks">Null for an .xls, whose hidden rows and columns the reader tells by their size.</param>
/// <param name="doubtful">Texts that may end in a raised mark which the reader gives as a digit.</param>
internal sealed class Worksheet(IExcelDataReader reader, string place, SheetMarks? marks, HashSet<string> doubtful)
{
    private const int MostRows = 1 << 20;
    private const long MostCells = 200_000_000;

    private readonly Dictionary<int, List<string>> hiddenColumns = [];

    public Sheet Read()
    {
        if (reader.RowCount > MostRows || (long)reader.RowCount * reader.FieldCount > MostCells)
        {
            throw new InputException(place,
                $"a sheet spans {reader.RowCount} rows and {reader.FieldCount} columns, past the limit of {MostCells} cells");
        }

        if (marks?.Uncalculated is var (formulaLine, formulaColumn))
        {
            throw Refusal(formulaLine, formulaColumn, "has a formula whose value was not saved with it; "
                + "open the workbook in a spreadsheet program, let it calculate, and save it again");
        }

        bool[] isHidden = [.. Enumerable.Range(0, reader.FieldCount).Select(IsHidden)];
        var rows = new List<RawRow>();
        for (int line = 1; reader.Read(); line++)
        {
            if (Row(line, isHidden) is { } row)
                rows.Add(row);
        }

        FillMerged(rows, reader.MergeCells ?? []);
        return new Sheet(place, rows) { Tab = reader.Name, HiddenColumns = hiddenColumns, HasEmptyCells = _ => true };
    }

    /// <summary>
    /// A cell that is merged down rows of numbers holds for each of them. One in a header stays one cell.
    /// </summary>
    private static void FillMerged(List<RawRow> rows, CellRange[] ranges)
    {
        var byLine = Comparer<RawRow>.Create((one, other) => one.Line.CompareTo(other.Line));
        foreach (var range in ranges.Where(range => range.ToRow > range.FromRow))
        {
            int top = rows.BinarySearch(new RawRow(range.FromRow + 1, []), byLine);
            if (top < 0 || rows[top][range.FromColumn] == "" || !rows[top].Cells.Any(Cell.IsNumeric))
                continue;
            for (int i = top + 1; i < rows.Count && rows[i].Line <= range.ToRow + 1; i++)
            {
                if (rows[i][range.FromColumn] == "" && rows[i].Cells.Any(Cell.IsNumeric))
                    rows[i] = rows[i].WithCellOf(rows[top], range.FromColumn);
            }
        }
    }

    private bool IsHidden(int column) => marks is null
        ? reader.GetColumnWidth(column) == 0
        : marks.HiddenColumns.Exists(range => range.First <= column && column <= range.Last);

    private RawRow? Row(int line, bool[] isHidden)
    {
        string[] cells = new string[reader.FieldCount];
        bool[] stored = new bool[cells.Length];
        Dictionary<int, string>? suffixes = null;
        for (int i = 0; i < cells.Length; i++)
        {
            object? value = reader.GetValue(i);
            var (text, suffix) = Shown(value, line, i);
            stored[i] = value is double;
            cells[i] = isHidden[i] ? "" : text;
            if (isHidden[i] && text != "")
                (hiddenColumns.TryGetValue(i, out var texts) ? texts : hiddenColumns[i] = []).Add(text);
            if (suffix != "")
                (suffixes ??= [])[i] = suffix;
        }

        if (RawRow.Of(line, cells) is not { } row)
            return null;
        return row with
        {
            Stored = stored,
            Suffixes = suffixes,
            Withdrawal = marks is null && reader.RowHeight == 0
                ? SheetMarks.HiddenRow
                : marks?.WithdrawnRows.GetValueOrDefault(line),
        };
    }

    private (string Text, string Suffix) Shown(object? value, int line, int column) => value switch
    {
        double number => NumberFormat.Shown(number, reader.GetNumberFormatString(column)),
        _ when marks?.Texts.GetValueOrDefault((line, column)) is { } marked => (marked, ""),
        DateTime date => (date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture), ""),
        string text when doubtful.Contains(text) && Cell.IsNumeric(text) => throw Refusal(line, column,
            $"has {Spelling.Quote(text)} in more than one font, so a digit may be a raised mark; type it again as a number"),
        _ => (Convert.ToString(value, CultureInfo.InvariantCulture) ?? "", ""),
    };

    private InputException Refusal(int line, int column, string cause) =>
        new($"{place}, line {line}, column {column + 1}", $"the cell {SheetMarks.Letters(column)}{line} {cause}");
}
