using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Accounts for every cell of a table. Whatever reads a cell, or lists it with a reason, claims it here. When a line
/// is done, each cell that nothing has claimed is reported, so no layout and no plan can drop one in silence.
/// </summary>
internal sealed class CellLedger(Sheet sheet, ReadLog log)
{
    private readonly bool[] claimed = new bool[Limits.Columns];
    private readonly Dictionary<Header, Column?[]> unread = [];
    private TableRow? open;
    private bool isWhollyClaimed;

    /// <summary>Turns to a row, or to the next panel's part of the same line.</summary>
    public void Open(TableRow row)
    {
        if (open?.Line != row.Line)
            CloseLine();
        if (open is null || row.Role == RowRole.Data)
            open = row;
    }

    public void Claim(int column)
    {
        if ((uint)column < claimed.Length)
            claimed[column] = true;
    }

    public void Claim(IEnumerable<Column> columns)
    {
        foreach (var column in columns)
            Claim(column.Index);
    }

    /// <summary>Claims a whole line, or a panel's part of it.</summary>
    public void Claim(TableRow row)
    {
        if (row.Panel == TableRow.AllPanels || row.Layout!.Panels.Length == 1)
            isWhollyClaimed = true;
        else
            Claim(row.Header!.Columns);
    }

    /// <summary>Lists a row that gives no measurement.</summary>
    public void Pass(TableRow row, string reason)
    {
        log.PassRow(row.Line, reason);
        Claim(row);
    }

    /// <summary>Ends the table, and names the columns in which cells were left.</summary>
    public void Close()
    {
        CloseLine();
        foreach (var (header, columns) in unread)
        {
            var names = columns.OfType<Column>()
                .Select(column => column.Header == "" ? $"column {column.Index + 1}, which has no header" : column.Quoted);
            log.Warn(sheet.Place(header.Line), $"columns not read: {Spelling.List(names, most: Limits.Columns)}");
        }
    }

    private void CloseLine()
    {
        if (open is not { } row)
            return;
        if (!isWhollyClaimed && row.Role == RowRole.Data)
            NoteUnread(row);
        else if (!isWhollyClaimed && HasNumbers(row.Raw))
            log.PassRow(row.Line, row.Role == RowRole.Note ? "numbers above the header" : "numbers beside a heading");
        Array.Clear(claimed, 0, Math.Min(claimed.Length, Math.Max(row.Raw.Cells.Length, row.Layout!.Width)));
        (open, isWhollyClaimed) = (null, false);
    }

    /// <summary>In aligned text each word is a cell, and the year in a title is no number of the table.</summary>
    private static bool HasNumbers(RawRow text) => text.Cells.Length > 1 && !text.IsComment
        && (text.Aligned ? AlignedText.Pieces(text.Text).Any(Cell.IsNumeric) || text.Cells.All(Cell.IsNumeric) : text.Cells.Any(Cell.IsNumeric));

    private void NoteUnread(TableRow row)
    {
        var (header, cells) = (row.Layout!.Header, row.Raw.Cells);
        var noted = unread.GetValueOrDefault(header);
        for (int i = 0; i < Math.Min(cells.Length, claimed.Length); i++)
        {
            if (claimed[i] || noted?[i] is not null || Cell.IsBlank(cells[i]))
                continue;
            var column = header.At(i) ?? new Column(ColumnRole.Unknown) { Index = i };
            if (column.Header != "" || Cell.IsNumeric(cells[i]))
                (noted ??= unread[header] = new Column?[claimed.Length])[i] = column;
        }
    }
}
