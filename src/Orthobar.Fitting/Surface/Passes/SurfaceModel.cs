using Orthobar.Data;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface.Passes;

/// <summary>A fit without its rows: where it stands, or where it starts.</summary>
/// <param name="Draft">The equation.</param>
/// <param name="Extent">That of the rows.</param>
/// <param name="Prior">As far as the rows have widened it.</param>
/// <param name="Rules">The shape rules that it holds; none before any are chosen.</param>
internal sealed record Checkpoint(Draft Draft, Extent Extent, TermPrior Prior, ShapeRule[] Rules);

/// <summary>One pass's problem and its solution.</summary>
/// <param name="Unknowns">What it solved for.</param>
/// <param name="OfRows">The problem of the rows alone.</param>
/// <param name="Whole">That with the prior.</param>
/// <param name="Solution">Under the constraints.</param>
internal sealed record SurfacePass(Unknowns Unknowns, Marginal OfRows, QrFactor Whole, LinearSolution Solution)
{
    /// <summary>How far the solution is from the draft, in standard errors.</summary>
    public double Length => Vectors.Norm(Vectors.Project(Whole.R, Vectors.Difference(Solution.X, Unknowns.Values)));
}

/// <summary>
/// An equation of state as it states its problem to the estimator. Each pass is a Gauss-Newton step: it solves the rows as
/// linearised about the draft, with the prior, the fixed points and the rules of shape.
/// </summary>
internal sealed record SurfaceModel : IEstimable<SurfaceModel>
{
    /// <summary>Beyond this many rows, no single one has leverage enough to hide behind.</summary>
    private const int FewRows = 30_000;

    /// <summary>A step is halved at most this often; a sum of squares this many times the expected one shows it too long.</summary>
    private const int MostHalvings = 4;
    private const double Worse = 2;

    /// <summary>
    /// A leverage stays below this, so that a row's misfit without it is finite. Under a prior of its own terms, a lone row
    /// may settle a direction by itself. What is left of its misfit is then the pass's own error, which the first number
    /// would blow up into an outlier.
    /// </summary>
    private const double MostLeverage = 1 - 1e-6, MostUnderPrior = 0.95;

    private SurfaceModel(SurfaceProblem problem, IReadOnlyList<Measurement> rows, Checkpoint start)
    {
        (Problem, Rows, Checkpoint) = (problem, rows, start);
        (Observations, Residuals) = problem.Observe(rows, start.Draft);
    }

    public SurfaceProblem Problem { get; }

    public IReadOnlyList<Measurement> Rows { get; }

    public Checkpoint Checkpoint { get; init; }

    /// <summary>Of each row, about the draft.</summary>
    public Observation[] Observations { get; private init; }

    public Residual[] Residuals { get; private init; }

    /// <summary>Other terms for the next pass to bring.</summary>
    public TermSet? NextTerms { get; init; }

    /// <summary>That of the grid on which each pass holds the rules.</summary>
    public double Fineness { get; private init; }

    /// <summary>Further conditions, where rules have slipped between the states of that grid.</summary>
    public ILookup<ShapeRule, Condition>? Cuts { get; init; }

    public SurfacePass LastPass { get => field ?? throw new InvalidOperationException("No pass has been made."); private init; }

    public Draft Draft => Checkpoint.Draft;

    public TermPrior Prior => Checkpoint.Prior;

    /// <summary>The states that the equation must serve.</summary>
    public Extent Extent => Checkpoint.Extent.Around(Draft.Scales.Temperature, Draft.Scales.Density);

    private StepLimits Limits { get; init; } = StepLimits.Widest;

    /// <param name="problem">What is fitted, and how.</param>
    /// <param name="rows">Those of its rows that these passes take.</param>
    /// <param name="start">Where they begin.</param>
    /// <param name="fineness">See <see cref="Fineness"/>.</param>
    /// <param name="tempering">See <see cref="ErrorModel.Tempering"/>.</param>
    /// <param name="series">Those of the rows, where they are known already.</param>
    public static Estimated<SurfaceModel> Start(
        SurfaceProblem problem, IReadOnlyList<Measurement> rows, Checkpoint start, double fineness = ShapeGrid.Usual, double tempering = 0,
        Grouping? series = null)
    {
        var model = new SurfaceModel(problem, rows, start with { Draft = start.Draft with { Tentative = tempering > 0 } }) { Fineness = fineness };
        var sources = problem.Options.BalanceSources ? start.Prior.BalancedSources : SourceErrors.AsStated;
        var errors = new ErrorModel(sources, problem.Options.Loss) { Tempering = tempering };
        return Estimator.Start(model, series ?? SourceSeries.Of(rows, problem.Options.SourceWeights), errors);
    }

    public Unknowns UnknownsOf(TermSet basis) => new(basis, Draft, Prior);

    public Step<SurfaceModel> Advance(WeightedRows rows)
    {
        var solved = Solved(rows);
        var (unknowns, ofRows, _, solution) = solved.LastPass;
        double[]? leverages = rows.Errors.Loss != Loss.Squares && Rows.Count < FewRows && Prior.PredictsRows ? solved.Leverages() : null;
        double[]? before = NextTerms is null ? unknowns.Values : null;
        double[] x = solution.X;
        var moved = solved.MovedTo(x);

        // Where the dome breaks, or the rows turn out far worse than their linearisation promised, the step was too long.
        bool IsAsPromised() => (Draft.Dome.Gap is not null || moved.Draft.Dome.Gap is null)
            && rows.Cost(moved.Residuals) < Worse * ofRows.Factor.SumOfSquares(x) + rows.Effective + unknowns.Count;
        for (int halvings = 0; before is not null && halvings < MostHalvings && !IsAsPromised(); halvings++)
        {
            x = [.. x.Zip(before, (now, then) => 0.5 * (now + then))];
            moved = solved.MovedTo(x);
        }

        var prior = moved.Prior.After(unknowns, solution, x, tempered: rows.Errors.Tempering > 0);
        return new(
            moved with { Checkpoint = moved.Checkpoint with { Prior = prior }, Limits = Limits.After(unknowns, x), NextTerms = null },
            before is null ? double.PositiveInfinity : solved.LastPass.Length,
            leverages);
    }

    /// <summary>With a pass's problem solved, and the draft left where it is.</summary>
    public SurfaceModel Solved(WeightedRows rows)
    {
        Marginal OfRows(Unknowns each) => new(rows, each.Count, Design(each), Problem.Cancellation);
        var unknowns = UnknownsOf(NextTerms ?? Draft.Basis);
        var ofRows = OfRows(unknowns);
        var model = this with { Checkpoint = Checkpoint with { Prior = Prior.Before(ofRows.Factor) } };
        var linear = model.Pose(unknowns, ofRows.Factor);
        if (Prior.PinsCriticalPoint)
            linear = linear with { Factor = OccamFactor.Tilted(linear.Factor, unknowns, each => OfRows(each).Factor.With(Prior.Rows(each))) };
        var (solution, rules) = Constrained(linear, unknowns, rows.Effective);
        return model with { Checkpoint = model.Checkpoint with { Rules = rules }, LastPass = new(unknowns, ofRows, linear.Factor, solution) };
    }

    /// <summary>Of the last pass's rows, under the weights that it was solved with.</summary>
    public double[] Leverages() =>
        LastPass.OfRows.Leverages(Design(LastPass.Unknowns), LastPass.Solution, Prior is FreeTerms ? MostLeverage : MostUnderPrior);

    /// <summary>The linear problem of some rows, with the prior and the fixed points.</summary>
    public LinearProblem Pose(Unknowns unknowns, QrFactor rows) => new(rows.With(Prior.Rows(unknowns)))
    {
        Equalities = [.. FixedPoints.Constraints(Problem, Checkpoint, unknowns)],
        Inequalities = [.. Limits.Constraints(unknowns)],
        Names = [.. Enumerable.Range(0, unknowns.Count).Select(j => j < unknowns.Basis.Count ? $"term {j + 1}" : "the ideal gas")],
    };

    private DesignRow Design(Unknowns unknowns) => (i, row) => unknowns.Row(Observations[i].Form, row);

    /// <summary>Where the last pass's solution lies.</summary>
    public Checkpoint FullStep() => At(LastPass.Solution.X);

    private Checkpoint At(double[] x)
    {
        var moved = LastPass.Unknowns.Apply(x);
        return Checkpoint with { Draft = moved.Settled(moved.Scales.Tau(Extent.MinTemperature), Prior.PinsCriticalPoint) };
    }

    private SurfaceModel MovedTo(double[] x)
    {
        var checkpoint = At(x);
        var (observations, residuals) = Problem.Observe(Rows, checkpoint.Draft);
        return this with { Checkpoint = checkpoint, Observations = observations, Residuals = residuals };
    }

    private (LinearSolution, ShapeRule[]) Constrained(LinearProblem linear, Unknowns unknowns, double effectiveRows)
    {
        if (!Problem.Options.ConstrainShape)
            return (linear.Solve(Problem.Place), Checkpoint.Rules);

        var (grid, rules) = (new ShapeGrid(Draft, Extent, Fineness), Checkpoint.Rules);
        var constraints = new ShapeConstraints(linear, unknowns, Prior, rule => rule.On(grid).Concat(Cuts?[rule] ?? []));

        // A sum of squares should be near the number of rows. Rules that now cost far more are chosen anew, unless they
        // are the essential ones or a starting equation's.
        bool areFixed = rules == ShapeRules.Essential || Prior.Subspace is not null;
        return rules.Length > 0 && constraints.Solve(rules) is { } held
            && (areFixed || held.SumOfSquares < Worse * (effectiveRows + unknowns.Count))
            ? (held, rules)
            : constraints.Admit(Problem.Place);
    }
}
