using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Diagrams;

/// <summary>The values at which a family of curves is drawn: round in the diagram's unit, but given and returned in SI.</summary>
internal static class Levels
{
    private const double Rounding = 1e-9;

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not below a value.</summary>
    public static double Above(double value, ChartUnit unit) => Scale.RoundUp(unit.Of(value)) * unit.Size;

    /// <summary>The greatest such value that is not above it.</summary>
    public static double Below(double value, ChartUnit unit) => unit.Size / Scale.RoundUp(1 / unit.Of(value));

    /// <summary>1, 2 and 5 in each decade, or more or fewer to suit the number of decades.</summary>
    public static IEnumerable<double> Geometric(double min, double max, ChartUnit unit) => Math.Log10(max / min) switch
    {
        <= 0 => [],
        <= 0.65 => Stepped(min, max, unit, _ => (max - min) / 14),
        <= 1.2 => Decades(min, max, unit, [1, 1.5, 2, 3, 4, 5, 6, 8]),
        <= 4.8 => Decades(min, max, unit, [1, 2, 5]),
        <= 7 => Decades(min, max, unit, [1, 3]),
        var decades => Decades(min, max, unit, [1]).Where((_, i) => i % (int)Math.Ceiling(decades / 16) == 0),
    };

    public static IEnumerable<double> Decades(double min, double max, ChartUnit unit, double[] digits)
    {
        for (double exponent = Math.Floor(Math.Log10(unit.Of(min))); exponent <= Math.Log10(unit.Of(max)) + Rounding; exponent++)
        {
            foreach (double value in digits.Select(digit => digit * Math.Pow(10, exponent) * unit.Size))
            {
                if (value >= min * (1 - Rounding) && value <= max * (1 + Rounding))
                    yield return value;
            }
        }
    }

    /// <summary>Multiples of a round step, no shorter than <paramref name="step"/> is at each value.</summary>
    public static IEnumerable<double> Stepped(double min, double max, ChartUnit unit, Func<double, double> step)
    {
        double Next(double value)
        {
            double round = Above(step(value), unit);
            return (Math.Floor(value / round + Rounding) + 1) * round;
        }

        for (double value = Next(min - Rounding * (max - min) * 10); value <= max + Rounding * (max - min); value = Next(value))
            yield return value;
    }
}
