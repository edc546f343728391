using Orthobar.Data.Units;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>A column of measurements as their source printed them: in its unit, on its scale and with its decimals.</summary>
internal sealed class SourceColumn
{
    /// <summary>A number that needs more digits than these was calculated, not printed.</summary>
    private const int MostDigits = 7;

    /// <summary>Values that span a smaller factor than this were printed with one number of decimals, trailing zeros included.</summary>
    private const double EvenSpan = 20;

    /// <summary>A conversion there and back leaves less than this fraction.</summary>
    private const double RoundTrip = 1e-9;

    /// <summary>A calculated value has at least so many digits, however few the measured one has.</summary>
    private const int FewestCalculated = 4;

    private readonly PrintedUnit? unit;
    private readonly int? decimals;

    /// <param name="variable">In the unit to fall back on.</param>
    /// <param name="printed">The source's unit. One of another quantity, such as that of a Z beside a density, is passed over.</param>
    /// <param name="values">In molar SI.</param>
    public SourceColumn(Variable variable, PrintedUnit? printed, IEnumerable<double?> values)
    {
        bool isVolume = printed?.Quantity == Quantity.Volume && variable.SiUnit == Quantity.Density.UnitName();
        unit = isVolume ? printed! with { Converter = printed.Converter with { Reciprocal = true } }
            : printed?.Quantity.UnitName() == variable.SiUnit ? printed
            : null;
        Variable = unit is null ? variable : variable.In(unit);
        if (unit is { Converter.Reciprocal: true })
            Variable = Variable with { Symbol = Variable.Symbol.Replace('ρ', 'v') };
        double[] shown = [.. values.Select(Show).Where(double.IsFinite)];
        if (shown.Length > 0 && (!Variable.HasTrueZero || shown.Max(Math.Abs) < EvenSpan * shown.Min(Math.Abs)))
            decimals = shown.Max(Decimals);
    }

    public Variable Variable { get; }

    /// <summary>That of a temperature.</summary>
    public TemperatureScale Scale => unit is { Quantity: Quantity.Temperature } ? unit.Scale : TemperatureScale.Its90;

    public Entry Measured(double? si) => Show(si) is var value && double.IsFinite(value) ? Entry.ToPlace(value, decimals ?? Decimals(value)) : Entry.Short(null);

    /// <summary>With one decimal more than the measured value.</summary>
    public Entry Calculated(double si, double measured) => Show(si) is var value && double.IsFinite(value)
        ? Entry.ToPlace(value, Math.Max((decimals ?? Decimals(Show(measured))) + 1, FewestCalculated - 1 - Numbers.Exponent(value)))
        : Entry.Short(null);

    /// <summary>The size of a small difference about a value.</summary>
    public Entry Spread(double? difference, double si) =>
        (unit is { Converter.Reciprocal: true } ? Show(si) * difference / si : difference / Variable.InSi) is { } size
            ? Entry.ToPlace(size, 1 - Numbers.Exponent(size))
            : Entry.Short(null);

    private static int Decimals(double value) => Enumerable.Range(1, MostDigits)
        .Where(digits => Math.Abs(Numbers.Round(value, digits) - value) <= RoundTrip * Math.Abs(value))
        .DefaultIfEmpty(MostDigits).Select(digits => digits - 1 - Numbers.Exponent(value))
        .Select(place => Math.Abs(value) < 1e6 ? Math.Max(place, 0) : place).First();

    private double Show(double? si) => si is not { } value ? double.NaN
        : unit is null ? Variable.Show(value)
        : unit.Converter.FromSi(Scale == TemperatureScale.Its90 ? value : TemperatureScales.FromIts90(value, Scale));
}
