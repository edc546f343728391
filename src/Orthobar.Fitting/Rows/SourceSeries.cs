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
            int[] members = [.. group];
            var x = Centred(members.Select(i => rows[i].Temperature), middle => LeastTemperatureSpan * middle);
            var y = Centred(members.Select(i => hasPressure ? rows[i].Pressure : null), _ => LeastPressureSpan);
            long[] cells = Array.ConvertAll(members, i => Cell(rows[i]));
            int[] byCell = [.. members];
            Array.Sort(cells, byCell);
            int states = 0;
            for (int first = 0, replicates; first < cells.Length; first += replicates, states++)
            {
                replicates = cells.AsSpan(first).IndexOfAnyExcept(cells[first]) is > 0 and var length ? length : cells.Length - first;
                foreach (int i in byCell.AsSpan(first, replicates))
                    covariates[i] = new Covariates(x(rows[i].Temperature), y(rows[i].Pressure), replicates);
            }

            double emphasis = Math.Sqrt(sourceWeights?.GetValueOrDefault(source.Name, 1) ?? 1);
            series.Add(new Series((int)kind, members, states, emphasis));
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

    /// <summary>Three steps in one number. None of them reaches 2²⁰.</summary>
    private static long Cell(Measurement row) =>
        ((long)Step(row.Temperature, SameTemperature) << 42) + ((long)Step(row.Pressure, SameOther) << 21) + Step(row.Density, SameOther);

    private static int Step(double? value, double width) => value > 0 ? (int)Math.Floor(Math.Log(value.Value) / width) : 0;
}
