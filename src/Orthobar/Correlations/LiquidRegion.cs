namespace Orthobar.Correlations;

/// <summary>
/// The states that a liquid was measured at, and all between them: a convex polygon in T (K) and p (Pa). A vapor pressure
/// is convex too, so no state in it is a gas, as the corner of a rectangle might be.
/// </summary>
internal sealed class LiquidRegion((double Temperature, double Pressure)[] corners)
{
    public IReadOnlyList<(double Temperature, double Pressure)> Corners => corners;

    public double Coldest { get; } = corners.Min(corner => corner.Temperature);

    public double Hottest { get; } = corners.Max(corner => corner.Temperature);

    public double LowestPressure { get; } = corners.Min(corner => corner.Pressure);

    public double HighestPressure { get; } = corners.Max(corner => corner.Pressure);

    /// <summary>The smallest that holds some states, by Andrew's monotone chain.</summary>
    public static LiquidRegion Around(IEnumerable<(double Temperature, double Pressure)> states)
    {
        var sorted = states.Distinct().Order().ToList();
        return new([.. Chain(sorted).SkipLast(1), .. Chain(Enumerable.Reverse(sorted)).SkipLast(1)]);
    }

    /// <summary>Where an isotherm enters and leaves it; infinities in the wrong order where it does not.</summary>
    public (double Low, double High) PressuresAt(double temperature)
    {
        double low = double.PositiveInfinity, high = double.NegativeInfinity;
        var from = corners[^1];
        foreach (var to in corners)
        {
            if ((temperature - from.Temperature) / (to.Temperature - from.Temperature) is >= 0 and <= 1 and var share)
            {
                double pressure = double.Lerp(from.Pressure, to.Pressure, share);
                (low, high) = (Math.Min(low, pressure), Math.Max(high, pressure));
            }

            from = to;
        }

        return (low, high);
    }

    private static List<(double X, double Y)> Chain(IEnumerable<(double X, double Y)> points)
    {
        List<(double X, double Y)> chain = [];
        foreach (var next in points)
        {
            while (chain is [.., var a, var b] && (b.X - a.X) * (next.Y - a.Y) <= (b.Y - a.Y) * (next.X - a.X))
                chain.RemoveAt(chain.Count - 1);
            chain.Add(next);
        }

        return chain;
    }
}
