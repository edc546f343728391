using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Correlations;

/// <summary>One model with its best parameters under some weights, as it states its problem to the estimator.</summary>
/// <param name="Model">The model.</param>
/// <param name="Points">Each with its whole uncertainty in y.</param>
/// <param name="Shape">Its nonlinear parameters.</param>
/// <param name="Coefficients">Its linear ones.</param>
/// <param name="AtMinimum">Whether the search for the shape reached one.</param>
/// <param name="HasEffects">Whether each series of the points has a systematic error of its own.</param>
internal sealed record Trial(
    SeparableModel Model, CurvePoint[] Points, double[] Shape, double[] Coefficients, bool AtMinimum, bool HasEffects = false)
    : IEstimable<Trial>
{
    /// <summary>A step that makes the fit worse is halved at most this often.</summary>
    private const int MostHalvings = 8;

    public Residual[] Residuals => field ??= Array.ConvertAll(Points, at => HasEffects
        ? new Residual(ValueAt(at) - at.Y, at.UncertaintyY) { Ordinary = at.Ordinary, Overlooked = at.Ordinary }
        : Estimator.Pooled(at.Y, ValueAt(at) - at.Y, at.UncertaintyY));

    public int DegreesOfFreedom => Points.Length - Model.FreeParameters;

    public Step<Trial>? Advance(WeightedRows rows) => HasEffects ? AmongSeries(rows)
        : new Projection(Model, Points, rows.Unscaled()).Best(Shape) is { } next ? new(next, Estimator.Moved(rows, next.Residuals)) : null;

    public double ValueAt(CurvePoint at) => ValueAt(at, Shape);

    public double SlopeAt(CurvePoint at) => Differences.Central(x => [ValueAt(at with { X = x })], at.X)[0];

    /// <summary>
    /// The problem of a step in the coefficients and then the shapes, with each point's gradient in those. A shape that rests
    /// on a bound, or that the rows cannot tell from the other parameters, counts as held.
    /// </summary>
    public (LinearProblem Problem, int[] Shapes, double[][] Gradients) Linearise(WeightedRows rows)
    {
        int[] free = [.. Enumerable.Range(0, Shape.Length).Where(j => Shape[j] > Model.Shapes[j].Lower && Shape[j] < Model.Shapes[j].Upper)];
        for (; ; free = free[..^1])
        {
            double[][] gradients = Array.ConvertAll(Points, point => Gradient(point, free));
            double Design(int i, Span<double> row)
            {
                gradients[i].CopyTo(row);
                return Residuals[i].Misfit;
            }

            var problem = new LinearProblem(new Marginal(rows, Model.Terms + free.Length, Design).Factor)
            {
                Equalities = Array.ConvertAll(Model.Anchors, at => new Constraint(Gradient(at, free), 0)),
            };
            if (free.Length == 0 || problem.TrySolve(out _, out _))
                return (problem, free, gradients);
        }
    }

    /// <summary>A Gauss-Newton step, in which the series' systematic errors take their part of the misfits.</summary>
    private Step<Trial>? AmongSeries(WeightedRows rows)
    {
        var (problem, free, _) = Linearise(rows);
        if (!problem.TrySolve(out var solution, out _))
            return null;
        double[] step = solution.X;
        double cost = rows.Cost(Residuals);
        for (int halvings = 0; halvings < MostHalvings; halvings++, Vectors.Scale(step, 0.5))
        {
            double[] shape = [.. Shape];
            foreach (var (k, j) in free.Index())
                shape[j] = Math.Clamp(shape[j] + step[Model.Terms + k], Model.Shapes[j].Lower, Model.Shapes[j].Upper);
            var next = new Trial(Model, Points, shape, [.. Coefficients.Zip(step, (now, change) => now + change)], AtMinimum: true, HasEffects);
            if (Array.TrueForAll(next.Residuals, row => double.IsFinite(row.Misfit)) && (free.Length == 0 || rows.Cost(next.Residuals) <= cost))
                return new(next, Vectors.Norm(Vectors.Project(problem.Factor.R, step)));
        }

        return new(this, Length: 0);
    }

    /// <summary>The derivatives of y with respect to the coefficients, then to some of the shapes.</summary>
    private double[] Gradient(CurvePoint at, int[] shapes)
    {
        var terms = new double[Model.Terms];
        Model.Basis(at, Shape, terms);
        double Slope(int j) =>
            Differences.Partial(shape => [ValueAt(at, shape)], Shape, j, Model.Shapes[j].Lower, Model.Shapes[j].Upper)[0];
        return [.. terms, .. shapes.Select(Slope)];
    }

    private double ValueAt(CurvePoint at, double[] shape)
    {
        Span<double> terms = stackalloc double[Model.Terms];
        return Model.Basis(at, shape, terms) + Vectors.Dot(terms, Coefficients);
    }
}
