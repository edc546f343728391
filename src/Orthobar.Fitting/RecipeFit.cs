using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Results;

namespace Orthobar.Fitting;

/// <summary>The outcome of a recipe: what <c>orthobar fit</c> gives, for a program. Immutable.</summary>
public sealed class RecipeFit
{
    private RecipeFit(Study study)
    {
        Study = study;
        Fluid = study.Model is { } model ? Fluid.From(model) : null;
    }

    /// <summary>The fitted model; null where the recipe's fits give nothing that a coefficient file can hold.</summary>
    public Fluid? Fluid { get; }

    /// <summary>What the readers and the fits passed over or doubt.</summary>
    public IReadOnlyList<string> Warnings => Study.Warnings;

    internal Study Study { get; }

    /// <summary>Reads a recipe's data and makes its fits. Nothing is written.</summary>
    /// <param name="recipe">A fit.toml, or its folder.</param>
    /// <param name="progress">Told in a few words what is going on, from any thread.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InputException">The recipe or a data file cannot be used.</exception>
    /// <exception cref="FitException">No sound equation could be fitted.</exception>
    public static RecipeFit Run(string recipe, IProgress<string>? progress = null, CancellationToken cancellation = default) =>
        new(Pipeline.Fit(Recipe.Load(recipe), watcher: new Watcher(progress, Cancellation: cancellation)));

    /// <summary>The text of summary.json: parameters, covariances, statistics and findings.</summary>
    public string ToSummaryJson() => Summary.ToJson(Study);

    /// <summary>Writes model.json, summary.json and deviations.csv into a folder, whole or not at all.</summary>
    /// <exception cref="InputException">The folder cannot be written to.</exception>
    public void Save(string folder, CancellationToken cancellation = default) =>
        StudyFiles.Save(Study, folder, [.. StudyFiles.Of(Study, cancellation)], cancellation);
}
