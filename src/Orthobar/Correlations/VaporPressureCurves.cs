namespace Orthobar.Correlations;

/// <summary>ln(p/pt) = B1 x + B2 x² + B3 x³ + B4 x (1 − x)^B5, x = (1 − Tt/T)/(1 − Tt/Tc). Roder and McCarty, eq 6.</summary>
internal sealed class GoodwinCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly double tt = c.Constants["Tt"], tc = c.Constants["Tc"], pt = c.Constants["pt"], b5 = c.Exponents[0];
    private readonly double[] b = [.. c.Coefficients];

    public override (double Value, double Slope) At(double t)
    {
        double x = Math.Min(1, (1 - tt / t) / (1 - tt / tc));
        double p = pt * Math.Exp(x * (b[0] + x * (b[1] + x * b[2]) + b[3] * Math.Pow(1 - x, b5)));
        double dLnPdX = b[0] + x * (2 * b[1] + 3 * x * b[2]) + b[3] * Math.Pow(1 - x, b5 - 1) * (1 - x - b5 * x);
        return (p, t > tc ? 0 : p * dLnPdX * tt / (t * t * (1 - tt / tc)));
    }
}

/// <summary>ln(p/Pa) = A − B/(T + C).</summary>
internal sealed class AntoineCurve(Correlation correlation) : Curve(correlation.Min, correlation.Max)
{
    private readonly double a = correlation.Coefficients[0], b = correlation.Coefficients[1], c = correlation.Coefficients[2];

    public override (double Value, double Slope) At(double t)
    {
        if (t + c <= 0)
            return (0, 0);
        double p = Math.Exp(a - b / (t + c));
        return (p, p * b / ((t + c) * (t + c)));
    }
}

/// <summary>ln(p/Pa) = A + B/T + C ln T + D T. Fink, eq 23.</summary>
internal sealed class FinkCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly double[] n = [.. c.Coefficients];

    public override (double Value, double Slope) At(double t)
    {
        double p = Math.Exp(n[0] + n[1] / t + n[2] * Math.Log(t) + n[3] * t);
        return (p, p * (-n[1] / (t * t) + n[2] / t + n[3]));
    }
}

/// <summary>p/Pa = exp(A + B/(T + C) + D T) + E y³ + F y⁵ + G y⁷, where y = T − T0 above T0 and zero below. Weber, Appendix B.</summary>
internal sealed class WeberCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly double t0 = c.Constants["T0"];
    private readonly double[] n = [.. c.Coefficients];

    public override (double Value, double Slope) At(double t)
    {
        double x = 1 / (t + n[2]), p = Math.Exp(n[0] + n[1] * x + n[3] * t), y = Math.Max(0, t - t0), y2 = y * y;
        return (p + y * y2 * (n[4] + y2 * (n[5] + y2 * n[6])), p * (n[3] - n[1] * x * x) + y2 * (3 * n[4] + y2 * (5 * n[5] + y2 * 7 * n[6])));
    }
}
