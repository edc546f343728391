using System.Text;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// A table in a text file or a workbook: its rows, each with its header, and the way it writes numbers.
/// </summary>
internal sealed class InputTable
{
    private const int SampleRows = 5000;

    private readonly ReadOptions options;
    private readonly Lazy<string?> soleFluid, soleHeadedFluid;
    private readonly List<TableRow> sample;
    private readonly Dictionary<(int Index, string Header), List<string>> samples = [];
    private readonly Dictionary<Header, Column?> fluidColumns = [], compositions = [];
    private readonly Dictionary<Header, Column[]> freeColumns = [];

    private InputTable(Sheet sheet, ReadOptions options, HeadingParser headings, Layout layout, List<TableRow> sample)
    {
        (Sheet, this.options, Headings, Layout, this.sample) = (sheet, options, headings, layout, sample);
        soleFluid = new(() => FluidNames().Distinct().Take(2).ToList() is [var only] ? only : null);
        soleHeadedFluid = new(() => HeadedFluids().Distinct().Take(2).ToList() is [var only] ? only : null);
        Titles = [.. sample.TakeWhile(row => row.Role == RowRole.Note)];
        char? mark = options.DecimalMark
            ?? Titles.Select(row => FileNotes.DecimalMark(row.Raw.Text)).FirstOrDefault(stated => stated is not null);
        Style = mark is { } known
            ? new NumberStyle(known, Grouped: true)
            : NumberStyle.Infer(sample.SelectMany(TypedNumbers));
    }

    public Sheet Sheet { get; }

    /// <summary>That of the first table.</summary>
    public Layout Layout { get; }

    /// <summary>The first header.</summary>
    public Header Header => Layout.Header;

    /// <summary>Those of the first rows.</summary>
    public IEnumerable<Header> FirstHeaders => sample.Select(row => row.Layout!.Header).Prepend(Header).Distinct();

    public HeadingParser Headings { get; }

    /// <summary>The titles and comments above the first row of numbers.</summary>
    public IReadOnlyList<TableRow> Titles { get; }

    public NumberStyle Style { get; }

    /// <summary>The table on a sheet; null, with the refusal, where no header there is understood.</summary>
    public static InputTable? On(Sheet sheet, ReadOptions options, out InputException? refusal)
    {
        var headings = new HeadingParser(options);
        var scanner = new TableScanner(sheet, options, headings);
        var sample = scanner.Rows().Take(SampleRows).ToList();
        refusal = scanner.First is null ? scanner.WhyNoHeader() : null;
        return scanner.First is { } layout ? new InputTable(sheet, options, headings, layout, sample) : null;
    }

    public IEnumerable<TableRow> Rows() => new TableScanner(Sheet, options, Headings).Rows();

    /// <summary>The first cells of a column, also under the repeats of its header.</summary>
    public List<string> SampleOf(Column column)
    {
        var key = (column.Index, column.Header);
        if (samples.TryGetValue(key, out var cells))
            return cells;
        var headers = sample.Select(row => row.Header).OfType<Header>().Distinct()
            .Where(header => header.Columns.Any(other => (other.Index, other.Header) == key)).ToHashSet();
        return samples[key] = [.. sample.Where(row => row.Role == RowRole.Data && headers.Contains(row.Header!))
            .DistinctBy(row => row.Line).Select(row => row[column])];
    }

    /// <summary>The column that names each row's fluid, whatever its header.</summary>
    public Column? FluidColumn(Header header) => fluidColumns.TryGetValue(header, out var known)
        ? known
        : fluidColumns[header] = FluidColumns.Find(header, this, options, Headings.Words);

    /// <summary>
    /// The columns that may hold remarks: those of notes or of no known name, unless the user has a use for them.
    /// </summary>
    public Column[] FreeColumns(Header header) => freeColumns.TryGetValue(header, out var known)
        ? known
        : freeColumns[header] = [.. header.Columns.Where(column => column.Role is ColumnRole.Unknown or ColumnRole.Ignored
            && column != FluidColumn(header) && !column.IsMapped(options) && !column.ChoosesRows(options))];

    /// <summary>The column that shows the rows to be of mixtures.</summary>
    public Column? CompositionIn(Header header) => compositions.TryGetValue(header, out var known)
        ? known
        : compositions[header] = Mixtures.CompositionIn(header, this);

    /// <summary>The numbers in the first cells of a column; NaN for a cell that holds none.</summary>
    public IEnumerable<double> NumbersIn(Column column) => SampleOf(column).Select(cell => Cell.Parts(cell).Number)
        .Select(digits => Style.TryParse(digits, out double number) || NumberStyle.Infer([digits]).TryParse(digits, out number) ? number : double.NaN);

    /// <summary>The name in the column of fluids, where there is just one. It takes a pass over the rows.</summary>
    public string? SoleFluid => soleFluid.Value;

    /// <summary>Likewise the fluid that headings and titles name.</summary>
    public string? SoleHeadedFluid => soleHeadedFluid.Value;

    /// <summary>The number in a cell, or in a part of it.</summary>
    public double Number(string text, TableRow row, Column column)
    {
        if (row.Raw.SuffixOf(column.Index) is { Length: > 0 } suffix && !IsUnitOf(column, suffix))
            throw Fault(row, column, $"the cell's format shows {Spelling.Quote($"{text} {suffix}")}, which is not in the header's unit");
        var style = IsStored(row, column) ? new NumberStyle('.', Grouped: false) : Style;
        return style.TryParse(text, out double number) ? number : throw Fault(row, column, style.WhyNot(text));
    }

    public InputException Fault(TableRow row, Column column, string cause) =>
        new(Sheet.Place(row.Line, column.Index), Under(column, cause));

    public InputException Fault(Header header, Column column, string cause) =>
        new(Sheet.Place(header.Line, column.Index), Under(column, cause) + (Ascii.IsValid(column.Header) ? "" : Sheet.EncodingHint));

    private IEnumerable<string> FluidNames() => Rows()
        .Where(row => row.Role == RowRole.Data)
        .Select(row => row[FluidColumn(row.Header!)])
        .Where(name => name != "");

    private IEnumerable<string> HeadedFluids() => Rows()
        .SelectMany(row => row.Role == RowRole.Data
            ? row.Layout!.Panels[row.Panel].Titles.Select(title => title.Heading.Fluid)
            : [FileNotes.Fluid(row.Raw.Text) ?? Headings.Parse(row.Raw.Text).Fluid])
        .OfType<string>();

    private static string Under(Column column, string cause) =>
        column.Header == "" ? cause : $"column {column.Quoted}: {cause}";

    private static bool IsUnitOf(Column column, string unit)
    {
        if (UnitParser.Fraction(unit) is not null || column.Fraction is not null)
            return UnitParser.Fraction(unit) == column.Fraction;
        if (column is { Role: ColumnRole.Uncertainty, Unit: "" })
            return true;
        return column.Meaning is { Quantity: var quantity }
            ? UnitMatch.Find(unit, quantity) == UnitMatch.Find(column.Unit, quantity)
            : UnitParser.Parse(unit) == UnitParser.Parse(column.Unit);
    }

    private static bool IsStored(TableRow row, Column column) =>
        row.Raw.Stored is { } stored && column.Index < stored.Length && stored[column.Index];

    private static IEnumerable<string> TypedNumbers(TableRow row) => row.Role != RowRole.Data ? [] : row.Header!.Columns
        .Where(column => (column.HoldsNumbers || column.Role == ColumnRole.Uncertainty) && !IsStored(row, column))
        .Select(column =>
            row.Header.IsDatasheet ? PrintedValue.FirstNumber(row[column]) : Cell.Parts(row[column]).Number);
}
