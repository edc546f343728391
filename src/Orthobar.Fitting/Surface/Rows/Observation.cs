using Orthobar.Data;
using Orthobar.Fitting.Surface.Drafts;

namespace Orthobar.Fitting.Surface.Rows;

/// <summary>A measurement as one equation of a pass: calculated less measured, in whatever unit makes that most nearly linear.</summary>
/// <param name="Form">The misfit, to first order about the draft.</param>
/// <param name="Misfit">Its value for the draft.</param>
/// <param name="Sigma">Its standard uncertainty, propagated from the measurement's.</param>
/// <param name="PerValue">How far it moves for a unit of the measured value.</param>
/// <param name="Refusal">Why the measurement gives no equation; the other members are then zero.</param>
internal readonly record struct Observation(LinearForm Form, double Misfit, double Sigma, double PerValue, string? Refusal = null)
{
    public bool Usable => Refusal is null;

    public static Observation Refused(string reason) => new(default, 0, 0, 0, reason);

    /// <summary>The observation of any kind of measurement that <see cref="Takes"/> admits.</summary>
    public static Observation Of(Measurement row, Draft draft)
    {
        var observation = row.Kind switch
        {
            MeasurementKind.Pvt => VolumeRows.Pvt(row, draft),
            MeasurementKind.SecondVirial => VolumeRows.SecondVirial(row, draft),
            MeasurementKind.VaporPressure => SaturationRows.Pressure(row, draft),
            MeasurementKind.LiquidDensity or MeasurementKind.VaporDensity => SaturationRows.Density(row, draft),
            MeasurementKind.SaturationHeatCapacity => SaturationRows.HeatCapacity(row, draft),
            MeasurementKind.IdealGasCp => CaloricRows.IdealGas(row, draft),
            MeasurementKind.Cv or MeasurementKind.Cp or MeasurementKind.SoundSpeed => CaloricRows.SinglePhase(row, draft),
            _ => CriticalRows.Of(row, draft),
        };
        return !observation.Usable || (double.IsFinite(observation.Misfit + observation.Form.Offset + observation.Sigma) && observation.Sigma > 0)
            ? observation
            : Refused("the equation has no finite value there");
    }

    public static bool Takes(MeasurementKind kind) => IsCritical(kind) || kind is MeasurementKind.Pvt or MeasurementKind.SecondVirial
        or MeasurementKind.VaporPressure or MeasurementKind.LiquidDensity or MeasurementKind.VaporDensity or MeasurementKind.SaturationHeatCapacity
        or MeasurementKind.IdealGasCp or MeasurementKind.Cv or MeasurementKind.Cp or MeasurementKind.SoundSpeed;

    public static bool IsCritical(MeasurementKind kind) =>
        kind is MeasurementKind.CriticalTemperature or MeasurementKind.CriticalPressure or MeasurementKind.CriticalDensity;

    /// <summary>An observation whose uncertainty is that of the row's value and the parts given, in quadrature.</summary>
    public static Observation From(Measurement row, Draft draft, in LinearForm form, double misfit, double perValue, double first = 0, double second = 0)
    {
        double own = perValue * Uncertainties.OfValue(row, draft.Scales);
        return new(form, misfit, Math.Sqrt(own * own + first * first + second * second), perValue);
    }
}

/// <summary>The reasons for which a row gives no equation.</summary>
internal static class Refusals
{
    public const string TwoPhase = "its temperature and density lie inside the two-phase region";
    public const string Supercritical = "a saturated state at or above the equation's critical temperature";
    public const string NoRoot = "the equation has no stable state there";
    public const string NoState = "it gives neither a pressure, a density nor a saturated phase";
    public const string NotYet = "it needs an equation to start from";
}
