using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

public class KindTests
{
    [Theory]
    [InlineData("T/K,p/bar|20,1", "psat")]
    [InlineData("T/K,psat/bar|20,1", "psat")]
    [InlineData("T/K,Melting pressure (bar)|20,1", "pmelt")]
    [InlineData("# kind: melting pressure|T/K,p/bar|20,1", "pmelt")]
    [InlineData("T/K,p_m/bar|20,1", "pmelt")]
    [InlineData("Tsat/K,p/bar,rho/(mol/L),state|20,1,35,L", "rho_liquid")]
    [InlineData("T/K p/bar rho/(mol/L) phase|20 1 1 saturated vapor", "rho_vapor")]
    [InlineData("phase,T/K,p/bar,rho/(mol/L)|sat. gas,20,1,1", "rho_vapor")]
    [InlineData("T/K,p/bar,Z|20,1,0.9", "pvt")]
    [InlineData("T/K,rho/(mol/L),Z|20,1,0.9", "pvt")]
    [InlineData("T/K,rho/(mol/L),phase|20,35,liquid|20,1,Vapour", "rho_liquid rho_vapor")]
    [InlineData("T/K,rho/(mol/L)|Liquid|20,35|Vapor|20,1", "rho_liquid rho_vapor")]
    [InlineData("T/K,rho/(mol/L),q|20,35,0|20,1,1|20,2,0.5", "rho_liquid rho_vapor")]
    [InlineData("# kind: rho_vapor|T/K,rho/(mol/L)|20,1", "rho_vapor")]
    [InlineData("T/K,p/bar,rho/(mol/L),phase|20,1,35,liquid|20,1,35,sat. liquid", "pvt rho_liquid")]
    [InlineData("T/K,p/bar,rho'/(mol/L),rho''/(mol/L)|20,1,35,1|21,2,,1", "psat rho_liquid rho_vapor psat rho_vapor")]
    [InlineData(",Density,|T,liquid,vapor|K,mol/L,mol/L|20,35,1", "rho_liquid rho_vapor")]
    [InlineData("T/K,rho/(mol/L),cv/(J/mol/K)|20,35,12", "cv")]
    [InlineData("T/K,p/bar,rho/(mol/L),cv/(J/mol/K),cp/(J/mol/K),w/(m/s)|20,5,35,12,19,1100", "pvt cv cp w")]
    [InlineData("# kind: cv, w|T/K,p/bar,rho/(mol/L),cv/(J/mol/K),cp/(J/mol/K),w/(m/s)|20,5,35,12,19,1100", "cv w")]
    [InlineData("T/K,p/bar,cp/(J/mol/K)|20,0,21|20,1,25", "cp0 cp")]
    [InlineData("# kind: cp0|T/K,cp/R|20,2.5", "cp0")]
    [InlineData("T/K,csat/(J/mol/K)|20,19", "csat")]
    [InlineData("T/K,B/(cm3/mol),C/(cm6/mol2)|20,-150,900", "virial third_virial")]
    [InlineData("Tc/K,pc/bar,rho_c/(mol/L)|33,13,15.5", "t_critical p_critical rho_critical")]
    [InlineData("# kind: refractive_index|T/K,n|20,1.1", "refractive_index")]
    [InlineData("kind,T/K,p/Pa,rho/(mol/m3),value|psat,20,9e4,,9e4|w,20,1e6,,1100|t_triple,,,,13.8", "psat w t_triple")]
    public void The_columns_tell_the_kinds(string text, string kinds) => Assert.Equal(kinds, Read(text).KindNames());

    [Theory]
    [InlineData("T/K,p/bar|300,10|300,20|300,30|310,10|310,20")]
    [InlineData("T/K,p/bar,rho'/(mol/L)|280,1,55|290,1,54|300,1,53")]
    public void Pressures_that_do_not_rise_with_temperature_are_no_vapor_pressures(string text) =>
        Assert.Contains("the pressure does not rise with temperature", Refusal(text));

    [Fact]
    public void A_wanted_kind_that_the_columns_cannot_give_is_an_error() =>
        Assert.Contains("no column holds pvt; the columns are 'T/K', 'p/bar'", Refusal("T/K,p/bar|20,1", new() { Kinds = [MeasurementKind.Pvt] }));

    [Fact]
    public void A_liquid_is_not_taken_for_saturated_in_silence() =>
        Assert.Contains("taken to be saturated", Assert.Single(Read("T/K,rho/(mol/L),phase|20,35,liquid").Warnings));

    [Theory]
    [InlineData("Measured as it melted|T/K,p/MPa|14,0.6|15,3.8")]
    [InlineData("T/K,p/MPa,dichtheid|20,1,35|21,2,34")]
    public void Nor_is_a_pressure_taken_for_a_vapor_pressure_in_silence_against_a_hint(string text) =>
        Assert.Contains(Read(text).Warnings, warning => warning.Contains("read as vapor pressures"));

    [Fact]
    public void Headings_give_the_runs() => Assert.Equal(["5", "B"], Read("Run 5|T/K,p/bar|20,1|Series B:|21,2").Measurements.Select(row => row.Run));

    [Fact]
    public void Fluids_in_one_table_are_never_mixed()
    {
        const string table = "Fluid,T/K,p/bar|propane,300,10|butane,300,2.6|R-290,310,13";
        Assert.Equal([2, 4], Read(table, new() { Fluid = "n-propane" }).Measurements.Select(row => row.Line));
        Assert.Contains("holds 'propane' and 'butane'", Refusal(table));
    }

    [Fact]
    public void Z_gives_the_density_and_its_uncertainty()
    {
        var row = One("T/K,p/Pa,Z,u(Z)|100,831.446261815324,0.5,0.001");
        Close(2, row.Density);
        Close(0.004, row.Uncertainty);
    }

    [Fact]
    public void An_amagat_is_the_sources_own_where_it_says_so()
    {
        Close(100 / 0.0224285, One("# amagat: 22428.5 cm3/mol|T/K,p/atm,rho/amagat|300,118,100").Value);
        Assert.Contains("ideal gas's 44.615", Assert.Single(Read("T/K,p/atm,rho/amagat|300,118,100").Warnings));
    }

    [Fact]
    public void A_file_describes_itself()
    {
        var data = Read("""
            # citation: A. Author, "Densities, again".
            # citation: J. Data 1, 2 (2020)
            # fluid: propane
            # molar mass: 40 g/mol
            # origin: derived
            # phase: liquid
            # uncertainty: T = 2 mK; p = 0.01 % + 2 kPa; rho = 0.1 % (k = 2)
            id,run,T/K,p/MPa,rho/(kg/m3)
            007,A,300,10,400
            """, new());
        var row = Assert.Single(data.Measurements);
        Assert.Equal(("A. Author, \"Densities, again\". J. Data 1, 2 (2020)", "C3H8", 0.04),
            (data.Source.Citation, data.Substance.Formula, data.MolarMass));
        Assert.Equal(("007", "A", true, PhaseLabel.Liquid, 9), (row.Id, row.Run, row.Derived, row.Phase, row.Line));
        Assert.Equal([10_000, 5, 0.002, 3000], new[] { row.Value, row.Uncertainty, row.TemperatureUncertainty, row.PressureUncertainty });
        Assert.Empty(data.Messages());
    }

    [Fact]
    public void A_journals_footnote_gives_uncertainties()
    {
        var row = One("T/K,p/MPa,rho/(mol/L)|300,10,2|a Standard uncertainties are u(T) = 0.01 K and u_r(p) = 0.001; the expanded one is U(ρ) = 0.004 mol·dm−3 (k = 2).");
        Assert.Equal([0.01, 10_000, 2], new[] { row.TemperatureUncertainty, row.PressureUncertainty, row.Uncertainty });
    }

    [Theory]
    [InlineData("2.000 ± 0.004", null, 4)]
    [InlineData("2.000(4)", null, 4)]
    [InlineData("2 +/- 0.2 %", null, 4)]
    [InlineData("2", null, 20)]
    [InlineData("2.000(4)", "0.1 %", 2)]
    public void The_users_uncertainty_prevails_over_the_rows_and_that_over_the_files(string cell, string? imposed, double expected)
    {
        var options = new ReadOptions { Uncertainties = imposed is null ? null : new Dictionary<string, string> { ["rho"] = imposed } };
        Close(expected, One($"# uncertainty: rho = 1 %|T/K,p/MPa,rho/(mol/L)|300,10,{cell}", options).Uncertainty);
    }

    [Fact]
    public void An_uncertainty_for_a_kind_prevails_over_one_for_its_quantity() => Assert.Equal(
        [35, 10], Read("# uncertainty: rho = 0.1 %; rho_vapor = 1 %|T/K,rho/(mol/L),phase|20,35,l|20,1,v").Measurements.Select(row => row.Uncertainty));

    [Fact]
    public void Rows_are_chosen_by_a_columns_text()
    {
        var options = new ReadOptions { Where = new Dictionary<string, IReadOnlyList<string>> { ["cell"] = ["a", "2"] } };
        var data = Read("T/K,p/bar,Cell|20,1,A|21,2,B|22,3,2.0", options);
        Assert.Equal([2, 4], data.Measurements.Select(row => row.Line));
        Assert.Equal("sample.csv: passed over 1 row (line 3): 'Cell' is not 'a' or '2'", Assert.Single(data.Messages()));
    }

    [Fact]
    public void A_file_of_another_fluid_is_refused_but_another_form_of_it_is_not()
    {
        Assert.Contains("holds data of 'propane'", Refusal("# fluid: propane|T/K,p/bar|20,1", new() { Fluid = "parahydrogen" }));
        Assert.Single(Read("# fluid: normal hydrogen|T/K,p/bar|20,1", new() { Fluid = "parahydrogen" }).Measurements);
    }

    [Fact]
    public void A_comment_that_only_looks_like_a_statement_is_warned_of() =>
        Assert.Contains("is not used: use measured or derived", Assert.Single(Read("# origin: lab 3|T/K,p/bar|20,1").Warnings));
}
