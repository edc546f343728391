using System.Text;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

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
    private readonly Dictionary<Header, Column?> fluidColumns = [];

    private InputTable(Sheet sheet, ReadOptions options)
    {
        (Sheet, this.options) = (sheet, options);
        soleFluid = new(() => FluidNames().Distinct().Take(2).ToList() is [var only] ? only : null);
        soleHeadedFluid = new(() => HeadedFluids().Distinct().Take(2).ToList() is [var only] ? only : null);
        Headings = new HeadingParser(options);
        var scanner = new TableScanner(sheet, options, Headings);
        sample = [.. scanner.Rows().Take(SampleRows)];
        Layout = scanner.First!;
        HeaderFinder.CheckMappings(Header, options, sheet.Place(Header.Line));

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

    public HeadingParser Headings { get; }

    /// <summary>The titles and comments above the first row of numbers.</summary>
    public IReadOnlyList<TableRow> Titles { get; }

    public NumberStyle Style { get; }

    public static InputTable Open(InputFile file, ReadOptions options, ReadLog log)
    {
        if (Workbook.Holds(file))
            return InWorkbook(file, options, log);
        if (options.Sheet is not null)
            throw new InputException(
                file.Path, $"the sheet {Spelling.Quote(options.Sheet)} is asked for, but the file is not a workbook");
        return new InputTable(TextSheet.Open(file, options, log), options);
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

    /// <summary>The name in the column of fluids, where there is just one. It takes a pass over the rows.</summary>
    public string? SoleFluid => soleFluid.Value;

    /// <summary>Likewise the fluid that headings and titles name.</summary>
    public string? SoleHeadedFluid => soleHeadedFluid.Value;

    /// <summary>The number in a cell, or in a part of it.</summary>
    public double Number(string text, TableRow row, Column column)
    {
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

    private static bool IsStored(TableRow row, Column column) =>
        row.Raw.Stored is { } stored && column.Index < stored.Length && stored[column.Index];

    private static IEnumerable<string> TypedNumbers(TableRow row) => row.Role != RowRole.Data ? [] : row.Header!.Columns
        .Where(column => (column.HoldsNumbers || column.Role == ColumnRole.Uncertainty) && !IsStored(row, column))
        .Select(column =>
            row.Header.IsDatasheet ? PrintedValue.FirstNumber(row[column]) : Cell.Parts(row[column]).Number);

    /// <summary>The table on the sheet that was asked for, or else on the first sheet that has one.</summary>
    private static InputTable InWorkbook(InputFile file, ReadOptions options, ReadLog log)
    {
        var tables = new List<(string Name, InputTable Table)>();
        var faults = new List<(string Name, InputException Fault)>();
        foreach (var (name, sheet) in Workbook.Sheets(file, options.Sheet, log))
        {
            try
            {
                tables.Add((name, new InputTable(sheet, options)));
            }
            catch (InputException fault)
            {
                faults.Add((name, fault));
            }
        }
        if (tables.Count == 0)
            throw faults.Count > 0 ? faults[0].Fault : new InputException(file.Path, "the workbook is empty");
        var others = tables.Skip(1).Select(other => other.Name).Concat(faults.Select(other => other.Name))
            .Select(Spelling.Quote).ToList();
        if (others.Count > 0)
            log.Warn(file.Path, $"only the sheet {Spelling.Quote(tables[0].Name)} is read; name a sheet to read "
                + $"{Spelling.List(others)}");
        return tables[0].Table;
    }
}
