using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>Fits a melting line. It starts from the triple point or, where none is given, from the lowest temperature of the rows.</summary>
internal static class MeltingFit
{
    private const CorrelatedProperty Property = CorrelatedProperty.MeltingPressure;

    /// <summary>
    /// The line is so steep that a pressure near the triple point is uncertain by far more than a percentage of itself,
    /// so a temperature with no stated uncertainty is given this fraction of its pressure's relative one.
    /// </summary>
    private const double TemperatureShare = 0.01;

    /// <summary>A vapor pressure within this fraction of the triple point's temperature serves as its pressure, on so steep a line.</summary>
    private const double NearTriple = 0.005;

    /// <summary>The default first.</summary>
    public static IReadOnlyList<string> KnownForms { get; } = [Forms.Simon, Forms.GoodwinMelting, Forms.MeltingPolynomial];

    public static Fitted<Correlation> Fit(IEnumerable<Measurement> rows, CurveOptions options)
    {
        if (options.Triple is { Pressure: null } triple)
            options = options with { Triple = triple with { Pressure = VaporPressureAt(triple.Temperature, rows) } };
        string form = options.FormAmong(KnownForms);
        var sample = Sample.AgainstTemperature("melting pressure", rows.Where(row => row.Kind == MeasurementKind.MeltingPressure), options);
        sample = sample with
        {
            Points = Array.ConvertAll(
                sample.Points, at => at.UncertaintyX > 0 ? at : at with { UncertaintyX = TemperatureShare * at.X * at.UncertaintyY / at.Y }),
        };
        double t0 = options.Triple?.Temperature ?? sample.MinX;
        return form switch
        {
            Forms.Simon => Simon(sample, t0),
            Forms.GoodwinMelting => Goodwin(sample, t0),
            _ => Polynomial(sample, t0),
        };
    }

    private static double? VaporPressureAt(double temperature, IEnumerable<Measurement> rows) => rows
        .Where(row => row.Kind == MeasurementKind.VaporPressure && Math.Abs(row.Temperature!.Value / temperature - 1) < NearTriple)
        .MinBy(row => Math.Abs(row.Temperature!.Value - temperature))?.Value;

    private static Fitted<Correlation> Simon(Sample sample, double t0)
    {
        var result = Regress(sample, t0, (1, 1), [new("c", 0.1, 30, 1.5, 1, 2.5, 4, 8)], (at, shape, terms) =>
        {
            (terms[0], terms[1]) = (1, Math.Pow(at.X / t0, shape[0]) - 1);
            return 0;
        });
        Estimate[] coefficients = [result.Coefficients[1].Named("a", "Pa")];
        return new Ancillary(Property, Forms.Simon, "p = p0 + a ((T/T0)^c − 1)", Origin(sample, result, t0, "0"), coefficients, result.Shapes)
            .Build(sample, result);
    }

    /// <summary>Weber, Appendix B.</summary>
    private static Fitted<Correlation> Goodwin(Sample sample, double tt)
    {
        var result = Regress(sample, tt, (2, 2), [new("alpha", -5 * tt, 10 * tt, 0.4 * tt, -tt, 0.1 * tt, 2 * tt, 5 * tt)], (at, shape, terms) =>
        {
            (terms[0], terms[1], terms[2]) = (1, (at.X - tt) * Math.Exp(-shape[0] / at.X), (at.X - tt) * at.X);
            return 0;
        });
        const string Formula = "p = pt + (T − Tt)(A exp(−alpha/T) + B T)";
        Estimate[] coefficients = [result.Coefficients[1].Named("A", "Pa/K"), result.Coefficients[2].Named("B", "Pa/K2")];
        return new Ancillary(
            Property, Forms.GoodwinMelting, Formula, Origin(sample, result, tt, "t"), coefficients, [result.Shapes[0].Named("alpha", "K")])
            .Build(sample, result);
    }

    private static Fitted<Correlation> Polynomial(Sample sample, double t0)
    {
        var (exponents, lengths) = sample.Options.Series([1, 2, 3, 4], min: 1);
        var result = Regress(sample, t0, lengths, [], (at, _, terms) =>
        {
            for (int k = 0; k < terms.Length; k++)
                terms[k] = k == 0 ? 1 : Math.Pow(Math.Max(0, at.X / t0 - 1), exponents[k - 1]);
            return 0;
        });
        var coefficients = Ancillary.Numbered("a", result.Coefficients[1..], "Pa");
        var powers = Ancillary.Numbered("t", exponents[..coefficients.Length].Select(exponent => new Estimate(exponent)));
        return new Ancillary(Property, Forms.MeltingPolynomial, "p = p0 + Σ a (T/T0 − 1)^t", Origin(sample, result, t0, "0"), coefficients, powers)
            .Build(sample, result);
    }

    /// <summary>The first term of every basis is the pressure at the origin, which the lengths do not count.</summary>
    private static RegressionResult Regress(Sample sample, double t0, (int Min, int Max) lengths,
        NonlinearParameter[] shapes, BasisFunction basis) => sample.Regression().Fit(
        (terms, _) => new SeparableModel(1 + terms, shapes, basis) { Anchors = sample.Anchor(t0, sample.Options.Triple?.Pressure) }, lengths);

    private static Estimate[] Origin(Sample sample, RegressionResult result, double t0, string subscript) =>
    [
        new Estimate(t0).Named($"T{subscript}", "K"),
        (sample.Options.Triple?.Pressure is { } known ? new Estimate(known) : result.Coefficients[0]).Named($"p{subscript}", "Pa"),
    ];
}
