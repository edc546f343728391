using Orthobar.Data;
using Orthobar.Fitting.Drafts;
using Orthobar.Properties;

namespace Orthobar.Fitting.Kinds;

/// <summary>T ds/dT along the saturation line: of the liquid, unless the row names the vapor.</summary>
internal sealed class SaturationHeatCapacityKind() : FittedKind(MeasurementKind.SaturationHeatCapacity)
{
    public override double Ordinary => 0.005;

    public override Answer Predict(ModelStates model, Measurement row) => model.Coexisting(row, (liquid, vapor) =>
    {
        var own = IsLiquid(row) ? liquid : vapor;
        double slope = State.SaturationSlope(liquid, vapor);
        return Identities.SaturationHeatCapacity(own.Temperature, own.Density, own.Cv, own.DpDT, own.DpDrho, slope);
    });

    /// <summary>The vapor's is negative in most fluids.</summary>
    public override double OrdinaryUncertainty(Measurement row, Scales scales) => Ordinary * Math.Abs(row.Value);

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        double tau = draft.Scales.Tau(row.Temperature!.Value), r = draft.Scales.GasConstant;
        if (draft.Saturated(tau, IsLiquid(row))?.Following() is not { First: var own } phases)
            return Observation.Unsaturated(draft, tau);

        var dpDT = own.Density * own.ThermalPressure;
        var misfit = -row.Value / r + Identities.SaturationHeatCapacity<Dual>(1, own.Density, own.Cv, dpDT, own.Stiffness, phases.Slope);
        return Observed(row, draft, phases.Linearise(misfit), misfit.Value, -1 / r);
    }

    private static bool IsLiquid(Measurement row) => row.Phase is not (PhaseLabel.Vapor or PhaseLabel.SaturatedVapor);
}
