using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Fitting.Tests.Surface;

/// <summary>Wide-range fits of rows whose true equation is known.</summary>
public sealed class SyntheticSurfaceTests
{
    private static readonly SyntheticFluid Known = SyntheticFluid.Hydrogen;
    private static readonly FitOptions Cold = new();
    private static readonly FitOptions ColdMbwr = Cold with { Form = SurfaceForm.Mbwr, OptimiseGamma = false };

    private static readonly List<Measurement> Exact =
    [
        .. Known.Rows(MeasurementKind.Pvt, 300, 5e-4), .. Known.Rows(MeasurementKind.VaporPressure, 25, 5e-4),
        .. Known.Rows(MeasurementKind.Cv, 60, 5e-3), .. Known.Rows(MeasurementKind.SoundSpeed, 40, 2e-3),
    ];

    [Fact]
    public void Known_coefficients_come_back_within_intervals_that_cover_at_their_rate()
    {
        const int Draws = 60;
        var first = Surfaces.Fit(Held(Exact));
        var equation = (HelmholtzEquation)first.Model.Equation;
        double Rescale(SeparableTerm term) =>
            Mbwr.Scale(term, 1, equation.ReducingTemperature, equation.ReducingDensity) / Mbwr.Scale(
                term, 1, Known.Equation.ReducingTemperature, Known.Equation.ReducingDensity);
        double[] truth = [.. Known.Equation.Residual.Cast<SeparableTerm>().Select(term => term.N * Rescale(term))];

        int covered = Enumerable.Range(1, Draws).Sum(seed => Surfaces.Refit(Held(SyntheticFluid.Noisy(Exact, seed)), first).Parameters
            .Where((parameter, j) => Math.Abs(parameter.Value - truth[j]) < 1.96 * parameter.StandardError).Count());

        Assert.All(equation.Residual, (term, j) => Assert.Equal(truth[j], term.N, 1e-5 * Math.Abs(truth[j]) + 1e-9));

        // The 32 intervals of a draw move together, as about five independent ones would: three standard deviations are then 0.04.
        Assert.InRange(covered / (32.0 * Draws), 0.91, 0.99);
    }

    /// <summary>Two fits that differ only in their hot rows must predict those alike, once they are left out.</summary>
    [Fact]
    public void A_refit_with_kept_terms_knows_nothing_of_the_rows_left_out()
    {
        Measurement[] cold = [.. Exact.Where(row => row.Temperature < 30).Where((_, i) => i % 4 == 0)];
        Measurement[] hot = [.. Known.Rows(MeasurementKind.Pvt, 45, 5e-4, hottest: 8, seed: 2).Where(row => row.Temperature > 35)];
        SurfaceProblem Of(Measurement[] some) => Known.Problem(some, ColdMbwr) with { CriticalPoint = Known.Critical, IdealGas = Known.IdealGas };
        double[] LeftOut(double drift)
        {
            var moved = hot.Select(row => row with { Temperature = row.Temperature * (1 + drift * Math.Log(row.Temperature.Value / 35)) });
            var whole = Surfaces.Fit(Of([.. cold, .. moved]));
            Assert.NotEmpty(((FreeTerms)whole.Surface.Checkpoint.Prior).Anchors);
            var fluid = Fluid.From(Surfaces.Refit(Of(cold), whole).Model).WithExtrapolation();
            return [.. hot.Select(row => fluid.AtPressureTemperature(row.Pressure.Value, row.Temperature.Value).Density)];
        }

        Assert.InRange(LeftOut(0.01).Zip(LeftOut(0), (moved, right) => Math.Abs(moved / right - 1)).Average(), 0, 1e-4);
    }

    [Fact]
    public void A_given_critical_point_is_held_exactly()
    {
        var critical = new FixedPoint(32.95, 1.287e6, 15_500);

        var fluid = Fluid.From(Surfaces.Fit(Held(SyntheticFluid.Noisy(Exact, 1)) with { CriticalPoint = critical }).Model);

        Assert.Equal(32.95, fluid.CriticalPoint.Temperature, 1e-8);
        Assert.Equal(1.287e6, fluid.CriticalPoint.Pressure, 1e-3);
        Assert.Equal(15_500, fluid.CriticalPoint.Density, 1e-4);
    }

    [Fact]
    public void Gamma_is_found_from_a_wrong_start()
    {
        var problem = Held(SyntheticFluid.Noisy(Exact, 1));

        var gamma = Surfaces.Fit(problem with { Options = problem.Options with { Gamma = 0.0033e-6, OptimiseGamma = true } }).Parameters[^1];

        Assert.InRange(gamma.StandardError.Value, 0, 0.0004e-6);
        Assert.Equal(0.0041e-6, gamma.Value, 3 * gamma.StandardError.Value);
    }

    [Fact]
    public void A_cold_start_with_a_cap_on_the_terms_is_sound_and_repeatable()
    {
        var problem = Known.Problem(SyntheticFluid.Noisy(Exact, 1), Cold with { MaxTerms = 12 });

        var solution = Surfaces.Fit(problem);

        Assert.InRange(((HelmholtzEquation)solution.Model.Equation).Residual.Count, 1, 12);
        Assert.InRange(SyntheticFluid.Error(solution.Model, Exact), 0, 2);
        Assert.Equal(Known.Critical.Temperature, solution.Model.CriticalPoint.Temperature, 0.01 * Known.Critical.Temperature);
        Assert.All(solution.Checks, check => Assert.True(check.Passed, check.Detail));
        Assert.Equal(solution.Model.ToJson(), Surfaces.Fit(problem).Model.ToJson());
    }

    [Fact]
    public void Neither_replicates_nor_an_optimistic_paper_rule_a_balanced_fit()
    {
        // Ten states, each measured 200 times, all 0.5 % high, with a claimed uncertainty of 0.001 %.
        var bad = Known.Rows(MeasurementKind.Pvt, 10, 1e-5, seed: 2).SelectMany(row => Enumerable.Repeat(row, 200))
            .Select(row => SyntheticFluid.Valued(row, 1.005 * row.Value));

        var solution = Surfaces.Fit(Known.Problem([.. SyntheticFluid.Noisy(Exact, 1), .. bad], ColdMbwr));

        var weight = solution.Weights.Single(each => each.Source == "Pvt 2");
        Assert.InRange(weight.EffectiveRows, 1, 10);
        Assert.InRange(weight.UsedPercent, 0.3, 1);
        Assert.InRange(SyntheticFluid.Error(solution.Model, Exact.Where(row => row.Kind == MeasurementKind.Pvt)), 0, 1);
    }

    [Fact]
    public void Rows_that_cannot_be_are_named_and_move_nothing()
    {
        var rows = SyntheticFluid.Noisy(Exact, 1);
        var twoPhase = SyntheticFluid.Valued(rows[0] with { Temperature = 25, Pressure = 3.3e5 }, 15_000);
        var supercritical = SyntheticFluid.Valued(rows.First(row => row.Kind == MeasurementKind.VaporPressure) with { Temperature = 35 }, 1.7e6);
        var wrongDigit = rows.Where(row => row.Kind == MeasurementKind.Pvt).MaxBy(row => row.Value) is var densest
            ? SyntheticFluid.Valued(densest, densest.Value + 3e4)
            : null;

        var solution = Surfaces.Fit(Known.Problem([.. rows, twoPhase, supercritical, wrongDigit], ColdMbwr));

        Assert.Equal([twoPhase, supercritical], solution.Unused.Select(entry => entry.Row));
        Assert.Equal(0, solution.Diagnostics.Single(row => row.Row == wrongDigit).RobustWeight, 1e-9);
        Assert.InRange(SyntheticFluid.Error(solution.Model, Exact.Where(row => row.Kind == MeasurementKind.Pvt)), 0, 1);
    }

    [Theory]
    [InlineData("vapor pressure", MeasurementKind.VaporPressure)]
    [InlineData("density", MeasurementKind.Pvt)]
    public void What_is_missing_is_named(string wanted, params MeasurementKind[] absent)
    {
        var problem = Known.Problem([.. Exact.Where(row => !absent.Contains(row.Kind))], Cold);

        var error = Assert.Throws<InputException>(() => Surfaces.Fit(problem));

        Assert.Equal(problem.Place, error.Place);
        Assert.Contains(wanted, Assert.Single(SurfaceFitter.Missing(problem.Rows)));
        Assert.Contains(wanted, error.Cause);
    }

    [Theory]
    [InlineData(25, 15_556)]
    [InlineData(45, 15_556)]
    [InlineData(32.938, 31.3)]
    public void A_critical_point_that_contradicts_the_rows_gives_no_equation(double temperature, double density)
    {
        var problem = Known.Problem(SyntheticFluid.Noisy(Exact, 1), ColdMbwr) with { CriticalPoint = new FixedPoint(temperature, null, density) };

        var error = Record.Exception(() => Surfaces.Fit(problem));

        Assert.True(error is FitException or InputException, error?.ToString() ?? "an equation was written");
        Assert.Contains("critical", error.Message);
    }

    /// <summary>
    /// Other fluids, from what a first paper on a new one has: densities, vapor pressures and one caloric property, but no
    /// critical point.
    /// </summary>
    [SkippableTheory]
    [InlineData("R123.json", 0.9, MeasurementKind.Cp)]
    [InlineData("R152A.FLD", 1.25, MeasurementKind.SoundSpeed)]
    public void Other_fluids_need_no_tuning(string file, double hottest, MeasurementKind caloric)
    {
        var known = new SyntheticFluid(ModelFile.Load(Paths.Shared($"data/interchange/{file}")));
        List<Measurement> exact =
            [.. known.Rows(MeasurementKind.Pvt, 250, 5e-4, hottest),
                .. known.Rows(MeasurementKind.VaporPressure, 25, 5e-4), .. known.Rows(caloric, 50, 2e-3, hottest)];

        var solution = Surfaces.Fit(known.Problem(SyntheticFluid.Noisy(exact, 1), Cold));

        // A fit that averages its rows lies nearer the truth than one row does, which is 0.8 uncertainties on average.
        Assert.InRange(SyntheticFluid.Error(solution.Model, exact), 0, 0.8);
        Assert.Equal(known.Critical.Temperature, solution.Model.CriticalPoint.Temperature, 0.01 * known.Critical.Temperature);
        var sweep = Sweep.Run(Fluid.From(solution.Model), 500);
        Assert.True(sweep.FailureCount == 0, sweep.ToString());
    }

    private static SurfaceProblem Held(IReadOnlyList<Measurement> rows) =>
        Known.Problem(rows, ColdMbwr with
        {
            Loss = Loss.Squares,
            BalanceSources = false,
            Gamma = 0.0041e-6,
            ConstrainShape = false
        }) with
        { CriticalPoint = Known.Critical, IdealGas = Known.IdealGas };
}
