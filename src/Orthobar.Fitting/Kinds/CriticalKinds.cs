using Orthobar.Data;
using Orthobar.Fitting.Drafts;

namespace Orthobar.Fitting.Kinds;

/// <summary>A measured critical constant, against the equation's own critical point.</summary>
internal abstract class CriticalKind(MeasurementKind measured) : FittedKind(measured)
{
    /// <summary>
    /// An analytic equation that fits the states around the critical point misses the point itself by about this
    /// fraction, so no measurement of it counts as better.
    /// </summary>
    protected abstract double FormError { get; }

    /// <summary>The constant in the row's unit, given how the point follows the equation.</summary>
    protected abstract Dual Calculated(Scales scales, in LocalState point, in Dual logTau, in Dual logDelta);

    protected override Observation Linearise(Measurement row, Draft draft)
    {
        var critical = draft.Dome.Critical;
        if (!critical.Found)
            return Observation.NoCriticalPoint;
        var point = new LocalState(draft, critical.Tau, critical.Delta);
        var (logTau, logDelta) = CriticalState.Response(draft, point);
        var misfit = -1 + Calculated(draft.Scales, point, logTau, logDelta) / row.Value;
        return Observed(row, draft, point.Linearise(misfit), misfit.Value, -1 / row.Value, FormError);
    }
}

internal sealed class CriticalTemperatureKind() : CriticalKind(MeasurementKind.CriticalTemperature)
{
    public override double Ordinary => 2e-4;

    protected override double FormError => 3e-4;

    public override Answer Predict(ModelStates model, Measurement row) =>
        model.KnownTemperature(model.Fluid.CriticalPoint?.Temperature);

    protected override Dual Calculated(Scales scales, in LocalState point, in Dual logTau, in Dual logDelta) =>
        scales.Temperature / point.Tau * (1 - logTau);
}

internal sealed class CriticalPressureKind() : CriticalKind(MeasurementKind.CriticalPressure)
{
    public override double Ordinary => 0.001;

    protected override double FormError => 0.002;

    public override Answer Predict(ModelStates model, Measurement row) => model.Known(model.Fluid.CriticalPoint?.Pressure);

    protected override Dual Calculated(Scales scales, in LocalState point, in Dual logTau, in Dual logDelta) =>
        (point.Pressure - point.Delta * point.ThermalPressure.Value * logTau) / scales.Reduce(1, scales.Temperature / point.Tau);
}

internal sealed class CriticalDensityKind() : CriticalKind(MeasurementKind.CriticalDensity)
{
    public override double Ordinary => 0.01;

    protected override double FormError => 0.005;

    public override Answer Predict(ModelStates model, Measurement row) => model.Known(model.Fluid.CriticalPoint?.Density);

    protected override Dual Calculated(Scales scales, in LocalState point, in Dual logTau, in Dual logDelta) =>
        scales.Density * point.Delta * (1 + logDelta);
}
