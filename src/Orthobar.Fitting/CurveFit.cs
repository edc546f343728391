using Orthobar.Fitting.Correlations;

namespace Orthobar.Fitting;

/// <summary>Fits a formula of your own by least squares, on the solver that meets NIST's certified problems.</summary>
public static class CurveFit
{
    /// <summary>Searches from a start for the nearest best parameters, by Levenberg and Marquardt's method.</summary>
    /// <typeparam name="TX">What the formula takes: a number, or anything else, such as a tuple of several.</typeparam>
    /// <param name="formula">Gives y from x and the parameters. Where it is not finite, the search turns back.</param>
    /// <param name="x">The formula's argument at each point, which is taken to be exact.</param>
    /// <param name="y">The value to fit at each point.</param>
    /// <param name="start">A first guess at each parameter.</param>
    /// <param name="options">Weights, bounds and the loss; null for plain least squares.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InputException">An argument cannot be used; the message names it.</exception>
    /// <exception cref="FitException">The points do not determine the parameters.</exception>
    public static CurveFit<TX> Run<TX>(
        Func<TX, IReadOnlyList<double>, double> formula,
        IReadOnlyList<TX> x,
        IReadOnlyList<double> y,
        IReadOnlyList<double> start,
        CurveFitOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(formula);
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        ArgumentNullException.ThrowIfNull(start);
        options ??= new CurveFitOptions();
        if (x.Count != y.Count)
            throw new InputException(nameof(y), $"there are {y.Count} values for {x.Count} of x");
        options.Check(y.Count, start.Count);
        RequireFinite(y, nameof(y), "the value is not a finite number");
        RequireFinite(start, nameof(start), "the value is not a finite number");

        var uncertainties = options.Uncertainties ?? options.Weights?.Select(weight => 1 / Math.Sqrt(weight));
        var model = new FormulaModel<TX>(
            formula,
            [.. x],
            [.. y],
            [.. uncertainties ?? y.Select(_ => 1.0)],
            [.. options.LowerBounds ?? start.Select(_ => double.NegativeInfinity)],
            [.. options.UpperBounds ?? start.Select(_ => double.PositiveInfinity)])
        {
            MaxIterations = options.MaxIterations,
            Cancellation = cancellation,
        };
        int fitted = CountFitted(start, model.Lower, model.Upper);
        if (y.Count <= fitted)
            throw new InputException(nameof(y), $"too few points: {fitted} parameters need {fitted + 1} or more");
        RequireFinite(model.Values([.. x], [.. start]), nameof(x), "the formula has no finite value here at the start");

        return CurveFit<TX>.Of(model, [.. start], options) ?? throw new InputException(nameof(start), "the residuals or their derivatives overflow here");
    }

    private static int CountFitted(IReadOnlyList<double> start, double[] lower, double[] upper)
    {
        for (int j = 0; j < start.Count; j++)
        {
            if (start[j] < lower[j] || start[j] > upper[j])
                throw new InputException($"{nameof(start)}[{j}]", "the value lies outside its bounds");
        }

        return lower.Zip(upper).Count(bounds => bounds.First < bounds.Second) is > 0 and var fitted
            ? fitted
            : throw new InputException(nameof(start), "there is no parameter to fit");
    }

    private static void RequireFinite(IReadOnlyList<double> values, string name, string cause)
    {
        for (int i = 0; i < values.Count; i++)
        {
            if (!double.IsFinite(values[i]))
                throw new InputException($"{name}[{i}]", cause);
        }
    }
}
