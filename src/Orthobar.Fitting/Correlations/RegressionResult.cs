using MathNet.Numerics.Statistics;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>The least errors that a covariance allows for, whatever the residuals show.</summary>
/// <param name="Own">A row's own, in its uncertainty.</param>
/// <param name="Shared">That of a series, likewise.</param>
/// <param name="Unstated">That of a series in a model, though not in print, in the errors of ordinary work.</param>
internal sealed record LeastErrors(double Own, double Shared, double Unstated);

/// <summary>A chosen fit, linearised in its coefficients and shapes together, so that its standard errors allow for both.</summary>
internal sealed class RegressionResult
{
    private readonly Estimated<Trial> fit;
    private readonly double[][] gradients;
    private readonly LinearSolution linear;
    private readonly string[] notes;
    private readonly LeastErrors? least;
    private readonly string place;

    /// <param name="fit">The estimator's.</param>
    /// <param name="least">Null for the scatter alone.</param>
    /// <param name="place">For messages.</param>
    public RegressionResult(Estimated<Trial> fit, LeastErrors? least, string place)
    {
        (this.fit, this.least, this.place) = (fit, least, place);
        (var problem, int[] free, gradients) = Trial.Linearise(fit.Rows);
        linear = problem.Solve(place);

        double[][] printed = linear.CovarianceFactor(1), unstated = [.. printed.Select(_ => Array.Empty<double>())];
        if (!Trial.HasEffects && least is not null)
        {
            double ordinary = least.Unstated * Trial.Points.Select(at => at.Ordinary / at.UncertaintyY).Median();
            double shared = Math.Max(RandomEffects.Disagreement(fit.Rows), least.Shared);
            printed = RandomEffects.SandwichFactor(fit.Rows, linear, gradients, Math.Max(fit.Rows.Scale, least.Own), shared);
            unstated = ordinary > shared
                ? RandomEffects.SandwichFactor(fit.Rows, linear, gradients, 0, Math.Sqrt(ordinary * ordinary - shared * shared))
                : unstated;
        }

        double[] Row(int k) => [.. printed[k], .. unstated[k]];
        var shapes = Trial.Model.Shapes;
        double[]? OfShape(int j) => free.Contains(j) ? Row(Trial.Model.Terms + Array.IndexOf(free, j)) : null;
        Coefficients = [.. Trial.Coefficients.Select((value, k) => new Estimate(value, Row(k)))];
        Shapes = [.. Trial.Shape.Select((value, j) => new Estimate(value, OfShape(j)).Named(shapes[j].Name))];
        notes =
        [
            .. shapes.Where((shape, j) => shape.IsFree && !free.Contains(j)).Select(shape =>
                $"The rows do not fix {shape.Name} within its limits; the standard errors take it as held where the search ended."),
        ];
    }

    public Trial Trial => fit.Model;

    /// <summary>Their factors have a column for each free parameter, and as many more for an error that no source states.</summary>
    public Estimate[] Coefficients { get; }

    public Estimate[] Shapes { get; }

    public IReadOnlyList<OrderTest> OrderTests { get; init; } = [];

    /// <summary>The same curve as one of a model with further parameters, which are zero, and are now uncertain too.</summary>
    /// <exception cref="FitException">The rows cannot determine so many.</exception>
    public RegressionResult Within(SeparableModel longer)
    {
        double[] shape = [.. Trial.Shape, .. new double[longer.Shapes.Length - Trial.Shape.Length]];
        double[] coefficients = [.. Trial.Coefficients, .. new double[longer.Terms - Trial.Coefficients.Length]];
        var trial = new Trial(longer, Trial.Points, shape, coefficients, Trial.AtMinimum, Trial.HasEffects);
        return new(fit with { Model = trial }, least, place);
    }

    /// <summary>Describes the fit in the terms of the sample that its points came from.</summary>
    public FitSummary Summarise(Sample sample, string formula, IReadOnlyList<Estimate> estimates, params IEnumerable<string> moreNotes)
    {
        estimates = [.. estimates.Select(estimate => estimate with { Factor = estimate.Factor?[..linear.FreeParameters] })];
        Estimate[] free = [.. estimates.Where(estimate => estimate.Factor is not null)];
        (double Measured, double)[] values = Array.ConvertAll(Trial.Points, at => (sample.ValueOf(at.Y), sample.ValueOf(Trial.ValueAt(at))));
        double[] leverages = [.. gradients.Select((gradient, i) => Trial.HasEffects ? 0 : linear.Leverage(gradient, fit.Rows[i].Factor))];
        var summary = FitSummary.Of(sample.Rows, fit.Rows, leverages, linear.FreeParameters, i => sample.Logarithmic ? -1 / values[i].Measured : -1);
        return summary with
        {
            Formula = formula,
            Quantity = sample.Quantity,
            Values = values,
            Parameters = [.. estimates.Select(estimate => estimate.Parameter)],
            Covariance = new Covariance(Array.ConvertAll(free, estimate => estimate.Name), Array.ConvertAll(free, estimate => estimate.Factor!)),
            Converged = fit.Converged && Trial.AtMinimum,
            Quality = FitQuality.Of(linear, Regression.Deviation(fit)),
            Weights = Trial.HasEffects ? summary.Weights : [],
            OrderTests = OrderTests,
            Unused = sample.Unused,
            Notes = [.. moreNotes, .. notes],
        };
    }
}
