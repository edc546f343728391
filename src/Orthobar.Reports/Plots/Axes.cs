using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Axes that show the bulk of some values, so that a wild one does not flatten the rest.</summary>
internal static class Axes
{
    /// <summary>Normal scatter stays within three times its 90th percentile (4.9 standard deviations).</summary>
    private const double Bulk = 0.9, Reach = 3;

    /// <summary>An axis for a single value reaches this fraction of it to each side.</summary>
    private const double AroundOne = 0.05;

    private static readonly double[] RoundSizes = [1, 1.5, 2, 3, 4, 5, 6, 8, 10];

    /// <summary>The size that a part of some finite values stay within; 0 where there are none.</summary>
    public static double Size(IEnumerable<double> values, double part)
    {
        double[] sizes = [.. values.Where(double.IsFinite).Select(Math.Abs).Order()];
        return sizes.Length == 0 ? 0 : sizes[(int)(part * (sizes.Length - 1))];
    }

    /// <summary>The size that a deviation axis needs.</summary>
    public static double Limit(IReadOnlyCollection<double> deviations) => Math.Min(Size(deviations, 1), Reach * Size(deviations, Bulk));

    /// <summary>An axis from minus to plus a round number just above <paramref name="size"/>.</summary>
    public static Axis AboutZero(RichText title, double size)
    {
        size = size > 0 ? 1.05 * size : 1;
        double power = Math.Pow(10, Math.Floor(Math.Log10(size))), limit = power * RoundSizes.FirstOrDefault(round => round * power >= size, 10);
        return new(title, -limit, limit);
    }

    /// <summary>An axis for the values of a variable, as it shows them.</summary>
    public static Axis Around(Variable variable, IEnumerable<double> shown, double logAbove = double.PositiveInfinity) =>
        Around(variable.Title, shown, variable.HasTrueZero ? logAbove : double.PositiveInfinity);

    /// <summary>An axis for a state variable, logarithmic where its values span more than a factor <paramref name="logAbove"/>.</summary>
    public static Axis Around(RichText title, IEnumerable<double> values, double logAbove = double.PositiveInfinity)
    {
        double[] sorted = [.. values.Where(double.IsFinite).Order()];
        if (sorted.Length == 0)
            return new(title);

        bool log = sorted[0] > 0 && sorted[^1] / sorted[0] > logAbove;
        var (min, max) = WithoutStrays(log ? [.. sorted.Select(value => Math.Log(value))] : sorted);
        if (max <= min)
        {
            double only = log ? Math.Exp(min) : min, half = only == 0 ? 1 : AroundOne * Math.Abs(only);
            return new(title, only - half, only + half);
        }
        (min, max) = (min - 0.03 * (max - min), max + 0.03 * (max - min));
        return log ? new(title, Math.Exp(min), Math.Exp(max), Log: true) : new(title, sorted[0] >= 0 ? Math.Max(min, 0) : min, max);
    }

    /// <summary>Evenly spaced places along an axis whose limits are set.</summary>
    public static IEnumerable<double> Along(double min, double max, int count, bool log) =>
        Enumerable.Range(0, count).Select(i => i / (count - 1.0)).Select(part => log ? min * Math.Pow(max / min, part) : min + (max - min) * part)
            .Select(value => Math.Max(min, Math.Min(value, max)));

    /// <summary>Leaves out the very few values that lie further from the rest than twice the rest's whole span.</summary>
    private static (double Min, double Max) WithoutStrays(double[] sorted)
    {
        int few = sorted.Length < 10 ? 0 : 1 + sorted.Length / 500;
        double low = sorted[few], high = sorted[^(few + 1)], reach = high > low ? 2 * (high - low) : double.PositiveInfinity;
        return (sorted.First(value => value >= low - reach), sorted.Last(value => value <= high + reach));
    }
}
