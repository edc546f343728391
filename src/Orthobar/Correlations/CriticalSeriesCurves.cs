namespace Orthobar.Correlations;

/// <summary>A pressure or density reduced by its critical value yc, as a function of S = Σ n θᵗ, θ = 1 − T/Tc.</summary>
internal abstract class CriticalSeriesCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly PowerSeries series = new(c.Coefficients, c.Exponents);

    protected double Tc { get; } = c.Constants["Tc"];

    protected double Yc { get; } = c.Constants[Forms.CriticalValueName(c.Property)];

    /// <summary>S and dS/dT.</summary>
    protected (double Sum, double Slope) Series(double t)
    {
        if (t > Tc)
            return (0, 0);
        var (sum, slope) = series.At((Tc - t) / Tc);
        return (sum, -slope / Tc);
    }
}

/// <summary>y/yc = 1 + S. Roder and McCarty, eq 5, with n = G/ρc.</summary>
internal sealed class ScalingCurve(Correlation c) : CriticalSeriesCurve(c)
{
    public override (double Value, double Slope) At(double t)
    {
        var (sum, slope) = Series(t);
        return (Yc * (1 + sum), Yc * slope);
    }
}

/// <summary>ln(y/yc) = S.</summary>
internal sealed class LogScalingCurve(Correlation c) : CriticalSeriesCurve(c)
{
    public override (double Value, double Slope) At(double t)
    {
        var (sum, slope) = Series(t);
        double y = Yc * Math.Exp(sum);
        return (y, y * slope);
    }
}

/// <summary>ln(y/yc) = (Tc/T) S.</summary>
internal sealed class WagnerCurve(Correlation c) : CriticalSeriesCurve(c)
{
    public override (double Value, double Slope) At(double t)
    {
        var (sum, slope) = Series(t);
        double y = Yc * Math.Exp(Tc / t * sum);
        return (y, y * Tc / t * (slope - sum / t));
    }
}
