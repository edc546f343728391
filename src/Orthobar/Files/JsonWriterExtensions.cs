using System.Text.Json;

namespace Orthobar.Files;

/// <summary>Shorthands for the writers of coefficient files.</summary>
internal static class JsonWriterExtensions
{
    public static void WriteNumbers(this Utf8JsonWriter writer, string name, IEnumerable<double> values)
    {
        writer.WriteStartArray(name);
        foreach (double value in values)
            writer.WriteNumberValue(value);
        writer.WriteEndArray();
    }
}
