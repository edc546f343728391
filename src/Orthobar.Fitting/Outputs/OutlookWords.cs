using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Surface.Outlook;

namespace Orthobar.Fitting.Outputs;

/// <summary>What the report's verdict and the terminal say of an equation's uncertainty.</summary>
internal static class OutlookWords
{
    /// <summary>A standard uncertainty of this many percent is too large for most designs.</summary>
    private const double Poor = 3;

    private const int Named = 5;

    /// <summary>
    /// No measurement knows a critical constant to this fraction, so less is the rounding of one that is held.
    /// </summary>
    private const double HeldWithin = 1e-6;

    public static string NothingHelps => "No single measurement of ordinary quality would shrink the uncertainty by "
        + $"{Digits.Two(100 * NextMeasurements.LeastGain)} % or more.";

    /// <summary>A sentence for each region but the critical one, and one for the critical point.</summary>
    public static IEnumerable<string> Typical(FitOutlook outlook)
    {
        static string Median(TopicSummary each) => $"{each.Topic.Kind.Entry().Words} {Digits.Two(each.Median)} %";
        var topics = outlook.Topics.Where(each => each.Topic.Zone != Zone.NearCritical);
        foreach (var zone in topics.GroupBy(each => each.Topic.ZoneName))
            yield return $"{zone.Key}: {string.Join(", ", zone.Select(Median))}";

        var (point, doubt) = (outlook.Critical, outlook.CriticalUncertainty);
        yield return $"critical point: temperature {Size(point.Temperature, doubt.Temperature)}, "
            + $"pressure {Size(point.Pressure, doubt.Pressure)}, density {Size(point.Density, doubt.Density)}";
    }

    /// <summary>
    /// Where a tenth of the states or more are too uncertain to design with, the worst first; null if nowhere.
    /// </summary>
    public static string? Poorest(FitOutlook outlook) => PoorTopics(outlook) is [_, ..] poor
        ? "Where it is most uncertain. In a tenth of the states, the standard uncertainty passes these: "
            + $"{Spelling.List(poor, Named)}."
        : null;

    /// <summary>Each such topic, with the standard uncertainty that a tenth of its states pass.</summary>
    public static List<string> PoorTopics(FitOutlook outlook) =>
    [
        .. outlook.Topics.Where(each => each.NinthDecile > Poor).OrderByDescending(each => each.NinthDecile)
            .Select(each => $"{each.Topic.Words} ({Digits.Two(each.NinthDecile)} %)"),
    ];

    /// <summary>Which topics rest on measurement in most of their states.</summary>
    public static string Support(FitOutlook outlook)
    {
        var measured = outlook.Topics.ToLookup(each => each.OnRows >= 0.5, each => each.Topic.Words);
        string Listed(bool onRows) => string.Join(", ", measured[onRows]);
        return (measured[true].Count(), measured[false].Count()) switch
        {
            (0, _) => $"Every property comes from {outlook.Prior}, not from measurement, over most of each region.",
            (_, 0) => "Every property comes from measurement over most of each region.",
            var (on, off) when on <= off =>
                $"These come mostly from measurement: {Listed(true)}. All else comes mostly from {outlook.Prior}.",
            _ => $"These come mostly from {outlook.Prior}: {Listed(false)}. All else comes mostly from measurement.",
        };
    }

    /// <summary>Such as "vapor pressure at 400 K, which would cut the uncertainty by 23 % overall, and…".</summary>
    public static string Describe(NextMeasurement next)
    {
        var entry = next.Row.Kind.Entry();
        string state = entry.Locus == Locus.Constant ? ""
            : next.Row.Pressure is { } pressure ? $" at {next.Row.Temperature} K and {pressure / 1e6} MPa"
            : $" at {next.Row.Temperature} K";
        return $"{entry.Words}{state}, which would cut the uncertainty by {100 * next.Gain:F0} % overall, "
            + $"and by {100 * next.BestGain:F0} % for {next.Best.Words}";
    }

    private static string Size(double value, double uncertainty) =>
        uncertainty < HeldWithin * value ? "held" : $"{Digits.Two(100 * uncertainty / value)} %";
}
