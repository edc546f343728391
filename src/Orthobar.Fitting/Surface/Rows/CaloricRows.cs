using Orthobar.Data;
using Orthobar.Fitting.Surface.Drafts;

namespace Orthobar.Fitting.Surface.Rows;

/// <summary>Heat capacities and sound speeds, at a given density, at a given pressure, or in a saturated phase.</summary>
internal static class CaloricRows
{
    /// <summary>Within this fraction of the vapor pressure, a row's own label decides its phase.</summary>
    private const double LabelReach = 0.05;

    public static Observation IdealGas(Measurement row, Draft draft)
    {
        var state = new LocalState(draft, draft.Scales.Tau(row.Temperature!.Value), VolumeRows.Dilute);
        var misfit = 1 - row.Value / draft.Scales.GasConstant + state.IdealCv;
        return Observation.From(row, draft, state.Linearise(misfit), misfit.Value, -1 / draft.Scales.GasConstant);
    }

    public static Observation SinglePhase(Measurement row, Draft draft)
    {
        double temperature = row.Temperature!.Value, tau = draft.Scales.Tau(temperature);
        bool saturated = row.Phase is PhaseLabel.SaturatedLiquid or PhaseLabel.SaturatedVapor;

        // Cv depends little on density and is linear at a given one; cp and w are far more sensitive to ρ than to p.
        if (row.Density is { } density && (row.Kind == MeasurementKind.Cv || (row.Pressure is null && !saturated)))
        {
            var state = new LocalState(draft, tau, density / draft.Scales.Density).Marked();
            return draft.Dome.Encloses(tau, state.Delta) ? Observation.Refused(Refusals.TwoPhase)
                : draft.Rough && row.Kind != MeasurementKind.Cv ? Observation.Refused(Refusals.NotYet)
                : Observe(row, draft, state, null, draft.Rough ? 0 : Uncertainties.OfDensity(row));
        }

        if (draft.Rough)
            return Observation.Refused(Refusals.NotYet);
        if (saturated)
        {
            return draft.Saturated(tau, row.Phase == PhaseLabel.SaturatedLiquid)?.Following() is { } phases
                ? Observe(row, draft, phases.First, phases.Second, 0)
                : SaturationRows.Missing(draft, tau);
        }

        if (row.Pressure is not { } given)
            return Observation.Refused(Refusals.NoState);
        double pressure = Math.Max(draft.Scales.Reduce(given, temperature), 1e-30);
        if (draft.DensityAt(tau, pressure, IsLiquid(row, draft, tau, pressure)) is not { } delta)
            return Observation.Refused(Refusals.NoRoot);

        var found = new LocalState(draft, tau, delta).Holding(pressure).Marked();
        double spread = double.Hypot(pressure / delta * Uncertainties.OfPressure(row), found.ThermalPressure.Value * Uncertainties.OfTemperature(row));
        return Observe(row, draft, found, null, spread / found.Stiffness.Value);
    }

    /// <summary>The row at a state whose density has this relative uncertainty.</summary>
    private static Observation Observe(Measurement row, Draft draft, in LocalState state, LocalState? other, double densityUncertainty)
    {
        double r = draft.Scales.GasConstant;
        Dual cv = state.Cv, stiffness = state.Stiffness, thermal = state.ThermalPressure;
        if (row.Kind != MeasurementKind.Cv && !(stiffness.Value > 0 && cv.Value > 0))
            return Observation.Refused(Refusals.NoRoot);

        double perSquareSpeed = draft.Scales.MolarMass / (r * row.Temperature!.Value);
        var (misfit, perValue) = row.Kind switch
        {
            MeasurementKind.Cv => (-row.Value / r + cv, -1 / r),
            MeasurementKind.Cp => (-row.Value / r + (cv + thermal * thermal / stiffness), -1 / r),
            _ => (-perSquareSpeed * row.Value * row.Value + (stiffness + thermal * thermal / cv), -2 * perSquareSpeed * row.Value),
        };
        return Observation.From(row, draft, state.Linearise(misfit, other), misfit.Value, perValue, misfit.LogDensity * densityUncertainty);
    }

    private static bool IsLiquid(Measurement row, Draft draft, double tau, double pressure)
    {
        if (!draft.Dome.Spans(tau))
            return false;
        double excess = pressure / draft.Isotherm(tau, draft.Dome.At(tau).Vapor).Pressure - 1;
        return Math.Abs(excess) < LabelReach && row.Phase != PhaseLabel.None ? row.Phase == PhaseLabel.Liquid : excess > 0;
    }
}
