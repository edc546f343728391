namespace Orthobar.Transport;

/// <summary>
/// Olchowy and Sengers' simplified crossover for the thermal conductivity: λ = ρ cp R₀ kT (Ω − Ω₀) / (6π η ξ), where
/// the correlation length is ξ = ξ₀ (Δχ/Γ)^(ν/γ), and Δχ is the reduced compressibility beyond its background.
/// </summary>
/// <param name="Critical">Reduces the compressibility and the density.</param>
/// <param name="Amplitude">R₀.</param>
/// <param name="Susceptibility">Γ.</param>
/// <param name="Length">ξ₀, in m.</param>
/// <param name="Cutoff">The greatest wavenumber q_D, in 1/m.</param>
internal sealed record CriticalEnhancement(
    CriticalPoint Critical, double Amplitude, double Susceptibility, double Length, double Cutoff)
{
    private const double Nu = 0.63;

    /// <summary>Where the enhancement has died away.</summary>
    public double ReferenceTemperature { get; init; } = 1.5 * Critical.Temperature;

    public double Gamma { get; init; } = 1.239;

    /// <summary>With the universal R₀ times a factor, and the cutoff that corresponding states give.</summary>
    public static CriticalEnhancement Typical(CriticalPoint critical, CriticalAmplitudes amplitudes, double factor) => new(
        critical,
        Amplitude: 1.02 * factor,
        amplitudes.Susceptibility,
        amplitudes.Length,
        Cutoff: 1 / (0.863 * CriticalAmplitudes.Spacing(critical) - 0.024e-9));

    /// <summary>In W/(m K), given the viscosity in Pa s.</summary>
    public double At(in TransportState state, double viscosity)
    {
        double delta = state.Density / Critical.Density;
        double excess = Critical.Pressure / Critical.Density * delta
            * (1 / state.DpDrho - ReferenceTemperature / (state.Temperature * state.ReferenceDpDrho));

        // At a dense liquid's density the hot isotherm may lie beyond all that the equation of state can do.
        if (!(excess > 0 && state.ReferenceDpDrho > 0))
            return 0;

        double length = Length * Math.Pow(excess / Susceptibility, Nu / Gamma), y = Cutoff * length;
        double ratio = state.Cv / state.Cp;
        double crossover = (1 - ratio) * Math.Atan(y) + ratio * y;
        double background = 1 - Math.Exp(-1 / (1 / y + y * y / (3 * delta * delta)));
        return state.Density * state.Cp * Amplitude * Kinetics.Boltzmann * state.Temperature
            * (crossover - background) / (3 * Math.PI * Math.PI * viscosity * length);
    }
}
