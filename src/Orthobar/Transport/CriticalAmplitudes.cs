namespace Orthobar.Transport;

/// <summary>How the compressibility and the correlation length diverge at a fluid's critical point.</summary>
/// <param name="Susceptibility">Γ, of the compressibility reduced by pc and ρc.</param>
/// <param name="Length">ξ₀, in m.</param>
internal sealed record CriticalAmplitudes(double Susceptibility, double Length)
{
    /// <summary>The critical exponent of the heat capacity.</summary>
    private const double Alpha = 0.11;

    /// <summary>The universal ratios α A₀ Γ₀ / B₀² and ξ₀ (α A₀ N ρc)^⅓.</summary>
    private const double SusceptibilityRatio = 0.058, LengthRatio = 0.266;

    /// <summary>By corresponding states, after Perkins, Sengers, Abdulagatov and Huber (2013).</summary>
    public static CriticalAmplitudes Typical(CriticalPoint critical, double acentricFactor)
    {
        double zc = critical.Pressure / (critical.Density * Standard.GasConstant * critical.Temperature);
        return Of(critical, acentricFactor, Alpha, zc);
    }

    /// <summary>What a coefficient file means that states none: its coefficients were fitted with 1 for α and for Zc.</summary>
    public static CriticalAmplitudes Unstated(CriticalPoint critical, double acentricFactor) =>
        Of(critical, acentricFactor, alpha: 1, zc: 1);

    /// <summary>The mean distance between molecules at the critical density, in m.</summary>
    public static double Spacing(CriticalPoint critical) => Math.Cbrt(1 / (Kinetics.Avogadro * critical.Density));

    private static CriticalAmplitudes Of(CriticalPoint critical, double acentricFactor, double alpha, double zc)
    {
        // A₀ and B₀, the amplitudes of the heat capacity and of the coexistence curve.
        double a0 = 5.58 + 7.94 * acentricFactor, b0 = 1.45 + 1.21 * acentricFactor;
        return new(
            Susceptibility: zc * SusceptibilityRatio * b0 * b0 / (alpha * a0),
            Length: LengthRatio * Spacing(critical) / Math.Cbrt(alpha * a0));
    }
}
