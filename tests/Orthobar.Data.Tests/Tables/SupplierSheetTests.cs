using CsCheck;
using static System.FormattableString;
using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

/// <summary>Datasheets of toluene, with what stands around their values.</summary>
public class SupplierSheetTests
{
    private const string Head = "property,value,unit,remarks|";

    private static readonly ReadOptions Toluene = new() { Fluid = "toluene" };

    [Theory]
    [InlineData("Physical Properties,Typical Value,Units,Test Method|Density,0.867,g/cm3,ASTM D4052|"
        + "All values at 20 °C unless noted")]
    [InlineData("property,value,unit|All values at 20 °C, unless stated|Density,867,kg/m3")]
    [InlineData("property,value,unit|Density*,867,kg/m3|Viscosity,0.59,cP|* measured at 20 °C")]
    [InlineData("Property,Value at 20 °C,Unit|Liquid density,867,kg/m3")]
    [InlineData("property,value|Properties at 0 °C|Properties at 20 °C|Density,867 kg/m3")]
    [InlineData("property,value,unit|Reference temperature,20,°C|Density,867,kg/m3")]
    [InlineData("property,value,unit|Density|at 20 °C,867,kg/m3")]
    [InlineData("property,value,unit|Density at 20 °C,867,kg/m3|,54.1,lb/ft3")]
    [InlineData("property,value,unit,notes|Density,867,kg/m3,20 °C")]
    [InlineData("property,value|Density,0.867 g/mL at 20 °C (68 °F)")]
    [InlineData("property,value|Density (20 °C),0.867 g/cm3 (7.24 lb/gal)")]
    [InlineData("property,value|Density 20 °C,0.867 g/mL (ASTM D4052)")]
    [InlineData("property;value|Density (kg/m3 at 20 °C);867")]
    [InlineData("property;value|Density @ 20 °C, kg/m3 (lb/ft3);867 (54.1)")]
    [InlineData("Property,Min,Typical,Max,Unit|Density at 20 °C,865,867,870,kg/m3")]
    [InlineData("Property,Units,Test method,Hexane,Toluene|Density at 20 °C,kg/m3,,659,867")]
    [InlineData("Property            Value    Unit|Density at 20 °C    867      kg/m3")]
    [InlineData("Name,MW,Density (20 °C),Flash point|,g/mol,g/cm3,°C|Toluene,92.14,0.867,4|Decalin,138.25,0.88,57")]
    public void A_value_finds_its_unit_and_temperature(string text) => Assert.Equal("rho_liquid 293.15 867", Read(text, Toluene).Listed());

    [Theory]
    [InlineData("Boiling point,45.2,°C,10 kPa", "psat 318.35 10000")]
    [InlineData("Boiling point,45.2,°C,\"distilled, p = 100 mbar\"", "psat 318.35 10000")]
    [InlineData("Boiling point,45.2,°C at 10 kPa,", "psat 318.35 10000")]
    [InlineData("Boiling point,110.6,°C,decomposes at 400 °C", "psat 383.75 101325")]
    [InlineData("Boiling point,110.6 °C / 231.1 °F,,", "psat 383.75 101325")]
    [InlineData("Boiling point,110.6 (231),°C (°F),", "psat 383.75 101325")]
    [InlineData("Initial boiling point and boiling range,110 - 111 °C - lit.,,", "psat 383.65 101325")]
    [InlineData("Boiling point,110-1,°C,", "psat 383.65 101325")]
    [InlineData("Boiling point,109.5-10.5,°C,", "psat 383.15 101325")]
    [InlineData("Melting point,-95--93,°C,", "t_melt 179.15")]
    [InlineData("Density at 20 °C,880,kg/m3,\"compressed, 20 MPa\"", "pvt 293.15 20000000 880")]
    [InlineData("Vapor pressure,29 hPa (22 mmHg) at 20 °C,,", "psat 293.15 2900")]
    [InlineData("Viscosity,0.59 cP (0.68 cSt) at 20 °C,,",
        "viscosity 293.15 0.00059 saturated liquid; kinematic_viscosity 293.15 0.00000068 saturated liquid")]
    [InlineData("Critical properties|Temperature,318.6,°C,|Pressure,4.1,MPa,", "t_critical 591.75; p_critical 4100000")]
    [InlineData("Ideal gas properties|Heat capacity at 25 °C,1.13,J/g/K,", "cp0 298.15 1130")]
    [InlineData("bp,384,K,|Specific heat at 300 K,1.13,J/g/K,gas", "psat 384 101325; cp 300 1130 saturated vapor")]
    [InlineData("bp,384,K,|Gas phase|Specific heat at 300 K,1.13,J/g/K,|Liquid phase|Specific heat at 300 K,1.7,J/g/K,",
        "psat 384 101325; cp 300 1130 saturated vapor; cp 300 1700 saturated liquid")]
    [InlineData("bp,384,K,|Properties of the saturated vapour (at the boiling point)|Density,3.1,kg/m3,",
        "psat 384 101325; rho_vapor 384 3.1")]
    [InlineData("mp,178,K,|Vapor pressure at 170 K,0.01,Pa,supercooled liquid", "t_melt 178; psat 170 0.01")]
    public void Remarks_and_sections_are_obeyed(string lines, string rows) => Assert.Equal(rows, Read(Head + lines, Toluene).Listed());

    [Theory]
    [InlineData("Property,Unit,20 °C,40 °C|Density,kg/m3,867,848", "rho_liquid 293.15 867; rho_liquid 313.15 848")]
    [InlineData("Property,Unit,Liquid,Vapor|bp,K,384,|Cp at 300 K,J/g/K,1.7,1.13",
        "psat 384 101325; cp 300 1700 saturated liquid; cp 300 1130 saturated vapor")]
    [InlineData("Typical properties at 20 °C|Solvent,bp (°C),Density (g/mL)|Hexane,68.7,0.659|Toluene,110.6,0.867",
        "psat 383.75 101325; rho_liquid 293.15 867")]
    public void Each_column_of_values_has_its_own_conditions(string text, string rows) => Assert.Equal(rows, Read(text, Toluene).Listed());

    [Theory]
    [InlineData("Density at 150 K and 1 atm,1.05,g/mL,", "is the solid's")]
    [InlineData("Heat of vaporization at 150 K,52,kJ/mol,", "is the solid's")]
    [InlineData("Solid|Heat capacity at 200 K,80,J/mol/K,", "not a single fluid phase")]
    [InlineData("For the gas side|Specific heat at 25 °C,1.13,J/g/K,", "leaves its phase in doubt")]
    [InlineData("Vapor properties|Density at 25 °C,0.14,kg/m3,", "of a gas needs its pressure")]
    [InlineData("Thermal conductivity at 25 °C,0.0106,W/m/K,", "too low for a liquid")]
    [InlineData("Boiling point,120 °C (sublimes),,", "the remark 'sublimes'")]
    [InlineData("Density at 20 °C,0.9,g/mL,50 % solution in water", "is not the pure fluid's density")]
    [InlineData("# Store at 5 °C|Density,867,kg/m3,", "needs its temperature")]
    public void A_value_that_is_not_the_fluids_is_listed_with_its_reason(string lines, string reason)
    {
        var data = Read($"{Head}Melting point,178,K,|{lines}", Toluene);

        Assert.Equal("t_melt", data.KindNames());
        Assert.Contains(reason, data.PassedOver[^1].Reason);
    }

    [Theory]
    [InlineData("Boiling point,45.2,°C,under reduced pressure", "the remark 'under reduced pressure' may give the conditions")]
    [InlineData("Boiling point,55 °C (151 °F),,", "'55 °C' and '151 °F' are not the same temperature")]
    [InlineData("Melting point,-95-93,°C,", "the range '-95-93' is ambiguous")]
    [InlineData("Boiling point,199-01,°C,", "is ambiguous")]
    [InlineData("Boiling point,110.4-6,°C,", "is ambiguous")]
    [InlineData("Density at 20 °C,0.865-7,g/mL,", "is ambiguous")]
    [InlineData("Molecular weight,78.1,,", "given as 78.1 g/mol, but that of 'toluene' is 92.1")]
    [InlineData("Name,Hexane,,", "holds data of 'Hexane'")]
    [InlineData("Formula,C7H8,,|Formula,C6H14,,", "the sheet is of 'C7H8' and of 'C6H14'")]
    [InlineData("Boiling point,55,°C,|Coolant B|property,value|Boiling point,57 °C", "has another value in line 2")]
    [InlineData("Specific heat at 25 °C,1.7,J/kg/K,", "is beyond any isobaric heat capacity")]
    [InlineData("Thermal conductivity at 25 °C,131,W/mK,", "only a molten metal")]
    [InlineData("Density at 25 °C (lb/gal),7.2,,", "say which gallon")]
    public void A_sheet_that_contradicts_itself_is_refused(string lines, string message) => Assert.Contains(message, Refusal(Head + lines, Toluene));

    [Fact]
    public void Two_measurements_that_agree_are_both_read() =>
        Assert.Equal("rho_liquid rho_liquid", Read(Head + "Density at 20 °C,867,kg/m3,|Density at 20 °C,867,kg/m3,").KindNames());

    [Fact]
    public void The_formula_holds_for_the_rows_above_it_too() =>
        Assert.Equal("rho_liquid 293.15 867", Read(Head + "Density at 20 °C,867,kg/m3,|Linear Formula,C₆H₅CH₃,,", new ReadOptions()).Listed());

    [Fact]
    public void A_temperature_in_two_units_is_read_only_where_they_agree() =>
        Gen.Select(Gen.Double[-150, 400], Gen.Int[0, 1]).Check((celsius, decimals) =>
        {
            string Sheet(double error) => Invariant(
                $"property,value|Melting point,{Math.Round(celsius, decimals)} °C ({Math.Round(1.8 * celsius + 32 + error, decimals)} °F)");

            Assert.Equal(celsius + 273.15, One(Sheet(0)).Value, 0.51);
            Assert.Contains("are not the same temperature", Refusal(Sheet(5)));
        });
}
