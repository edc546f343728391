using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Outlook;
using Orthobar.Fitting.Transport;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;
using Orthobar.Terms;

namespace Orthobar.Reports.Sections;

/// <summary>The few sentences that a report opens with, and the warnings that its reader must not miss.</summary>
internal sealed class Conclusion(Plotter plotter)
{
    /// <summary>So many properties are named in a sentence, and so many models or warnings of one sort are given.</summary>
    private const int MostProperties = 6, Few = 3;

    /// <summary>Where poor sources raise a median by this factor, the one without them is given too.</summary>
    private const double Spoilt = 2;

    private readonly Study study = plotter.Study;

    private bool IsFit => study.Steps.Count > 0;

    public Section Build() => new(
        "Conclusion",
        [
            .. study.Change?.Verdict is { } verdict ? [new Paragraph(verdict)] : (Passage[])[],
            new Paragraph(Sentences().Aggregate((text, next) => text + " " + next)),
            .. Warnings().Select(each => (RichText)each).ToList() is [_, ..] warnings ? [new Bullets(warnings) { AreWarnings = true }] : (Passage[])[],
        ])
    { IsOpen = true };

    private IEnumerable<RichText> Sentences()
    {
        if (study.Differences.Count > 0)
            return study.Differences.SelectMany(difference => DifferenceSection.Summary(plotter, difference));
        // The fit of a user's formula has no measurements to screen, and words its own findings.
        var formulas = study.Steps.Where(step => step.Own is not null).ToList();
        RichText?[] sentences = IsFit && formulas.Count == study.Steps.Count ? []
            : [What(), .. study.Models.Take(Few).Select(HowWell), Added(), Caveat(), Reach(), Estimates(), Suspects()];
        return [.. sentences.OfType<RichText>(), .. formulas.SelectMany(step => step.Notes.Prepend($"{step.Formula} was fitted."))];
    }

    private string What()
    {
        var made = study.Steps.SelectMany(step => step.NewRows).Select(row => row.Source.Name).ToHashSet();
        string data = Prose.Points([.. study.Groups.Where(group => !IsFit || (group.Use == RowUse.Fitted && !made.Contains(group.Key.Name)))]);
        if (!IsFit)
            return $"{Prose.List(study.Models.Select(model => model.Name))} {(study.Models.Count > 1 ? "were" : "was")} compared with {data}.";
        string fluid = study.Model is { } model ? $" for {model.Substance.Name}" : "";
        string? equation = study.Surface is null ? null : study.Model?.Equation switch
        {
            HelmholtzEquation helmholtz when Mbwr.Matches(helmholtz.Residual) => "The 32-term modified Benedict-Webb-Rubin equation",
            HelmholtzEquation helmholtz => $"A Helmholtz energy equation with {helmholtz.Residual.Count} residual terms",
            _ => null,
        };
        if (equation is not null)
            return $"{equation}{fluid} was fitted to {data}.";
        string[] titles = [.. study.Steps.Where(step => step.Own is null).Select(step => step.Title)];
        string named = string.Join("; ", titles.Take(MostProperties)) + (titles.Length > MostProperties ? "; and others" : "");
        string what = titles.Length == 1 ? $"An equation{fluid} ({named}) was" : $"Equations{fluid} ({named}) were";
        return $"{what} fitted{(study.Rows.Count > 0 ? $" to {data}" : "")}.";
    }

    private RichText? HowWell(Comparison model)
    {
        bool Counts(RowGroup group) => (!IsFit || group.Use == RowUse.Fitted) && !DeviationSection.IsFixedPoint(group.Key.Kind);

        // Derived values speak for a property only where it has no measured ones.
        var lines = model.Lines("", Counts).Where(line => line.Count > 0)
            .DistinctBy(line => line.Group.Kind)
            .OrderByDescending(line => line.Count).Take(MostProperties).OrderBy(line => line.Group.Kind).ToList();
        RichText Describe(Statistics line)
        {
            var kind = line.Group.Kind;
            var poor = GoodRows.PoorSources(plotter, plotter.Sample(model).Where(each => each.Row.Kind == kind));
            var rest = poor.Count == 0 ? null : model
                .Lines("", group => Counts(group) && group.Key.Kind == kind && !poor.Contains(group.Key.Name))
                .FirstOrDefault(each => each.Group == line.Group);
            return Prose.Size(line.Median, kind) + $" in {model.Quantity ?? Variable.Of(kind).Name}"
                + (rest is not null && rest.Median * Spoilt < line.Median ? " (" + Prose.Size(rest.Median, kind) + $" without {Spelling.List(poor, 2)})" : "");
        }
        return lines.Count == 0 ? null : $"The median absolute deviation from {Prose.Model(model.Name)} is " + Prose.List(lines.Select(Describe)) + ".";
    }

    /// <summary>An update's verdict has said this already.</summary>
    private RichText? Added() => study.Change is { Verdict: null } change && change.Movements().ToList() is [_, ..] movements
        ? $"Adding {Spelling.List(change.Added.Select(source => source.Name), Few)} moved it by a median of "
            + Prose.List(movements.Select(each => Prose.Size(each.Median, each.Kind) + $" in {Variable.Of(each.Kind).Name}")) + "."
        : null;

    private RichText? Caveat() => study.Change?.Verdict is null && study.Surface?.Rows.Count < study.Surface?.Quality?.Rank
        ? "With more coefficients than points, that does not show the equation to be right."
        : (RichText?)null;

    private RichText? Reach()
    {
        if (study.Model is not { } model)
            return null;
        var typical = (study.Outlook?.Topics ?? [])
            .Where(each => each.Topic is { Kind: MeasurementKind.VaporPressure } or { Kind: MeasurementKind.Pvt, Zone: Zone.Liquid or Zone.Gas })
            .Select(each => Prose.Size(each.Median, each.Topic.Kind) + $" for {each.Topic.Words}").ToList();
        return "Its range is " + Prose.Range(plotter, model)
            + (typical.Count > 0 ? ", where its standard uncertainty is typically " + Prose.List(typical) : "") + ".";
    }

    private RichText? Estimates() =>
        study.Model is { } model && TransportWords.Estimates(model.Transport) is { } clause ? $"{Prose.Capital(clause)}." : (RichText?)null;

    private RichText? Suspects()
    {
        int offsets = study.Offsets.DistinctBy(offset => offset.Group.Name).Count();
        string[] found =
        [
            .. study.Suspects.Count > 0 ? [Spelling.Count(study.Suspects.Count, "suspect point")] : (string[])[],
            .. offsets > 0 ? [$"{Spelling.Count(offsets, "source")} with a steady offset"] : (string[])[],
        ];
        return found.Length > 0 ? $"See the findings below for {Prose.List(found)}."
            : IsFit && study.Faults.Count == 0 ? "No point is suspect."
            : (RichText?)null;
    }

    /// <summary>A failure is always given. Of the rest, a long list would push the plots out of sight.</summary>
    private IEnumerable<string> Warnings()
    {
        string[] unconverged = [.. FitWarnings.NotConverged(study.Steps)];
        foreach (string sentence in unconverged)
            yield return $"Not converged. {sentence}";
        var failed = study.Steps.SelectMany(step => step.Checks).Where(check => !check.Passed).ToList();
        foreach (var check in failed)
            yield return $"The equation fails a check. {Prose.Capital(check.Name)}: {check.Detail}";
        string[] given = [.. unconverged, .. failed.Select(check => check.Detail), .. study.Faults.Select(fault => fault.Sentence)];
        foreach (var fault in study.Faults.Take(Few))
            yield return fault.Sentence;
        if (study.Faults.Count > Few)
            yield return $"The findings below name {study.Faults.Count - Few} more wrong rows or series.";
        var others = study.BriefWarnings.Where(warning => !given.Any(each => warning.Contains(each, StringComparison.Ordinal))).ToList();
        // Those of the fits come after those of the readers, and matter more.
        foreach (string warning in others.TakeLast(Few))
            yield return warning;
        if (others.Count > Few)
            yield return "The section on the data lists further warnings.";
    }
}
