using System.Globalization;
using System.Text.RegularExpressions;

namespace Orthobar.Data.Text;

/// <summary>How a file writes numbers: its decimal mark, and whether the other mark is known to group thousands.</summary>
internal readonly partial record struct NumberStyle(char Mark, bool Grouped)
{
    private const string Mend =
        "write numbers without thousands separators, or state the decimal mark ('# decimal mark: comma' or 'point' above the header)";

    private char OtherMark => Mark == '.' ? ',' : '.';

    /// <summary>The style that these cells show. <c>1,234</c> shows none; <c>1,5</c> and <c>1,234.5</c> do.</summary>
    public static NumberStyle Infer(IEnumerable<string> cells)
    {
        int points = 0, commas = 0;
        bool commasGroup = false, pointsGroup = false;
        foreach (string cell in cells)
        {
            bool point = cell.Contains('.'), comma = cell.Contains(',');
            if (!point && !comma)
                continue;
            bool withPoint = new NumberStyle('.', true).TryParse(cell, out _), withComma = new NumberStyle(',', true).TryParse(cell, out _);
            points += withPoint && !withComma ? 1 : 0;
            commas += withComma && !withPoint ? 1 : 0;
            commasGroup |= withPoint && !withComma && comma;
            pointsGroup |= withComma && !withPoint && point;
        }
        return commas > points ? new NumberStyle(',', pointsGroup) : new NumberStyle('.', commasGroup);
    }

    /// <summary>Whether the text is a number in either style.</summary>
    public static bool IsNumber(string text) => new NumberStyle('.', true).TryParse(text, out _) || new NumberStyle(',', true).TryParse(text, out _);

    /// <summary>Reads a finite number, with Fortran's or a printer's exponent, a Unicode minus or grouped digits.</summary>
    public bool TryParse(string text, out double value)
    {
        if (Mark == '.' && TryParsePlain(text, out value))
            return true;
        value = 0;
        if (text.Length > 64 || !(text.AsSpan().ContainsAnyInRange('0', '9') || text.AsSpan().ContainsAnyInRange('０', '９')))
            return false;
        if (Mark == ',' && !text.Contains('.') && TryParsePlain(text.Replace(',', '.'), out value))
            return true;

        var match = Written().Match(Spelling.Plain(text));
        string mark = match.Groups["mark"].Value, group = match.Groups["group"].Value;
        if (match.Success && mark == "" && group == Mark.ToString() && match.Groups["group"].Captures.Count == 1)
            (mark, group) = (group, "");
        bool marksFit = (mark == "" || mark[0] == Mark) && (group == "" || (group[0] != Mark && (Grouped || group[0] != OtherMark)));
        if (!match.Success || !marksFit)
            return false;
        string digits = match.Groups["digits"].Value.Replace(OtherMark.ToString(), "").Replace(" ", "").Replace("'", "").Replace(',', '.');
        string exponent = match.Groups["exponent"].Success ? match.Groups["exponent"].Value : "0";
        return TryParsePlain($"{match.Groups["sign"].Value}{digits}e{exponent}", out value);
    }

    /// <summary>Why <see cref="TryParse"/> refuses the text.</summary>
    public string WhyNot(string text)
    {
        string quoted = Spelling.Quote(text);
        if ((this with { Grouped = true }).TryParse(text, out _))
            return $"{quoted} is ambiguous: its {MarkName(OtherMark)} may mark decimals or thousands; {Mend}";
        return IsNumber(text)
            ? $"{quoted} has a decimal {MarkName(OtherMark)}, but the other numbers are read with a decimal {MarkName(Mark)}"
            : RaisedMark().IsMatch(text)
            ? $"{quoted} is not a number; delete the raised mark, or move it to a column of notes"
            : $"{quoted} is not a number";
    }

    /// <summary>Reads <c>point</c>, <c>comma</c> or the mark itself.</summary>
    public static char ParseMark(string text, string place) => text.Trim().ToLowerInvariant() switch
    {
        "." or "point" or "dot" or "period" => '.',
        "," or "comma" => ',',
        _ => throw new InputException(place, $"{Spelling.Quote(text)} is not a decimal mark; use point or comma"),
    };

    private static string MarkName(char mark) => mark == '.' ? "point" : "comma";

    private static bool TryParsePlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value) && double.IsFinite(value);

    [GeneratedRegex("""
        ^'?(?<sign>[-+])?\ ?
        (?<digits>
          ( [1-9][0-9]{0,2} (?<group>[.,'\ ])[0-9]{3} ((?<group>\k<group>)[0-9]{3})* | [0-9]* )
          ( (?<mark>[.,]) ([0-9]* | ([0-9]{3}\ )+[0-9]{1,4}) )? )
        ( \ ?[eEdD](?<exponent>[-+]?[0-9]+) | \ ?[xX*]\ ?10(\^|\*\*|(?=[-+]))(?<exponent>[-+]?[0-9]+) )?$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Written();

    [GeneratedRegex("[0-9] ?[⁰¹²³⁴⁵⁶⁷⁸⁹ᵃᵇᶜᵈᵉᶠ†‡*]$")]
    private static partial Regex RaisedMark();
}
