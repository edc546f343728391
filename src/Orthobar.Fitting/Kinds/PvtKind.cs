using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>A density at a temperature and pressure. Its misfit is the pressure at the measured density, which is linear.</summary>
internal sealed class PvtKind() : FittedKind(MeasurementKind.Pvt)
{
    public override double Ordinary => 0.001;

    /// <summary>The pressure places the row, even where its source calls it saturated.</summary>
    public override Answer Predict(ModelStates model, Measurement row) => model.SinglePhase(
        row.Phase is PhaseLabel.SaturatedLiquid or PhaseLabel.SaturatedVapor ? row with { Phase = PhaseLabel.None } : row,
        state => state.Density);

    /// <summary>u² = u_p² + (∂p/∂ρ u_ρ)² + (∂p/∂T u_T)².</summary>
    protected override Observation Linearise(Measurement row, Draft draft)
    {
        if (row is not { Temperature: { } temperature, Pressure: { } pressure })
            return Observation.NoState;
        double tau = draft.Scales.Tau(temperature), delta = row.Value / draft.Scales.Density;
        if (draft.IsTwoPhase(tau, delta))
            return Observation.TwoPhase;

        var state = new LocalState(draft, tau, delta);
        double measured = draft.Scales.Reduce(pressure, temperature);
        var misfit = -measured + state.Pressure;
        if (state.IsFarFrom(misfit.Value) && draft.DensityAt(tau, measured, liquid: delta > draft.Dome.Critical.Delta) is { } own)
        {
            state = new LocalState(draft, tau, own);
            misfit = -measured + state.PressureAlongTangent(delta);
        }

        double byPressure = measured * StateUncertainty.OfPressure(row);
        double byTemperature = state.ThermalPressure.Value * delta * StateUncertainty.OfTemperature(row);
        double perValue = state.WeightingStiffness / draft.Scales.Density;
        return Observed(row, draft, state.Linearise(misfit), misfit.Value, perValue, double.Hypot(byPressure, byTemperature));
    }
}
