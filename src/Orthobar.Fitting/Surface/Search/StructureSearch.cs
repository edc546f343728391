using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>
/// Chooses a Helmholtz equation's terms. Each round linearises the rows about the best equation so far, then tries
/// additions, drops and exchanges on that fixed problem. The work is counted, not timed, and each trial has its own
/// seed, so the result is the same on any number of cores.
/// </summary>
internal sealed class StructureSearch(Estimated<SurfaceModel> start)
{
    /// <summary>The size of the search. Twice the rounds gain about as much as another seed does.</summary>
    private const int Rounds = 10, Generations = 8, Trials = 8, Polishes = 3;

    /// <summary>Steps of <see cref="VariableProjection"/>: a few to let the other terms make room, and more to finish.</summary>
    private const int Glance = 1, Settle = 3, AfterDrop = 10, ForTrial = 14, ForWinner = 15, ForRound = 30;

    /// <summary>A round holds this many merged rows, and of the shape's conditions the tightest and a draw of the others.</summary>
    private const int SearchRows = 1000, TightConditions = 350, OtherConditions = 350;

    /// <summary>A broken condition costs the square of this times its shortfall from <see cref="Aim"/>.</summary>
    private const double ConditionWeight = 50, Aim = 4 * ShapeConstraints.Margin;

    /// <summary>Holds a given fixed point far closer than any row could tell.</summary>
    private const double FixedWeight = 1e5;

    /// <summary>The fineness of each round's grid varies in this range, so that no gap is left for a term to hide in.</summary>
    private const double LeastFineness = 0.8, MostFineness = 1.2;

    /// <summary>The chance that a trial adds a term where there is room, and the running chances of the other changes.</summary>
    private const double Grow = 0.5, Shrink = 0.1, ChangePower = 0.25, DropThenAdd = 0.6;

    /// <summary>How far down the ranking of the least missed terms a drop may reach, alone and after an addition.</summary>
    private const double DropReach = 0.2, ExchangeReach = 0.3;

    /// <summary>Terms that carry any ordinary fluid to a few tenths of a per cent; δ⁴τ makes the pressure rise without end.</summary>
    private static readonly TrialTerm[] FirstTerms =
    [
        new(0, 1, 4), new(0, 0.3, 1), new(0, 1, 1), new(0, 1.1, 2), new(0, 0.4, 3),
        new(0, 2, 1, L: 1), new(0, 1, 2, L: 1), new(0, 0.9, 7, L: 1), new(0, 2.8, 1, L: 2), new(0, 2.5, 2, L: 2), new(0, 2, 3, L: 2),
        new(0, 1.5, 1, Bell: new(1, 0.7, 1.2, 1.2)), new(0, 2.5, 1, Bell: new(1.4, 0.9, 1, 0.5)), new(0, 2, 3, Bell: new(1, 0.75, 0.8, 0.5)),
    ];

    private readonly int mostTerms = start.Model.Problem.Options.MaxTerms ?? FitOptions.UsualTerms;
    private readonly Random seeds = new(start.Model.Problem.Options.Seed);
    private Estimated<SurfaceModel> fit = start;

    private SurfaceModel Model => fit.Model;

    public Estimated<SurfaceModel> Run()
    {
        for (int round = 1; round <= Rounds; round++)
        {
            Model.Problem.Options.Progress?.Report($"Choosing terms: round {round} of {Rounds}");
            Round(round == 1 ? FirstTerms : Present(), Generations, double.Lerp(LeastFineness, MostFineness, seeds.NextDouble()));
        }

        for (int polish = 0; polish < Polishes; polish++)
            Round(Present(), generations: 0, ShapeGrid.Fine);
        return fit;
    }

    private TrialTerm[] Present() => [.. Model.Draft.Residual.Terms.Select(TrialTerm.From)];

    private void Round(TrialTerm[] terms, int generations, double fineness)
    {
        var unknowns = Model.UnknownsOf(Model.Draft.Basis);
        var problem = Pose(unknowns, fineness);
        var best = problem.Solve(terms, unknowns.IdealValues);
        best = VariableProjection.Optimise(problem, best, ForRound);
        while (best.Terms.Length > mostTerms)
        {
            best = new Stepwise(problem, unknowns, seeds).Drop(best, best.Terms.Length, reach: 0);
            best = VariableProjection.Optimise(problem, best, AfterDrop);
        }

        for (int generation = 0; generation < generations; generation++)
            best = Improve(best, problem, unknowns);

        fit = fit.WithTerms(new TermSet(best.Terms.OrderBy(term => term.Order).Select(term => term.Rounded()))).Passes(1);
    }

    /// <summary>The merged rows, with the tightest conditions, a draw of the nearly tight ones and a draw of the rest.</summary>
    private SearchProblem Pose(Unknowns unknowns, double fineness)
    {
        var held = FixedPoints.Forms(Model.Problem, Model.Draft).Select(form => new WeightedForm(form, FixedWeight));
        var chosen = CriticalConditions.Of(Model.Draft);
        if (Model.Problem.Options.ConstrainShape)
        {
            var grid = new ShapeGrid(Model.Draft, Model.Extent, fineness);
            Condition[] all = [.. ShapeRules.All.SelectMany(rule => rule.On(grid)).OrderBy(condition => condition.Value)];
            seeds.Shuffle(all.AsSpan(TightConditions / 3, 3 * TightConditions));
            seeds.Shuffle(all.AsSpan(TightConditions));
            chosen = chosen.Concat(all.Take(TightConditions + OtherConditions));
        }

        var conditions = chosen.Select(each => new WeightedForm(each.Form with { Offset = each.Form.Offset - Aim }, ConditionWeight));
        var prior = (FreeTerms)Model.Prior;
        var rows = RowMerging.Of(fit, SearchRows).Concat(prior.Anchors).Concat(held);
        return new SearchProblem(new FormColumns(rows, unknowns), new FormColumns(conditions, unknowns), prior);
    }

    private Candidate Improve(Candidate parent, SearchProblem problem, Unknowns unknowns)
    {
        int[] trialSeeds = [.. Enumerable.Range(0, Trials).Select(_ => seeds.Next())];
        var trials = new Candidate[Trials];
        Parallel.For(0, Trials, new ParallelOptions { CancellationToken = Model.Problem.Cancellation }, k =>
        {
            var varied = Vary(parent, problem, unknowns, new Random(trialSeeds[k]));
            trials[k] = VariableProjection.Optimise(problem, varied, ForTrial, toBeat: parent.Score);
        });
        var best = trials.Where(trial => trial.Score < parent.Score).MinBy(trial => trial.Score);
        return best is null ? parent : VariableProjection.Optimise(problem, best, ForWinner);
    }

    private Candidate Vary(Candidate parent, SearchProblem problem, Unknowns unknowns, Random random)
    {
        var stepwise = new Stepwise(problem, unknowns, random);
        int count = parent.Terms.Length;
        if (count < mostTerms && random.NextDouble() < Grow)
        {
            // Some terms help only in pairs.
            var longer = stepwise.Add(parent);
            bool again = count + 1 < mostTerms && random.Next(3) == 0;
            return again ? stepwise.Add(VariableProjection.Optimise(problem, longer, Settle)) : longer;
        }

        switch (random.NextDouble())
        {
            case < Shrink when count > FitOptions.FewestTerms:
                return stepwise.Drop(parent, count, DropReach);
            case < ChangePower:
                TrialTerm[] terms = [.. parent.Terms];
                int changed = random.Next(count);
                terms[changed] = TermBank.Neighbour(terms[changed], random);
                return problem.Solve(terms, parent.Ideal, parent);
            case < DropThenAdd:
                return stepwise.Add(VariableProjection.Optimise(problem, stepwise.Drop(parent, count, reach: 1), Glance));
            default:
                return stepwise.Drop(VariableProjection.Optimise(problem, stepwise.Add(parent), Settle), count, ExchangeReach);
        }
    }
}
