using Orthobar.Files;
using Orthobar.Helmholtz;
using Orthobar.Terms;
using Orthobar.Tests.Files;

namespace Orthobar.Tests.Uncertainty;

public class UncertainFluidTests
{
    private const int Draws = 300;

    /// <summary>A standard deviation from n draws is uncertain by 1/√(2n) of itself; this is 3.5 times that.</summary>
    private static readonly double Tolerance = 3.5 / Math.Sqrt(2 * Draws);

    private static readonly int[] Terms = [0, 2, 6];

    /// <summary>Strongly correlated, as fitted coefficients are; the last row is that of logTau.</summary>
    private static readonly double[][] Factor = [[2e-4, 0, 0], [-3e-4, 1e-4, 0], [1e-4, -5e-5, 2e-5], [1e-3, 0, 3e-3]];

    private static readonly ModelFile Published = ModelFile.Load("parahydrogen-1975");

    private static readonly ModelFile Fitted = Published with
    {
        Covariance = new([.. Terms.Select(i => $"equation.residual[{i}].n"), "equation.ideal.logTau"], Factor),
    };

    private static readonly Func<State, double>[] Properties =
        [s => s.Temperature, s => s.Pressure, s => s.Density, s => s.Enthalpy, s => s.Entropy, s => s.Cp, s => s.SoundSpeed, s => s.Quality];

    [Fact]
    public void Propagation_agrees_with_Monte_Carlo()
    {
        var random = new Random(4);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        var models = Enumerable.Range(0, Draws).Select(_ => Drawn([Normal(), Normal(), Normal()])).ToList();
        var uncertain = new UncertainFluid(Fitted, "model", fluid => fluid);
        (InputPair Pair, double X, double Y, double Ux, double Uy)[] cases =
        [
            (InputPair.PressureTemperature, 1e6, 25, 0, 0),
            (InputPair.PressureTemperature, 5e6, 60, 2e3, 0.02),
            (InputPair.TemperatureDensity, 100, 9000, 0.01, 3),
            (InputPair.TemperatureQuality, 22, 0, 0.001, 0),
            (InputPair.PressureEnthalpy, 3e5, 0, 300, 0.5),
        ];

        foreach (var (pair, x, y, ux, uy) in cases)
        {
            var predicted = uncertain.At(pair, x, y, ux, uy);
            var states = models.ConvertAll(model => model.At(pair, x + ux * Normal(), y + uy * Normal()));
            foreach (var property in Properties.Where(property => !double.IsNaN(property(predicted.Value))))
            {
                double mean = states.Average(property), spread = Math.Sqrt(states.Sum(s => Math.Pow(property(s) - mean, 2)) / (Draws - 1));
                Assert.Equal(spread, predicted.Uncertainty(property), Tolerance * spread + 1e-9 * Math.Abs(mean));
            }
        }
    }

    [Fact]
    public void Inputs_alone_follow_the_derivatives_of_the_surface()
    {
        var model = UncertainFluid.Load("parahydrogen-1975");

        var result = model.At(InputPair.TemperatureDensity, 50, 20_000, 0.01, 5);

        Assert.False(model.HasCovariance);
        Assert.Equal(1, result.Uncertainty(s => s.Pressure) / double.Hypot(result.Value.DpDT * 0.01, result.Value.DpDrho * 5), 1e-5);
    }

    [Fact]
    public void A_hair_from_saturation_the_uncertainty_is_that_of_the_same_phase()
    {
        var model = new UncertainFluid(Fitted, "model", fluid => fluid);
        double pressure = model.Fluid.SaturationAt(25).Pressure;
        double At(double factor) => model.At(InputPair.PressureTemperature, factor * pressure, 25, 100, 0.01).Uncertainty(s => s.Density);

        // Over 1 % in pressure the uncertainty changes by a percent or two; a step across the dome would multiply it by thousands.
        Assert.Equal(1, At(1 + 1e-9) / At(1.01), 0.03);
        Assert.Equal(1, At(1 - 1e-9) / At(0.99), 0.03);
    }

    [Fact]
    public void Enthalpy_is_certain_at_the_reference_state()
    {
        var model = new UncertainFluid(Fitted, "model", fluid =>
            fluid.WithReferenceState(ReferenceState.NormalBoilingPoint));

        Assert.Equal(0, model.At(InputPair.PressureQuality, 101_325, 0).Uncertainty(s => s.Enthalpy), 1e-6);
        Assert.True(model.At(InputPair.PressureQuality, 101_325, 1).Uncertainty(s => s.Enthalpy) > 0.01);
    }

    [Fact]
    public void A_file_of_correlations_uses_their_own_covariance()
    {
        var model = new UncertainFluid(SampleModel.File with { Equation = null, Covariance = null }, "model", fluid => fluid);

        var result = model.At(InputPair.TemperatureQuality, 100, 0);

        // ln(p/pc) = (Tc/T)(n θ + …) with u(n) = 0.01.
        Assert.Equal(1, result.Uncertainty(s => s.Pressure) / (result.Value.Pressure * 126 / 100 * (1 - 100 / 126.0) * 0.01), 1e-5);
        Assert.Equal(double.NaN, result.Uncertainty(s => s.Density));
    }

    [Fact]
    public void A_parameter_that_is_not_in_the_file_is_refused_by_name()
    {
        var file = Published with { Covariance = new(["equation.residual[32].n"], [[1.0]]) };

        Assert.Contains("equation.residual[32].n", Assert.Throws<InputException>(() => new UncertainFluid(file, "model", fluid => fluid)).Cause);
    }

    [Fact]
    public void Differences_correlations_and_the_critical_point_agree_with_Monte_Carlo()
    {
        var random = new Random(5);
        double Normal() => Math.Sqrt(-2 * Math.Log(1 - random.NextDouble())) * Math.Cos(2 * Math.PI * random.NextDouble());
        var models = Enumerable.Range(0, Draws).Select(_ => Drawn([Normal(), Normal(), Normal()])).ToList();
        void Agrees(double predicted, IEnumerable<double> drawn) =>
            Assert.Equal(1, predicted / Spread([.. drawn]), Tolerance);
        var model = new UncertainFluid(Fitted, "model", fluid => fluid);

        var inlet = model.At(InputPair.PressureTemperature, 1e6, 25, 0, 0.02);
        var outlet = model.At(InputPair.PressureTemperature, 1e6, 60, 0, 0.02);
        var boiling = model.At(InputPair.TemperatureQuality, 25, 0);

        double[] cold = [.. models.Select(each => each.AtPressureTemperature(1e6, 25 + 0.02 * Normal()).Enthalpy)];
        double[] warm = [.. models.Select(each => each.AtPressureTemperature(1e6, 60 + 0.02 * Normal()).Enthalpy)];
        double[] rises = [.. warm.Zip(cold, (a, b) => a - b)];
        Agrees(outlet.UncertaintyOfDifference(inlet, s => s.Enthalpy), rises);

        // A correlation r from n draws is uncertain by (1 − r²)/√n.
        double r = (Math.Pow(Spread(warm), 2) + Math.Pow(Spread(cold), 2) - Math.Pow(Spread(rises), 2))
            / (2 * Spread(warm) * Spread(cold));
        Assert.Equal(r, outlet.Correlation(inlet, s => s.Enthalpy), 3.5 * (1 - r * r) / Math.Sqrt(Draws));

        static double Latent(Fluid fluid) =>
            fluid.AtTemperatureQuality(25, 1).Enthalpy - fluid.AtTemperatureQuality(25, 0).Enthalpy;
        Agrees(boiling.Uncertainty((fluid, _) => Latent(fluid)), models.Select(Latent));
        Agrees(model.CriticalPointUncertainty.Temperature, models.Select(each => each.CriticalPoint.Temperature));
        Agrees(model.CriticalPointUncertainty.Pressure, models.Select(each => each.CriticalPoint.Pressure));
        Agrees(model.CriticalPointUncertainty.Density, models.Select(each => each.CriticalPoint.Density));
    }

    [Fact]
    public void A_small_rise_in_enthalpy_is_as_uncertain_as_the_heat_capacity_whatever_the_zero()
    {
        var model = new UncertainFluid(Fitted, "model", fluid =>
            fluid.WithReferenceState(ReferenceState.NormalBoilingPoint));
        UncertainState At(double temperature) => model.At(InputPair.PressureTemperature, 1e6, temperature);

        double ofRise = At(60.05).UncertaintyOfDifference(At(59.95), s => s.Enthalpy);

        Assert.Equal(1, ofRise / (0.1 * At(60).Uncertainty(s => s.Cp)), 1e-3);
    }

    [Fact]
    public void Inputs_are_independent_between_states_but_not_within_one()
    {
        var model = UncertainFluid.Load("parahydrogen-1975");
        UncertainState At(UncertainFluid fluid) => fluid.At(InputPair.PressureTemperature, 1e6, 60, 0, 0.3);
        var state = At(model);

        Assert.Equal(0.3 * Math.Sqrt(2), state.UncertaintyOfDifference(At(model), s => s.Temperature), 1e-9);
        Assert.Equal(0, state.UncertaintyOfDifference(state, s => s.Temperature));
        Assert.Equal(double.NaN, state.UncertaintyOfDifference(state, s => s.Quality));
        Assert.Null(model.CriticalPointUncertainty);
        Assert.Throws<ArgumentException>(() => state.Correlation(At(UncertainFluid.Load("parahydrogen-1975")), s => s.Cp));
    }

    [Theory]
    [InlineData(-2.2, PhaseDoubt.None)]
    [InlineData(-1.8, PhaseDoubt.NearSaturation)]
    [InlineData(1.8, PhaseDoubt.NearSaturation)]
    [InlineData(2.2, PhaseDoubt.None)]
    public void The_phase_is_in_doubt_within_two_uncertainties_of_the_vapor_pressure(double distance, PhaseDoubt expected)
    {
        var model = new UncertainFluid(Fitted, "model", fluid => fluid);
        var boiling = model.At(InputPair.TemperatureQuality, 25, 0);
        double pressure = boiling.Value.Pressure + distance * boiling.Uncertainty(s => s.Pressure);
        double density = boiling.Value.Density + distance * boiling.Uncertainty(s => s.Density);

        Assert.Equal(PhaseDoubt.None, boiling.PhaseDoubt);
        Assert.Equal(expected, model.At(InputPair.PressureTemperature, pressure, 25).PhaseDoubt);
        Assert.Equal(expected, model.At(InputPair.TemperatureDensity, 25, density).PhaseDoubt);

        // An uncertain thermometer does the same to an exact model.
        var exact = UncertainFluid.Load("parahydrogen-1975");
        Assert.Equal(expected, exact.At(
            InputPair.PressureTemperature, boiling.Value.Pressure, 25 + 0.01 * distance, 0, 0.01).PhaseDoubt);
    }

    [Fact]
    public void The_critical_temperature_puts_only_states_near_the_dome_in_doubt()
    {
        var model = new UncertainFluid(Fitted, "model", fluid => fluid);
        var (tc, pc, rhoc) = model.Fluid.CriticalPoint;
        double u = model.CriticalPointUncertainty.Temperature;

        Assert.Equal(PhaseDoubt.NearCriticalPoint, model.At(InputPair.TemperatureQuality, tc - 1.8 * u, 0).PhaseDoubt);
        Assert.Equal(PhaseDoubt.None, model.At(InputPair.TemperatureQuality, tc - 2.2 * u, 0).PhaseDoubt);
        Assert.Equal(PhaseDoubt.NearCriticalPoint, model.At(InputPair.TemperatureDensity, tc + 1.8 * u, rhoc).PhaseDoubt);
        Assert.Equal(PhaseDoubt.None, model.At(InputPair.TemperatureDensity, tc + 2.2 * u, rhoc).PhaseDoubt);
        Assert.Equal(PhaseDoubt.None, model.At(InputPair.PressureTemperature, 0.1 * pc, tc).PhaseDoubt);
        Assert.Equal(PhaseDoubt.None, model.At(InputPair.PressureTemperature, 10 * pc, tc).PhaseDoubt);
    }

    [Fact]
    public void Error_terms_and_reducing_constants_vary_as_they_would_in_the_files_text()
    {
        var equation = (HelmholtzEquation)Published.Equation with { ErrorTerms = [new PowerTerm(0, 1, 2)] };
        string[] paths =
        [
            "equation.errorTerms[0].n", "equation.reducingTemperature", "equation.reducingDensity",
            "equation.ideal.planckEinstein[0].theta",
        ];
        double[][] factor = [[1e-3, 0], [0.02, 0.01], [0, 30], [0.1, -0.1]];
        double Uncertainty(Covariance covariance) =>
            new UncertainFluid(Published with { Equation = equation, Covariance = covariance }, "model", fluid => fluid)
                .At(InputPair.PressureTemperature, 5e6, 150).Uncertainty((_, s) => s.SoundSpeed);

        // An exponent among the parameters, though exact, takes the route through the text.
        Assert.Equal(1, Uncertainty(new(paths, factor))
            / Uncertainty(new([.. paths, "equation.errorTerms[0].t"], [.. factor, [0, 0]])), 1e-9);

        // The term n τ δ² adds 2 n τ δ² to Z.
        var alone = Published with { Equation = equation, Covariance = new([paths[0]], [[1e-3]]) };
        var state = new UncertainFluid(alone, "model", fluid => fluid).At(InputPair.TemperatureDensity, 50, 20_000);
        double expected = 2e-3 * equation.ReducingTemperature / 50 * Math.Pow(20_000 / equation.ReducingDensity, 2);
        Assert.Equal(1, state.Uncertainty(s => s.Pressure / (s.Density * Published.GasConstant * 50)) / expected, 1e-6);
    }

    private static double Spread(double[] values)
    {
        double mean = values.Average();
        return Math.Sqrt(values.Sum(value => Math.Pow(value - mean, 2)) / (values.Length - 1));
    }

    private static Fluid Drawn(double[] normals)
    {
        double Shift(int row) => row < 0 ? 0 : Factor[row].Zip(normals, (f, z) => f * z).Sum();
        var equation = (HelmholtzEquation)Published.Equation;
        return Fluid.From(Published with
        {
            Equation = equation with
            {
                Residual = [.. equation.Residual.Select((term, i) => term with { N = term.N + Shift(Array.IndexOf(Terms, i)) })],
                Ideal = equation.Ideal with { LogTau = equation.Ideal.LogTau + Shift(Terms.Length) },
            },
        });
    }
}
