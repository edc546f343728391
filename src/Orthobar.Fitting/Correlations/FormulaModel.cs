using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Correlations;

/// <summary>A caller's formula and points, with parameters between bounds.</summary>
/// <param name="Formula">Gives y from x and the parameters.</param>
/// <param name="X">Its argument at each point.</param>
/// <param name="Y">The values to fit.</param>
/// <param name="Uncertainties">Theirs, or numbers in the same ratio.</param>
/// <param name="Lower">The parameters' least values.</param>
/// <param name="Upper">Their greatest.</param>
internal sealed record FormulaModel<TX>(
    Func<TX, IReadOnlyList<double>, double> Formula, TX[] X, double[] Y, double[] Uncertainties, double[] Lower, double[] Upper)
{
    /// <summary>Gives six digits of every parameter of NIST's certified problems.</summary>
    private const double Tolerance = 1e-10;

    /// <summary>A step that changes the values by less than this fraction leaves a derivative under seven digits.</summary>
    private const double LeastChange = 1e-9;

    /// <summary>Where a step starts for a parameter of zero, whose natural size is unknown; and how fast it grows.</summary>
    private const double SmallestStep = 1e-30, Growth = 100;

    /// <summary>The exact derivative at an x by one parameter; null where differences must stand in.</summary>
    public Func<TX, double[], int, double>? Derivative { get; init; }

    public int MaxIterations { get; init; }

    public CancellationToken Cancellation { get; init; }

    public double[] Values(TX[] x, ReadOnlySpan<double> parameters)
    {
        IReadOnlyList<double> copy = [.. parameters];
        return Array.ConvertAll(x, each => Formula(each, copy));
    }

    /// <summary>The derivative of the value at each x by one parameter.</summary>
    public double[] Slopes(TX[] x, double[] parameters, int j, double step) => Derivative is { } exact
        ? Array.ConvertAll(x, each => exact(each, parameters, j))
        : Differences.Partial(moved => Values(x, moved), parameters, j, Lower[j], Upper[j], step);

    /// <summary>
    /// Likewise of the weighted values at the points, with a step in proportion to the parameter. For one near zero that
    /// would be lost in rounding, so the step grows until the values show it.
    /// </summary>
    public (double[] Slopes, double Step) Differentiate(double[] parameters, int j, double[] weights)
    {
        if (Derivative is not null)
            return ([.. Slopes(X, parameters, j, 0).Zip(weights, (slope, weight) => slope * weight)], 0);
        double size = Vectors.Norm([.. Values(X, parameters).Select((value, i) => weights[i] * double.MaxMagnitude(value, Y[i]))]);
        double largest = Differences.RelativeStep * Math.Max(Math.Abs(parameters[j]), 1);
        for (double step = Math.Max(Differences.RelativeStep * Math.Abs(parameters[j]), SmallestStep); ; step *= Growth)
        {
            step = Math.Min(step, largest);
            double[] slopes = [.. Slopes(X, parameters, j, step).Zip(weights, (slope, weight) => slope * weight)];
            if (step * Vectors.Norm(slopes) > LeastChange * size || !(step < largest) || Lower[j] == Upper[j])
                return (slopes, step);
        }
    }

    /// <summary>The best parameters near a start under some weights; null where the derivatives are not finite there.</summary>
    public FormulaSolution<TX>? Best(double[] start, double[] weights)
    {
        void Residuals(ReadOnlySpan<double> parameters, Span<double> residuals)
        {
            double[] values = Values(X, parameters);
            for (int i = 0; i < Y.Length; i++)
                residuals[i] = weights[i] * (values[i] - Y[i]);
        }

        var problem = new NonlinearProblem(Y.Length, Residuals)
        {
            Column = (parameters, j) => Differentiate(parameters, j, weights).Slopes,
            Lower = Lower,
            Upper = Upper,
            Tolerance = Tolerance,
            MaxIterations = MaxIterations,
        };
        return new BoundedSteps(problem, start.Length).Minimise(start, Cancellation) is { } search ? new(this, search, weights) : null;
    }
}

/// <summary>Where a search for a formula's parameters ended, as it states its problem to the estimator.</summary>
/// <param name="Model">The formula.</param>
/// <param name="Search">The search.</param>
/// <param name="Weights">The factor that it put on each residual.</param>
internal sealed record FormulaSolution<TX>(FormulaModel<TX> Model, NonlinearSolution Search, double[] Weights)
    : IEstimable<FormulaSolution<TX>>
{
    public Residual[] Residuals { get; } =
        [.. Model.Values(Model.X, Search.X).Select((value, i) => Estimator.Pooled(Model.Y[i], value - Model.Y[i], Model.Uncertainties[i]))];

    public Step<FormulaSolution<TX>>? Advance(WeightedRows rows) =>
        Model.Best(Search.X, rows.Unscaled()) is { } next ? new(next, Estimator.Moved(rows, next.Residuals)) : null;
}
