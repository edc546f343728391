namespace Orthobar.Fitting.LeastSquares;

/// <summary>Derivatives by central differences.</summary>
internal static class Differences
{
    /// <summary>The cube root of the machine epsilon, which balances truncation against rounding.</summary>
    public const double RelativeStep = 6e-6;

    public static double[] Central(Func<double, double[]> function, double x) =>
        Partial(at => function(at[0]), [x], 0, double.NegativeInfinity, double.PositiveInfinity);

    /// <summary>Of some values by one of their arguments; one-sided at a bound, and where the function ends.</summary>
    public static double[] Partial(Func<double[], double[]> function, double[] at, int j, double lower, double upper, double? step = null)
    {
        (double At, double[] Values) Side(double sign)
        {
            double[] moved = [.. at];
            moved[j] = Math.Clamp(at[j] + sign * (step ?? RelativeStep * (at[j] == 0 ? 1 : Math.Abs(at[j]))), lower, upper);
            double[] values = function(moved);
            return Array.TrueForAll(values, double.IsFinite) ? (moved[j], values) : (at[j], function(at));
        }

        var (low, high) = (Side(-1), Side(1));
        return [.. low.Values.Zip(high.Values, (below, above) => high.At > low.At ? (above - below) / (high.At - low.At) : 0)];
    }
}
