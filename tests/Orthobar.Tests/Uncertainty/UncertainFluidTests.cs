using Orthobar.Files;
using Orthobar.Helmholtz;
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
        var model = new UncertainFluid(Fitted, "model", fluid => fluid.WithReferenceState(ReferenceState.NormalBoilingPoint));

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
