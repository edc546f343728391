using CsCheck;
using MathNet.Numerics.Distributions;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Tests.LeastSquares;

public class LinearProblemTests
{
    /// <summary>Every count is tried, since the products are taken in tiles.</summary>
    [Fact]
    public void Normal_equations_give_the_sum_of_squares_of_any_point() => Assert.All(Enumerable.Range(1, 30), count =>
    {
        var random = new Random(count);
        double[][] columns = [.. Enumerable.Range(0, count).Select(_ => Normals(random, 40))];
        double[] offsets = Normals(random, 40), last = Normals(random, count), x = Normals(random, count);
        double expected = offsets.Select((offset, i) => Math.Pow(offset + columns.Zip(x, (column, b) => column[i] * b).Sum(), 2)).Sum()
            + Math.Pow(last.Zip(x, (a, b) => a * b).Sum() - 1, 2) + Math.Pow(3 * (x[^1] - 2), 2);

        var equations = new NormalEquations(origin: Normals(random, count));
        equations.Add(columns, offsets);
        equations.Add(new Constraint(last, 1));
        equations.Pull(count - 1, target: 2, weight: 3);

        Assert.Equal(expected, equations.Factor().SumOfSquares(x), 1e-11 * (1 + expected));
        Assert.Equal(expected, QrAccumulator.From(equations.Factor()).Factor().SumOfSquares(x), 1e-11 * (1 + expected));
    });

    [Fact]
    public void The_factor_gives_the_sum_of_squares_of_any_point_however_the_rows_were_split() =>
        Gen.Select(Gen.Int, Gen.Int[1, 12], Gen.Int[1, 400]).Check(drawn =>
        {
            var (seed, columns, count) = drawn;
            var random = new Random(seed);
            QrAccumulator first = new(columns), second = new(columns);
            double[] x = Normals(random, columns);
            double expected = 0;
            for (int i = 0; i < count; i++)
            {
                double[] row = Normals(random, columns);
                double target = random.NextDouble(), weight = 1 + random.NextDouble();
                (i % 3 == 0 ? second : first).Add(row, target, weight);
                expected += Math.Pow(weight * (row.Zip(x, (a, b) => a * b).Sum() - target), 2);
            }

            var whole = first.Clone();
            whole.Merge(second);

            Assert.Equal(count, whole.Rows);
            Assert.Equal(count, first.Rows + second.Rows);
            Assert.Equal(expected, whole.Factor().SumOfSquares(x), 1e-12 * (1 + expected));
        }, count: 50);

    [Fact]
    public void Chosen_columns_solve_as_if_they_had_been_the_only_ones()
    {
        var random = new Random(1);
        QrAccumulator all = new(5), some = new(2);
        for (int i = 0; i < 30; i++)
        {
            double[] row = Normals(random, 5);
            all.Add(row, i);
            some.Add([row[3], row[1]], i);
        }

        var (selected, direct) = (new LinearProblem(all.Factor().Select([3, 1])).Solve("a"), new LinearProblem(some.Factor()).Solve("b"));

        Assert.Equal(direct.X, selected.X, (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(direct.StandardDeviation, selected.StandardDeviation, 1e-12);
    }

    /// <summary>The conditions of Karush, Kuhn and Tucker prove a point optimal, however it was found.</summary>
    [Fact]
    public void Constrained_solutions_are_feasible_and_optimal_in_any_units() =>
        Gen.Select(Gen.Int, Gen.Int[2, 15], Gen.Int[1, 200]).Check(drawn =>
        {
            var (seed, columns, count) = drawn;
            var random = new Random(seed);
            double[] units = [.. Normals(random, columns).Select(z => Math.Pow(10, 10 * z))];
            double[] Row() => [.. Normals(random, columns).Zip(units, (a, unit) => a * unit)];
            double[] feasible = [.. Normals(random, columns).Zip(units, (a, unit) => a / unit)];
            var rows = new QrAccumulator(columns);
            for (int i = 0; i < 3 * columns; i++)
                rows.Add(Row(), 100 * random.NextDouble());
            var limits = Enumerable.Range(0, count).Select(_ => Row())
                .Select(g => new Constraint(g, Vectors.Dot(g, feasible) - random.NextDouble())).ToList();
            limits.AddRange(limits[..(count / 2)]);
            double[] held = Row();
            var factor = rows.Factor();

            var solution = new LinearProblem(factor) { Inequalities = limits, Equalities = [new(held, Vectors.Dot(held, feasible))] }.Solve("test");

            Assert.Equal(Vectors.Dot(held, feasible), Vectors.Dot(held, solution.X), 1e-10);
            Assert.All(limits, limit => Assert.True(Vectors.Dot(limit.Row, solution.X) >= limit.Value - 1e-10));
            var gradient = new double[columns];
            for (int i = 0; i < columns; i++)
                Vectors.AddScaled(gradient, Vectors.Dot(factor.R[i], solution.X) - factor.Qtb[i], factor.R[i]);
            foreach (var (index, multiplier) in solution.Active)
            {
                Assert.True(multiplier >= 0);
                Assert.Equal(limits[index].Value, Vectors.Dot(limits[index].Row, solution.X), 1e-10);
                Vectors.AddScaled(gradient, -multiplier, limits[index].Row);
            }

            int largest = Enumerable.Range(0, columns).MaxBy(j => Math.Abs(held[j] / units[j]));
            Vectors.AddScaled(gradient, -gradient[largest] / held[largest], held);
            Assert.All(gradient.Zip(units, (g, unit) => g / unit), g => Assert.Equal(0, g, 1e-7));
        }, count: 100);

    [Fact]
    public void A_monomial_basis_of_condition_1e10_is_held_between_two_thousand_limits()
    {
        const int Terms = 15;
        static double[] Powers(double x, int sign = 1) => [.. Enumerable.Range(0, Terms).Select(k => sign * Math.Pow(x, k))];
        var rows = new QrAccumulator(Terms);
        for (int i = 0; i <= 200; i++)
            rows.Add(Powers(i / 200.0), i < 100 ? 0 : 1);
        double[] grid = [.. Enumerable.Range(0, 1000).Select(i => i / 999.0)];
        Constraint[] limits = [.. grid.Select(x => new Constraint(Powers(x), 0)), .. grid.Select(x => new Constraint(Powers(x, -1), -1))];

        var solution = new LinearProblem(rows.Factor()) { Inequalities = limits }.Solve("step");

        // Coefficients reach 1e9, so a value is good to 1e-7 and a limit to a hundred times that.
        Assert.InRange(solution.ConditionNumber(), 1e9, 1e11);
        Assert.All(grid, x => Assert.InRange(Vectors.Dot(Powers(x), solution.X), -1e-5, 1 + 1e-5));
        Assert.Equal(0.5, Vectors.Dot(Powers(99.5 / 200), solution.X), 0.02);
    }

    [Fact]
    public void Equalities_may_repeat_and_may_settle_what_the_rows_leave_open()
    {
        var problem = Problem([1, 1, 4], [2, 2, 8]) with { Equalities = [new([1, -1], 2), new([-3, 3], -6)] };

        var solution = problem.Solve("test");

        Assert.Equal([3, 1], solution.X, (a, b) => Math.Abs(a - b) < 1e-14);
        Assert.Equal(1, solution.DegreesOfFreedom);
    }

    [Fact]
    public void Each_failure_is_named()
    {
        var sound = Problem([1, 0, 1], [0, 1, 1], [1, 1, 3]);

        AssertFails(Problem([1, 2, 3]), FailureKind.TooFewRows, "1 cannot determine 2");
        AssertFails(Problem([1, 2, 3], [2, 4, 5], [3, 6, 1]) with { Names = ["a", "b"] }, FailureKind.RankDeficient, "leave a, b open");
        AssertFails(Problem([1, 0, 3], [2, 0, 5]) with { Names = ["a", "b"] }, FailureKind.RankDeficient, "leave b open");
        AssertFails(sound with { Equalities = [new([1, 1], 1), new([2, 2], 3, "the sum")] }, FailureKind.ContradictoryEqualities, "the sum");
        AssertFails(sound with { Inequalities = [new([1, 0], 2), new([0, 1], 2), new([-1, -1], -3)] }, FailureKind.Infeasible, "contradictory");
        AssertFails(sound with { Equalities = [new([1, 1], 1)], Inequalities = [new([2, 2], 3, "the floor")] }, FailureKind.Infeasible, "the floor");
        Assert.Contains("row 2", Assert.Throws<FitException>(() => Problem([1, 0, 1], [double.NaN, 1, 1])).Message);
    }

    [Fact]
    public void Leverage_predicts_the_residual_of_a_row_left_out()
    {
        var random = new Random(2);
        double[][] rows = [.. Enumerable.Range(0, 12).Select(_ => Normals(random, 4))];
        var (all, rest) = (Problem(rows).Solve("all"), Problem(rows[1..]).Solve("rest"));
        double[] row = rows[0][..3];

        double residual = rows[0][3] - Vectors.Dot(row, all.X), leverage = all.Leverage(row);

        Assert.Equal(rows[0][3] - Vectors.Dot(row, rest.X), residual / (1 - leverage), 1e-12);
        double moved = rows.Sum(r => Math.Pow(Vectors.Dot(all.X, r) - Vectors.Dot(rest.X, r), 2)) / (3 * Math.Pow(all.StandardDeviation, 2));
        Assert.Equal(moved, Inference.CooksDistance(Inference.Studentised(residual, leverage, all.StandardDeviation), leverage, 3), 1e-12);
    }

    [Theory]
    [InlineData(0.68)]
    [InlineData(0.95)]
    public void Confidence_intervals_cover_at_their_stated_rate_under_weights_and_an_equality(double level)
    {
        const int Trials = 2000;
        double[] truth = [2, -1, 0.5];
        var random = new Random(3);
        var covered = new int[truth.Length];
        for (int trial = 0; trial < Trials; trial++)
        {
            var rows = new QrAccumulator(truth.Length);
            for (int x = 1; x <= 7; x++)
                rows.Add([1, x, x * x], Vectors.Dot(truth, [1, x, x * x]) + Normal.Sample(random, 0, 0.03 * x), 1.0 / x);
            var solution = new LinearProblem(rows.Factor()) { Equalities = [new([1, 10, 100], 42)] }.Solve("trial");
            for (int j = 0; j < truth.Length; j++)
            {
                var (low, high) = Inference.ConfidenceInterval(solution.X[j], solution.StandardErrors()[j], solution.DegreesOfFreedom, level);
                covered[j] += low <= truth[j] && truth[j] <= high ? 1 : 0;
            }
        }

        // Three standard deviations of a binomial rate.
        Assert.All(covered, count => Assert.Equal(level, (double)count / Trials, 3 * Math.Sqrt(level * (1 - level) / Trials)));
    }

    private static double[] Normals(Random random, int count) => [.. Normal.Samples(random, 0, 1).Take(count)];

    /// <summary>Each row ends with its target.</summary>
    private static LinearProblem Problem(params double[][] rows)
    {
        var accumulator = new QrAccumulator(rows[0].Length - 1);
        foreach (double[] row in rows)
            accumulator.Add(row.AsSpan(..^1), row[^1]);
        return new LinearProblem(accumulator.Factor());
    }

    private static void AssertFails(LinearProblem problem, FailureKind kind, string words)
    {
        Assert.False(problem.TrySolve(out _, out var failure));
        Assert.Equal(kind, failure.Kind);
        Assert.Contains(words, failure.Cause);
        Assert.StartsWith("here: ", Assert.Throws<FitException>(() => problem.Solve("here")).Message);
    }
}
