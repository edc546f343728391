using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>B, which is linear in the coefficients.</summary>
internal sealed class SecondVirialKind() : FittedKind(MeasurementKind.SecondVirial)
{
    public override double Ordinary => 0.01;

    public override Answer Predict(ModelStates model, Measurement row) =>
        model.AtTemperature(row, (fluid, t) => fluid.Virials(t)?.Second);

    /// <summary>B passes through zero, so a part of the critical volume is added.</summary>
    public override double OrdinaryUncertainty(Measurement row, Scales scales) =>
        Ordinary * (Math.Abs(row.Value) + 1 / scales.Density);

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        var state = new LocalState(draft, draft.Scales.Tau(row.Temperature!.Value), LocalState.Dilute);
        var misfit = -row.Value * draft.Scales.Density + state.A01 / LocalState.Dilute;
        return Observed(row, draft, state.Linearise(misfit), misfit.Value, -draft.Scales.Density);
    }
}

/// <summary>C is only compared with: its published values depend on the series that they were fitted in.</summary>
internal sealed class ThirdVirialKind() : Kind(MeasurementKind.ThirdVirial)
{
    public override Answer Predict(ModelStates model, Measurement row) =>
        model.AtTemperature(row, (fluid, t) => fluid.Virials(t)?.Third);
}
