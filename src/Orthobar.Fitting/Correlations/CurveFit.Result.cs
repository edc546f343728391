using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using static System.FormattableString;

namespace Orthobar.Fitting;

/// <summary>
/// A fitted formula. Its errors and intervals take the formula to be right and nearly linear in its parameters over
/// their uncertainty, and the points' errors to be independent and normal. Immutable.
/// </summary>
/// <typeparam name="TX">What the formula takes.</typeparam>
public sealed class CurveFit<TX>
{
    /// <summary>
    /// Derivatives by differences have some ten digits, and the covariance loses nine of them at this.
    /// </summary>
    private const double DoubtfulCondition = 1e9;

    /// <summary>A search has stalled if a full step would still move it by this fraction of a standard error.</summary>
    private const double RemainingStep = 0.1;

    private readonly FormulaModel<TX> model;
    private readonly double[] values, steps;
    private readonly ErrorScale scale;

    private CurveFit(Estimated<FormulaSolution<TX>> fit, CurveFitOptions options)
    {
        (model, var search, double[] weights) = fit.Model;
        values = search.X;
        steps = [.. values.Select((_, j) => model.Differentiate(values, j, weights).Step)];
        int[] all = [.. Enumerable.Range(0, values.Length)];
        int[] free = Array.FindAll(all, j => values[j] > model.Lower[j] && values[j] < model.Upper[j]);
        string[] names = [.. options.Names ?? all.Select(j => $"a{j}")];
        var factor = search.Linearised.Select(free);
        var linear = free.Length == 0 ? null : Linearise(factor, [.. free.Select(j => names[j])]);

        Residuals = [.. fit.Model.Residuals.Select(row => -row.Misfit)];
        DegreesOfFreedom = Residuals.Count - free.Length;
        StandardDeviation = options.Loss == Loss.Squares
            ? Vectors.Norm([.. fit.Model.Residuals.Select(row => row.Misfit / row.Sigma)]) / Math.Sqrt(DegreesOfFreedom)
            : fit.Rows.Scale;
        Converged = fit.Converged && search.Converged && Vectors.Norm(factor.Qtb) <= RemainingStep * fit.Rows.Scale;
        scale = ErrorScale.Of(StandardDeviation, DegreesOfFreedom, options.Loss, options.Uncertainties is not null);

        double[][] ofFree = linear?.CovarianceFactor(scale.Value) ?? [];
        double[][] rows =
            [.. all.Select(j => free.Contains(j) ? ofFree[Array.IndexOf(free, j)] : new double[free.Length])];
        Parameters =
            [.. all.Select(j => new Parameter(names[j], values[j], free.Contains(j) ? Vectors.Norm(rows[j]) : null))];
        Covariance = new CovarianceMatrix(Parameters, rows);
        Quality = linear is null ? null : FitQuality.Of(linear, StandardDeviation);
        Warnings = [.. Doubts(options, model.Derivative is null ? Quality?.ConditionNumber : null)];
    }

    /// <summary>False where the search stopped short of a minimum. The parameters are then its last ones.</summary>
    public bool Converged { get; }

    /// <summary>In the formula's order.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    /// <summary>Of all the <see cref="Parameters"/>; zero for one that is held or rests on a bound.</summary>
    public CovarianceMatrix Covariance { get; }

    /// <summary>Each y less the formula's value.</summary>
    public IReadOnlyList<double> Residuals { get; }

    /// <summary>
    /// Of the weighted residuals, or of those over their uncertainties; under a robust loss, a robust one.
    /// </summary>
    public double StandardDeviation { get; }

    /// <summary>The number of points, less that of the parameters that have a standard error.</summary>
    public int DegreesOfFreedom { get; }

    /// <summary>Each reason to doubt the parameters or their errors.</summary>
    public IReadOnlyList<string> Warnings { get; }

    internal FitQuality? Quality { get; }

    /// <summary>The formula with the fitted parameters.</summary>
    /// <exception cref="InputException">The formula has no finite value there.</exception>
    public double ValueAt(TX x) => model.Values([x], values)[0] is var value && double.IsFinite(value)
        ? value
        : throw new InputException(nameof(x), Invariant($"the formula has no finite value at {x}"));

    /// <summary>The interval that holds the true curve at one x, at the rate <paramref name="level"/>.</summary>
    /// <exception cref="InputException">
    /// The formula has no finite value there, or the level is not between 0 and 1.
    /// </exception>
    public (double Low, double High) ConfidenceBand(TX x, double level = 0.95)
    {
        double value = ValueAt(x);
        double[] gradient = [.. steps.Select((step, j) => model.Slopes([x], values, j, step)[0])];
        return scale.Interval(value, Covariance.StandardErrorOf(gradient), level);
    }

    /// <summary>The interval that holds a parameter's true value at the rate <paramref name="level"/>.</summary>
    /// <exception cref="InputException">
    /// The parameter has no standard error, or the level is not between 0 and 1.
    /// </exception>
    public (double Low, double High) ConfidenceInterval(int parameter, double level = 0.95) =>
        Parameters[parameter] is { StandardError: { } error, Value: var value }
            ? scale.Interval(value, error, level)
            : throw new InputException(
                Parameters[parameter].Name, "it is held or rests on a bound, so it has no interval");

    /// <summary>The fit from a start; null where the residuals or their derivatives are not finite there.</summary>
    internal static CurveFit<TX>? Of(FormulaModel<TX> model, double[] start, CurveFitOptions options)
    {
        int fitted = model.Lower.Zip(model.Upper).Count(bounds => bounds.First < bounds.Second);
        return model.Best(start, Array.ConvertAll(model.Uncertainties, u => 1 / u)) is { } plain
            ? new(Estimator.Regress(plain, Grouping.OfOne(model.Y.Length), options.Loss, fitted), options)
            : null;
    }

    private static LinearSolution Linearise(QrFactor factor, string[] names) =>
        new LinearProblem(factor) { Names = names }.Solve("the formula, where the search ended");

    private IEnumerable<string> Doubts(CurveFitOptions options, double? conditionNumber)
    {
        if (!Converged)
            yield return "The fit did not converge; try a better start, bounds, or more iterations.";
        var bounded = Parameters.Where((each, j) => each.StandardError is null && model.Lower[j] < model.Upper[j]);
        foreach (var parameter in bounded)
            yield return $"{parameter.Name} rests on a bound; the standard errors take it as held there.";
        if (options.Uncertainties is not null && scale.DegreesOfFreedom is not null)
        {
            yield return Invariant($"The points scatter by {StandardDeviation:G3} times their uncertainties, ")
                + "so the standard errors are widened by that factor.";
        }

        if (conditionNumber > DoubtfulCondition)
            yield return "The points can hardly tell the parameters apart, and the standard errors are unreliable.";
    }
}
