using System.Buffers;
using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Obeys a remark beside a row that gives its state, as "at 10 MPa" or "solid" does, like a heading of that row alone.
/// </summary>
internal sealed partial class RowRemarks(InputTable table)
{
    private static readonly SearchValues<char> OfNumbersAndDates = SearchValues.Create("0123456789+-.,:/ eETZ");

    private (TableSection Above, string Remark, TableSection Own)? last;

    /// <summary>
    /// The free text in a row: under notes or unknown headers, beside the table, and in a closing comment.
    /// </summary>
    public static IEnumerable<string> In(TableRow row, InputTable table) =>
        table.FreeColumns(row.Header!).Select(column => row[column])
        .Concat(row.Raw.Cells.Skip(row.Layout!.Width))
        .Append(CommentOf(row));

    /// <summary>The row's section, with what its remarks add.</summary>
    /// <exception cref="InputException">A remark gives a state that is not understood.</exception>
    public TableSection Over(TableSection section, TableRow row)
    {
        // These are the cells that In gives, but a table may have millions of rows.
        foreach (var column in table.FreeColumns(row.Header!))
            section = With(section, row[column], row);
        for (int beside = row.Layout!.Width; beside < row.Raw.Cells.Length; beside++)
            section = With(section, row.Raw[beside], row);
        return With(With(section, row[row.Header!.Conditions], row), CommentOf(row), row);
    }

    private static string CommentOf(TableRow row) => row.Raw.Remark?.TrimStart('#', '%', '!', '/', ' ') ?? "";

    private TableSection With(TableSection section, string text, TableRow row)
    {
        if (text.Length is <= 2 or > Limits.HeaderLength || !text.AsSpan().ContainsAnyExcept(OfNumbersAndDates)
            || !Telltale().IsMatch(text))
            return section;
        if (last is var (above, remark, own) && ReferenceEquals(above, section) && remark == text)
            return own;
        var (header, heading) = (row.Header!, table.Headings.Parse(text));

        // A value alone under a header such as "T_bath" is that header's, and no remark.
        bool isOtherValue = !char.IsLetter(text[0]) && text[0] != '@'
            && table.FreeColumns(header)
            .Any(column => column is { Role: ColumnRole.Unknown, Header: not "" } && row[column] == text);
        var unclear = heading.Unclear.Where(variable => !header.HasColumnFor(variable) && !header.IsOfSaturation)
            .ToList();
        if (unclear.Count > 0 && (heading.IsBotched || Condition().IsMatch(text)))
        {
            throw new InputException(table.Sheet.Place(row.Line), $"the remark {Spelling.Quote(text)} may give the row's state, and is "
                + "not understood; write it as 'at 10 MPa' or 'at 300 K', or map its column to 'ignore'");
        }

        var constants = heading.Constants.Where(constant => !header.HasColumnFor(constant.Variable) && !isOtherValue)
            .ToList();
        string? phase = heading.Phase ?? new ValueRemarks([text]).Phase;
        var changed = constants.Count == 0 && phase is null && !heading.IsMixture
            ? section
            : section.Then(new TableHeading(text) { Constants = constants, Phase = phase ?? section.Phase, IsMixture = heading.IsMixture });
        last = (section, text, changed);
        return changed;
    }

    [GeneratedRegex(@"^(measured )?(at|under|@)", RegexOptions.IgnoreCase)]
    private static partial Regex Condition();

    /// <summary>Spares most remarks, dates and names the cost of being read as headings.</summary>
    [GeneratedRegex(@"[0-9] ?(K\b|°|℃|[kMhG]?Pa\b|m?bar|atm|psi|torr|mm ?Hg)|atmospheric|liquid|vapou?r|gas|solid|crystal|two.phase|mixture|solution|%|\+|=",
        RegexOptions.IgnoreCase)]
    private static partial Regex Telltale();
}
