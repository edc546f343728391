using System.Globalization;
using System.IO.Compression;
using System.Security;
using System.Text;

namespace Orthobar.Data.Tests.Tables;

/// <summary>Writes the smallest workbooks that hold given cells: strings (errors if they start with #), doubles, and decimals for percentages.</summary>
internal static class Workbooks
{
    public const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static byte[] Xlsx(params (string Name, object[][] Rows)[] sheets) => Xlsx(sheets, afterRows: "");

    /// <summary>One sheet, in which a range of cells such as <c>A2:A4</c> is merged.</summary>
    public static byte[] Merged(string range, object[][] rows) =>
        Xlsx([("data", rows)], $"<mergeCells><mergeCell ref='{range}'/></mergeCells>");

    /// <summary>A workbook with a change in the XML of one of its parts, such as <c>worksheets/sheet1</c>.</summary>
    public static byte[] With(this byte[] book, string part, string old, string replacement)
    {
        using var bytes = new MemoryStream();
        bytes.Write(book);
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Update, leaveOpen: true))
        {
            using var stream = (zip.GetEntry($"xl/{part}.xml") ?? zip.CreateEntry($"xl/{part}.xml")).Open();
            string xml = new StreamReader(stream).ReadToEnd();
            Assert.Contains(old, xml);
            stream.SetLength(0);
            stream.Write(Encoding.UTF8.GetBytes(old == "" ? replacement : xml.Replace(old, replacement)));
        }

        return bytes.ToArray();
    }

    /// <summary>A workbook whose decimals have this number format.</summary>
    public static byte[] WithFormat(this byte[] book, string format) => book.With("styles", "numFmtId='10'", "numFmtId='164'")
        .With("styles", "<cellXfs>", $"<numFmts><numFmt numFmtId='164' formatCode='{SecurityElement.Escape(format)}'/></numFmts><cellXfs>");

    private static byte[] Xlsx((string Name, object[][] Rows)[] sheets, string afterRows)
    {
        using var bytes = new MemoryStream();
        using (var zip = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            void Add(string name, string xml)
            {
                var entry = zip.CreateEntry(name, CompressionLevel.NoCompression);
                entry.LastWriteTime = new DateTime(2020, 1, 1);
                using var writer = new StreamWriter(entry.Open());
                writer.Write(xml);
            }

            string listed = string.Concat(sheets.Select((sheet, i) => $"<sheet name='{sheet.Name}' sheetId='{i + 1}' r:id='r{i}'/>"));
            string targets = string.Concat(sheets.Select((_, i) =>
                $"<Relationship Id='r{i}' Type='{Relations}/worksheet' Target='worksheets/sheet{i + 1}.xml'/>"));
            Add("xl/workbook.xml", $"<workbook xmlns='{Main}' xmlns:r='{Relations}'><sheets>{listed}</sheets></workbook>");
            Add("xl/_rels/workbook.xml.rels",
                $"<Relationships xmlns='http://schemas.openxmlformats.org/package/2006/relationships'>{targets}</Relationships>");
            Add("xl/styles.xml",
                $"<styleSheet xmlns='{Main}'><cellXfs><xf numFmtId='0'/><xf numFmtId='10' applyNumberFormat='1'/></cellXfs></styleSheet>");
            foreach (var (i, sheet) in sheets.Index())
            {
                var rows = sheet.Rows.Select((cells, r) =>
                    $"<row r='{r + 1}'>{string.Concat(cells.Select((cell, c) => Cell(cell, $"{(char)('A' + c)}{r + 1}")))}</row>");
                Add($"xl/worksheets/sheet{i + 1}.xml", $"<worksheet xmlns='{Main}'><sheetData>{string.Concat(rows)}</sheetData>{afterRows}</worksheet>");
            }
        }
        return bytes.ToArray();
    }

    public static byte[] Fixture(string name) => File.ReadAllBytes(Paths.Repository($"tests/Orthobar.Data.Tests/Fixtures/{name}"));

    private static string Cell(object value, string name) => value switch
    {
        null => "",
        string text when text.StartsWith('#') => $"<c r='{name}' t='e'><v>{text}</v></c>",
        string text => $"<c r='{name}' t='inlineStr'><is><t>{SecurityElement.Escape(text)}</t></is></c>",
        _ => string.Create(CultureInfo.InvariantCulture, $"<c r='{name}' s='{(value is decimal ? 1 : 0)}'><v>{value}</v></c>"),
    };
}
