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

    /// <summary>One line over some groups of rows.</summary>
    /// <param name="key">What it is called.</param>
    /// <param name="groups">The rows.</param>
    /// <param name="deviations">Of all rows; NaN for one that has no answer.</param>
    public static Statistics Of(StatisticsGroup key, IEnumerable<RowGroup> groups, double[] deviations)
    {
        var sizes = new double[RowGroup.CountRows(groups)];
        var (count, signed, sum, squares, max) = (0, 0.0, 0.0, 0.0, 0.0);
        foreach (var group in groups)
        {
            foreach (int i in group.Members)
            {
                if (Math.Abs(deviations[i]) is not (>= 0 and var size))
                    continue;
                sizes[count++] = size;
                (signed, sum, squares, max) = (signed + deviations[i], sum + size, squares + size * size, Math.Max(max, size));
            }
        }

        return new Statistics
        {
            Group = key,
            Count = count,
            Unanswered = sizes.Length - count,
            Fitted = RowGroup.CountRows(groups.Where(group => group.Use == RowUse.Fitted)),
            Aad = sum / count,
            Bias = signed / count,
            Rms = Math.Sqrt(squares / count),
            Max = count == 0 ? double.NaN : max,
            Median = count == 0 ? double.NaN : ArrayStatistics.MedianInplace(count == sizes.Length ? sizes : sizes[..count]),
        };
    }
}
