using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>Fits again without some runs or sources at a time, and predicts them.</summary>
internal static class CrossValidator
{
    public static CrossValidation Run(
        ValidationPlan plan, StepChain chain, IReadOnlyList<Subset> subsets, JobContext job)
    {
        var (progress, _, cancellation) = job;
        var parts = Parts(plan, chain);

        // Dealt out in turn, since runs tend to be listed in order of density or temperature.
        var folds = parts.SelectMany(part => Enumerable.Range(0, part.Folds)
            .Select(fold => (part.Steps, LeftOut: part.Groups.Where((_, index) => index % part.Folds == fold))))
            .ToList();
        int count = folds.Count;
        var outcomes = new Outcome[count];
        int done = 0;
        progress?.Report($"cross-validating: 0 of {count} folds");
        var options = new ParallelOptions { CancellationToken = cancellation, MaxDegreeOfParallelism = Environment.ProcessorCount };
        Parallel.For(0, count, options, fold =>
        {
            outcomes[fold] = Predict(plan, chain, folds[fold].Steps, [.. folds[fold].LeftOut], cancellation);
            progress?.Report($"cross-validating: {Interlocked.Increment(ref done)} of {count} folds");
        });

        StudyRow[] rows = [.. outcomes.SelectMany(outcome => outcome.Rows).Select(row => new StudyRow(row, RowUse.Compared))];
        var predictions = new Comparison("cross-validated", rows, [.. outcomes.SelectMany(outcome => outcome.Answers)], subsets);
        string method = string.Join("; ", parts.Select(part => Describe(plan, chain, part)));
        return new CrossValidation(method, [.. outcomes.Select(outcome => outcome.Fold)], predictions);
    }

    /// <summary>
    /// A part with one run or source has nothing left without it, and is passed over where another has more.
    /// </summary>
    private static List<Part> Parts(ValidationPlan plan, StepChain chain)
    {
        if (chain.Model is null)
            throw new InputException(plan.Place, "the recipe's fits give no model that could predict rows left out");

        foreach (var filter in plan.Rows ?? [])
            filter.Check([.. chain.Parts().SelectMany(chain.RowsOf)]);
        List<Part> parts =
        [
            .. from steps in chain.Parts()
               let groups = chain.RowsOf(steps)
                   .Where(row => (plan.By == FoldUnit.Source || row.Run is not null) && RowFilter.Admit(plan.Rows, row))
                   .GroupBy(row => Group.Of(row, plan.By)).ToArray()
               where groups.Length > 0
               select new Part(steps, groups, Math.Min(plan.Folds ?? groups.Length, groups.Length)),
        ];
        if (parts.Count == 0)
            throw new InputException(
                plan.Place, "no fitted row names a run; add a 'run' column, or validate by source");
        return parts.Exists(part => part.Groups.Length > 1) ? parts.FindAll(part => part.Groups.Length > 1) : parts;
    }

    private static Outcome Predict(
        ValidationPlan plan, StepChain chain, Range steps, IGrouping<Group, Measurement>[] leftOut,
        CancellationToken cancellation)
    {
        var keys = leftOut.Select(group => group.Key).ToHashSet();
        Measurement[] rows = [.. leftOut.SelectMany(group => group)];
        var fold = new Fold([.. leftOut.Select(group => group.Key.ToString())], rows.Length, Failure: null);
        try
        {
            var rest = chain.Without(steps, row => keys.Contains(Group.Of(row, plan.By)), plan.KeepTerms);
            var answers = new Predictor(rest.Model!, extrapolate: true).CalculateAll(rows, cancellation);
            return new Outcome(fold with { Converged = rest.Results.All(step => step.Converged) }, rows, answers);
        }
        catch (Exception e) when (e is FitException or InputException)
        {
            return new Outcome(fold with { Failure = e.Message }, rows, [.. rows.Select(_ => Answer.None("the other rows could not be fitted"))]);
        }
    }

    private static string Describe(ValidationPlan plan, StepChain chain, Part part)
    {
        string unit = plan.By == FoldUnit.Run ? "run" : "source";
        string folds = part.Folds == part.Groups.Length
            ? $"each {unit} left out in turn"
            : $"{part.Folds} folds by {unit}";
        string terms = chain.Results.All(result => result.Surface is null) ? "" : plan.KeepTerms ? ", terms kept" : ", terms chosen anew";
        return chain.IsTransport(part.Steps) ? $"for transport, {folds}, equation of state kept" : folds + terms;
    }

    private readonly record struct Group(string Source, string? Run)
    {
        public static Group Of(Measurement row, FoldUnit by) => new(row.Source.Name, by == FoldUnit.Run ? row.Run : null);

        public override string ToString() => Run is null ? Source : $"{Source}, run {Run}";
    }

    /// <summary>Steps that are repeated together, and what can be left out of them.</summary>
    private sealed record Part(Range Steps, IGrouping<Group, Measurement>[] Groups, int Folds);

    private sealed record Outcome(Fold Fold, Measurement[] Rows, Answer[] Answers);
}
