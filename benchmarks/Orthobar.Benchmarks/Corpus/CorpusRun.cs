using System.Diagnostics;
using Orthobar.Fitting;
using Orthobar.Testing;
using Orthobar.Training;

namespace Orthobar.Benchmarks.Corpus;

/// <summary>What came of one fluid's <c>init</c> and <c>fit</c>.</summary>
/// <param name="Fluid">The corpus's name for it.</param>
/// <param name="Refusal">Why it has no equation; null if it has one.</param>
/// <param name="Scores">For each of <see cref="GridProperty.All"/>.</param>
/// <param name="Withheld">For each of <see cref="WithheldGroup.All"/>: its deviation over the reference's.</param>
/// <param name="Seconds">Of the fit, with no cross-validation and no report.</param>
/// <param name="Converged">What the summary says.</param>
/// <param name="SweepFailures">Of a short sweep of its valid range.</param>
internal sealed record FluidOutcome(
    string Fluid, string? Refusal, PropertyScore?[] Scores, double?[] Withheld, double Seconds, bool Converged, long SweepFailures);

/// <summary>Fits the corpus's fluids by the recipes that <c>init</c> writes, each under priors that were learned without it.</summary>
internal static class CorpusRun
{
    /// <summary>Enough to meet any fault that covers a thousandth of the range.</summary>
    public const int SweepStates = 5000;

    private const string Papers = "papers", Datasheets = "datasheets";

    /// <param name="chosen">Runs and fluids, by name. Where none of either is named, all are taken.</param>
    public static int Run(string[] chosen)
    {
        string[] runs = [.. chosen.Intersect([Papers, Datasheets])];
        var trials = new CorpusTrials([.. chosen.Except(runs)]);
        var score = new FluidScore(trials.Corpus);
        foreach (string run in runs.Length > 0 ? runs : [Papers, Datasheets])
        {
            List<FluidOutcome> outcomes = [];
            CorpusTable.PrintHeading(run);
            foreach (var fluid in run == Papers ? trials.Fluids : trials.WithDatasheets)
            {
                outcomes.Add(Fit(trials, score, run, fluid));
                CorpusTable.PrintLine(outcomes[^1]);
            }

            CorpusTable.PrintSummary(run, outcomes);
        }

        return 0;
    }

    private static FluidOutcome Fit(CorpusTrials trials, FluidScore score, string run, CorpusFluid fluid)
    {
        var priors = trials.PriorsWithout(fluid);
        var clock = Stopwatch.StartNew();
        try
        {
            var study = run == Papers
                ? trials.Fit([.. trials.Corpus.Papers(fluid.Name)], new(fluid.InChIKey, Form: SurfaceForm.Helmholtz), priors)
                : trials.Fit([trials.Corpus.Datasheet(fluid.Name)], new(fluid.Formula, Form: SurfaceForm.Helmholtz), priors);
            double seconds = clock.Elapsed.TotalSeconds;
            return new FluidOutcome(
                fluid.Name,
                Refusal: null,
                score.OnGrid(fluid.Name, study.Model),
                [.. WithheldGroup.All.Select(group => run == Papers ? score.OnWithheld(fluid.Name, study.Model!, group) : null)],
                seconds,
                study.Converged,
                Sweep.Run(Fluid.From(study.Model!), SweepStates).FailureCount);
        }
        catch (Exception e) when (e is InputException or FitException)
        {
            return new FluidOutcome(fluid.Name, e.Message.ReplaceLineEndings(" "), score.OnGrid(fluid.Name, null), [], 0, Converged: false, 0);
        }
    }
}
