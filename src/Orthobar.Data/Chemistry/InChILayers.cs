using System.Globalization;
using System.Text.RegularExpressions;

namespace Orthobar.Data.Chemistry;

/// <summary>What the layers of an InChI say of one of its components. A layer that says nothing is empty.</summary>
internal sealed record ComponentLayers(string Formula, string Skeleton, string Hydrogens, int Charge, string Isotopes);

/// <summary>The text of an InChI, cut into its layers and components. Stereochemistry is passed over.</summary>
/// <param name="Components">One that the text multiplies, as in <c>6FH.W</c>, is listed that many times.</param>
/// <param name="Protons">The layer /p: how many are added to the components, or taken from them.</param>
/// <param name="MobileIsotopes">The isotopes among the hydrogens that move, such as <c>D2</c>.</param>
internal sealed partial record InChILayers(IReadOnlyList<ComponentLayers> Components, int Protons, string MobileIsotopes)
{
    private const string Example = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3";

    /// <exception cref="FormatException">The text is no InChI.</exception>
    public static InChILayers Of(string inChI)
    {
        if (Layers().Match(inChI) is not { Success: true, Groups: var layers })
            throw new FormatException($"this is no InChI, such as \"{Example}\"; an InChIKey does not tell the structure");

        var formulas = Expand(layers["formula"].Value.Split('.'), FormulaMultiple());
        List<string> Each(string letter)
        {
            var parts = Expand(layers[letter].Value.Split(';'), LayerMultiple());
            return parts.Count <= formulas.Count
                ? [.. parts, .. Enumerable.Repeat("", formulas.Count - parts.Count)]
                : throw new FormatException($"the InChI's layer /{letter} has more components than its formula");
        }

        var (skeletons, hydrogens, charges, isotopes) = (Each("c"), Each("h"), Each("q"), Each("i"));
        return new(
            [.. formulas.Select((formula, k) => new ComponentLayers(formula, skeletons[k], hydrogens[k], Signed(charges[k]), isotopes[k]))],
            Signed(layers["p"].Value),
            layers["mobile"].Value);
    }

    private static List<string> Expand(string[] parts, Regex multiple)
    {
        List<string> expanded = [];
        foreach (string part in parts)
        {
            var times = multiple.Match(part);
            expanded.AddRange(Enumerable.Repeat(part[times.Length..], times.Success ? Signed(times.Groups["times"].Value) : 1));
            if (expanded.Count > MolecularFormula.MostAtoms)
                throw new FormatException($"the InChI has more than {MolecularFormula.MostAtoms} components");
        }

        return expanded;
    }

    private static int Signed(string number) => number == "" ? 0
        : sbyte.TryParse(number, CultureInfo.InvariantCulture, out sbyte value) ? value
        : throw new FormatException($"the InChI has '{number}' where a small whole number belongs");

    /// <summary>The layers /f and /r of an InChI that is not standard come last, and repeat the letters of these.</summary>
    [GeneratedRegex("""
        ^InChI=1S?/(?<formula>[A-Za-z0-9.]+) (/c(?<c>[-0-9(),;*]+))? (/h(?<h>[-0-9H(),;*]+))?
        (/q(?<q>[-+0-9;*]+))? (/p(?<p>[-+][0-9]+))? (/[btms][^/\s]*)*
        (/i(?<i>[-+0-9HDT,;*]*) (/h(?<mobile>[HDT0-9]+))? (/[btms][^/\s]*)*)? (/[fr]\S*)? \z
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Layers();

    [GeneratedRegex("^(?<times>[1-9][0-9]?)")]
    private static partial Regex FormulaMultiple();

    [GeneratedRegex(@"^(?<times>[1-9][0-9]?)\*")]
    private static partial Regex LayerMultiple();
}
