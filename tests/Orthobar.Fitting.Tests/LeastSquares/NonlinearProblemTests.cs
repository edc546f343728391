using MathNet.Numerics.Distributions;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Tests.LeastSquares;

public class NonlinearProblemTests
{
    private static readonly NonlinearProblem Rosenbrock = new(2, (x, r) => (r[0], r[1]) = (10 * (x[1] - x[0] * x[0]), 1 - x[0]));

    [Fact]
    public void A_bound_holds_its_parameter_while_the_other_finds_its_best()
    {
        var solution = (Rosenbrock with { Upper = [0.5, 10] }).Solve([-1.2, 1], "test");

        Assert.True(solution.Converged);
        Assert.Equal(0.5, solution.X[0]);
        Assert.Equal(0.25, solution.X[1], 1e-6);
    }

    [Fact]
    public void Steps_that_land_on_NaN_are_shortened()
    {
        int unusable = 0;
        var problem = new NonlinearProblem(1, (x, r) =>
        {
            r[0] = Math.Log(x[0]) + 20;
            unusable += double.IsNaN(r[0]) ? 1 : 0;
        })
        { Column = (x, _) => [1 / x[0]] };

        var solution = problem.Solve([100], "test");

        Assert.True(unusable > 0);
        Assert.Equal(-20, Math.Log(solution.X[0]), 1e-9);
        Assert.Contains("starting", Assert.Throws<FitException>(() => problem.Solve([-1], "test")).Message);
    }

    [Fact]
    public void Running_out_of_iterations_is_reported() => Assert.False((Rosenbrock with { MaxIterations = 3 }).Solve([-1.2, 1], "test").Converged);

    [Fact]
    public void Confidence_intervals_of_an_exponent_cover_at_their_stated_rate()
    {
        const int Trials = 1000;
        var random = new Random(4);
        int covered = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            double[] y = [.. Enumerable.Range(1, 8).Select(x => 2 * Math.Pow(x, 0.35) + Normal.Sample(random, 0, 0.01))];
            var solution = new NonlinearProblem(y.Length, (b, r) =>
            {
                for (int i = 0; i < y.Length; i++)
                    r[i] = b[0] * Math.Pow(i + 1, b[1]) - y[i];
            }).Solve([1, 1], "trial");
            var linear = new LinearProblem(solution.Linearised).Solve("trial");
            var (low, high) = Inference.ConfidenceInterval(solution.X[1], linear.StandardErrors()[1], linear.DegreesOfFreedom);
            covered += low <= 0.35 && 0.35 <= high ? 1 : 0;
        }

        // Three standard deviations of a binomial rate.
        Assert.Equal(0.95, (double)covered / Trials, 3 * Math.Sqrt(0.95 * 0.05 / Trials));
    }
}
