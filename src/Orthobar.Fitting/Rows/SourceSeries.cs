using Orthobar.Data;
using Orthobar.Fitting.Estimation;

namespace Orthobar.Fitting.Rows;

/// <summary>Tells the estimator how measurements belong together: one property of one source is a series.</summary>
internal static class SourceSeries
{
    /// <summary>States closer than these fractions in temperature, and in pressure and density, repeat one another.</summary>
    private const double SameTemperature = 0.002, SameOther = 0.02;

    /// <summary>A series narrower than this fraction of T, or this many Pa, to each side sees only a part of a drift.</summary>
    private const double LeastTemperatureSpan = 0.08, LeastPressureSpan = 2e6;

    /// <summary>The rows of each series, in the order that they come.</summary>
    public static List<List<Measurement>> BySeries(this IEnumerable<Measurement> rows) =>
        [.. rows.GroupBy(row => (row.Source, row.Kind), (_, same) => same.ToList())];

    /// <param name="rows">The measurements.</param>
    /// <param name="sourceWeights">Factors on the squared residuals of whole sources, by name; 1 where absent.</param>
    public static Grouping Of(IReadOnlyList<Measurement> rows, IReadOnlyDictionary<string, double>? sourceWeights = null)
    {
        List<Series> series = [];
        var covariates = new Covariates[rows.Count];
        foreach (var group in Enumerable.Range(0, rows.Count).GroupBy(i => (rows[i].Source, rows[i].Kind)))
        {
            var (source, kind) = group.Key;
            bool hasPressure = kind.Entry() is { NeedsState: true } or { Subject: Subject.Transport };
            var x = Centred(group.Select(i => rows[i].Temperature), middle => LeastTemperatureSpan * middle);
            var y = Centred(group.Select(i => hasPressure ? rows[i].Pressure : null), _ => LeastPressureSpan);
            var replicates = group.CountBy(i => Cell(rows[i])).ToDictionary();
            foreach (int i in group)
                covariates[i] = new Covariates(x(rows[i].Temperature), y(rows[i].Pressure), replicates[Cell(rows[i])]);
            double emphasis = Math.Sqrt(sourceWeights?.GetValueOrDefault(source.Name, 1) ?? 1);
            series.Add(new Series((int)kind, [.. group], replicates.Count, emphasis));
        }

        return new Grouping([.. series], covariates);
    }

    /// <summary>The function that takes the span of some values to −1 and 1, or less far if it is narrow.</summary>
    private static Func<double?, double> Centred(IEnumerable<double?> values, Func<double, double> leastHalf)
    {
        double high = values.Max() ?? 0, middle = 0.5 * (high + (values.Min() ?? 0));
        double half = Math.Max(high - middle, leastHalf(middle));
        return value => middle > 0 ? (value - middle) / half ?? 0 : 0;
    }

    private static (int, int, int) Cell(Measurement row) =>
        (Step(row.Temperature, SameTemperature), Step(row.Pressure, SameOther), Step(row.Density, SameOther));

    private static int Step(double? value, double width) => value > 0 ? (int)Math.Floor(Math.Log(value.Value) / width) : 0;
}
