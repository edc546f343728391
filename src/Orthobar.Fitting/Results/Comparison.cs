using Orthobar.Data;
using Orthobar.Files;

namespace Orthobar.Fitting.Results;

/// <summary>One model or equation against a list of rows.</summary>
internal sealed class Comparison
{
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
            var (value, reason) = answers[index];
            return reason is null && row.Value == 0 && Deviation.IsRelative(row.Kind)
                ? new Deviation(row, use, double.NaN, "a deviation in percent of zero is not defined")
                : new Deviation(row, use, value, reason);
        }
    }

    /// <summary>An equation against the rows that it was fitted to.</summary>
    public static Comparison OfFitted(string name, IReadOnlyList<Measurement> rows, Func<Measurement, double> calculate) =>
        new(name, [.. rows.Select(row => new StudyRow(row, RowUse.Fitted))], [.. rows.Select(row => (Answer)calculate(row))]);
}
