using Orthobar.Fitting.Surface.Drafts;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>
/// Chooses a Helmholtz equation's terms. Each round linearises the rows about the best equation so far, then tries
/// additions, drops and exchanges on that fixed landscape. The work is counted, not timed, and each trial has its own
/// seed, so the result is the same on any number of cores.
/// </summary>
internal sealed class StructureSearch(CoefficientFit fit, SurfaceOptions options, IProgress<string>? progress, CancellationToken cancellation)
{
    public static int Env(string n, int d) => int.TryParse(Environment.GetEnvironmentVariable(n), out int v) ? v : d;
    private static readonly int Rounds = Env("ROUNDS", 12), Generations = Env("GENS", 6), Trials = 8, Polishes = 3;
    private const int SearchRows = 1000, TightConditions = 350, OtherConditions = 350;

    /// <summary>A broken condition costs the square of this times its shortfall from <see cref="Aim"/>.</summary>
    private const double ConditionWeight = 50, Aim = 4 * ShapeConstraints.Margin;

    /// <summary>Holds a given critical point far closer than any row could tell.</summary>
    private const double CriticalWeight = 1e5;

    public void Run()
    {
        var seeds = new Random(options.Seed);
        for (int round = 0; round < Rounds + Polishes; round++)
        {
            var unknowns = fit.UnknownsOf(fit.Draft.Basis);
            var landscape = Survey(unknowns, round < Rounds ? 0.8 + 0.4 * seeds.NextDouble() : ShapeGrid.Fine, seeds);
            var best = landscape.Optimise(landscape.Solve([.. fit.Draft.Terms], unknowns.IdealValues), 30);
            while (best.Terms.Length > options.MaxTerms)
                best = landscape.Optimise(new Stepwise(landscape, unknowns, seeds).Drop(best, best.Terms.Length, 0), 10);

            // The first round only tunes the starting terms, since the weights mean little until those fit.
            for (int generation = 0; round > 0 && round < Rounds && generation < Generations; generation++)
            {
                progress?.Report($"Choosing terms: round {round} of {Rounds - 1}, {best.Terms.Length} terms");
                best = Improve(best, landscape, unknowns, seeds);
            }

            fit.Rules = null;
            fit.Pass(new TermSet(best.Terms.Select(TermShape.Rounded).OrderBy(Order)));
            if (Env("DBG", 0) > 0) Console.Error.WriteLine($"round {round} terms {best.Terms.Length} cost {best.Cost:F1} hard {fit.Solution.SumOfSquares:F1} eff {fit.Rows.Effective:F0} unit {fit.Rows.Unit:F3} rules {fit.Rules?.Length} {fit.Draft.Dome.Critical} t {System.Diagnostics.Process.GetCurrentProcess().TotalProcessorTime.TotalSeconds:F1}");
            fit.Pass(fit.Draft.Basis);
        }
    }

    private static (int, int, int, double) Order(ResidualTerm term) =>
        (term switch { PowerTerm => 0, ExponentialTerm => 1, _ => 2 }, (term as ExponentialTerm)?.L ?? 0, term.D, term.T);

    private Landscape Survey(Unknowns unknowns, double fineness, Random random)
    {
        var rows = Thinning.Of(fit.Rows, SearchRows).Concat(fit.HeldCriticalPoint().Select(form => new WeightedForm(form, CriticalWeight)));
        var grid = new ShapeGrid(fit.Draft, fit.Extent, fineness);
        Condition[] all = options.ConstrainShape ? [.. ShapeRules.All.SelectMany(rule => rule.On(grid)).OrderBy(condition => condition.Value)] : [];
        Condition[] critical = [.. ShapeRules.AtCriticalPoint(fit.Draft)];
        random.Shuffle(all.AsSpan(Math.Min(TightConditions / 3, all.Length), Math.Clamp(all.Length - TightConditions / 3, 0, 3 * TightConditions)));
        random.Shuffle(all.AsSpan(Math.Min(TightConditions, all.Length)));
        var conditions = all.Take(TightConditions + OtherConditions).Concat(critical)
            .Select(condition => new WeightedForm(condition.Form with { Offset = condition.Form.Offset - Aim }, ConditionWeight));
        return new Landscape(new Design(rows, unknowns), new Design(conditions, unknowns), fit.Priors);
    }

    private Candidate Improve(Candidate parent, Landscape landscape, Unknowns unknowns, Random seeds)
    {
        int[] trialSeeds = [.. Enumerable.Range(0, Trials).Select(_ => seeds.Next())];
        var trials = new Candidate[Trials];
        Parallel.For(0, Trials, new ParallelOptions { CancellationToken = cancellation }, k =>
            trials[k] = landscape.Optimise(Vary(parent, landscape, unknowns, new Random(trialSeeds[k])), 14, parent.Score));
        var best = trials.MinBy(trial => trial.Score)!;
        return best.Score < parent.Score ? landscape.Optimise(best, 15) : parent;
    }

    private Candidate Vary(Candidate parent, Landscape landscape, Unknowns unknowns, Random random)
    {
        var stepwise = new Stepwise(landscape, unknowns, random);
        int count = parent.Terms.Length;
        double move = random.NextDouble();
        if (count < options.MaxTerms && move < 0.6)
            return stepwise.Add(parent);

        switch (random.NextDouble())
        {
            case < 0.05:
                return stepwise.Drop(parent, count, 0.2);
            case < 0.25:
                int changed = random.Next(count);
                return landscape.Solve([.. parent.Terms.Select((term, j) => j == changed && !TermBank.IsRepulsion(term) ? TermBank.Neighbour(term, random) : term)], parent.Ideal);
            case < 0.6:
                return stepwise.Add(landscape.Optimise(stepwise.Drop(parent, count, 1), 1));
            default:
                return stepwise.Drop(landscape.Optimise(stepwise.Add(parent), 3), count, 0.3);
        }
    }
}
