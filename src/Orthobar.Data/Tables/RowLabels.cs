using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// Reads the columns of text under one header: phase, run, id, origin, and those that leave a row out.
/// </summary>
internal sealed class RowLabels(
    InputTable table, Header header, ReadOptions options, ReadOptions user, TableSection section, FluidChoice fluids,
    ReadLog log)
{
    private static readonly HashSet<string> Summaries =
        new(["total", "totals", "subtotal", "grand total", "sum", "mean", "average", "avg", "median", "min", "max",
            "std", "stdev"],
            StringComparer.OrdinalIgnoreCase);

    private readonly Column? phase = header.Find(ColumnRole.Phase), run = header.Find(ColumnRole.Run);
    private readonly Column? id = header.Find(ColumnRole.Id), exclude = header.Find(ColumnRole.Exclude);
    private readonly Column? origin = header.Find(ColumnRole.Origin) ?? header.Find(ColumnRole.Derived);
    private readonly Column? fluid = table.FluidColumn(header);
    private readonly Column? composition = table.CompositionIn(header);
    private readonly Column? fraction = header.Columns.FirstOrDefault(column =>
        column is { Role: ColumnRole.Number, Meaning.Quantity: Quantity.Quality });

    private readonly (Column Column, IReadOnlyList<string> Texts)[] filters =
        [.. options.Where?.Select(filter => (Choosing(filter.Key, table, header), filter.Value)) ?? []];

    // A file repeats a few labels many times over.
    private readonly Dictionary<string, PhaseLabel?> phases = [];
    private readonly Dictionary<string, bool?> origins = [];
    private string? lastRun;

    /// <summary>The columns that are read here, or that the user or their header says to leave alone.</summary>
    public IEnumerable<Column> Columns =>
        new[] { phase, run, id, exclude, origin, fluid, header.Conditions }.OfType<Column>()
        .Concat(filters.Select(filter => filter.Column))
        .Concat(header.Columns.Where(column => column.Role is ColumnRole.Ignored or ColumnRole.Kind or ColumnRole.Unit || IsUnwanted(column)));

    /// <summary>Why the row is to be left out; null where it is not.</summary>
    public string? Exclusion(TableRow row)
    {
        if (row.Raw.Withdrawal is { } withdrawal)
            return withdrawal;
        if (section.Mixture is { } mixture)
            return $"a mixture, as {Spelling.Quote(mixture)} says";
        if (composition is not null)
            return $"a table of mixtures, as the column {composition.Quoted} says";
        if (row[exclude] is { Length: > 0 } reason && !Cell.IsBlank(reason)
            && reason.ToLowerInvariant() is not ("0" or "no" or "false"))
            return reason.Length > 4 ? CsvOutput.Unguard(reason).ReplaceLineEndings(" ") : "marked as excluded";
        if (row.Raw[0].Length is >= 3 and <= 12 && char.IsLetter(row.Raw[0][0])
            && Summaries.Contains(row.Raw[0].TrimEnd(':', '.')))
            return "a total or an average of other rows";
        if ((row[fluid] is "" ? section.Fluid : row[fluid]) is { } name
            && !fluids.Takes(name, row, fluid, options.Fluid))
            return $"another fluid, {Spelling.Quote(name)}";
        foreach (var (column, texts) in filters)
        {
            string cell = row[column];
            if (!texts.Any(text => Matches(cell, text)))
                return $"{Spelling.Quote(column.Header)} is not {string.Join(" or ", texts.Select(Spelling.Quote))}";
        }
        return null;
    }

    /// <summary>The row's phase; null where it is a solid or two phases.</summary>
    public PhaseLabel? Phase(TableRow row, double? quality)
    {
        if (quality is 0 or 1)
            return quality == 0 ? PhaseLabel.SaturatedLiquid : PhaseLabel.SaturatedVapor;
        string text = PhaseText(row);
        if (quality is > 0 and < 1)
            return null;
        if (Cell.IsBlank(text))
            return options.Phase ?? PhaseLabel.None;
        if (!phases.TryGetValue(text, out var label))
        {
            bool notFluid = Phases.IsSolid(text) || Phases.IsLiquidAndVapor(text);
            if (!notFluid && Phases.Find(text) is null)
                log.Warn(table.Sheet.Place(row.Line, phase?.Index ?? -1),
                    $"{Spelling.Quote(text)} is not a known phase, and is read as none");
            phases[text] = label = notFluid ? null : Phases.Find(text) ?? PhaseLabel.None;
        }
        return label;
    }

    public bool IsLiquidAndVapor(TableRow row, double? quality) =>
        quality is > 0 and < 1 || Phases.IsLiquidAndVapor(PhaseText(row));

    public bool IsSolid(TableRow row) => Phases.IsSolid(PhaseText(row));

    public Labels Of(TableRow row, PhaseLabel label)
    {
        // Rows of one run share one string.
        if (Text(row[run]) is var text && text != lastRun)
            lastRun = text;
        return new Labels(label, lastRun ?? section.Run, Text(row[id]), Derived(row));
    }

    /// <summary>
    /// Whether the column is of a property, or its uncertainty, that the user's choice of kinds leaves out.
    /// </summary>
    private bool IsUnwanted(Column column) =>
        user.Kinds is { } kinds && column is { IsUsable: true, Variable: null, Meaning: { } meaning }
        && !kinds.Any(kind => kind.ValueQuantity() == meaning.Quantity && (meaning.Kind ?? kind) == kind);

    private bool Derived(TableRow row)
    {
        string text = row[origin];
        if (user.Derived is not null || text == "")
            return options.Derived ?? false;
        if (!origins.TryGetValue(text, out bool? derived)
            && (origins[text] = derived = Origins.IsDerived(text)) is null)
            log.Warn(table.Sheet.Place(row.Line, origin!.Index),
                $"the origin {Spelling.Quote(text)} is neither measured nor derived, and is not used");
        return derived ?? options.Derived ?? false;
    }

    /// <summary>From the column of phases, from words in place of a vapor fraction, or else from a heading.</summary>
    private string PhaseText(TableRow row) =>
        !Cell.IsBlank(row[phase]) ? row[phase]
        : Cell.HasWords(row[fraction]) ? row[fraction]
        : user.Phase is null ? section.Phase ?? "" : "";

    private static Column Choosing(string name, InputTable table, Header header) =>
        header.Named(name) ?? throw new InputException(
            table.Sheet.Place(header.Line),
            $"there is no column {Spelling.Quote(name)} to choose rows by; the columns are {header.Listed()}");

    private static string? Text(string cell) => cell == "" ? null : CsvOutput.Unguard(cell);

    private bool Matches(string cell, string text) => cell.Equals(text.Trim(), StringComparison.OrdinalIgnoreCase)
        || (table.Style.TryParse(cell, out double number)
            && new NumberStyle('.', false).TryParse(text, out double asked) && number == asked);
}
