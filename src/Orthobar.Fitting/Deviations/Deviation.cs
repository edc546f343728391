using Orthobar.Data;

namespace Orthobar.Fitting.Deviations;

/// <summary>One model against one row.</summary>
/// <param name="Row">The measurement.</param>
/// <param name="Use">The part that the row played.</param>
/// <param name="Calculated">The model's value; NaN where there is a <paramref name="Reason"/>.</param>
/// <param name="Reason">Why the row has no deviation.</param>
internal readonly record struct Deviation(Measurement Row, RowUse Use, double Calculated, string? Reason)
{
    /// <summary>A row that is met to this fraction is met exactly: the rest is the arithmetic's, and would set a plot's axis.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The row's value, or the <see cref="Comparison.Quantity"/> that is compared in its place.</summary>
    public double Measured { get; init; } = Row.Value;

    public bool Answered => Reason is null;

    /// <summary>100 (measured − calculated)/measured, or measured − calculated where the kind is not <see cref="IsRelative"/>.</summary>
    public double Value => IsRelative(Row.Kind) ? 100 * Difference / Measured : Difference;

    private double Difference => Math.Abs(Measured - Calculated) < Rounding * Math.Abs(Measured) ? 0 : Measured - Calculated;

    /// <summary>Enthalpy and entropy have no natural zero, so a percentage of them means nothing.</summary>
    public static bool IsRelative(MeasurementKind kind) => kind is not (MeasurementKind.Enthalpy or MeasurementKind.Entropy);

    /// <summary>The unit of <see cref="Value"/>.</summary>
    public static string UnitOf(MeasurementKind kind) => kind switch
    {
        MeasurementKind.Enthalpy => "J/mol",
        MeasurementKind.Entropy => "J/mol/K",
        _ => "%",
    };

    /// <summary>A difference in a row's value, such as its uncertainty, in the unit of <see cref="Value"/>.</summary>
    public static double Scaled(Measurement row, double difference) => IsRelative(row.Kind) ? 100 * difference / row.Value : difference;
}
