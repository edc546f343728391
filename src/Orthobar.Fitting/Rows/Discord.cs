using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Rows;

/// <summary>Rows that the prior and the other rows contradict. A fit goes on without them, unless they have a <see cref="Rival"/>.</summary>
/// <param name="Rows">One, or a whole series.</param>
/// <param name="Slip">The mistake that would explain them.</param>
/// <param name="Deviations">How many standard deviations they lie off, up to the number at which a loss drops them.</param>
internal sealed record Discord(IReadOnlyList<Measurement> Rows, Slip? Slip, double Deviations)
{
    /// <summary>Rows this many standard deviations off are wrong if a common slip explains them. An unusual fluid's lie as far, but none does.</summary>
    private const double Suspicious = 4.5;

    /// <summary>Against a prior alone, only rows this far off are wrong without a slip: 5 % in the density of a published equation.</summary>
    private const double Hopeless = 50;

    /// <summary>A row of a series is suspicious only in units of this many times the series' own median miss.</summary>
    private const double Outstanding = 2;

    /// <summary>So many rows stand for a long series.</summary>
    public const int Tried = 25;

    /// <summary>The rows that contradict them, where nothing tells which are right.</summary>
    public IReadOnlyList<Measurement> Rival { get; init; } = [];

    /// <summary>Null for rows that can be believed.</summary>
    /// <param name="rows">One, or a series.</param>
    /// <param name="deviations">How many standard deviations a row lies from what is predicted without these.</param>
    /// <param name="gross">How many are too many, where no slip explains them.</param>
    public static Discord? Of(IReadOnlyList<Measurement> rows, Func<Measurement, double> deviations, double gross)
    {
        double size = rows.Select(row => Math.Min(Math.Abs(deviations(row)), double.MaxValue / 2)).Median();
        var slip = size > Suspicious ? Slip.Likeliest(rows, deviations) : null;
        return slip is not null || size > gross ? new(rows, slip, Math.Min(size, Robust.Dropped)) : null;
    }

    /// <summary>The series, and then the single rows, that a prior rules out by itself. Two sources that agree overrule it.</summary>
    public static List<Discord> WithPrior(IReadOnlyList<Measurement> rows, Func<Measurement, double> deviations)
    {
        var known = rows.Distinct<Measurement>(ReferenceEqualityComparer.Instance)
            .ToDictionary(row => row, deviations, (IEqualityComparer<Measurement>)ReferenceEqualityComparer.Instance);
        var all = rows.BySeries()
            .Select(series => (Rows: series, Offset: series.Select(row => known[row]).Where(double.IsFinite).Median())).ToList();
        List<Discord> found = [];
        foreach (var (series, offset) in all)
        {
            bool isConfirmed = all.Count(other => other.Rows[0].Kind == series[0].Kind && other.Offset / offset is > 0.5 and < 2) > 1;
            if (!isConfirmed && Of(RowChoice.Sample(series, Tried), deviations, Hopeless) is { } whole)
            {
                found.Add(whole with { Rows = series });
                continue;
            }

            double usual = series.Select(row => Math.Abs(known[row])).Order().ElementAt((series.Count - 1) / 2);
            var outstanding = series.Where(row => Math.Abs(known[row]) > Suspicious * Math.Max(1, Outstanding * usual));
            found.AddRange(outstanding.Select(row => Of([row], deviations, Hopeless)).OfType<Discord>());
        }

        return found;
    }

    public static List<Measurement> Without(IEnumerable<Measurement> rows, IEnumerable<Discord> discords)
    {
        var wrong = discords.Where(each => each.Rival.Count == 0).SelectMany(each => each.Rows).ToHashSet<Measurement>(ReferenceEqualityComparer.Instance);
        return [.. rows.Where(row => !wrong.Contains(row))];
    }
}
