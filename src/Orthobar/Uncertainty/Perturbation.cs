using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using Orthobar.Files;
using Orthobar.Helmholtz;
using Orthobar.Transport;

namespace Orthobar.Uncertainty;

/// <summary>
/// One column of a covariance factor: a change of the fitted coefficients that has unit variance and is independent of
/// the other columns. The parameters are named by their paths in the file, so this serves every kind of equation.
/// </summary>
internal sealed class Perturbation(Lazy<string> json, string place, string prefix, Covariance covariance, int column)
{
    /// <summary>
    /// The columns that bear on a model's states: the equation's, or in a file with no equation those of each
    /// correlation. Each gives the file with its coefficients moved by so many standard deviations.
    /// </summary>
    public static IEnumerable<Func<double, ModelFile>> Of(ModelFile file, string place)
    {
        var bare = file with { Covariance = null, Transport = TransportSet.None, Provenance = new(), Place = place };
        var json = new Lazy<string>(bare.ToJson);
        var quick = file is { Equation: HelmholtzEquation equation, Covariance: { } own }
            ? HelmholtzVariation.Of(equation, own)
            : null;

        IEnumerable<Func<double, ModelFile>> Columns(Covariance? covariance, string prefix) =>
            Enumerable.Range(0, covariance?.Factor is [var row, ..] ? row.Length : 0)
                .Select<int, Func<double, ModelFile>>(k => deviations => quick?.Apply(k, deviations) is { } moved
                    ? bare with { Equation = moved }
                    : new Perturbation(json, place, prefix, covariance!, k).Apply(deviations));

        var correlations = file.Equation is null ? file.Ancillaries : [];
        return Columns(file.Covariance, "")
            .Select<Func<double, ModelFile>, Func<double, ModelFile>>((column, k) => deviations =>
                column(deviations) with { Transport = TransportVariation.Following(file.Transport, k, deviations) })
            .Concat(correlations.SelectMany((correlation, i) => Columns(correlation.Covariance, $"ancillaries[{i}].")));
    }

    private ModelFile Apply(double deviations)
    {
        var root = JsonNode.Parse(json.Value)!;
        for (int i = 0; i < covariance.Parameters.Count; i++)
        {
            var node = Find(root, prefix + covariance.Parameters[i]);
            double value = node.GetValue<double>(), change = deviations * covariance.Factor[i][column];

            // A reducing pressure or density is fitted as its logarithm, and may be uncertain by many times itself.
            bool isScale = value > 0 && covariance.Parameters[i] is ("constants.pc" or "constants.pt" or "constants.rhoc");
            value = isScale ? value * Math.Exp(change / value) : value + change;
            if (!double.IsFinite(value))
                throw new InputException(place, $"the covariance of '{covariance.Parameters[i]}' is too large");

            if (node.Parent is JsonArray array)
                array[node.GetElementIndex()] = value;
            else
                node.Parent![node.GetPropertyName()] = value;
        }

        return ModelFile.Parse(root.ToJsonString(), place);
    }

    private JsonNode Find(JsonNode root, string path)
    {
        JsonNode? node = root;
        foreach (string step in path.Split(['.', '[', ']'], StringSplitOptions.RemoveEmptyEntries))
        {
            node = node switch
            {
                JsonObject members => members[step],
                JsonArray items when uint.TryParse(step, CultureInfo.InvariantCulture, out uint index) && index < items.Count => items[(int)index],
                _ => null,
            };
        }

        return node?.GetValueKind() == JsonValueKind.Number
            ? node
            : throw new InputException(place, $"the covariance has a parameter '{path}', but the file has no such number");
    }
}
