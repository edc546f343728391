using ScottPlot;
using ScottPlot.TickGenerators;

namespace Orthobar.Reports.Figures;

/// <summary>A mark on an axis. Minor ones have no label.</summary>
internal readonly record struct Tick(double Value, RichText? Label = null);

/// <summary>An axis with its limits settled. ScottPlot has no logarithmic axes, so it is given the logarithms.</summary>
internal sealed record Scale(double Min, double Max, bool Log)
{
    private const double Margin = 0.03, Rounding = 1e-9;

    /// <summary>An axis that spans a smaller factor than this reads better as a linear one.</summary>
    private const double NarrowestLog = 8;

    /// <summary>ScottPlot leaves this factor more room between labels than it is asked for.</summary>
    private const double Slack = 1.2;

    /// <summary>Those of logarithms and of categories. ScottPlot chooses and letters the ticks of other axes.</summary>
    public IReadOnlyList<Tick> Ticks { get; private init; } = [];

    /// <summary>About how many ticks have labels at most.</summary>
    private int Labels { get; init; }

    /// <summary>Fits an axis to some values.</summary>
    public static Scale Of(Axis axis, IEnumerable<double> values, double labels)
    {
        if (axis.Categories is { } names)
            return new(names.Count - 0.4, -0.6, false) { Ticks = [.. names.Select((name, i) => new Tick(i, name))] };
        var (min, max) = Limits(axis, values);
        labels = Math.Max(axis.Labels ?? labels, 3);
        bool log = axis.Log && min > 0 && max / min > NarrowestLog;
        return new(min, max, log) { Ticks = log ? LogTicks(min, max, labels) : [], Labels = (int)Math.Round(labels) };
    }

    /// <summary>The least of 1, 2 or 5 times a power of ten that is not below a positive value.</summary>
    public static double RoundUp(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value))), digits = value / power * (1 - Rounding);
        return power * (digits <= 1 ? 1 : digits <= 2 ? 2 : digits <= 5 ? 5 : 10);
    }

    /// <summary>Where a value lies, from 0 at <see cref="Min"/> to 1 at <see cref="Max"/>.</summary>
    public double Fraction(double value) => (Position(value) - Position(Min)) / (Position(Max) - Position(Min));

    /// <summary>ScottPlot's coordinate at a fraction of the axis.</summary>
    public double PositionAt(double fraction) => double.Lerp(Position(Min), Position(Max), fraction);

    public void Apply(IAxis axis)
    {
        // A tick on a limit must not be lost to rounding.
        (axis.Min, axis.Max) = (PositionAt(-Rounding), PositionAt(1 + Rounding));
        axis.TickLabelStyle.IsVisible = Ticks.Count == 0;
        axis.TickGenerator = Ticks.Count == 0
            ? new NumericAutomatic { TargetTickCount = (int)(Slack * (Labels + 1)), LabelFormatter = Label }
            : new NumericManual([.. Ticks.Select(
                tick => new ScottPlot.Tick(Position(tick.Value), $"{tick.Label}", isMajor: tick.Label is not null))]);
    }

    private double Position(double value) => Log ? Math.Log10(Math.Max(value, 0)) : value;

    /// <summary>All labels of an axis have the decimals of the finest step that it may take.</summary>
    private string Label(double value)
    {
        double step = RoundUp((Max - Min) / (Labels + 2));
        int decimals = -(int)Math.Floor(Math.Log10(step) + Rounding);
        return Math.Abs(value) < step / 2 ? "0"
            : Math.Max(-Min, Max) is > 1e-5 and < 1e7 ? Numbers.Fixed(value, Math.Max(0, decimals))
            : FormattableString.Invariant($"{value:0.###########e0}").Replace('-', '−');
    }

    private static (double Min, double Max) Limits(Axis axis, IEnumerable<double> values)
    {
        bool log = axis is { Log: true, Min: null or > 0 };
        double Forward(double value) => log ? Math.Log10(value) : value;
        double Back(double value) => log ? Math.Pow(10, value) : value;
        double[] finite = [.. values.Select(Forward).Where(double.IsFinite).DefaultIfEmpty(0)];
        double low = axis.Min is { } min ? Forward(min) : finite.Min(), high = axis.Max is { } max ? Forward(max) : finite.Max();
        if (!(high - low > Rounding * Math.Abs(high)))
        {
            double centre = axis.Min is null ? high : low, half = log ? 0.1 : centre == 0 ? 1 : 0.05 * Math.Abs(centre);
            return (Back(centre - half), Back(centre + half));
        }
        double margin = Margin * (high - low);
        return (axis.Min ?? Back(low - margin), axis.Max ?? Back(high + margin));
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
