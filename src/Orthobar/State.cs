using System.Runtime.CompilerServices;
using Orthobar.Properties;

namespace Orthobar;

/// <summary>
/// The properties of a fluid at one point, in molar SI unless the name says otherwise. A property that does not apply is
/// NaN: the vapor fraction away from saturation, and heat capacities, sound speed and derivatives of a two-phase mixture.
/// Only <see cref="EquilibriumSoundSpeed"/> and the two derivatives of density hold in every phase.
/// </summary>
public readonly record struct State
{
    /// <summary>T in K, on the model's own scale.</summary>
    public double Temperature { get; internal init; }

    /// <summary>p in Pa.</summary>
    public double Pressure { get; internal init; }

    /// <summary>ρ in mol/m³.</summary>
    public double Density { get; internal init; }

    /// <summary>h in J/mol.</summary>
    public double Enthalpy { get; internal init; }

    /// <summary>s in J/(mol K).</summary>
    public double Entropy { get; internal init; }

    /// <summary>The heat capacity at constant volume, in J/(mol K).</summary>
    public double Cv { get; internal init; }

    /// <summary>The heat capacity at constant pressure, in J/(mol K).</summary>
    public double Cp { get; internal init; }

    /// <summary>w in m/s.</summary>
    public double SoundSpeed { get; internal init; }

    /// <summary>(∂p/∂ρ) at constant T, in Pa m³/mol.</summary>
    public double DpDrho { get; internal init; }

    /// <summary>(∂p/∂T) at constant ρ, the thermal pressure coefficient, in Pa/K.</summary>
    public double DpDT { get; internal init; }

    /// <summary>(∂²p/∂ρ²) at constant T, in Pa m⁶/mol². NaN in models that do not define it.</summary>
    public double D2pDrho2 { get; internal init; }

    /// <summary>The vapor fraction q: 0 for saturated liquid, 1 for saturated vapor.</summary>
    public double Quality { get; internal init; }

    /// <summary>In kg/mol.</summary>
    public double MolarMass { get; internal init; }

    /// <summary>Where the state lies in the phase diagram.</summary>
    public Phase Phase { get; internal init; }

    /// <summary>u in J/mol.</summary>
    public double InternalEnergy => Enthalpy - Pressure / Density;

    /// <summary>g in J/mol.</summary>
    public double GibbsEnergy => Enthalpy - Temperature * Entropy;

    /// <summary>a in J/mol.</summary>
    public double HelmholtzEnergy => InternalEnergy - Temperature * Entropy;

    /// <summary>(∂ρ/∂p)/ρ at constant T, in 1/Pa.</summary>
    public double IsothermalCompressibility => 1 / (Density * DpDrho);

    /// <summary>(∂ρ/∂p)/ρ at constant s, in 1/Pa.</summary>
    public double IsentropicCompressibility =>
        double.IsNaN(Cv) ? 1 / (MassDensity * SoundSpeed * SoundSpeed) : IsothermalCompressibility * Cv / Cp;

    /// <summary>−(∂ρ/∂T)/ρ at constant p, in 1/K.</summary>
    public double Expansivity => OwnExpansivity == 0 ? DpDT * IsothermalCompressibility : OwnExpansivity;

    /// <summary>(∂T/∂p) at constant h, in K/Pa.</summary>
    public double JouleThomson => (Temperature * Expansivity - 1) / (Density * Cp);

    /// <summary>θ = v (∂h/∂v) at constant p, in J/mol (Roder and McCarty, Table 11).</summary>
    public double SpecificHeatInput => Cp / Expansivity;

    /// <summary>Φ = v (∂p/∂u) at constant v, the Grüneisen parameter (Roder and McCarty, Table 11).</summary>
    public double EnergyDerivative => DpDT / (Density * Cv);

    /// <summary>(∂ρ/∂p) at constant h, in mol/(m³ Pa). Two phases stay in equilibrium.</summary>
    public double DrhoDpAtEnthalpy => Response.DrhoDpAtEnthalpy;

    /// <summary>(∂ρ/∂h) at constant p, in mol²/(m³ J). Two phases stay in equilibrium.</summary>
    public double DrhoDhAtPressure => Response.DrhoDhAtPressure(Density);

    /// <summary>
    /// The speed in m/s of a wave so slow that two phases stay mixed and in equilibrium. In a single phase, a saturated
    /// one included, it is <see cref="SoundSpeed"/>.
    /// </summary>
    public double EquilibriumSoundSpeed => Response.SoundSpeed(MolarMass);

    /// <summary>ρ in kg/m³.</summary>
    public double MassDensity => Density * MolarMass;

    /// <summary>u in J/kg.</summary>
    public double MassInternalEnergy => InternalEnergy / MolarMass;

    /// <summary>h in J/kg.</summary>
    public double MassEnthalpy => Enthalpy / MolarMass;

    /// <summary>s in J/(kg K).</summary>
    public double MassEntropy => Entropy / MolarMass;

    /// <summary>cv in J/(kg K).</summary>
    public double MassCv => Cv / MolarMass;

    /// <summary>cp in J/(kg K).</summary>
    public double MassCp => Cp / MolarMass;

    /// <summary>Of two phases, dp/dT along the saturation line and du/dT at constant volume; otherwise zero.</summary>
    internal (double Slope, double Cv) Mixture { get; init; }

    /// <summary>Of a liquid whose density is a correlation, which may give this and no compressibility; otherwise zero.</summary>
    internal double OwnExpansivity { get; init; }

    /// <summary>A mixture has the identities of a single phase whose isotherms are level.</summary>
    internal Response Response => Phase == Phase.TwoPhase
        ? Response.Of(Temperature, Density, Mixture.Cv, Mixture.Slope, dpDrho: 0)
        : Response.Of(Temperature, Density, Cv, DpDT, DpDrho);

    /// <summary>What a refusal leaves behind: every number is NaN.</summary>
    internal static State None { get; } = Of(double.NaN, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN, double.NaN);

    /// <summary>A single-phase state, with cp and w from the identities that tie them to the rest.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static State Of(
        double temperature, double density, double pressure, double enthalpy, double entropy, double cv,
        double dpDrho, double dpDT, double molarMass, double d2pDrho2 = double.NaN)
    {
        double thermal = temperature * (dpDT / density) * (dpDT / density);
        return new()
        {
            Temperature = temperature,
            Density = density,
            Pressure = pressure,
            Enthalpy = enthalpy,
            Entropy = entropy,
            Cv = cv,
            Cp = Identities.Cp(cv, thermal, dpDrho),
            SoundSpeed = Math.Sqrt(Identities.IsentropicSlope(cv, thermal, dpDrho) / molarMass),
            DpDrho = dpDrho,
            DpDT = dpDT,
            D2pDrho2 = d2pDrho2,
            Quality = double.NaN,
            MolarMass = molarMass,
        };
    }

    /// <summary>Saturated phases in the given proportion; at 0 or 1, that phase with all its properties.</summary>
    internal static State Mix(in State liquid, in State vapor, double quality) => quality switch
    {
        <= 0 => liquid with { Quality = 0, Phase = Phase.Liquid },
        >= 1 => vapor with { Quality = 1, Phase = Phase.Gas },
        _ => Wet(
            vapor.Temperature,
            vapor.Pressure,
            1 / ((1 - quality) / liquid.Density + quality / vapor.Density),
            liquid.Enthalpy + quality * (vapor.Enthalpy - liquid.Enthalpy),
            liquid.Entropy + quality * (vapor.Entropy - liquid.Entropy),
            quality,
            vapor.MolarMass,
            MixtureOf(liquid, vapor, quality)),
    };

    /// <summary>A two-phase state.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static State Wet(
        double temperature, double pressure, double density, double enthalpy, double entropy, double quality,
        double molarMass, (double Slope, double Cv) mixture) => None with
        {
            Temperature = temperature,
            Pressure = pressure,
            Density = density,
            Enthalpy = enthalpy,
            Entropy = entropy,
            Quality = quality,
            MolarMass = molarMass,
            Phase = Phase.TwoPhase,
            Mixture = mixture,
        };

    /// <summary>What each mole of a saturated phase adds to a mixture's du/dT, given the saturation line's slope.</summary>
    internal static double TwoPhaseCv(in State phase, double slope) =>
        Identities.TwoPhaseCv(phase.Temperature, phase.Cv, (phase.DpDT - slope) / phase.Density, phase.DpDrho);

    /// <summary>dp/dT by Clapeyron's equation, which at the critical point becomes the slope of the isochore.</summary>
    internal static double SaturationSlope(in State liquid, in State vapor)
    {
        // Phases whose volumes differ by a smaller fraction have lost more digits in Δs/Δv than the isochore errs by.
        const double LeastExpansion = 1e-6;
        double expansion = 1 / vapor.Density - 1 / liquid.Density;
        return expansion * vapor.Density > LeastExpansion
            ? Identities.Clapeyron(vapor.Entropy - liquid.Entropy, expansion)
            : vapor.DpDT;
    }

    internal double KinematicViscosity(double viscosity) => viscosity / MassDensity;

    internal double PrandtlNumber(double viscosity, double conductivity) => viscosity * MassCp / conductivity;

    /// <summary>This single-phase state after its ideal-gas h, s and cv have changed by the given amounts.</summary>
    internal State WithIdealGasShift(double enthalpy, double entropy, double cv) =>
        Of(Temperature, Density, Pressure, Enthalpy + enthalpy, Entropy + entropy, Cv + cv, DpDrho, DpDT, MolarMass, D2pDrho2)
            with
        { Quality = Quality, Phase = Phase };

    /// <summary>The phase and the values that fix the state.</summary>
    public override string ToString() => FormattableString.Invariant($"{Phase} at {Temperature:G8} K, {Pressure:G8} Pa, {Density:G8} mol/m3");

    private static (double Slope, double Cv) MixtureOf(in State liquid, in State vapor, double quality)
    {
        double slope = SaturationSlope(liquid, vapor);
        return (slope, (1 - quality) * TwoPhaseCv(liquid, slope) + quality * TwoPhaseCv(vapor, slope));
    }
}
