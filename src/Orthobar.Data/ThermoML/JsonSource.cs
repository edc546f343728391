using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using System.Xml;
using System.Xml.Linq;
using Orthobar.Data.Text;

namespace Orthobar.Data.ThermoML;

/// <summary>
/// Loads the archive's JSON form as the XML that it mirrors: a member is an element, and an array is one repeated.
/// </summary>
internal ref struct JsonSource
{
    private static readonly JsonReaderOptions Options =
        new() { MaxDepth = Limits.Nesting, AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };

    private readonly ReadOnlySpan<byte> text;
    private readonly bool withValues;
    private readonly CancellationToken cancellation;
    private Utf8JsonReader reader;
    private int counted;
    private SourceLine line = new(1);

    private JsonSource(ReadOnlySpan<byte> text, bool withValues, CancellationToken cancellation)
    {
        this.text = text;
        (this.withValues, this.cancellation) = (withValues, cancellation);
        reader = new Utf8JsonReader(text, Options);
    }

    public static bool Holds(InputFile file)
    {
        var (start, encoding) = XmlSource.Start(file);
        bool Has(string member) => file.Bytes.IndexOf(encoding.GetBytes($"\"{member}\"")) >= 0;
        return start.TrimStart().StartsWith('{') && (Has("tml_elements") || Has("Compound"));
    }

    /// <param name="file">The file.</param>
    /// <param name="named">Its encoding, where that is not UTF-8.</param>
    /// <param name="withValues">Whether the blocks' properties and rows are wanted.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static XElement Load(InputFile file, string? named, bool withValues, CancellationToken cancellation)
    {
        var encoding = file.TextEncoding(named);
        var text = encoding is UTF8Encoding && Utf8.IsValid(file.Bytes)
            ? file.Bytes
            : Encoding.UTF8.GetBytes(encoding.GetString(file.Bytes));
        var source = new JsonSource(text.StartsWith("\uFEFF"u8) ? text[3..] : text, withValues, cancellation);
        try
        {
            var holder = new XElement("file");
            source.reader.Read();
            source.AddValue(holder, Paper.RootName);
            source.reader.Read();
            var root = holder.Elements().First();
            return root.One(Paper.RootName) ?? root;
        }
        catch (JsonException e)
        {
            string place = $"{file.Path}, line {e.LineNumber + 1}, column {e.BytePositionInLine + 1}";
            throw new InputException(place, $"this is not well-formed JSON: {e.Message.Split(" LineNumber:")[0]}", e);
        }
        catch (InvalidOperationException e)
        {
            throw new InputException($"{file.Path}, line {source.line.Number}", "a text here is not valid Unicode", e);
        }
    }

    private void AddValue(XElement parent, XName name)
    {
        if (reader.TokenType == JsonTokenType.StartArray)
        {
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                AddValue(parent, name);
            return;
        }

        if (reader.TokenType == JsonTokenType.Null)
            return;
        var element = new XElement(name);
        element.AddAnnotation(CurrentLine());
        if (reader.TokenType == JsonTokenType.StartObject)
            AddMembers(element);
        else if (reader.TokenType == JsonTokenType.String)
            element.Value = reader.GetString()!;
        else
            element.Value = Encoding.UTF8.GetString(reader.ValueSpan);
        parent.Add(element);
    }

    private void AddMembers(XElement element)
    {
        cancellation.ThrowIfCancellationRequested();
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            reader.Read();

            // "tml_elements" only records the order that the members had in the XML.
            if (name is "" or "tml_elements" || (!withValues && name is "NumValues" or "Property" or "Variable"))
                reader.Skip();
            else
                AddValue(element, XmlConvert.EncodeLocalName(name));
        }
    }

    private SourceLine CurrentLine()
    {
        int start = (int)reader.TokenStartIndex, ends = text[counted..start].Count((byte)'\n');
        counted = start;
        return line = ends == 0 ? line : new SourceLine(line.Number + ends);
    }
}
