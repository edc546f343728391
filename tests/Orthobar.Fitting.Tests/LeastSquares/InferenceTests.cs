using MathNet.Numerics.Distributions;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Tests.LeastSquares;

public class InferenceTests
{
    /// <summary>Critical values as every table of the distributions prints them, to three decimals.</summary>
    [Fact]
    public void Tests_and_intervals_meet_the_tabulated_critical_values()
    {
        Assert.Equal(0.05, Inference.TTest(2.228, 10), 1e-4);
        Assert.Equal(0.05, Inference.FTest(20 + 3 * 3.098, 20, 3, 20), 1e-4);
        Assert.Equal(12.706, Inference.ConfidenceInterval(0, 1, 1).High, 5e-4);
        Assert.Equal(-2.576, Inference.ConfidenceInterval(0, 1, 1_000_000, 0.99).Low, 5e-4);
        Assert.Equal(1, Inference.FTest(1, 2, 1, 10));
    }

    [Fact]
    public void The_robust_scale_is_the_standard_deviation_of_normal_errors_and_ignores_wild_ones()
    {
        double[] residuals = [.. Normal.Samples(new Random(5), 0, 3).Take(20_000), .. Enumerable.Repeat(1e9, 100)];

        // The estimate's own standard deviation is 0.8 %, and the wild rows shift it by 0.6 %.
        Assert.Equal(3, Robust.Scale(residuals), 0.09);
    }

    [Fact]
    public void A_weight_is_the_slope_of_its_cost_against_the_squared_residual()
    {
        foreach (var loss in Enum.GetValues<Loss>())
        {
            foreach (double z in new[] { -30, -2, 0.5, 1.3, 4 })
                Assert.Equal((loss.Cost(z + 1e-5) - loss.Cost(z - 1e-5)) / (4e-5 * z), loss.Weight(z), 1e-8);
        }
    }
}
