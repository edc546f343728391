using Orthobar.Data.Tables;
using Orthobar.Data.Units;
using static Orthobar.Data.Tests.Sample;

namespace Orthobar.Data.Tests.Tables;

/// <summary>Tables with the headers that other programs write. The numbers are made up.</summary>
public class ProgramTableTests
{
    private static readonly string[] WebBookColumns =
    [
        "Density (#mol/l)", "Volume (#l/mol)", "Internal Energy (#kJ/mol)", "Enthalpy (#kJ/mol)", "Entropy (#J/mol*K)",
        "Cv (#J/mol*K)", "Cp (#J/mol*K)", "Sound Spd. (#m/s)", "Joule-Thomson (#K/MPa)", "Viscosity (#uPa*s)",
        "Therm. Cond. (#W/m*K)",
    ];

    [Fact]
    public void A_WebBook_saturation_table_gives_each_property_of_each_phase_once()
    {
        string header = $"Temperature (K)\tPressure (MPa)\t{Columns("l, ")}\tSurf. Tension (l, N/m)\t{Columns("v, ")}";
        var data = Read(header
            + Tabs("|251 0.22 12.5 0.08 6 7 35 66 103 1000 -0.3 160 0.12 0.013 0.1 10 22 24 100 59 69 220 40 7 0.013"
            + "|369 4.25 5 0.2 23 24 90 undefined undefined 0 9 undefined undefined 0 5 0.2 23 24 90 undefined "
            + "undefined 0 9 undefined undefined"));

        Assert.Equal(
            "psat rho_liquid h s cv cp w viscosity conductivity surface_tension rho_vapor h s cv cp w viscosity "
                + "conductivity "
                + "psat rho_liquid h s rho_vapor h s",
            data.KindNames());
        Assert.Equal(
            [(PhaseLabel.SaturatedLiquid, 103), (PhaseLabel.SaturatedVapor, 69)],
            data.Measurements.Where(row => row.Kind == MeasurementKind.Cp).Select(row => (row.Phase, row.Value)));
    }

    [Fact]
    public void A_WebBook_isotherm_may_start_at_zero_pressure()
    {
        var data = Read($"Temperature (K)\tPressure (MPa)\t{Columns("")}\tPhase" + Tabs(
            "|300 0.0000 0.0000 infinite 25 28 infinite 65 74 252 15 8.2 0.018 vapor|300 2 11 0.09 11 12 54 74 120 "
                + "720 0.01 97 0.09 liquid"));

        Assert.Equal("cp0 viscosity conductivity pvt h s cv cp w viscosity conductivity", data.KindNames());
    }

    [Theory]
    [InlineData("K MPa mol/l l/mol kJ/mol J/mol*K m/s uPa*s N/m")]
    [InlineData("C bar mol/m3 m3/mol kJ/kg J/g*K ft/s Pa*s dyn/cm")]
    [InlineData("F atm g/ml ml/g kcal/mol cal/mol*K mph cP lb/ft")]
    [InlineData("R torr kg/m3 m3/kg Btu/lb-mole Btu/lb-mole*R m/s lbm/ft*s lb/in")]
    [InlineData("K psia lb-mole/ft3 ft3/lb-mole kcal/g cal/g*K m/s cP N/m")]
    [InlineData("K psia lbm/ft3 ft3/lbm Btu/lbm Btu/lbm*R m/s cP N/m")]
    public void A_WebBook_table_is_read_whole_in_each_of_its_units(string units)
    {
        string[] unit = units.Split(' ');
        string[] names = ["Density", "Volume", "Enthalpy", "Cp", "Sound Spd.", "Viscosity"];
        string Phase(string tag) => string.Join('\t', names.Zip(unit[2..], (name, own) => $"{name} ({tag}{own})"));
        string state = $"Temperature ({unit[0]})\tPressure ({unit[1]})";
        const string Cells = "0.5 2 0.5 0.5 500 0.5";

        var isobar = Read($"{state}\t{Phase("")}\tPhase" + Tabs($"|300 1 {Cells} liquid"));
        var saturation = Read($"{state}\t{Phase("l, ")}\tSurf. Tension (l, {unit[8]})\t{Phase("v, ")}"
            + Tabs($"|300 1 {Cells} 0.001 {Cells}"));

        Assert.Equal("pvt h cp w viscosity", isobar.KindNames());
        Assert.Equal(
            "psat rho_liquid h cp w viscosity surface_tension rho_vapor h cp w viscosity", saturation.KindNames());
    }

    // The factors are those of NIST SP 811, to its seven digits, with a molar mass of 50 g/mol.
    [Theory]
    [InlineData("Density (l, g/ml)", 20_000)]
    [InlineData("Density (l, lb-mole/ft3)", 16_018.46)]
    [InlineData("Density (v, lbm/ft3)", 320.3692)]
    [InlineData("Volume (v, ft3/lb-mole)", 16_018.46)]
    [InlineData("Enthalpy (v, Btu/lb-mole)", 2.326)]
    [InlineData("Enthalpy (l, kcal/g)", 209_200)]
    [InlineData("Cp (l, Btu/lb-mole*R)", 4.1868)]
    [InlineData("Cv (v, Btu/lbm*R)", 209.34)]
    [InlineData("Cp (l, cal/g*K)", 209.2)]
    [InlineData("Sound Spd. (l, mph)", 0.44704)]
    [InlineData("Viscosity (v, lbm/ft*s)", 1.488164)]
    [InlineData("Surf. Tension (l, dyn/cm)", 0.001)]
    [InlineData("Surf. Tension (l, lb/in)", 175.1268)]
    [InlineData("Surf. Tension (l, lb/ft)", 14.59390)]
    [InlineData("Liquid Therm. Cond. (Btu/h-ft-°F)", 1.730735)]
    [InlineData("Vapor Phase Cp (kJ/kg-K)", 50)]
    [InlineData("Heat of Vapor. (Btu/lbm)", 116.3)]
    public void Their_units_are_known(string header, double factor)
    {
        var (cell, value) = header.StartsWith("Volume", StringComparison.Ordinal) ? ("10", factor / 10) : ("0.01", factor / 100);
        Close(value, Read($"Temperature (R)\tPressure (torr)\t{header}|500\t700\t{cell}").Measurements[^1].Value, 1e-6);
    }

    [Theory]
    [InlineData(
        "1: propane: V/L sat. T=250 to 300 K|,Temperature,Pressure,Liquid,Vapor,Liquid,Vapor|,,,Density,Density,Cp,Cp"
        + "|,(K),(MPa),(kg/m³),(kg/m³),(kJ/kg-K),(kJ/kg-K)|1,250,0.2,558,5,2.3,1.6", "psat rho_liquid rho_vapor cp cp")]
    [InlineData("2: propane: p = 1 MPa|Temperature,Density,Int. Energy,Quality|(K),(kg/m³),(kJ/kg),(kg/kg)"
        + "|281,518,1,Subcooled|300,489,2,0.00000|321,19,3,Superheated|400,14,4,Undefined", "pvt rho_liquid pvt pvt")]
    public void REFPROP_tables_are_read(string text, string kinds) =>
        Assert.Equal(kinds, Read(text.Replace(',', '\t')).KindNames());

    [Fact]
    public void A_word_for_the_quality_leaves_a_state_without_one()
    {
        using var folder = new TempFolder();
        var row =
            StateTable.Open(folder.Write("states.csv", "T/K,p/MPa,Quality (kg/kg)\n281,1,Subcooled")).Rows().Single();
        Assert.Equal((null, 281, null), (row.Error, row[Quantity.Temperature], row[Quantity.Quality]));
    }

    [Theory]
    [InlineData("0.00%_)", "50%")]
    [InlineData("%0.0", "50%")]
    [InlineData(@"0.00%;[Red]\(0.00%\)", "50%")]
    [InlineData("0.0% \"of value\"", "50%")]
    [InlineData(@"0.00\%", "0.5")]
    [InlineData("0.00\" %\"", "0.5")]
    [InlineData("0.00_%", "0.5")]
    [InlineData("0.00;0.00%", "0.5")]
    public void Only_a_bare_percent_sign_scales_a_spreadsheets_number(string format, string text) =>
        Assert.Equal(text, NumberFormat.Shown(0.5, format).Text);

    [Fact]
    public void A_merged_cell_holds_for_all_its_rows()
    {
        var data = Read(Workbooks.Merged(
            "A2:A3", [["T/K", "p/MPa", "w/(m/s)"], [301.0, 6.0, 800.0], [null, 12.0, 850.0], [301.0, 18.0, 900.0]]));

        Assert.Equal([301, 301, 301], data.Measurements.Select(row => row.Temperature));
        Assert.Empty(data.Messages());
    }

    private static string Columns(string phase) => string.Join('\t', WebBookColumns).Replace("#", phase);

    private static string Tabs(string rows) => rows.Replace(' ', '\t');
}
