using Orthobar.Files;
using Orthobar.Solvers;
using static System.FormattableString;

namespace Orthobar;

/// <summary>An equation of state, ready to evaluate. Immutable, and safe to share between threads. Units are molar SI.</summary>
public abstract partial class Fluid
{
    private readonly Lazy<Ancillaries> ancillaries;
    private readonly Lazy<Domain> domain;

    // Set only on a fresh copy, before anyone else can see it.
    private double enthalpyOffset, entropyOffset;
    private Domain? extrapolation;
    private bool bridgesSteps;
    private Phase namedPhase;

    private protected Fluid(ModelFile definition)
    {
        Definition = definition;
        Transport = definition.Transport;
        MolarMass = definition.MolarMass ?? double.NaN;
        GasConstant = definition.GasConstant;
        if (definition.CriticalPoint is { Pressure: { } pressure } stated)
            StatedCriticalPoint = new(stated.Temperature, pressure, stated.Density ?? double.NaN);
        ancillaries = new(() => new(definition.Ancillaries));
        domain = new(() => new(this));
    }

    /// <summary>The name of the substance.</summary>
    public string Name => Definition.Substance.Name;

    /// <summary>In kg/mol; NaN in a file of correlations that does not state it.</summary>
    public double MolarMass { get; }

    /// <summary>The value that the equation was made with, in J/(mol K).</summary>
    public double GasConstant { get; }

    /// <summary>The scale of every temperature that goes in or comes out.</summary>
    public TemperatureScale TemperatureScale => Definition.TemperatureScale;

    /// <summary>The lowest temperature of the valid range, in K.</summary>
    public double MinTemperature => Definition.Range.MinTemperature;

    /// <summary>The highest temperature of the valid range, in K.</summary>
    public double MaxTemperature => Definition.Range.MaxTemperature;

    /// <summary>The highest pressure of the valid range, in Pa.</summary>
    public double MaxPressure => Definition.Range.MaxPressure;

    /// <summary>Where the model is not to be trusted, and why. <see cref="Doubt.Covers(in State)"/> tells which apply to a state.</summary>
    public IReadOnlyList<Doubt> Doubts => Definition.Doubts;

    /// <summary>The critical point, or null if there is none. A Helmholtz equation gives its own, not the one its file states.</summary>
    public virtual CriticalPoint? CriticalPoint => StatedCriticalPoint;

    /// <summary>The file's equations for melting, vapor pressure, saturated densities and the dielectric constant.</summary>
    public Ancillaries Ancillaries => ancillaries.Value;

    /// <summary>The coefficient file that this fluid was made from.</summary>
    internal ModelFile Definition { get; }

    /// <summary>The states that are answered without extrapolation.</summary>
    internal Domain Domain => domain.Value;

    /// <summary>Whether this is a copy that <see cref="WithExtrapolation"/> made.</summary>
    private protected bool Extrapolates => extrapolation is not null;

    /// <summary>False for a copy whose h and s have other zeros than the file's.</summary>
    internal bool HasOwnZeros => enthalpyOffset == 0 && entropyOffset == 0;

    private CriticalPoint? StatedCriticalPoint { get; }

    /// <summary>A copy that also answers outside the valid range and beyond the melting line, wherever the equation is still stable.</summary>
    public Fluid WithExtrapolation()
    {
        var copy = (Fluid)MemberwiseClone();
        copy.extrapolation = Domain.Beyond(Definition.Range);
        return copy;
    }

    /// <summary>
    /// A copy that answers (p, T) below the critical temperature with one phase: on the saturation line, and beyond it as
    /// far as that phase is metastable. Other pairs still give the stable state.
    /// </summary>
    /// <param name="phase"><see cref="Phase.Liquid"/> or <see cref="Phase.Gas"/>; or <see cref="Phase.None"/> for the stable one.</param>
    public Fluid WithPhase(Phase phase)
    {
        var copy = (Fluid)MemberwiseClone();
        copy.namedPhase = phase is Phase.None or Phase.Liquid or Phase.Gas
            ? phase
            : throw new ArgumentOutOfRangeException(nameof(phase), "Only the liquid or the gas can be named.");
        return copy;
    }

    /// <summary>A copy whose enthalpy and entropy follow a convention.</summary>
    /// <exception cref="StateException">The fluid has no saturated liquid where the convention needs one.</exception>
    public Fluid WithReferenceState(ReferenceState reference) => reference switch
    {
        ReferenceState.Model => WithOffsets(0, 0),
        ReferenceState.NormalBoilingPoint => WithReferenceState(AtPressureQuality(Standard.Atmosphere, 0), 0, 0),
        ReferenceState.Iir => WithReferenceState(AtTemperatureQuality(273.15, 0), 200e3 * MolarMass, 1e3 * MolarMass),
        ReferenceState.Ashrae => WithReferenceState(AtTemperatureQuality(233.15, 0), 0, 0),
        _ => throw new ArgumentOutOfRangeException(nameof(reference)),
    };

    /// <summary>A copy in which <paramref name="anchor"/>, a state of this fluid, has the given enthalpy (J/mol) and entropy (J/(mol K)).</summary>
    public Fluid WithReferenceState(in State anchor, double enthalpy, double entropy) =>
        double.IsFinite(enthalpy - anchor.Enthalpy) && double.IsFinite(entropy - anchor.Entropy)
            ? WithOffsets(enthalpyOffset + enthalpy - anchor.Enthalpy, entropyOffset + entropy - anchor.Entropy)
            : throw Refusal(StateStatus.NotFinite, "the reference state");

    /// <summary>The cause of a refusal in words, with this fluid's limits.</summary>
    public string Explain(StateStatus status) => Limit(status) ?? status switch
    {
        StateStatus.Ok => "ok",
        StateStatus.NotFinite => "an input is not a finite number",
        StateStatus.NotPositive => "temperature, pressure and density must be positive",
        StateStatus.QualityOutOfRange => "the vapor fraction must be between 0 and 1",
        StateStatus.TemperatureTooLow => Invariant($"out of range: colder than the model's lowest temperature of {MinTemperature:G7} K"),
        StateStatus.TemperatureTooHigh => Invariant($"out of range: hotter than the model's highest temperature of {MaxTemperature:G7} K"),
        StateStatus.PressureTooHigh => Invariant($"out of range: above the model's highest pressure of {MaxPressure / 1e6:G7} MPa"),
        StateStatus.Solid => "solid: beyond the melting line",
        StateStatus.AboveCriticalPoint => CriticalPoint is { } critical
            ? Invariant($"no saturation above the critical point at {critical.Temperature:G9} K and {critical.Pressure / 1e6:G9} MPa")
            : "no saturation above the critical point",
        StateStatus.Unstable when namedPhase != Phase.None =>
            $"the {(namedPhase == Phase.Liquid ? "liquid" : "gas")} is not even metastable here: its isotherm has turned over or its heat capacity is negative",
        StateStatus.Unstable => "the equation is unstable here: its isotherm has turned over or its heat capacity is negative",
        StateStatus.NotCovered => "the model has no equation for this region or property",
        StateStatus.NoSolution => "no state of the model has these values",
        StateStatus.OnSaturationLine => "on the saturation line p and T fix no state: name the phase, or give the vapor fraction",
        _ => throw new ArgumentOutOfRangeException(nameof(status)),
    };

    /// <summary>Builds the evaluator of a coefficient file. Tables are built later, when a call first needs them.</summary>
    internal static Fluid From(ModelFile file) =>
        ((FluidEquation?)file.Equation)?.Compile(file) ?? new CorrelatedFluid(file);

    /// <summary>A copy for integrating along a path: inputs that fall in a step give the state at the join, not a refusal.</summary>
    internal Fluid BridgingSteps()
    {
        var copy = (Fluid)MemberwiseClone();
        copy.bridgesSteps = true;
        return copy;
    }

    private Fluid WithOffsets(double enthalpy, double entropy)
    {
        var copy = (Fluid)MemberwiseClone();
        (copy.enthalpyOffset, copy.entropyOffset) = (enthalpy, entropy);
        return copy;
    }

    private StateException Refusal(StateStatus status, string inputs) => new(status, $"{Name} at {inputs}: {Explain(status)}");
}
