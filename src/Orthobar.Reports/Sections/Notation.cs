using System.Text.RegularExpressions;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Sections;

/// <summary>Sets the plain-text formulas, names and units of fits as a journal would. Their plain form is kept for CSV.</summary>
internal static partial class Notation
{
    private static readonly Dictionary<string, string> Greek = new()
    {
        ["alpha"] = "α",
        ["beta"] = "β",
        ["gamma"] = "γ",
        ["eta"] = "η",
        ["theta"] = "θ",
        ["kappa"] = "κ",
        ["lambda"] = "λ",
        ["nu"] = "ν",
        ["rho"] = "ρ",
        ["sigma"] = "σ",
    };

    /// <summary>Such as <c>rho/rhoc = 1 + G_liquid θ^beta + A1 T^(3 − j)</c>.</summary>
    public static RichText Formula(string plain) => Replace(plain, Token(), match => match.Groups["power"].Success
        ? $"^{{{Token().Replace(match.Groups["power"].Value, Symbol)}}}"
        : Symbol(match));

    /// <summary>A formula that may end with its units, as in <c>w = A0 + A1 T, with w in m/s, T in K</c>.</summary>
    public static RichText Equation(string plain) => plain.Split(", with ", 2) is [var formula, var units]
        ? Formula(formula) + ", with " + units.Split(", ").Select(InUnit).Aggregate((text, next) => text + ", " + next)
        : Formula(plain);

    /// <summary>Such as <c>mol/m3</c>.</summary>
    public static RichText Unit(string plain) => Replace(plain, UnitPower(), match => $"^{{{match.Value.TrimStart('^').Replace('-', '−')}}}");

    /// <summary>Such as <c>rho / (mol/m3)</c>.</summary>
    public static RichText Label(string plain) =>
        plain.LastIndexOf(" / ", StringComparison.Ordinal) is >= 0 and var slash ? Formula(plain[..slash]) + Unit(plain[slash..]) : plain;

    private static RichText InUnit(string clause) =>
        clause.Split(" in ", 2) is [var symbol, var unit] ? Formula(symbol) + " in " + Unit(unit) : Formula(clause);

    private static string Symbol(Match match) =>
        $"*{Greek.GetValueOrDefault(match.Groups["letter"].Value, match.Groups["letter"].Value)}*"
            + (match.Groups["index"].Success ? $"_{{{match.Groups["index"].Value}}}" : "");

    /// <summary>Only what the pattern matches is read as markup.</summary>
    private static RichText Replace(string plain, Regex pattern, Func<Match, string> markup)
    {
        var (text, end) = ((RichText)"", 0);
        foreach (Match match in pattern.Matches(plain))
            (text, end) = (text + plain[end..match.Index] + RichText.Markup(markup(match)), match.Index + match.Length);
        return (text + plain[end..]).WrittenAs(plain);
    }

    [GeneratedRegex("""
        \^\((?<power>[\w\ ./+−-]+)\) | \^(?<power>\w+(\.\d+)?)
        | (?<![\p{L}'])(?<letter>alpha|beta|gamma|eta|theta|kappa|lambda|nu|rho|sigma|[A-Za-zα-ω])
          (_(?<index>[A-Za-z]+) | (?<index>\d+|(?<=[Tpo])[ct]|(?<=p)sat|(?<=A)[jk]|(?<=[cC])[pv]))? (?![\p{L}\d])
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Token();

    [GeneratedRegex(@"(?<=[A-Za-z])\d|\^-?[\d.]+")]
    private static partial Regex UnitPower();
}
