using System.Text.RegularExpressions;

namespace Orthobar.Data.Chemistry;

/// <summary>Whether a fluid is made of chosen isotopes, as its InChI, its formula or its name tells.</summary>
internal static partial class Isotopes
{
    public static bool AreStated(string? inChI) => MolecularGraph.Of(inChI)?.Formula.HasIsotopes == true;

    public static bool AreIn(string? formula) => MolecularFormula.Parse(formula)?.HasIsotopes == true;

    /// <summary>Whether a name tells of isotopes, as <c>neon-22</c>, <c>benzene-d6</c> and <c>water-18O</c> do.</summary>
    public static bool AreNamed(string name) => Label().IsMatch(name);

    [GeneratedRegex("""
        (?i:deuter|triti|heavy[- ]?(water|hydrogen)) | -d[0-9]*$ | \b(13C|14C|15N|17O|18O|2H[0-9]+)
        | ^(?i:helium[- ]?3|(neon|argon|krypton|xenon|nitrogen|oxygen)[- ]?[0-9]+)$
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Label();
}
