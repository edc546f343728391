using System.Text.Json.Nodes;
using Orthobar.Data;
using Orthobar.Fitting.Surface.Outlook;

namespace Orthobar.Fitting.Outputs;

/// <summary>The <c>uncertainty</c> object of summary.json.</summary>
internal static class OutlookJson
{
    public static JsonObject Of(FitOutlook outlook) => new()
    {
        ["criticalPoint"] = new JsonObject
        {
            ["temperature"] = Constant(outlook, point => point.Temperature),
            ["pressure"] = Constant(outlook, point => point.Pressure),
            ["density"] = Constant(outlook, point => point.Density),
        },
        ["regions"] = List(outlook.Topics, each => new JsonObject
        {
            ["region"] = each.Topic.ZoneName,
            ["kind"] = each.Topic.Kind.Name(),
            ["medianPercent"] = Rounded(each.Median),
            ["ninthDecilePercent"] = Rounded(each.NinthDecile),
            ["shareOnMeasurement"] = Rounded(each.OnRows),
        }),
        ["nextMeasurements"] = List(outlook.Next, next => new JsonObject
        {
            ["kind"] = next.Row.Kind.Name(),
            ["temperature"] = next.Row.Temperature,
            ["pressure"] = next.Row.Pressure,
            ["expectedValue"] = next.Row.Value,
            ["assumedPercent"] = Rounded(next.Percent),
            ["gain"] = Rounded(next.Gain),
            ["gainsMost"] = new JsonObject
            {
                ["region"] = next.Best.ZoneName,
                ["kind"] = next.Best.Kind.Name(),
                ["gain"] = Rounded(next.BestGain),
            },
        }),
        ["saturation"] = List(Survey.OfSaturation, each => Line(each.Kind, outlook.SpotsOf(each.Kind))),
        ["temperatures"] = List(outlook.Temperatures, value => value),
        ["pressures"] = List(outlook.Pressures, value => value),
        ["maps"] = List(Survey.OfOnePhase, each => Map(each.Kind, outlook)),
    };

    private static JsonObject Constant(FitOutlook outlook, Func<CriticalPoint, double> value) => new()
    {
        ["value"] = value(outlook.Critical),
        ["uncertainty"] = Rounded(value(outlook.CriticalUncertainty)),
    };

    private static JsonObject Line(MeasurementKind kind, List<Spot> spots) => new()
    {
        ["kind"] = kind.Name(),
        ["temperatures"] = List(spots, spot => spot.Temperature),
        ["percent"] = List(spots, spot => Rounded(spot.Percent)),
        ["varianceFromRows"] = List(spots, spot => Rounded(spot.Sensitivity?.FromRows)),
    };

    /// <summary>A list for each temperature, with an entry for each pressure.</summary>
    private static JsonObject Map(MeasurementKind kind, FitOutlook outlook)
    {
        var isotherms = outlook.SpotsOf(kind).ToLookup(spot => spot.Temperature);
        JsonArray Grid(Func<Spot, JsonNode?> value) => List(outlook.Temperatures, temperature => List(
            outlook.Pressures,
            pressure => isotherms[temperature].FirstOrDefault(spot => spot.Pressure == pressure) is { } spot
                ? value(spot)
                : null));
        return new()
        {
            ["kind"] = kind.Name(),
            ["percent"] = Grid(spot => spot.PhaseInDoubt ? null : Rounded(spot.Percent)),
            ["varianceFromRows"] = Grid(spot => Rounded(spot.Sensitivity?.FromRows)),
        };
    }

    /// <summary>An uncertainty is not known to more than three digits.</summary>
    private static JsonNode? Rounded(double? value) => value is { } number && double.IsFinite(number)
        ? Digits.Rounded(number, 3) : null;

    private static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);
}
