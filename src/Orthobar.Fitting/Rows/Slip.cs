using MathNet.Numerics.Statistics;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;

namespace Orthobar.Fitting.Rows;

/// <summary>A common mistake in writing a measurement down.</summary>
/// <param name="Words">What a warning calls it.</param>
/// <param name="Mend">The row as it was meant; null for a row that cannot have this slip.</param>
/// <param name="IsRare">Such a slip mends too many sound rows by chance to be believed of one or two.</param>
internal sealed record Slip(string Words, Func<Measurement, Measurement?> Mend, bool IsRare = false)
{
    /// <summary>A slip explains rows that it brings within this many standard deviations.</summary>
    private const double Mended = 2.5;

    private const int Several = 3;

    private const double IcePoint = 273.15, Calorie = 4.184;

    private static readonly Slip[] All =
    [
        new("°C was taken for K", row => OfTemperature(row, t => t + IcePoint)),
        new("K was taken for °C", row => OfTemperature(row, t => t - IcePoint), IsRare: true),
        new("°F was taken for °C", row => OfTemperature(row, t => (t - IcePoint - 32) / 1.8 + IcePoint), IsRare: true),
        new("a gauge pressure was taken for an absolute one", row => OfPressure(row, p => p + Standard.Atmosphere)),
        new("calories were taken for joules", row => IsOfHeat(row) ? Times(row, Calorie) : null),
        new("joules were taken for calories", row => IsOfHeat(row) ? Times(row, 1 / Calorie) : null),
        .. ByFactor(10, "ten"),
        .. ByFactor(100, "100"),
        .. ByFactor(1000, "1000"),
    ];

    /// <summary>The slip that best explains some rows; null if none does.</summary>
    /// <param name="rows">One, or a series.</param>
    /// <param name="deviations">How many standard deviations a row lies from what is expected of it.</param>
    public static Slip? Likeliest(IReadOnlyList<Measurement> rows, Func<Measurement, double> deviations) => (
        from slip in All
        where !slip.IsRare || rows.Count >= Several
        let left = RowChoice.Sample([.. rows], Discord.Tried)
            .Select(row => slip.Mend(row) is { } meant ? Math.Abs(deviations(meant)) : double.MaxValue).Median()
        where left < Mended
        orderby slip.IsRare, left
        select slip).FirstOrDefault();

    private static IEnumerable<Slip> ByFactor(double factor, string name) =>
        from side in new[] { (Word: "high", Factor: 1 / factor), (Word: "low", Factor: factor) }
        from slip in new Slip[]
        {
            new($"the value is a factor of {name} too {side.Word}", row => Times(row, side.Factor)),
            new($"the pressure is a factor of {name} too {side.Word}", row =>
                row.Kind.Entry().HasState && !Ambient.Includes(row.Pressure) ? OfPressure(row, p => side.Factor * p) : null, IsRare: true),
        }
        select slip;

    private static bool IsOfHeat(Measurement row) => row.Kind is MeasurementKind.Cp or MeasurementKind.Cv or MeasurementKind.IdealGasCp
        or MeasurementKind.SaturationHeatCapacity or MeasurementKind.HeatOfVaporization or MeasurementKind.ThermalConductivity;

    private static Measurement Times(Measurement row, double factor) => Valued(row, factor * row.Value) with { Uncertainty = factor * row.Uncertainty };

    private static Measurement? OfTemperature(Measurement row, Func<double, double> mend) =>
        row.Temperature is not { } given || !(mend(given) is > 0 and var meant) ? null
        : row.Kind.ValueQuantity() == Quantity.Temperature ? Valued(row, meant) : row with { Temperature = meant };

    private static Measurement? OfPressure(Measurement row, Func<double, double> mend) =>
        row.Kind.ValueQuantity() == Quantity.Pressure ? Valued(row, mend(row.Value))
        : row.Pressure is { } given ? row with { Pressure = mend(given) } : null;

    /// <summary>A value that is a variable of state stands in the row twice.</summary>
    private static Measurement Valued(Measurement row, double value) => row.Kind.ValueQuantity() switch
    {
        Quantity.Temperature => row with { Value = value, Temperature = value },
        Quantity.Pressure => row with { Value = value, Pressure = value },
        Quantity.Density => row with { Value = value, Density = value },
        _ => row with { Value = value },
    };
}
