using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// The lines right above a table's numbers, sorted into titles of groups, names of columns, and captions.
/// </summary>
internal sealed class Banner
{
    /// <summary>Two rows of titles, three of names, and a caption on either side.</summary>
    private const int MostLines = 7;

    private readonly ColumnParser columns;

    private Banner(ColumnParser columns) => this.columns = columns;

    public List<TitleRow> Titles { get; } = [];

    /// <summary>The lines that have names or units, from the top, without their titles.</summary>
    public List<BannerLine> Names { get; } = [];

    /// <summary>The lines of one cell in the first column, from the top. Such a cell may speak of any column.</summary>
    public List<BannerLine> Captions { get; } = [];

    /// <summary>The rows that are part of the header.</summary>
    public HashSet<int> Taken { get; } = [];

    /// <summary>The name of what the titles are, where they are bare numbers.</summary>
    public string? Axis { get; private set; }

    public IEnumerable<string> CaptionPhrases =>
        Captions.SelectMany(line => CaptionWords.Phrases(string.Concat(line.Cells)));

    /// <param name="lines">The rows of text above the numbers, from the nearest up.</param>
    /// <param name="lastAxis">The axis of the table above, which a further row of numbers may go on with.</param>
    /// <param name="columns">Reads names.</param>
    /// <param name="headings">Reads titles.</param>
    public static Banner Read(
        IEnumerable<BannerLine> lines, string? lastAxis, ColumnParser columns, HeadingParser headings)
    {
        var banner = new Banner(columns);
        BannerLine? numbers = null;
        foreach (var line in lines.Take(MostLines).Select(banner.WithoutRemarks))
        {
            if (line.Cells.Count(cell => cell != "") == 1 && !line.Cells.Any(Cell.IsNumeric)
                && (line.Cells[0] != "" || !line.Cells.Any(cell => cell != "" && TitleRow.IsName(cell, columns))))
                banner.Captions.Insert(0, line);
            else if (numbers is null && FirstOfNumbers(line.Cells) > 0)
                banner.Names.Insert(0, numbers = line);
            else if (!banner.TakeTitlesAndNames(line, headings))
                break;
        }

        if (numbers is not null)
            banner.TakeNumbers(numbers, lastAxis);
        banner.Titles.Sort((one, other) => one.Line.CompareTo(other.Line));
        return banner;
    }

    /// <summary>Where a row that ends in two or more numbers starts to have them; −1 for any other.</summary>
    public static int FirstOfNumbers(string[] cells)
    {
        int first = Array.FindIndex(cells, Cell.IsNumeric);
        return first >= 0 && cells.Skip(first).Where(cell => cell != "").ToList() is [_, _, ..] and var rest
            && rest.TrueForAll(Cell.IsNumeric) ? first : -1;
    }

    /// <summary>The names in a corner such as <c>p/MPa \ T/K</c>: that of the rows, and that of the columns.</summary>
    public static (string Rows, string Columns)? Corner(string cell, ColumnParser columns) =>
        cell.Split('\\', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries)
            is [var rows, var across]
        && NamesVariable(rows, columns) && NamesVariable(across, columns) ? (rows, across) : null;

    public static bool NamesVariable(string cell, ColumnParser columns) =>
        columns.Parse(cell.TrimEnd('=', ':', '→', ' ')) is { IsUsable: true, Variable: not null };

    /// <summary>Whether a caption speaks of a property that the table above lacks, whose names then end.</summary>
    public bool NamesOtherProperty(Layout last) =>
        CaptionWords.NamesOtherProperty(CaptionPhrases, last.Header, columns);

    /// <summary>One column of remarks at the right belongs to no group.</summary>
    private BannerLine WithoutRemarks(BannerLine line)
    {
        int first = Array.FindIndex(line.Cells, cell => columns.Parse(cell).Role == ColumnRole.Ignored);
        return first > 1 && first == line.Cells.Length - 1 ? line with { Cells = line.Cells[..first] } : line;
    }

    private bool TakeTitlesAndNames(BannerLine line, HeadingParser headings)
    {
        if (line.Cells.Any(cell => cell != "1" && Cell.IsNumeric(cell)))
            return false;
        var split = Array.ConvertAll(line.Cells, cell => columns.Parse(cell).IsUsable ? null : headings.Split(cell));
        bool areJoined = split.Count(parts => parts is not null) > 1;
        string[] texts = areJoined ? Array.ConvertAll(split, parts => parts?.Title ?? "") : line.Cells;
        string[] names = [.. line.Cells.Select((cell, i) => areJoined ? split[i]?.Name ?? cell : cell)];
        if (TitleRow.Of(line.Line, texts, columns, headings) is { } titles)
        {
            Titles.Add(titles);
            foreach (var (column, _) in areJoined ? [] : titles.Titles)
                names[column] = "";
        }
        else if (line.IsComment || !names.Any(cell => cell != "" && TitleRow.IsName(cell, columns)))
            return line.IsComment;

        Names.Insert(0, line with { Cells = names });
        return Taken.Add(line.Row);
    }

    private void TakeNumbers(BannerLine line, string? lastAxis)
    {
        int first = FirstOfNumbers(line.Cells), index = Names.IndexOf(line);
        string[] stub = line.Cells[..first];
        Names[index] = line with { Cells = stub };
        Axis = TakeAxis(index, stub, lastAxis)?.TrimEnd('=', ':', '→', ' ');
        if (Axis is null)
            return;
        Titles.Add(TitleRow.OfNumbers(line.Line, line.Cells, first, columns.Parse(Axis)));
        Taken.Add(line.Row);
    }

    /// <summary>Finds the name of the numbers in a line, and takes it from the names of the columns.</summary>
    private string? TakeAxis(int index, string[] stub, string? lastAxis)
    {
        int left = stub.Length - 1;
        string? TakeLeft()
        {
            (string name, stub[left]) = (stub[left], "");
            return name;
        }

        if (Corner(stub[left], columns) is var (rows, across))
        {
            stub[left] = rows;
            return across;
        }

        bool leftIsVariable = NamesVariable(stub[left], columns);
        if (leftIsVariable && Names.Skip(index + 1).Any(below => NamesVariable(below[left], columns)))
            return TakeLeft();
        if (index > 0 && Names[index - 1] is var above
            && above.Cells.Skip(stub.Length).Where(cell => cell != "").Distinct().ToList() is [var over]
            && IsAxis(over))
        {
            Names[index - 1] = above with { Cells = above.Cells[..stub.Length] };
            return over;
        }

        if (Captions.FindLast(caption => caption.Row < Names[index].Row && IsAxis(caption[0])) is { } named
            && stub[left] != "")
        {
            Captions.Remove(named);
            Taken.Add(named.Row);
            return named[0];
        }

        bool hasOtherStub =
            Names.Where((_, i) => i != index).Select(line => line[left]).Concat(Captions.Select(line => line[0]))
            .Any(cell => NamesVariable(cell, columns));
        bool repeatsAxis = lastAxis is not null && stub[left] != ""
            && columns.Parse(stub[left]).Variable == columns.Parse(lastAxis).Variable;
        if ((leftIsVariable && hasOtherStub) || repeatsAxis)
            return TakeLeft();
        return leftIsVariable ? lastAxis : null;
    }

    /// <summary>A density over a row of numbers is far more often what the cells hold.</summary>
    private bool IsAxis(string cell) =>
        columns.Parse(cell) is { IsUsable: true, Variable: Quantity.Temperature or Quantity.Pressure };
}

/// <summary>A line of a banner.</summary>
/// <param name="Row">Its place among the rows of text above the numbers.</param>
/// <param name="Line">Its place in the file.</param>
/// <param name="Cells">Its text under each column.</param>
/// <param name="IsComment">Whether it is one.</param>
internal sealed record BannerLine(int Row, int Line, string[] Cells, bool IsComment)
{
    public string this[int column] => column < Cells.Length ? Cells[column] : "";
}
