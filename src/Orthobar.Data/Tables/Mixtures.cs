using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Tells the texts and columns that show rows to be of a mixture.</summary>
internal static partial class Mixtures
{
    /// <summary>A fraction this high states a sample's purity, and its complement that of an impurity.</summary>
    private const double LeastPurity = 0.98;

    /// <summary>Whether a text in plain spelling calls its subject a mixture, or gives a composition.</summary>
    public static bool AreNamedIn(string text)
    {
        if (OfOneSubstance().IsMatch(text))
            return false;
        if (Component().Match(text) is { Success: true } component && !OfApparatus().IsMatch(text[..component.Index]))
            return true;
        if (OfApparatus().IsMatch(text) || OfPurity().IsMatch(text))
            return false;
        return Word().IsMatch(text) || Fraction().Matches(text).Any(IsComposition);
    }

    /// <summary>Whether it joins the names of two fluids, as in "toluene + hexane".</summary>
    public static bool AreJoinedIn(string text, HeadingWords words) => !OfOneSubstance().IsMatch(text)
        && Pair().Matches(text).Any(pair => AreFluids(pair, words) && !OfApparatus().IsMatch(text[..pair.Index]));

    public static bool NamesComposition(string header) =>
        Spelling.Plain(header) is var name && Composition().IsMatch(name) && !OfOneSubstance().IsMatch(name)
            && !OfPurity().IsMatch(name);

    /// <summary>The column of compositions, unless all its rows are of one pure component.</summary>
    public static Column? CompositionIn(Header header, InputTable table) =>
        Array.Find(table.FreeColumns(header), column => HoldsCompositions(column, table));

    /// <summary>A plus sign joins little else than fluids; a slash or an "in" needs two names that are known.</summary>
    private static bool AreFluids(Match pair, HeadingWords words)
    {
        string[] names = [pair.Groups["one"].Value, pair.Groups["other"].Value];
        int known = names.Count(words.IsFluid);
        return pair.Groups["plus"].Success ? known > 0 || names.All(Chemical().IsMatch) : known == 2;
    }

    private static bool HoldsCompositions(Column column, InputTable table)
    {
        bool isBareSymbol = column.Header is "x" or "y" or "X";
        if (!isBareSymbol && !NamesComposition(column.Header))
            return false;
        double whole = column.Header.Contains('%') || column.Header.StartsWith("100", StringComparison.Ordinal)
            ? 100
            : 1;
        var shares = table.NumbersIn(column).Where(double.IsFinite).Select(number => number / whole).ToList();
        bool isPure = shares.TrueForAll(share => share == 0)
            || shares.TrueForAll(share => share is >= LeastPurity and <= 1);
        return !isPure && (!isBareSymbol || shares.TrueForAll(share => share is >= 0 and <= 1));
    }

    private static bool IsComposition(Match fraction)
    {
        string digits = fraction.Groups["number"].Value.Replace(',', '.');
        return new NumberStyle('.', Grouped: false).TryParse(digits, out double number)
            && (fraction.Value.Contains('%') ? number / 100 : number) is > 1 - LeastPurity and < LeastPurity;
    }

    /// <summary>Isomers and the spin forms of hydrogen are fitted as one fluid.</summary>
    [GeneratedRegex(@"isomer|ortho|para(?!ffin|met)|\b[op]-[HD]2", RegexOptions.IgnoreCase)]
    private static partial Regex OfOneSubstance();

    [GeneratedRegex(@"calibrat|\bbath\b|thermostat|clean|rins|wash|\bdri(ed|er)\b", RegexOptions.IgnoreCase)]
    private static partial Regex OfApparatus();

    [GeneratedRegex(@"\b(im)?pur(e|it|ifi)|\bassay|water content|moisture|uncertaint", RegexOptions.IgnoreCase)]
    private static partial Regex OfPurity();

    [GeneratedRegex("""
        \b( mixtures? | blends? | aqueous | equimolar | brine | (binary|ternary)\ (system|liquid|solution)s? | solutions?\ (of\ [\w,-]+\ )?in )\b
        | (^|%\ |(salt|water|acid|ol|ide|ate|ene|ane|Cl|OH)\ ) solutions?\b(?!\ of)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Word();

    /// <summary>As in "x1 = 0.5", "w(hexane) = 0.2" and "(1) + hexane (2)".</summary>
    [GeneratedRegex(@"(?<![\w/])[xwy](_?[1-3AB]|[ _]?\(\p{L}[^()]+\)|_\p{L}{3,})[ ,;]*[=:,; ][ ,;]*(0?[.,][0-9]|[01]\b)|\bx ?= ?0[.,][0-9]|\(1\) ?\+.*\(2\)")]
    private static partial Regex Component();

    [GeneratedRegex("""
        (?<number>[0-9]+([.,][0-9]+)?) \ ? ( (wt|mol|vol|mass|weight)\.?[-\ ]?% | %\ ?\(?(by\ (mass|weight|volume)|w/w|v/v|wt|mol|vol) | (mole?|mass|weight)\ fraction )
        | (mole?|mass|weight|volume)\ fraction [^0-9.;]{0,30} (?<number>0[.,][0-9]+)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Fraction();

    [GeneratedRegex(@"(?<![\w-])(?<one>[\w-]*\p{L}[\w-]*)( ?\(1\))?( ?(?<plus>\+) ?| ?/ ?| - | in | with )(?=([0-9.]+ ?%? )?(?<other>[\w,-]*\p{L}\w*))")]
    private static partial Regex Pair();

    [GeneratedRegex(@"\p{L}{3}(ane|ene|ol|one|ate|ide|ine|in)$|^(ether|acid|oil)$", RegexOptions.IgnoreCase)]
    private static partial Regex Chemical();

    [GeneratedRegex("""
        ^(100\ ?\*?\ ?)? ( [xwyXφϕ](_?[1-3AB] | [\ _]?\(\p{L}[\w\ ,-]+\) | _\p{L}[\w-]{2,} | (?-i:[A-Z][A-Za-z]*[0-9]\w*)) (\ ?[/(]\ ?(%|-|mol/mol)\)?)?$
          | [mbc]_?[12]?\ ?[/(]+\ ?mol\W+(kg|L|dm) )
        | (?i: (mole?|molar|mass|weight|wt\.?|volume)[\ _]frac | (wt|mol|vol|mass|weight)\.?[-\ ]?% | molality | molarity | concentration | composition | salinity )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Composition();
}
