using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Orthobar.Files;

/// <summary>Lays JSON out for people and for diffs: one term to a line, and rows of numbers filled like text.</summary>
internal static class JsonLayout
{
    private const int MaxObjectLength = 240;
    private const int FillWidth = 140;

    /// <summary>The text of the one value that <paramref name="write"/> writes, with line feeds on every system.</summary>
    public static string Format(Action<Utf8JsonWriter> write)
    {
        var compact = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(compact, new JsonWriterOptions { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping }))
            write(writer);

        using var document = JsonDocument.Parse(compact.WrittenMemory);
        var text = new StringBuilder();
        Append(text, document.RootElement, "");
        return text.Append('\n').ToString();
    }

    private static void Append(StringBuilder text, JsonElement value, string indent)
    {
        if (value.ValueKind == JsonValueKind.Object)
            AppendObject(text, value, indent);
        else if (value.ValueKind != JsonValueKind.Array)
            text.Append(value.GetRawText());
        else if (value.EnumerateArray().All(item => item.ValueKind == JsonValueKind.Number))
            AppendNumbers(text, value, indent);
        else
            AppendBlock(text, '[', value.EnumerateArray().Select(item => ("", item)), ']', indent);
    }

    private static void AppendObject(StringBuilder text, JsonElement value, string indent)
    {
        var members = value.EnumerateObject().Select(member => (Label: $"\"{JsonEncodedText.Encode(member.Name)}\": ", member.Value)).ToList();
        bool flat = members.All(member => member.Value.ValueKind is not (JsonValueKind.Object or JsonValueKind.Array));
        if (flat && value.GetRawText().Length <= MaxObjectLength)
            text.Append("{ ").AppendJoin(", ", members.Select(member => member.Label + member.Value.GetRawText())).Append(" }");
        else
            AppendBlock(text, '{', members, '}', indent);
    }

    private static void AppendNumbers(StringBuilder text, JsonElement array, string indent)
    {
        int lineStart = text.Length;
        string separator = "";
        text.Append('[');
        foreach (string number in array.EnumerateArray().Select(item => item.GetRawText()))
        {
            if (indent.Length + text.Length - lineStart + number.Length > FillWidth && separator.Length > 0)
                lineStart = text.Append(",\n  ").Append(indent).Length;
            else
                text.Append(separator);
            text.Append(number);
            separator = ", ";
        }

        text.Append(']');
    }

    private static void AppendBlock(StringBuilder text, char open, IEnumerable<(string Label, JsonElement Value)> lines, char close, string indent)
    {
        string inner = indent + "  ", separator = "\n";
        text.Append(open);
        foreach (var (label, value) in lines)
        {
            Append(text.Append(separator).Append(inner).Append(label), value, inner);
            separator = ",\n";
        }

        text.Append('\n').Append(indent).Append(close);
    }
}
