using System.Text.Json.Nodes;
using Orthobar.Data;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Outlook;
using Orthobar.Helmholtz;
using static System.FormattableString;

namespace Orthobar.Fitting.Tests.Surface;

public sealed class OutlookTests
{
    private static readonly Lazy<Study> Datasheet = new(() => Fit());

    private static FitOutlook Outlook => Datasheet.Value.Outlook;

    [Fact]
    public void Sensitivities_are_the_evaluators_slopes_along_the_posteriors_axes()
    {
        const double Step = 1e-4;
        var (posterior, file) = (Datasheet.Value.Surface.Surface.Posterior, Datasheet.Value.Model);
        Fluid Moved(double[] axis, double by)
        {
            var draft = posterior.Unknowns.Apply([.. posterior.Unknowns.Values.Zip(axis, (x, change) => x + by * change)]);
            var equation = new HelmholtzEquation(
                draft.Scales.Temperature, draft.Scales.Density, draft.Ideal, draft.Residual.Terms);
            return Fluid.From(file with { Equation = equation });
        }

        var fluid = Moved(posterior.Solution.Axes[0], 0);
        var moved = posterior.Solution.Axes.Select(axis => Moved(axis, Step)).ToList();
        var cases = Survey.OfSaturation.Select(each => (each, InputPair.TemperatureQuality, 400.0, 0.0))
            .Concat(Survey.OfOnePhase.Select(each => (each, InputPair.PressureTemperature, 1e7, 300.0)))
            .Concat(Survey.OfOnePhase.Select(each => (each, InputPair.PressureTemperature, 1e6, 550.0)));

        foreach (var ((kind, property), pair, x, y) in cases)
        {
            double Value(Fluid each) => property(each, each.At(pair, x, y));
            double[] expected = [.. moved.Select(each => (Value(each) / Value(fluid) - 1) / Step)];

            var sensitivity = new Sensitivities(posterior).Of(Sensitivities.Row(kind, fluid.At(pair, x, y), Value(fluid)));

            // A one-sided difference errs by about ten times its step.
            Assert.Equal(1, Vectors.Norm(sensitivity.Slopes) / Vectors.Norm(expected), 10 * Step);
        }
    }

    [Fact]
    public void A_measured_state_rests_on_its_row_and_a_far_one_on_other_fluids()
    {
        Spot Nearest(MeasurementKind kind, double temperature, double pressure) => Outlook.SpotsOf(kind)
            .MinBy(spot => Math.Abs(spot.Temperature / temperature - 1) + Math.Abs(Math.Log(spot.Pressure / pressure)));

        var measured = Nearest(MeasurementKind.Pvt, 290, MadeUpDatasheet.Pressure);

        // The rows state 0.05 %, and the fit adds about as much for what their source overlooks.
        Assert.InRange(100 * Vectors.Norm(measured.Sensitivity.Slopes), 0.02, 0.1);
        Assert.True(measured.RestsOnRows);
        Assert.True(Nearest(MeasurementKind.VaporPressure, 290, MadeUpDatasheet.VaporPressure(290)).RestsOnRows);
        Assert.False(Nearest(MeasurementKind.Pvt, 600, 1e7).RestsOnRows);
        Assert.False(Nearest(MeasurementKind.SoundSpeed, 290, MadeUpDatasheet.Pressure).RestsOnRows);
    }

    [Fact]
    public void Making_the_first_measurement_gains_what_was_promised()
    {
        var next = Outlook.Next[0];
        var row = next.Row;
        double MeanLog(FitOutlook outlook) =>
            outlook.Spots.GroupBy(spot => spot.Topic).Average(topic => topic.Average(spot => Math.Log(spot.Percent)));

        var after = Fit(Invariant($"{row.Kind.Name()},{row.Temperature},{row.Pressure},{row.Value},"));

        // The promise comes from a sample of the states, and the new fit moves the grid and weighs its rows anew.
        Assert.Equal(next.Gain, 1 - Math.Exp(MeanLog(after.Outlook) - MeanLog(Outlook)), 0.3 * next.Gain);
    }

    [Fact]
    public void Suggestions_keep_to_a_laboratorys_reach_and_above_where_the_substance_may_be_solid()
    {
        Assert.Equal(5, Outlook.Next.Count);
        Assert.All(Outlook.Next.Where(next => next.Row.Kind.Entry().Locus != Locus.Constant), next =>
        {
            Assert.InRange(next.Row.Temperature.Value, MadeUpDatasheet.Temperatures[0], 470);
            Assert.InRange(next.Row.Pressure ?? 1e5, 1e5, 3e7);
        });
    }

    [Fact]
    public void Measurements_of_one_kind_share_their_sources_error()
    {
        // One unknown of variance 1, measured with noise 0.5 and a common bias 0.5. After n rows the variance is v/(1 + v),
        // with v = 0.25/n + 0.25: that is 1/3, then 3/11.
        var row = Measurement.AtTemperature(MeasurementKind.VaporPressure, 300, 1e5, "a");
        var sensitivity = new Sensitivity([1, 0], FromRows: 0, Noise: 0.5, Bias: 0.5);
        var unrelated = (row with { Temperature = 320 }, sensitivity with { Slopes = [0, 1], Bias = 0 });
        Spot[] spots = [new(new(Zone.Saturation, row.Kind), 300, 1e5, 100, false, sensitivity)];

        var chosen = NextMeasurements.Choose(
            spots, [unrelated, (row, sensitivity), (row with { Temperature = 310 }, sensitivity)]);

        Assert.Equal([300, 310], chosen.Select(next => next.Row.Temperature.Value));
        Assert.Equal(1 - Math.Sqrt(1 / 3.0), chosen[0].Gain, 1e-12);
        Assert.Equal(1 - Math.Sqrt(3 / 11.0 * 3), chosen[1].Gain, 1e-12);
    }

    [Fact]
    public void The_summarys_map_is_what_the_saved_model_gives()
    {
        var json = JsonNode.Parse(Summary.ToJson(Datasheet.Value))["uncertainty"];
        var model = new UncertainFluid(Datasheet.Value.Model, "model", fluid => fluid);

        var state = model.At(
            InputPair.PressureTemperature, (double)json["pressures"][20], (double)json["temperatures"][7]);

        // Three digits are written.
        var map = json["maps"].AsArray().Single(each => (string)each["kind"] == "w");
        Assert.Equal(1, (double)map["percent"][7][20]
            / (100 * state.Uncertainty(s => s.SoundSpeed) / state.Value.SoundSpeed), 0.005);
        Assert.Equal(1, (double)json["criticalPoint"]["temperature"]["uncertainty"]
            / model.CriticalPointUncertainty.Temperature, 0.005);
        Assert.Equal(15, json["regions"].AsArray().Count);
    }

    private static Study Fit(string moreRows = "")
    {
        using var folder = new TempFolder();
        return RecipeFit.Run(MadeUpDatasheet.WriteRecipe(folder.Root, moreRows)).Study;
    }
}
