using System.Buffers;
using System.Text;
using System.Text.Json;
using Orthobar.Files;

namespace Orthobar.Data.Output;

/// <summary>Writes all that was read from a file as JSON, in molar SI. What the file does not state is left out.</summary>
internal static class MeasurementJson
{
    public static void Write(TextWriter writer, DataFile data, CancellationToken cancellation)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(buffer, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        void Drain()
        {
            json.Flush();
            writer.Write(Encoding.UTF8.GetString(buffer.WrittenSpan));
            buffer.ResetWrittenCount();
        }

        json.WriteStartObject();
        WriteSource(json, data);
        json.WriteStartArray("measurements");
        foreach (var row in data.Measurements)
        {
            cancellation.ThrowIfCancellationRequested();
            WriteRow(json, row);
            Drain();
        }
        json.WriteEndArray();
        json.WriteEndObject();
        Drain();
        writer.Write('\n');
    }

    private static void WriteSource(Utf8JsonWriter json, DataFile data)
    {
        json.WriteOptional("source", data.Source.Name);
        json.WriteOptional("file", data.Source.Path);
        json.WriteOptional("sha256", data.Source.Sha256);
        json.WriteOptional("citation", data.Source.Citation);
        json.WriteOptional("fluid", data.Substance?.Name);
        json.WriteOptional("formula", data.Substance?.Formula);
        json.WriteOptional("inchiKey", data.Substance?.InChIKey);
        json.WriteOptional("molarMass", data.MolarMass);
        json.WriteStrings("warnings", data.Warnings);
        json.WriteObjects("passedOver", data.PassedOver, passed =>
        {
            json.WriteOptional("sheet", passed.Sheet);
            json.WriteNumber("line", passed.Line);
            json.WriteNumber("rows", passed.Rows);
            json.WriteString("reason", passed.Reason);
        });
    }

    private static void WriteRow(Utf8JsonWriter json, Measurement row)
    {
        json.WriteStartObject();
        json.WriteOptional("kind", row.Kind.Name());
        json.WriteOptional("temperature", row.Temperature);
        json.WriteOptional("pressure", row.Pressure);
        json.WriteOptional("density", row.Density);
        json.WriteOptional("value", row.Value);
        json.WriteOptional("uncertainty", row.Uncertainty);
        json.WriteOptional("temperatureUncertainty", row.TemperatureUncertainty);
        json.WriteOptional("pressureUncertainty", row.PressureUncertainty);
        json.WriteOptional("densityUncertainty", row.DensityUncertainty);
        json.WriteOptional("phase", row.Phase == PhaseLabel.None ? null : row.Phase.Name());
        json.WriteOptional("run", row.Run);
        json.WriteOptional("id", row.Id);
        json.WriteBoolean("derived", row.Derived);
        json.WriteOptional("line", row.Line);
        json.WriteEndObject();
    }
}
