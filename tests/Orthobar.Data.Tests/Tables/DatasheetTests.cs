using CsCheck;
using static System.FormattableString;
using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

/// <summary>Suppliers' sheets of a made-up fluid of 50 g/mol.</summary>
public class DatasheetTests
{
    private const string Head = "property,value,unit|";

    [Theory]
    [InlineData("Melting point,-23.15 ± 0.2,°C", "t_melt", 250, 0.2, 250.0)]
    [InlineData("Melting point/freezing point,(250 +/- 0.4) K (k = 2),", "t_melt", 250, 0.2, 250.0)]
    [InlineData("Critical pressure (bar),40 ± 1 %,", "p_critical", 4e6, 4e4, null)]
    [InlineData("Critical volume,250(5),cm3/mol", "rho_critical", 4000, 80, null)]
    [InlineData("Acentric factor,-0.02 ± 0.01,-", "acentric", -0.02, 0.01, null)]
    [InlineData("Vapour pressure,45 hPa ± 20 Pa (20 °C),", "psat", 4500, 20, 293.15)]
    [InlineData("Density,0.8 ± 0.001 g/mL at 25 °C (lit.),", "rho_liquid", 16_000, 20, 298.15)]
    [InlineData("Density at 25 °C and 10 bar,800 ± 1,kg/m3", "pvt", 16_000, 20, 298.15)]
    [InlineData("Specific heat @ 300 K,2 ± 0.1,J/(g·K)", "cp", 100, 5, 300.0)]
    [InlineData("Ideal gas heat capacity (300 K),70 ± 1,J/mol/K", "cp0", 70, 1, 300.0)]
    [InlineData("Latent heat at 77 °F,600 ± 2,kJ/kg", "h_vap", 30_000, 100, 298.15)]
    [InlineData("Coefficient of thermal expansion at 300 K,5e-4 ± 1e-5,1/°F", "expansivity", 9e-4, 1.8e-5, 300.0)]
    [InlineData("Compressibility at 300 K,900 ± 9,TPa⁻¹", "kappa_T", 9e-10, 9e-12, 300.0)]
    public void A_row_gives_its_kind_value_and_state(string line, string kind, double value, double u, double? t)
    {
        var row = One(Head + line);

        Assert.Equal(kind, row.Kind.Name());
        Close(value, row.Value);
        Close(u, row.Uncertainty);
        Assert.Equal(t ?? 0, row.Temperature ?? 0, 1e-12);
    }

    [Theory]
    [InlineData("property,value|Boiling point,76.85 ± 0.2 °C", 101_325)]
    [InlineData("Property;Value|Boiling point;76,85 ± 0,2 °C/20 hPa", 2000)]
    [InlineData("property,value,unit,p/kPa,u(value)|Boiling point,350,K,50,0.2", 50_000)]
    [InlineData("property,value,unit,conditions,U(value) (k = 2)|Boiling point,76.85,°C,at 1 bar,0.4", 1e5)]
    [InlineData("kind,T/K,p/Pa,value,u(value)|t_boil,,,350,0.2", 101_325)]
    [InlineData("kind,value,p/Pa,u(value)|t_boil,350,2000,0.2", 2000)]
    [InlineData("Tb/K,u(Tb)/K|350,0.2", 101_325)]
    public void A_boiling_point_is_a_vapor_pressure_with_an_uncertain_temperature(string text, double pressure)
    {
        var row = One(text);

        Assert.Equal((MeasurementKind.VaporPressure, pressure, null), (row.Kind, row.Value, row.Uncertainty));
        Close(350, row.Temperature);
        Close(0.2, row.TemperatureUncertainty);
    }

    /// <summary>The usual 0.5 K or 0.1 %, and half of the last digit or of the range, in quadrature.</summary>
    [Theory]
    [InlineData("Melting point,250,K", 250, 0.5, 0.5)]
    [InlineData("Melting range,249-252,K", 250.5, 0.5, 1.5)]
    [InlineData("Density at 300 K,0.80,g/cm3", 16_000, 16, 100)]
    [InlineData("Density at 300 K,ca. 8.000e2,kg/m3", 16_000, 16, 1)]
    public void A_value_with_no_uncertainty_gets_a_datasheets(string line, double value, double usual, double rounding)
    {
        var row = One(Head + line);

        Close(value, row.Value);
        Close(double.Hypot(usual, rounding), row.Uncertainty);
    }

    [Fact]
    public void Rows_explain_one_another()
    {
        var data = Read(
            Head + "Formula,C4H2,|Molecular weight,50,|Heat of vaporization at bp,600,J/g|Boiling point,330 ± 1,K",
            new ReadOptions());

        Assert.Equal(("h_vap psat", "C4H2"), (data.KindNames(), data.Substance.Formula));
        var heat = data.Measurements[0];
        Assert.Equal((30_000, 330, 1), (heat.Value, heat.Temperature, heat.TemperatureUncertainty));
    }

    [Theory]
    [InlineData("Flash point,20,°C", "'Flash point' is not a property")]
    [InlineData("Critical temperature,> 200,°C", "no number")]
    [InlineData("Vapor density,2.0 (vs air),", "relative to air")]
    [InlineData("Heat of vaporization,30,kJ/mol", "needs its temperature")]
    [InlineData("Density at 400 K,800,kg/m3", "no liquid in the open air")]
    [InlineData("Specific heat at 200 K,1.2,J/g/K", "no liquid in the open air")]
    [InlineData("Density at 300 K,2.1,kg/m3", "too low for a liquid")]
    public void A_row_that_says_too_little_is_passed_over(string line, string reason)
    {
        var data = Read($"{Head}Melting point,250,K|Boiling point,350,K|{line}");

        Assert.Equal("t_melt psat", data.KindNames());
        Assert.Contains(reason, Assert.Single(data.PassedOver).Reason);
    }

    [Theory]
    [InlineData("Boiling point,350,", "line 2: the temperature has no unit")]
    [InlineData("Density at 300 K,800,bar", "line 2: 'bar' is not a unit of density")]
    [InlineData("Density,800 kg/m3 at room temperature,", "line 2: the conditions in")]
    [InlineData("Density at 300 K,800 kg/m3 at 310 K,", "line 2: the value is given at more than one temperature")]
    [InlineData("Boiling point,350,K, at 10 mmHg", "line 2: the row has more cells than the header")]
    [InlineData("Boiling point,-300,°C", "line 2: '-300' is not above absolute zero")]
    [InlineData("Melting point,360,K|Boiling point,350,K", "line 2: the melting point, 360 K, is not below")]
    public void A_value_that_cannot_be_is_refused_with_its_line(string lines, string message) =>
        Assert.Contains(message, Refusal(Head + lines));

    [Fact]
    public void Any_printed_value_reads_back() =>
        Gen.Select(Gen.Double[50, 900], Gen.Double[1e-3, 5], Gen.Bool).Check((value, spread, comma) =>
        {
            string cell = Invariant($"{value:F4} ± {spread:F4} K").Replace('.', comma ? ',' : '.');
            var row = One($"property;value|Melting point;{cell}");
            Assert.Equal(value, row.Value, 5.1e-5);
            Assert.Equal(spread, row.Uncertainty.Value, 5.1e-5);
        });

    [Fact]
    public void Senseless_cells_give_sound_rows_or_a_message_with_its_place()
    {
        string[] vocabulary =
        [
            "Density", "Boiling point", "cp", "omega", " ", " at ", "bp", "(", ")", "±", "-", "0", "1.5", "300", "e999",
            "%", "K", "°C", "bar", "kg/m3", "cm3/mol", "/", " K at 1 bar", "0.8 g/mL at 300 K",
        ];
        var word = Gen.Int[0, vocabulary.Length - 1].Select(i => vocabulary[i]);
        var cell = word.Array[0, 4].Select(words => string.Concat(words));
        Gen.Select(word, cell, cell).Check((name, value, spread) =>
        {
            try
            {
                var data = Read($"property;value;uncertainty|Melting point;1 K|{name};{value};{spread}");
                Assert.All(data.Measurements, row => Assert.Null(row.Fault()));
            }
            catch (InputException refusal)
            {
                Assert.StartsWith("sample.csv, line", refusal.Message);
            }
        }, count: 2000);
    }

    [Theory]
    [InlineData("T/K,p/MPa,rho/(mol/L),10^3 αp/K⁻¹,κT/GPa⁻¹|300,1,16,1.2,0.9", "pvt expansivity kappa_T")]
    [InlineData("# phase: liquid|T/K,rho/(mol/L),expansivity/(1/K)|300,16,0.0012", "rho_liquid expansivity")]
    [InlineData("Tb/°C,mp/°C,omega|77,-23,0.3", "psat t_melt acentric")]
    [InlineData("T/K,p/MPa,rho/(mol/L),Tb/K,Tmelt/K|300,100,16,290,260", "pvt")]
    [InlineData("property,T/K,psat/kPa|first,300,5", "psat")]
    public void The_same_properties_are_read_from_columns(string text, string kinds) =>
        Assert.Equal(kinds, Read(text).KindNames());

    [Theory]
    [InlineData("Dichloroethane", "C2H4Cl2", 0.098959)]
    [InlineData("Ammonia", "H3N", 0.017031)]
    [InlineData("D4", "C8H24O4Si4", 0.296616)]
    public void A_formula_finds_the_only_fluid_of_a_table(string name, string formula, double molarMass)
    {
        var data = Read($"fluid,kind,T/K,value|{name},psat,300,1e4", new ReadOptions { Fluid = formula });

        Assert.Equal(("psat", name, formula), (data.KindNames(), data.Substance.Name, data.Substance.Formula));
        Assert.Equal(molarMass, data.MolarMass.Value, 1e-6);
    }

    [Fact]
    public void A_formula_takes_no_other_fluid_and_no_two_isomers()
    {
        static string Table(params string[] names) =>
            "fluid,kind,T/K,value" + string.Concat(names.Select(name => $"|{name},psat,300,1e4"));
        var butane = new ReadOptions { Fluid = "C4H10" };

        Assert.Empty(Read(Table("propane"), butane).Measurements);
        Assert.Empty(Read(Table("solvent A", "solvent B"), butane).Measurements);
        Assert.Contains("fits 'butane' and 'isobutane'", Refusal(Table("butane", "isobutane"), butane));
    }
}
