using System.Globalization;
using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Units;

/// <summary>
/// Reads a unit such as <c>kg·m⁻³</c>, <c>J/(mol K)</c> or <c>10^5 Pa</c>. All that follows a slash is below the line,
/// so <c>J/mol K</c> and <c>J/mol/K</c> are the same.
/// </summary>
internal sealed partial class UnitParser
{
    private readonly MatchCollection tokens;
    private readonly double? amagat;
    private readonly bool slashImplied;
    private int next;
    private int symbols;

    private UnitParser(string text, double? amagat, bool slashImplied) =>
        (tokens, this.amagat, this.slashImplied) = (Token().Matches(text), amagat, slashImplied);

    /// <summary>
    /// The unit, or null. With <paramref name="slashImplied"/> every symbol after the first is below the line,
    /// as in <c>kg_m3</c> or <c>J_mol_K</c>.
    /// </summary>
    public static Unit? Parse(string text, double? amagat = null, bool slashImplied = false)
    {
        if (text.Length > Limits.HeaderLength)
            return null;
        string plain = Bare(text);
        if (plain.ToLowerInvariant() is "" or "-" or "1" or "dimensionless")
            return Unit.One;
        plain = Redundant().Replace(Mercury().Replace(Per().Replace(plain, "/"), "$1Hg"), "");
        plain = MassMole().Replace(plain, "$1mol");
        plain = Square().Replace(Cubic().Replace(plain, "${length}3"), "${length}2");
        plain = ImperialGallon().Replace(UsGallon().Replace(plain, "galUS"), "galUK");
        var parser = new UnitParser(plain, amagat, slashImplied);
        return parser.Product() is { Factor: > 0 and < double.PositiveInfinity } unit && parser.next == parser.tokens.Count ? unit : null;
    }

    /// <summary>The size of a unit of relative uncertainty, such as 0.01 for <c>%</c>; null for any other unit.</summary>
    public static double? Fraction(string text) => Bare(text).ToLowerInvariant() switch
    {
        "%" or "percent" or "pct" or "per cent" => 0.01,
        "‰" => 1e-3,
        "ppm" => 1e-6,
        "relative" or "rel" => 1,
        _ => null,
    };

    /// <summary>The runs of letters in a unit.</summary>
    public static IEnumerable<string> Symbols(string text) =>
        Token().Matches(Spelling.Plain(text)).Select(token => token.Groups["symbol"].Value).Where(symbol => symbol != "");

    /// <summary>The text without the brackets that enclose the whole of it.</summary>
    public static string Bare(string text)
    {
        string bare = Spelling.Plain(text);
        while (bare.Length <= Limits.HeaderLength && Enclosed().Match(bare) is { Success: true } match)
            bare = match.Groups["inner"].Value.Trim();
        return bare;
    }

    private Unit? Product()
    {
        var product = Unit.One;
        bool below = false, wantsFactor = true;
        while (next < tokens.Count && !tokens[next].Groups["close"].Success)
        {
            var token = tokens[next++];
            if (token.Value == "/")
                (below, wantsFactor) = (true, true);
            else if (Factor(token) is { } factor)
                (product, wantsFactor) = (product.Times(factor, below ? -1 : 1), false);
            else
                return null;
        }
        return wantsFactor ? null : product;
    }

    private Unit? Factor(Match token)
    {
        if (token.Groups["symbol"].Success)
            return Run(token.Groups["symbol"].Value, Power(token));
        if (token.Groups["ten"].Success)
            return new Unit(Math.Pow(10, Power(token)), new());
        if (token.Groups["zeros"].Success)
            return new Unit(Math.Pow(10, token.Groups["zeros"].Length), new());
        if (token.Groups["open"].Success && Product() is { } inner && next < tokens.Count)
            return Unit.One.Times(inner, Power(tokens[next++]));
        return null;
    }

    /// <summary>One symbol, or two run together as in <c>kgm-3</c> or <c>molK</c>, where the power is the second's.</summary>
    private Unit? Run(string letters, int power)
    {
        if (UnitSymbols.Objection(letters) is not null)
            return null;
        if (UnitSymbols.Find(letters, amagat) is { } whole)
            return Raised(whole, power);
        for (int cut = letters.Length - 1; cut > 0; cut--)
        {
            if (UnitSymbols.Find(letters[..cut], amagat) is { } first && UnitSymbols.Find(letters[cut..], amagat) is { } second)
                return Raised(first, 1).Times(Raised(second, power), 1);
        }
        return null;
    }

    private Unit Raised(Unit unit, int power) => Unit.One.Times(unit, slashImplied && symbols++ > 0 ? -power : power);

    private static int Power(Match token) =>
        token.Groups["power"].Success ? int.Parse(token.Groups["power"].ValueSpan, CultureInfo.InvariantCulture) : 1;

    [GeneratedRegex("""
        (?<ten>x?\ ?10(\^|\*\*|(?=-))|1[eE]) \(?(?<power>[-+]?[0-9]{1,2})(?<=\([-+0-9]+)\)
        | (?<ten>x?\ ?10(\^|\*\*|(?=-))|1[eE]) (?<power>[-+]?[0-9]{1,2})
        | (x\ ?)?1(?<zeros>0{0,9})(?![0-9.])
        | ((?<symbol>\p{L}+) | (?<close>[)\]}])) ( (\^|\*\*)\((?<power>[-+]?[0-9])\) | (\^|\*\*|\ (?=-))?(?<power>[-+]?[0-9]) )?
        | (?<open>[(\[{])
        | [^\ *._-]
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    [GeneratedRegex(@"^[(\[{](?<inner>(?>[^()\[\]{}]+|(?<depth>[(\[{])|(?<-depth>[)\]}]))*)(?(depth)(?!))[)\]}]$")]
    private static partial Regex Enclosed();

    [GeneratedRegex(@"[ _]per[ _]", RegexOptions.IgnoreCase)]
    private static partial Regex Per();

    [GeneratedRegex(@"\b(lb|kg|g)m?-mole?s?\b(?![-^]?[0-9])", RegexOptions.IgnoreCase)]
    private static partial Regex MassMole();

    [GeneratedRegex(@"\bcu(bic)?\.? ?(?<length>ft|in|cm|m)\b\.?", RegexOptions.IgnoreCase)]
    private static partial Regex Cubic();

    [GeneratedRegex(@"\bsq(uare)?\.? ?(?<length>ft|in|cm|m)\b\.?", RegexOptions.IgnoreCase)]
    private static partial Regex Square();

    [GeneratedRegex(@"\bU\.?S\.? ?gal(lon)?\b|\bgal(lon)?\.? ?(\(U\.?S\.?\)|U\.?S\b)", RegexOptions.IgnoreCase)]
    private static partial Regex UsGallon();

    [GeneratedRegex(@"\b(UK|imp(erial)?)\.? ?gal(lon)?\b|\bgal(lon)?\.? ?(\((UK|imp\.?)\)|UK\b|imp\b)", RegexOptions.IgnoreCase)]
    private static partial Regex ImperialGallon();

    [GeneratedRegex(@"\b(mm|cm|in)[ _.]*(?:of )?Hg\b", RegexOptions.IgnoreCase)]
    private static partial Regex Mercury();

    [GeneratedRegex("""
        (°\ ?|(?<![a-z])(deg(rees?)?[\ _.]*|\^?o|\^0)) (?=[CFKR](?![a-z])|celsius|fahrenheit|kelvin|rankine|centigrade)  # a degree sign
        | [\ _,]+(abs\.?|absolute)$ | [\ _]?\((a|abs)\)$                                                           # "absolute"
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Redundant();
}
