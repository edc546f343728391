using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>The vapor pressure, by equal Gibbs energy of the phases. Its logarithm is nearly linear in the coefficients.</summary>
internal sealed class VaporPressureKind() : FittedKind(MeasurementKind.VaporPressure)
{
    /// <summary>Down to this τ/τc, a row above the draft's critical temperature may yet come to lie below the next draft's.</summary>
    private const double CriticalSlack = 0.998;

    /// <summary>d ln p/d ln T at the critical point of a typical fluid. It grows about as τ.</summary>
    private const double TypicalSlope = 7;

    public override double Ordinary => 0.001;

    public override Answer Predict(ModelStates model, Measurement row) =>
        model.Saturated(row, Branch.Vapor, state => state.Pressure, model.Fluid.Ancillaries.VaporPressure);

    /// <summary>A volatile impurity or a gauge's zero counts for more the lower the pressure.</summary>
    public override double Overlooked(Measurement row)
    {
        const double AtHighPressure = 0.0015, HighPressure = 2e5;
        return AtHighPressure * (1 + Math.Max(0, Math.Log(HighPressure / row.Value)));
    }

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        double temperature = row.Temperature!.Value, tau = draft.Scales.Tau(temperature);
        double measured = draft.Scales.Reduce(row.Value, temperature);
        if (!draft.Dome.Spans(tau))
        {
            if (!draft.Tentative && tau <= CriticalSlack * draft.Dome.Critical.Tau)
                return Observation.Supercritical;

            // The critical isochore continues the vapor-pressure curve with the same slope.
            var state = new LocalState(draft, tau, draft.Dome.Critical.Delta);
            var above = -1 + state.Pressure / measured;
            return With(state.Linearise(above), above, TypicalSlope);
        }

        if (draft.Saturated(tau, liquidFirst: true) is { Pressure: var pressure } phases)
        {
            var logarithm = (pressure / pressure.Value) with { Value = Math.Log(pressure.Value / measured) };
            return With(phases.Linearise(logarithm), logarithm, phases.Slope.Value / pressure.Value);
        }

        var nearly = NearlySaturated(draft, tau, measured);
        var misfit = -1 + nearly.Pressure / measured;
        return With(nearly.Linearise(misfit), misfit, TypicalSlope * tau);

        Observation With(in LinearForm form, in Dual relative, double slope) =>
            Observed(row, draft, form, relative.Value, -1 / row.Value, slope * StateUncertainty.OfTemperature(row));
    }

    /// <summary>The phases at a measured pressure, as far as the draft has them: a row that it cannot meet must still pull on it.</summary>
    private static Coexistence NearlySaturated(Draft draft, double tau, double pressure)
    {
        var (liquid, vapor) = draft.Dome.At(tau);
        liquid = draft.DensityAt(tau, pressure, liquid: true) ?? liquid;
        vapor = draft.DensityAt(tau, pressure, liquid: false) ?? vapor;
        return new Coexistence(new LocalState(draft, tau, liquid), new LocalState(draft, tau, vapor, second: true));
    }
}
