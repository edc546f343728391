using System.Buffers;
using System.Globalization;
using System.IO.Compression;
using System.Xml;
using System.Xml.Linq;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Reads the <see cref="SheetMarks"/> of an .xlsx from its XML.</summary>
internal sealed class XlsxMarks
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };

    /// <summary>What the XML has of an error, a hidden row or column, a formula, or raised text.</summary>
    private static readonly SearchValues<string> Telltales = SearchValues.Create(
        ["\"e\"", "'e'", "hidden=", "ht=\"0\"", "width=\"0\"", "<f", ":f>", ":f ", "superscript"], StringComparison.Ordinal);

    private readonly ZipArchive archive;
    private readonly Dictionary<string, string> partBySheet = [];
    private readonly Dictionary<string, string> raisedByIndex = [];
    private readonly HashSet<string> struckStyles = [];

    // Libraries that cannot calculate save a zero with each formula, and ask for all to be calculated on opening.
    private readonly bool awaitsCalculation;

    public XlsxMarks(ZipArchive archive)
    {
        this.archive = archive;
        var targets = Elements("xl/_rels/workbook.xml.rels", "Relationship")
            .ToLookup(link => Of(link, "Id"), link => Of(link, "Target"));
        foreach (var sheet in Elements("xl/workbook.xml", "sheet"))
        {
            if (targets[Of(sheet, "id")].FirstOrDefault() is { } target)
                partBySheet[Of(sheet, "name")] = target.StartsWith('/') ? target[1..] : $"xl/{target}";
        }

        awaitsCalculation = Elements("xl/workbook.xml", "calcPr").Any(settings => IsSet(settings, "fullCalcOnLoad"));
        foreach (var (index, text) in Elements("xl/sharedStrings.xml", "si").Index())
        {
            if (RaisedText(text) is { } raised)
                raisedByIndex[index.ToString(CultureInfo.InvariantCulture)] = raised;
        }

        var struckFonts = Elements("xl/styles.xml", "fonts").Elements().Index()
            .Where(font => Children(font.Item, "strike").Any(strike => Of(strike, "val") is not ("0" or "false")))
            .Select(font => font.Index.ToString(CultureInfo.InvariantCulture)).ToHashSet();
        struckStyles.UnionWith(Elements("xl/styles.xml", "cellXfs").Elements().Index()
            .Where(style => struckFonts.Contains(Of(style.Item, "fontId")))
            .Select(style => style.Index.ToString(CultureInfo.InvariantCulture)));
    }

    public SheetMarks OfSheet(string name)
    {
        var marks = new SheetMarks();
        if (!partBySheet.TryGetValue(name, out string? part) || !MayHaveMarks(part))
            return marks;
        int line = 0;
        foreach (var element in Elements(part, "col", "row"))
        {
            if (element.Name.LocalName == "row")
                TakeRow(element, line = Number(element, "r") ?? line + 1, marks);
            else if (IsSet(element, "hidden") || Of(element, "width") == "0")
                marks.HiddenColumns.Add((Number(element, "min") - 1 ?? 0, Number(element, "max") - 1 ?? 0));
        }

        return marks;
    }

    private static IEnumerable<XElement> Children(XElement parent, string name) =>
        parent.Elements().Where(child => child.Name.LocalName == name);

    private static string Of(XElement element, string attribute) =>
        element.Attributes().FirstOrDefault(each => each.Name.LocalName == attribute)?.Value ?? "";

    private static bool IsSet(XElement element, string attribute) => Of(element, attribute) is "1" or "true";

    private static int? Number(XElement element, string attribute) =>
        int.TryParse(Of(element, attribute), CultureInfo.InvariantCulture, out int number) ? number : null;

    private static string TextIn(XElement parent, string child) =>
        string.Concat(Children(parent, child).Nodes().OfType<XText>().Select(text => text.Value));

    /// <summary>A text of several runs, with its raised ones as superscripts; null where none is raised.</summary>
    private static string? RaisedText(XElement text)
    {
        static bool IsRaised(XElement run) =>
            Children(run, "rPr").Elements()
                .Any(style => style.Name.LocalName == "vertAlign" && Of(style, "val") == "superscript");

        var runs = Children(text, "r").ToList();
        return runs.Exists(IsRaised)
            ? string.Concat(runs.Select(run => IsRaised(run) ? Spelling.Raised(TextIn(run, "t")) : TextIn(run, "t")))
            : null;
    }

    private void TakeRow(XElement row, int line, SheetMarks marks)
    {
        if (IsSet(row, "hidden") || Of(row, "ht") == "0")
            marks.WithdrawnRows[line] = SheetMarks.HiddenRow;
        int column = -1;
        foreach (var cell in Children(row, "c"))
        {
            int named = Of(cell, "r").TakeWhile(char.IsAsciiLetterUpper)
                .Aggregate(0, (number, letter) => 26 * number + letter - 'A' + 1);
            column = named > 0 ? named - 1 : column + 1;
            string type = Of(cell, "t"), value = TextIn(cell, "v");
            bool isEmptyText = type == "str" && Children(cell, "v").Any();
            if (Children(cell, "f").Any() && (value == "" ? !isEmptyText : value == "0" && awaitsCalculation))
                marks.Uncalculated ??= (line, column);
            if (value != "" && struckStyles.Contains(Of(cell, "s")))
                marks.WithdrawnRows.TryAdd(line, "a cell of the row is struck through");

            string? shown = type switch
            {
                "e" => value,
                "s" => raisedByIndex.GetValueOrDefault(value),
                _ => Children(cell, "is").Select(RaisedText).FirstOrDefault(),
            };
            if (shown is not null)
                marks.Texts[(line, column)] = shown;
        }
    }

    /// <summary>Spares a large sheet of plain numbers a second parsing.</summary>
    private bool MayHaveMarks(string part)
    {
        if (Find(part) is not { } entry)
            return false;
        if (raisedByIndex.Count > 0 || struckStyles.Count > 0)
            return true;

        // Each block starts with the end of the last, lest a word be cut in two.
        const int Overlap = 16;
        using var reader = new StreamReader(entry.Open());
        char[] block = new char[1 << 15];
        for (int count; (count = reader.ReadBlock(block.AsSpan(Overlap))) > 0;)
        {
            if (block.AsSpan(0, Overlap + count).ContainsAny(Telltales))
                return true;
            block.AsSpan(count, Overlap).CopyTo(block);
        }

        return false;
    }

    private ZipArchiveEntry? Find(string part) => archive.Entries.FirstOrDefault(entry =>
        entry.FullName.Replace('\\', '/').Equals(part, StringComparison.OrdinalIgnoreCase));

    /// <summary>The elements of these names in a part, one at a time.</summary>
    private IEnumerable<XElement> Elements(string part, params string[] names)
    {
        if (Find(part) is not { } entry)
            yield break;
        using var stream = entry.Open();
        using var reader = XmlReader.Create(stream, Settings);
        while (!reader.EOF)
        {
            if (reader.NodeType == XmlNodeType.Element && names.Contains(reader.LocalName))
                yield return (XElement)XNode.ReadFrom(reader);
            else
                reader.Read();
        }
    }
}
