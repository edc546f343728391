using Orthobar.Data.Chemistry;
using Orthobar.Files;

namespace Orthobar.Data.Tests;

public class IdentityTests
{
    [Theory]
    [InlineData("n-Propane", "propane")]
    [InlineData("n-Tetradecane", "tetradecane")]
    [InlineData("R-290", "ATUOYWHBWRKTHZ-UHFFFAOYSA-N")]
    [InlineData("ATUOYWHBWRKTHZ", "InChIKey=ATUOYWHBWRKTHZ-UHFFFAOYSA-N")]
    [InlineData("propane (R290)", "C₃H₈")]
    [InlineData("HFC-134a", "1,1,1,2-tetrafluoroethane")]
    [InlineData("HFO-1336mzz(Z)", "R1336mzz(Z)")]
    [InlineData("SulfurDioxide", "sulphur dioxide")]
    [InlineData("co2", "CarbonDioxide")]
    [InlineData("NH3", "H3N")]
    [InlineData("D4", "C8H24O4Si4")]
    public void Spellings_of_one_fluid_are_the_same(string one, string other) =>
        Assert.Equal((true, true), (Substances.AreSame(one, other), Substances.AreSame(other, one)));

    [Theory]
    [InlineData("butane", "isobutane")]
    [InlineData("ethanol", "LCGLNKUTAGEVQW-UHFFFAOYSA-N")]
    [InlineData("hydrogen", "parahydrogen")]
    [InlineData("hydrogen", "hydrogen (para)")]
    [InlineData("water", "D2O")]
    [InlineData("R1234ze(E)", "R1234ze(Z)")]
    [InlineData("(+)-limonene", "(-)-limonene")]
    [InlineData("R134", "R134a")]
    [InlineData("i-C4H10", "butane")]
    [InlineData("water", "InChI=1S/H2O/h1H2/i/hD2")]
    public void Isomers_and_isotopes_are_not(string one, string other) =>
        Assert.Equal((false, false), (Substances.AreSame(one, other), Substances.AreSame(other, one)));

    [Theory]
    [InlineData("2-pentene", false)]
    [InlineData("cis-2-pentene", true)]
    public void A_name_prevails_over_keys_unless_stereoisomers_share_it(string name, bool same)
    {
        var one = Identity.Of(new Substance(name, "C5H10", "QMMOXUPEWRXHJS-HYXAFXHYSA-N"));
        Assert.Equal(same, one.Is(Identity.Of(new Substance(name, "C5H10", "QMMOXUPEWRXHJS-HWKANZROSA-N"))));
    }

    [Fact]
    public void A_table_that_names_an_isomer_is_refused() => Assert.Contains(
        "holds data of 'isobutane'", Sample.Refusal("# fluid: isobutane|T/K,psat/kPa|300,370", new() { Fluid = "butane" }));

    // The sums of the nuclides' masses and of the other atoms' standard weights, in g/mol.
    [Theory]
    [InlineData("InChI=1S/Ne/i1+2", 21.9914)]
    [InlineData("InChI=1S/He/i1-1", 3.0160)]
    [InlineData("InChI=1S/H2/h1H/i1+1D", 4.0282)]
    [InlineData("InChI=1S/H2O/h1H2/i/hD2", 20.0276)]
    [InlineData("InChI=1S/H2O/h1H2/i1+2", 20.0150)]
    [InlineData("InChI=1S/CH4O/c1-2/h2H,1H3/i1D3,2D", 36.0665)]
    [InlineData("InChI=1S/CO2/c2-1-3/i1+1", 45.0022)]
    [InlineData("InChI=1S/C6H6/c1-2-4-6-5-3-1/h1-6H/i1D,2D,3D,4D,5D,6D", 84.1488)]
    [InlineData("InChI=1S/C2H4O2/c1-2(3)4/h1H3,(H,3,4)/i1D3/hD", 64.0766)]
    [InlineData("InChI=1S/H2O/h1H2/i/hTD", 21.0296)]
    [InlineData("InChI=1S/6FH.U/h6*1H;/q;;;;;;+6/p-6/i;;;;;;1-3", 349.0343)]
    [InlineData("InChI=1S/Na.H2O/h;1H2/q+1;/p-1/i/hD", 41.0033)]
    public void An_InChI_gives_the_mass_of_its_isotopes(string inChI, double grams) =>
        Assert.Equal(grams, 1000 * Substances.MolarMass(Substances.Named(inChI).Formula).Value, 1e-4);
}
