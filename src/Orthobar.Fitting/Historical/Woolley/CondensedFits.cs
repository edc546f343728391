using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Rows;
using Orthobar.Historical.Woolley;
using static System.FormattableString;

namespace Orthobar.Fitting.Historical.Woolley;

/// <summary>Fits the equations of sections VII and VIII. The pressures pass through the recipe's triple point, where it gives one.</summary>
internal static class CondensedFits
{
    private static readonly double Ln10 = Math.Log(10), LnMmHg = Math.Log(ReportUnits.MillimetreOfMercury);

    public static Fitted<ModelFile> VaporPressure(RefittedModel model, IEnumerable<Measurement> rows, CurveOptions options) =>
        Pressure(model, HydrogenProperty.VaporPressure, Of("vapor pressure", MeasurementKind.VaporPressure, rows, options));

    public static Fitted<ModelFile> SublimationPressure(RefittedModel model, IEnumerable<Measurement> rows, CurveOptions options) =>
        Pressure(model, HydrogenProperty.SublimationPressure, Of("sublimation pressure", MeasurementKind.SublimationPressure, rows, options));

    /// <summary>Eq 7.18 is Simon's equation, p = p0 + a ((T/T0)^c − 1), in logarithms.</summary>
    public static Fitted<ModelFile> MeltingPressure(RefittedModel model, IEnumerable<Measurement> rows, CurveOptions options)
    {
        const HydrogenProperty Property = HydrogenProperty.MeltingPressure;
        const double Unit = ReportUnits.KilogramPerSquareCentimetre;
        var (simon, summary) = MeltingFit.Fit(rows, options with { Form = Forms.Simon });
        double a = simon.Coefficients[0] / Unit, c = simon.Exponents[0];
        if (a <= 0)
            throw new FitException($"{options.Place}: the melting pressures fall with temperature, which eq 7.18 cannot follow");

        double[] n = [a - simon.Constants["p0"] / Unit, c, Math.Log10(a) - c * Math.Log10(simon.Constants["T0"])];
        string printed = Invariant($"As eq 7.18: log10({n[0]:G5} + p/(kgf/cm2)) = {n[1]:G6} log10 T + {n[2]:G5}.");
        var file = model.With(Property, CurveForm.Melting, model.Range(Property, simon.Min, simon.Max), n, simon);
        return new(file, summary with { Notes = [printed, .. summary.Notes] });
    }

    /// <summary>Eq 8.1-8.4.</summary>
    public static Fitted<ModelFile> LiquidVolume(RefittedModel model, IEnumerable<Measurement> rows, CurveOptions options)
    {
        const HydrogenProperty Property = HydrogenProperty.LiquidVolume;
        var sample = Of("molar volume", MeasurementKind.LiquidDensity, rows, options);
        sample = sample with { Points = Array.ConvertAll(sample.Points, at => at with { Y = 1 / at.Y, UncertaintyY = at.UncertaintyY / (at.Y * at.Y) }) };
        var result = sample.Regression().Fit(new SeparableModel(3, [], (at, _, terms) =>
        {
            for (int k = 0; k < terms.Length; k++)
                terms[k] = ReportUnits.CubicCentimetre * Math.Pow(at.X, k);
            return 0;
        }));
        var range = model.Range(Property, sample.MinX, sample.MaxX);
        return new(
            model.With(Property, CurveForm.Quadratic, range, result.Trial.Coefficients),
            Summarise(result, sample, "v/(cm3/mol) = A + B T + C T²", range));
    }

    /// <summary>Eq 7.1.</summary>
    private static Fitted<ModelFile> Pressure(RefittedModel model, HydrogenProperty property, Sample pressures)
    {
        var sample = pressures.InLogarithms();
        var equation = new SeparableModel(3, [], (at, _, terms) =>
        {
            (terms[0], terms[1], terms[2]) = (Ln10, Ln10 / at.X, Ln10 * at.X);
            return LnMmHg;
        });
        var triple = sample.Options.Triple;
        var result = sample.Regression().Fit(equation with { Anchors = sample.Anchor(triple?.Temperature, triple?.Pressure) });

        double[] n = result.Trial.Coefficients;
        var range = model.Range(property, sample.MinX, sample.MaxX);
        var ancillary = property != HydrogenProperty.VaporPressure ? null : new Correlation
        {
            Property = CorrelatedProperty.VaporPressure,
            Form = Forms.Fink,
            Min = range.Min,
            Max = range.Max,
            Coefficients = [LnMmHg + Ln10 * n[0], Ln10 * n[1], 0, Ln10 * n[2]],
        };
        return new(model.With(property, CurveForm.LogPressure, range, n, ancillary), Summarise(result, sample, "log10(p/mmHg) = A + B/T + C T", range));
    }

    private static Sample Of(string quantity, MeasurementKind kind, IEnumerable<Measurement> rows, CurveOptions options) =>
        Sample.AgainstTemperature(quantity, rows.Where(row => row.Kind == kind), options);

    private static FitSummary Summarise(RegressionResult result, Sample sample, string formula, (double Min, double Max) range) =>
        result.Summarise(sample, formula, [.. result.Coefficients.Zip("ABC", (estimate, name) => estimate.Named($"{name}"))], sample.Extrapolation(range));
}

/// <summary>Says where a refitted equation is used beyond its rows.</summary>
internal static class RangeNotes
{
    public static string[] Extrapolation(this Sample sample, (double Min, double Max) range) =>
        sample.MinX > 1.01 * range.Min || sample.MaxX < 0.99 * range.Max
            ? [Invariant($"The rows span {sample.MinX:G5} to {sample.MaxX:G5} K; the equation is used from {range.Min:G5} to {range.Max:G5} K.")]
            : [];
}
