using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Turns the columns of a header into fields, once the molar mass and the other options are known.</summary>
/// <param name="table">The table.</param>
/// <param name="header">The header whose columns are bound.</param>
/// <param name="options">The user's options, filled in from the file.</param>
/// <param name="stated">What the file states.</param>
/// <param name="target">The scale that temperatures are wanted on.</param>
/// <param name="log">Takes the warnings.</param>
internal sealed class FieldBinder(
    InputTable table, Header header, ReadOptions options, ReadOptions stated, TemperatureScale target, ReadLog log)
{
    private readonly UncertaintyList imposed =
        new(options.Uncertainties, options.Coverage, options.MolarMass, table.Sheet.Name);
    private readonly UncertaintyList defaults = new(stated.Uncertainties, null, options.MolarMass, table.Sheet.Name);

    /// <summary>Is told of each cell that a field reads.</summary>
    public CellLedger? Ledger { get; init; }

    public BlanketUncertainty Blanket(Meaning meaning) => new(imposed.For(meaning), defaults.For(meaning));

    /// <summary>
    /// One usable column for each meaning. A known name that no column gives a usable unit is an error.
    /// </summary>
    public List<Column> NumberColumns()
    {
        var chosen = new List<Column>();
        // A bare n counts points or moles more often than it is a refractive index.
        bool indexNamed = options.Kinds?.Contains(MeasurementKind.RefractiveIndex) == true
            || options.Columns?.Keys.Any(key => key is "n" or "N") == true;
        var numbers = header.Columns.Where(column =>
            column.Role == ColumnRole.Number && (indexNamed || column.Header is not ("n" or "N")));
        foreach (var same in numbers.Where(IsUnambiguous).GroupBy(column => Unsaturated(column.Meaning!.Value)))
        {
            var usable = same.Where(column => column.IsUsable).OrderBy(column => column.Scale ?? TemperatureScale.Its90)
                .ToList();
            if (usable.Count == 0)
                throw table.Fault(header, same.First(), same.First().Fault!);
            if (usable.Skip(1)
                .FirstOrDefault(other => other.Scale == usable[0].Scale && SameUnit(other, usable[0])) is { } twin)
                throw table.Fault(header, twin,
                    $"column {usable[0].Index + 1} holds the {same.Key.Quantity.Words()} too; rename one, or map it "
                        + "to 'ignore'");
            chosen.Add(usable[0]);
        }
        return chosen;
    }

    public Field Bind(Column column, Constant? constant = null)
    {
        var meaning = column.Meaning!.Value;
        var converter = Converter(column, meaning.Quantity);
        return new Field(table, column, converter, log)
        {
            Ledger = Ledger,
            Constant = constant is null ? null : Read(constant, converter),
            Scales = meaning.Quantity == Quantity.Temperature
                ? (column.Scale ?? options.Scale ?? target, target)
                : (target, target),
            Blanket = Blanket(meaning),
            Spread = constant is null && SpreadOf(column) is { } spreads
                ? (spreads, PerUnit(spreads, column, converter), CoverageOf(spreads))
                : null,
            Coverage = column.Coverage ?? options.Coverage ?? 1,
        };
    }

    private Reading Read(Constant constant, UnitConverter converter)
    {
        double Number(string digits) =>
            table.Style.TryParse(digits, out double number) || NumberStyle.Infer([digits]).TryParse(digits, out number)
                ? number
                : throw table.Fault(header, constant.Column, table.Style.WhyNot(digits));

        double? spread = constant.Spread is { } printed
            ? Number(printed) * converter.Factor / (options.Coverage ?? 1)
            : null;
        return new Reading(converter.ToSi(Number(constant.Digits)), spread);
    }

    private static Meaning Unsaturated(Meaning meaning) => meaning with { Saturated = false };

    /// <summary>
    /// Beside the liquid's property and no other column for the vapor's, a name may well mean the vapor's.
    /// </summary>
    private bool IsUnambiguous(Column column)
    {
        bool Has(Meaning meaning) => header.Columns.Any(other =>
            other is { Role: ColumnRole.Number, Meaning: { } held } && Unsaturated(held) == Unsaturated(meaning));

        if (column is not { Rival: { } vapor, Meaning.Kind: { } kind } || options.Kinds?.Contains(kind) == true)
            return true;
        if (Has(vapor) || !Has(vapor with { Phase = PhaseLabel.Liquid }))
            return true;
        log.Warn(table.Sheet.Place(header.Line, column.Index),
            $"{Spelling.Quote(column.Header)} may be the {kind.Entry().Words} or the vapor's {vapor.Quantity.Words()}, "
            + $"and is not read; state the kind '{kind.Name()}' for the first, "
            + "or end its name in 'vapor' for the second");
        return false;
    }

    private static bool SameUnit(Column one, Column other) =>
        UnitMatch.Find(one.Unit, one.Meaning!.Value.Quantity)
            == UnitMatch.Find(other.Unit, other.Meaning!.Value.Quantity);

    private UnitConverter Converter(Column column, Quantity quantity)
    {
        string place = table.Sheet.Place(header.Line, column.Index);
        var symbols = UnitParser.Symbols(column.Unit).ToList();
        if (quantity == Quantity.Pressure && symbols.Contains("mPa"))
            log.Warn(place, UnitSymbols.MillipascalWarning);
        if (options.Amagat is null && symbols.Any(UnitSymbols.IsAmagat))
        {
            log.Warn(place, "one amagat is taken as the ideal gas's 44.615 mol/m3; "
                + "if the source means the fluid's own density at 0 °C and 1 atm, state it as '# amagat: 44.59 "
                + "mol/m3' above the header");
        }
        var converter = Quantities.Converter(column.Unit, quantity, place, options.MolarMass, options.Amagat);
        return converter with { Factor = converter.Factor / column.Multiplier };
    }

    /// <summary>
    /// The column that holds this one's uncertainty: by its name, by its quantity, or as the next to the right.
    /// </summary>
    private Column? SpreadOf(Column column)
    {
        var meaning = column.Meaning!.Value;
        var spreads = header.Columns.Where(other => other.Role == ColumnRole.Uncertainty).ToList();
        bool Follows(Column other) => header.Columns.LastOrDefault(left => left.Index < other.Index && left.Role
            is ColumnRole.Number or ColumnRole.Value or ColumnRole.Unknown)?.Index == column.Index;
        bool IsOfValue(Column other) =>
            header.IsDatasheet || other.Header.Contains("value", StringComparison.OrdinalIgnoreCase);
        if (column.Role == ColumnRole.Value)
            return spreads.FirstOrDefault(other => other.Meaning is null && (Follows(other) || IsOfValue(other)));
        if (header.Find(ColumnRole.Value) is not null)
            spreads.RemoveAll(other => other.Meaning is null && IsOfValue(other));
        var named = spreads.Where(other =>
            other.Meaning is { } of
                && (of with { Saturated = meaning.Saturated } == meaning || of.Is(meaning.Quantity)));
        return named.OrderBy(other => (other.Meaning!.Value.Is(meaning.Quantity), !Follows(other))).FirstOrDefault()
            ?? spreads.FirstOrDefault(other => other.Meaning is null && Follows(other));
    }

    private StatedUncertainty PerUnit(Column spreads, Column values, UnitConverter converter)
    {
        if (spreads.Fraction is { } fraction)
            return new StatedUncertainty(0, fraction / spreads.Multiplier);
        if (spreads.Unit != "")
            return new StatedUncertainty(Converter(spreads, values.Meaning!.Value.Quantity).Factor, 0);
        if (values.Role != ColumnRole.Value && values.Unit != "" && !spreads.Header.AsSpan().ContainsAny('±', '+'))
            log.Warn(table.Sheet.Place(header.Line, spreads.Index),
                $"{Spelling.Quote(spreads.Header)} has no unit, and is read in that of "
                    + $"{Spelling.Quote(values.Header)}");
        return new StatedUncertainty(
            spreads.Multiplier == 1 ? converter.Factor : converter.Factor * values.Multiplier / spreads.Multiplier, 0);
    }

    public double CoverageOf(Column spreads)
    {
        if ((spreads.Coverage ?? options.Coverage) is { } coverage)
            return coverage;
        if (!spreads.Expanded)
            return 1;

        // In a header that is all capitals, the case of the U says nothing.
        string place = table.Sheet.Place(header.Line, spreads.Index), name = Spelling.Quote(spreads.Header);
        bool expanded = spreads.Header.Contains("expanded", StringComparison.OrdinalIgnoreCase)
            || header.Columns.Any(column => column.Header.Any(char.IsAsciiLetterLower));
        log.Warn(place, expanded
            ? $"{name} is read as an expanded uncertainty with k = 2, which halves it; for a standard one write a "
                + "small u, or add '(k = 1)'"
            : $"{name} is ambiguous in a header that is all capitals, and is read as a standard uncertainty; for an "
                + "expanded one add '(k = 2)'");
        return expanded ? 2 : 1;
    }
}
