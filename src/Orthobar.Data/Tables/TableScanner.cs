using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// One pass over a sheet, which sorts its rows into headers, data and text. A new header may start a new table.
/// </summary>
internal sealed class TableScanner
{
    // The rows since the last row of numbers: what they are shows only at the next one.
    private readonly List<RawRow> pending = [];
    private readonly Sheet sheet;
    private readonly HeadingParser headings;
    private readonly HeaderFinder finder;
    private readonly GroupFinder groups;
    private Layout? current;

    public TableScanner(Sheet sheet, ReadOptions options, HeadingParser headings)
    {
        (this.sheet, this.headings) = (sheet, headings);
        finder = new HeaderFinder(options, headings);
        groups = new GroupFinder(finder, headings);
    }

    /// <summary>The first layout, once the pass has reached it.</summary>
    public Layout? First { get; private set; }

    public IEnumerable<TableRow> Rows()
    {
        foreach (var raw in sheet.Rows)
        {
            if (raw.Cells.Length > Limits.Columns && !raw.IsComment)
                throw new InputException(
                    sheet.Place(raw.Line), $"the row has more than the limit of {Limits.Columns} columns");
            bool isAxis = IsAxis(raw);
            var found = !isAxis && (pending.Count > 0 || current is null) ? NewHeader(raw) : null;
            if (found is null && (current is null || isAxis || !IsData(raw, current)))
            {
                pending.Add(raw);
                if (pending.Count < Limits.TitleRows && (current is not null || !finder.IsExhausted))
                    continue;
                foreach (var text in Settle(current is null ? throw NoHeader() : null, RowRole.Interlude))
                    yield return text;
                continue;
            }

            if (pending.Count > 0 || found is not null)
            {
                foreach (var text in Settle(found, RowRole.Interlude))
                    yield return text;
            }
            if (current!.Panels is [var only])
                yield return Fit(raw, current) with { Header = only.Header, Panel = 0 };
            else
            {
                foreach (var part in Parts(raw, current))
                    yield return part;
            }
        }

        var lone = current is null ? Trusted(finder.Find(pending), least: 1) ?? throw NoHeader() : null;
        foreach (var text in Settle(lone, RowRole.Footer))
            yield return text;
    }

    /// <summary>Whether a row's numbers head the columns of a matrix.</summary>
    private bool IsAxis(RawRow raw)
    {
        bool mayBe = pending.Count > 0 || current is null || current.Axis is not null
            || (Cell.HasWords(raw.Cells[0]) && current.Header.Columns[0].HoldsNumbers);
        if (!mayBe || raw.IsComment || Cell.IsNumeric(raw.Cells[0]) || current?.Header.IsDatasheet == true)
            return false;
        return groups.IsAxis(finder.Cells(raw), pending is [.., var above] ? finder.Cells(above) : null, current);
    }

    /// <summary>The header that the pending rows make, if this is its first row of numbers.</summary>
    private FoundHeader? NewHeader(RawRow raw)
    {
        if (raw.IsComment)
            return null;
        bool isDatasheet = pending.Exists(above => Header.HeadsDatasheet(above.Cells));
        if (!raw.Cells.Any(Cell.IsNumeric) && !isDatasheet)
            return null;
        if (!isDatasheet && groups.Find(pending, raw, current) is { } grouped)
            return IsData(raw, grouped.Layout) ? grouped : null;

        // Once a table has begun, a label such as "Z" or "p/bar = 5" must not pass for the header of another.
        var found = Trusted(finder.Find(pending), least: Math.Min(2, current?.NumberColumns.Length ?? 1))
            ?? (current is null ? finder.FromNumbers(raw) : null);
        return found is not null && IsData(raw, found.Layout) ? found : null;
    }

    /// <summary>
    /// A title such as "Vapor pressure" looks like a header whose unit is missing, so one unusable column is not
    /// enough.
    /// </summary>
    private static FoundHeader? Trusted(FoundHeader? found, int least) =>
        found?.NumberColumns.Length > 1
            || found?.Header.Columns.Count(column => column.HoldsNumbers && column.IsUsable) >= least ? found : null;

    private bool IsData(RawRow raw, Layout layout)
    {
        if (raw.IsComment)
            return false;
        if (layout.Header.IsDatasheet)
            return raw.Cells.Length > 1 && !raw.IsRule && !Header.HeadsDatasheet(raw.Cells);
        if (HasWordsForNumbers(raw, layout))
        {
            if (HeadsSomePanels(raw, layout))
                return true;
            if (IsHeading(raw.Text, layout))
                return false;
        }
        if (!Cell.IsNumeric(raw.Cells[0]) && IsSentence(raw, layout))
            return false;
        if (raw.Aligned)
            return raw.Cells.Any(Cell.IsNumeric);
        foreach (int column in layout.NumberColumns)
        {
            if (Cell.IsNumeric(raw[column]))
                return true;
        }
        return false;
    }

    /// <summary>The quick test that spares rows of numbers all others.</summary>
    private static bool HasWordsForNumbers(RawRow raw, Layout layout)
    {
        foreach (int column in layout.NumberColumns)
        {
            if (Cell.HasWords(raw[column]))
                return true;
        }
        return false;
    }

    /// <summary>Whether a text speaks of a state variable that has no column, and is no row of numbers.</summary>
    private bool IsHeading(string text, Layout layout) => headings.Parse(text) is { HasOtherNumbers: false } heading
        && heading.Variables.Any(variable => !layout.HasColumnFor(variable));

    /// <summary>Whether a line has a heading in some of the panels, and numbers in others.</summary>
    private bool HeadsSomePanels(RawRow raw, Layout layout)
    {
        if (layout is not { Stub: [], Panels.Length: > 1 })
            return false;
        string[] cells = layout.CellsOf(raw);
        var parts = layout.Panels.ToLookup(panel => HeadsPanel(panel.TextIn(cells), layout));
        return parts[true].Any() && parts[false].Any(panel =>
            panel.Own.Count(column => Cell.IsNumeric(cells.ElementAtOrDefault(column.Index) ?? "")) > 1);
    }

    private bool HeadsPanel(string text, Layout layout) => text.Any(char.IsLetter)
        && (IsHeading(text, layout) || headings.Parse(text) is { SaysSomething: true, HasOtherNumbers: false });

    /// <summary>Each panel's part of a row.</summary>
    private List<TableRow> Parts(RawRow raw, Layout layout)
    {
        bool isMixed = HasWordsForNumbers(raw, layout) && HeadsSomePanels(raw, layout);
        var row = isMixed
            ? new TableRow(RowRole.Data, raw with { Cells = layout.CellsOf(raw) }, null) { Layout = layout }
            : Fit(raw, layout);
        var parts = new List<TableRow>();
        foreach (var (i, panel) in layout.Panels.Index())
        {
            var part = row with { Header = panel.Header, Panel = i };
            if (isMixed && panel.TextIn(row.Raw.Cells) is var text && HeadsPanel(text, layout))
                parts.Add(part with { Role = RowRole.Interlude, Raw = new RawRow(raw.Line, [text]) });
            else if (panel.Own.Any(column => row[column] != ""))
                parts.Add(part);
        }
        return parts.Count > 0 ? parts : [row with { Header = layout.Panels[0].Header, Panel = 0 }];
    }

    /// <summary>Whether a row that starts with text is a note that happens to cite numbers.</summary>
    private static bool IsSentence(RawRow raw, Layout layout)
    {
        if (!raw.Aligned)
            return raw[0].Contains(' ') && AlignedText.IsProse(raw[0]) && layout.Header.Columns[0].HoldsNumbers;
        if (raw.Cells.Contains("="))
            return true;
        bool isMostlyWords = 2 * raw.Cells.Count(Cell.IsNumeric) <= raw.Cells.Length;
        if (!isMostlyWords || raw.Cells.Length == layout.Header.Columns.Count || raw.Cells.Any(Cell.IsBlank))
            return false;
        var fitted = Fit(raw, layout);
        return fitted.Fault is not null || !layout.NumberColumns.Any(column => Cell.IsNumeric(fitted.Raw[column]));
    }

    /// <summary>Hands out the pending rows, and makes the header among them the current one.</summary>
    private List<TableRow> Settle(FoundHeader? found, RowRole role)
    {
        var rows = new List<TableRow>();
        var layout = found?.Layout ?? current!;
        int start = found is null ? 0 : found.Rows.DefaultIfEmpty(pending.Count).Min();
        foreach (var (index, raw) in pending.Index())
        {
            if (found?.Rows.Contains(index) == true || raw.IsRule)
                continue;
            bool isFootnote = role == RowRole.Footer && index >= start;
            if (index < start || raw.IsComment)
                rows.Add(new TableRow(isFootnote ? role : RowRole.Note, raw, null) { Layout = layout });
            else if (layout.Axis is { } axis && Banner.FirstOfNumbers(finder.Cells(raw)) > 0)
            {
                throw new InputException(
                    sheet.Place(raw.Line), $"the row has no {Spelling.Quote(layout.Stub[^1].Header)}; "
                    + $"if its numbers head the columns below, start it with {Spelling.Quote(axis)}");
            }
            else if (IsSpoiledData(Fit(raw, layout), layout, role))
                rows.AddRange(
                    layout.Panels.Select((panel, i) => Fit(raw, layout) with { Header = panel.Header, Panel = i }));
            else
                rows.Add(new TableRow(role, raw, layout.Panels[0].Header) { Layout = layout });
        }
        pending.Clear();
        current = layout;
        First ??= layout;
        return rows;
    }

    /// <summary>Whether a row without a single number is a row of the table all the same.</summary>
    private bool IsSpoiledData(TableRow row, Layout layout, RowRole role)
    {
        var cells = layout.NumberColumns.Select(column => row.Raw[column]).ToList();
        if (row.Fault is not null || row.Raw.Text.Contains('=') || IsHeading(row.Raw.Text, layout)
            || headings.Parse(row.Raw.Text)
                is { SaysSomething: true, Constants: [], HasOtherWords: false, HasOtherNumbers: false })
            return false;
        if (cells.All(Cell.IsBlank))
            return row.Raw.Cells.Length > 1 || cells.Any(cell => cell != "");
        // Below the table, words are a note; "20K,1atm" is not.
        bool fillsColumns = cells.All(cell => cell != "")
            && (!row.Raw.Aligned || role != RowRole.Footer || cells.Any(cell => char.IsAsciiDigit(cell[0])));
        return fillsColumns
            && (role != RowRole.Footer || !cells.Any(cell => cell.Contains(' ') && char.IsLetter(cell[0])));
    }

    private static TableRow Fit(RawRow raw, Layout layout) => Fitted(raw, layout) with { Layout = layout };

    private static TableRow Fitted(RawRow raw, Layout layout)
    {
        int width = layout.Header.Columns.Count;
        if (layout.Ruler is var (line, headerCells) && raw.Cells.Length != width)
        {
            return AlignedText.Fit(raw.Text, raw.Cells, line, headerCells) is { } cells
                ? new TableRow(RowRole.Data, raw with { Cells = cells }, null)
                : new TableRow(RowRole.Data, raw, null,
                    $"the row has {Spelling.Count(raw.Cells.Length, "cell")} under {Spelling.Count(width, "header")}, "
                    + "and they do not line up; put a dash in each empty cell, or part the columns by commas or tabs");
        }
        // Remarks may stand beside a table, but numbers there mean that the row was parted in the wrong places.
        bool overflows = raw.Cells.Length > width && raw.Stored is null && raw.Cells.Skip(width).Any(Cell.IsNumeric);
        return new TableRow(RowRole.Data, raw, null,
            !overflows ? null : $"the row has {raw.Cells.Length} cells under {Spelling.Count(width, "header")}; "
            + "give every column a header, and use no commas in the numbers of a comma-separated file");
    }

    private InputException NoHeader()
    {
        if (pending.Count == 0)
            return new InputException(sheet.Name, "the file is empty");
        if (finder.Find(pending)?.Header is { } header
            && header.Columns.FirstOrDefault(column => column.Fault is not null) is { } faulty)
            return new InputException(
                sheet.Place(header.Line, faulty.Index), $"column {Spelling.Quote(faulty.Header)}: {faulty.Fault}{sheet.EncodingHint}");
        int numbers = pending.FindIndex(row =>
            !row.IsComment && row.Cells.Count(Cell.IsNumeric) >= Math.Min(2, row.Cells.Length));
        var likeliest = pending[Math.Max(0, numbers - 1)];
        return new InputException(
            sheet.Place(likeliest.Line), $"no header names a known quantity; found {Spelling.Quote(likeliest.Text)}. "
            + "Head the columns like 'T/K', 'p/MPa' and 'rho/(kg/m3)', or map them" + sheet.EncodingHint);
    }
}
