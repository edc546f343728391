using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>The warnings that a finished fit deserves.</summary>
internal static class FitWarnings
{
    /// <param name="chain">The fits.</param>
    /// <param name="fit">Their model against the rows.</param>
    /// <param name="added">The sources that were added to a recipe's.</param>
    /// <param name="without">The fits without those.</param>
    public static IEnumerable<string> AboutFit(
        StepChain chain, Comparison fit, IReadOnlyList<DataSource> added, StepChain? without)
    {
        foreach (string sentence in NotConverged(chain.Results))
            yield return sentence;
        if (without?.Results.Any(step => !step.Converged) == true)
            yield return "the fit without the added files did not converge, so not all of the change is theirs";

        foreach (string sentence in chain.Results.SelectMany(
            step => step.Warnings.Concat(AboutUnused(step.Unused))))
            yield return sentence;
        foreach (string sentence in added.Count == 0 ? [] : AboutAdded(fit, added))
            yield return sentence;
        if (chain.Model is null && chain.Results.Any(step => step.Own is null))
        {
            yield return "no model.json: the recipe's fits give nothing that a coefficient file can hold; "
                + "their coefficients are in summary.json";
        }
    }

    /// <summary>A sentence for each fit that did not converge.</summary>
    public static IEnumerable<string> NotConverged(IEnumerable<StepResult> steps) =>
        from step in steps
        where !step.Converged
        select $"The fit '{step.Title}' did not converge: its coefficients are the last that the search reached, "
            + "and their standard errors may be wrong. Look for wrong rows, or fit fewer terms.";

    /// <summary>A sentence for each source and reason.</summary>
    public static IEnumerable<string> AboutUnused(IEnumerable<(Measurement Row, string Reason)> unused) => unused
        .GroupBy(each => (each.Row.Source.Name, each.Reason), each => each.Row.Line)
        .Select(lines => $"Not fitted: {Spelling.Count(lines.Count(), "row")} of {lines.Key.Name} "
            + $"(line {Spelling.List(lines.Select(line => $"{line}"))}): {lines.Key.Reason}.");

    /// <summary>Names the models that are of another fluid than the one that they stand beside.</summary>
    public static IEnumerable<string> AboutModels(Substance fluid, IEnumerable<(string Name, ModelFile File)> models) =>
        models.Where(model => Identity.Of(fluid).Excludes(Identity.Of(model.File.Substance)))
            .Select(model => $"{model.Name}: this is a model of {Spelling.Quote(model.File.Substance.Name)}, "
                + $"not of {Spelling.Quote(fluid.Name)}");

    public static IEnumerable<string> AboutShape(StepChain chain) => chain.Results
        .SelectMany(step => step.Checks)
        .Where(check => !check.Passed)
        .Select(check => $"the equation fails the check '{check.Name}': {check.Detail}");

    public static IEnumerable<string> AboutFolds(IReadOnlyList<Fold> folds)
    {
        string fits = $"of the {folds.Count} fits of the cross-validation";
        if (folds.Count(fold => fold is { Converged: false, Failure: null }) is > 0 and var unsettled)
            yield return $"{unsettled} {fits} did not converge; summary.json names them";
        if (folds.Count(fold => fold.Failure is not null) is > 0 and var failed)
            yield return $"{failed} {fits} could not be made, so some rows have no prediction; summary.json says why";
    }

    private static IEnumerable<string> AboutAdded(Comparison fit, IReadOnlyList<DataSource> added)
    {
        foreach (var (name, kind, _) in fit.BySource.Where(line => line.Fitted == 0).Select(line => line.Group))
        {
            if (added.Any(source => source.Name == name))
                yield return $"{name}: no fit of the recipe takes its {kind.Name()} rows; they are only compared with";
        }

        var unweighed = fit.Deviations.Where(each => each is { Use: RowUse.Fitted, Row.Uncertainty: null });
        foreach (var source in added.Intersect(unweighed.Select(each => each.Row.Source)))
        {
            yield return $"{source.Name} states no uncertainty, so its weight is an assumption; "
                + "state one with a line such as '# uncertainty: rho = 0.02 %'";
        }
    }
}
