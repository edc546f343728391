using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Deviations;

/// <summary>The rows that one line of statistics is about. Measured and derived rows never share one.</summary>
/// <param name="Name">A source's name, or the name that the recipe gives to a subset.</param>
/// <param name="Kind">The property.</param>
/// <param name="Derived">Whether the rows were smoothed or calculated by their authors.</param>
internal readonly record struct StatisticsGroup(string Name, MeasurementKind Kind, bool Derived);

/// <summary>The deviations of a group of rows, in <see cref="Unit"/>. The figures are NaN where no row has an answer.</summary>
internal sealed record Statistics
{
    public required StatisticsGroup Group { get; init; }

    /// <summary>The rows that the figures cover.</summary>
    public required int Count { get; init; }

    /// <summary>Further rows, for which the model has no value.</summary>
    public required int Unanswered { get; init; }

    /// <summary>How many of all the group's rows were fitted.</summary>
    public required int Fitted { get; init; }

    /// <summary>The mean absolute deviation.</summary>
    public required double Aad { get; init; }

    /// <summary>The mean deviation.</summary>
    public required double Bias { get; init; }

    public required double Rms { get; init; }

    /// <summary>The largest absolute deviation.</summary>
    public required double Max { get; init; }

    /// <summary>The median absolute deviation.</summary>
    public required double Median { get; init; }

    /// <summary>Whether this is a further line that pools measured and derived rows, as the publication of an equation may have done.</summary>
    public bool Mixed { get; init; }

    public string Unit => Deviation.UnitOf(Group.Kind);

    /// <summary>One line for each name, kind and origin among the rows that are not excluded; names in order of appearance.</summary>
    public static IReadOnlyList<Statistics> By(IEnumerable<Deviation> deviations, Func<Measurement, string> name)
    {
        var tallies = new OrderedDictionary<StatisticsGroup, Tally>();
        foreach (var deviation in deviations.Where(deviation => deviation.Use != RowUse.Excluded))
        {
            var group = new StatisticsGroup(name(deviation.Row), deviation.Row.Kind, deviation.Row.Derived);
            if (!tallies.TryGetValue(group, out var tally))
                tallies.Add(group, tally = new Tally());
            tally.Add(deviation);
        }

        return
        [
            .. tallies.GroupBy(entry => entry.Key.Name)
                .SelectMany(named => named.OrderBy(entry => (entry.Key.Kind, entry.Key.Derived)))
                .Select(entry => entry.Value.Close(entry.Key)),
        ];
    }

    /// <summary>For each kind that has several of the <paramref name="lines"/>, one more over all of their deviations.</summary>
    public static IEnumerable<Statistics> Pool(string name, IEnumerable<Statistics> lines, IEnumerable<Deviation> deviations)
    {
        foreach (var kind in lines.GroupBy(line => line.Group.Kind, line => line.Group.Derived).Where(kind => kind.Count() > 1))
        {
            var tally = new Tally();
            foreach (var deviation in deviations.Where(deviation => deviation.Use != RowUse.Excluded && deviation.Row.Kind == kind.Key))
                tally.Add(deviation);
            var group = new StatisticsGroup(name, kind.Key, kind.Contains(true));
            yield return tally.Close(group) with { Mixed = kind.Distinct().Count() > 1 };
        }
    }

    private sealed class Tally
    {
        private readonly List<double> values = [];
        private int unanswered;
        private int fitted;

        public void Add(Deviation deviation)
        {
            if (deviation.Answered)
                values.Add(deviation.Value);
            else
                unanswered++;
            if (deviation.Use == RowUse.Fitted)
                fitted++;
        }

        public Statistics Close(StatisticsGroup group)
        {
            double[] sizes = [.. values.Select(Math.Abs)];
            return new Statistics
            {
                Group = group,
                Count = sizes.Length,
                Unanswered = unanswered,
                Fitted = fitted,
                Aad = ArrayStatistics.Mean(sizes),
                Bias = values.Mean(),
                Rms = ArrayStatistics.RootMeanSquare(sizes),
                Max = ArrayStatistics.Maximum(sizes),
                Median = sizes.Length == 0 ? double.NaN : ArrayStatistics.MedianInplace(sizes),
            };
        }
    }
}
