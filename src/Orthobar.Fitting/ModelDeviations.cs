using System.Collections.ObjectModel;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;

namespace Orthobar.Fitting;

/// <summary>One model against measurements. Immutable.</summary>
public sealed class ModelDeviations
{
    private readonly Comparison comparison;
    private readonly Lazy<IReadOnlyDictionary<MeasurementKind, DeviationStatistics>> statistics;
    private readonly Lazy<IReadOnlyList<RowDeviation>> rows;

    internal ModelDeviations(Comparison comparison)
    {
        this.comparison = comparison;
        BySource = [.. comparison.BySource.Select(line => new DeviationStatistics(line, line.Group.Name))];
        statistics = new(ByKind);
        rows = new(() => [.. comparison.Deviations.Select(deviation => new RowDeviation(deviation))]);
    }

    /// <summary>What the outputs call the model.</summary>
    public string Name => comparison.Name;

    /// <summary>
    /// What is compared in place of each row's value, such as "pressure" along isochores; mostly null.
    /// </summary>
    public string? Quantity => comparison.Quantity;

    /// <summary>For each property that the rows have, over all sources. Excluded rows do not count.</summary>
    public IReadOnlyDictionary<MeasurementKind, DeviationStatistics> Statistics => statistics.Value;

    /// <summary>For each source and property, with measured and derived rows apart.</summary>
    public IReadOnlyList<DeviationStatistics> BySource { get; }

    /// <summary>Every row, in the order it was given; in a cross-validation, fold by fold.</summary>
    public IReadOnlyList<RowDeviation> Rows => rows.Value;

    private ReadOnlyDictionary<MeasurementKind, DeviationStatistics> ByKind()
    {
        // A property has a pooled line only where it has several others.
        var byKind = new SortedDictionary<MeasurementKind, DeviationStatistics>();
        foreach (var line in comparison.BySource.Concat(comparison.Pooled()))
            byKind[line.Group.Kind] = new DeviationStatistics(line, source: null);
        return byKind.AsReadOnly();
    }
}
