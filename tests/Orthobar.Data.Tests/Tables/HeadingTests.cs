using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

public class HeadingTests
{
    [Theory]
    [InlineData("T = 322 K¦T=322K¦322.00 K¦Isotherm 322 K¦isotherm: 322 K")]
    [InlineData("322 K isotherm¦322-K isotherm¦at 322 K¦T/K = 322¦T ≈ 322 K")]
    [InlineData("T = 322 K, second filling¦T = 322 K (continued)")]
    [InlineData("Liquid, T = 322 K¦Second isotherm (322 K)¦Isotherm 2: T = 322 K")]
    [InlineData("T = (322.00 ± 0.01) K¦T = 322.00(1) K¦T = 322 K ± 0.01 K¦T = 322 +/- 0.01 K¦T = 322 K, u(T) = 0.01 K")]
    [InlineData("t = 48.85 °C¦48.85 °C¦48.85 ℃¦t/°C = 48.85")]
    [InlineData("T = 322 K (48.85 °C)¦119.93 °F¦Temperature: 48.85 deg C¦Temperature (K): 322")]
    [InlineData("Run 7, T = 322 K¦Propane at 322 K¦Cell B; T = 322 K")]
    [InlineData("T = 322 K (Tr = 0.87)¦T = 322 K (psat = 1.67 MPa)¦(b) T = 322 K")]
    [InlineData("Table 3. Densities in the vibrating tube at T = 322 K¦--- T = 322 K ---")]
    [InlineData("[T = 322 K]¦T90 = 322 K¦Bath temperature = 322 K")]
    public void A_heading_in_any_wording_gives_the_temperature(string headings)
    {
        foreach (string heading in headings.Split('¦'))
        {
            foreach (var (delimiter, sign) in new[] { (",", ""), ("\t", ""), ("  ", ""), (",", "# ") })
            {
                string text = $"p/MPa,rho/(mol/L)|T = 301 K|6,11|{{0}}|6,10".Replace(",", delimiter)
                    .Replace("{0}", sign + heading);
                Assert.Equal($"{text} 301 322", $"{text} {States(text, row => row.Temperature)}");
            }
        }
    }

    [Theory]
    [InlineData("T = 322¦Isotherm 322¦T = 310 to 322 K¦T = 310 K to 322 K")]
    [InlineData("310-322 K¦T > 322 K¦Tr = 0.87¦T = 322 Kb¦T = 322 K and 343 K")]
    [InlineData(
        "bath drifted by 0.02 K¦warmed up to 322 K¦calibrated at T = 293 K¦as for T = 322 K¦0.02 K lower¦dT = 21 K")]
    [InlineData("second isotherm¦T = Tc¦T = ?¦at room temperature¦T = 5 MPa")]
    public void A_line_with_a_value_that_is_not_understood_is_refused_by_name(string lines)
    {
        foreach (string line in lines.Split('¦').SelectMany(line => new[] { line, $"# {line}" }))
        {
            string text = $"p/MPa;rho/(mol/L)|T = 301 K|6;11|{line}|6;10";
            Assert.Contains($"line 4: '{line}' is not understood", States(text, row => row.Temperature));
        }
    }

    [Theory]
    [InlineData("p/MPa,rho/(mol/L)|T = 301 K|6,11|# cell cleaned|7,12", "301 301")]
    [InlineData("p/MPa,rho/(mol/L)|T = 301 K|6,11|(continued)|7,12", "301 301")]
    [InlineData("p/MPa,rho/(mol/L)|T = 301 K|6,11|# leak at 7 MPa|7,12", "301 301")]
    [InlineData("p/MPa,rho/(mol/L)|T = 301 K|6,11|warmed for 2 h by 21 K|T = 322 K|7,12", "301 322")]
    [InlineData("p/MPa,rho/(mol/L)|T/K,301|6,11|T =,322,K|7,12", "301 322")]
    [InlineData("T = 301 K|# calibrated at 293 K|p/MPa,rho/(mol/L)|6,11||T = 322 K|p/MPa,rho/(mol/L)|7,12", "301 322")]
    [InlineData("p/MPa;rho/(mol/L)|T = 301,5 K|6,5;11", "301.5")]
    [InlineData("T/K,p/MPa,rho/(mol/L)|301,6,11|# warmed to 322 K|322,7,12", "301 322")]
    [InlineData("T/K,p/MPa,rho/(mol/L)|301,6,11|,7,12|322,6,10|343,6,9", "301 322 343")]
    [InlineData("T/K,p/MPa,rho/(mol/L)|301,6,11|〃,7,12|301,8,13", "301 301 301")]
    [InlineData("T/K,p/MPa,rho/(mol/L)|301,6,11|311,6,|322,7,12|343,7,", "301 322")]
    [InlineData("T/K,p/MPa,rho/(mol/L),rho_liquid/(kg/m3)|301,6,11,550", "301")]
    [InlineData("T/K,p/MPa,rho/(mol/L),q,rho_liquid/(kg/m3),rho_vapor/(kg/m3)|301,1,11,0,550,20", "301 301")]
    [InlineData("p/MPa,rho/(mol/L)|T = 301 K|6,11|7,|isotherm continued|8,12", "301 301")]
    [InlineData("T/K,p/MPa|301,1|,1.2|322,1.7", "301 322")]
    [InlineData("p/MPa,rho/(mol/L)|T = 301 K, 12 points|6,11", "301")]
    public void Remarks_and_missing_values_change_no_temperature(string text, string expected) =>
        Assert.Equal(expected, States(text, row => row.Temperature));

    [Theory]
    [InlineData("T/K,rho/(mol/L)|5 MPa isobar|301,11|p = 100 bar|301,12", "5000000 10000000")]
    [InlineData("Densities of liquid propane at 5 MPa|T/K,rho_liquid/(mol/L)|301,11|311,10", "5000000 5000000")]
    [InlineData("T/K,p/MPa|Isochore 11 mol/L|301,5|ρ = 500 kg·m−3|301,6", "5000000 6000000")]
    public void Isobars_and_isochores_are_read(string text, string pressures)
    {
        Assert.Equal(pressures, States(text, row => row.Pressure));
        Assert.Equal("pvt pvt", Read(text).KindNames());
    }

    [Theory]
    [InlineData("# Critical point: T = 369.8 K, p = 4.25 MPa|T/K,rho'/(mol/L)|301,11", "rho_liquid")]
    [InlineData("T/K,p/kPa|Solid|80,1|Liquid|100,2", "psat")]
    [InlineData("Solid|T/K,psub/kPa|80,1", "psub")]
    [InlineData("T/K,p/kPa,State|251,226,Vapor-Liquid|90,5000,Solid-Liquid", "psat")]
    [InlineData("T/K,p/kPa,psat/kPa|251,101,226|261,101,322", "psat psat")]
    [InlineData(",,Liquid,,Vapor,|T/K,p/kPa,rho/(mol/L),w/(m/s),rho/(mol/L),w/(m/s)|251,226,12,900,0.1,200",
        "psat rho_liquid w rho_vapor w")]
    [InlineData("Liquid,,,Vapor,,|T/K,p/kPa,rho/(mol/L),T/K,p/kPa,rho/(mol/L)|251,500,12,251,100,0.05", "pvt pvt")]
    [InlineData(",Density,,Enthalpy,|T,Liquid,Vapor,Liquid,Vapor|K,mol/L,mol/L,J/mol,J/mol|251,12,0.1,1,2",
        "rho_liquid rho_vapor h h")]
    [InlineData("Tᵃ/K,pᵇ/MPa,ρᶜ/kg·m−3|301,6,501", "pvt")]
    public void Titles_and_labels_give_no_wrong_kind(string text, string kinds) =>
        Assert.Equal(kinds, Read(text).KindNames());

    [Theory]
    [InlineData("Propane,,Ethane,|T/K,p/kPa,T/K,p/kPa|201,21,231,724|211,38,241,997")]
    [InlineData(",Squalane,,R-290|T/K,p/kPa,T/K,p/MPa|231,724,201,0.021|241,997,211,0.038")]
    [InlineData("T/K,p/kPa,T/K,p/kPa|C2H6,,C3H8,|231,724,201,21|241,997,211,38")]
    [InlineData(",p/kPa|T/K,Ethane,Propane|201,224,21|211,345,38")]
    [InlineData("T/K,p(ethane)/kPa,p(propane)/kPa|201,224,21|211,345,38")]
    [InlineData("T/K,Propane p/kPa,Ethane p/kPa|201,21,224|211,38,345")]
    [InlineData("Sample,T/K,p/kPa|ethane,201,224|propane,201,21|squalane,400,1|propane,211,38")]
    [InlineData(",T/K,p/kPa|Propane,201,21|,211,38|Ethane,201,224|,211,345")]
    [InlineData("series,T/K,p/kPa|R290,201,21|R290,211,38|R170,201,224")]
    [InlineData("T/K,p/kPa,calibrant|201,21,water|211,38,water")]
    [InlineData("T/K,p/kPa|Ethane|201,224|Propane (R290)|201,21|211,38|Carbon dioxide|220,599")]
    [InlineData("Table 1. Vapor pressure of propane|T/K,p/kPa|201,21|211,38|Table 2. Vapor pressure of ethane|"
        + "T/K,p/kPa|201,224")]
    [InlineData("# fluid: ethane|T/K,p/kPa|201,224|# fluid: propane|201,21|211,38")]
    [InlineData("# fluid: propane|T/K,p/kPa|201,21|211,38|# fluid: ethane|201,224")]
    [InlineData("# The gauge was calibrated with nitrogen|T/K,p/kPa|201,21|211,38")]
    public void Only_the_fluid_that_is_asked_for_is_read(string text) =>
        Assert.Equal("21000 38000", States(text, row => row.Value));

    [Theory]
    [InlineData("Propane,,Ethane,|T/K,p/kPa,T/K,p/kPa|201,21,231,724", "holds 'Propane' and 'Ethane'")]
    [InlineData("p/MPa,w/(m/s)|T = 301 K|6,1|322|6,2", "line 4: '322' is not understood")]
    [InlineData(",w/(m/s)|p/MPa,301 K,322 K|6,1,2|Viscosity|p/MPa,301 K,322 K|6,3,4", "line 4: 'Viscosity' names another property")]
    [InlineData("T/K,p/kPa|Propane|201,21|Squalane|400,1", "line 4: 'Squalane' is not understood")]
    [InlineData("T/K,p/kPa|Squalane|400,1|Propane|201,21", "line 2: 'Squalane' is not understood")]
    [InlineData("T/K,p/MPa|Isochore 11|301,5|311,9", "line 2: 'Isochore 11' is not understood")]
    [InlineData("p/MPa,w/(m/s),p/MPa,w/(m/s)|T = 301 K,,T = 322 K|6,1,6,2|T = 343 K|6,3,6,4",
        "line 4: this line gives no temperature")]
    [InlineData(
        "p/MPa,w/(m/s),p/MPa,w/(m/s)|T = 301 K|6,1,6,2|T = 343 K,,7,3|6,4,8,5", "line 4: 'T = 343 K' heads one group")]
    [InlineData("w/(m/s)|p/MPa \\ T/K,301,322|6,1,2|,343,364|6,3,4", "line 4: the row has no 'p/MPa'")]
    [InlineData("Ta/K,pb/MPa,ρc/kg·m−3|301,6,501", "'Ta/K', 'pb/MPa', 'ρc/kg·m−3' may mark a footnote")]
    [InlineData("T/K,p/MPa,ρc/kg·m−3|301,6,501|311,12,505", "may mark a footnote")]
    [InlineData("T/K,103 p/MPa|201,21.5", "write '10^3 p/MPa'")]
    [InlineData("T/K,p/103 Pa|201,21.5", "write 'p/10^3 Pa'")]
    public void What_is_in_doubt_is_refused_with_the_mend(string text, string message) =>
        Assert.Contains(message, Refusal(text));

    [Fact]
    public void A_heading_gives_its_uncertainty_and_a_phase_that_ends_with_it()
    {
        var rows = Read("p/MPa,rho/(mol/L)|Liquid, T = (301.00 ± 0.02) K|6,11|T = 400 K|6,3").Measurements;
        Assert.Equal([(0.02, PhaseLabel.Liquid), (null, PhaseLabel.None)],
            rows.Select(row => (row.TemperatureUncertainty, row.Phase)));
    }

    [Theory]
    [InlineData("# This is the largest error, for the liquid; it falls with density")]
    [InlineData("# Liquid, vapor")]
    [InlineData("# The cell leaked in run 2, and was mended")]
    public void A_sentence_labels_no_row(string comment)
    {
        var row = One($"{comment}|T/K,p/MPa,rho/(mol/L)|400,6,3");
        Assert.Equal((PhaseLabel.None, null), (row.Phase, row.Run));
    }

    [Fact]
    public void A_column_of_CAS_numbers_parts_the_fluids() => Assert.Equal(
        21_000, One("CAS,T/K,psat/kPa|74-84-0,201,224|74-98-6,201,21", FiftyGrams with { Fluid = "74-98-6" }).Value);

    [Fact]
    public void A_volume_beside_its_density_is_named_and_left_alone()
    {
        var data = Read("T/K,p/MPa,Liquid Volume (m3/kg),Liquid Density (kg/m3)|251,0.2262,0.001795,557.1");
        Assert.Equal([226_200, 11_142], data.Measurements.Select(row => Math.Round(row.Value, 6)));
        Assert.EndsWith("columns not read: 'Liquid Volume (m3/kg)'", Assert.Single(data.Warnings));
    }

    /// <summary>One number of each row that is read as propane, or else the refusal.</summary>
    private static string States(string text, Func<Measurement, double?> number)
    {
        try
        {
            var rows = Read(text, FiftyGrams with { Fluid = "propane" }).Measurements;
            return string.Join(' ', rows.Select(row => FormattableString.Invariant($"{number(row):0.######}")));
        }
        catch (InputException e)
        {
            return e.Message;
        }
    }
}
