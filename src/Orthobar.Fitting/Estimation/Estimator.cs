namespace Orthobar.Fitting.Estimation;

/// <summary>A model with its prior, as it states its problem to the <see cref="Estimator"/>. Immutable.</summary>
internal interface IEstimable<TSelf>
{
    /// <summary>Each row against this model.</summary>
    Residual[] Residuals { get; }

    /// <summary>The step to the model that best meets its prior and the rows under these weights; null if there is none.</summary>
    Step<TSelf>? Advance(WeightedRows rows);
}

/// <summary>One pass's move.</summary>
/// <param name="To">The new model.</param>
/// <param name="Length">How far it is from the old one, in standard errors.</param>
/// <param name="Leverages">Of the rows, where the loss is to judge each as if it were left out.</param>
internal sealed record Step<TModel>(TModel To, double Length, double[]? Leverages = null);

/// <summary>When the passes end.</summary>
/// <param name="MostPasses">After so many.</param>
/// <param name="LastStep">Or after a step this short, in standard errors.</param>
/// <param name="Settled">A fit that runs out of passes still counts as converged after a step this short.</param>
internal sealed record Patience(int MostPasses, double LastStep, double Settled);

/// <summary>A model, and its rows as they are weighted there.</summary>
/// <param name="Model">As far as the passes have brought it.</param>
/// <param name="Rows">Against that model.</param>
internal sealed record Estimated<TModel>(TModel Model, WeightedRows Rows)
{
    /// <summary>Whether the last pass moved the model by only a small part of its uncertainty.</summary>
    public bool Converged { get; init; }

    /// <summary>Those of the last step.</summary>
    public double[]? Leverages { get; init; }
}

/// <summary>
/// The one estimator: iteratively reweighted least squares. Each pass lets the model move under the present weights, and
/// then weights the rows anew by how they lie about it. It knows no thermodynamics.
/// </summary>
internal static class Estimator
{
    /// <summary>
    /// Each pass of a plain robust regression about halves its movement, so weights that have not settled after so many are
    /// cycling. A step of a hundredth of the scale changes no printed figure.
    /// </summary>
    private static readonly Patience OfRegression = new(MostPasses: 30, LastStep: 0.01, Settled: 0.01);

    public static Estimated<T> Start<T>(T model, Grouping grouping, ErrorModel errors)
        where T : IEstimable<T> => new(model, new WeightedRows(grouping, errors, model.Residuals));

    /// <summary>The same model, with its rows weighted under other errors.</summary>
    public static Estimated<T> Under<T>(this Estimated<T> fit, ErrorModel errors)
        where T : IEstimable<T> => fit with { Rows = fit.Rows.Reweighed(fit.Model.Residuals, null, errors) };

    public static Estimated<T> Converge<T>(this Estimated<T> fit, Patience patience, CancellationToken cancellation = default)
        where T : IEstimable<T>
    {
        double length = double.PositiveInfinity;
        for (int pass = 0; pass < patience.MostPasses && !(length <= patience.LastStep); pass++)
        {
            cancellation.ThrowIfCancellationRequested();
            if (fit.Model.Advance(fit.Rows) is not { } step)
                break;
            length = step.Length;
            fit = new(step.To, fit.Rows.Reweighed(step.To.Residuals, step.Leverages)) { Leverages = step.Leverages };
        }

        return fit with { Converged = length < patience.Settled };
    }

    /// <summary>
    /// A regression with pooled errors, from its plain least-squares solution. Huber's loss has one minimum, so it goes
    /// first, and settles the scale for Cauchy's.
    /// </summary>
    public static Estimated<T> Regress<T>(T plain, Grouping grouping, Loss loss, int parameters)
        where T : IEstimable<T>
    {
        var errors = new ErrorModel(SourceErrors.Pooled, loss == Loss.Squares ? loss : Loss.Huber) { Parameters = parameters };
        var fit = Start(plain, grouping, errors);
        if (loss == Loss.Squares)
            return fit with { Converged = true };
        fit = fit.Converge(OfRegression);
        return loss == Loss.Huber ? fit : fit.Under(errors with { Loss = loss, HeldScale = fit.Rows.Scale }).Converge(OfRegression);
    }

    /// <summary>The length of a regression's step: the largest move of a residual, over their scale.</summary>
    public static double Moved(WeightedRows before, Residual[] after) =>
        before.Residuals.Zip(after, (old, now) => Math.Abs(now.Misfit - old.Misfit) / now.Sigma).Max() / before.Scale;

    /// <summary>A regression's row. A misfit below a fraction of the value is the arithmetic's own.</summary>
    public static Residual Pooled(double value, double misfit, double sigma)
    {
        const double Rounding = 1e-11;
        return new(misfit, sigma) { Overlooked = Rounding * Math.Abs(value) };
    }
}
