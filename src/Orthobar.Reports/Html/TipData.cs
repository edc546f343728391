using System.Buffers;
using System.Globalization;
using System.Text;
using System.Text.Json;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Html;

/// <summary>
/// The tips, as the page's script reads them: each an array of its source, its line, and then label numbers and values
/// in turn. The labels stand once, in a template.
/// </summary>
internal static class TipData
{
    public static string Of(Document document)
    {
        var labels = new OrderedDictionary<RichText, int>();
        var buffer = new ArrayBufferWriter<byte>();

        // The writer's default encoder escapes '<', so no name can close the script element.
        using (var json = new Utf8JsonWriter(buffer))
        {
            json.WriteStartObject();
            json.WriteStartArray("files");
            foreach (var source in document.Sources)
                json.WriteStringValue(source.File);
            json.WriteEndArray();
            json.WriteStartArray("tips");
            foreach (var tip in document.Tips.All)
                Write(json, tip, labels);
            json.WriteEndArray();
            json.WriteEndObject();
        }

        return $"<template id=\"labels\">{string.Concat(labels.Keys.Select(label => $"<span>{HtmlText.Of(label)}</span>"))}</template>\n"
            + $"<script id=\"tips\" type=\"application/json\">{Encoding.UTF8.GetString(buffer.WrittenSpan)}</script>";
    }

    private static void Write(Utf8JsonWriter json, Tip tip, OrderedDictionary<RichText, int> labels)
    {
        json.WriteStartArray();
        json.WriteNumberValue(tip.Source?.Index ?? -1);
        json.WriteNumberValue(tip.Line ?? 0);
        foreach (var (label, value) in tip.Lines)
        {
            labels.TryAdd(label, labels.Count, out int index);
            json.WriteNumberValue(index);
            if (value is double number && double.IsFinite(number))
                json.WriteRawValue(number.ToString("G7", CultureInfo.InvariantCulture), skipInputValidation: true);
            else
                json.WriteStringValue(value as string ?? "–");
        }

        json.WriteEndArray();
    }
}
