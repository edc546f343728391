using Orthobar.Data;

namespace Orthobar.Fitting.Deviations;

/// <summary>The rows of one source, property and origin that played one part. A million rows are gone through once to find these.</summary>
/// <param name="Key">The source's name, the property and the origin.</param>
/// <param name="Use">The part.</param>
/// <param name="Members">Their places among all the rows, in order.</param>
internal sealed record RowGroup(StatisticsGroup Key, RowUse Use, List<int> Members)
{
    /// <summary>In the order that they first appear.</summary>
    public static RowGroup[] Of(IReadOnlyList<StudyRow> rows)
    {
        var groups = new OrderedDictionary<(StatisticsGroup, RowUse), RowGroup>();
        RowGroup? last = null;
        for (int i = 0; i < rows.Count; i++)
        {
            var (row, use, _) = rows[i];
            var key = new StatisticsGroup(row.Source.Name, row.Kind, row.Derived);
            if ((last?.Use != use || last.Key != key) && !groups.TryGetValue((key, use), out last))
                groups.Add((key, use), last = new(key, use, []));
            last.Members.Add(i);
        }

        return [.. groups.Values];
    }

    public static int CountRows(IEnumerable<RowGroup> groups) => groups.Sum(group => group.Members.Count);

    /// <summary>The groups with only some of their rows, and without those that have none left.</summary>
    public static RowGroup[] Narrowed(IEnumerable<RowGroup> groups, IReadOnlyList<StudyRow> rows, Func<Measurement, bool> isKept) =>
        [.. groups.Select(group => group with { Members = group.Members.FindAll(i => isKept(rows[i].Row)) }).Where(group => group.Members.Count > 0)];
}
