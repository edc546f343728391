using Orthobar.Data;
using Orthobar.Fitting.Surface.Drafts;

namespace Orthobar.Fitting.Surface.Rows;

/// <summary>PVT points and virial coefficients, which are linear in the coefficients.</summary>
internal static class VolumeRows
{
    /// <summary>A δ at which A01/δ and A02/δ² are the virial coefficients to six digits, and rounding has not yet set in.</summary>
    public const double Dilute = 1e-6;

    /// <summary>The misfit in pressure at the measured density, with u² = u_p² + (∂p/∂ρ u_ρ)² + (∂p/∂T u_T)².</summary>
    public static Observation Pvt(Measurement row, Draft draft)
    {
        if (row is not { Temperature: { } temperature, Pressure: { } pressure })
            return Observation.Refused(Refusals.NoState);
        double tau = draft.Scales.Tau(temperature), delta = row.Value / draft.Scales.Density;
        if (draft.Dome.Encloses(tau, delta))
            return Observation.Refused(Refusals.TwoPhase);

        var state = new LocalState(draft, tau, delta);
        double measured = draft.Scales.Reduce(pressure, temperature);
        var misfit = -measured + state.Pressure;
        return Observation.From(
            row, draft, state.Linearise(misfit), misfit.Value, Stiffness(draft, state) / draft.Scales.Density,
            measured * Uncertainties.OfPressure(row),
            (draft.Rough ? 2 + delta : state.ThermalPressure.Value) * delta * Uncertainties.OfTemperature(row));
    }

    public static Observation SecondVirial(Measurement row, Draft draft)
    {
        var state = new LocalState(draft, draft.Scales.Tau(row.Temperature!.Value), Dilute);
        var misfit = -row.Value * draft.Scales.Density + state.A01 / Dilute;
        return Observation.From(row, draft, state.Linearise(misfit), misfit.Value, -draft.Scales.Density);
    }

    /// <summary>The slope that weights a density. It is kept from zero, where a flaw in the draft would give a row a huge weight.</summary>
    public static double Stiffness(Draft draft, in LocalState state)
    {
        double typical = Draft.TypicalStiffness(state.Tau, state.Delta);
        return draft.Rough ? typical : Math.Max(state.Stiffness.Value, 0.1 * typical);
    }
}
