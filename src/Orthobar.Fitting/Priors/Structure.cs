using Orthobar.Data.Chemistry;

namespace Orthobar.Fitting.Priors;

/// <summary>Counts of rings, of oxygens and nitrogens that bear hydrogen, and of methyl groups.</summary>
internal sealed record Structure(int Rings, int Hydroxyls, int Amines, int Methyls)
{
    /// <summary>Null unless the text is a sound InChI.</summary>
    public static Structure? Parse(string? inChI)
    {
        if (MolecularGraph.Of(inChI) is not { } graph)
            return null;

        // An acid's or an amide's hydrogen moves between atoms, and is counted on the first.
        int Bearers(string symbol) =>
            graph.Atoms.Count(atom => atom.Element.Symbol == symbol && atom.Hydrogens > 0)
            + graph.MobileGroups.Count(group => graph.Atoms[group.Atoms[0]].Element.Symbol == symbol);

        return new Structure(
            graph.Rings,
            Hydroxyls: Bearers("O"),
            Amines: Bearers("N"),
            Methyls: graph.Atoms.Count(atom => atom is { Element.Symbol: "C", Hydrogens: 3 }));
    }
}
