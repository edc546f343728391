using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Tells rows of data from lines of text under a known layout, and puts their cells under its columns.
/// </summary>
internal sealed class RowSorter(HeadingParser headings)
{
    public bool IsData(RawRow raw, Layout layout)
    {
        if (raw.IsComment)
            return false;
        if (layout.Header.IsDatasheet)
            return IsDatasheetRow(raw, layout);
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

    /// <summary>Any row of two cells or more is, but for the header of the next table.</summary>
    private static bool IsDatasheetRow(RawRow raw, Layout layout)
    {
        string[] cells = raw.Aligned ? AlignedText.Pieces(raw.Text) : raw.Cells;
        if (cells.Length < 2 || raw.IsRule)
            return raw.Aligned && cells.Length == 1 && raw.Cells.Length == layout.Width && Cell.IsNumeric(raw.Cells[1]);
        bool headsTable = !cells.Any(Cell.IsNumeric)
            && cells.Count(cell => ColumnParser.Read(cell) is { Role: ColumnRole.Number, Fault: null, Unit: not "" }) > 1;
        bool repeatsHeader = cells.SequenceEqual(layout.Header.Columns.Select(column => column.Header));
        return !headsTable && !repeatsHeader && !DatasheetHeader.Heads(raw);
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
    public List<TableRow> Parts(RawRow raw, Layout layout)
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
            else if (panel.Own.Concat(i == 0 ? layout.Stub.Where(column => column.IsProperty) : []).Any(column => row[column] != ""))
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

    /// <summary>Whether a row without a single number is a row of the table all the same.</summary>
    public bool IsSpoiledData(TableRow row, Layout layout, RowRole role)
    {
        var cells = layout.NumberColumns.Select(column => row.Raw[column]).ToList();
        if (layout.Header.IsDatasheet || row.Fault is not null || row.Raw.Text.Contains('=')
            || IsHeading(row.Raw.Text, layout)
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

    public static TableRow Fit(RawRow raw, Layout layout) => Fitted(raw, layout) with { Layout = layout };

    private static TableRow Fitted(RawRow raw, Layout layout)
    {
        int width = layout.Ruler is null ? layout.Width : layout.Header.Columns.Count;
        if (layout is { Ruler: not null, Header.IsDatasheet: true } && AlignedText.Pieces(raw.Text).Length > 1)
            return new TableRow(RowRole.Data, raw with { Cells = layout.CellsOf(raw) }, null);
        if (layout.Ruler is { } ruler && raw.Cells.Length != width)
        {
            return AlignedText.Fit(raw.Text, raw.Cells, ruler) is { } cells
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
}
