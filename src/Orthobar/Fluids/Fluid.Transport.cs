using System.Runtime.CompilerServices;
using Orthobar.Transport;

namespace Orthobar;

// Viscosity, thermal conductivity and surface tension, from the file's equations and any equation of state.
public abstract partial class Fluid
{
    /// <summary>Those of the file, but for a copy that <see cref="WithTransport"/> has made.</summary>
    internal TransportSet Transport { get; private set; }

    /// <summary>The parts of an imported file that could not be read, with the reason for each.</summary>
    public IReadOnlyList<string> LeftOut => Definition.LeftOut;

    /// <summary>
    /// The viscosity of a state of this fluid in Pa s; null where the model has none, and for two phases.
    /// </summary>
    public virtual double? Viscosity(in State state) =>
        Transport.Viscosity is null || state.Phase == Phase.TwoPhase
            ? null
            : Known(Transport.ViscosityAt(TransportStateAt(state.Temperature, state.Density, reference: null)));

    /// <summary>The thermal conductivity of a state of this fluid in W/(m K); null likewise.</summary>
    public virtual double? ThermalConductivity(in State state)
    {
        if (Transport.Conductivity is not { } equation || state.Phase == Phase.TwoPhase)
            return null;
        var point = TransportStateAt(state.Temperature, state.Density, equation.Enhancement?.ReferenceTemperature);
        return Known(Transport.ConductivityAt(point, Transport.ViscosityAt(point)));
    }

    /// <summary>The viscosity over the mass density, in m²/s; null where there is no viscosity.</summary>
    public virtual double? KinematicViscosity(in State state) => Viscosity(state) is { } eta ? state.KinematicViscosity(eta) : null;

    /// <summary>η cp / λ; null where the viscosity or the conductivity is.</summary>
    public double? PrandtlNumber(in State state) =>
        Viscosity(state) is { } eta && ThermalConductivity(state) is { } lambda ? state.PrandtlNumber(eta, lambda) : null;

    /// <summary>
    /// The surface tension of the saturated liquid at T (K), in N/m; null where the model has none, above the critical
    /// temperature, and outside the valid range.
    /// </summary>
    public virtual double? SurfaceTension(double temperature)
    {
        if (Transport.SurfaceTension is not { } equation
            || !(temperature <= CriticalPoint?.Temperature)
            || AdmitGas(1, temperature) != StateStatus.Ok)
            return null;
        return equation.Background(TensionStateAt(temperature)) is >= 0 and < double.PositiveInfinity and var value
            ? value
            : null;
    }

    /// <summary>
    /// Whether the model's equation for a property is an estimate from other fluids, with no measurement.
    /// </summary>
    public bool IsEstimate(TransportProperty property) => Transport[property]?.IsEstimate == true;

    /// <summary>Whether the model has an equation for a property, in its file or of its own kind.</summary>
    internal virtual bool Has(TransportProperty property) => Transport.HasFlow || Transport.SurfaceTension is not null
        ? Transport[property] is not null
        : HasTransport && property != TransportProperty.SurfaceTension;

    /// <summary>False for a model that has only the other viscosity, and no density to turn it into this one.</summary>
    internal virtual bool HasViscosity(bool kinematic) => Has(TransportProperty.Viscosity);

    /// <summary>One of the three properties; null where the model or the state has none.</summary>
    internal double? TransportValue(TransportProperty property, in State state) => property switch
    {
        TransportProperty.Viscosity => Viscosity(state),
        TransportProperty.ThermalConductivity => ThermalConductivity(state),
        _ => double.IsNaN(state.Quality) ? null : SurfaceTension(state.Temperature),
    };

    /// <summary>
    /// Why a property has no value at a state to which it applies, though the model has an equation for it; otherwise
    /// null. A published series may turn negative near the end of its range.
    /// </summary>
    internal string? WhyMissing(TransportProperty property, in State state)
    {
        bool isTension = property == TransportProperty.SurfaceTension;
        bool applies = isTension ? !double.IsNaN(state.Quality) : state.Phase is not (Phase.None or Phase.TwoPhase);
        if (!applies || Transport[property] is null || TransportValue(property, state) is not null)
            return null;

        string cause = isTension && Transport.SurfaceTension!.Background(TensionStateAt(state.Temperature)) < 0
            ? "the published series is negative"
            : "the equation gives no positive value";
        return $"the {TransportSet.Words(property)} is missing at some states: {cause} there";
    }

    /// <summary>A copy with other transport equations, which shares the tables of this one.</summary>
    internal Fluid WithTransport(TransportSet transport)
    {
        var copy = (Fluid)MemberwiseClone();
        copy.Transport = transport;
        return copy;
    }

    internal TransportState TensionStateAt(double temperature) =>
        new(temperature, double.NaN, MolarMass) { CriticalTemperature = CriticalPoint?.Temperature ?? double.NaN };

    /// <summary>
    /// With the slope of the isotherm at a <paramref name="reference"/> temperature, if one is given.
    /// </summary>
    internal TransportState TransportStateAt(double temperature, double density, double? reference)
    {
        if (SinglePhase(temperature, density, out var real) != StateStatus.Ok)
            real = State.None;
        var ideal = IdealGas(density * GasConstant * temperature, temperature) ?? State.None;
        return new(temperature, density, MolarMass)
        {
            Entropy = (ideal.Entropy - real.Entropy) / GasConstant,
            IdealCv = ideal.Cv / GasConstant,
            Cv = real.Cv,
            Cp = real.Cp,
            DpDrho = real.DpDrho,
            ReferenceDpDrho = reference is { } hot && SinglePhase(hot, density, out var state) == StateStatus.Ok
                ? state.DpDrho
                : double.NaN,
        };
    }

    /// <summary>Fills a block as <see cref="TransportStateAt"/> would.</summary>
    internal virtual void Fill(in TransportBlock states, double? reference)
    {
        for (int i = 0; i < states.Count; i++)
            states.Set(i, TransportStateAt(states.Temperature[i], states.Density[i], reference));
    }

    private static double? Known(double value) => double.IsNaN(value) ? null : value;

    /// <summary>The viscosities of a solved block by the file's equations, and its conductivities unless that span is empty.</summary>
    [SkipLocalsInit]
    private void FlowProperties(in Block block, Span<double> viscosities, Span<double> conductivities)
    {
        // The end of the last lane may hold anything, and a subnormal number there would be slow.
        block.Temperature[block.Count..].Fill(double.NaN);
        block.Density[block.Count..].Fill(double.NaN);
        Span<double> storage = stackalloc double[TransportBlock.Columns * Block.Capacity];
        var states = new TransportBlock(block.Count, block.Temperature, block.Density, MolarMass, storage);
        Fill(states, conductivities.IsEmpty ? null : Transport.Conductivity?.Enhancement?.ReferenceTemperature);
        Transport.At(states, viscosities, conductivities);

        for (int i = 0; i < block.Count; i++)
        {
            if (block.Phase[i] is not (Phase.None or Phase.TwoPhase))
                continue;
            viscosities[i] = double.NaN;
            if (!conductivities.IsEmpty)
                conductivities[i] = double.NaN;
        }
    }
}
