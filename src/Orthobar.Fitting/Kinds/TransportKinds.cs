using Orthobar.Data;

namespace Orthobar.Fitting.Kinds;

/// <summary>A measurement of a viscosity or a thermal conductivity, perhaps over a property of its state.</summary>
internal abstract class TransportKind(MeasurementKind measured, TransportProperty property) : Kind(measured)
{
    /// <summary>In Pa: a gas here is dilute, unless its vapor pressure is lower still.</summary>
    private const double ThinGas = 1e-3;

    /// <summary>See <see cref="Kind.Ordinary"/>; the surface tension has the same.</summary>
    public const double OrdinaryWork = 0.02;

    public override double Ordinary => OrdinaryWork;

    public TransportProperty Property => property;

    /// <summary>The equation that a kind of measurement bears on, if any.</summary>
    public static TransportProperty? PropertyOf(MeasurementKind kind) =>
        kind == MeasurementKind.SurfaceTension
            ? TransportProperty.SurfaceTension
            : (Of(kind) as TransportKind)?.Property;

    public static bool HasNoState(Measurement row) => (row.Pressure ?? row.Density) is null && !row.Phase.IsSaturated();

    /// <summary>The property over the measured value.</summary>
    public virtual double Divisor(in State state) => 1;

    public override Answer Predict(ModelStates model, Measurement row) =>
        model.SinglePhase(Placed(model, row), state => ValueAt(model.Fluid, state));

    /// <summary>
    /// A row that gives only its temperature is of the saturated liquid or of the dilute gas: as its phase says, or
    /// else
    /// whichever the model puts nearer to its value. They differ severalfold.
    /// </summary>
    public Measurement Placed(ModelStates model, Measurement row)
    {
        if (!HasNoState(row))
            return row;

        var liquid = row with { Phase = PhaseLabel.SaturatedLiquid };
        var gas = row with { Phase = PhaseLabel.Vapor, Pressure = ThinGas };
        bool hasDiluteLimit = Measured is MeasurementKind.Viscosity or MeasurementKind.ThermalConductivity;
        return row.Phase switch
        {
            PhaseLabel.Liquid => liquid,
            PhaseLabel.Vapor => hasDiluteLimit ? gas : row,
            _ => !hasDiluteLimit || Miss(model, liquid) < Miss(model, gas) ? liquid : gas,
        };
    }

    /// <summary>The size of ln(measured/calculated); infinite where the model has no value.</summary>
    public double Miss(ModelStates model, Measurement row) => Predict(model, row) is { Reason: null } answer
        ? Math.Abs(Math.Log(row.Value / answer.Value))
        : double.PositiveInfinity;

    private double? ValueAt(Fluid fluid, in State state) => fluid.TransportValue(property, state) / Divisor(state);
}

internal sealed class ViscosityKind() : TransportKind(MeasurementKind.Viscosity, TransportProperty.Viscosity);

internal sealed class KinematicViscosityKind()
    : TransportKind(MeasurementKind.KinematicViscosity, TransportProperty.Viscosity)
{
    public override double Divisor(in State state) => state.MassDensity;
}

internal sealed class ThermalConductivityKind()
    : TransportKind(MeasurementKind.ThermalConductivity, TransportProperty.ThermalConductivity);

internal sealed class ThermalDiffusivityKind()
    : TransportKind(MeasurementKind.ThermalDiffusivity, TransportProperty.ThermalConductivity)
{
    public override double Divisor(in State state) => state.Density * state.Cp;
}

internal sealed class SurfaceTensionKind() : Kind(MeasurementKind.SurfaceTension)
{
    public override double Ordinary => TransportKind.OrdinaryWork;

    public override Answer Predict(ModelStates model, Measurement row) => !model.Fluid.Has(TransportProperty.SurfaceTension)
        ? model.NotCovered
        : model.Saturated(
            row, Branch.Liquid, state => model.Unbounded.SurfaceTension(state.Temperature) ?? double.NaN, null);
}
