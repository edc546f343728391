using Orthobar.Correlations;
using Orthobar.Files;
using Orthobar.Fluids;
using Orthobar.Solvers;

using static System.FormattableString;

namespace Orthobar;

/// <summary>
/// A file that holds correlations and no equation of state. It answers on the saturation curve and in the measured liquid,
/// with NaN for what it lacks.
/// </summary>
internal sealed class CorrelatedFluid(ModelFile file) : Fluid(file)
{
    private readonly Liquid liquid = new(file);
    private readonly Curve? virial = file.Ancillaries.Compile(CorrelatedProperty.SecondVirial);

    /// <summary>Whether it answers from p and T anywhere.</summary>
    public bool HasLiquid => liquid.Regions.Length > 0;

    internal override bool HasDome =>
        liquid.HasSaturation || (Ancillaries.VaporPressure ?? Ancillaries.LiquidDensity ?? Ancillaries.VaporDensity) is not null;

    internal override bool HasTransport => Has(TransportProperty.Viscosity) || Has(TransportProperty.ThermalConductivity);

    public override double? Viscosity(in State state) =>
        Find(CorrelatedProperty.Viscosity, state) ?? Known(Find(CorrelatedProperty.KinematicViscosity, state) * state.MassDensity);

    public override double? KinematicViscosity(in State state) =>
        Find(CorrelatedProperty.KinematicViscosity, state) ?? Known(Viscosity(state) / state.MassDensity);

    public override double? ThermalConductivity(in State state) => Find(CorrelatedProperty.ThermalConductivity, state);

    public override double? SurfaceTension(double temperature) =>
        Known(liquid.Find(CorrelatedProperty.SurfaceTension, double.NaN, temperature, Extrapolates).Value);

    internal override bool Has(TransportProperty property) => property switch
    {
        TransportProperty.Viscosity => liquid.Has(CorrelatedProperty.Viscosity) || liquid.Has(CorrelatedProperty.KinematicViscosity),
        TransportProperty.ThermalConductivity => liquid.Has(CorrelatedProperty.ThermalConductivity),
        _ => liquid.Has(CorrelatedProperty.SurfaceTension),
    };

    internal override bool HasViscosity(bool kinematic) =>
        liquid.Has(kinematic ? CorrelatedProperty.KinematicViscosity : CorrelatedProperty.Viscosity)
        || (Has(TransportProperty.Viscosity) && (liquid.Has(CorrelatedProperty.Density) || Ancillaries.LiquidDensity is not null));

    internal override (double Second, double Third)? Virials(double temperature) =>
        virial?.Covers(temperature) == true ? (virial.Value(temperature), double.NaN) : null;

    internal override string? Limit(StateStatus status) => (HasLiquid, status) switch
    {
        (true, StateStatus.TemperatureTooLow or StateStatus.TemperatureTooHigh) =>
            Invariant(
                $"out of range: the liquid was measured from {liquid.Regions.Min(each => each.Coldest):G7} to {liquid.Regions.Max(each => each.Hottest):G7} K"),
        (true, StateStatus.PressureTooHigh) =>
            Invariant($"out of range: above the pressures that the liquid was measured at, which reach {MaxPressure / 1e6:G4} MPa at most"),
        (true, StateStatus.NotCovered) =>
            "out of range: the model knows only the liquid, where it was measured, "
            + Invariant($"at {liquid.Regions.Min(each => each.LowestPressure) / 1e6:G4} MPa or more; give p and T, or T and q = 0"),
        _ => null,
    };

    internal override StateStatus SinglePhase(double temperature, double density, out State state) =>
        liquid.AtDensity(temperature, density, Extrapolates, out state);

    internal override StateStatus OnBranch(double pressure, double temperature, Branch branch, out State state)
    {
        state = State.None;
        return branch == Branch.Liquid ? liquid.At(pressure, temperature, Extrapolates, out state) : StateStatus.NotCovered;
    }

    internal override StateStatus Coexistence(double temperature, out State liquid, out State vapor)
    {
        double pressure = ValueOf(Ancillaries.VaporPressure);
        liquid = this.liquid.StateAt(double.NaN, temperature, Extrapolates) with { Pressure = pressure };
        liquid = ValueOf(Ancillaries.LiquidDensity) is > 0 and var density ? liquid with { Density = density } : liquid;
        vapor = State.None with { Temperature = temperature, Pressure = pressure, Density = ValueOf(Ancillaries.VaporDensity), MolarMass = MolarMass };
        return IsKnown(liquid with { Quality = 0 }) || IsKnown(vapor) ? StateStatus.Ok : StateStatus.NotCovered;

        // With extrapolation, a temperature outside the file's range is outside the correlations' too.
        double ValueOf(AncillaryEquation? equation) =>
            equation is { Curve: var curve } && (curve.Covers(temperature) || temperature < MinTemperature || temperature > MaxTemperature)
                ? curve.Value(temperature)
                : double.NaN;
    }

    internal override StateStatus Solve(InputPair pair, double first, double second, Domain domain, out State state)
    {
        state = State.None;
        return pair switch
        {
            InputPair.PressureTemperature when HasLiquid => liquid.At(first, second, Extrapolates, out state) is var status && status == StateStatus.Ok
                ? domain.Check(second)
                : status,
            InputPair.TemperatureDensity => SinglePhase(first, second, out state),
            InputPair.TemperatureQuality => AtTemperature(first, second, domain, out state),
            InputPair.PressureQuality => AtPressure(first, second, domain, out state),
            _ => StateStatus.NotCovered,
        };
    }

    private static double? Known(double? value) => value > 0 ? value : null;

    private double? Find(CorrelatedProperty property, in State state) => state.Phase != Phase.Liquid
        ? null
        : Known(liquid.Find(property, state.Quality == 0 ? double.NaN : state.Pressure, state.Temperature, Extrapolates).Value);

    private bool IsKnown(in State state) => state.Pressure > 0 || state.Density > 0 || state.SoundSpeed > 0 || state.Cp > 0
        || (state.Quality == 0 && (KinematicViscosity(state) ?? Viscosity(state) ?? ThermalConductivity(state) ?? SurfaceTension(state.Temperature)) > 0);

    private StateStatus AtTemperature(double temperature, double quality, Domain domain, out State state)
    {
        state = State.None;
        var status = HasDome ? Dome.Admit(this, domain, ref temperature) : HasLiquid ? domain.Check(temperature) : StateStatus.NotCovered;
        if (status != StateStatus.Ok)
            return status;
        Coexistence(temperature, out var liquid, out var vapor);
        state = State.Mix(liquid, vapor, quality);
        return IsKnown(state) ? StateStatus.Ok : StateStatus.NotCovered;
    }

    private StateStatus AtPressure(double pressure, double quality, Domain domain, out State state)
    {
        state = State.None;
        if (Ancillaries.VaporPressure is not { } curve)
            return StateStatus.NotCovered;
        if (curve.TryInverse(pressure, out double temperature))
            return AtTemperature(temperature, quality, domain, out state);
        if (pressure < curve.Value(curve.Min))
            return StateStatus.TemperatureTooLow;
        return curve.Max >= CriticalPoint?.Temperature ? StateStatus.AboveCriticalPoint : StateStatus.TemperatureTooHigh;
    }
}
