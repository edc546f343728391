using Orthobar.Correlations;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Exchange;

/// <summary>
/// Makes the ancillary equations that other programs start their solvers from. They are fitted to the equation itself even where the
/// model has some: those were fitted to data, and end at a critical point that may not be quite the equation's.
/// </summary>
internal static class AncillaryMaker
{
    private const int Points = 120;

    /// <summary>A start this far from a saturated density may lie past the spinodal, near the critical point.</summary>
    private const double Miss = 0.02;

    private static readonly double[] PressureExponents = [1, 1.5, 2, 3, 4.5, 7, 11];

    // An analytic equation leaves its critical point as θ^½, and imitates θ^⅓ a little further out.
    private static readonly double[] DensityExponents = [0.35, 0.5, 0.7, 1, 1.5, 2.5, 4, 6.5, 10];

    /// <summary>Added to a series that misses by more than <see cref="Miss"/>, as it does for ethanol.</summary>
    private static readonly double[] SpareExponents = [0.1, 0.17, 0.25, 0.85];

    private static readonly double[] MeltingExponents = [0.5, 1, 1.5, 2, 3];

    /// <summary>The vapor pressure and the vapor's density in Wagner's form, and the liquid's density in the scaling form.</summary>
    public static (Correlation Pressure, Correlation Liquid, Correlation Vapor) Saturation(Exportable model)
    {
        var critical = model.Critical;
        double tc = critical.Temperature, widest = 1 - model.LowestLiquid.Temperature / tc;
        var states = Enumerable.Range(1, Points).Select(i => model.Fluid.SaturationAt(tc * (1 - widest * Math.Pow((double)i / Points, 2)))).ToList();

        Correlation Fit(CorrelatedProperty property, string form, double scale, double[] t, Func<Saturation, double> y)
        {
            var (coefficients, exponents) = Series(model, states.ConvertAll(s => (1 - s.Temperature / tc, y(s))), t);
            return new()
            {
                Property = property,
                Form = form,
                Min = model.LowestLiquid.Temperature,
                Max = tc,
                Constants = new Dictionary<string, double> { ["Tc"] = tc, [Forms.CriticalValueName(property)] = scale },
                Coefficients = coefficients,
                Exponents = exponents,
            };
        }

        double pc = critical.Pressure, rhoc = critical.Density;
        return (
            Fit(CorrelatedProperty.VaporPressure, Forms.Wagner, pc, PressureExponents, s => s.Temperature / tc * Math.Log(s.Pressure / pc)),
            Fit(CorrelatedProperty.LiquidDensity, Forms.Scaling, rhoc, DensityExponents, s => s.LiquidDensity / rhoc - 1),
            Fit(CorrelatedProperty.VaporDensity, Forms.Wagner, rhoc, DensityExponents, s => s.Temperature / tc * Math.Log(s.VaporDensity / rhoc)));
    }

    /// <summary>Pieces of a melting line as one series p0 + Σ a ((T/T0)ᶜ − 1): the piece itself if it is one, and otherwise a fit.</summary>
    public static Correlation SimonSeries(Exportable model, IReadOnlyList<Correlation> pieces)
    {
        if (pieces is [{ Form: Forms.Simon } exact])
            return exact;

        var curve = pieces.Compile(CorrelatedProperty.MeltingPressure, model.Place)!;
        double t0 = curve.Min, p0 = curve.Value(t0);
        var rows = Enumerable.Range(1, Points)
            .Select(i => t0 * Math.Pow(curve.Max / t0, (double)i / Points))
            .Select(t => (Array.ConvertAll(MeltingExponents, c => Math.Pow(t / t0, c) - 1), curve.Value(t) - p0, 1 / (t - t0)));
        return pieces[0] with
        {
            Form = Forms.Simon,
            Max = curve.Max,
            Constants = new Dictionary<string, double> { ["T0"] = t0, ["p0"] = p0 },
            Coefficients = Solve(model, rows),
            Exponents = MeltingExponents,
        };
    }

    /// <summary>y = Σ n θᵗ.</summary>
    private static (double[] N, double[] T) Series(Exportable model, List<(double Theta, double Y)> points, double[] t)
    {
        double[] Row(double theta) => Array.ConvertAll(t, exponent => Math.Pow(theta, exponent));
        double[] Fit() => Solve(model, points.Select(point => (Row(point.Theta), point.Y, 1.0)));

        double[] n = Fit();
        if (points.TrueForAll(point => Math.Abs(Row(point.Theta).Zip(n, (x, a) => a * x).Sum() - point.Y) <= Miss))
            return (n, t);
        t = [.. t.Concat(SpareExponents).Order()];
        return (Fit(), t);
    }

    private static double[] Solve(Exportable model, IEnumerable<(double[] Row, double Target, double Weight)> rows)
    {
        QrAccumulator? accumulator = null;
        foreach (var (row, target, weight) in rows)
            (accumulator ??= new(row.Length)).Add(row, target, weight);
        return new LinearProblem(accumulator!.Factor()).Solve($"{model.Place}, ancillary equations").X;
    }
}
