using Orthobar.Correlations;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>Fits the forms that are a series in θ = 1 − T/Tc about a critical pressure or density.</summary>
internal static class CriticalSeriesFit
{
    /// <summary>Fits a series whose first exponent may be free; the rest are held.</summary>
    public static Fitted<Correlation> Fit(
        Sample values, CorrelatedProperty property, string form, NonlinearParameter first, double[] exponents,
        (int Min, int Max) lengths)
    {
        var sample = form == Forms.Scaling ? values : values.InLogarithms();
        var critical = sample.Options.Critical;
        var (symbol, unit, known) = property == CorrelatedProperty.VaporPressure ? ("p", "Pa", critical?.Pressure) : ("rho", "mol/m3", critical?.Density);
        NonlinearParameter[] shapes = [Ancillary.CriticalTemperature(sample), first];
        var basis = Basis(exponents, overTemperature: form == Forms.Wagner);
        var result = sample.Regression().Fit(
            (terms, _) => new SeparableModel(1 + terms, shapes, basis) { Anchors = sample.Anchor(critical?.Temperature, known) }, lengths);

        var reducing = known is { } value ? new Estimate(value) : sample.Logarithmic ? result.Coefficients[0].Exp() : result.Coefficients[0];
        var coefficients = result.Coefficients[1..].Select(each => sample.Logarithmic ? each : each.Over(reducing));
        Estimate[] powers = [result.Shapes[1], .. exponents[1..(result.Coefficients.Length - 1)].Select(exponent => new Estimate(exponent))];
        string formula = form switch
        {
            Forms.Scaling => $"{symbol}/{symbol}c = 1 + Σ n θ^t",
            Forms.Wagner => $"ln({symbol}/{symbol}c) = (Tc/T) Σ n θ^t",
            _ => $"ln({symbol}/{symbol}c) = Σ n θ^t",
        };
        Estimate[] constants = [result.Shapes[0].Named("Tc", "K"), reducing.Named(Forms.CriticalValueName(property), unit)];
        return new Ancillary(property, form, $"{formula}, θ = 1 − T/Tc", constants, Ancillary.Numbered("n", coefficients), Ancillary.Numbered("t", powers))
            .Build(sample, result);
    }

    private static BasisFunction Basis(double[] exponents, bool overTemperature) => (at, shape, terms) =>
    {
        double tc = shape[0], logTheta = Math.Log(Math.Max(0, 1 - at.X / tc)), factor = overTemperature ? tc / at.X : 1;
        terms[0] = 1;
        for (int k = 1; k < terms.Length; k++)
            terms[k] = factor * Math.Exp(logTheta * (k == 1 ? shape[1] : exponents[k - 1]));
        return 0;
    };
}
