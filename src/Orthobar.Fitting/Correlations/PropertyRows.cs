using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>The rows of one property in one phase that a formula in T and p is fitted to, each with its pressure.</summary>
internal sealed class PropertyRows
{
    /// <summary>Temperatures and pressures closer than these fractions tell nothing of a slope.</summary>
    private const double SameTemperature = 0.004, SamePressure = 0.1;

    /// <summary>Nor do a liquid's pressures below this, in Pa.</summary>
    private const double LowPressure = 4e5;

    /// <summary>A liquid's region reaches this fraction beyond a row's pressure, which was meant as a round number.</summary>
    private const double PressureSlack = 0.01;

    private readonly double ambientUpTo;

    /// <param name="all">The rows of every kind.</param>
    /// <param name="kind">The property. Densities include those of the saturated liquid whose pressure is known to be low.</param>
    /// <param name="molarMass">In kg/mol.</param>
    /// <param name="isSalt">Whether the fluid's vapor pressure is negligible at any temperature.</param>
    /// <param name="ofGas">The phase to take; null for the liquid, if there is any.</param>
    public PropertyRows(IReadOnlyList<Measurement> all, MeasurementKind kind, double? molarMass, bool isSalt, bool? ofGas = null)
    {
        var isGas = Gases.Among(all, molarMass);
        ambientUpTo = isSalt
            ? double.PositiveInfinity
            : all.Where(row => Ambient.Includes(row.Pressure) && !isGas(row) && row.Kind.Entry().HasState).Max(row => row.Temperature) ?? 0;
        var rows = all.Where(row => row.Kind == kind || (kind, row.Kind) is (MeasurementKind.Pvt, MeasurementKind.LiquidDensity) && IsPlaced(row)).ToList();
        (Kind, Rows) = (kind, rows);
        if (kind.Entry().Locus is not (Locus.SinglePhase or Locus.SinglePhaseIfStated))
            return;

        IsGas = ofGas ?? rows.TrueForAll(row => isGas(row));
        Keep(row => isGas(row) == IsGas, $"it is of the {(IsGas ? "liquid" : "gas")}");
        HasPressure = Rows.Any(row => !row.Phase.IsSaturated()) || Rows.All(IsPlaced);
        Keep(row => !HasPressure || IsPlaced(row) || row.Pressure is not null, "it is saturated, at a pressure that is not known");
    }

    public MeasurementKind Kind { get; }

    public IReadOnlyList<Measurement> Rows { get; private set; }

    public List<(Measurement Row, string Reason)> Unused { get; } = [];

    public bool IsGas { get; }

    /// <summary>False for a function of temperature alone, as along the saturation line.</summary>
    public bool HasPressure { get; }

    /// <summary>In Pa. A row that states none was measured in an open vessel.</summary>
    public double PressureOf(Measurement row) => HasPressure && row.Pressure > 0 ? row.Pressure.Value : Ambient.Pressure;

    /// <summary>Sets aside all but the rows at the lowest pressure, for a formula that has none.</summary>
    public void KeepLowestPressure()
    {
        double lowest = Rows.Min(row => (double?)Level(row)) ?? 0;
        Keep(row => Level(row) <= (1 + SamePressure) * lowest, "the formula has no pressure, and other rows have a lower one");
    }

    /// <summary>Whether the rows have more distinct temperatures and pressures than the degrees of a term in them.</summary>
    public bool Support((int Temperature, int Pressure) degree)
    {
        double lowest = Rows.Min(Level);
        var bearing = degree.Pressure == 0 ? Rows : Rows.Where(row => Level(row) > (1 + SamePressure) * lowest);
        return Distinct(Rows.Select(Level), SamePressure) > degree.Pressure
            && Distinct(bearing.Select(row => row.Temperature!.Value), SameTemperature) > degree.Temperature;
    }

    /// <summary>The states that some of the rows span. With a slope to go by, it reaches to whole kelvins, and else to tenths.</summary>
    public LiquidRegion RegionOf(IEnumerable<Measurement> rows)
    {
        double perKelvin = Support((1, 0)) ? 1 : 10, rounding = 1e-6;
        return LiquidRegion.Around(
            from row in rows
            let p = PressureOf(row)
            let scaled = row.Temperature!.Value * perKelvin
            from t in (double[])[Math.Floor(scaled - rounding), Math.Ceiling(scaled + rounding)]
            from end in p <= Ambient.Highest ? [Math.Min(p, Ambient.Lowest), Ambient.Highest] : (double[])[(1 - PressureSlack) * p, (1 + PressureSlack) * p]
            select (t / perKelvin, end));
    }

    /// <summary>How many of some values lie further than a fraction above the last one that was counted.</summary>
    private static int Distinct(IEnumerable<double> values, double fraction) => values.Order()
        .Aggregate((Count: 0, Last: 0.0), (so, value) => value > (1 + fraction) * so.Last ? (so.Count + 1, value) : so).Count;

    private double Level(Measurement row) => IsGas ? PressureOf(row) : Math.Max(PressureOf(row), LowPressure);

    /// <summary>Where the liquid keeps in an open vessel, it is much the same at saturation.</summary>
    private bool IsPlaced(Measurement row) => !row.Phase.IsSaturated() || (!IsGas && row.Temperature <= ambientUpTo);

    private void Keep(Func<Measurement, bool> isKept, string otherwise)
    {
        var parts = Rows.ToLookup(isKept);
        Unused.AddRange(parts[false].Select(row => (row, otherwise)));
        Rows = [.. parts[true]];
    }
}
