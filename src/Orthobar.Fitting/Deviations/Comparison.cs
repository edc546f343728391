using Orthobar.Files;
using Orthobar.Fitting.Kinds;

namespace Orthobar.Fitting.Deviations;

/// <summary>One model or equation against a list of rows.</summary>
internal sealed class Comparison
{
    /// <summary>What the fitted model is called beside others, and the one without the added files.</summary>
    public const string FitName = "fit", BeforeName = "before";

    private readonly IReadOnlyList<StudyRow> rows;
    private readonly IReadOnlyList<Answer> answers;
    private readonly IReadOnlyList<Subset> subsets;

    /// <summary>Pairs rows with a model's answers, index for index.</summary>
    public Comparison(string name, IReadOnlyList<StudyRow> rows, IReadOnlyList<Answer> answers, IReadOnlyList<Subset>? subsets = null)
    {
        Name = name;
        this.rows = rows;
        this.answers = answers;
        this.subsets = subsets ?? [];
        BySource = Statistics.By(Deviations, row => row.Source.Name);
        BySubset = [.. this.subsets.SelectMany(subset => Statistics.By(Within(subset), _ => subset.Name))];
    }

    public string Name { get; }

    /// <summary>The model's coefficient file; null for an equation that is no whole model.</summary>
    public ModelFile? File { get; init; }

    /// <summary>The model's evaluator; null where it has no equation of state.</summary>
    public Fluid? Fluid { get; init; }

    /// <summary>What is compared, such as "pressure" along an isochore; null where it is each row's own value.</summary>
    public string? Quantity { get; init; }

    public int Count => rows.Count;

    public IEnumerable<Deviation> Deviations => Enumerable.Range(0, Count).Select(index => this[index]);

    /// <summary>A line for each source and property.</summary>
    public IReadOnlyList<Statistics> BySource { get; }

    /// <summary>A line for each of the recipe's subsets and each property in it.</summary>
    public IReadOnlyList<Statistics> BySubset { get; }

    public Deviation this[int index]
    {
        get
        {
            var (row, use, _) = rows[index];
            var answer = answers[index];
            double measured = double.IsNaN(answer.Measured) ? row.Value : answer.Measured;
            return answer.Reason is null && measured == 0 && Deviation.IsRelative(row.Kind)
                ? new Deviation(row, use, double.NaN, "a deviation in percent of zero is not defined")
                : new Deviation(row, use, answer.Value, answer.Reason) { Measured = measured };
        }
    }

    /// <summary>A line over all sources for each property that has several.</summary>
    public IEnumerable<Statistics> Pooled() => Statistics.Pool("all rows", BySource, Deviations);

    /// <summary>A line over measured and derived rows alike for each subset that has both.</summary>
    public IEnumerable<Statistics> PooledSubsets() =>
        subsets.SelectMany(subset => Statistics.Pool(subset.Name, BySubset.Where(line => line.Group.Name == subset.Name), Within(subset)));

    /// <summary>Why rows have no deviation, the commonest reason first.</summary>
    public IEnumerable<(string Reason, int Count)> Gaps() => Deviations
        .Where(deviation => !deviation.Answered && deviation.Use != RowUse.Excluded)
        .CountBy(deviation => deviation.Reason!)
        .OrderByDescending(gap => gap.Value)
        .Select(gap => (gap.Key, gap.Value));

    private IEnumerable<Deviation> Within(Subset subset) => Deviations.Where(deviation => subset.Contains(deviation.Row));
}
