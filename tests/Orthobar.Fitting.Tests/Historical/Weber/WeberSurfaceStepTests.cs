using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Tests.Historical.Weber;

public class WeberSurfaceStepTests
{
    private static readonly string RecipePath = Paths.Repository("fits/parahydrogen-isochores/fit.toml");

    private static readonly Lazy<Study> Refit = new(() => Recipe.Load(RecipePath).Fit());

    [Fact]
    public void The_refit_meets_Webers_measurements_with_his_standard_deviation_or_better()
    {
        var densities = Statistics("weber-1975-pvt", MeasurementKind.Pvt);

        Assert.Equal((363, 0), (densities.Count, densities.Unanswered));
        Assert.InRange(densities.Rms, 0, 0.04);
    }

    /// <summary>Neither table is fitted. The limits are the uncertainties that section 3.5 gives them.</summary>
    [Fact]
    public void The_refit_predicts_his_heat_capacities_and_sound_speeds()
    {
        Assert.InRange(Statistics("weber-1975-isobars-cv", MeasurementKind.Cv).Aad, 0, 1);
        Assert.InRange(Statistics("weber-1975-isobars-w", MeasurementKind.SoundSpeed).Aad, 0, 0.5);
    }

    [Fact]
    public void The_step_shown_at_a_join_is_the_one_between_the_densities_on_its_two_sides()
    {
        var fluid = Fluid.Parse(Refit.Value.Model.ToJson());
        var joins = Refit.Value.Steps[^1].Charts[0].Series;
        var (t, percent) = joins[0].Points.MaxBy(point => point.Y * (point.X > 100 ? 1 : 0));

        // The step is positive here, so the gas's last pressure is met again at a higher density; the chart's figure is to first order.
        double pressure = fluid.AtTemperatureDensity(t, 7499.999).Pressure;
        Assert.Equal(1, fluid.AtTemperatureDensity(t, 7500 * (1 + percent / 100)).Pressure / pressure, 1e-5);
        Assert.Equal(["gas to isochores", "isochores to dense liquid"], joins.Select(join => join.Name));
    }

    [Theory]
    [InlineData("[ideal_gas]", "", "the ideal gas's heat capacity")]
    [InlineData("[liquid_density]", "", "the saturated liquid's density")]
    [InlineData("\"7.5 mol/L\"", "\"20 mol/L\"", "either side of the critical density")]
    [InlineData("\"0.5 mol/L\"", "\"30 mol/L\"", "isochores between")]
    public void A_recipe_that_lacks_something_is_told_what(string text, string replacement, string words)
    {
        using var folder = new TempFolder();
        string recipe = File.ReadAllText(RecipePath).Replace("../../datasets", Paths.Repository("datasets").Replace('\\', '/')).Replace(text, replacement);

        var error = Assert.Throws<InputException>(() => Recipe.Load(folder.Write("fit.toml", recipe)).Fit());

        Assert.Contains("weber_surface", error.Place);
        Assert.Contains(words, error.Cause);
    }

    private static Statistics Statistics(string source, MeasurementKind kind) =>
        Refit.Value.Models[0].BySource.Single(line => line.Group.Name == source && line.Group.Kind == kind);
}
