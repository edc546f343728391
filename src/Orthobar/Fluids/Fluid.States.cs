using System.Runtime.CompilerServices;
using Orthobar.Solvers;
using static System.FormattableString;

namespace Orthobar;

// One state at a time: checks the inputs, converts units and zeros, and leaves the solving to the model.
public abstract partial class Fluid
{
    /// <summary>The state at T (K) and ρ (mol/m³).</summary>
    public State AtTemperatureDensity(double temperature, double density) => At(InputPair.TemperatureDensity, temperature, density);

    /// <summary>The state at p (Pa) and T (K).</summary>
    public State AtPressureTemperature(double pressure, double temperature) => At(InputPair.PressureTemperature, pressure, temperature);

    /// <summary>The state at p (Pa) and ρ (mol/m³).</summary>
    public State AtPressureDensity(double pressure, double density) => At(InputPair.PressureDensity, pressure, density);

    /// <summary>The state at p (Pa) and h (J/mol).</summary>
    public State AtPressureEnthalpy(double pressure, double enthalpy) => At(InputPair.PressureEnthalpy, pressure, enthalpy);

    /// <summary>The state at p (Pa) and s (J/(mol K)).</summary>
    public State AtPressureEntropy(double pressure, double entropy) => At(InputPair.PressureEntropy, pressure, entropy);

    /// <summary>The state at ρ (mol/m³) and u (J/mol).</summary>
    public State AtDensityEnergy(double density, double energy) => At(InputPair.DensityEnergy, density, energy);

    /// <summary>The state at h (J/mol) and s (J/(mol K)).</summary>
    public State AtEnthalpyEntropy(double enthalpy, double entropy) => At(InputPair.EnthalpyEntropy, enthalpy, entropy);

    /// <summary>The state at T (K) and s (J/(mol K)).</summary>
    public State AtTemperatureEntropy(double temperature, double entropy) => At(InputPair.TemperatureEntropy, temperature, entropy);

    /// <summary>The saturated state at T (K) and vapor fraction q.</summary>
    public State AtTemperatureQuality(double temperature, double quality) => At(InputPair.TemperatureQuality, temperature, quality);

    /// <summary>The saturated state at p (Pa) and vapor fraction q.</summary>
    public State AtPressureQuality(double pressure, double quality) => At(InputPair.PressureQuality, pressure, quality);

    /// <summary>The stable state with two given properties, which are per mole or per kilogram as <paramref name="basis"/> says.</summary>
    /// <exception cref="StateException">There is no such state in the model's range.</exception>
    public State At(InputPair pair, double first, double second, Basis basis = Basis.Molar)
    {
        var status = TryAt(pair, first, second, out var state, basis);
        return status == StateStatus.Ok
            ? state
            : throw Refusal(status, Describe(pair, first, second, basis) + LowestPressure(status, pair));
    }

    /// <summary>As <see cref="At(InputPair, double, double, Basis)"/>, but a refusal is returned, with NaN in every property.</summary>
    public StateStatus TryAt(InputPair pair, double first, double second, out State state, Basis basis = Basis.Molar)
    {
        ToModelUnits(pair, ref first, ref second, basis);
        var status = Resolve(pair, first, second, out state);
        if (!HasOwnZeros)
            state = WithChosenZeros(state);
        return status;
    }

    /// <summary>The pressure and densities at which the equation's liquid and vapor have equal Gibbs energy at T (K).</summary>
    /// <exception cref="StateException">The temperature is outside the saturation curve.</exception>
    public Saturation SaturationAt(double temperature)
    {
        var status = TrySaturationAt(temperature, out var saturation);
        return status == StateStatus.Ok ? saturation : throw Refusal(status, Invariant($"T = {temperature} K"));
    }

    /// <summary>As <see cref="SaturationAt"/>, but a refusal is returned, with NaN in every property.</summary>
    public StateStatus TrySaturationAt(double temperature, out Saturation saturation)
    {
        saturation = Saturation.None;
        var status = Validate(InputPair.TemperatureQuality, temperature, 0);
        if (status == StateStatus.Ok)
            status = Dome.Admit(this, extrapolation ?? Domain, ref temperature);
        if (IsBeyondEdge(status))
        {
            temperature = AsBoilingPoint(temperature);
            status = Dome.Admit(this, extrapolation ?? Domain, ref temperature);
        }

        return status == StateStatus.Ok ? Saturate(temperature, out saturation) : status;
    }

    private static StateStatus Validate(InputPair pair, double first, double second)
    {
        if (!double.IsFinite(first) || !double.IsFinite(second))
            return StateStatus.NotFinite;
        if (first <= 0 && pair != InputPair.EnthalpyEntropy)
            return StateStatus.NotPositive;

        return pair switch
        {
            InputPair.TemperatureDensity or InputPair.PressureTemperature or InputPair.PressureDensity when second <= 0 => StateStatus.NotPositive,
            InputPair.TemperatureQuality or InputPair.PressureQuality when second is < 0 or > 1 => StateStatus.QualityOutOfRange,
            _ => StateStatus.Ok,
        };
    }

    private static string Describe(InputPair pair, double first, double second, Basis basis)
    {
        string amount = basis == Basis.Mass ? "kg" : "mol";
        return pair switch
        {
            InputPair.TemperatureDensity => Invariant($"T = {first} K, rho = {second} {amount}/m3"),
            InputPair.PressureTemperature => Invariant($"p = {first} Pa, T = {second} K"),
            InputPair.PressureDensity => Invariant($"p = {first} Pa, rho = {second} {amount}/m3"),
            InputPair.PressureEnthalpy => Invariant($"p = {first} Pa, h = {second} J/{amount}"),
            InputPair.PressureEntropy => Invariant($"p = {first} Pa, s = {second} J/{amount}/K"),
            InputPair.DensityEnergy => Invariant($"rho = {first} {amount}/m3, u = {second} J/{amount}"),
            InputPair.EnthalpyEntropy => Invariant($"h = {first} J/{amount}, s = {second} J/{amount}/K"),
            InputPair.TemperatureEntropy => Invariant($"T = {first} K, s = {second} J/{amount}/K"),
            InputPair.TemperatureQuality => Invariant($"T = {first} K, q = {second}"),
            _ => Invariant($"p = {first} Pa, q = {second}"),
        };
    }

    /// <summary>The state for molar inputs on the file's own zeros. Extrapolation never changes an answer that is in range.</summary>
    private StateStatus Resolve(InputPair pair, double first, double second, out State state)
    {
        Unsafe.SkipInit(out state);
        var status = Validate(pair, first, second);
        if (status == StateStatus.Ok)
        {
            status = Settle(pair, first, second, Domain, out state);
            if (status is not (StateStatus.Ok or StateStatus.OnSaturationLine) && extrapolation is not null)
                status = Settle(pair, first, second, extrapolation, out state);
            if (IsBeyondEdge(status) && TryEdge(pair, first, second, out state))
                status = StateStatus.Ok;
        }

        if (status != StateStatus.Ok)
            state = State.None;
        return status;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private StateStatus Settle(InputPair pair, double first, double second, Domain within, out State state)
    {
        var status = bridgesSteps
            ? Solve(pair, first, second, within, out state)
            : SolveStrictly(pair, first, second, within, out state);
        return NamesPhaseOf(pair) ? InNamedPhase(first, second, status, ref state) : status;
    }

    private bool NamesPhaseOf(InputPair pair) => namedPhase != Phase.None && pair == InputPair.PressureTemperature;

    /// <summary>Replaces the stable state at p and T where that is not the named phase, or where there is none.</summary>
    private StateStatus InNamedPhase(double pressure, double temperature, StateStatus stable, ref State state)
    {
        bool isOtherPhase = stable == StateStatus.Ok && state.Phase != namedPhase && !(temperature >= CriticalPoint?.Temperature);
        if (!isOtherPhase && stable != StateStatus.OnSaturationLine)
            return stable;
        if (!HasDome)
            return StateStatus.NotCovered;

        var branch = namedPhase == Phase.Liquid ? Branch.Liquid : Branch.Vapor;
        var status = OnBranch(pressure, temperature, branch, out state);
        return status == StateStatus.Ok ? Flash.Accept(this, branch, ref state) : status;
    }

    /// <summary>Turns the caller's inputs into molar ones on the coefficient file's own zeros.</summary>
    private void ToModelUnits(InputPair pair, ref double first, ref double second, Basis basis)
    {
        double mass = basis == Basis.Mass ? MolarMass : 1;
        (first, second) = pair switch
        {
            InputPair.TemperatureDensity or InputPair.PressureDensity => (first, basis == Basis.Mass ? second / mass : second),
            InputPair.PressureEnthalpy => (first, second * mass - enthalpyOffset),
            InputPair.PressureEntropy or InputPair.TemperatureEntropy => (first, second * mass - entropyOffset),
            InputPair.DensityEnergy => (first / mass, second * mass - enthalpyOffset),
            InputPair.EnthalpyEntropy => (first * mass - enthalpyOffset, second * mass - entropyOffset),
            InputPair.PressureTemperature or InputPair.TemperatureQuality or InputPair.PressureQuality => (first, second),
            _ => throw new ArgumentOutOfRangeException(nameof(pair)),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal State WithChosenZeros(in State state) => state with { Enthalpy = state.Enthalpy + enthalpyOffset, Entropy = state.Entropy + entropyOffset };
}
