using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>Fits a vapor-pressure equation, in the logarithm of the pressure.</summary>
internal static class VaporPressureFit
{
    private const CorrelatedProperty Property = CorrelatedProperty.VaporPressure;

    /// <summary>Wagner's four exponents, then two for data that reach far below the boiling point.</summary>
    private static readonly double[] WagnerExponents = [1, 1.5, 2.5, 5, 3.5, 8];

    /// <summary>The default first.</summary>
    public static IReadOnlyList<string> KnownForms { get; } = [Forms.Wagner, Forms.Goodwin, Forms.Antoine, Forms.Fink];

    public static Fitted<Correlation> Fit(IEnumerable<Measurement> rows, CurveOptions options)
    {
        string form = options.FormAmong(KnownForms);
        var sample = Sample.AgainstTemperature(
            "vapor pressure", rows.Where(row => row.Kind == MeasurementKind.VaporPressure), options, options.Critical?.Temperature);
        return form switch
        {
            Forms.Goodwin => Goodwin(sample.InLogarithms()),
            Forms.Antoine => Antoine(sample.InLogarithms()),
            Forms.Fink => Fink(sample.InLogarithms()),
            _ => Wagner(sample),
        };
    }

    private static Fitted<Correlation> Wagner(Sample sample)
    {
        var (exponents, lengths) = sample.Options.Series(WagnerExponents, min: 2);
        return CriticalSeriesFit.Fit(
            sample, Property, Forms.Wagner, NonlinearParameter.Held("t1", exponents[0]), exponents, lengths);
    }

    /// <summary>Roder and McCarty, eq 6. Without a triple point, the lowest temperature takes its place.</summary>
    private static Fitted<Correlation> Goodwin(Sample sample)
    {
        var (triple, critical) = (sample.Options.Triple, sample.Options.Critical);
        double tt = triple?.Temperature ?? sample.MinX;

        // At B5 = 1 or 2 the last term would be one of the polynomial's.
        NonlinearParameter[] shapes = [Ancillary.CriticalTemperature(sample), new("B5", 1.05, 1.95, 1.5)];
        var model = new SeparableModel(5, shapes, (at, shape, terms) =>
        {
            double x = Math.Min(1, (1 - tt / at.X) / (1 - tt / shape[0]));
            (terms[0], terms[1], terms[2], terms[3], terms[4]) = (1, x, x * x, x * x * x, x * Math.Pow(1 - x, shape[1]));
            return 0;
        })
        { Anchors = [.. sample.Anchor(tt, triple?.Pressure), .. sample.Anchor(critical?.Temperature, critical?.Pressure)] };
        var result = sample.Regression().Fit(model);

        var pt = triple?.Pressure is { } known ? new Estimate(known) : result.Coefficients[0].Exp();
        Estimate[] constants = [new Estimate(tt).Named("Tt", "K"), result.Shapes[0].Named("Tc", "K"), pt.Named("pt", "Pa")];
        const string Formula = "ln(p/pt) = B1 x + B2 x² + B3 x³ + B4 x (1 − x)^B5, x = (1 − Tt/T)/(1 − Tt/Tc)";
        return new Ancillary(Property, Forms.Goodwin, Formula, constants, Ancillary.Numbered("B", result.Coefficients[1..]), [result.Shapes[1]])
            .Build(sample, result, triple is null ? ["No triple point was given, so Tt and pt belong to the lowest temperature of the rows."] : []);
    }

    private static Fitted<Correlation> Antoine(Sample sample)
    {
        var result = sample.Regression().Fit(new SeparableModel(2, [new("C", -0.9 * sample.MinX, sample.MaxX, -0.1 * sample.MinX)], (at, shape, terms) =>
        {
            (terms[0], terms[1]) = (1, -1 / (at.X + shape[0]));
            return 0;
        }));
        Estimate[] coefficients = [result.Coefficients[0].Named("A"), result.Coefficients[1].Named("B", "K"), result.Shapes[0].Named("C", "K")];
        return new Ancillary(Property, Forms.Antoine, "ln(p/Pa) = A − B/(T + C)", [], coefficients, []).Build(sample, result);
    }

    /// <summary>Fink, eq 23.</summary>
    private static Fitted<Correlation> Fink(Sample sample)
    {
        var result = sample.Regression().Fit(new SeparableModel(4, [], (at, _, terms) =>
        {
            (terms[0], terms[1], terms[2], terms[3]) = (1, 1 / at.X, Math.Log(at.X), at.X);
            return 0;
        }));
        var c = result.Coefficients;
        Estimate[] coefficients = [c[0].Named("A"), c[1].Named("B", "K"), c[2].Named("C"), c[3].Named("D", "1/K")];
        return new Ancillary(Property, Forms.Fink, "ln(p/Pa) = A + B/T + C ln(T/K) + D T", [], coefficients, []).Build(sample, result);
    }
}
