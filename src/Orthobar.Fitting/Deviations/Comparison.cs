using Orthobar.Data;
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
    private readonly (string Name, RowGroup[] Groups)[] subsets;

    /// <summary>Each row's <see cref="Deviation.Value"/>; NaN where it has none.</summary>
    private readonly double[] values;

    /// <summary>Pairs rows with a model's answers, index for index.</summary>
    public Comparison(string name, IReadOnlyList<StudyRow> rows, IReadOnlyList<Answer> answers, IReadOnlyList<Subset>? subsets = null)
    {
        Name = name;
        this.rows = rows;
        this.answers = answers;
        values = new double[rows.Count];
        for (int i = 0; i < values.Length; i++)
            values[i] = this[i] is { Answered: true } deviation ? deviation.Value : double.NaN;
        Groups = RowGroup.Of(rows);
        this.subsets = [.. (subsets ?? []).Select(subset => (subset.Name, RowGroup.Narrowed(Groups, rows, subset.Contains)))];
        BySource = Lines(Groups, name: null);
        BySubset = [.. this.subsets.SelectMany(subset => Lines(subset.Groups, subset.Name))];
    }

    public string Name { get; }

    /// <summary>The model's coefficient file; null for an equation that is no whole model.</summary>
    public ModelFile? File { get; init; }

    /// <summary>The model's evaluator; null where it has no equation of state.</summary>
    public Fluid? Fluid { get; init; }

    /// <summary>What is compared, such as "pressure" along an isochore; null where it is each row's own value.</summary>
    public string? Quantity { get; init; }

    public int Count => rows.Count;

    public IReadOnlyList<RowGroup> Groups { get; }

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

    /// <summary>A line for each property and origin, over the groups that are chosen.</summary>
    public IReadOnlyList<Statistics> Lines(string name, Func<RowGroup, bool> isChosen) => Lines(Groups.Where(isChosen), name);

    /// <summary>A line for each source and property, over some of the rows.</summary>
    public IReadOnlyList<Statistics> BySourceOf(Func<Measurement, bool> isChosen) => Lines(RowGroup.Narrowed(Groups, rows, isChosen), name: null);

    /// <summary>A line over all sources for each property that has several.</summary>
    public IEnumerable<Statistics> Pooled() => Pool("all rows", BySource, Groups);

    /// <summary>A line over measured and derived rows alike for each subset that has both.</summary>
    public IEnumerable<Statistics> PooledSubsets() =>
        subsets.SelectMany(subset => Pool(subset.Name, BySubset.Where(line => line.Group.Name == subset.Name), subset.Groups));

    /// <summary>Why rows have no deviation, the commonest reason first.</summary>
    public IEnumerable<(string Reason, int Count)> Gaps() => Where(double.IsNaN)
        .Where(deviation => deviation.Use != RowUse.Excluded)
        .CountBy(deviation => deviation.Reason!)
        .OrderByDescending(gap => gap.Value)
        .Select(gap => (gap.Key, gap.Value));

    /// <summary>The deviations whose values pass a test; NaN stands for one that has none.</summary>
    public IEnumerable<Deviation> Where(Func<double, bool> passes) => Enumerable.Range(0, Count).Where(i => passes(values[i])).Select(i => this[i]);

    /// <summary>One line for each kind and origin among the rows that are not excluded: under one name, or else for each source in turn.</summary>
    private Statistics[] Lines(IEnumerable<RowGroup> groups, string? name) =>
    [
        .. from each in groups
           where each.Use != RowUse.Excluded
           group each by name ?? each.Key.Name into named
           from alike in named.GroupBy(each => each.Key with { Name = named.Key }).OrderBy(alike => (alike.Key.Kind, alike.Key.Derived))
           select Statistics.Of(alike.Key, alike, values),
    ];

    /// <summary>For each kind that has several of the <paramref name="lines"/>, one more over all of their rows.</summary>
    private IEnumerable<Statistics> Pool(string name, IEnumerable<Statistics> lines, IEnumerable<RowGroup> groups) =>
        from kind in lines.GroupBy(line => line.Group.Kind, line => line.Group.Derived)
        where kind.Count() > 1
        let own = groups.Where(each => each.Use != RowUse.Excluded && each.Key.Kind == kind.Key)
        select Statistics.Of(new(name, kind.Key, kind.Contains(true)), own, values) with { Mixed = kind.Distinct().Count() > 1 };
}
