namespace Orthobar.Data.Chemistry;

/// <summary>An atom of a molecule's skeleton, with the number of hydrogens that are fixed to it.</summary>
internal readonly record struct SkeletonAtom(Element Element, int Hydrogens);

/// <summary>Hydrogens that move between some atoms, as an acid's does between its oxygens.</summary>
/// <param name="Hydrogens">How many.</param>
/// <param name="Atoms">Indices into <see cref="MolecularGraph.Atoms"/>.</param>
internal sealed record MobileGroup(int Hydrogens, IReadOnlyList<int> Atoms);

/// <summary>A compound's atoms and which of them are bonded. <see cref="InChIReader"/> makes one.</summary>
/// <param name="Formula">Of the whole, with its isotopes.</param>
/// <param name="Atoms">Those of every component, without the hydrogens that have only one bond.</param>
/// <param name="Bonds">Pairs of indices into <paramref name="Atoms"/>. A double bond is listed once, and a metal's not at all.</param>
/// <param name="MobileGroups">The hydrogens that are on no one atom.</param>
/// <param name="Components">The number of parts that no bond joins, such as the ions of a salt.</param>
internal sealed record MolecularGraph(
    MolecularFormula Formula,
    IReadOnlyList<SkeletonAtom> Atoms,
    IReadOnlyList<(int From, int To)> Bonds,
    IReadOnlyList<MobileGroup> MobileGroups,
    int Components)
{
    public int Rings => Bonds.Count - Atoms.Count + Components;

    /// <summary>Null unless the text is a sound InChI; <see cref="InChIs.Fault"/> says why.</summary>
    public static MolecularGraph? Of(string? inChI)
    {
        try
        {
            return InChIs.Is(inChI) ? InChIReader.Read(inChI) : null;
        }
        catch (FormatException)
        {
            return null;
        }
    }
}
