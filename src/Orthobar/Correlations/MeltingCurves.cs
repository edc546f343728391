namespace Orthobar.Correlations;

/// <summary>p = pt + (T − Tt)(A exp(−α/T) + B T), with α as the one exponent. Weber, Appendix B.</summary>
internal sealed class GoodwinMeltingCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly double tt = c.Constants["Tt"], pt = c.Constants["pt"], a = c.Coefficients[0], b = c.Coefficients[1], alpha = c.Exponents[0];

    public override (double Value, double Slope) At(double t)
    {
        double exponential = a * Math.Exp(-alpha / t);
        return (pt + (t - tt) * (exponential + b * t), exponential + b * t + (t - tt) * (exponential * alpha / (t * t) + b));
    }
}

/// <summary>p = p0 + Σ a ((T/T0)ᶜ − 1). With one term this is Simon and Glatzel's equation.</summary>
internal sealed class SimonCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly double t0 = c.Constants["T0"], p0 = c.Constants["p0"], sumAtT0 = c.Coefficients.Sum();
    private readonly PowerSeries series = new(c.Coefficients, c.Exponents);

    public override (double Value, double Slope) At(double t)
    {
        var (sum, slope) = series.At(t / t0);
        return (p0 + (sum - sumAtT0), slope / t0);
    }
}

/// <summary>p = p0 + Σ a (T/T0 − 1)ᵗ, level below T0.</summary>
internal sealed class MeltingPolynomialCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly double t0 = c.Constants["T0"], p0 = c.Constants["p0"];
    private readonly PowerSeries series = new(c.Coefficients, c.Exponents);

    public override (double Value, double Slope) At(double t)
    {
        if (t < t0)
            return (p0, 0);
        var (sum, slope) = series.At((t - t0) / t0);
        return (p0 + sum, slope / t0);
    }
}
