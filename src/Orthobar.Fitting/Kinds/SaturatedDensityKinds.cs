using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>
/// The density of a saturated phase. Its misfit is the pressure at the measured density less the vapor pressure, which
/// unlike the density is linear right up to the critical point.
/// </summary>
internal abstract class SaturatedDensityKind(MeasurementKind measured, Branch phase) : FittedKind(measured)
{
    /// <summary>
    /// The dome of an analytic equation ends in a parabola, and a real one's is flatter. They differ by about this fraction
    /// at the top, and by a quarter of it at this fraction of Tc below.
    /// </summary>
    private const double TopMiss = 0.02, TopWidth = 0.001;

    private static readonly Observation OtherSide =
        Observation.Refused("its density lies on the other phase's side of the critical density");

    public override Answer Predict(ModelStates model, Measurement row)
    {
        var curves = model.Fluid.Ancillaries;
        return model.Saturated(row, phase, state => state.Density, phase == Branch.Liquid ? curves.LiquidDensity : curves.VaporDensity);
    }

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        bool liquid = phase == Branch.Liquid;
        double tau = draft.Scales.Tau(row.Temperature!.Value), delta = row.Value / draft.Scales.Density;
        var critical = draft.Dome.Critical;
        if (draft.Saturated(tau, liquid) is not { First: var own } phases)
            return Observation.Unsaturated(draft, tau);
        if (liquid ? delta <= critical.Delta : delta >= critical.Delta)
            return OtherSide;

        var atRow = phases with { First = new LocalState(draft, tau, delta) };
        var misfit = atRow.First.Pressure - atRow.Pressure;
        if (atRow.First.IsFarFrom(misfit.Value))
            (atRow, misfit) = (phases, own.PressureAlongTangent(delta) - phases.Pressure);

        double slope = own.ThermalPressure.Value * own.Delta - phases.Slope.Value;
        double byTemperature = slope * StateUncertainty.OfTemperature(row);
        double byPressure = phases.Pressure.Value * StateUncertainty.OfPressure(row);
        double byForm = own.WeightingStiffness * TopMiss / Math.Pow(1 + (1 - critical.Tau / tau) / TopWidth, 2);
        double further = double.Hypot(double.Hypot(byTemperature, byForm), byPressure);
        return Observed(row, draft, atRow.Linearise(misfit), misfit.Value, own.WeightingStiffness / draft.Scales.Density, further);
    }
}

internal sealed class LiquidDensityKind() : SaturatedDensityKind(MeasurementKind.LiquidDensity, Branch.Liquid)
{
    public override double Ordinary => 0.001;
}

internal sealed class VaporDensityKind() : SaturatedDensityKind(MeasurementKind.VaporDensity, Branch.Vapor)
{
    public override double Ordinary => 0.005;
}
