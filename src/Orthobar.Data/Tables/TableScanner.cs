using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// One pass over a sheet, which sorts its rows into headers, data and text. Rows of text wait until the next row of
/// data, since only that shows whether they head a new table.
/// </summary>
internal sealed class TableScanner
{
    private readonly List<RawRow> waiting = [];
    private readonly Sheet sheet;
    private readonly RowSorter sorter;
    private readonly LayoutFinder layouts;
    private Layout? current;

    public TableScanner(Sheet sheet, ReadOptions options, HeadingParser headings)
    {
        this.sheet = sheet;
        sorter = new RowSorter(headings);
        layouts = new LayoutFinder(sheet, options, headings, sorter);
    }

    /// <summary>The first layout, once the pass has reached it. A pass that finds none gives no rows.</summary>
    public Layout? First { get; private set; }

    private bool IsOverLimit => waiting.Count > Limits.TitleRows || (current is null && layouts.IsExhausted);

    public IEnumerable<TableRow> Rows()
    {
        foreach (var row in sheet.Rows)
        {
            if (!IsData(row, out var header))
            {
                waiting.Add(row);
                if (IsOverLimit && current is null)
                    yield break;
                foreach (var text in IsOverLimit ? Release(null, RowRole.Interlude) : [])
                    yield return text;
                continue;
            }

            if (waiting.Count > 0 || header is not null)
            {
                foreach (var text in Release(header, RowRole.Interlude))
                    yield return text;
            }

            if (current!.Panels is [var only])
                yield return RowSorter.Fit(row, current) with { Header = only.Header, Panel = 0 };
            else
            {
                foreach (var part in sorter.Parts(row, current))
                    yield return part;
            }
        }

        var lone = current is null ? layouts.Alone(waiting) : null;
        foreach (var text in current is null && lone is null ? [] : Release(lone, RowRole.Footer))
            yield return text;
    }

    /// <summary>The refusal of a sheet in which a pass found no header.</summary>
    public InputException WhyNoHeader() => layouts.WhyNone(waiting, stoppedEarly: IsOverLimit);

    /// <summary>
    /// Whether a row is data: under a new header among the waiting rows, or else under the current one.
    /// </summary>
    private bool IsData(RawRow row, out FoundHeader? header)
    {
        if (row.Cells.Length > Limits.Columns && !row.IsComment)
            throw new InputException(
                sheet.Place(row.Line), $"the row has more than the limit of {Limits.Columns} columns");
        header = null;
        if (layouts.IsAxis(row, waiting, current))
            return false;
        if (waiting.Count > 0 || current is null)
            header = layouts.Above(row, waiting, current);
        return header is not null || (current is not null && sorter.IsData(row, current));
    }

    /// <summary>Hands out the waiting rows, and makes the header among them the current one.</summary>
    /// <param name="header">That header, if there is one.</param>
    /// <param name="role">That of the text below it.</param>
    private List<TableRow> Release(FoundHeader? header, RowRole role)
    {
        current = header?.Layout ?? current!;
        First ??= current;
        int start = header is null ? 0 : header.Rows.DefaultIfEmpty(waiting.Count).Min();
        var rows = new List<TableRow>();
        foreach (var (index, row) in waiting.Index())
        {
            bool isAboveHeader = index < start;
            if (header?.Rows.Contains(index) != true && !row.IsRule)
                rows.AddRange(isAboveHeader || row.IsComment ? [Note(row, isAboveHeader ? RowRole.Note : role)] : BelowHeader(row, role));
            if (row.Remark is { } remark)
                rows.Add(Note(new RawRow(row.Line, [remark]), RowRole.Note));
        }

        waiting.Clear();
        return rows;
    }

    private TableRow Note(RawRow row, RowRole role) =>
        new(role == RowRole.Footer ? role : RowRole.Note, row, null) { Layout = current };

    /// <summary>
    /// A row with no number: a line of text, or a row of data all of whose cells are empty or spoiled.
    /// </summary>
    private IEnumerable<TableRow> BelowHeader(RawRow row, RowRole role)
    {
        var layout = current!;
        layouts.CheckAxis(row, layout);
        var fitted = RowSorter.Fit(row, layout);
        return sorter.IsSpoiledData(fitted, layout, role)
            ? layout.Panels.Select((panel, i) => fitted with { Header = panel.Header, Panel = i })
            : [new TableRow(role, row, layout.Panels[0].Header) { Layout = layout }];
    }
}
