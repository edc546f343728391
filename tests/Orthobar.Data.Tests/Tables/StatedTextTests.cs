using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

/// <summary>Text that states a condition, a unit, a phase, a composition or a header is obeyed, or the file is refused.</summary>
public class StatedTextTests
{
    private static readonly ReadOptions Toluene = new() { Fluid = "toluene" };

    [Theory]
    [InlineData("T/K,p/MPa,rho_l/(kg/m3)|300,0.1,860|320,0.1,840", "pvt 300 100000 860 liquid; pvt 320 100000 840 liquid")]
    [InlineData("T/K,p/MPa,rho_l/(kg/m3)|300,2,862|310,11,862|320,20,862",
        "pvt 300 2000000 862 liquid; pvt 310 11000000 862 liquid; pvt 320 20000000 862 liquid")]
    [InlineData("T/K,p/MPa,rho_g/(kg/m3)|450,0.1,2.5|450,0.2,5.1", "pvt 450 100000 2.5 vapor; pvt 450 200000 5.1 vapor")]
    [InlineData("T = 300 K|p/MPa,rho_liq/(kg/m3)|10,869", "pvt 300 10000000 869 liquid")]
    [InlineData("Measured densities in the tube at 50 MPa|T/K,rho_l/(kg/m3)|300,893", "pvt 300 50000000 893 liquid")]
    [InlineData("T/K,p/kPa,rho_l/(kg/m3)|300,4.17,860|380,90.9,783",
        "psat 300 4170; rho_liquid 300 4170 860; psat 380 90900; rho_liquid 380 90900 783")]
    [InlineData("T/K,Density (kg/m3),Viscosity (cP),Vapor pressure (kPa)|300,860,0.55,4.17",
        "rho_liquid 300 4170 860; viscosity 300 4170 0.00055 saturated liquid; psat 300 4170")]
    public void A_phase_is_saturated_only_at_its_vapor_pressure(string text, string rows) => Assert.Equal(rows, Read(text, Toluene).Listed());

    [Theory]
    [InlineData("T/K,eta/cP|300,0.8|a All measurements at p = 50 MPa")]
    [InlineData("T/K,eta/cP|300,0.8|Standard uncertainties are u(T) = 0.01 K. Measured at 50 MPa.")]
    [InlineData("T/K,eta/cP,remarks|300,0.8,at 50 MPa")]
    [InlineData("T/K,eta/cP,conditions|300,0.8,500 bar")]
    [InlineData("T/K eta/cP|300 0.8 # at 50 MPa")]
    [InlineData("T/K,eta/cP # at 50 MPa|300,0.8")]
    [InlineData("Viscosities of toluene at a pressure of 50 MPa|T/K,eta/cP|300,0.8")]
    [InlineData("Parameter,Value|Pressure,50 MPa||T/K,eta/cP|300,0.8")]
    [InlineData("T = 300 Kᵃ|p/MPa,eta/cP|50,0.8|ᵃ Second filling")]
    [InlineData("T = 300 K*|p/MPa,eta/cP|50,0.8")]
    [InlineData("p = 50ᵇ MPa|T/K,eta/cP|300,0.8")]
    [InlineData("T/K p/MPa eta/cP|300,50,0.8")]
    [InlineData("T      p      eta|K      MPa    cP|300\t50\t0.8")]
    [InlineData("T/K;p/MPa;eta/cP   ! our own, May|300;50;0.8")]
    [InlineData("T/K,p/MPa,η/cP,|,,Lit.,This work|300,50,0.7,0.8")]
    [InlineData("T/K   p/MPa   η/cP|              exptl   lit.|300   50      0.8     0.7")]
    public void A_state_is_obeyed_wherever_it_is_written(string text) =>
        Assert.Equal("viscosity 300 50000000 0.0008", Read(text, Toluene).Listed());

    [Theory]
    [InlineData("Density and viscosity at ambient pressure|T/K,rho/(kg/m3),eta/cP|300,860,0.55")]
    [InlineData("# atmospheric pressure|T/K,rho/(kg/m3),eta/cP|300,860,0.55")]
    [InlineData("T/K,rho/(kg/m3),eta/cP|300,860,0.55|Note: all values at atmospheric pressure")]
    public void Atmospheric_pressure_is_one_atmosphere(string text)
    {
        var data = Read(text, Toluene);
        Assert.Equal("pvt 300 101325 860; viscosity 300 101325 0.00055", data.Listed());
        Assert.Empty(data.Messages());
    }

    [Theory]
    [InlineData("Liquid properties|T/K,eta/cP|300,0.55|Vapor properties|T/K,eta/cP|300,0.007", "saturated liquid, vapor")]
    [InlineData("T/K,eta/cP|Liquid|300,0.55|Viscosity of the vapour|300,0.007", "saturated liquid, vapor")]
    [InlineData("Table 1. Viscosity of gaseous toluene|T/K,p/bar,eta/cP|400,1,0.009|Table 2. Viscosities|T/K,p/bar,eta/cP|300,1,0.55", "vapor, ")]
    [InlineData("Table 1. Liquid and vapor viscosities|T/K,p/bar,eta/cP|400,1,0.009", "")]
    [InlineData("Table 1. Vapor pressure of solid toluene|T/K,p/Pa|170,0.01|Liquid|300,4170", "")]
    public void A_title_that_names_one_phase_gives_it(string text, string phases) =>
        Assert.Equal(phases, string.Join(", ", Read(text, Toluene).Measurements.Select(row => row.Phase.Name())));

    [Fact]
    public void Densities_that_give_only_the_state_are_named() =>
        Assert.Contains("gives only the state", Assert.Single(Read("T/K,rho/(kg/m3),eta/cP|300,860,0.55").Warnings));

    [Theory]
    [InlineData("T/K,p/Pa|250,150|,kPa|300,4.17")]
    [InlineData("T/K,p/Pa|250,150|t/°C|26.85,4170")]
    [InlineData("T/K,p/Pa|250,150|p/kPa|300,4.17")]
    [InlineData("T/K,p/Pa|250,150|# p/kPa|300,4.17")]
    [InlineData("T/K,p/Pa|250,150|°C,bar|26.85,0.0417")]
    [InlineData("T/K,p/Pa|250,150|K,Pa|300,4170")]
    [InlineData("T/K    p/Pa|250    150|       (kPa)|300    4.17")]
    [InlineData("T/K,p/Pa,note|170,0.01,solid|250,150,|300,4170,repeated on 3 May")]
    [InlineData("# melting point: -95 °C|T/K,p/Pa|170,0.01|250,150|300,4170")]
    public void New_units_and_phases_among_the_rows_are_obeyed(string text) => Assert.Equal("psat 250 150; psat 300 4170", Read(text).Listed());

    [Theory]
    [InlineData(",p/bar,w/(m/s)|300,10,1300")]
    [InlineData(",,Speed of sound|,,m/s|300,1,1300")]
    [InlineData("T/K,,w/(m/s)|300,1,1300")]
    public void A_column_that_is_named_anew_holds_the_new_property(string rest) =>
        Assert.Equal("pvt 300 1000000 860; w 300 1000000 1300", Read($"T/K,p/MPa,rho/(kg/m3)|300,1,860|{rest}").Listed());

    [Theory]
    [InlineData("# p in kPa from here on", "may change the unit of 'p/MPa'")]
    [InlineData("Densities below are in g/cm3", "may change the unit of 'rho/(kg/m3)'")]
    [InlineData("Speeds of sound", "names another property")]
    [InlineData("w/(m/s)", "does not stand over it")]
    [InlineData(",,m/s", "does not suit its column")]
    [InlineData(",,permittivity", "stands where a column's name would")]
    public void A_change_that_is_not_understood_is_refused_at_its_line(string line, string message)
    {
        string refusal = Refusal($"T/K,p/MPa,rho/(kg/m3)|300,1,860|{line}|300,1,1300");
        Assert.StartsWith("sample.csv, line 3: ", refusal);
        Assert.Contains(message, refusal);
    }

    [Theory]
    [InlineData("T/K,p/MPa,rho/(kg/m3)|,,g/cm3|300,1,0.86", "line 2: ',,g/cm3' contradicts the header")]
    [InlineData("Some numbers from the old rig (50 MPa)|T/K,rho_l/(kg/m3)|300,893", "line 1: 'Some numbers")]
    [InlineData("T/K,eta/cP,remarks|300,0.8,at about 50 MPa", "line 2: the remark 'at about 50 MPa'")]
    [InlineData("T/K,P_cell/MPa,eta/cP|300,50,0.8", "column 'P_cell/MPa': the name is not that of a known quantity")]
    [InlineData("T/K,eta/cP|300,0.8|a Measured at 5 MPa|b Measured at 9 MPa",
        "line 4: the notes below the table give more than one pressure")]
    [InlineData("Liquid|T/K,rho/(kg/m3),T/K,rho/(kg/m3)|300,860,320,840|,,Vapor|310,850,400,4",
        "line 4: ',,Vapor' stands over one group")]
    [InlineData("T = 301 K|p/MPa   w/(m/s)   p/MPa   w/(m/s)|6       501       18      525|                  T = 322 K|"
        + "12      514       6       470",
        "line 4: this line gives no temperature")]
    [InlineData("T/K,p/MPa,rho/(g/cm3)|300,1,862", "'862' is beyond any density that a fluid has")]
    [InlineData("Melting line|T/K,p/MPa|14,0.6|15,3.8", "line 1: 'Melting line' says that the pressures may be the solid's")]
    [InlineData("Table 2. Sublimation pressures of naphthalene|T/K,p/Pa|298,11|310,35", "name their column 'pmelt' or 'psub'")]
    [InlineData("T/K,p/MPa,rho/(kg/m3)|300,1,860|Pressures are gauge pressures", "line 3: 'Pressures are gauge pressures' tells of")]
    [InlineData("T/K,eta/(Pa s)|300,560000", "is beyond any viscosity")]
    [InlineData("T/K,p/MPa,rho/(lb/gal)|300,1,7.2", "say which gallon")]
    public void What_cannot_be_obeyed_is_refused(string text, string message) => Assert.Contains(message, Refusal(text));

    [Theory]
    [InlineData("Densities of toluene-hexane mixtures|T/K,p/MPa,rho/(kg/m3)|300,1,760")]
    [InlineData("Toluene (1) + hexane (2)|T/K,p/MPa,rho/(kg/m3)|x1 = 0.5|300,1,760")]
    [InlineData("Squalane + decalin|T/K,p/MPa,rho/(kg/m3)|300,1,760")]
    [InlineData("# sample: 50 wt% toluene in hexane|T/K,p/MPa,rho/(kg/m3)|300,1,760")]
    [InlineData("toluene/heptane 50:50|T/K,p/MPa,rho/(kg/m3)|300,1,760")]
    [InlineData("# fluid: toluene + hexane|T/K,p/MPa,rho/(kg/m3)|300,1,760")]
    [InlineData("T/K,p/MPa,w1,rho/(kg/m3)|300,1,0.4,760")]
    [InlineData("T/K,p/MPa,x,rho/(kg/m3)|300,1,0.4,760")]
    [InlineData("T/K,p/MPa,Mole fraction of toluene,rho/(kg/m3)|300,1,0.4,760")]
    [InlineData("T/K,p/MPa,m/(mol/kg),rho/(kg/m3)|300,1,0.4,760")]
    [InlineData("p = 0.1 MPa|,rho/(kg/m3)|T/K,x1 = 0.2,x1 = 0.5|300,700,760")]
    [InlineData("p = 0.1 MPa|,rho/(kg/m3)|x1,298.15 K,308.15 K|0.5,760,750")]
    [InlineData("Table 4. Toluene + decane|T/K,p/MPa,rho/(kg/m3)|300,1,790|Table 5. Viscosities|T/K,p/MPa,eta/cP|300,1,0.5")]
    public void A_mixture_is_never_the_pure_fluid(string text)
    {
        var data = Read(text, Toluene);
        Assert.Empty(data.Measurements);
        Assert.Contains("mixture", data.PassedOver[0].Reason);
    }

    [Theory]
    [InlineData("# Toluene, mass fraction purity 0.998; bath: water + glycol|T/K,p/MPa,rho/(kg/m3)|300,1,860")]
    [InlineData("Acme Process Solutions|# binary log; numerical solution of the equation|T/K,p/MPa,rho/(kg/m3)|300,1,860")]
    [InlineData("# toluene (99.8 wt%)|T/K,p/MPa,rho/(kg/m3)|300,1,860")]
    [InlineData("T/K,p/MPa,x1,rho/(kg/m3)|300,1,1,860")]
    [InlineData("Toluene (1) + hexane (2)|T/K,p/MPa,rho/(kg/m3)|x1 = 0.5|300,1,760|Toluene|300,1,860")]
    public void A_purity_or_a_bath_makes_no_mixture(string text) => Assert.Equal("pvt 300 1000000 860", Read(text, Toluene).Listed());

    [Fact]
    public void The_pure_rows_of_a_table_of_mixtures_can_be_chosen() => Assert.Equal("pvt 300 1000000 860", Read(
        "x1,T/K,p/MPa,rho/(kg/m3)|0.5,300,1,760|1.000,300,1,860",
        Toluene with { Where = new Dictionary<string, IReadOnlyList<string>> { ["x1"] = ["1"] } }).Listed());

    // The factors are those of NIST SP 811.
    [Theory]
    [InlineData("k/(W/mK)", 1)]
    [InlineData("k/(mW/mK)", 1e-3)]
    [InlineData("k/(W/m°C)", 1)]
    [InlineData("k/(µW/cm K)", 1e-4)]
    [InlineData("k/(kcal/mh°C)", 4184.0 / 3600)]
    [InlineData("eta/cps", 1e-3)]
    [InlineData("eta/mP", 1e-4)]
    [InlineData("nu/cs", 1e-6)]
    [InlineData("sigma/(erg/cm2)", 1e-3)]
    [InlineData("psat/mTorr", 0.1333224)]
    [InlineData("rho/(lb/cu ft)", 16.01846 / 0.05)]
    [InlineData("rho/(lb/US gal)", 119.8264 / 0.05)]
    [InlineData("rho/(lb/gal (UK))", 99.77637 / 0.05)]
    [InlineData("expansivity/(%/°C)", 0.01)]
    public void Suppliers_units_are_read(string header, double factor) =>
        Close(2 * factor, Read($"T/K,p/MPa,{header}|300,1,2").Measurements[^1].Value, 1e-6);

    [Fact]
    public void A_table_below_too_much_text_is_refused_with_the_limit()
    {
        static string Under(int lines) => string.Concat(Enumerable.Range(0, lines).Select(i => $"# line {i}|")) + "T/K,p/kPa|300,4";

        Assert.Single(Read(Under(999)).Measurements);
        Assert.Contains("the limit of 1000 rows of text", Refusal(Under(1001)));
    }
}
