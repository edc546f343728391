namespace Orthobar.Correlations;

/// <summary>A compiled <see cref="Correlation"/>: one quantity as a function of one variable. Immutable; no member allocates.</summary>
internal abstract class Curve(double min, double max)
{
    /// <summary>Enough for bisection alone to exhaust a double.</summary>
    private const int MaxIterations = 100;

    /// <summary>The lowest value of the variable at which the curve holds.</summary>
    public double Min { get; } = min;

    /// <summary>The highest value of the variable at which the curve holds.</summary>
    public double Max { get; } = max;

    public bool Covers(double x) => x >= Min && x <= Max;

    /// <summary>The quantity and its derivative. Outside the range the formula is extrapolated; past a critical point it stays level.</summary>
    public abstract (double Value, double Slope) At(double x);

    public double Value(double x) => At(x).Value;

    public double Slope(double x) => At(x).Slope;

    /// <summary>The variable at which a monotonic curve takes a value; false where that lies outside the range.</summary>
    public bool TryInverse(double value, out double x)
    {
        double atMin = Value(Min), atMax = Value(Max);
        bool inside = value >= Math.Min(atMin, atMax) && value <= Math.Max(atMin, atMax);
        x = inside ? Inverse(value) : double.NaN;
        return inside;
    }

    /// <summary>The variable at which a monotonic curve takes a value, or the end of the range that comes nearest to it.</summary>
    public double Inverse(double value)
    {
        double low = Min, high = Max, atLow = Value(low), atHigh = Value(high);
        double direction = atHigh > atLow ? 1 : -1;
        if (direction * (value - atLow) <= 0)
            return low;
        if (direction * (value - atHigh) >= 0)
            return high;

        // Newton's method on the logarithm, which keeps a vapor pressure that spans ten decades nearly straight.
        double x = 0.5 * (low + high);
        for (int i = 0; i < MaxIterations; i++)
        {
            var (y, slope) = At(x);
            (low, high) = direction * (y - value) > 0 ? (low, x) : (x, high);
            double step = y * Math.Log(value / y) / slope;
            if (Math.Abs(step) <= 1e-14 * x && double.IsFinite(slope))
                return x + step;
            x = x + step > low && x + step < high ? x + step : 0.5 * (low + high);
        }

        return double.IsNaN(value) ? value : x;
    }
}
