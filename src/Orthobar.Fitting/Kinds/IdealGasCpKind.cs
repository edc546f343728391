using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>cp⁰ = cv⁰ + R.</summary>
internal sealed class IdealGasCpKind() : FittedKind(MeasurementKind.IdealGasCp)
{
    public override double Ordinary => 0.001;

    /// <summary>Any pressure gives the same.</summary>
    public override Answer Predict(ModelStates model, Measurement row) =>
        model.AtTemperature(row, (fluid, t) => fluid.IdealGas(pressure: 1, t)?.Cp);

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        var state = new LocalState(draft, draft.Scales.Tau(row.Temperature!.Value), LocalState.Dilute);
        var misfit = 1 - row.Value / draft.Scales.GasConstant + state.IdealCv;
        return Observed(row, draft, state.Linearise(misfit), misfit.Value, -1 / draft.Scales.GasConstant);
    }
}
