using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// Reads one value. Its unit, uncertainty and conditions may stand in its name, its cell or other columns.
/// </summary>
/// <param name="entry">The value.</param>
/// <param name="scopes">The texts that speak of it, the nearest first.</param>
/// <param name="binder">Reads the columns of its header.</param>
/// <param name="context">How the sheet is written.</param>
internal sealed partial class DatasheetRow(
    DatasheetEntry entry, IReadOnlyList<DatasheetScope> scopes, FieldBinder binder, PrintContext context)
{
    /// <summary>
    /// A pressure this near one atmosphere, as 1 bar is, says only that the sample stood in the open air.
    /// </summary>
    private const double OpenAir = 0.03;

    private readonly TableRow row = entry.Row;
    private readonly Header header = entry.Row.Header!;

    /// <summary>The columns that <see cref="Read"/> takes numbers from, besides the value's.</summary>
    public static bool Reads(Column column) =>
        HoldsConditions(column) || column is { Role: ColumnRole.Uncertainty, Meaning: null }
        or { Variable: Quantity.Temperature or Quantity.Pressure };

    /// <summary>The value, or else why it is passed over.</summary>
    public (KnownValue? Value, string? Lack) Read(IEnumerable<string> remarkCells)
    {
        if (entry.Name.Length > Limits.HeaderLength || entry.Value.Length > Limits.HeaderLength)
            return (null, "its text is too long for a property and its value");

        var remarks = new ValueRemarks(remarkCells);
        string name = PropertyNames.Tidy(entry.Name), unit = PropertyNames.WithoutMarks(entry.Unit);
        string printed = PropertyNames.WithoutMarks(entry.Value), value = remarks.TakeFrom(printed);
        var conditions = new PrintedConditions(
            InColumn(Quantity.Temperature), InColumn(Quantity.Pressure), AtBoilingPoint: false)
            .TakeFromWords(ref name, context);
        if (Identify(name, remarks.Phase, ref value, unit) is not { Meaning: { } meaning } property)
            return (null, WhyUnknown(name));
        if (PrintedValue.FirstNumber(value) == "")
            return (null, "its value is no number");
        if (row.Raw.Cells.Length > header.Columns.Count && row.Raw.Stored is null)
            throw new InputException(context.Place, "the row has more cells than the header; quote a cell with a comma");
        if (remarks.Objection(meaning) is { } objection)
            return (null, objection);
        if (PhaseOf(meaning, remarks, out string? lack) is not { } phase)
            return (null, lack);

        conditions = conditions.Take(ref unit, context);
        var own = context with { Unit = unit == "" ? property.Unit : unit, Multiplier = property.Multiplier };

        // Safety sheets give a vapor's density as a multiple of air's.
        bool isVapor = meaning.Phase == PhaseLabel.Vapor || phase == PhaseLabel.Vapor;
        if (isVapor && meaning.Quantity == Quantity.Density && IsRatio().IsMatch($"{printed} {own.Unit}"))
            return (null, "the vapor's density is relative to air's");

        var known = KnownValue.Parse(value + ConditionCells(), meaning, own, row.Line, conditions);
        var reading = known.Value.Reading with { Uncertainty = known.Value.Reading.Uncertainty ?? Uncertainty(value, meaning, own) };
        var labels = entry.Labels.Of(row, phase);
        known = known with
        {
            Value = known.Value with { Reading = binder.Blanket(meaning).Apply(reading)!.Value },
            Conditions = remarks.Complete(known.Conditions, meaning, context).Or(Defaults(meaning, isVapor)),
            Labels = labels with { Derived = labels.Derived || remarks.SayDerived },
        };
        return (known, null);
    }

    private static bool HoldsConditions(Column column) => column
        is { Role: ColumnRole.Condition }
        or { Fault: not null, Meaning: { Quantity: Quantity.Temperature or Quantity.Pressure, Kind: null } };

    /// <summary>The property, which a section such as "Critical constants" may help to name.</summary>
    private Column? Identify(string name, string? phase, ref string value, string unit)
    {
        int bracket = name.IndexOfAny([',', '(', '[']);
        var (stem, pair) = unit == "" && bracket > 0
            ? (name[..bracket], UnitParser.Bare(name[bracket..].TrimStart(',')))
            : (name, unit);
        if (PropertyNames.Identify(stem, "") is { Meaning: { } meaning } twice
            && RepeatedValue.Paired(value, pair, meaning.Quantity) is { } paired)
        {
            value = paired;
            return twice;
        }

        string anyUnit = PrintedValue.UnitIn(value) is { Length: > 0 } own ? BeforeConditions().Match(own).Value : unit;
        string words = Qualifier().Match($"{phase ?? ScopePhase} {entry.Section.Title}").Value;
        return (words == "" ? null : PropertyNames.Identify($"{words} {name}", anyUnit))
            ?? PropertyNames.Identify(name, anyUnit);
    }

    private string? ScopePhase => scopes.Select(scope => scope.Phase).FirstOrDefault(phase => phase is not null);

    /// <exception cref="InputException">The name is known, and its unit is ambiguous.</exception>
    private string WhyUnknown(string name)
    {
        bool hasNoOtherUnit = entry.Unit == "" && Cell.IsNumeric(entry.Value);
        if (!hasNoOtherUnit || ColumnParser.Read(name) is not { Fault: { } fault, Meaning.Entry: not null }
            || !name.AsSpan().ContainsAny('(', '[', '/'))
            return $"{Spelling.Quote(name)} is not a property that Orthobar reads";
        throw new InputException(context.Place, fault);
    }

    /// <summary>Null where the value is of no fluid phase, or may be.</summary>
    private PhaseLabel? PhaseOf(Meaning meaning, ValueRemarks remarks, out string? lack)
    {
        lack = "not a single fluid phase";
        bool hasOwn = meaning.Phase != PhaseLabel.None || !Cell.IsBlank(row[header.Find(ColumnRole.Phase)]);
        bool takesSections = !hasOwn && meaning.Entry!.HasState;
        bool isOfSolid = Phases.IsSolid(ScopePhase ?? "") && meaning.Entry!.IsSaturated && !meaning.IsAtOneAtmosphere;
        string? words = hasOwn ? null : remarks.Phase ?? (takesSections || isOfSolid ? ScopePhase : null);
        if (words is not null && meaning.Entry!.NeedsTemperature)
            return Phases.IsSolid(words) ? null : Phases.Find(words) ?? PhaseLabel.Vapor;
        if (!takesSections || !entry.Section.DoubtsLiquid)
            return entry.Labels.Phase(row, quality: null);
        lack = $"the title {Spelling.Quote(entry.Section.Title)} leaves its phase in doubt";
        return null;
    }

    /// <summary>
    /// What the scopes say that bears on this property. A sheet's one atmosphere is not a liquid's pressure, since it
    /// gives the liquid above its boiling point too.
    /// </summary>
    private PrintedConditions Defaults(Meaning meaning, bool isVapor)
    {
        var all = scopes.Aggregate(default(PrintedConditions), (nearer, scope) => nearer.Or(scope.Conditions));
        if (!isVapor && Math.Abs(all.Pressure?.Value / Standard.Atmosphere - 1 ?? 0) < OpenAir)
            all = all with { Pressure = null };
        if (meaning == Meaning.BoilingPoint)
            return default(PrintedConditions) with { Pressure = all.Pressure };
        return meaning.Entry!.NeedsTemperature ? all : default;
    }

    private Reading? InColumn(Quantity quantity) => header.Columns
        .Where(column => column is { Role: ColumnRole.Number, Fault: null } && column.Meaning?.Is(quantity) == true)
        .Select(column => binder.Bind(column).Read(row))
        .FirstOrDefault();

    /// <summary>The cells that give a temperature or pressure with its unit, as words to follow the value.</summary>
    private string ConditionCells() => string.Concat(header.Columns
        .Where(column => HoldsConditions(column) && !Cell.IsBlank(row[column]) && !Phases.IsNamedBy(row[column]))
        .Select(column => $" at {Preposition().Replace(row[column], "")}"));

    /// <summary>
    /// From the column of uncertainties, whose cell is in the value's unit unless it or its header has another.
    /// </summary>
    private double? Uncertainty(string value, Meaning meaning, PrintContext own)
    {
        var spreads = header.Columns.FirstOrDefault(column => column is { Role: ColumnRole.Uncertainty, Meaning: null });
        if (spreads is null || Cell.IsBlank(row[spreads]))
            return null;
        string cell = row[spreads].TrimStart('±', ' ');
        RepeatedValue.Take(ref value, meaning.Quantity);
        default(PrintedConditions).Take(ref value, own);
        bool isBare = NumberStyle.IsNumber(cell);
        string unit = !isBare ? "" : spreads.Fraction is null ? spreads.Unit : "relative";
        double factor = isBare ? (spreads.Fraction ?? 1) / spreads.Multiplier : 1;

        // The value's unit is written out, lest that of its uncertainty be taken for it.
        string valueUnit = PrintedValue.FirstNumber(value) == value ? own.Unit : "";
        var alone = own with { Coverage = binder.CoverageOf(spreads) };
        var together = KnownValue.Parse($"{value} {valueUnit} ± {cell} {unit}", meaning, alone, row.Line);
        return factor * together.Value.Reading.Uncertainty;
    }

    [GeneratedRegex(@"^[-0-9.,\s]*$|\bair\b", RegexOptions.IgnoreCase)]
    private static partial Regex IsRatio();

    [GeneratedRegex(@"^(at\b|@)\s*")]
    private static partial Regex Preposition();

    [GeneratedRegex(@"^((?! at |@| \().)*")]
    private static partial Regex BeforeConditions();

    [GeneratedRegex("^ideal.gas|critical|triple.point", RegexOptions.IgnoreCase)]
    private static partial Regex Qualifier();
}
