using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting;

/// <summary>The outcome of a recipe: what <c>orthobar fit</c> gives, for a program. Immutable.</summary>
public sealed class RecipeFit : FitResult
{
    private RecipeFit(Study study)
        : base(study) => Fluid = study.Model is { } model ? Fluid.From(model) : null;

    /// <summary>The fitted model; null where the recipe's fits give nothing that a coefficient file can hold.</summary>
    public Fluid? Fluid { get; }

    // The three members that hide the base's are promised as members of this very type.

    /// <inheritdoc cref="FitResult.Warnings"/>
    public new IReadOnlyList<string> Warnings => base.Warnings;

    /// <summary>Reads a recipe's data and makes its fits. Nothing is written.</summary>
    /// <param name="recipe">A fit.toml, or its folder.</param>
    /// <param name="progress">Told in a few words what is going on, from any thread.</param>
    /// <param name="cancellation">Stops the fit.</param>
    /// <exception cref="InputException">The recipe or a data file cannot be used.</exception>
    /// <exception cref="FitException">No sound equation could be fitted.</exception>
    public static RecipeFit Run(
        string recipe, IProgress<string>? progress = null, CancellationToken cancellation = default) =>
        InvariantCulture.Run(() => new RecipeFit(Recipe.Load(recipe).Fit([], new JobContext(progress, Cancellation: cancellation))));

    /// <inheritdoc cref="FitResult.ToSummaryJson"/>
    public new string ToSummaryJson() => base.ToSummaryJson();

    /// <inheritdoc cref="FitResult.Save"/>
    public new void Save(string folder, CancellationToken cancellation = default) => base.Save(folder, cancellation);
}
