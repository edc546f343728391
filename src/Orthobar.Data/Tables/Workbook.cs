using System.IO.Compression;
using ExcelDataReader;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Opens an Excel workbook, .xlsx or .xls.</summary>
internal static class Workbook
{
    public static bool Holds(InputFile file) =>
        IsZip(file) || file.Bytes is [0xD0, 0xCF, 0x11, 0xE0, ..] or [0x09, 0x00 or 0x02 or 0x04 or 0x08, _, 0x00, ..];

    /// <summary>The sheet of this name or number; without one, every sheet that is neither empty nor hidden.</summary>
    public static List<Sheet> Sheets(InputFile file, string? wanted, ReadLog log)
    {
        try
        {
            using var archive = IsZip(file) ? new ZipArchive(file.Open()) : null;
            if (archive?.Entries.Sum(entry => (double)entry.Length) > Limits.Bytes)
                throw new InputException(
                    file.Path, $"unpacked, the workbook is larger than the limit of {Limits.Bytes >> 20} MiB");
            if (archive is null)
                XlsRecords.WarnOfErrors(file, log);
            using var reader = ExcelReaderFactory.CreateReader(file.Open());
            var xlsx = archive is null ? null : new XlsxMarks(archive);
            var doubtful = archive is null ? XlsRecords.NumbersInMixedFonts(file) : [];

            int? chosen = wanted is null ? null : IndexOf(wanted, Names(reader), file.Path);
            List<Sheet> sheets = [];
            for (int index = 0; index < reader.ResultsCount; index++, reader.NextResult())
            {
                string name = reader.Name ?? "";
                string place = reader.ResultsCount == 1 ? file.Path : $"{file.Path}, sheet {Spelling.Quote(name)}";
                if (chosen is null ? reader.VisibleState is null or "visible" : chosen == index)
                    sheets.Add(new Worksheet(reader, place, xlsx?.OfSheet(name), doubtful).Read());
                else if (chosen is null && reader.RowCount > 0)
                    log.Warn(file.Path, $"the sheet {Spelling.Quote(name)} is hidden, and is read only if it is named");
            }

            return sheets.FindAll(sheet => chosen is not null || sheet.Rows.Any());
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

    private static List<string> Names(IExcelDataReader reader)
    {
        List<string> names = [];
        do
            names.Add(reader.Name ?? "");
        while (reader.NextResult());
        reader.Reset();
        return names;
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
}
