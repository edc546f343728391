using Orthobar.Data;
using Orthobar.Data.Text;

namespace Orthobar.Fitting.Rows;

/// <summary>Which rows a fit works with.</summary>
internal static class RowChoice
{
    /// <summary>A sample keeps this many rows of even the least series, where it has them.</summary>
    private const int FewestOfSeries = 3;

    /// <summary>Two laboratories do not agree to the last digit on so many rows by chance.</summary>
    private const int LongSeries = 8;

    /// <summary>Steps by the golden ratio never fall in with the period of a table's isotherms or isobars.</summary>
    private const double Golden = 0.6180339887498949;

    /// <summary>
    /// Parts rows into those that are new, and those that reprint an earlier source. Laboratories may well agree to the last
    /// digit, so it takes a whole series to show a reprint: all of the later one, or all of an earlier one that is long.
    /// </summary>
    public static (List<Measurement> Originals, List<Measurement> Reprints) WithoutReprints(IReadOnlyList<Measurement> rows)
    {
        var first = new Dictionary<(MeasurementKind, double?, double?, double), Measurement>();
        var lengths = rows.CountBy(row => (row.Source, row.Kind)).ToDictionary();
        List<(Measurement Row, DataSource Earlier)> repeats = [];
        foreach (var row in rows)
        {
            var key = (row.Kind, row.Temperature, row.Pressure, row.Value);
            if (!first.TryAdd(key, row) && first[key] is var old && old.Source != row.Source && (row.Uncertainty ?? old.Uncertainty) == old.Uncertainty)
                repeats.Add((row, old.Source));
        }

        var reprints =
            from later in repeats.GroupBy(each => (each.Row.Source, each.Row.Kind))
            from same in later.GroupBy(each => each.Earlier, each => each.Row)
            where later.Count() == lengths[later.Key] || same.Count() >= Math.Max(LongSeries, lengths[(same.Key, later.Key.Kind)])
            from row in same
            select row;
        var byPart = rows.ToLookup(reprints.ToHashSet(ReferenceEqualityComparer.Instance).Contains);
        return ([.. byPart[false]], [.. byPart[true]]);
    }

    public static string CountedOnce(IReadOnlyCollection<Measurement> reprints) =>
        $"Counted once, since an earlier source prints the same: {Spelling.Count(reprints.Count, "row")} of "
        + $"{Spelling.List(reprints.Select(row => row.Source.Name).Distinct())}.";

    /// <summary>Evenly spaced rows, with the same allowance for each series and the unused part of it passed on to the larger ones.</summary>
    public static List<Measurement> Sample(List<Measurement> rows, int most)
    {
        if (rows.Count <= most)
            return rows;

        var groups = rows.BySeries().OrderBy(series => series.Count).ToList();
        var sample = new List<Measurement>();
        for (int g = 0; g < groups.Count; g++)
        {
            var members = groups[g];
            int count = Math.Min(members.Count, Math.Max(FewestOfSeries, (most - sample.Count) / (groups.Count - g)));
            sample.AddRange(Spread(members.Count, count).Select(k => members[k]));
        }

        return sample;
    }

    /// <summary>So many places at most, in order, spread evenly over a length.</summary>
    public static IEnumerable<int> Spread(int length, int count) => count == length
        ? Enumerable.Range(0, count)
        : Enumerable.Range(0, count).Select(k => (int)(k * Golden % 1 * length)).Distinct().Order();
}
