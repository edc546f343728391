using Orthobar.Data;
using Orthobar.Files;

namespace Orthobar.Fitting.Results;

/// <summary>One model or equation against a list of rows.</summary>
internal sealed class Comparison
{
    /// <summary>The name of the <see cref="Pooled"/> line.</summary>
    public const string AllRows = "all rows";

    private readonly IReadOnlyList<StudyRow> rows;
    private readonly IReadOnlyList<Answer> answers;

    /// <summary>Pairs rows with a model's answers, index for index.</summary>
    public Comparison(string name, IReadOnlyList<StudyRow> rows, IReadOnlyList<Answer> answers, IEnumerable<Subset>? subsets = null)
    {
        Name = name;
        this.rows = rows;
        this.answers = answers;
        BySource = Statistics.By(Deviations, row => row.Source.Name);
        BySubset = [.. (subsets ?? []).SelectMany(subset => Statistics.By(Deviations.Where(each => subset.Contains(each.Row)), _ => subset.Name))];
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

    /// <summary>One line for all rows, measured and derived alike, as the publication of an equation gives it; null unless that pools several.</summary>
    public Statistics? Pooled() =>
        BySource is [var first, _, ..] && BySource.All(line => line.Group.Kind == first.Group.Kind)
            ? Statistics.Of(new RowGroup(AllRows, first.Group.Kind, BySource.Any(line => line.Group.Derived)), Deviations)
            : null;

    /// <summary>Why rows have no deviation, the commonest reason first.</summary>
    public IEnumerable<(string Reason, int Count)> Gaps() => Deviations
        .Where(deviation => !deviation.Answered && deviation.Use != RowUse.Excluded)
        .CountBy(deviation => deviation.Reason!)
        .OrderByDescending(gap => gap.Value)
        .Select(gap => (gap.Key, gap.Value));

    /// <summary>An equation against the rows that it was fitted to.</summary>
    public static Comparison OfFitted(string name, IReadOnlyList<Measurement> rows, Func<Measurement, double> calculate) =>
        new(name, [.. rows.Select(row => new StudyRow(row, RowUse.Fitted))], [.. rows.Select(row => (Answer)calculate(row))]);
}
