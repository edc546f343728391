using System.Text.Json;

namespace Orthobar.Files;

/// <summary>The <c>doubts</c> member of a coefficient file.</summary>
internal static class DoubtJson
{
    public const string Member = "doubts";

    public static Doubt Read(JsonField json)
    {
        json.Allow("text", "minTemperature", "maxTemperature", "minPressure", "maxPressure", "minDensity", "maxDensity");
        var doubt = new Doubt(json["text"].Text())
        {
            MinTemperature = json.Optional("minTemperature")?.Number(),
            MaxTemperature = json.Optional("maxTemperature")?.Number(),
            MinPressure = json.Optional("minPressure")?.Number(),
            MaxPressure = json.Optional("maxPressure")?.Number(),
            MinDensity = json.Optional("minDensity")?.Number(),
            MaxDensity = json.Optional("maxDensity")?.Number(),
        };
        if (string.IsNullOrWhiteSpace(doubt.Text))
            throw json["text"].Error("the text is empty");

        bool isEmpty = doubt.MinTemperature > doubt.MaxTemperature
            || doubt.MinPressure > doubt.MaxPressure
            || doubt.MinDensity > doubt.MaxDensity;
        return isEmpty ? throw json.Error("a lower bound is above its upper bound, so no state lies in this region") : doubt;
    }

    public static void Write(Utf8JsonWriter writer, IReadOnlyList<Doubt> doubts)
    {
        if (doubts.Count == 0)
            return;

        writer.WriteObjects(Member, doubts, doubt =>
        {
            writer.WriteString("text", doubt.Text);
            writer.WriteOptional("minTemperature", doubt.MinTemperature);
            writer.WriteOptional("maxTemperature", doubt.MaxTemperature);
            writer.WriteOptional("minPressure", doubt.MinPressure);
            writer.WriteOptional("maxPressure", doubt.MaxPressure);
            writer.WriteOptional("minDensity", doubt.MinDensity);
            writer.WriteOptional("maxDensity", doubt.MaxDensity);
        });
    }
}
