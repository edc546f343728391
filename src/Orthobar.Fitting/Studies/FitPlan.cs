using Orthobar.Files;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>Which fits to make and what to report on, whether a program or a recipe asks.</summary>
internal record FitPlan
{
    /// <summary>What asked for the fits, for messages.</summary>
    public required string Place { get; init; }

    public required string Title { get; init; }

    /// <summary>What is known of the fluid.</summary>
    public required FitOptions Options { get; init; }

    /// <summary>In the order they run.</summary>
    public required IReadOnlyList<PlannedStep> Steps { get; init; }

    /// <summary>An equation of state that is kept as it is, for the transport fits to add to.</summary>
    public ModelFile? Model { get; init; }

    public LearnedPriors Priors { get; init; } = LearnedPriors.Shipped;

    public ValidationPlan? Validation { get; init; }

    public IReadOnlyList<string> Notes { get; init; } = [];

    public IReadOnlyList<(RowFilter Rows, string Name)> Subsets { get; init; } = [];

    /// <summary>The models to compare with, by name.</summary>
    public IReadOnlyList<(string Name, ModelFile File)> References { get; init; } = [];

    /// <summary>The recipe with Unix line ends, for the model's provenance; null where there is none.</summary>
    public string? Text { get; init; }
}
