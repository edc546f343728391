using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

/// <summary>Small files as laboratories and suppliers write them. The expected values are their printed ones, in SI.</summary>
public class FixtureTests
{
    [Theory]
    [InlineData("scaled-format.xlsx", null, "psat 300 4170; psat 310 6800")]
    [InlineData("hidden-row.xlsx", null, "psat 300 4170; psat 310 6800")]
    [InlineData("solid-vp.csv", null, "t_melt 353.35; psat 491.15 101325; rho_liquid 363.15 970")]
    [InlineData("remarks-pressure.csv", null, "psat 318.35 10000; rho_liquid 293.15 867")]
    [InlineData("unit-change.csv", null, "psat 250 150; psat 260 320; psat 300 4170; psat 320 10700")]
    [InlineData("second-property.csv",
        "toluene",
        "pvt 298.15 100000 862.2; pvt 323.15 100000 838.8; w 298.15 100000 1304; w 323.15 100000 1199")]
    [InlineData("vapor-section.csv",
        null,
        "psat 383.75 101325; rho_liquid 293.15 867; cp 298.15 1130 saturated vapor; "
        + "conductivity 298.15 0.0106 saturated vapor")]
    [InlineData("short-range.csv", null, "psat 383.65 101325; rho_liquid 293.15 867")]
    [InlineData("density-dropped.csv",
        "toluene",
        "pvt 298.15 101325 862.2; viscosity 298.15 101325 0.000555; pvt 323.15 101325 838.8; "
        + "viscosity 323.15 101325 0.00042")]
    [InlineData("all-values-at.csv",
        null,
        "psat 325.15 101325; t_melt 168.15; psat 298.15 36000; rho_liquid 298.15 1580; cp 298.15 1120 saturated liquid; "
        + "viscosity 298.15 0.00062 saturated liquid")]
    [InlineData("unit-in-name.csv", null, "psat 307.15 101325; rho_liquid 298.15 1400")]
    [InlineData("two-units.csv", null, "psat 328.15 101325; t_melt 153.15; t_critical 453.15; rho_liquid 298.15 1450")]
    [InlineData("two-units-density.csv", null, "rho_liquid 298.15 1450")]
    [InlineData("several-products.csv", "Coolant A", "psat 328.15 101325; rho_liquid 298.15 1450")]
    [InlineData("several-products.csv", "coolant b", "psat 345.15 101325; rho_liquid 298.15 1400")]
    [InlineData("solvent-table.csv",
        "toluene",
        "psat 383.75 101325; t_melt 178.15; rho_liquid 293.15 867; viscosity 298.15 0.00056 saturated liquid")]
    [InlineData("w-per-mk-sheet.csv",
        "toluene",
        "psat 383.75 101325; rho_liquid 298.15 862; conductivity 298.15 0.131 saturated liquid; "
        + "viscosity 298.15 0.00056 saturated liquid; surface_tension 298.15 0.0279")]
    [InlineData("header-comment.txt", "propane", "pvt 300 5000000 500.1; pvt 310 5000000 486")]
    [InlineData("header-spaces-rows-tabs.txt",
        "propane",
        "viscosity 200 0.000288; viscosity 220 0.0002242; viscosity 240 0.0001784")]
    [InlineData("exp-lit.csv",
        "toluene",
        "pvt 298.15 100000 862.2; viscosity 298.15 100000 0.000555; pvt 323.15 100000 838.8; "
        + "viscosity 323.15 100000 0.00042")]
    public void A_file_gives_what_it_prints(string name, string? fluid, string rows) => Assert.Equal(rows, Fixture(name, fluid).Listed());

    [Theory]
    [InlineData("rhol-compressed.txt", "hexane", "pvt 293 75000000 713.85 liquid; viscosity 293 75000000 0.0005661 liquid")]
    [InlineData("sheet-per-isotherm.xlsx",
        "propane",
        "pvt 280 20000000 551.63; pvt 300 5000000 501.05; pvt 300 10000000 512.66; pvt 300 20000000 530.64; "
        + "pvt 320 5000000")]
    [InlineData("units-above-phases.csv",
        "toluene",
        "psat 393.15 131200; rho_liquid 393.15 131200 769.9; rho_vapor 393.15 131200 3.86; "
        + "h 393.15 131200 18900 saturated liquid; h 393.15 131200 373500 saturated vapor; "
        + "viscosity 393.15 131200 0.00023 saturated liquid; viscosity 393.15 131200 0.0000092 saturated vapor")]
    [InlineData("fixed-width.txt",
        "R134a",
        "psat 273.15 292800; conductivity 273.15 292800 0.092013 saturated liquid; "
        + "conductivity 273.15 292800 0.011514 saturated vapor")]
    [InlineData("liquid-heat-capacity.csv",
        "toluene",
        "rho_liquid 293.15 2920 866.9; cp 293.15 2920 1685 saturated liquid; "
        + "kinematic_viscosity 293.15 2920 0.000000678 saturated liquid; viscosity 293.15 2920 0.000588 saturated liquid; "
        + "psat 293.15 2920")]
    public void A_longer_file_gives_these_among_its_rows(string name, string fluid, string rows) =>
        Assert.Contains(rows, Fixture(name, fluid).Listed());

    [Theory]
    [InlineData("formula-condensed.csv", 86.18)]
    [InlineData("formula-na.csv", 22.99)]
    [InlineData("unit-in-name.csv", 200)]
    [InlineData("all-values-at.csv", 300)]
    public void A_datasheet_gives_its_molar_mass(string name, double grams) => Assert.Equal(grams, 1000 * Fixture(name).MolarMass.Value, 0.005);

    [Theory]
    [InlineData("unsaved-formula.xlsx", "the cell A3 has a formula whose value was not saved with it; open the workbook")]
    [InlineData("uncalculated.xlsx", "the cell C2 has a formula")]
    [InlineData("superscript.xlsx", "line 4, column 2: column 'pv/kPa': '11²' is not a number")]
    [InlineData("megapascal-second.csv", "a viscosity that no fluid has; write mPa s")]
    [InlineData("right-heading.tsv", "line 4: this line gives no temperature for a group")]
    [InlineData("mw-conflict.csv", "given as 29.14 g/mol, but that of 'C7H8' is 92.1")]
    [InlineData("several-products.csv", "has values for 'Coolant A', 'Coolant B'; name one")]
    [InlineData("solvent-table.csv", "holds 'Hexane' and 'Toluene'")]
    [InlineData("sf6.csv", "may be a sublimation point")]
    public void A_file_that_cannot_be_right_is_refused(string name, string message) => Assert.Contains(
        message, Assert.Throws<InputException>(() => Fixture(name, name == "right-heading.tsv" ? "propane" : null)).Message);

    [Theory]
    [InlineData("hidden-row.xlsx", "(line 3): the row is hidden")]
    [InlineData("mixture-caption.csv", "(lines 3-4): a mixture")]
    [InlineData("mixture-x1.csv", "(lines 2-4): a table of mixtures")]
    [InlineData("exp-lit.csv", "columns not read: 'lit.', 'lit.'")]
    public void What_is_not_read_is_listed(string name, string message) =>
        Assert.Contains(message, Assert.Single(Fixture(name, "toluene").Messages()));

    [Theory]
    [InlineData("formula-condensed.csv", "C6H14")]
    [InlineData("formula-na.csv", "Na")]
    public void A_datasheet_gives_its_formula(string name, string formula) => Assert.Equal(formula, Fixture(name).Substance.Formula);

    [Fact]
    public void A_vapor_pressure_below_the_melting_point_is_listed_as_the_solids() =>
        Assert.EndsWith("the vapor pressure is the solid's", Assert.Single(Fixture("solid-vp.csv").PassedOver).Reason);
}
