using Orthobar.Data.Text;
using Orthobar.Files;

namespace Orthobar.Data.Chemistry;

/// <summary>Formulas from names, and molar masses from formulas.</summary>
internal static class Substances
{
    /// <summary>
    /// The fluid of this name, formula, InChIKey or InChI. Its formula is null where the text tells none. One that is
    /// given by its InChI keeps that, and is called by its formula.
    /// </summary>
    public static Substance Named(string name)
    {
        string? formula = Identity.Of(name).Formula;
        return InChIs.Is(name.Trim()) ? new(formula ?? name, formula) { InChI = name.Trim() } : new(name, formula);
    }

    /// <summary>What to tell a user whose fluid is read as a formula, though it could be a trade name; otherwise null.</summary>
    public static string? FormulaNotice(string name) =>
        FormulaNames.LooksLikeName(name) && Identity.Of(name).IsBareFormula && CommonFluid.All.All(fluid => fluid.Formula != name)
            ? FormattableString.Invariant(
                $"{Spelling.Quote(name)} is read as a formula, of {1000 * MolarMass(name):F3} g/mol; if it is only a name, give the molar mass")
            : null;

    /// <summary>Whether two texts stand for one fluid, by the rule of <see cref="Identity"/>.</summary>
    public static bool AreSame(string one, string other) => Identity.Of(one).Is(Identity.Of(other));

    /// <summary>Whether the second text is a formula, and the first a name that tells none.</summary>
    public static bool MayHaveFormula(string name, string formula) =>
        Identity.Of(formula).IsBareFormula && (Identity.Of(name).Formula is null || Composition(name) is [_]);

    /// <summary>Whether several common fluids have this formula.</summary>
    public static bool HasIsomers(string formula) => CommonFluid.All.Count(fluid => fluid.Formula == formula) > 1;

    /// <summary>In kg/mol, of a text that is stated to be a formula; null where it is none.</summary>
    public static double? MolarMass(string? formula) => FormulaNames.ReadStated(formula)?.MolarMass;

    /// <summary>In kg/mol, with the isotopes of its InChI or formula; null where only its name tells of isotopes.</summary>
    public static double? MolarMassOf(Substance substance)
    {
        var ofStructure = MolecularGraph.Of(substance.InChI)?.Formula;
        var formula = ofStructure is { HasIsotopes: true } ? ofStructure : FormulaNames.ReadStated(substance.Formula) ?? ofStructure;
        return formula is { HasIsotopes: false } && Isotopes.AreNamed(substance.Name) ? null : formula?.MolarMass;
    }

    /// <summary>The atoms in a molecule; null unless the text is a formula.</summary>
    public static int? Atoms(string? formula) => FormulaNames.ReadStated(formula)?.AtomCount;

    /// <summary>The symbols of the atoms with their counts; null unless the text is a formula.</summary>
    public static List<(string Element, int Count)>? Composition(string? formula) =>
        FormulaNames.ReadStated(formula)?.Atoms.Select(atom => (atom.Nuclide.Element.Symbol, atom.Count)).ToList();
}
