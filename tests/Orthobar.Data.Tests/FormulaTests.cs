using CsCheck;
using Orthobar.Data.Chemistry;
using Orthobar.Files;

namespace Orthobar.Data.Tests;

public class FormulaTests
{
    // Handbook molar masses in g/mol, to two decimals.
    [Theory]
    [InlineData("CH3(CH2)4CH3", "C6H14", 86.18)]
    [InlineData("CF3CF2C(O)CF(CF3)2", "C6F12O", 316.04)]
    [InlineData("CF3CF2C(=O)CF(CF3)2", "C6F12O", 316.04)]
    [InlineData("[(CH3)3Si]2O", "C6H18OSi2", 162.38)]
    [InlineData("(CH3)3SiO[Si(CH3)2O]2Si(CH3)3", "C10H30O3Si4", 310.69)]
    [InlineData("trans-CF3CH=CHCl", "C3H2ClF3", 130.50)]
    [InlineData("CH3-CO-CH3", "C3H6O", 58.08)]
    [InlineData("HC≡CH", "C2H2", 26.04)]
    [InlineData("C₆D₆", "C6D6", 84.15)]
    [InlineData("T2O", "T2O", 22.03)]
    [InlineData("[13C]O2", "[13C]O2", 45.00)]
    [InlineData("HCOOH", "CH2O2", 46.03)]
    [InlineData("Na", "Na", 22.99)]
    [InlineData("SbCl5", "Cl5Sb", 299.02)]
    [InlineData("OsO4", "O4Os", 254.23)]
    [InlineData("MoF6", "F6Mo", 209.93)]
    [InlineData("Fe(CO)5", "C5FeO5", 195.90)]
    public void A_formula_gives_its_atoms_and_mass_whether_stated_or_used_as_a_name(string text, string hill, double grams)
    {
        Assert.Equal(hill, $"{MolecularFormula.Parse(text)}");
        Assert.Equal(grams, 1000 * Substances.MolarMass(text).Value, 0.006);
        Assert.Equal(grams, 1000 * Substances.MolarMassOf(Substances.Named(text)).Value, 0.006);
    }

    [Theory]
    [InlineData("C12H23", 167.31)]
    [InlineData("C6 H14", 86.18)]
    [InlineData("CaCl2·6H2O", 219.08)]
    [InlineData("C6H11N2.BF4", 197.97)]
    public void A_stated_formula_need_be_no_single_molecule(string text, double grams) =>
        Assert.Equal(grams, 1000 * Substances.MolarMass(text).Value, 0.006);

    [Theory]
    [InlineData("CH3(CH2)nCH3")]
    [InlineData("CH3(CH2")]
    [InlineData("CH3(CH2]4CH3")]
    [InlineData("C1.5H3")]
    [InlineData("C02")]
    [InlineData("13CO2")]
    [InlineData("-CH2-")]
    [InlineData("()")]
    [InlineData("(((C999)999)999)999")]
    [InlineData("UVCB")]
    [InlineData("")]
    public void Other_text_is_no_formula(string text) => Assert.Null(Substances.Composition(text));

    [Fact]
    public void Trade_names_and_acronyms_are_not_formulas() => Assert.All(
        """
        HT135 HT55 HT-170 DOP TBP PC DBP DOS TCP DINCH DINP DCB PFOB PCB PVC HVO HFO HSFO UCO BHT NVP PFC CFC HCFC ISO
        FC72 FC-40 FC770 DC200 KF96 SF10 SF33 OS10 PP3 VP1 SN150 WD40 HP80 B20 B100 C6 N35 S3 F12 T66 D3 II B He3 Xe129
        HFC4310 HFO1234 NaK FLiBe FLiNaK PbBi PrOH AcOH Ac2O C7H9 C2H8 CH3 CO2-H2O NH3-H2O ArH2
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        name => Assert.Null(Substances.Named(name).Formula));

    [Fact]
    public void Molecules_are_formulas() => Assert.All(
        """
        HCHO HCN HCOOCH3 HF HBr NO NO2 N2O4 CS2 SO3 NF3 BF3 PH3 WF6 UF6 IF7 ClF3 XeF2 SiH4 B2H6 TiCl4 VOCl3 POCl3 SO2F2
        HNO3 H2SO4 H2O2 N2H4 NaCl KNO3 LiF KBF4 Li2BeF4 NH4NO3 Br2 Cs Ga Pb HDO CDCl3 CD3OD ND3 C4F7N CF3I CH3NO2
        (CH3)2SO C2H5OH C8H15BF4N2 C8H15F6N2P C16H36ClN Ni(CO)4 Pb(C2H5)4 C3O2 c-C4F8
        """.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries),
        name => Assert.Equal(name, Substances.Named(name).Formula));

    [Fact]
    public void Every_common_fluid_may_be_called_by_its_formula() =>
        Assert.All(CommonFluid.All, fluid => Assert.NotNull(FormulaNames.Read(fluid.Formula)));

    [Fact]
    public void A_branched_alkane_has_the_formula_CnH2n_plus_2()
    {
        var alkyl = Gen.Recursive<(string Text, int Carbons)>((depth, inner) => depth > 3
            ? Gen.Const(("CH3", 1))
            : Gen.OneOf(
                Gen.Select(Gen.Int[2, 12], inner, (n, rest) => ($"(CH2){n}{rest.Text}", n + rest.Carbons)),
                Gen.Select(inner, inner, (one, other) => ($"CH[{one.Text}]{other.Text}", 1 + one.Carbons + other.Carbons)),
                inner.Select(each => ($"C({each.Text})3", 1 + 3 * each.Carbons))));

        alkyl.Check((text, carbons) => Assert.Equal($"C{carbons + 1}H{2 * carbons + 4}", $"{FormulaNames.Read("CH3" + text)}"));
    }

    [Theory]
    [InlineData("HCOOH", "'HCOOH' is read as a formula, of 46.025 g/mol")]
    [InlineData("WF6", "'WF6' is read as a formula, of 297.830 g/mol")]
    [InlineData("CO2", null)]
    [InlineData("C7H8", null)]
    [InlineData("THF", null)]
    [InlineData("DOP", null)]
    public void A_formula_that_could_be_a_name_is_pointed_out(string name, string? notice) =>
        Assert.Equal(notice, Substances.FormulaNotice(name)?.Split(';')[0]);

    [Theory]
    [InlineData("CH3(CH2)4CH3", 86.175)]
    [InlineData("Na", 22.990)]
    public void A_datasheets_formula_converts_its_density(string formula, double grams)
    {
        var rows = Sample.Read($"property,value,unit|Formula,{formula},|Liquid density at 100 °C,0.9,g/mL", new()).Measurements;

        Assert.Equal(1, rows.Single().Value / (9e5 / grams), 2e-5);
    }

    [Fact]
    public void A_name_with_isotopes_has_no_mass_from_a_formula_without() =>
        Assert.Null(Substances.MolarMassOf(new Substance("benzene-d6", "C6H6")));
}
