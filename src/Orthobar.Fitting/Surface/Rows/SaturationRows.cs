using Orthobar.Data;
using Orthobar.Fitting.Surface.Drafts;

namespace Orthobar.Fitting.Surface.Rows;

/// <summary>Measurements on the saturation line, all through the condition of equal Gibbs energy.</summary>
internal static class SaturationRows
{
    /// <summary>So little above the draft's critical temperature, a vapor pressure may yet come to lie below the next draft's.</summary>
    private const double CriticalSlack = 0.998;

    public static Observation Pressure(Measurement row, Draft draft)
    {
        double temperature = row.Temperature!.Value, tau = draft.Scales.Tau(temperature), measured = draft.Scales.Reduce(row.Value, temperature);
        var critical = draft.Dome.Critical;
        if (!draft.Dome.Spans(tau))
        {
            // The critical isochore continues the vapor-pressure curve with the same slope.
            var state = new LocalState(draft, tau, critical.Delta);
            var above = -1 + state.Pressure / measured;
            return tau > CriticalSlack * critical.Tau
                ? Observation.From(row, draft, state.Linearise(above), above.Value, -1 / row.Value, 7 * Uncertainties.OfTemperature(row))
                : Observation.Refused(Refusals.Supercritical);
        }

        var saturated = draft.Rough ? null : draft.Saturated(tau, liquidFirst: true);
        var phases = saturated ?? NearlySaturated(draft, tau, measured);
        var pressure = phases.Pressure;

        // ln p is nearly linear in the coefficients over any number of decades, and so is p/p_measured with the vapor at p_measured.
        var misfit = saturated is null ? -1 + pressure / measured : (pressure / pressure.Value) with { Value = Math.Log(pressure.Value / measured) };
        double slope = saturated is null ? 7 * tau : phases.Slope.Value / pressure.Value;
        return Observation.From(row, draft, phases.Linearise(misfit), misfit.Value, -1 / row.Value, slope * Uncertainties.OfTemperature(row));
    }

    /// <summary>The pressure at the measured density less the vapor pressure: linear, unlike the density, right up to the critical point.</summary>
    public static Observation Density(Measurement row, Draft draft)
    {
        bool liquid = row.Kind == MeasurementKind.LiquidDensity;
        double tau = draft.Scales.Tau(row.Temperature!.Value), delta = row.Value / draft.Scales.Density;
        if (draft.Saturated(tau, liquid) is not { } phases)
            return Missing(draft, tau);
        if (liquid ? delta <= draft.Dome.Critical.Delta : delta >= draft.Dome.Critical.Delta)
            return Observation.Refused("its density lies on the other phase's side of the critical density");

        var measured = phases with { First = new LocalState(draft, tau, delta) };
        var misfit = measured.First.Pressure - measured.Pressure;
        double stiffness = VolumeRows.Stiffness(draft, phases.First);
        double slopes = draft.Rough ? delta : phases.First.ThermalPressure.Value * phases.First.Delta - phases.Slope.Value;

        // The dome of an analytic equation ends in a parabola, and a real one's is flatter: within 0.1 % of Tc they differ by a per cent.
        double form = 0.02 / Math.Pow(1 + 1000 * (1 - draft.Dome.Critical.Tau / tau), 2);
        return Observation.From(
            row, draft, measured.Linearise(misfit), misfit.Value, stiffness / draft.Scales.Density,
            double.Hypot(slopes * Uncertainties.OfTemperature(row), stiffness * form), draft.Rough ? 0 : phases.Pressure.Value * Uncertainties.OfPressure(row));
    }

    /// <summary>c_σ = cv + T (∂p/∂T)(∂p/∂T − dp_σ/dT)/(ρ² ∂p/∂ρ) of the liquid.</summary>
    public static Observation HeatCapacity(Measurement row, Draft draft)
    {
        if (draft.Rough)
            return Observation.Refused(Refusals.NotYet);
        double tau = draft.Scales.Tau(row.Temperature!.Value), r = draft.Scales.GasConstant;
        if (draft.Saturated(tau, liquidFirst: true)?.Following() is not { First: var liquid } phases)
            return Missing(draft, tau);

        var thermal = liquid.ThermalPressure;
        var misfit = -row.Value / r + (liquid.Cv + thermal * (thermal - phases.Slope / liquid.Density) / liquid.Stiffness);
        return Observation.From(row, draft, phases.Linearise(misfit), misfit.Value, -1 / r);
    }

    public static Observation Missing(Draft draft, double tau) => Observation.Refused(draft.Dome.Spans(tau) ? Refusals.NoRoot : Refusals.Supercritical);

    /// <summary>The phases at a measured vapor pressure, as far as the draft has them. A row that it cannot meet must still pull on it.</summary>
    private static Coexistence NearlySaturated(Draft draft, double tau, double pressure)
    {
        var (liquid, vapor) = draft.Dome.At(tau);
        if (!draft.Rough)
            (liquid, vapor) = (draft.DensityAt(tau, pressure, liquid: true) ?? liquid, draft.DensityAt(tau, pressure, liquid: false) ?? vapor);
        return new Coexistence(new LocalState(draft, tau, liquid), new LocalState(draft, tau, vapor, second: true));
    }
}
