using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>How deviations are drawn: in percent, or as differences for properties that pass through zero.</summary>
internal static class DeviationScale
{
    public static double Of(Deviation deviation) => InPercent(deviation.Row.Kind)
        ? deviation.Value
        : Of(deviation.Row, deviation.Measured - deviation.Calculated);

    /// <summary>A difference in a row's value, such as its uncertainty.</summary>
    public static double Of(Measurement row, double difference) => InPercent(row.Kind)
        ? 100 * difference / row.Value
        : Variable.Of(row.Kind).Show(difference);

    public static RichText Title(MeasurementKind kind) => Title(Variable.Of(kind), InPercent(kind));

    public static RichText Title(Variable variable, bool inPercent)
    {
        string difference = $"({variable.Marked("exp")} − {variable.Marked("calc")})";
        return RichText.Markup(inPercent ? $"100 {difference} / {variable.Marked("exp")}" : variable.Over(difference));
    }

    /// <summary>A heat capacity may be negative, but none that is measured comes near zero.</summary>
    private static bool InPercent(MeasurementKind kind) =>
        kind.Entry() is { Range.IsSigned: false } or { IsCaloric: true };
}
