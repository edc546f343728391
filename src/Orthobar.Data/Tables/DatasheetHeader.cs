using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// Finds the header of a datasheet. Its properties run down the rows, with a column for each product, or across the
/// columns, with a row for each fluid.
/// </summary>
internal sealed partial class DatasheetHeader(HeaderFinder finder)
{
    private static readonly PrintContext Anywhere = new("", MolarMass: null);

    /// <summary>Whether these cells head properties that run down the rows, which need hold no plain number.</summary>
    public static bool Heads(string[] cells)
    {
        if (cells.Length < 2 || cells.Length > Limits.Columns)
            return false;
        bool hasValues = cells.Any(cell => Values().IsMatch(cell));
        bool hasProperties = cells.Any(cell => Properties().IsMatch(cell))
            || (hasValues && VagueProperties().IsMatch(cells[0]))
            || (cells is ["", _, _, ..] && cells.Any(cell => Spelling.Key(cell) is "unit" or "units"));
        return hasProperties && !cells.Select(ColumnParser.Read).Any(column =>
            column.Role == ColumnRole.Kind
                || (!hasValues && column is { Role: ColumnRole.Number, Variable: null, Fault: null }));
    }

    public static bool Heads(RawRow row) => Heads(CellsOf(row));

    /// <summary>
    /// What a column of values is headed by besides the word "value": a product, a phase or conditions.
    /// </summary>
    public static string TitleOf(Column column) => Values().Replace(Spelling.Plain(column.Header), "").Trim(' ', ',');

    /// <summary>The datasheet that these rows of text head, if the next row is its first.</summary>
    public FoundHeader? Find(List<RawRow> rows, RawRow next)
    {
        int index = rows.FindLastIndex(Heads);
        if (index >= 0)
            return Found(rows[index], Down(CellsOf(rows[index])), [index]);

        // A row of names may have one of units below it.
        int last = next.Cells.Any(Cell.IsNumeric) ? rows.FindLastIndex(row => !row.IsRule) : -1;
        for (int first = last; first >= Math.Max(0, last - 1); first--)
        {
            string[] names = CellsOf(rows[first]), units = first < last ? CellsOf(rows[last]) : [];
            bool MayHave(Regex sign) =>
                names.Length > 1 && names.Concat(units).Any(cell => sign.IsMatch(Spelling.Plain(cell)));
            if (!MayHave(Telltale()) && !(MayHave(FixedPoint()) && MayHave(StateProperty())))
                continue;
            string[] cells = [.. names.Select((name, i) => $"{name} {units.ElementAtOrDefault(i)}".Trim())];
            if (Across(cells, CellsOf(next)) is { } columns)
                return Found(rows[first], columns, [first, last]);
        }

        return null;
    }

    private static string[] CellsOf(RawRow row)
    {
        if (!row.Aligned)
            return HeaderFinder.Uncommented(row);
        string text = HeaderFinder.Uncommented(row.Text);
        return AlignedText.Pieces(text) is { Length: > 1 } pieces ? pieces : row.Cells.Length <= 3 ? row.Cells : [text];
    }

    private static FoundHeader Found(RawRow row, List<Column> columns, HashSet<int> rows) => new(
        Layout.Plain(new Header(row.Line, columns), row.Aligned ? new Ruler(HeaderFinder.Uncommented(row.Text), CellsOf(row)) : null),
        rows);

    private List<Column> Down(string[] cells)
    {
        int names = Math.Max(0, Array.FindIndex(cells, cell => Properties().IsMatch(cell)));
        var columns = cells.Select((cell, i) => (finder.ByNumber(i) ?? Read(cell, i)) with { Index = i, Header = cell })
            .ToList();

        Column Read(string cell, int index) =>
            finder.Parser.Mapping(cell) is not null ? finder.Parser.Parse(cell)
            : index == names || Properties().IsMatch(cell) ? new Column(ColumnRole.Property)
            : finder.Parser.Parse(cell) is { Role: not ColumnRole.Unknown } known ? known
            : new Column(Values().IsMatch(cell) ? ColumnRole.Value : cell.Contains("condition", StringComparison.OrdinalIgnoreCase)
                ? ColumnRole.Condition : ColumnRole.Unknown);

        // Without a column of values, those that are not about the test are products.
        return columns.Exists(column => column.Role == ColumnRole.Value) ? columns : columns.ConvertAll(column =>
            column is { Role: ColumnRole.Unknown, Header: not "" } && column.Index > names
                && !AboutTest().IsMatch(column.Header)
                ? column with { Role = ColumnRole.Value }
                : column);
    }

    /// <summary>Null unless a column names the fluids, and the others carry their conditions in their names.</summary>
    private List<Column>? Across(string[] cells, string[] next)
    {
        var columns = cells.Select((cell, i) => finder.ByNumber(i) ?? finder.Parser.Parse(cell) with { Index = i })
            .ToList();
        if (columns.Exists(column => column is { Variable: Quantity.Temperature or Quantity.Pressure } or { Role: ColumnRole.Uncertainty }))
            return null;
        var values = columns.FindAll(
            column => column.Role is ColumnRole.Unknown or ColumnRole.Number && NamesValue(column.Header));
        var fluids = columns.Find(column => column.Role == ColumnRole.Fluid)
            ?? columns.Except(values).FirstOrDefault(column =>
            column.Role == ColumnRole.Unknown && next.ElementAtOrDefault(column.Index)?.Any(char.IsLetter) == true);
        if (fluids is null || values.Count == 0)
            return null;
        return columns.ConvertAll(column => column == fluids ? column with { Role = ColumnRole.Fluid }
            : values.Contains(column)
            ? new Column(ColumnRole.NamedValue) { Index = column.Index, Header = column.Header }
            : column);
    }

    private static bool NamesValue(string header)
    {
        string name = PropertyNames.Tidy(header);
        try
        {
            default(PrintedConditions).TakeFromWords(ref name, Anywhere);
        }
        catch (InputException)
        {
            // The fault is reported with its place when the cell is read.
            return true;
        }

        return PropertyNames.IsFormula(name) || PropertyNames.MolarMassUnit(name) is not null
            || PropertyNames.Identify(name, "") is not null;
    }

    [GeneratedRegex(@"^((typical|physical|chemical|thermal|thermophysical|product|and|&) )*propert(y|ies)( name)?[:*]?$", RegexOptions.IgnoreCase)]
    private static partial Regex Properties();

    [GeneratedRegex("^(parameters?|characteristics?|item|test|quantity)$", RegexOptions.IgnoreCase)]
    private static partial Regex VagueProperties();

    [GeneratedRegex(@"^((typical|typ\.|nominal|measured) )?(values?|results?)(?![\w-])|^typ(ical|\.)$", RegexOptions.IgnoreCase)]
    private static partial Regex Values();

    [GeneratedRegex(@"method|standard|\b(test|norm|spec|ref|source|symbol|min|max|ASTM|ISO|DIN)", RegexOptions.IgnoreCase)]
    private static partial Regex AboutTest();

    /// <summary>What only a table of fluids has in its header: a temperature, a formula or a molar mass.</summary>
    [GeneratedRegex(@"[0-9] ?(°|deg|K\b)|formula|\bmol(ecular|ar|\.)? ?(w|mass)|\bMW\b|g/mol", RegexOptions.IgnoreCase)]
    private static partial Regex Telltale();

    [GeneratedRegex(@"(boiling|melting) p|^[bm]\.?p\b", RegexOptions.IgnoreCase)]
    private static partial Regex FixedPoint();

    [GeneratedRegex("density|viscosity|conductivity|tension|specific heat|heat capacity", RegexOptions.IgnoreCase)]
    private static partial Regex StateProperty();
}
