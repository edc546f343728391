using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Surface.Passes;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Tests.Surface;

/// <summary>Fits that rest on the prior, and what they claim.</summary>
public sealed class FewRowsTests
{
    private const double Density = 7600;

    /// <summary>A made-up liquid about like hexane.</summary>
    private static readonly Measurement Boiling = Measurement.AtTemperature(VaporPressure, 342, 101_325, "sheet");

    private static readonly Lazy<StepResult> Least = new(() => Fit([Boiling, .. Densities("sheet", 1)]));

    [Fact]
    public void Two_numbers_give_a_sound_equation_over_the_promised_range()
    {
        var (model, critical) = (Least.Value.Model, Least.Value.Model.CriticalPoint.Temperature);

        Assert.True(Least.Value.Converged);
        Assert.InRange(model.Range.MinTemperature / critical, 0.399, 0.4);
        Assert.InRange(model.Range.MaxTemperature / critical, 1.5, 1.51);
        Assert.Equal(30e6, model.Range.MaxPressure);
        Assert.Contains(Least.Value.Notes, note => note.Contains("is a guess"));
        var sweep = Sweep.Run(Fluid.From(model), 1000);
        Assert.True(sweep.FailureCount == 0, sweep.ToString());
    }

    [Fact]
    public void The_uncertainty_is_the_rows_own_at_the_row_and_grows_away_from_it()
    {
        Assert.InRange(DensityUncertainty(Least.Value, 298), 0.001, 0.0015);
        Assert.InRange(DensityUncertainty(Least.Value, 450, 5e6), 0.005, 0.1);
    }

    [Fact]
    public void One_laboratory_cannot_average_its_own_error_away_but_several_can()
    {
        var one = Fit([Boiling, .. Densities("one", 90)]);
        var nine = Fit([Boiling, .. Enumerable.Range(0, 9).SelectMany(lab => Densities($"lab {lab}", 10, 0.01 * lab))]);

        // Each states 0.1 %. Were the 90 rows independent, both would give 0.01 %.
        Assert.InRange(DensityUncertainty(one, 298), 0.0008, 0.0015);
        Assert.InRange(DensityUncertainty(nine, 298) / DensityUncertainty(one, 298), 0.25, 0.45);
    }

    [Fact]
    public void Rows_that_papers_reprint_count_once()
    {
        var reprinted = Fit([Boiling, .. Densities("sheet", 1), .. Densities("review", 1), .. Densities("handbook", 1)]);

        Assert.Equal(DensityUncertainty(Least.Value, 298), DensityUncertainty(reprinted, 298), 1e-12);
        Assert.Contains(reprinted.Notes, note => note.StartsWith("Counted once") && note.Contains("2 rows"));
    }

    [Fact]
    public void The_range_begins_at_the_melting_point_or_at_a_supercooled_row()
    {
        Measurement[] Sheet(double melting) =>
            [Boiling, .. Densities("sheet", 1), Measurement.Constant(MeltingTemperature, melting, "sheet")];

        var supercooled = Fit(Sheet(305)).Model;

        Assert.Equal(250, Fit(Sheet(250)).Model.Range.MinTemperature);
        Assert.Equal((298, 305), (supercooled.Range.MinTemperature, supercooled.TriplePoint.Temperature));
    }

    [SkippableFact]
    public void The_rules_of_shape_admit_ethanols_bent_diameter()
    {
        using var folder = new TempFolder();
        var known = new SyntheticFluid(ModelFile.Load(folder.Write("ethanol.json", ReferenceLibrary.PureFluids["Ethanol"])));
        List<Measurement> exact =
        [
            .. known.Rows(LiquidDensity, 30, 5e-4), .. known.Rows(VaporDensity, 30, 2e-3),
            .. known.Rows(VaporPressure, 30, 5e-4),
        ];
        var problem = known.Problem(exact, new()) with { Options = new() { Name = "ethanol", Formula = "C2H6O" } };

        var solution = Surfaces.Fit(problem);

        Assert.True(solution.Checks.Single(check => check.Name == "Rectilinear diameter").Passed);
        Assert.InRange(SyntheticFluid.Error(solution.Model, exact), 0, 1);
    }

    /// <summary>From 298 K outwards in steps of 0.7 K, with an expansivity of 0.0014 / K.</summary>
    private static IEnumerable<Measurement> Densities(string source, int count, double shift = 0) =>
        from i in Enumerable.Range(0, count)
        let step = shift + 0.7 * (i - count / 2)
        let density = Density * (1 - 0.0014 * step - 1e-6 * step * step)
        select Measurement.Density(298 + step, 101_325, density, source).WithUncertainty(0.001 * density);

    private static StepResult Fit(Measurement[] rows) => Surfaces.Fit(
        new SurfaceProblem
        {
            Place = "fit.toml",
            MolarMass = 0.086175,
            Rows = rows,
            Options = new() { Name = "made up", Formula = "C6H14" },
        });

    private static double DensityUncertainty(StepResult fit, double temperature, double pressure = 101_325)
    {
        var state = new UncertainFluid(fit.Model, "fit", each => each).At(InputPair.PressureTemperature, pressure, temperature);
        return state.Uncertainty(each => each.Density) / state.Value.Density;
    }
}
