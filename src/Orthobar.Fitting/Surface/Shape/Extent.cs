using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;

namespace Orthobar.Fitting.Surface.Shape;

/// <summary>The states that an equation must serve, in molar SI, and the melting line where one is known.</summary>
internal sealed record Extent(double MinTemperature, double MaxTemperature, double MaxPressure, double MaxDensity, Curve? Melting)
{
    /// <summary>Whatever the rows, the range reaches this T/Tc and pressure; and without a triple point, down to this T/Tc.</summary>
    public const double LeastWarmest = 1.5, LeastPressure = 30e6, GuessedTriple = 0.4;

    /// <summary>The ρ/ρc of a cold liquid.</summary>
    private const double ColdLiquid = 2.7;

    /// <summary>A lone value beyond all others by this factor, or a pressure by twice as much, is taken for a misprint.</summary>
    private const double Gap = 1.3;

    /// <summary>Only this share of the rows can be such misprints, and only where there are this many rows to compare with.</summary>
    private const double Outermost = 0.01;
    private const int Many = 100;

    /// <summary>The triple point's temperature, where it is known.</summary>
    public double? Triple { get; init; }

    /// <summary>That of some rows alone. Those of the thin gas say nothing of where the fluid has been measured.</summary>
    public static Extent Of(IEnumerable<Measurement> all, double? triple, Curve? melting)
    {
        var rows = all.Where(row => row.Temperature is not null && row.Kind.Entry() is { HasState: true } or { IsSaturated: true }).ToArray();
        double Largest(Func<Measurement, double?> value, double gap) => LargestOf(Array.ConvertAll(rows, row => value(row) ?? 0), gap);
        return new Extent(
            1 / Largest(row => 1 / row.Temperature, Gap),
            Largest(row => row.Temperature, Gap),
            Largest(row => row.Pressure, 2 * Gap),
            Largest(row => row.Density, Gap),
            melting)
        { Triple = triple };
    }

    /// <summary>This extent, widened to the least that a fluid with this critical point is given.</summary>
    public Extent Around(double criticalTemperature, double criticalDensity) => this with
    {
        MinTemperature = Math.Min(MinTemperature, Triple ?? GuessedTriple * criticalTemperature),
        MaxTemperature = Math.Max(MaxTemperature, LeastWarmest * criticalTemperature),
        MaxPressure = Math.Max(MaxPressure, LeastPressure),
        MaxDensity = Math.Max(MaxDensity, ColdLiquid * criticalDensity),
    };

    /// <summary>This extent, raised to those rows that lie beyond it by more than some fraction.</summary>
    public Extent Reaching(IEnumerable<Measurement> rows, double slack)
    {
        var theirs = Of(rows, Triple, Melting);
        return this with
        {
            MaxTemperature = theirs.MaxTemperature > (1 + slack) * MaxTemperature ? Round(theirs.MaxTemperature, digits: 3, Math.Ceiling) : MaxTemperature,
            MaxPressure = theirs.MaxPressure > (1 + slack) * MaxPressure ? Round(theirs.MaxPressure, digits: 2, Math.Ceiling) : MaxPressure,
            MaxDensity = Math.Max(MaxDensity, theirs.MaxDensity),
        };
    }

    /// <summary>The highest pressure of the fluid at a temperature.</summary>
    public double PressureLimit(double temperature) =>
        Melting is { } line && temperature <= line.Max ? Math.Min(MaxPressure, line.Value(Math.Max(temperature, line.Min))) : MaxPressure;

    /// <summary>The range, rounded outwards so that the rows on its edge stay inside on any temperature scale.</summary>
    public ValidRange ToRange() => new(
        Triple == MinTemperature ? MinTemperature : Round(MinTemperature, digits: 4, Math.Floor),
        Round(MaxTemperature, digits: 3, Math.Ceiling),
        Round(MaxPressure, digits: 2, Math.Ceiling));

    private static double Round(double value, int digits, Func<double, double> direction)
    {
        int exponent = (int)Math.Floor(Math.Log10(value)) + 1 - digits;
        double unit = Math.Pow(10, Math.Abs(exponent));
        return exponent < 0 ? direction(value * unit) / unit : direction(value / unit) * unit;
    }

    /// <summary>The largest of some values, in which zero stands for none, that is no misprint.</summary>
    private static double LargestOf(double[] values, double gap)
    {
        int count = values.Length - values.AsSpan().Count(0.0), doubtful = count + 1 < Many ? 0 : count - (int)((1 - Outermost) * count);
        var top = new PriorityQueue<double, double>([(0, 0)]);
        foreach (double value in values)
        {
            if (top.Count <= doubtful)
                top.Enqueue(value, value);
            else
                top.EnqueueDequeue(value, value);
        }

        double largest = top.Dequeue();
        while (top.TryDequeue(out double next, out _) && !(next > gap * largest))
            largest = next;
        return largest;
    }
}
