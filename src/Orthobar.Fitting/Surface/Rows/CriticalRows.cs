using Orthobar.Data;
using Orthobar.Fitting.Surface.Drafts;

namespace Orthobar.Fitting.Surface.Rows;

/// <summary>Measured critical constants, against the draft's own critical point.</summary>
internal static class CriticalRows
{
    /// <summary>
    /// An analytic equation that fits the states around the critical point misses the point itself by about these
    /// fractions, so no measurement of it counts as better.
    /// </summary>
    private const double FormTemperature = 3e-4, FormPressure = 2e-3, FormDensity = 5e-3;

    public static Observation Of(Measurement row, Draft draft)
    {
        var (scales, critical) = (draft.Scales, draft.Dome.Critical);
        if (!critical.Found)
            return Observation.Refused(Refusals.NotYet);

        var state = new LocalState(draft, critical.Tau, critical.Delta);
        var (logTau, logDelta) = CriticalState.Step(draft, state);
        double temperature = scales.Temperature / critical.Tau;
        var (calculated, form) = row.Kind switch
        {
            MeasurementKind.CriticalTemperature => (temperature * (1 - logTau), FormTemperature),
            MeasurementKind.CriticalDensity => (scales.Density * critical.Delta * (1 + logDelta), FormDensity),
            _ => ((state.Pressure - critical.Delta * state.ThermalPressure.Value * logTau) / scales.Reduce(1, temperature), FormPressure),
        };
        var misfit = -1 + calculated / row.Value;
        return Observation.From(row, draft, state.Linearise(misfit), misfit.Value, -1 / row.Value, form);
    }
}
