namespace Orthobar.Reports.Figures;

/// <summary>A mark on an axis. Minor ones have no label.</summary>
internal readonly record struct Tick(double Value, RichText? Label = null);

/// <summary>An axis with its limits and ticks settled.</summary>
internal sealed record Scale(double Min, double Max, bool Log, IReadOnlyList<Tick> Ticks)
{
    private const double Margin = 0.03, Rounding = 1e-9;

    /// <summary>Fits an axis to some values, with about <paramref name="labels"/> labels at most.</summary>
    public static Scale Of(Axis axis, IEnumerable<double> values, double labels)
    {
        if (axis.Categories is { } names)
            return new(names.Count - 0.4, -0.6, false, [.. names.Select((name, i) => new Tick(i, name))]);

        var (min, max) = Limits(axis, values);
        labels = Math.Max(axis.Labels ?? labels, 3);
        return new(min, max, axis.Log, axis.Log && max / min > 8 ? LogTicks(min, max, labels) : LinearTicks(min, max, labels));
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not below a positive value.</summary>
    public static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value))), digits = value / power * (1 - Rounding);
        return power * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
    }

    /// <summary>Where a value lies, from 0 at <see cref="Min"/> to 1 at <see cref="Max"/>.</summary>
    public double Fraction(double value) => Log ? Math.Log(Math.Max(value, 0) / Min) / Math.Log(Max / Min) : (value - Min) / (Max - Min);

    private static (double Min, double Max) Limits(Axis axis, IEnumerable<double> values)
    {
        double Forward(double value) => axis.Log ? Math.Log10(value) : value;
        double Back(double value) => axis.Log ? Math.Pow(10, value) : value;

        double[] finite = [.. values.Select(Forward).Where(double.IsFinite).DefaultIfEmpty(0)];
        double low = axis.Min is { } min ? Forward(min) : finite.Min(), high = axis.Max is { } max ? Forward(max) : finite.Max();
        if (!(high - low > Rounding * Math.Abs(high)))
        {
            double centre = axis.Min is null ? high : low, half = axis.Log ? 0.1 : centre == 0 ? 1 : 0.05 * Math.Abs(centre);
            return (Back(centre - half), Back(centre + half));
        }

        double margin = Margin * (high - low);
        return (axis.Min ?? Back(low - margin), axis.Max ?? Back(high + margin));
    }

    private static List<Tick> LinearTicks(double min, double max, double labels)
    {
        double step = RoundUp((max - min) / labels), largest = Math.Max(Math.Abs(min), Math.Abs(max));
        int parts = Math.Abs(Math.Log10(step / 2) - Math.Round(Math.Log10(step / 2))) < Rounding ? 4 : 5;
        int decimals = Math.Max(0, -(int)Math.Floor(Math.Log10(step) + Rounding));
        RichText Label(double value) => largest is >= 1e6 or < 1e-4 ? Numbers.Short(value, digits: 12) : Numbers.Fixed(value, decimals);

        var ticks = new List<Tick>();
        double minor = step / parts;
        for (long i = (long)Math.Ceiling(min / minor - Rounding); i <= max / minor + Rounding; i++)
            ticks.Add(new(i * minor, i % parts != 0 ? null : i == 0 ? "0" : Label(i * minor)));
        return ticks;
    }

    private static List<Tick> LogTicks(double min, double max, double labels)
    {
        double decades = Math.Log10(max / min);
        int stride = (int)Math.Ceiling(decades / labels);
        double[] labelled = 8 * decades <= labels ? [1, 1.5, 2, 3, 4, 5, 6, 8] : 3 * decades <= labels + 1 ? [1, 2, 5] : decades < 2 ? [1, 3] : [1];
        bool asPowers = labelled.Length == 1 && (min <= 1e-4 || max >= 1e5);
        double[] digits = stride == 1 && decades <= 9 ? [.. labelled.Union([2, 3, 4, 5, 6, 7, 8, 9]).Order()] : [1];

        var ticks = new List<Tick>();
        for (int exponent = (int)Math.Floor(Math.Log10(min)); exponent <= Math.Log10(max) + Rounding; exponent++)
        {
            foreach (double digit in digits)
            {
                double value = digit * Math.Pow(10, exponent);
                bool major = labelled.Contains(digit) && exponent % stride == 0;
                if (value >= min * (1 - Rounding) && value <= max * (1 + Rounding))
                    ticks.Add(new(value, !major ? null : asPowers ? Numbers.PowerOfTen(exponent) : Numbers.Short(value)));
            }
        }

        return ticks;
    }
}
