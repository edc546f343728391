using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Surface.Search;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Fitting.Tests.Surface;

/// <summary>The fitter's rows and their analytic Jacobians, against the evaluator and against differences.</summary>
public sealed class LinearisationTests
{
    private static readonly SyntheticFluid Known = SyntheticFluid.Hydrogen;
    private static readonly Draft Draft = DraftOfKnown();
    /// <summary>Every unknown is free: the terms, the ideal gas and the reducing constants.</summary>
    private static readonly Unknowns Unknowns = new(
        Draft.Basis, Draft, new LearnedTerms(Any(Draft.Basis.Count + 2), Any(Draft.Ideal.PlanckEinstein.Count + 1)));

    /// <summary>The search holds the reducing constants.</summary>
    private static readonly Unknowns Linear = new(Draft.Basis, Draft, new FreeTerms(Any(Draft.Ideal.PlanckEinstein.Count + 1), []));

    public static TheoryData<MeasurementKind> Kinds => [.. Enum.GetValues<MeasurementKind>().Where(FittedKind.Takes)];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_misfit_is_the_deviation_that_the_evaluator_finds(MeasurementKind kind)
    {
        foreach (var exact in Known.Rows(kind, 12, 1e-3))
        {
            // Second-order terms in this offset, and the finite density of the virial rows, stay below 2e-6 of the value.
            var row = FittedKind.Observe(SyntheticFluid.Valued(exact, exact.Value * (1 + 1e-4)), Draft);

            Assert.True(row.Usable, row.Refusal);
            Assert.Equal(1e-4, row.Misfit / row.PerValue / exact.Value, 2e-6);
        }
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void A_row_of_the_Jacobian_predicts_how_the_evaluator_moves(MeasurementKind kind)
    {
        var random = new Random(1);
        double[] x = Unknowns.Values, step = [.. x.Select(value => 1e-8 * value * (random.NextDouble() - 0.5))];
        Predictor Moved(int sign)
        {
            var draft = Unknowns.Apply([.. x.Zip(step, (value, change) => value + sign * change)]);
            return new Predictor(Known.File with
            {
                Equation = new HelmholtzEquation(
                draft.Scales.Temperature, draft.Scales.Density, draft.Ideal, draft.Residual.Terms)
            });
        }

        Predictor above = Moved(1), below = Moved(-1);
        foreach (var row in Known.Rows(kind, 8, 1e-3))
        {
            var observation = FittedKind.Observe(row, Draft);
            var columns = new double[x.Length];
            double offset = Unknowns.Row(observation.Form, columns);
            double expected = 0.5 * (above.Calculate(row).Value - below.Calculate(row).Value);

            Assert.Equal(observation.Misfit, offset + Vectors.Dot(columns, x), 1e-9);
            Assert.Equal(expected, -Vectors.Dot(columns, step) / observation.PerValue, 1e-3 * Math.Abs(expected) + 1e-11 * Math.Abs(row.Value));
        }
    }

    [Fact]
    public void The_search_kernel_agrees_with_the_terms_and_its_slopes_with_differences()
    {
        var grid = new ShapeGrid(Draft, new Extent(20, 100, 1e7, 4e4, null), 0.3);
        var rows = Known.Rows(MeasurementKind.SaturationHeatCapacity, 5, 1e-3)
            .Concat(Known.Rows(MeasurementKind.AcentricFactor, 1, 1e-3))
            .Select(row => FittedKind.Observe(row, Draft).Form);
        var design = new FormColumns(ShapeRules.All.SelectMany(rule => rule.On(grid).Take(9))
            .Select(c => c.Form).Concat(rows).Select(form => new WeightedForm(form, 2)), Linear);

        foreach (var term in TermBank.Draw(new Random(1), 40).Select(term => TrialTerm.From(term.Rounded()) with { N = 1 }))
        {
            var plain = new Unknowns(new TermSet([term.Rounded()]), Draft, new FreeTerms(null, []));
            double[] column = design.Column(term), one = new double[1];
            double size = column.Max(Math.Abs);
            for (int i = 0; i < design.Forms.Length; i++)
            {
                plain.Row(design.Forms[i].Form, one);
                Assert.Equal(2 * one[0], column[i], 1e-8 * size);
            }

            double[][] slopes = design.Slopes([term]);
            for (int k = 0; k < slopes.Length; k++)
            {
                double[] At(double h) => design.Column(term.Moved([.. slopes.Select((_, j) => j == k ? h : 0)]));
                double[] above = At(1e-5), below = At(-1e-5);
                double scale = slopes[k].Max(Math.Abs) + size;
                Assert.All(slopes[k], (slope, i) => Assert.Equal((above[i] - below[i]) / 2e-5, slope, 1e-4 * scale));
            }
        }
    }

    /// <summary>Roder and McCarty, section 6.3: their isotherms turn over at high density.</summary>
    [Fact]
    public void The_checks_find_the_turnover_of_the_published_equation()
    {
        var grid = new ShapeGrid(Draft, new Extent(20, 300, 2e7, 4.2e4, null), 1);
        bool Passes(string name) => ShapeRules.All.Single(rule => rule.Name == name) is var rule && rule.Check(rule.On(grid), grid).Passed;

        Assert.True(Passes("Mechanical stability"));
        Assert.False(Passes("Extrapolated pressure"));
    }

    /// <summary>∫₀^δ xᵈ⁻¹ exp(−x²) dx, where the report's recursion loses every digit at low density.</summary>
    [Theory]
    [InlineData(1e-3)]
    [InlineData(0.3)]
    [InlineData(1.1)]
    [InlineData(1.55)]
    [InlineData(2.7)]
    public void The_MBWR_integrals_match_the_incomplete_gamma_function(double delta)
    {
        for (int d = 2; d <= 12; d += 2)
        {
            double expected = 0.5 * MathNet.Numerics.SpecialFunctions.GammaLowerIncomplete(0.5 * d, delta * delta);
            Assert.Equal(expected, new MbwrTerm(1, 0, d, 1).OfDensity(delta).D0, 1e-12 * expected);
        }
    }

    private static NormalPrior Any(int count) => new(new double[count], []);

    private static Draft DraftOfKnown()
    {
        var equation = Known.Equation;
        var scales = new Scales(equation.ReducingTemperature, equation.ReducingDensity, Known.File.GasConstant, Known.File.MolarMass.Value);
        var dome = new DraftDome(new CriticalState(1, 1, Found: false), scales.Tau(18), tau =>
        {
            var saturation = Known.Fluid.SaturationAt(scales.Temperature / tau);
            return (saturation.LiquidDensity / scales.Density, saturation.VaporDensity / scales.Density);
        });
        return new Draft(scales, new ResidualPart(new TermSet(equation.Residual.Cast<SeparableTerm>()),
            [.. equation.Residual.Select(term => term.N)]), equation.Ideal, dome).Settled(scales.Tau(18));
    }
}
