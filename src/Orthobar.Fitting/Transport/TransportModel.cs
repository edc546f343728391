using Orthobar.Data;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>
/// A transport equation as it states its problem to the estimator. Each pass is a Gauss-Newton step on the logarithms,
/// with the prior and the rules of shape.
/// </summary>
internal sealed record TransportModel : IEstimable<TransportModel>
{
    private const double Ordinary = TransportKind.OrdinaryWork;

    /// <summary>Errors beyond the stated one: that of any source, and that of a value measured in passing.</summary>
    private const double OfAnySource = 0.005, InPassing = 0.015;

    /// <summary>
    /// So many passes take every row at its word. Otherwise a fluid's only measurement would pass for an outlier
    /// wherever other fluids predict it badly, which is where it is most needed.
    /// </summary>
    private const int TrustingPasses = 3;

    /// <summary>The prior is chosen in the first so many passes, and then held, so that the passes cannot cycle.</summary>
    private const int ChoosingPasses = 8;

    /// <summary>A wider prior is taken only where it raises ln of the rows' probability by this, for each doubling.</summary>
    private const double Earned = 2;

    /// <summary>The smooth coefficients' scatter may be doubled so often, and the splines' too.</summary>
    private const int MostDoublings = 3;

    private static readonly Patience Patience = new(MostPasses: 60, LastStep: 0.05, Settled: 0.05);

    private readonly TransportShape shape;
    private readonly Grouping grouping;

    private TransportModel(TransportProblem problem)
    {
        (Problem, Prior, Equation) = (problem, problem.Prior, problem.Prior.Start);
        var expected = problem.Carrying(problem.Ground.Fluid, Equation);
        Rows = new TransportRows(expected, problem.Property, problem.Rows);
        shape = new TransportShape(expected, problem.Property, Prior.IsCarried ? Equation : null);
        grouping = SourceSeries.Of([.. Rows.Usable.Select(each => each.Row)], problem.Options.SourceWeights);
        Values = ValuesOf(Equation);
    }

    public TransportProblem Problem { get; }

    public TransportRows Rows { get; }

    /// <summary>With no covariance as yet.</summary>
    public ScaledEquation Equation { get; private init; }

    /// <summary>The problem's, as far widened as the rows earned.</summary>
    public CoefficientPrior Prior { get; private init; }

    /// <summary>Of each usable row.</summary>
    public Linearised[] Values { get; private init; }

    /// <summary>The last pass's problem of the rows alone, and its solution with the prior.</summary>
    public (Marginal OfRows, LinearSolution Solution) LastPass { get; private init; }

    public Residual[] Residuals
    {
        get
        {
            var residuals = new Residual[Values.Length];
            foreach (var series in grouping.Series)
                Array.ForEach(series.Members, i => residuals[i] = ResidualOf(i, series.States));
            return residuals;
        }
    }

    private int Passes { get; init; }

    public static Estimated<TransportModel> Fit(TransportProblem problem, CancellationToken cancellation)
    {
        var start = new TransportModel(problem);
        var errors = new ErrorModel(SourceErrors.RandomEffects, problem.Options.Loss);
        return Estimator.Start(start, start.grouping, errors).Converge(Patience, cancellation);
    }

    public static FitSummary Summarise(Estimated<TransportModel> fit)
    {
        var (model, (ofRows, solution)) = (fit.Model, fit.Model.LastPass);
        Measurement[] rows = [.. model.Rows.Usable.Select(each => each.Row)];
        var summary = FitSummary.Of(rows, fit.Rows, ofRows.Leverages(model.Design, solution, most: 1), solution.FreeParameters, i => -1 / rows[i].Value);
        double Deviation() => Math.Sqrt(summary.Diagnostics.Average(row => row.RobustWeight * row.Studentised * row.Studentised));
        return summary with
        {
            Converged = fit.Converged,
            Quality = rows.Length == 0 ? null : FitQuality.Of(solution, Deviation()),
            Unused = model.Rows.Unused,
            Checks = [.. model.shape.Check(model.Equation)],
        };
    }

    /// <summary>How far each property that was measured has moved from the prior's equation.</summary>
    public IEnumerable<Move> Moves() => Move.Greatest(Values.Zip(ValuesOf(Prior.Start), Rows.Usable).Select(each => new Move(
        each.Third.Row,
        100 * (Math.Exp(each.First.Logarithm - each.Second.Logarithm) - 1),
        100 * Math.Sqrt(LastPass.Solution.Leverage(each.First.Gradient)))));

    public Step<TransportModel> Advance(WeightedRows rows)
    {
        double[] old = Equation.Coefficients;
        var ofRows = new Marginal(rows, old.Length, Design);
        var prior = Passes < ChoosingPasses && Values.Length > 0 ? MostProbablePrior(ofRows.Factor) : Prior;
        var free = new LinearProblem(ofRows.Factor.With(prior.Rows()));

        // An equation of state whose entropy is unsound can make the rules of shape contradict one another. The checks then fail.
        var solution = (free with { Inequalities = shape.About(Equation) }).TrySolve(out var shaped, out _) ? shaped : free.Solve(Problem.Place);
        var equation = Equation.With(solution.X);
        return new(
            this with { Equation = equation, Prior = prior, Values = ValuesOf(equation), LastPass = (ofRows, solution), Passes = Passes + 1 },
            Passes > TrustingPasses ? Vectors.Norm(Vectors.Project(free.Factor.R, Vectors.Difference(solution.X, old))) : double.PositiveInfinity);
    }

    private double Design(int i, Span<double> row)
    {
        Values[i].Gradient.CopyTo(row);
        return Misfit(i) - Vectors.Dot(row, Equation.Coefficients);
    }

    private Linearised[] ValuesOf(ScaledEquation equation) => [.. Rows.Usable.Select(row => Linearised.Of(equation, row.Point, Problem.Viscosity))];

    private double Misfit(int i) => Values[i].Logarithm - Math.Log(Rows.Usable[i].Value);

    /// <summary>A trusting pass weights the rows as if none were wrong, and all sources were much alike.</summary>
    private Residual ResidualOf(int i, int states)
    {
        var row = Rows.Usable[i].Row;
        double stated = row.Uncertainty > 0 ? row.Uncertainty.Value / row.Value : Ordinary;
        var residual = Passes < TrustingPasses ? new Residual(0, double.Hypot(stated, Ordinary)) : new Residual(Misfit(i), stated);
        return residual with { Ordinary = Ordinary, Overlooked = double.Hypot(InPassing, OfAnySource * Math.Sqrt(states)) };
    }

    private CoefficientPrior MostProbablePrior(QrFactor rows) => (
        from smooth in Enumerable.Range(0, MostDoublings + 1)
        from detail in Enumerable.Range(0, MostDoublings + 1)
        let prior = Problem.Prior with { Smooth = Problem.Prior.Smooth with { Spread = 1 << smooth }, Detail = Problem.Prior.Detail * (1 << detail) }
        orderby Evidence.Improbability(rows, QrFactor.Of(prior.Rows(), prior.Count)) + Earned * (smooth + detail)
        select prior).First();
}
