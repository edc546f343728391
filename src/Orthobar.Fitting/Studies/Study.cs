using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Surface.Outlook;

namespace Orthobar.Fitting.Studies;

/// <summary>All that a fit or a comparison found. The summary, the printed table and the report are views of it.</summary>
internal sealed record Study
{
    public required string Title { get; init; }

    /// <summary>The files, in the order they were named. Their names are distinct.</summary>
    public required IReadOnlyList<DataSource> Sources { get; init; }

    /// <summary>Those, and the tables of the user's own formulas.</summary>
    public IEnumerable<DataSource> AllSources => Sources.Union(Steps.Select(step => step.Own?.Source).OfType<DataSource>());

    /// <summary>Whose outputs these are: the recipe's path, or a word for a study that has none.</summary>
    public string Author { get; init; } = "a program";

    /// <summary>The other files that were read, such as models. No output may replace one.</summary>
    public IReadOnlyList<string> Inputs { get; init; } = [];

    /// <summary>Every row read, with the part it played.</summary>
    public required IReadOnlyList<StudyRow> Rows { get; init; }

    public IReadOnlyList<RowGroup> Groups => Models is [var first, ..] ? first.Groups : RowGroup.Of(Rows);

    /// <summary>Each model against <see cref="Rows"/>, row for row. A fitted model comes first.</summary>
    public required IReadOnlyList<Comparison> Models { get; init; }

    /// <summary>The coefficient file that the fit gives; null in a comparison.</summary>
    public ModelFile? Model { get; init; }

    /// <summary>The fits, in the order they ran.</summary>
    public IReadOnlyList<StepResult> Steps { get; init; } = [];

    public bool Converged => Steps.All(step => step.Converged);

    /// <summary>The wide-range fit, with its source weights and shape checks, where the recipe has one.</summary>
    public StepResult? Surface => Steps.LastOrDefault(step => step.Surface is not null);

    /// <summary>The wide-range fit and the transport fits, which weigh their sources and check their shapes.</summary>
    public IEnumerable<StepResult> WideRangeSteps =>
        Steps.Where(step => step.Surface is not null).TakeLast(1)
            .Concat(Steps.Where(step => step.Transport is not null));

    /// <summary>The wide-range equation's uncertainty over its range. It is worked out when first asked for.</summary>
    public FitOutlook? Outlook => field ??= FitOutlook.Of(Surface?.Surface, Surface?.Rows ?? []);

    /// <summary>Rows and series that are so far off that a warning names them.</summary>
    public IReadOnlyList<Fault> Faults { get; init; } = [];

    /// <summary>Rows that lie further from a fit than chance explains, the worst first.</summary>
    public IReadOnlyList<Suspect> Suspects { get; init; } = [];

    /// <summary>Sources that lie steadily to one side of the first model.</summary>
    public IReadOnlyList<Offset> Offsets { get; init; } = [];

    public CrossValidation? Validation { get; init; }

    /// <summary>What added files changed.</summary>
    public Change? Change { get; init; }

    /// <summary>In a comparison with no rows, each further model against the first.</summary>
    public IReadOnlyList<ModelDifference> Differences { get; init; } = [];

    public ReportStyle Style { get; init; } = new();

    /// <summary>What a reader of the results should know, such as the limits of a comparison.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What the readers and the fits passed over or doubt.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>A digest of <see cref="Warnings"/>, with what is routine counted in one line.</summary>
    public IReadOnlyList<string> BriefWarnings { get; init; } = [];
}
