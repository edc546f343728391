using CsCheck;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using static System.Math;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Tests.Correlations;

/// <summary>A made-up fluid about like propane, whose constants are known.</summary>
public class SyntheticFitTests
{
    private const double Tc = 370, Pc = 4.25e6, RhoC = 5000, R = 8.314;

    private static readonly CurveOptions Alone = new("here");
    private static readonly CurveOptions Anchored = Alone with { Critical = new FixedPoint(Tc, Pc, RhoC) };

    [Fact]
    public void Wagners_four_terms_are_found_over_ten_decades_despite_wrong_rows()
    {
        var rows = Synthetic.Rows(VaporPressure, Pressure, 86, 369, 120, noise: 1e-3);
        int[] spoiled = [1, 30, 31, 70, 118];
        foreach (int i in spoiled)
            rows[i] = rows[i] with { Value = rows[i].Value * (i % 2 == 0 ? 10 : 0.9) };

        var (equation, summary) = VaporPressureFit.Fit(rows, Anchored with { Loss = Loss.Cauchy });

        Assert.Equal([1, 1.5, 2.5, 5], equation.Exponents);
        Assert.All(rows, row => Assert.Equal(1, equation.Compile().Value(row.Temperature.Value) / Pressure(row.Temperature.Value), 1e-3));
        Assert.Equal(spoiled, Enumerable.Range(0, rows.Length).Where(i => Abs(summary.Diagnostics[i].Studentised) > 4));
        Assert.Equal(Pc, equation.Compile().Value(Tc));
    }

    [Fact]
    public void Each_vapor_pressure_form_gives_back_its_own_constants_with_no_fixed_point()
    {
        static double Goodwin(double t) => (1 - 200 / t) / (1 - 200 / Tc) is var x ? 2e4 * Exp(x * (5 + x * (0.5 - 0.2 * x) + 0.9 * Pow(1 - x, 1.6))) : 0;
        FitSummary Fit(string form, Func<double, double> truth) =>
            VaporPressureFit.Fit(Synthetic.Rows(VaporPressure, truth, 200, 365, 30, noise: 1e-7), Alone with { Form = form }).Summary;

        AssertFinds(Fit(Forms.Antoine, t => Exp(20.7 - 1900 / (t - 25))), ("A", 20.7), ("B", 1900), ("C", -25));
        AssertFinds(Fit(Forms.Fink, t => Exp(40 - 3000 / t - 3 * Log(t) + 0.004 * t)), ("A", 40), ("B", -3000), ("C", -3), ("D", 0.004));
        AssertFinds(Fit(Forms.Wagner, Pressure), ("Tr", Tc), ("pr", Pc), ("n1", -6.8), ("n4", -2.5));
        AssertFinds(Fit(Forms.Goodwin, Goodwin), ("Tr", Tc), ("pt", 2e4), ("B1", 5), ("B5", 1.6));
    }

    [Fact]
    public void Each_melting_form_gives_back_its_own_constants()
    {
        FitSummary Fit(string form, Func<double, double> truth, FixedPoint triple = null) =>
            MeltingFit.Fit(Synthetic.Rows(MeltingPressure, truth, 90, 170, 20, noise: 1e-6), Alone with { Form = form, Triple = triple }).Summary;
        static double Simon(double t) => 1 + 7e8 * (Pow(t / 85, 1.3) - 1);

        AssertFinds(Fit(Forms.Simon, Simon, new(85, 1, null)), ("a", 7e8), ("c", 1.3));
        AssertFinds(Fit(Forms.Simon, Simon), ("p0", Simon(90)), ("c", 1.3));
        AssertFinds(
            Fit(Forms.GoodwinMelting, t => 1 + (t - 85) * (3e7 * Exp(-30 / t) + 7e4 * t), new(85, 1, null)), ("A", 3e7), ("B", 7e4), ("alpha", 30));
        AssertFinds(Fit(Forms.MeltingPolynomial, t => 5e8 * (t / 85 - 1) * (t / 85 + 1), new(85, null, null)), ("a1", 1e9), ("a2", 5e8));
    }

    [Fact]
    public void Saturated_densities_alone_give_the_critical_point_even_at_unshared_temperatures()
    {
        Measurement[] rows =
        [
            .. Synthetic.Rows(LiquidDensity, Liquid, 300, 369.5, 60, noise: 2e-4),
            .. Synthetic.Rows(VaporDensity, Vapor, 305.3, 369.2, 50, noise: 2e-4, seed: 2),
        ];

        var point = CriticalPointFit.Fit(rows, Alone).Point;

        // A single power leaves out the diameter's slope, which costs Tc a few hundredths of a kelvin.
        Assert.Equal(Tc, point.Temperature, 0.05);
        Assert.Equal(RhoC, point.Density.Value, 1e-3 * RhoC);
        AssertFinds(SaturatedDensityFit.Fit(rows, LiquidDensity, Alone).Summary, ("Tc", Tc), ("rhoc", RhoC), ("n1", 1.8), ("n2", 0.7));
    }

    [Fact]
    public void Confidence_intervals_cover_at_their_stated_rate_for_an_exponent_and_a_ratio_of_coefficients()
    {
        const int Trials = 400;
        var options = Alone with { Critical = new FixedPoint(Tc, null, null), Terms = 2 };
        var fits = Enumerable.Range(0, Trials).Select(seed =>
            SaturatedDensityFit.Fit(Synthetic.Rows(LiquidDensity, Liquid, 250, 369, 14, noise: 2e-4, seed), LiquidDensity, options).Summary).ToArray();

        foreach (var (name, truth) in new[] { ("t1", 0.35), ("n1", 1.8), ("rhoc", RhoC) })
        {
            var intervals = fits.Select(fit =>
                Inference.ConfidenceInterval(fit[name].Value, fit[name].StandardError.Value, fit.Rows.Count - fit.Quality.Rank));

            // Three standard deviations of a binomial rate.
            Assert.Equal(0.95, intervals.Count(each => each.Low <= truth && truth <= each.High) / (double)Trials, 3 * Sqrt(0.95 * 0.05 / Trials));
        }
    }

    [Fact]
    public void The_ideal_gas_has_as_many_oscillators_as_went_into_it()
    {
        static double Einstein(double x) => x * x * Exp(x) / Pow(Exp(x) - 1, 2);
        var rows = Synthetic.Rows(IdealGasCp, t => R * (4 + 3 * Einstein(400 / t) + 9 * Einstein(1800 / t)), 40, 1000, 40, noise: 1e-4);

        var (equation, summary) = IdealGasFit.Fit(rows, R, Alone);

        Assert.Equal((4, 2), (equation.Constant, equation.Oscillators.Count));
        AssertFinds(summary, ("n1", 3), ("theta1", 400), ("n2", 9), ("theta2", 1800));
        Assert.Equal(3, IdealGasFit.Fit(rows, R, Alone with { Terms = 3 }).Equation.Oscillators.Count);
        Assert.Empty(IdealGasFit.Fit(Synthetic.Rows(IdealGasCp, _ => 2.5 * R, 100, 900, 9), R, Alone).Equation.Oscillators);
    }

    [Fact]
    public void Isotherms_and_isochores_of_a_virial_gas_have_its_terms()
    {
        static double Virial(double t, double rho) => R * t * rho * (1 + (1e-4 - 0.05 / t) * rho + 6e-9 * rho * rho);
        Measurement[] rows =
        [
            .. from t in Enumerable.Range(8, 6).Select(k => 50.0 * k)
               from rho in Enumerable.Range(1, 7).Select(k => 1000.0 * k)
               select Synthetic.Row(Pvt, t, rho) with { Pressure = Virial(t, rho) },
            Synthetic.Row(Pvt, 333, 1234) with { Pressure = Virial(333, 1234) },
        ];

        var (isotherms, isochores) = (PvtPolynomials.Isotherms(rows, R, Alone), PvtPolynomials.Isochores(rows, Alone));

        Assert.Equal((6, 7), (isotherms.Lines.Count, isochores.Lines.Count));
        Assert.Equal([rows[^1], rows[^1]], isotherms.Unused.Concat(isochores.Unused).Select(each => each.Row));
        Assert.All(isotherms.Lines, line => Assert.Equal([1, 2, 3], line.Correlation.Exponents));
        Assert.All(isochores.Lines, line => Assert.Equal([1, 0], line.Correlation.Exponents));
        Assert.Equal(1, isotherms.Lines[0].Correlation.Compile().Value(2500) / Virial(400, 2500), 1e-12);
        Assert.Equal(1, isochores.Lines[2].Correlation.Compile().Value(444) / Virial(444, 3000), 1e-12);
    }

    [Fact]
    public void Stated_uncertainties_and_source_weights_decide_which_rows_count()
    {
        var good = Synthetic.Rows(VaporPressure, Pressure, 200, 360, 12);
        var other = new DataSource("other", "other.csv", null, "");
        Measurement[] offset = [.. good.Select(row => row with { Value = 1.01 * row.Value, Source = other })];
        double Bias(IEnumerable<Measurement> rows, CurveOptions options) =>
            VaporPressureFit.Fit(rows, options with { Critical = new(Tc, null, null), Terms = 4 }).Equation.Compile().Value(300) / Pressure(300) - 1;
        Measurement[] stated =
            [.. good.Select(row => row with { Uncertainty = 1e-3 * row.Value }), .. offset.Select(row => row with { Uncertainty = 3e-3 * row.Value })];

        // Weights of 9 to 1 take a tenth of the offset, and equal ones half; the tolerance is the logarithm's curvature.
        Assert.Equal(0.001, Bias(stated, Alone), 2e-5);
        Assert.Equal(0.005, Bias(stated, Alone with { UseUncertainties = false }), 2e-5);
        Assert.Equal(0.001, Bias([.. good, .. offset], Alone with { SourceWeights = new Dictionary<string, double> { ["other"] = 1 / 9.0 } }), 2e-5);
    }

    [Fact]
    public void What_cannot_be_fitted_is_named()
    {
        var rows = Synthetic.Rows(VaporPressure, t => t < Tc ? Pressure(t) : Pc, 300, 380, 9);
        string Refusal(IEnumerable<Measurement> some) => Assert.Throws<FitException>(() => VaporPressureFit.Fit(some, Alone)).Message;

        Assert.Contains("above the critical temperature", Assert.Single(VaporPressureFit.Fit(rows, Anchored).Summary.Unused).Reason);
        Assert.StartsWith("here: too few rows", Refusal([]));
        Assert.StartsWith("here: too few rows", Refusal(rows[..3]));
        Assert.StartsWith("here: the problem is rank-deficient", Refusal(Enumerable.Repeat(rows[0], 10)));
        Assert.Contains("known are wagner", Assert.Throws<InputException>(() => VaporPressureFit.Fit(rows, Alone with { Form = "simon" })).Message);
    }

    [Fact]
    public void Senseless_rows_give_finite_numbers_or_a_message_with_its_place() => Gen.Int.Check(seed =>
    {
        var random = new Random(seed);
        T Pick<T>(params IReadOnlyList<T> items) => items[random.Next(items.Count)];
        var kind = Pick(VaporPressure, LiquidDensity, VaporDensity, MeltingPressure, IdealGasCp, RefractiveIndex, Pvt);
        double decades = Pick(0, 0.01, 6);
        double Any() => 1e3 * Pow(10, decades * random.NextDouble());
        Measurement[] rows =
        [
            .. Enumerable.Range(0, random.Next(14)).Select(_ =>
                Synthetic.Row(kind, Pick(Tc, 85, random.Next(50, 400)), Any())
                    with { Pressure = Any(), Density = Any(), TemperatureUncertainty = Pick(0, 0.1) }),
        ];
        var options = Pick(Alone, Anchored) with { Loss = Pick(Enum.GetValues<Loss>()), Triple = Pick(null, new FixedPoint(85, 1, null)) };

        try
        {
            var summary = kind switch
            {
                VaporPressure => VaporPressureFit.Fit(rows, options with { Form = Pick(VaporPressureFit.KnownForms) }).Summary,
                MeltingPressure => MeltingFit.Fit(rows, options with { Form = Pick(MeltingFit.KnownForms) }).Summary,
                IdealGasCp => IdealGasFit.Fit(rows, R, options).Summary,
                RefractiveIndex => RefractiveIndexFit.Density(rows, options).Summary,
                Pvt => (Pick(true, false) ? PvtPolynomials.Isotherms(rows, R, options) : PvtPolynomials.Isochores(rows, options)).Lines[0].Fit.Summary,
                _ => Pick(true, false) ? SaturatedDensityFit.Fit(rows, kind, options).Summary : CriticalPointFit.Fit(rows, options).ScalingLaw,
            };
            double[] numbers =
            [
                summary.Quality.ConditionNumber, summary.Quality.StandardDeviation, .. summary.Values.Select(each =>
                    each.Calculated), .. summary.Diagnostics.Select(row => row.Studentised),
                .. summary.Parameters.Select(each => each.Value + (each.StandardError ?? 0)),
            ];
            Assert.All(numbers, number => Assert.True(double.IsFinite(number), summary.Formula));
        }
        catch (FitException error)
        {
            Assert.StartsWith("here: ", error.Message);
        }
    }, count: 300);

    private static double Pressure(double t) =>
        1 - t / Tc is var x ? Pc * Exp(Tc / t * (-6.8 * x + 1.6 * Pow(x, 1.5) - 1.5 * Pow(x, 2.5) - 2.5 * Pow(x, 5))) : 0;

    private static double Liquid(double t) => RhoC * (1 + 1.8 * Pow(1 - t / Tc, 0.35) + 0.7 * (1 - t / Tc));

    private static double Vapor(double t) => RhoC * (1 - 1.8 * Pow(1 - t / Tc, 0.35) + 0.7 * (1 - t / Tc));

    /// <summary>Each constant is within four standard errors, and those are small enough for that to mean something.</summary>
    private static void AssertFinds(FitSummary summary, params (string Name, double Truth)[] constants)
    {
        foreach (var (name, truth) in constants)
        {
            Assert.Equal(truth, summary[name].Value, 4 * summary[name].StandardError.Value);
            Assert.InRange(summary[name].StandardError.Value, 0, 0.01 * Abs(truth));
        }
    }
}
