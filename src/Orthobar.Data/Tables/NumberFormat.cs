using System.Globalization;
using System.Text.RegularExpressions;

namespace Orthobar.Data.Tables;

/// <summary>
/// The ways in which a spreadsheet's number format changes what a cell says: it scales the number, puts text beside
/// it, or hides it. The digits that it only rounds off are kept.
/// </summary>
internal static partial class NumberFormat
{
    /// <summary>
    /// A stored number as its cell shows it, and apart from that the unit that the format prints after it.
    /// </summary>
    public static (string Text, string Suffix) Shown(double number, string? format)
    {
        string plain = number.ToString(CultureInfo.InvariantCulture);
        if (format is null or "General" || IsPlain().IsMatch(format))
            return (plain, "");

        var tokens = SectionFor(number, format);
        int first = tokens.FindIndex(IsDigits), last = tokens.FindLastIndex(IsDigits);
        if (first < 0)
            return (Literal(tokens) is { Length: > 0 } words ? words : "-", "");
        if (Literal(tokens[first..last]).Trim(' ', '\'') != "")
            return ($"{plain} in the format {format}", "");

        string code = string.Concat(
            tokens.Where(token => !token.Groups["literal"].Success && !token.Groups["style"].Success));
        int percents = code.Count('%'), thousands = Thousands().Matches(code).Sum(commas => commas.Length);
        string digits = percents + thousands == 0
            ? plain
            : (number * Math.Pow(100, percents) / Math.Pow(1000, thousands))
            .ToString("G15", CultureInfo.InvariantCulture);
        string prefix = Literal(tokens[..first]).Trim('(', '-', '+'), suffix = Literal(tokens[last..]);
        if (percents > 0)
            return ($"{prefix}{digits}%", "");
        return prefix == "" ? (digits, suffix == ")" ? "" : suffix) : ($"{prefix} {digits} {suffix}".Trim(), "");
    }

    private static bool IsDigits(Match token) => token.Groups["digits"].Success;

    private static string Literal(IEnumerable<Match> tokens) =>
        string.Concat(tokens.Select(token => token.Groups["literal"].Value)).Trim();

    /// <summary>
    /// A format has sections for positive and negative numbers and for zero, or each with its condition.
    /// </summary>
    private static List<Match> SectionFor(double number, string format)
    {
        List<List<Match>> sections = [[]];
        foreach (Match token in Token().Matches(format))
        {
            if (token.Value == ";")
                sections.Add([]);
            else
                sections[^1].Add(token);
        }

        if (sections[0].Exists(token => token.Groups["bound"].Success))
            return sections.Find(section => section.TrueForAll(token => Allows(token, number))) ?? sections[^1];
        int index = number < 0 ? 1 : number == 0 ? 2 : 0;
        return sections[index < sections.Count ? index : 0];
    }

    private static bool Allows(Match token, double number) =>
        !double.TryParse(token.Groups["bound"].Value, CultureInfo.InvariantCulture, out double bound)
        || token.Groups["relation"].Value.Contains(number < bound ? '<' : number > bound ? '>' : '=');

    /// <summary>The usual formats, which only round and group digits.</summary>
    [GeneratedRegex(@"^(@|(#,##)?0(\.[0#]+)?(E\+0+)?)$")]
    private static partial Regex IsPlain();

    /// <summary>Commas after the last digit divide by a thousand each.</summary>
    [GeneratedRegex("(?<=[0#?]),+(?![0#?,])")]
    private static partial Regex Thousands();

    [GeneratedRegex("""
        "(?<literal>[^"]*)" | \\(?<literal>.) | (?<style> [_*]. | \[(?<relation>[<>=]+)(?<bound>[-+.0-9]+)\] | \[[^\]]*\] )
        | (?<digits> [0#?@] | [eE][-+] | (?i:General) ) | (?<literal>[\p{L}°]) | .
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();
}
