using System.Text.Json;
using Orthobar.Files;
using Orthobar.Transport;

namespace Orthobar.Fitting;

/// <summary>The publications behind a model. CoolProp's fluid files name them only by keys, such as Lemmon-EF-2004.</summary>
internal static class Citations
{
    private static readonly Lazy<Dictionary<string, string>> ByKey = new(() =>
    {
        using var text = new StreamReader(typeof(Citations).Assembly.GetManifestResourceStream("citations.tsv")!);
        return text.ReadToEnd().Split('\n').Select(line => line.Split('\t')).Where(cells => cells.Length == 2)
            .ToDictionary(cells => cells[0], cells => cells[1]);
    });

    /// <summary>The publications of a key or a list of keys. Any other text stays as it is.</summary>
    public static string InFull(string citation) =>
        citation.Split(',', StringSplitOptions.TrimEntries) is var keys && keys.Any(ByKey.Value.ContainsKey)
            ? string.Join("; and ", keys.Select(key => ByKey.Value.GetValueOrDefault(key, key)))
            : citation;

    /// <summary>Each published equation that a model holds or corrects, in words, with its publication.</summary>
    public static IEnumerable<(string Equation, string Citation)> Of(ModelFile model)
    {
        if (model.Provenance.Citation is { Length: > 0 } own)
            yield return (model.Equation is null ? "correlations" : "equation of state", InFull(own));
        foreach (var equation in model.Transport.All)
        {
            if ((equation as ImportedEquation ?? (equation as ScaledEquation)?.Published) is not { } published)
                continue;
            using var json = JsonDocument.Parse(published.Json);
            if (json.RootElement.TryGetProperty("BibTeX", out var key) && $"{key}" != "")
                yield return (TransportSet.Words(equation.Property), InFull($"{key}"));
        }
    }
}
