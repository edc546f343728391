using MathNet.Numerics.Statistics;

namespace Orthobar.Benchmarks.Corpus;

/// <summary>Prints a run over the corpus: a line for each fluid, and the scores of all.</summary>
internal static class CorpusTable
{
    private const int NameWidth = 28, CellWidth = 8;

    /// <summary>A fluid's error is marked where a smaller share of its states than this is covered.</summary>
    private const double PoorCoverage = 0.7;

    public static void PrintHeading(string run)
    {
        Console.WriteLine($"\nFrom {run}: errors in %, with ! where the uncertainty covers under {PoorCoverage:P0} of the states");
        var withheld = WithheldGroup.All.Select(group => group.Symbol);
        PrintCells("fluid", [.. GridProperty.All.Select(property => property.Symbol), .. withheld, "s"], "");
    }

    public static void PrintLine(FluidOutcome outcome)
    {
        string remark = (outcome.Converged ? "" : "not converged ")
            + (outcome.SweepFailures == 0 ? "" : $"{outcome.SweepFailures} failures in the sweep");
        var errors = outcome.Scores.Select(score => score is null ? "" : Error(score.Error) + (score.Coverage < PoorCoverage ? "!" : ""));
        var withheld = outcome.Withheld.Select(ratio => $"{ratio:G3}");
        string[] cells = [.. errors, .. withheld, $"{outcome.Seconds:F1}"];
        PrintCells(outcome.Fluid, outcome.Refusal is null ? cells : [], outcome.Refusal ?? remark);
    }

    public static void PrintSummary(string run, List<FluidOutcome> outcomes)
    {
        var fitted = outcomes.FindAll(outcome => outcome.Refusal is null);
        Console.WriteLine($"\nFrom {run}: {fitted.Count} of {outcomes.Count} fluids have an equation; "
            + $"{fitted.Count(outcome => outcome.Converged)} converged, and {fitted.Count(outcome => outcome.SweepFailures == 0)} pass the sweep");
        if (fitted.Count == 0)
            return;

        PrintCells("", ["median", "decile", "covered", "padding"], "");
        foreach (var (k, property) in GridProperty.All.Index())
        {
            // A fluid with no equation deviates without bound, but has no uncertainty to judge.
            double[] errors = [.. outcomes.Select(outcome => outcome.Scores[k]?.Error).OfType<double>()];
            var scores = fitted.Select(outcome => outcome.Scores[k]).OfType<PropertyScore>().ToList();
            if (scores.Count == 0)
                continue;
            string median = Error(errors.Median()), decile = Error(errors.QuantileCustom(0.9, QuantileDefinition.R7));
            double coverage = scores.Average(score => score.Coverage), padding = scores.Select(score => score.Padding).Median();
            PrintCells(property.Name, [median, decile, $"{coverage:P0}", $"{padding:F1}"], "");
        }

        foreach (var (k, group) in WithheldGroup.All.Index())
        {
            if (fitted.Select(outcome => outcome.Withheld[k]).OfType<double>().ToList() is [_, ..] withheld)
            {
                Console.WriteLine($"Withheld papers, {group.Name} over the reference: "
                    + $"{withheld.Median():F3} for the median of {withheld.Count} fluids");
            }
        }

        double[] seconds = [.. fitted.Select(outcome => outcome.Seconds)];
        Console.WriteLine($"fit: median {seconds.Median():F1} s, at most {seconds.Max():F1} s");
    }

    private static string Error(double percent) => percent < 1000 ? $"{percent:G3}" : "refused";

    private static void PrintCells(string name, string[] cells, string remark)
    {
        string shown = name[..Math.Min(name.Length, NameWidth)].PadRight(NameWidth);
        Console.WriteLine($"{shown}{string.Concat(cells.Select(cell => " " + cell.PadLeft(CellWidth)))} {remark}".TrimEnd());
    }
}
