using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>What a cell under a numeric header may hold besides a plain number.</summary>
internal static partial class Cell
{
    /// <summary>Whether the cell is empty or holds one of the usual signs for "no value". "Na" is sodium.</summary>
    public static bool IsBlank(string text) => text.Length == 0 ||
        (text.Length <= 9 && !char.IsAsciiDigit(text[0]) && text != "Na" && Placeholder().IsMatch(text));

    /// <summary>A quick test of whether a cell starts or ends as words do.</summary>
    public static bool HasWords(string text) => text.Length > 0
        && (char.IsLetter(text[0]) || char.IsLetter(text[^1]) || text[0] == '°' || text[^1] is '℃' or '℉')
        && !IsBlank(text);

    /// <summary>Whether the text starts with what a spreadsheet shows for a formula that failed.</summary>
    public static bool StartsWithError(ReadOnlySpan<char> text) =>
        text is ['#', ..] && SpreadsheetError().IsMatch(text);

    /// <summary>Whether the cell holds a number, perhaps with its uncertainty or a percent sign.</summary>
    public static bool IsNumeric(string text) =>
        NumberStyle.IsNumber(text) || (text.Length > 1 && NumberStyle.IsNumber(Parts(text).Number));

    /// <summary>
    /// Parts <c>1.25 ± 0.02</c>, <c>1.25 ± 2 %</c>, <c>1.25(2)</c> and <c>2 %</c>. <c>Spread</c> is the uncertainty as
    /// it is written after ±; the percent sign belongs to the last number.
    /// </summary>
    public static (string Number, string? Spread, bool Percent) Parts(string text)
    {
        bool percent = text.EndsWith('%');
        string rest = percent ? text[..^1].TrimEnd() : text;
        if (!rest.AsSpan().ContainsAny("±/("))
            return (rest, null, percent);
        if (Concise().Match(rest) is { Success: true } concise)
            return (concise.Groups["number"].Value,
                $"{concise.Groups["last"].Value}e-{concise.Groups["decimals"].Length}", percent);
        return rest.Split(["±", "+/-"], StringSplitOptions.TrimEntries) switch
        {
            ["", var spread] => (spread, null, percent),
            [var number, var spread] => (number, spread, percent),
            _ => (rest, null, percent),
        };
    }

    [GeneratedRegex(
        @"^([-–—−.…*?]+|n/?a|n\.a\.|#n/a|nan|null|none|undefined|infinite|n\.d\.|\\N)$", RegexOptions.IgnoreCase)]
    private static partial Regex Placeholder();

    [GeneratedRegex(@"^#(N/A|(DIV/0|VALUE|REF|NUM|NULL|SPILL|CALC|ERROR)!|NAME\?|GETTING_DATA|NV\b|(WERT|ZAHL|BEZUG|VALEUR|NOMBRE)!)")]
    private static partial Regex SpreadsheetError();

    [GeneratedRegex(@"^(?<number>[-+−]?[0-9]+([.,](?<decimals>[0-9]+))?) ?\((?<last>[0-9]{1,3})\)$")]
    private static partial Regex Concise();
}
