using System.Text;
using static Orthobar.Data.Tests.Sample;
using static Orthobar.Data.Tests.ThermoML.Report;

namespace Orthobar.Data.Tests.ThermoML;

public class ThermoMLTests
{
    private const string MeltingInAir = "Crystal+Liquid+Air at 1 atmosphere";
    private const string Density = "Mass density, kg/m3", Cv = "Molar heat capacity at constant volume, J/K/mol";
    private const string Cp = "Molar heat capacity at constant pressure, J/K/mol", VaporPressure = "Vapor or sublimation pressure, kPa";

    private static readonly string Mixed = Of(
        Block(Density, Liquid, "Tp"), Block(Density, Liquid, "Tp", "2"), Block(Density, Liquid, "Tp", "3"), Block(Density, Liquid, "Tp", "12"));

    [Theory]
    [InlineData(Density, AnyFluid, "Tp", "pvt", "", 400, 10)]
    [InlineData(Density, Liquid, "TP", "pvt", "liquid", 400, 10)]
    [InlineData(Density, "Liquid+Air at 1 atmosphere", "T", "pvt", "liquid", 400, 10)]
    [InlineData("Amount density, mol/m3", Gas, "Tp", "pvt", "vapor", 20, 0.5)]
    [InlineData("Molar volume, m3/mol", Gas, "Tp", "pvt", "vapor", 0.05, 0.00125)]
    [InlineData("Specific volume, m3/kg", Saturated, "T", "rho_liquid", "saturated liquid", 1, 0.025)]
    [InlineData(Density, "Gas+Liquid", "T", "rho_vapor", "saturated vapor", 400, 10)]
    [InlineData(VaporPressure, Saturated, "T", "psat", "", 20_000, 500)]
    [InlineData(VaporPressure, "Crystal+Gas", "T", "psub", "", 20_000, 500)]
    [InlineData("Phase boundary pressure, kPa", "Liquid+Crystal 1", "T", "pmelt", "", 20_000, 500)]
    [InlineData(VaporPressure, "Metastable liquid+Gas", "T", "psat", "", 20_000, 500)]
    [InlineData(Density, "Metastable liquid", "Tp", "pvt", "liquid", 400, 10)]
    [InlineData(Density, "Metastable liquid+Gas", "T", "rho_liquid", "saturated liquid", 400, 10)]
    [InlineData(Cv, AnyFluid, "Tv", "cv", "", 20, 0.5)]
    [InlineData(Cp, Saturated, "T", "cp", "saturated liquid", 20, 0.5)]
    [InlineData(Cp, "Ideal gas", "T", "cp0", "", 20, 0.5)]
    [InlineData("Specific heat capacity at saturation pressure, J/K/kg", Saturated, "T", "csat", "saturated liquid", 1, 0.025)]
    [InlineData("Critical molar volume, m3/mol", Saturated, "", "rho_critical", "", 0.05, 0.00125)]
    [InlineData("Triple point temperature, K", "Crystal+Liquid+Gas", "", "t_triple", "", 20, 0.5)]
    [InlineData("Triple point temperature, K", MeltingInAir, "", "t_melt", "", 20, 0.5)]
    [InlineData("Normal melting temperature, K", MeltingInAir, "", "t_melt", "", 20, 0.5)]
    [InlineData("Isobaric coefficient of expansion, 1/K", Liquid, "Tp", "expansivity", "liquid", 20, 0.5)]
    [InlineData("Isothermal compressibility, 1/kPa", Liquid, "Tp", "kappa_T", "liquid", 0.02, 0.0005)]
    public void Name_and_phases_give_the_kind(string property, string phases, string state, string kind, string phase, double value, double uncertainty)
    {
        var row = One(Of(Block(property, phases, state)));
        Assert.Equal((kind, phase, "1"), (row.Kind.Name(), row.Phase.Name(), row.Run));
        Close(value, row.Value);
        Close(uncertainty, row.Uncertainty);
    }

    [Theory]
    [InlineData(Density, "Crystal", "Tp", "not a fluid")]
    [InlineData(Cp, "Crystal+Gas", "T", "not a fluid")]
    [InlineData(Cp, "Glass", "Tp", "not a fluid")]
    [InlineData(VaporPressure, "Glass+Gas", "T", "not a fluid or a stable crystal")]
    [InlineData(VaporPressure, "Metastable crystal+Gas", "T", "not a fluid or a stable crystal")]
    [InlineData(VaporPressure, "Crystal 2+Crystal 1", "T", "between crystals")]
    [InlineData(VaporPressure, "Crystal 2+Crystal 1+Gas", "T", "between crystals")]
    [InlineData(
        "Phase boundary pressure, kPa", "Liquid+Nematic liquid crystal", "T", "not a fluid or a stable crystal")]
    [InlineData("Normal melting temperature, K", "Glass+Liquid+Air at 1 atmosphere", "", "from the stable crystal")]
    [InlineData("Triple point temperature, K", "Crystal 2+Crystal 1", "", "not that of solid, liquid and vapor")]
    [InlineData(
        "Triple point temperature, K", "Smectic liquid crystal+Liquid+Gas", "", "not that of solid, liquid and vapor")]
    [InlineData(Cv, Saturated, "T", "two phases")]
    [InlineData(Density, Liquid, "T", "no pressure")]
    [InlineData("Triple point temperature, K", "Crystal 2+Crystal 1+Gas", "", "not that of solid, liquid and vapor")]
    [InlineData("Normal melting temperature, K", "Crystal 2+Crystal 1", "", "not one to the liquid")]
    [InlineData("Self diffusion coefficient, m2/s", Saturated, "T", "not a property that Orthobar reads")]
    public void Other_values_are_passed_over_with_their_reason(string property, string phases, string state, string reason)
    {
        var data = Read(Of(Block(property, phases, state)));
        Assert.Empty(data.Measurements);
        Assert.Contains(reason, Assert.Single(data.PassedOver).Reason);
    }

    [Theory]
    [InlineData("Normal boiling temperature, K", "", 101_325)]
    [InlineData("Boiling temperature at pressure P, K", "p", 500_000)]
    public void A_boiling_point_is_a_vapor_pressure_with_an_uncertain_temperature(string property, string state, double pressure)
    {
        var row = One(Of(Block(property, Saturated, state)));
        Assert.Equal((MeasurementKind.VaporPressure, pressure, 20, 0.5), (row.Kind, row.Value, row.Temperature, row.TemperatureUncertainty));
    }

    [Fact]
    public void A_constraint_gives_the_state_with_its_own_coverage_factor()
    {
        var row = One(Of(Block("Compressibility factor", Gas, "TP")));
        Assert.Equal((700_000, 2000), (row.Pressure, row.PressureUncertainty));
        Close(700_000 / (20 * 8.31446261815324 * 300), row.Value);
    }

    [Fact]
    public void Citation_fluid_and_origin_come_from_the_file()
    {
        var data = Read(Of(Block(VaporPressure, Saturated, "T", method: "Derived from PVT data")), new());
        Assert.Equal(("Müller 2010", "Müller, A.; Li, B. Some data. J. Data 2010, 5, 1-9. doi:10.0/x"), (data.Source.Name, data.Source.Citation));
        Assert.Equal(("LCGLNKUTAGEVQW-UHFFFAOYSA-N", 0.04606844, true), (data.Substance.InChIKey, data.MolarMass, data.Measurements[0].Derived));
    }

    [Theory]
    [InlineData("Methoxymethane", "1")]
    [InlineData("dimethyl-ether", "1")]
    [InlineData("LFQSCWFLJHTTHZ-UHFFFAOYSA-N", "2")]
    [InlineData("C3H8", "3")]
    [InlineData("R290", "3")]
    public void A_fluid_is_found_by_name_synonym_key_or_formula(string fluid, string run)
    {
        var data = Read(Mixed, new() { Fluid = fluid });
        Assert.Equal(run, Assert.Single(data.Measurements).Run);
        Assert.Equal(3, data.PassedOver.Count);
        Assert.Contains(data.Messages(), message =>
            message.Contains("passed over 1 block of 1 row") && message.EndsWith("a mixture", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("CH3OCH3", "fits 'methoxymethane' (C2H6O, LCGLNKUTAGEVQW-UHFFFAOYSA-N) and 'ethanol'")]
    [InlineData(null, "name one as the fluid")]
    public void A_choice_between_compounds_is_never_guessed(string? fluid, string message) =>
        Assert.Contains(message, Refusal(Mixed, new() { Fluid = fluid }));

    [Fact]
    public void A_file_without_the_fluid_gives_nothing_and_says_what_it_holds()
    {
        var data = Read(Mixed, new() { Fluid = "argon" });
        Assert.Empty(data.Measurements);
        Assert.Contains("no data of pure 'argon'; it holds data of pure 'methoxymethane'", Assert.Single(data.Warnings));
    }

    [Theory]
    [InlineData("Calculated from knudsen effusion weight loss", false)]
    [InlineData("Calculated from Knudsen effusion, and extrapolated", true)]
    [InlineData("Calculated from density", true)]
    public void A_pressure_from_a_loss_of_mass_is_measured(string method, bool derived) =>
        Assert.Equal(derived, One(Of(Block(VaporPressure, Saturated, "T", method: method))).Derived);

    [Fact]
    public void An_isotope_has_its_own_molar_mass_or_none()
    {
        string named = Of(Block(Density, Saturated, "T")).Replace("methoxymethane", "neon-22").Replace("C2H6O", "Ne");
        string drawn =
            named.Replace("<sCommonName>neon", "<sStandardInChI>InChI=1S/Ne/i1+2</sStandardInChI><sCommonName>neon");

        Close(20 / 0.021991, One(drawn, new()).Value, 1e-4); // the mass to five digits
        Assert.Contains("molar mass", Refusal(named, new()));
    }

    [Fact]
    public void A_CAS_number_that_no_compound_has_is_named_as_the_cause() => Assert.Contains(
        "no compound there has a CAS number", Assert.Single(Read(Mixed, new() { Fluid = "74-98-6" }).Warnings));

    [Fact]
    public void A_repeated_block_is_warned_of_and_can_be_left_out()
    {
        string twice = Of(Block(Density, Liquid, "Tp"), Block(Density, Liquid, "Tp"));
        Assert.Contains("block 2 repeats 1 of its 1 row", Assert.Single(Read(twice).Warnings));
        Assert.Equal("2", One(twice, new() { Where = new Dictionary<string, IReadOnlyList<string>> { ["run"] = ["2"] } }).Run);
    }

    [Theory]
    [InlineData("<!DOCTYPE DataReport [<!ENTITY x 'y'>]><DataReport>&x;</DataReport>", "has a DTD")]
    [InlineData("<html><body/></html>", "not ThermoML")]
    [InlineData("<DataReport>|<Compound></DataReport>", "line 2, column 13: this is not well-formed XML")]
    public void Other_XML_is_refused(string text, string message) => Assert.Contains(message, Refusal(text));

    [Theory]
    [InlineData("<nPropValue>20", "<nPropValue>2O", "'2O' in <nPropValue> is not a number")]
    [InlineData("<VariableValue><nVarNumber>0", "<VariableValue><nVarNumber>7", "declares no variable '7'")]
    [InlineData("<Component><RegNum><nOrgNum>1", "<Component><RegNum><nOrgNum>9", "none of the compounds")]
    public void A_damaged_block_is_refused(string good, string bad, string message) =>
        Assert.Contains(message, Refusal(Of(Block(Density, Liquid, "Tp")).Replace(good, bad)));

    [Fact]
    public void Deep_nesting_is_refused() => Assert.Contains("nested deeper", Refusal(string.Concat(Enumerable.Repeat("<a>", 100_000))));

    [Fact]
    public void The_bytes_prevail_over_a_stale_declaration() =>
        Assert.Equal("Müller 2010", Read([.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Of(Block(Density, Liquid, "Tp")))])
            .Source.Name);
}
