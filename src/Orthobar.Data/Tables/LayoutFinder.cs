using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Finds the layout that rows of text give to the numbers below them, by trying each kind of header in turn.
/// </summary>
internal sealed class LayoutFinder
{
    private readonly Sheet sheet;
    private readonly RowSorter sorter;
    private readonly HeaderFinder plain;
    private readonly MatrixFinder matrices;
    private readonly GroupFinder groups;
    private readonly DatasheetHeader datasheets;
    private readonly HeaderChange changes;

    public LayoutFinder(Sheet sheet, ReadOptions options, HeadingParser headings, RowSorter sorter)
    {
        (this.sheet, this.sorter) = (sheet, sorter);
        plain = new HeaderFinder(options, headings);
        matrices = new MatrixFinder(plain, headings);
        groups = new GroupFinder(plain, matrices, headings);
        datasheets = new DatasheetHeader(plain);
        changes = new HeaderChange(sheet, plain, headings);
    }

    /// <summary>Whether the search has cost far more than the longest real preamble does.</summary>
    public bool IsExhausted => plain.IsExhausted;

    /// <summary>Whether a row's numbers head the columns of a matrix.</summary>
    public bool IsAxis(RawRow row, List<RawRow> above, Layout? current)
    {
        bool mayBe = above.Count > 0 || current is null || current.Axis is not null
            || (Cell.HasWords(row.Cells[0]) && current.Header.Columns[0].HoldsNumbers);
        if (!mayBe || row.IsComment || Cell.IsNumeric(row.Cells[0]) || current?.Header.IsDatasheet == true)
            return false;
        return matrices.IsAxis(plain.Cells(row), above.Count > 0 ? plain.Cells(above[^1]) : null, current);
    }

    /// <summary>The header that the rows above make, if this is its first row of data.</summary>
    public FoundHeader? Above(RawRow row, List<RawRow> above, Layout? current)
    {
        if (row.IsComment)
            return null;
        if (datasheets.Find(above, row) is { } datasheet && sorter.IsData(row, datasheet.Layout))
            return datasheet;
        bool isUnderSectionTitle = current?.Header.IsDatasheet == true
            && above.TrueForAll(text => plain.Cells(text).Length < 2);
        if (!row.Cells.Any(Cell.IsNumeric) || isUnderSectionTitle)
            return null;
        var found = groups.Find(above, row, current) ?? Plain(row, above, current);
        return found is not null && sorter.IsData(row, found.Layout) ? found : null;
    }

    /// <summary>The header of a table that has no rows.</summary>
    public FoundHeader? Alone(List<RawRow> rows) => Trusted(plain.Find(rows), least: 1);

    /// <summary>Refuses a row of a matrix whose numbers may be data or the titles of its next part.</summary>
    public void CheckAxis(RawRow text, Layout layout)
    {
        if (layout.Axis is { } axis && !text.IsComment && Banner.FirstOfNumbers(plain.Cells(text)) > 0)
        {
            throw new InputException(sheet.Place(text.Line), $"the row has no {Spelling.Quote(layout.Stub[^1].Header)}; "
                + $"if its numbers head the columns below, start it with {Spelling.Quote(axis)}");
        }
    }

    /// <summary>Why none of these rows is a header.</summary>
    public InputException WhyNone(List<RawRow> rows, bool stoppedEarly)
    {
        const string Mend = "Head the columns like 'T/K', 'p/MPa' and 'rho/(kg/m3)', or map them";
        if (rows.Count == 0)
            return new InputException(sheet.Name, "the file is empty");
        if (plain.Find(rows)?.Header is { } header
            && header.Columns.FirstOrDefault(column => column.Fault is not null) is { } faulty
            && (!stoppedEarly || header.Columns.Count > 1))
        {
            return new InputException(
                sheet.Place(header.Line, faulty.Index),
                    $"column {Spelling.Quote(faulty.Header)}: {faulty.Fault}{sheet.EncodingHint}");
        }

        int numbers = rows.FindIndex(
            row => !row.IsComment && row.Cells.All(cell => cell == "" || Cell.IsNumeric(cell)));
        if (stoppedEarly && numbers < 0)
        {
            return new InputException(sheet.Place(rows[^1].Line), "no header was found up to here, and the search stops after the limit of "
                + $"{Limits.TitleRows} rows of text, or sooner if they are long; delete some of the text above the table");
        }

        numbers = rows.FindIndex(
            row => !row.IsComment && row.Cells.Count(Cell.IsNumeric) >= Math.Min(2, row.Cells.Length));
        var likeliest = rows[Math.Max(0, numbers - 1)];
        return new InputException(sheet.Place(likeliest.Line),
            $"no header names a known quantity; found {Spelling.Quote(likeliest.Text)}. {Mend}{sheet.EncodingHint}");
    }

    /// <summary>
    /// A title such as "Vapor pressure" looks like a header whose unit is missing, so one unusable column is not
    /// enough.
    /// </summary>
    private static FoundHeader? Trusted(FoundHeader? found, int least) =>
        found?.NumberColumns.Length > 1
            || found?.Header.Columns.Count(column => column.HoldsNumbers && column.IsUsable) >= least
            ? found
            : null;

    /// <summary>
    /// A whole header; or one that changes the last in part; or the columns that the user has mapped by number.
    /// </summary>
    private FoundHeader? Plain(RawRow row, List<RawRow> above, Layout? current)
    {
        // Once a table has begun, a label such as "Z" or "p/bar = 5" must not pass for the header of another.
        var whole = Trusted(plain.Find(above, row), least: Math.Min(2, current?.NumberColumns.Length ?? 1));
        if (whole is not null && sorter.IsData(row, whole.Layout))
            changes.CheckBelow(whole, above);
        if (current is null || current.Header.IsDatasheet)
            return whole ?? (current is null ? plain.FromNumbers(row) : null);
        if (whole is not null && !LeavesOut(whole.Header, current.Header, row))
            return whole;
        if (!sorter.IsData(row, current))
            return whole;

        var changed = changes.Find(above, current);
        if ((changed ?? whole) is null)
            above.ForEach(text => changes.Check(text, current));
        return changed ?? whole;
    }

    /// <summary>Whether a header has no name for a column of the last one that still holds a number.</summary>
    private static bool LeavesOut(Header header, Header last, RawRow row) => last.Columns.Any(column =>
        column.HoldsNumbers && header.At(column.Index)?.Header is null or "" && Cell.IsNumeric(row[column.Index])
        && header.Columns.All(other => other.Meaning != column.Meaning));
}
