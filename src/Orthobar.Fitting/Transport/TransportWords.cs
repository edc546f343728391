using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>What a reader must be told of a model's transport equations, wherever their values are shown.</summary>
internal static class TransportWords
{
    public const string Estimate = "estimated from other fluids, with no measurement of this one";

    /// <summary>A clause that names the estimates; null where there are none.</summary>
    public static string? Estimates(TransportSet set) =>
        set.All.Where(equation => equation.IsEstimate).ToList() is [_, ..] estimates
            ? $"{Listed(estimates)} {(estimates.Count == 1 ? "is" : "are")} {Estimate}"
            : null;

    /// <summary>Sentences about the estimates of a model, and about what its file had that was not read.</summary>
    public static IEnumerable<string> About(string name, ModelFile? model) => model is null
        ? []
        : model.LeftOut.Prepend(Estimates(model.Transport)).OfType<string>()
            .Select(clause => $"In '{name}', {clause}.");

    /// <summary>As in "the viscosity and the surface tension".</summary>
    public static string Listed(IEnumerable<TransportEquation> equations)
    {
        string[] names = [.. equations.Select(equation => $"the {TransportSet.Words(equation.Property)}")];
        return names.Length > 1 ? $"{string.Join(", ", names[..^1])} and {names[^1]}" : string.Concat(names);
    }
}
