using CsCheck;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Tests.Recipes;

public sealed class KnownTableTests
{
    private const double R = 8.314462618;

    /// <summary>A made-up liquid about like hexane.</summary>
    private const string Sheet = """
        boiling_point = "69 ± 0.2 °C"
        melting_point = "178 K"
        critical_temperature = "508 ± 1 K"
        critical_pressure = "3.04 MPa ± 1 %"
        critical_density = "233 kg/m3"
        acentric_factor = 0.30
        vapor_pressure = "20.2 kPa at 25 °C"
        heat_of_vaporization = "28.9 kJ/mol at the boiling point"
        liquid_density = ["655 kg/m3 at 25 °C", "665 kg/m3 at 25 °C and 10 MPa"]
        liquid_cp = "195 J/mol/K at 25 °C"
        sound_speed = "1075 m/s at 25 °C"
        expansivity = "1.39e-3 1/K at 25 °C"
        compressibility = "1.7 1/GPa at 25 °C"
        ideal_gas_cp = "143 J/mol/K at 300 K"
        """;

    [Fact]
    public void Known_values_alone_give_an_equation_that_weighs_each_of_them()
    {
        var study = Parse("C6H14", Sheet).Fit();

        MeasurementKind[] kinds =
        [
            VaporPressure, MeltingTemperature, CriticalTemperature, CriticalPressure, CriticalDensity, AcentricFactor,
            VaporPressure, HeatOfVaporization, LiquidDensity, Pvt, Cp, SoundSpeed, Expansivity,
            IsothermalCompressibility, IdealGasCp,
        ];
        var deviations = study.Models[0].Deviations.ToList();
        Assert.Equal(kinds, deviations.Select(each => each.Row.Kind));
        Assert.All(deviations, each => Assert.Equal(each.Row.Kind != MeltingTemperature, each.Use == RowUse.Fitted));

        // The boiling point's 0.2 K is 0.6 % in pressure.
        Assert.All(deviations, each =>
            Assert.Equal(each.Row.Value, each.Calculated, 3 * (each.Row.Uncertainty ?? 0.006 * each.Row.Value)));
        Assert.Equal(178, study.Model.Range.MinTemperature);
        Assert.NotEqual(508, study.Model.CriticalPoint.Temperature);
    }

    [Fact]
    public void A_held_critical_point_stays_exact_beside_known_values()
    {
        var recipe = Parse("C6H14", "liquid_density = \"655 kg/m3 at 25 °C\"", "critical = { T = \"508 K\" }");

        Assert.Equal(508, recipe.Fit().Model.CriticalPoint.Temperature);
    }

    [Fact]
    public void Each_table_is_a_source_whose_rows_have_the_recipes_lines()
    {
        var rows = Rows(Parse(
            "C6H14", "boiling_point = \"342 K\"\n[[known]]\nheat_of_vaporization = \"29 kJ/mol at the boiling point\""));

        Assert.Equal(
            [("known values", 8, 342), ("known values (2)", 10, 342)],
            rows.Select(row => (row.Source.Name, row.Line, row.Temperature.Value)));
    }

    /// <summary>The heat capacities are those of CoolProp 8's equations, which allow for anharmonicity.</summary>
    [Theory]
    [InlineData("CO", "[2143]", 29.140, 33.177)]
    [InlineData("H2O", "[3657, 1595, 3756]", 33.596, 41.267)]
    [InlineData("CO2", "[1333, 667, \"667 1/cm\", \"234900 m-1\"]", 37.226, 54.313)]
    public void Wavenumbers_give_the_ideal_gas_within_their_uncertainty(
        string formula, string wavenumbers, double at300, double at1000)
    {
        var rows = Rows(Parse(formula, $"wavenumbers = {wavenumbers}")).ToDictionary(row => row.Temperature.Value);

        Assert.All(rows.Values, row => Assert.Equal((IdealGasCp, true), (row.Kind, row.Derived)));
        Assert.All(rows.Values, row => Assert.InRange(row.Uncertainty.Value, 0, 0.02 * row.Value));
        Assert.Equal(at300, rows[300].Value, 2 * rows[300].Uncertainty.Value);
        Assert.Equal(at1000, rows[1000].Value, 2 * rows[1000].Uncertainty.Value);
    }

    [Fact]
    public void Oscillators_rise_from_the_rigid_rotor_to_the_classical_limit_and_a_torsion_is_less_certain() =>
        Gen.Double[400, 4000].Array[17].Check(stiff =>
        {
            Vibrations With(double lowest) => new([lowest, .. stiff], "C2H6", "here");

            // At these temperatures every mode is frozen, or classical, to six digits.
            Assert.Equal(4, With(400).HeatCapacity(20).Value / R, 1e-6);
            Assert.Equal(4 + 18, With(400).HeatCapacity(1e7).Value / R, 1e-6);
            Assert.InRange(With(100).HeatCapacity(300).Uncertainty.Value / R, 0.2, 0.5);
        });

    [Theory]
    [InlineData("C2H6O", "wavenumbers = [100, 200]", "C2H6O has 21 modes, not 2")]
    [InlineData("CO2", "wavenumbers = [667, 2349]", "3 modes, or 4 if it is linear")]
    [InlineData("H2O", "wavenumbers = [900, 1595, 3657, 3756]", "each bend would be listed twice")]
    [InlineData("NH3", "wavenumbers = [950, 950, 1627, 1627, 3337, 3444, 3444]", "NH3 has 6 modes, not 7")]
    [InlineData("N2", "wavenumbers = []", "1 mode, not 0")]
    [InlineData("N2", "wavenumbers = [-2330]", "and -2330 does not")]
    [InlineData("Ar", "wavenumbers = [100]", "an atom")]
    [InlineData("H2", "wavenumbers = [4161]", "does not rotate classically")]
    [InlineData("solvent", "wavenumbers = [100]", "need the formula")]
    [InlineData("C6H14", "boiling_pont = \"342 K\"", "did you mean 'boiling_point'")]
    [InlineData("C6H14", "boiling_point = 342", "a number with its unit")]
    [InlineData("C6H14", "boiling_point = \"342 ± -1 K\"", "is negative")]
    [InlineData("C6H14", "acentric_factor = 30", "beyond any acentric factor")]
    [InlineData("C6H14", "liquid_density = \"655 kg/m3\"", "needs its temperature")]
    [InlineData("C6H14", "liquid_density = \"0.655 kg/m3 at 25 °C\"", "too low for a liquid")]
    [InlineData("C6H14", "heat_of_vaporization = \"29 kJ/mol at the boiling point\"", "but that is not given")]
    [InlineData("C6H14", "boiling_point = \"342 °C\"\ncritical_temperature = \"508 K\"", "not below the critical")]
    public void A_value_that_cannot_be_is_refused_with_its_line(string formula, string known, string cause)
    {
        var refusal = Assert.Throws<InputException>(() => Parse(formula, known));

        Assert.StartsWith("fit.toml, line 8, known.", refusal.Place);
        Assert.Contains(cause, refusal.Cause);
    }

    [Fact]
    public void The_structure_reaches_the_fit_and_must_be_the_formulas()
    {
        const string Ethanol = "InChI=1S/C2H6O/c1-2-3/h3H,2H2,1H3", Ether = "InChI=1S/C2H6O/c1-3-2/h1-2H3";
        const string Known = "boiling_point = \"350 K\"\nliquid_density = \"790 kg/m3 at 20 °C\"";
        (double Value, double Uncertainty) HeatOfVaporization(string inChI)
        {
            var model = new UncertainFluid(Parse("C2H6O", Known, $"inchi = \"{inChI}\"").Fit().Model, "fit", each => each);
            var (liquid, vapor) = (model.At(InputPair.TemperatureQuality, 350, 0), model.At(InputPair.TemperatureQuality, 350, 1));
            return (vapor.Value.Enthalpy - liquid.Value.Enthalpy, vapor.UncertaintyOfDifference(liquid, state => state.Enthalpy));
        }

        var (alcohol, ether) = (HeatOfVaporization(Ethanol), HeatOfVaporization(Ether));

        // The two recipes differ in nothing else. Hydrogen bonds raise the entropy of vaporization, by an amount that
        // varies: ethanol's reference equation has 38.7 kJ/mol here.
        Assert.True(alcohol.Value > ether.Value);
        Assert.True(alcohol.Uncertainty > 2 * ether.Uncertainty);
        Assert.Equal(38_700, alcohol.Value, 2 * alcohol.Uncertainty);
        var refusal = Assert.Throws<InputException>(() => Parse("C3H8", Known, $"inchi = \"{Ethanol}\""));
        Assert.Equal("fit.toml, line 5, fluid.inchi", refusal.Place);
        Assert.Equal("C2H6O", new FitOptions { InChI = Ethanol }.Substance.Formula);
        Assert.Equal("FitOptions.InChI", Assert.Throws<InputException>(() => new FitOptions { InChI = "CCO" }).Place);
    }

    /// <summary>The known values begin on line 8.</summary>
    private static Recipe Parse(string formula, string known, string fluid = "") => Recipe.Parse(
        $"format = 1\n[fluid]\nname = \"made up\"\nformula = \"{formula}\"\n{fluid}\n[surface]\n[[known]]\n{known}",
        "fit.toml");

    private static Measurement[] Rows(Recipe recipe) =>
        [.. RecipeRows.Read(recipe, [], new JobContext()).Rows.Select(entry => entry.Row)];
}
