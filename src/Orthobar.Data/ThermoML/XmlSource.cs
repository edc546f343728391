using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;
using Orthobar.Data.Text;

namespace Orthobar.Data.ThermoML;

/// <summary>The line of an element that was not read from XML.</summary>
internal sealed record SourceLine(int Number);

/// <summary>Loads XML without DTDs or external entities, and finds elements whatever their namespace.</summary>
internal static partial class XmlSource
{
    private static readonly XmlReaderSettings Settings = new() { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null, IgnoreComments = true };

    public static bool Holds(InputFile file) => Start(file).Text.TrimStart() is ['<', '?' or '!' or (>= 'A' and <= 'z'), ..];

    public static XElement Load(InputFile file, string? named, CancellationToken cancellation)
    {
        var encoding = file.TextEncoding(named ?? Declared(file));
        XmlReader Reader() => XmlReader.Create(file.OpenText(encoding), Settings);
        try
        {
            using (var scan = Reader())
                CheckNesting(scan, file.Path, cancellation);
            using var reader = Reader();
            return XDocument.Load(reader, LoadOptions.SetLineInfo).Root!;
        }
        catch (XmlException e) when (e.Message.Contains("DTD", StringComparison.Ordinal))
        {
            throw new InputException(file.Path, "the file has a DTD (<!DOCTYPE ...>), which is not allowed; ThermoML needs none", e);
        }
        catch (XmlException e)
        {
            string place = e.LineNumber > 0 ? $"{file.Path}, line {e.LineNumber}, column {e.LinePosition}" : file.Path;
            throw new InputException(place, $"this is not well-formed XML: {Position().Replace(e.Message, "")}", e);
        }
    }

    /// <summary>
    /// The file with each block cut off after its components. Tags in another spelling leave it whole.
    /// </summary>
    public static InputFile WithoutValues(InputFile file)
    {
        using var kept = new MemoryStream();
        var rest = file.Bytes;
        while (rest.IndexOf("<Property>"u8) is >= 0 and int start
            && rest[start..].IndexOf("</PureOrMixtureData>"u8) is >= 0 and int length)
        {
            kept.Write(rest[..start]);
            rest = rest[(start + length)..];
        }

        kept.Write(rest);
        return new InputFile(file.Path, new ArraySegment<byte>(kept.GetBuffer(), 0, (int)kept.Length));
    }

    public static IEnumerable<XElement> All(this XElement parent, string name) => parent.Elements().Where(child => child.Name.LocalName == name);

    public static XElement? One(this XElement parent, string name) => parent.All(name).FirstOrDefault();

    public static IEnumerable<XElement> Below(this XElement parent, string name) => parent.Descendants().Where(child => child.Name.LocalName == name);

    /// <summary>The element's text with its white space tidied.</summary>
    public static string Text(this XElement element) => string.Join(' ', element.Value.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>The text of a child; null where it is absent or empty.</summary>
    public static string? Text(this XElement parent, string name) => parent.One(name)?.Text() is { Length: > 0 } text ? text : null;

    public static int Line(this XElement element) =>
        element.Annotation<SourceLine>()?.Number ?? ((IXmlLineInfo)element).LineNumber;

    public static string Place(this XElement element, string path) => $"{path}, line {element.Line()}";

    /// <summary>The number in a child; null where there is no such child.</summary>
    public static double? Number(this XElement parent, string name, string path)
    {
        if (parent.One(name) is not { } child)
            return null;
        return double.TryParse(child.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) && double.IsFinite(number)
            ? number
            : throw new InputException(child.Place(path), $"{Spelling.Quote(child.Text())} in <{name}> is not a number");
    }

    private static void CheckNesting(XmlReader reader, string path, CancellationToken cancellation)
    {
        while (reader.Read())
        {
            cancellation.ThrowIfCancellationRequested();
            if (reader.Depth > Limits.Nesting)
                throw new InputException($"{path}, line {((IXmlLineInfo)reader).LineNumber}",
                    $"elements are nested deeper than the limit of {Limits.Nesting}");
        }
    }

    /// <summary>The first characters, and the encoding that a byte-order mark shows or else UTF-8.</summary>
    public static (string Text, Encoding Encoding) Start(InputFile file)
    {
        using var reader = file.OpenText(Encoding.UTF8);
        Span<char> start = stackalloc char[256];
        return (start[..reader.ReadBlock(start)].ToString(), reader.CurrentEncoding);
    }

    /// <summary>The code page in the XML declaration. Editors leave that as it was when they save as Unicode, so the bytes come first.</summary>
    private static string? Declared(InputFile file) => Utf8.IsValid(file.Bytes) || Declaration().Match(Start(file).Text) is not { Success: true } match
        ? null
        : match.Groups[1].Value;

    [GeneratedRegex("""^<\?xml[^>]*encoding\s*=\s*["'](?!utf)([^"']+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();

    [GeneratedRegex(@"\.? Line \d+, position \d+\.$")]
    private static partial Regex Position();
}
