namespace Orthobar.Data.Tables;

/// <summary>
/// Finds the layout of a table whose columns come in groups with titles. <see cref="Banner"/> sorts the lines above the
/// numbers, <see cref="MatrixFinder"/> or the names give the columns, and <see cref="ColumnGroups"/> parts them.
/// </summary>
internal sealed class GroupFinder(HeaderFinder finder, MatrixFinder matrices, HeadingParser headings)
{
    private ColumnParser Parser => finder.Parser;

    /// <param name="rows">The rows of text above a row of numbers.</param>
    /// <param name="numbers">That row.</param>
    /// <param name="last">The layout above, whose names or titles a new block may leave out.</param>
    public FoundHeader? Find(List<RawRow> rows, RawRow numbers, Layout? last)
    {
        var ruler = numbers.Aligned ? RulerOf(rows, numbers, last) : null;
        var nearestFirst = from index in Enumerable.Range(0, rows.Count).Reverse()
                           let row = rows[index]
                           where !row.IsRule
                           let cells = CellsOf(row, ruler)
                           select new BannerLine(index, row.Line, headings.WrittenOut(cells) ?? cells, row.IsComment);
        var banner = Banner.Read(nearestFirst, last?.Axis, Parser, headings);
        var layout = banner.Titles.Count > 0 ? Titled(banner, ruler, last) : matrices.Renamed(banner, last);
        return layout is null ? null : new FoundHeader(layout, banner.Taken);
    }

    private Layout? Titled(Banner banner, Ruler? ruler, Layout? last)
    {
        var titles = banner.Titles.MaxBy(row => (row.Titles.Count, row.Line))!;
        int width = banner.Names.Select(line => line.Cells.Length).Append(titles.Titles[^1].Column + 1)
            .Append(ruler?.Cells.Length ?? 0).Max();
        var matrix = matrices.Columns(banner, titles, last);
        var columns = matrix ?? finder.Stacked(banner.Names, width);
        int line = banner.Names.Select(name => name.Line).DefaultIfEmpty(titles.Line).Min();

        // Titles with no names below them go on with the table above.
        if (last is not null && columns.Skip(titles.First).All(column => column.Header == ""))
        {
            if (banner.NamesOtherProperty(last))
                return null;
            (columns, line, ruler) = (Borrowed(last, columns), last.Header.Line, last.Ruler);
        }

        if (ColumnGroups.Of(columns, titles) is not { } groups || (groups.Groups.Count == 1 && matrix is null))
            return null;
        if (banner.Titles.Count == 1 && groups.ArePhases)
            return groups.WithPhases() is { } phased ? Layout.Plain(new Header(line, phased), ruler) : null;
        return new Layout(new Header(line, columns), groups.Stub, groups.Panels(line, banner.Titles)) { Ruler = ruler, Axis = banner.Axis };
    }

    /// <summary>The columns of the table above, but for those that are named anew.</summary>
    private static List<Column> Borrowed(Layout last, List<Column> fresh) => [.. last.Header.Columns.Select(column =>
        fresh.Find(named => named.Index == column.Index && named.Header != "") ?? column)];

    /// <summary>In aligned text, the line that has the most cells shows best where the columns are.</summary>
    private Ruler RulerOf(List<RawRow> rows, RawRow numbers, Layout? last)
    {
        List<Ruler> rulers = [new(numbers.Text, numbers.Cells), .. rows.TakeLast(3).Select(row => new Ruler(row.Text, AlignedText.Pieces(row.Text)))];
        bool hasNewNames = rows.Exists(row => finder.Cells(row).Count(cell => Parser.Parse(cell).IsUsable) > 1);
        if (last?.Ruler is { } known && !hasNewNames)
            rulers.Add(known);
        return rulers.MaxBy(ruler => ruler.Cells.Length)!;
    }

    /// <summary>
    /// A line of aligned text is parted as names are, if that gives one for each column; or else at its wide gaps.
    /// </summary>
    private string[] CellsOf(RawRow row, Ruler? ruler)
    {
        string[] cells = finder.Cells(row);
        return ruler is null || (cells.Length == ruler.Cells.Length && AreNames(cells))
            ? cells
            : AlignedText.Spread(HeaderFinder.Uncommented(row.Text), ruler);
    }

    /// <summary>
    /// Names, and perhaps the numbers of an axis after them; but no heading such as "T = 300 K" in its words.
    /// </summary>
    private bool AreNames(string[] cells)
    {
        bool hasValueAndUnit = cells.Zip(cells.Skip(1))
            .Any(pair => Cell.IsNumeric(pair.First) && !Cell.IsNumeric(pair.Second));
        return !Cell.IsNumeric(cells[0]) && !hasValueAndUnit && !cells.Contains("=")
            && cells.All(cell => TitleRow.IsName(cell, Parser) || Cell.IsNumeric(cell));
    }
}
