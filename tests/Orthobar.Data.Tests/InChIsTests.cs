using System.Text.RegularExpressions;
using CsCheck;
using Orthobar.Data.Chemistry;

namespace Orthobar.Data.Tests;

public class InChIsTests
{
    [Theory]
    [InlineData("InChI=1S/Ar", "Ar")]
    [InlineData("InChI=1S/H2/h1H", "H2")]
    [InlineData("InChI=1S/H2O/h1H2/i/hD2", "D2O")]
    [InlineData("InChI=1S/H3N/h1H3", "NH3")]
    [InlineData("InChI=1S/CO2/c2-1-3", "CO2")]
    [InlineData("InChI=1S/C2H4O2/c1-2(3)4/h1H3,(H,3,4)", "CH3COOH")]
    [InlineData("InChI=1S/C4H8/c1-3-4-2/h3-4H,1-2H3/b4-3-", "C4H8")]
    [InlineData("InChI=1S/C12H10O/c1-3-7-11(8-4-1)13-12-9-5-2-6-10-12/h1-10H", "C12H10O")]
    [InlineData("InChI=1S/6FH.W/h6*1H;/q;;;;;;+6/p-6", "WF6")]
    [InlineData("InChI=1S/4ClH.Ti/h4*1H;/q;;;;+4/p-4", "TiCl4")]
    [InlineData("InChI=1S/2C5H5.Fe/c2*1-2-4-5-3-1;/h2*1-5H;", "Fe(C5H5)2")]
    [InlineData("InChI=1S/4CO.Ni/c4*1-2;", "Ni(CO)4")]
    [InlineData("InChI=1S/B2H6/c1-3-2-4-1/h1-2H2", "B2H6")]
    [InlineData("InChI=1S/C6H11N2.BF4/c1-3-8-5-4-7(2)6-8;2-1(3,4)5/h4-6H,3H2,1-2H3;/q+1;-1", "C6H11BF4N2")]
    public void A_molecules_InChI_is_sound(string inChI, string formula) => Assert.Null(InChIs.Fault(inChI, formula));

    [Theory]
    [InlineData("LFQSCWFLJHTTHZ-UHFFFAOYSA-N", "no InChI")]
    [InlineData("InChI=1S/C2H6O/c1-2-3 /h3H,2H2,1H3", "no InChI")]
    [InlineData("InChI=1S/ClH.Na/h1H;/q;+1/p-1", "that of ClNa, but")]
    [InlineData("InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3/p-1", "an ion")]
    [InlineData("InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3/i2D3", "fewer hydrogens")]
    [InlineData("InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3/i4+1", "names no atom")]
    [InlineData("InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3/i/hD7", "more atoms than")]
    [InlineData("InChI=1S/C2H6O/c1-2-3;1-2/h3H,2H2,1H3", "more components")]
    [InlineData("InChI=1S/C2H6Q/c1-2-3/h3H,2H2,1H3", "not made of elements")]
    [InlineData("InChI=1S/C3H8/c1-3-2/h3H2,1-2H3", "that of C3H8, but the fluid's formula is C2H6O")]
    [InlineData("InChI=1S/C2H6O/c1-2-4/h3H,2H2,1H3", "does not join the 3 atoms")]
    [InlineData("InChI=1S/C2H6O/c1-2-3/h3H,2H2", "does not place the 6 hydrogens")]
    [InlineData("InChI=1S/C2H6O/c1-2-3/h9H,2H2,1H3", "does not place the 6 hydrogens")]
    public void Any_other_text_has_its_fault_named(string inChI, string fault) =>
        Assert.Contains(fault, InChIs.Fault(inChI, "C2H6O"));

    [Fact]
    public void Isotopes_that_both_state_must_agree() =>
        Assert.Contains("that of HDO", InChIs.Fault("InChI=1S/H2O/h1H2/i/hD", "D2O"));

    [Fact]
    public void A_salt_has_the_atoms_and_bonds_of_its_ions()
    {
        var acetate = MolecularGraph.Of("InChI=1S/C2H4O2.Na/c1-2(3)4;/h1H3,(H,3,4);/q;+1/p-1");

        Assert.Equal(("C2H3NaO2", 2, 0), ($"{acetate.Formula}", acetate.Components, acetate.Rings));
        Assert.Equal([("C", 3), ("C", 0), ("O", 0), ("O", 0), ("Na", 0)], acetate.Atoms.Select(atom => (atom.Element.Symbol, atom.Hydrogens)));
        Assert.Equal([(0, 1), (1, 2), (1, 3)], acetate.Bonds);
        Assert.Empty(acetate.MobileGroups);
    }

    [Fact]
    public void A_damaged_InChI_is_refused_or_has_a_graph_that_agrees_with_its_formula()
    {
        const string Sound = "InChI=1S/2C2H4O2.Zn/c2*1-2(3)4;/h2*1H3,(H,3,4);/q;;+2/p-2/i1D3;;";
        Gen.Select(Gen.Int[9, Sound.Length - 1], Gen.Int[0, 1], Gen.String[Gen.Char["0123456789-+,;*.()HD/"], 0, 3]).Check(
            (at, removed, inserted) =>
            {
                string text = Sound.Remove(at, removed).Insert(at, inserted);

                var graph = MolecularGraph.Of(text);

                Assert.Equal(graph is null, InChIs.Fault(text) is not null);
                Assert.True(graph is null || (graph.Rings >= 0 && graph.Atoms.Count <= graph.Formula.AtomCount));
            },
            count: 2000);
    }

    /// <summary>The archive gives each compound's SMILES too, in which a pair of digits closes each ring.</summary>
    [SkippableFact]
    public void Every_compound_of_the_archive_is_read_with_the_rings_of_its_SMILES()
    {
        var compounds = File.ReadLines(Paths.Shared("data/archive/compounds.csv"))
            .Select(line => Regex.Match(line, "^[^,]*,(?:\"(?<inchi>InChI[^\"]*)\"|(?<inchi>InChI[^,]*)),(?<smiles>[^,]*)").Groups)
            .Select(cells => (inchi: cells["inchi"].Value, smiles: cells["smiles"].Value))
            .Where(each => each.inchi != "" && !each.inchi.EndsWith("/q+1", StringComparison.Ordinal)) // One is a bare cation.
            .ToList();

        Assert.InRange(compounds.Count, 3000, 4000);
        Assert.All(compounds, each => Assert.Null(InChIs.Fault(each.inchi)));
        Assert.All(compounds.Where(each => each.smiles != "" && !each.inchi.Contains('.')), each =>
            Assert.Equal(Regex.Count(Regex.Replace(each.smiles, @"\[.*?\]", ""), @"%\d\d|\d") / 2, MolecularGraph.Of(each.inchi).Rings));
    }
}
