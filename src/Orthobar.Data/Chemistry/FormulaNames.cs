using System.Text.RegularExpressions;

namespace Orthobar.Data.Chemistry;

/// <summary>
/// Tells a fluid that is called by its formula from a trade name or an acronym that spells elements by chance. A name
/// that is wrongly read gives a wrong molar mass, and one that is not read only a request for it: so in doubt it is not.
/// </summary>
internal static partial class FormulaNames
{
    /// <summary>An atom binds at most four of oxygen, sulfur or nitrogen, as in KMnO4. A higher number is a grade.</summary>
    private const int MostPolyvalentLigands = 4;

    /// <summary>Molecules that the rules would miss: elements, radicals, boranes, and those that look like acronyms.</summary>
    private static readonly HashSet<string> Customary =
    [
        .. """
        H2 D2 T2 N2 O2 F2 Cl2 Br2 I2 O3 P4 S8 NO2 ClO2 B2H6 B2D6 B4H10 B5H9 B10H14 K
        CO NO HF HI HD HT DT DF HDO HOD HTO DTO DCN COS OCS NCCN FCN ICN NOF FNO KOH KF KI KCN KSCN DCOOD DCOOH HCOOD
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
    ];

    /// <summary>The formula that a name spells, if that is a plausible molecule; otherwise null.</summary>
    public static MolecularFormula? Read(string name) =>
        MolecularFormula.Parse(name) is { } formula && (Customary.Contains(name) || IsPlausible(name, formula)) ? formula : null;

    /// <summary>
    /// What is stated to be a formula need be no molecule's: a fuel may have C12H23. But a word such as UVCB or HFC32,
    /// which a datasheet may have in that place, must be one.
    /// </summary>
    public static MolecularFormula? ReadStated(string? text) =>
        text is not null && (Acronym().IsMatch(text) || Refrigerant().IsMatch(text)) ? Read(text) : MolecularFormula.Parse(text);

    /// <summary>Whether a text has the look of an acronym or a trade name: capitals, and perhaps one number after them.</summary>
    public static bool LooksLikeName(string text) => CapitalsAndNumber().IsMatch(text);

    private static bool IsPlausible(string name, MolecularFormula formula)
    {
        if (formula.Atoms is [var (only, count)])
            return count == 1 && name.Length > 1 && (only.Element.IsMetal || only.Element.Valences[0] == 0);
        bool isOtherName = NoFormula().IsMatch(name) || Refrigerant().IsMatch(name) || IsMixture(name) || IsTradeName(name.Replace("-", ""), formula);
        return !isOtherName && MeetsValences(formula);
    }

    /// <summary>As <c>CO2-H2O</c>, where the dash is no bond.</summary>
    private static bool IsMixture(string name) =>
        name.Split('-', '–') is [var first, .., var last] && Read(first) is not null && Read(last) is not null;

    private static bool IsTradeName(string name, MolecularFormula formula)
    {
        if (CapitalsAndNumber().Match(name) is not { Success: true } match)
            return false;

        // Three or four capitals meet the valences often, as DOP and TBP do. Those of HCOOH are the organic elements.
        if (match.Groups["number"].Length == 0)
            return !name.Contains('H', StringComparison.Ordinal) || !name.All(letter => letter is 'C' or 'H' or 'N' or 'O');

        var (last, count) = formula.Atoms.First(atom => atom.Nuclide.Element.Symbol == match.Groups["last"].Value);
        return last.Element.Valences[0] > 1 && count > MostPolyvalentLigands;
    }

    /// <summary>Whether the atoms can be joined into one molecule with no bond left over.</summary>
    private static bool MeetsValences(MolecularFormula formula)
    {
        var atoms = formula.Atoms.Select(atom => (atom.Nuclide.Element, atom.Count)).ToList();
        int Least(Func<Element, bool> which) => atoms.Where(atom => which(atom.Element)).Sum(atom => atom.Count * atom.Element.Valences[0]);

        // A halogen has more than one bond only to oxygen or fluorine.
        bool isOxidized = atoms.Exists(atom => atom.Element.Symbol is "O" or "F");
        int MostOf(Element element) => element.Symbol is "Cl" or "Br" or "I" && !isOxidized ? 1 : element.Valences[^1];

        // Each bond has two ends, and n atoms need n − 1 bonds. In a complex salt such as KBF4, a metal needs none.
        int least = Least(_ => true), most = atoms.Sum(atom => atom.Count * MostOf(atom.Element));
        int metals = atoms.Where(atom => atom.Element.IsMetal).Sum(atom => atom.Count);
        bool canPair = least % 2 == 0 || atoms.Exists(atom => atom.Element.Valences.Any(valence => (valence - atom.Element.Valences[0]) % 2 != 0));
        bool canJoin = most >= 2 * (formula.AtomCount - 1 - metals) && atoms.TrueForAll(atom => MostOf(atom.Element) > 0);
        bool hasPartners = atoms.TrueForAll(atom => 2 * atom.Element.Valences[0] <= least);
        bool isAlloy = Least(element => element.IsMetal) > Least(element => !element.IsMetal);
        return canPair && canJoin && hasPartners && !isAlloy;
    }

    [GeneratedRegex("^[A-Z]*(?<last>[A-Z])(?<number>[0-9]*)$")]
    private static partial Regex CapitalsAndNumber();

    [GeneratedRegex("^[A-Z]{4,}$")]
    private static partial Regex Acronym();

    [GeneratedRegex("^(H?C?FC|HC?FO|PFC|HC)[0-9]{2}")]
    private static partial Regex Refrigerant();

    /// <summary>
    /// Several words or parts; a count of 1, as in VP1; and Pr, Ac or Am beside carbon or hydrogen, where they mean
    /// propyl, acetyl and amyl.
    /// </summary>
    [GeneratedRegex(@"[ .·•⋅*] | [A-Za-z]1$ | ^(?=.*(Pr|Ac|Am)).*[CH](?![a-z])", RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex NoFormula();
}
