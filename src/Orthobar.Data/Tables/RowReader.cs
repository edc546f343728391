using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Turns rows into measurements, by one plan.</summary>
internal sealed class RowReader
{
    private const string NotOnePhase = "not a single fluid phase";
    private const string RepeatOfOtherPhase = "it repeats the other saturated phase's row";

    /// <summary>Z = p/(ρRT) is 0.23 to 0.3 at the critical point, and less in the saturated liquid.</summary>
    private const double HighestLiquidZ = 0.2;

    /// <summary>How far one value may differ from itself, printed to three digits in another unit.</summary>
    private const double Rounding = 5e-3;

    private readonly InputTable table;
    private readonly TablePlan plan;
    private readonly ReadLog log;
    private readonly CellLedger ledger;
    private readonly List<(Column Column, string Reason)> lacks = [];
    private readonly RowLabels labels;
    private readonly DataSource source;
    private readonly BlanketUncertainty densityBlanket;
    private readonly BlanketUncertainty[] blanketByKind;
    private (Measurement Row, PhaseLabel Phase)? lastVaporization;

    public RowReader(
        InputTable table, TablePlan plan, FieldBinder binder, RowLabels labels, DataSource source, ReadLog log)
    {
        (this.table, this.plan, this.labels, this.source, this.log) = (table, plan, labels, source, log);
        ledger = binder.Ledger!;
        densityBlanket = binder.Blanket(new Meaning(Quantity.Density));
        blanketByKind = [.. KindTable.All.Select(entry => binder.Blanket(Meaning.OfValue(entry.Kind)))];
    }

    public TablePlan Plan => plan;

    /// <summary>Adds the row's measurements to the list, or records why it has none.</summary>
    public void Read(TableRow row, List<Measurement> measurements)
    {
        double? quality = plan.Quality?.Read(row)?.Value;
        var phase = labels.Phase(row, quality);
        if (phase is null && !plan.Outputs.Any(output => NeedsNoSinglePhase(output, row, quality)))
        {
            ledger.Pass(row, NotOnePhase);
            return;
        }

        var state = StateOf(row);
        if (phase == PhaseLabel.None && plan.HasDensityAtVaporPressure && IsLiquid(state))
            phase = PhaseLabel.SaturatedLiquid;
        int before = measurements.Count;
        lacks.Clear();
        foreach (var output in plan.Outputs)
        {
            string? lack = null;
            if (phase is null && !NeedsNoSinglePhase(output, row, quality))
                lack = $"{NotOnePhase}, so only what belongs to both phases is read";
            else if (output.MayBeOnlyState && !IsSaturated(phase!.Value))
                WarnOfDensityAsState(output);
            else if (Measure(output, phase ?? PhaseLabel.None, state, row, ref lack) is { } measurement)
                Add(measurement, output, phase ?? PhaseLabel.None, measurements, before);
            if (lack is not null)
                lacks.Add((output.Field.Column, lack));
        }

        Account(row, gaveSome: measurements.Count > before);
    }

    /// <summary>At its vapor pressure, a liquid is far denser than the ideal gas, and a vapor is not.</summary>
    private static bool IsLiquid(Conditions state) => (state.Pressure?.Value ?? Standard.Atmosphere)
        / (state.Density?.Value * Standard.GasConstant * state.Temperature?.Value) < HighestLiquidZ;

    private bool IsSaturated(PhaseLabel phase) =>
        phase.IsSaturated() || (plan.HasDensityAtVaporPressure && phase != PhaseLabel.None);

    /// <summary>
    /// Cv is measured at a density. Beside any other property, a density is as often a measurement itself.
    /// </summary>
    private void WarnOfDensityAsState(Output density)
    {
        if (plan.Outputs.Any(output => output.Kind == MeasurementKind.Cv))
            return;
        log.Warn(table.Sheet.Name, $"with no pressure, {density.Field.Column.Quoted} gives only the state of the other columns; "
            + "if the densities were measured too, give their pressure, as in a heading 'p = 1 atm'");
    }

    private void Add(Measurement measurement, Output output, PhaseLabel phase, List<Measurement> measurements, int first)
    {
        if (IsOfVaporization(output) && RepeatsOtherPhase(measurement, phase))
            lacks.Add((output.Field.Column, RepeatOfOtherPhase));
        else if (plan.HasOverlap && measurements[first..].Exists(other => IsSameState(other, measurement)))
            log.Warn(table.Sheet.Name, $"values that {output.Field.Column.Quoted} only repeats are read once");
        else
            measurements.Add(measurement);
    }

    /// <summary>
    /// Lists a row that gave nothing; or else those of its cells that gave nothing, by their reasons.
    /// </summary>
    private void Account(TableRow row, bool gaveSome)
    {
        if (!gaveSome)
            ledger.Pass(row, lacks.Count > 0 ? lacks[^1].Reason : NoValue());
        if (!gaveSome || lacks.Count == 0)
            return;
        foreach (var same in lacks.Where(lack => lack.Reason != RepeatOfOtherPhase).GroupBy(lack => lack.Reason, lack => lack.Column))
        {
            log.PassRow(row.Line, $"under {Spelling.List(same.Select(column => column.Quoted))}, {same.Key}");
            ledger.Claim(same);
        }
    }

    /// <summary>The measurement in one column; null if its cell is blank, or else with the reason.</summary>
    private Measurement? Measure(Output output, PhaseLabel rowPhase, Conditions state, TableRow row, ref string? lack)
    {
        if ((output.Field == plan.Compressibility ? state.Density : Checked(output.Field, row)) is not { } value)
            return null;
        if (output.IsBoilingPoint)
        {
            state = state with { Temperature = output.Field.Blanket.Apply(value) };
            value = state.Pressure ?? new Reading(Standard.Atmosphere, null);
        }

        var (kind, phase) = Classify(output, rowPhase, state, row);
        if (Lack(kind.Entry(), value, phase, state, row) is { } missing)
        {
            lack = missing;
            return null;
        }
        if (!plan.Wants(kind))
        {
            lack = $"its kind, {kind.Name()}, is not asked for";
            return null;
        }
        if (plan.HasDensityAtVaporPressure && phase.IsSaturated())
            state = state with { Density = null };
        value = blanketByKind[(int)kind].Apply(value)!.Value;
        return state.Measure(kind, value, source, row.Line, labels.Of(row, phase));
    }

    /// <summary>Whether a value belongs to the two phases of a row together, or to its solid.</summary>
    private bool NeedsNoSinglePhase(Output output, TableRow row, double? quality) =>
        labels.IsLiquidAndVapor(row, quality)
            ? output.Kind.Entry().Locus is Locus.Saturation or Locus.Vaporization
            : output.Kind.Entry().Subject == Subject.Solid && labels.IsSolid(row);

    /// <summary>Whether two values in one row are of one property in one phase.</summary>
    private static bool IsSameState(Measurement one, Measurement other) => one.Kind == other.Kind
        && (one.Phase == other.Phase || ((one.Phase == PhaseLabel.None || other.Phase == PhaseLabel.None)
            && Math.Abs(one.Value - other.Value) <= Rounding * Math.Abs(one.Value)));

    private static bool IsOfVaporization(Output output) => output.Kind.Entry().Locus == Locus.Vaporization;

    private string NoValue() => Array.FindAll(plan.Outputs, output => !output.MayBeOnlyState) switch
    {
        [var only] when IsOfVaporization(only) => $"no {only.Kind.Entry().Words}",
        [var only] => $"no {only.Kind.ValueQuantity().Words()}",
        _ => "no value",
    };

    /// <summary>
    /// A table with a row for each saturated phase gives their difference in both, and it counts once.
    /// </summary>
    private bool RepeatsOtherPhase(Measurement row, PhaseLabel phase)
    {
        bool repeats = lastVaporization is var (last, lastPhase)
            && phase != lastPhase
            && (last.Kind, last.Temperature, last.Value) == (row.Kind, row.Temperature, row.Value);
        lastVaporization = repeats ? null : (row, phase);
        return repeats;
    }

    private Conditions StateOf(TableRow row)
    {
        var temperature = plan.Temperature?.Blanket.Apply(Checked(plan.Temperature, row));
        var pressure = plan.Pressure?.Blanket.Apply(Checked(plan.Pressure, row));
        var density = densityBlanket.Apply(Checked(plan.Density, row));
        if (plan.Compressibility?.Blanket.Apply(Checked(plan.Compressibility, row)) is { } z
            && temperature is { Value: var t })
        {
            double zRT = z.Value * Standard.GasConstant * t;
            if (pressure is { Value: > 0 and var p })
                density = z.Becomes(p / zRT);
            else if (density is { Value: var rho })
                pressure = z.Becomes(rho * zRT);
        }
        return new Conditions(temperature, pressure, density);
    }

    /// <summary>
    /// The field's value with the row's own uncertainty, if it is in range. A volume comes as a density.
    /// </summary>
    private Reading? Checked(Field? field, TableRow row)
    {
        if (field?.ReadOwn(row) is not { } reading)
            return null;
        var (quantity, kind, _, _) = field.Meaning;
        bool isFairZero = reading.Value == 0 && (field == plan.Pressure || VanishesAtCriticalPoint(field.Meaning));
        if (reading.Value == 0 && field == plan.Density && plan.Pressure?.ReadOwn(row)?.Value == 0)
            return null;
        if (!isFairZero && field.Range.Objection(reading.Value, quantity, kind?.Entry().Words) is { } objection)
        {
            string cell = field.Constant is null ? Spelling.Quote(row[field.Column]) : "the value";
            throw table.Fault(row, field.Column, $"{cell} {objection}");
        }
        return quantity == Quantity.Volume ? field.Blanket.Apply(reading)!.Value.Becomes(1 / reading.Value) : reading;
    }

    private static bool VanishesAtCriticalPoint(Meaning meaning) => meaning
        is { Quantity: Quantity.EnthalpyChange or Quantity.SurfaceTension }
        or { Quantity: Quantity.SoundSpeed, Phase: not PhaseLabel.None };

    private (MeasurementKind Kind, PhaseLabel Phase) Classify(
        Output output, PhaseLabel rowPhase, Conditions state, TableRow row)
    {
        var phase = PhaseOf(output, rowPhase, row);
        return (output.Kind, phase) switch
        {
            (MeasurementKind.Pvt, PhaseLabel.SaturatedLiquid) => (MeasurementKind.LiquidDensity, phase),
            (MeasurementKind.Pvt, PhaseLabel.SaturatedVapor) => (MeasurementKind.VaporDensity, phase),
            _ when output.Kind.Entry().Phase is not PhaseLabel.None and var own => (output.Kind, own),
            (MeasurementKind.Cp, _) when state.Pressure?.Value == 0 => (MeasurementKind.IdealGasCp, PhaseLabel.None),
            _ => (output.Kind, output.Kind.Entry().HasState ? phase : PhaseLabel.None),
        };
    }

    private PhaseLabel PhaseOf(Output output, PhaseLabel rowPhase, TableRow row)
    {
        var meaning = output.Field.Meaning;
        var phase = meaning.Phase == PhaseLabel.None ? rowPhase : meaning.Phase;
        if (phase == PhaseLabel.None && plan.IsOfLiquid)
            phase = PhaseLabel.Liquid;
        if (output.Saturated || rowPhase.IsSaturated()
            || (plan is { Pressure: null, Density: null } && phase == PhaseLabel.Liquid))
            phase = phase.AtSaturation();

        bool assumed = phase != rowPhase && meaning is { Phase: PhaseLabel.None, Saturated: false }
            && plan is { Inferred: true, Pressure: null };
        if (assumed && output.Kind.Entry().NeedsState)
            log.Warn(table.Sheet.Name, "there is no pressure column, so liquid and vapor are taken to be saturated");
        if (phase != PhaseLabel.None || output is not { Kind: MeasurementKind.Pvt, Saturated: true })
            return phase;

        return (plan.Wants(MeasurementKind.LiquidDensity), plan.Wants(MeasurementKind.VaporDensity)) switch
        {
            (true, false) => PhaseLabel.SaturatedLiquid,
            (false, true) => PhaseLabel.SaturatedVapor,
            _ => throw table.Fault(row, output.Field.Column,
                "a density needs a pressure column such as 'p/MPa', or, on the saturation line, "
                + "its phase: add a 'phase' column, or name this one 'rho_liquid' or 'rho_vapor'"),
        };
    }

    /// <summary>What the row lacks for a measurement of this kind; null for nothing.</summary>
    private string? Lack(KindEntry entry, Reading value, PhaseLabel phase, Conditions state, TableRow row)
    {
        if (state.Temperature is null && entry.NeedsTemperature)
            return "no temperature";
        bool restsOnPressure = (entry.NeedsState || entry.Quantity == Quantity.Pressure) && !phase.IsSaturated();
        if (state.Pressure?.Value == 0 && restsOnPressure)
            return "the pressure is zero";
        if (value.Value == 0 && VanishesAtCriticalPoint(new Meaning(entry.Quantity, Phase: phase)))
            return $"the {entry.Words} is zero, as at the critical point";
        if (entry.Range.Objection(value.Value, entry.Quantity, entry.Words) is { } objection)
            return $"the {entry.Words} {objection}";
        if (entry.Kind == MeasurementKind.Pvt)
            return state.Pressure is null ? "no pressure" : null;
        if (!entry.NeedsState || phase.IsSaturated() || state.Pressure is not null || state.Density is not null)
            return null;
        if (plan.Pressure is not null || plan.Density is not null)
            return "neither pressure nor density";
        throw new InputException(table.Sheet.Place(row.Line),
            $"a value of {entry.Name} needs a pressure or density column, or a phase such as 'saturated liquid'"
            + (entry.Kind == MeasurementKind.Cp ? "; for the ideal gas, name the column 'cp0'" : ""));
    }
}
