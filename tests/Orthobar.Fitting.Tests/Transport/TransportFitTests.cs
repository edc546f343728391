using CsCheck;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Studies;
using static System.FormattableString;
using static Orthobar.Fitting.Tests.Transport.Hexane;

namespace Orthobar.Fitting.Tests.Transport;

public class TransportFitTests
{
    private const string OfViscosity = "[viscosity]\n";

    private static readonly double[] Temperatures = [.. Enumerable.Range(0, 12).Select(i => 240.0 + 8 * i)];

    private static readonly string Sound = Viscosities(Temperatures, _ => 1);

    /// <summary>Handbook values for hexane: the liquid at 25 °C, and the gas at 400 K and one atmosphere.</summary>
    [Theory]
    [InlineData(TransportProperty.Viscosity, 298.15, 0.300e-3, 0.35)]
    [InlineData(TransportProperty.Viscosity, 400, 8.6e-6, 0.1)]
    [InlineData(TransportProperty.ThermalConductivity, 298.15, 0.120, 0.2)]
    [InlineData(TransportProperty.ThermalConductivity, 400, 0.0234, 0.15)]
    [InlineData(TransportProperty.SurfaceTension, 298.15, 17.9e-3, 0.15)]
    public void An_estimate_is_named_and_its_uncertainty_holds(
        TransportProperty property, double temperature, double handbook, double largestUncertainty)
    {
        var (value, uncertainty) = At(Hexane.Study, property, temperature);

        Assert.True(Estimated.IsEstimate(property));
        Assert.Equal(handbook, value, 2 * uncertainty);
        Assert.InRange(uncertainty / value, 0.01, largestUncertainty);
        Assert.Contains(Hexane.Study.Notes, note => note.Contains("are estimated from other fluids"));
    }

    /// <summary>The rows scatter by their stated 0.5 %, and all share an error of that size.</summary>
    [Fact]
    public void A_fit_holds_the_truth_within_its_uncertainty() => Gen.Int[0, 1000].Check(
        seed =>
        {
            var normal = new MathNet.Numerics.Distributions.Normal(1, 0.005, new Random(seed));
            double shared = normal.Sample();

            var study = Onto(OfViscosity, Viscosities(Temperatures, _ => shared * normal.Sample()));

            var (value, uncertainty) = At(study, TransportProperty.Viscosity, 283);
            Assert.True(study.Converged && study.Steps[0].Checks.All(check => check.Passed));
            Assert.False(Fluid.From(study.Model).IsEstimate(TransportProperty.Viscosity));
            Assert.Equal(Viscosity(283), value, 2.5 * uncertainty);
            Assert.InRange(uncertainty / value, 0.005, 0.015);
        },
        count: 4);

    [Fact]
    public void The_given_equation_of_state_is_kept_as_it_is()
    {
        var (before, after) = (Hexane.Study.Model, Onto(OfViscosity, Sound).Model);

        Assert.Equal(
            before.ToJson(), (after with { Transport = before.Transport, Provenance = before.Provenance }).ToJson());
        Assert.Contains(after.Provenance.Notes, note => note.Contains("hexane.json, unchanged"));
    }

    [Theory]
    [InlineData(2.5, false)]
    [InlineData(25, true)]
    public void A_lone_row_is_followed_though_other_fluids_disagree(double factor, bool warned)
    {
        var study = Onto(OfViscosity, Viscosities([298.15], _ => factor));

        // Its whole uncertainty is below 2 %.
        Assert.Equal(1, At(study, TransportProperty.Viscosity, 298.15).Value / (factor * Viscosity(298.15)), 0.02);
        Assert.Equal(warned, study.Warnings.Any(warning => warning.Contains("no other source confirms it")));
    }

    [Fact]
    public void A_biased_source_and_a_misprint_are_found_and_move_nothing()
    {
        string misprinted = Viscosities(Temperatures.Select(t => t + 1), t => t == 281 ? 1.3 : 1);
        string biased = Viscosities(Enumerable.Range(0, 200).Select(i => 240 + 0.4 * i), _ => 1.08);

        var study = Onto(OfViscosity + "[validation]\nby = 'source'\n", Sound, misprinted, biased);

        Assert.Equal(1, At(study, TransportProperty.Viscosity, 281).Value / Viscosity(281), 0.005);
        Assert.Equal(281, Assert.Single(study.Suspects).Row.Temperature);
        Assert.Equal(100 * (1 - 1 / 1.08), study.Offsets.Single(offset => offset.Group.Name == "c").Size, 0.5);
        Assert.Equal(3, study.Validation.Folds.Count(fold => fold.Converged));
        Assert.Equal(100 * (1 - 1 / 1.08), study.Validation.Predictions.BySource[2].Bias, 0.5);
    }

    [Theory]
    [InlineData("200,101325,1e-3,", "solid")]
    [InlineData("360,101325,1.8e-4,liquid", "its source has a liquid where the equation of state has a gas")]
    [InlineData("330,101325,7e-6,vapor", "its source has a gas where the equation of state has a liquid")]
    [InlineData("360,101325,1.8e-4,", "its value is a liquid's")]
    [InlineData("300,101325,0.29,liquid", "check the unit")]
    [InlineData("300,9e8,2e-3,", "out of range")]
    public void A_row_that_cannot_be_fitted_is_listed_with_its_reason(string row, string reason)
    {
        var study = Onto(OfViscosity, Sound, $"T/K,p/Pa,viscosity/(Pa s),phase\n{row}\n");

        Assert.Contains(reason, Assert.Single(study.Steps[0].Unused).Reason);
        Assert.Contains(study.Warnings, warning => warning.Contains("of b (line 2)") && warning.Contains(reason));
        Assert.Equal(Temperatures.Length, study.Steps[0].Rows.Count);
    }

    /// <summary>The rows come from the datasheet's density and heat capacity, which is known to 1 %.</summary>
    [Fact]
    public void Kinematic_viscosity_diffusivity_and_surface_tension_are_fitted()
    {
        double density = MadeUpDatasheet.Density(290), mass = density * MadeUpDatasheet.MolarMass;
        string rows = Invariant($"""
            kind,T/K,p/Pa,value
            kinematic_viscosity,290,101325,{4e-4 / mass}
            diffusivity,290,101325,{0.14 / (density * 192)}
            surface_tension,290,,0.020
            """);

        var study = Onto("[surface_tension]\n[conductivity]\n[viscosity]\n", rows);

        // Each row counts as uncertain by 2.5 %, and the prior may pull it that far.
        double[] expected = [4e-4, 0.14, 0.020];
        Assert.All(
            Enum.GetValues<TransportProperty>(),
            property => Assert.Equal(1, At(study, property, 290).Value / expected[(int)property], 0.025));
        Assert.All(
            Enum.GetValues<TransportProperty>(),
            property => Assert.NotEqual(1, At(Hexane.Study, property, 290).Value / expected[(int)property], 0.05));
        Assert.Equal(3, study.Rows.Count(row => row.Use == RowUse.Fitted));
        Assert.DoesNotContain(study.Notes, note => note.Contains("estimated"));
    }

    [Fact]
    public void Rows_with_the_wrong_slope_do_not_bend_the_shape()
    {
        string rising = Viscosities(Temperatures, t => t / 298 * 3e-4 / Viscosity(t));

        var fluid = Fluid.From(Onto(OfViscosity, rising).Model);

        double At(double t) => fluid.Viscosity(fluid.AtTemperatureQuality(t, 0)).Value;
        Assert.True(At(230) > 0.99 * At(330) && At(330) > At(480));
    }

    [Theory]
    [InlineData("[surface]\n", "only [viscosity]")]
    [InlineData("[viscosity]\nlos = 'huber'\n", "unknown key 'los'")]
    public void A_wrong_table_is_refused(string tables, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Onto(tables, Sound)).Message);

    [Theory]
    [InlineData("", "add a [surface] table")]
    [InlineData("model = 'sodium'\n", "is for a fluid of 22.9")]
    public void A_transport_fit_needs_an_equation_of_its_fluid(string model, string cause)
    {
        using var folder = new TempFolder();
        folder.Write("a.csv", Sound);
        string recipe = $"format = 1\n{model}[fluid]\nname = 'x'\nformula = 'C6H14'\n[[data]]\nfile = 'a.csv'\n";

        var refusal = Assert.Throws<InputException>(
            () => Recipe.Load(folder.Write("fit.toml", recipe + OfViscosity)).Fit());

        Assert.Contains(cause, refusal.Message);
    }

    [Fact]
    public void A_program_gets_transport_equations_where_it_has_a_row_for_one()
    {
        using var folder = new TempFolder();
        MadeUpDatasheet.WriteRecipe(folder.Root, "viscosity,290,101325,4e-4,4e-6");
        var rows = DataReader.Read(folder.PathOf("sheet.csv")).Measurements;

        var fit = EquationFit.Run(rows, new FitOptions { Formula = MadeUpDatasheet.Formula });

        Assert.Equal(
            ["Viscosity", "Thermal conductivity (estimate)", "Surface tension (estimate)"],
            fit.Equations.Skip(1).Select(equation => equation.Title));
        Assert.Equal(1, fit.Fluid.Viscosity(fit.Fluid.AtPressureTemperature(101_325, 290)).Value / 4e-4, 0.01);
    }

    [Fact]
    public void An_export_for_CoolProp_is_within_one_percent_and_keeps_the_estimates_named()
    {
        var fluid = Fluid.From(Onto(OfViscosity, Sound).Model);

        var export = ModelExport.Create(fluid, ExportFormat.CoolProp);

        var copy = Fluid.Parse(export.Text);
        Assert.Equal([false, true, true], Enum.GetValues<TransportProperty>().Select(copy.IsEstimate));
        Assert.Equal(3, export.Notes.Count(note => note.Contains("differs from the model's by at most 0.")));
        Gen.Select(Gen.Double[MeltingPoint, fluid.MaxTemperature], Gen.Double[2, 7.4]).Check((t, decades) =>
        {
            var state = fluid.AtPressureTemperature(Math.Pow(10, decades), t);
            Assert.Equal(1, (copy.Viscosity(state) / fluid.Viscosity(state)).Value, 0.01);
            Assert.Equal(1, (copy.ThermalConductivity(state) / fluid.ThermalConductivity(state)).Value, 0.01);
            Assert.Equal(
                fluid.SurfaceTension(t) ?? 0, copy.SurfaceTension(t) ?? 0, 0.01 * fluid.SurfaceTension(t) ?? 0);
        });
    }

    /// <summary>At one atmosphere; a surface tension at saturation.</summary>
    private static (double Value, double Uncertainty) At(Study study, TransportProperty property, double temperature)
    {
        var model = new UncertainFluid(study.Model, "model", fluid => fluid);
        var state = property == TransportProperty.SurfaceTension
            ? model.At(InputPair.TemperatureQuality, temperature, 0)
            : model.At(InputPair.PressureTemperature, 101_325, temperature);
        double Value(Fluid fluid, State at) => fluid.TransportValue(property, at).Value;
        return (Value(model.Fluid, state.Value), state.Uncertainty(Value));
    }
}
