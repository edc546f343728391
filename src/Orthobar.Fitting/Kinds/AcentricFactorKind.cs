using System.Runtime.CompilerServices;
using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>Pitzer's ω = −1 − lg(p/pc), with p at 0.7 Tc, by the equation's own critical point.</summary>
internal sealed class AcentricFactorKind() : FittedKind(MeasurementKind.AcentricFactor)
{
    /// <summary>Not relative, since ω may be zero. It is what 1 % in the critical pressure makes.</summary>
    public override double Ordinary => 0.004;

    public override double OrdinaryUncertainty(Measurement row, Scales scales) => Ordinary;

    public override Answer Predict(ModelStates model, Measurement row)
    {
        if (model.Fluid.CriticalPoint is not { Temperature: var temperature, Pressure: > 0 and var critical })
            return model.NotCovered;

        var saturated = row with { Temperature = model.KnownTemperature(Standard.AcentricTemperature * temperature).Value };
        var pressure = Of(MeasurementKind.VaporPressure).Predict(model, saturated);
        return pressure.Reason is null ? Omega(pressure.Value / critical) : pressure;
    }

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        var critical = draft.Dome.Critical;
        if (!critical.Found)
            return Observation.NoCriticalPoint;
        if (draft.Saturated(critical.Tau / Standard.AcentricTemperature, liquidFirst: true) is not { Pressure: var vapor } phases)
            return Observation.NoRoot;

        // Reduced pressures are over their own temperatures.
        var point = new LocalState(draft, critical.Tau, critical.Delta);
        double misfit = Omega(Standard.AcentricTemperature * vapor.Value / point.Pressure.Value) - row.Value;

        // Where the critical temperature moves, both pressures slide along the vapor-pressure curve.
        var logTau = CriticalState.Response(draft, point).LogTau;
        var logCritical = (point.Pressure - point.Delta * point.ThermalPressure.Value * logTau) / point.Pressure.Value;
        var byPoint = point.Linearise((logCritical + phases.Slope.Value / vapor.Value * logTau).Change() / Math.Log(10));
        var byPhases = phases.Linearise(misfit + vapor.Change() / (-vapor.Value * Math.Log(10)));
        var form = byPhases with
        {
            Offset = byPhases.Offset + byPoint.Offset,
            Third = new StrongBox<Probe>(byPoint.First),
        };
        return Observed(row, draft, form, misfit, perValue: -1);
    }

    private static double Omega(double reducedPressure) => -1 - Math.Log10(reducedPressure);
}
