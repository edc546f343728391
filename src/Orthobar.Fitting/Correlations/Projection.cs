using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Correlations;

/// <summary>
/// Weighted least squares for a separable model by variable projection: the coefficients are solved for at every shape,
/// so the search is over the shape alone, and they need no starting values.
/// </summary>
internal sealed class Projection(SeparableModel model, CurvePoint[] points, double[] weights)
{
    /// <summary>Leaves the shape within a hundredth of its standard error, for up to a hundred rows.</summary>
    private const double Tolerance = 1e-3;

    /// <summary>A search over a few shapes takes a tenth of this, unless the rows leave a shape open.</summary>
    private const int MaxIterations = 100;

    private readonly double[] design = new double[points.Length * model.Terms];
    private readonly double[] targets = new double[points.Length];

    /// <summary>Why the last solve failed.</summary>
    public Failure? Failure { get; private set; }

    /// <summary>The best coefficients at one shape, with their weighted residuals; null, with NaN residuals, where there are none.</summary>
    public LinearSolution? Solve(ReadOnlySpan<double> shape, Span<double> residuals)
    {
        residuals.Fill(double.NaN);
        for (int i = 0; i < points.Length; i++)
            targets[i] = points[i].Y - model.Basis(points[i], shape, Row(i));
        if (!(Vectors.Norm(design) + Vectors.Norm(targets) < QrAccumulator.Largest))
            return null;

        var rows = new QrAccumulator(model.Terms);
        for (int i = 0; i < points.Length; i++)
            rows.Add(Row(i), targets[i], weights[i]);
        var anchors = new Constraint[model.Anchors.Length];
        for (int k = 0; k < anchors.Length; k++)
        {
            var terms = new double[model.Terms];
            anchors[k] = new Constraint(terms, model.Anchors[k].Y - model.Basis(model.Anchors[k], shape, terms));
        }

        new LinearProblem(rows.Factor()) { Equalities = anchors }.TrySolve(out var solution, out var failure);
        Failure = failure;
        for (int i = 0; solution is not null && i < points.Length; i++)
            residuals[i] = weights[i] * (targets[i] - Vectors.Dot(Row(i), solution.X));
        return solution;
    }

    /// <summary>The best parameters near a shape, or else near the best of its starts; null where there are none.</summary>
    public Trial? Best(double[]? start = null) =>
        Search(start ?? Start()) is var (shape, converged) && Solve(shape, new double[points.Length]) is { } linear
            ? new Trial(model, points, shape, linear.X, converged)
            : null;

    /// <summary>The best of the shapes' starts, taking one shape at a time.</summary>
    private double[] Start()
    {
        double[] shape = Array.ConvertAll(model.Shapes, each => each.Starts[0]), residuals = new double[points.Length];
        for (int j = 0; j < shape.Length; j++)
        {
            if (model.Shapes[j].Starts.Length == 1)
                continue;
            (double Start, double Sum) best = (shape[j], double.PositiveInfinity);
            foreach (double start in model.Shapes[j].Starts)
            {
                shape[j] = start;
                if (Solve(shape, residuals)?.SumOfSquares is { } sum && sum < best.Sum)
                    best = (start, sum);
            }

            shape[j] = best.Start;
        }

        return shape;
    }

    /// <summary>The best shape near a start; null where the start gives no solution.</summary>
    private (double[] Shape, bool Converged)? Search(double[] start)
    {
        if (!Array.Exists(model.Shapes, shape => shape.IsFree))
            return (start, true);
        var problem = new NonlinearProblem(points.Length, (shape, residuals) => Solve(shape, residuals))
        {
            Lower = Array.ConvertAll(model.Shapes, shape => shape.Lower),
            Upper = Array.ConvertAll(model.Shapes, shape => shape.Upper),
            Tolerance = Tolerance,
            MaxIterations = MaxIterations,
        };
        var solution = new BoundedSteps(problem, start.Length).Minimise(start, CancellationToken.None);
        return solution is null ? null : (solution.X, solution.Converged);
    }

    private Span<double> Row(int i) => design.AsSpan(i * model.Terms, model.Terms);
}
