using MathNet.Numerics.Distributions;
using Orthobar.Data;

namespace Orthobar.Fitting.Tests.Correlations;

/// <summary>Rows from a known function, with seeded noise.</summary>
internal static class Synthetic
{
    private static readonly DataSource Source = new("synthetic", "synthetic.csv", null, "");

    public static Measurement Row(MeasurementKind kind, double temperature, double value) =>
        new() { Kind = kind, Temperature = temperature, Value = value, Source = Source, Line = 1 };

    /// <summary>Evenly spaced in temperature, with normal errors of one relative size.</summary>
    public static Measurement[] Rows(MeasurementKind kind, Func<double, double> truth, double from, double to, int count, double noise = 0, int seed = 1)
    {
        var random = new Random(seed);
        return [.. MathNet.Numerics.Generate.LinearSpaced(count, from, to).Select(t => Row(kind, t, truth(t) * (1 + noise * Normal.Sample(random, 0, 1))))];
    }
}
