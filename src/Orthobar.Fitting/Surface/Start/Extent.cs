using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;

namespace Orthobar.Fitting.Surface.Start;

/// <summary>The states that the rows reach, in molar SI, and the melting line where one is known.</summary>
internal sealed record Extent(double MinTemperature, double MaxTemperature, double MaxPressure, double MaxDensity, Curve? Melting)
{
    /// <summary>The range reaches down to a triple point that lies within this factor of the coldest row.</summary>
    private const double TripleReach = 1.1;

    /// <summary>A lone value beyond all others by this factor, or a pressure by twice as much, is taken for a misprint.</summary>
    private const double Gap = 1.3;

    public static Extent Of(IEnumerable<Measurement> all, SurfaceProblem problem)
    {
        var rows = all.Where(row => row.Kind is not (MeasurementKind.IdealGasCp or MeasurementKind.SecondVirial) && row.Temperature is not null).ToList();
        double coldest = 1 / Largest(rows.Select(row => 1 / row.Temperature), Gap);
        if (TripleTemperature(problem) is { } triple && coldest < TripleReach * triple)
            coldest = Math.Min(coldest, triple);
        return new Extent(
            coldest,
            Largest(rows.Select(row => row.Temperature), Gap),
            Largest(rows.Select(row => row.Pressure), 2 * Gap),
            Largest(rows.Select(row => row.Density), Gap),
            problem.Ancillaries.Compile(CorrelatedProperty.MeltingPressure, problem.Place));
    }

    public static double? TripleTemperature(SurfaceProblem problem) =>
        problem.TriplePoint?.Temperature ?? ColdStart.Consensus(problem.Rows, MeasurementKind.TripleTemperature);

    /// <summary>The highest pressure of the fluid at a temperature.</summary>
    public double PressureLimit(double temperature) =>
        Melting is { } line && temperature <= line.Max ? Math.Min(MaxPressure, line.Value(Math.Max(temperature, line.Min))) : MaxPressure;

    /// <summary>The range, rounded outwards so that the rows on its edge stay inside on any temperature scale.</summary>
    public ValidRange ToRange(double? triple) => new(
        triple == MinTemperature ? MinTemperature : Round(MinTemperature, 4, Math.Floor),
        Round(MaxTemperature, 3, Math.Ceiling),
        Round(MaxPressure, 2, Math.Ceiling));

    private static double Round(double value, int digits, Func<double, double> direction)
    {
        int exponent = (int)Math.Floor(Math.Log10(value)) + 1 - digits;
        double unit = Math.Pow(10, Math.Abs(exponent));
        return exponent < 0 ? direction(value * unit) / unit : direction(value / unit) * unit;
    }

    private static double Largest(IEnumerable<double?> values, double gap)
    {
        double[] sorted = [.. values.OfType<double>()];
        Array.Sort(sorted);
        int last = (int)(0.99 * (sorted.Length - 1));
        while (last + 1 < sorted.Length && !(sorted[last + 1] > gap * sorted[last]))
            last++;
        return sorted[last];
    }
}
