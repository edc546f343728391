using System.Globalization;
using System.IO.Compression;
using ExcelDataReader;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Reads the sheets of an Excel workbook, .xlsx or .xls. A formula gives the value that was saved with it.
/// </summary>
internal static class Workbook
{
    private const int MostRows = 1 << 20;
    private const long MostCells = 200_000_000;

    public static bool Holds(InputFile file) =>
        IsZip(file) || file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0x00 or 0x02 or 0x04 or 0x08, _, 0x00, ..];

    /// <summary>
    /// The sheet of this name or number; without one, every sheet that is not empty, the hidden ones last.
    /// </summary>
    public static List<(string Name, Sheet Sheet)> Sheets(InputFile file, string? wanted, ReadLog log)
    {
        try
        {
            CheckUnpackedSize(file);
            if (!IsZip(file))
                ErrorCells.Warn(file, log);
            using var bytes = IsZip(file) ? ErrorCells.AsText(file) : file.Open();
            using var reader = ExcelReaderFactory.CreateReader(bytes);
            var sheets = new List<(string Name, bool Hidden, List<RawRow> Rows)>();
            do
                sheets.Add(
                    (reader.Name ?? "", reader.VisibleState is not (null or "visible"), Rows(reader, file.Path)));
            while (reader.NextResult());

            var chosen = wanted is null
                ? sheets.Where(sheet => sheet.Rows.Count > 0).OrderBy(sheet => sheet.Hidden).ToList()
                : [sheets[IndexOf(wanted, [.. sheets.Select(sheet => sheet.Name)], file.Path)]];
            return [.. chosen.Select(sheet =>
                (sheet.Name, new Sheet(
                    sheets.Count == 1 ? file.Path : $"{file.Path}, sheet {Spelling.Quote(sheet.Name)}", sheet.Rows)
                {
                    HasEmptyCells = _ => true,
                }))];
        }
        catch (Exception e) when (e is not InputException)
        {
            // The library reports a damaged file by exceptions of any type.
            throw new InputException(file.Path,
                $"this is not a readable .xlsx or .xls workbook ({e.Message.TrimEnd('.')}); save it again, or as CSV",
                e);
        }
    }

    private static bool IsZip(InputFile file) => file.Bytes is [(byte)'P', (byte)'K', 3, 4, ..];

    private static void CheckUnpackedSize(InputFile file)
    {
        if (!IsZip(file))
            return;
        using var archive = new ZipArchive(file.Open());
        if (archive.Entries.Sum(entry => (double)entry.Length) > Limits.Bytes)
            throw new InputException(
                file.Path, $"unpacked, the workbook is larger than the limit of {Limits.Bytes >> 20} MiB");
    }

    private static int IndexOf(string wanted, List<string> names, string place)
    {
        int index = names.FindIndex(name => name.Trim().Equals(wanted.Trim(), StringComparison.OrdinalIgnoreCase));
        if (index < 0 && int.TryParse(wanted, out int number) && number <= names.Count)
            index = number - 1;
        return index >= 0 ? index
            : throw new InputException(place,
                $"there is no sheet {Spelling.Quote(wanted)}; the sheets are "
                    + $"{Spelling.List(names.Select(Spelling.Quote))}");
    }

    private static List<RawRow> Rows(IExcelDataReader reader, string place)
    {
        if (reader.RowCount > MostRows || (long)reader.RowCount * reader.FieldCount > MostCells)
            throw new InputException(place,
                $"a sheet spans {reader.RowCount} rows and {reader.FieldCount} columns, past the limit of {MostCells} "
                    + "cells");
        var rows = new List<RawRow>();
        for (int line = 1; reader.Read(); line++)
        {
            string[] cells = new string[reader.FieldCount];
            for (int i = 0; i < cells.Length; i++)
                cells[i] = Text(reader, i);
            if (RawRow.Of(line, cells) is { } row)
                rows.Add(row with { Stored = [.. row.Cells.Select((_, i) => reader.GetValue(i) is double)] });
        }
        FillMerged(rows, reader.MergeCells ?? []);
        return rows;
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

    private static string Text(IExcelDataReader reader, int column) => reader.GetValue(column) switch
    {
        double number => NumberFormat.Text(number, reader.GetNumberFormatString(column)),
        DateTime date => date.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture),
        var value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };
}
