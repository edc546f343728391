using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>h″ − h′, which is T (s″ − s′) since the phases have one Gibbs energy.</summary>
internal sealed class HeatOfVaporizationKind() : FittedKind(MeasurementKind.HeatOfVaporization)
{
    /// <summary>It falls about as (Tc − T) to this power (Watson's rule), which gives the effect of an error in T.</summary>
    private const double WatsonExponent = 0.38;

    public override double Ordinary => 0.005;

    public override Answer Predict(ModelStates model, Measurement row) =>
        model.Coexisting(row, (liquid, vapor) => vapor.Enthalpy - liquid.Enthalpy);

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        double temperature = row.Temperature!.Value, tau = draft.Scales.Tau(temperature);
        if (draft.Saturated(tau, liquidFirst: true)?.Following() is not { } phases)
            return Observation.Unsaturated(draft, tau);

        double perValue = -1 / (draft.Scales.GasConstant * temperature);
        var calculated = phases.Second.Entropy - phases.First.Entropy;
        var misfit = perValue * row.Value + calculated;
        double slope = WatsonExponent * calculated.Value / (tau / draft.Dome.Critical.Tau - 1);
        return Observed(row, draft, phases.Linearise(misfit), misfit.Value, perValue, slope * StateUncertainty.OfTemperature(row));
    }
}
