using System.Buffers;
using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Parts a comment from the end of a header or of a row of numbers: <c>rho/(kg/m3)   % from our own runs</c>.
/// </summary>
internal static partial class ClosingComment
{
    private static readonly SearchValues<char> Signs = SearchValues.Create("#%!");

    public static (string Text, string? Comment) Split(string text)
    {
        bool hasSign = text.AsSpan().ContainsAny(Signs) || text.Contains("//", StringComparison.Ordinal);
        if (!hasSign || text.Length > Limits.Prose || RawRow.StartsComment(text.AsSpan().TrimStart()))
            return (text, null);
        if (Comment().Match(text) is not { Success: true } match)
            return (text, null);
        string rest = text[..match.Index], comment = match.Value.Trim();
        bool endsCell = char.IsAsciiDigit(rest[^1]) || rest.AsSpan().ContainsAny("/([");
        return endsCell && RawRow.StartsComment(comment) ? (rest, comment) : (text, null);
    }

    /// <summary>A delimited row without it. The delimiter may have parted the comment too.</summary>
    public static RawRow Split(RawRow row)
    {
        for (int i = row.Cells.Length - 1; i >= 0 && !row.IsComment && !Cell.IsNumeric(row.Cells[i]); i--)
        {
            if (Split(row.Cells[i]) is (var text, { } comment))
                return row with { Cells = [.. row.Cells[..i], text], Remark = string.Join(", ", row.Cells[(i + 1)..].Prepend(comment)) };
        }

        return row;
    }

    /// <summary>A "#" may number runs, and a "%" may be a unit or start the name of a column of deviations.</summary>
    [GeneratedRegex("""
        (?<=\S) (?<!\b(run|point|sample|test|id)) \s+
        ( (\#|!|//) \ ?\p{L}\S* | (?<=\s\s|\t|[)\]]\ ) % \ ?(?!dev|diff|err|unc|rel|of\b|by\b) \p{L}\S* (?=\ \S) ) (\ \S+)* \s*$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Comment();
}
