using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>A chosen fit, linearised in its coefficients and shapes together, so that its standard errors allow for both.</summary>
internal sealed class RegressionResult
{
    private readonly Estimated<Trial> fit;
    private readonly double[] weights;
    private readonly double[][] gradients;
    private readonly LinearSolution linear;
    private readonly string[] notes;

    /// <param name="fit">The estimator's.</param>
    /// <param name="leastError">The least size of a row's and a series' errors, in their uncertainties; null for the scatter alone.</param>
    /// <param name="place">For messages.</param>
    public RegressionResult(Estimated<Trial> fit, double? leastError, string place)
    {
        (this.fit, weights) = (fit, fit.Rows.Unscaled());

        // A shape that rests on a bound, or that the rows cannot tell from the other parameters, counts as held.
        NonlinearParameter[] shapes = Trial.Model.Shapes;
        int[] free = [.. Enumerable.Range(0, shapes.Length).Where(j => Trial.Shape[j] > shapes[j].Lower && Trial.Shape[j] < shapes[j].Upper)];
        var problem = Linearise(free, out gradients);
        while (free.Length > 0 && !problem.TrySolve(out _, out _))
            problem = Linearise(free = free[..^1], out gradients);
        linear = problem.Solve(place);

        double[][] factor = leastError is { } least
            ? RandomEffects.SandwichFactor(fit.Rows, linear, gradients, least)
            : linear.CovarianceFactor(fit.Rows.Scale);
        double[]? OfShape(int j) => free.Contains(j) ? factor[Trial.Model.Terms + Array.IndexOf(free, j)] : null;
        Coefficients = [.. Trial.Coefficients.Select((value, k) => new Estimate(value, factor[k]))];
        Shapes = [.. Trial.Shape.Select((value, j) => new Estimate(value, OfShape(j)).Named(shapes[j].Name))];
        notes =
        [
            .. shapes.Where((shape, j) => shape.IsFree && !free.Contains(j)).Select(shape =>
                $"The rows do not fix {shape.Name} within its limits; the standard errors take it as held where the search ended."),
        ];
    }

    public Trial Trial => fit.Model;

    public Estimate[] Coefficients { get; }

    public Estimate[] Shapes { get; }

    public IReadOnlyList<OrderTest> OrderTests { get; init; } = [];

    /// <summary>Describes the fit in the terms of the sample that its points came from.</summary>
    public FitSummary Summarise(Sample sample, string formula, IReadOnlyList<Estimate> estimates, params IEnumerable<string> moreNotes)
    {
        Estimate[] free = [.. estimates.Where(estimate => estimate.Factor is not null)];
        (double Measured, double)[] values = Array.ConvertAll(Trial.Points, at => (sample.ValueOf(at.Y), sample.ValueOf(Trial.ValueAt(at))));
        double[] leverages = [.. gradients.Select((gradient, i) => linear.Leverage(gradient, weights[i]))];
        return FitSummary.Of(sample.Rows, fit.Rows, leverages, linear.FreeParameters, i => sample.Logarithmic ? -1 / values[i].Measured : -1) with
        {
            Formula = formula,
            Quantity = sample.Quantity,
            Values = values,
            Parameters = [.. estimates.Select(estimate => estimate.Parameter)],
            Covariance = new Covariance(Array.ConvertAll(free, estimate => estimate.Name), Array.ConvertAll(free, estimate => estimate.Factor!)),
            Converged = fit.Converged && Trial.AtMinimum,
            Quality = FitQuality.Of(linear, fit.Rows.Scale),
            Weights = [],
            OrderTests = OrderTests,
            Unused = sample.Unused,
            Notes = [.. moreNotes, .. notes],
        };
    }

    private LinearProblem Linearise(int[] shapes, out double[][] rowGradients)
    {
        rowGradients = Array.ConvertAll(Trial.Points, point => Trial.Gradient(point, shapes));
        var rows = new QrAccumulator(Trial.Model.Terms + shapes.Length);
        for (int i = 0; i < weights.Length; i++)
            rows.Add(rowGradients[i], 0, weights[i]);
        return new LinearProblem(
            rows.Factor())
        { Equalities = Array.ConvertAll(Trial.Model.Anchors, at => new Constraint(Trial.Gradient(at, shapes), 0)) };
    }
}
