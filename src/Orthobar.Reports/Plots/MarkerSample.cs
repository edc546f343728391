using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Studies;

namespace Orthobar.Reports.Plots;

/// <summary>Chooses the rows that get markers where there are too many for a page.</summary>
internal static class MarkerSample
{
    private const int MostSuspects = 500;

    /// <summary>One in so many of a group's markers goes to its largest deviations.</summary>
    private const int PerExtreme = 20;

    /// <summary>About what a marker and a row's tip take of a page, and what a 5 MB page has left for them.</summary>
    private const int MarkerBytes = 15, TipBytes = 80, Room = 3_800_000;

    /// <summary>The most rows that a study's figures can draw.</summary>
    public static int Limit(Study study)
    {
        int markers = 3 + 3 * study.Models.Count + (study.Validation is null ? 0 : 1) + (study.Change is null ? 0 : 1);
        return Room / (TipBytes + markers * MarkerBytes);
    }

    /// <summary>
    /// The places of the worst suspects, and for each source and property those of the largest deviations and of an even sample.
    /// Small groups stay whole.
    /// </summary>
    public static int[] Choose(Study study, Func<int, Deviation> deviationOf, int limit)
    {
        var worst = study.Suspects.Take(Math.Min(MostSuspects, limit / 10)).Select(suspect => suspect.Row).ToLookup(row => row.Line);
        bool IsWorst(Measurement row) => worst.Contains(row.Line) && worst[row.Line].Contains(row, ReferenceEqualityComparer.Instance);
        HashSet<int> kept = [.. Enumerable.Range(0, study.Rows.Count).Where(i => IsWorst(study.Rows[i].Row))];
        var groups = study.Groups.GroupBy(group => (group.Key.Name, group.Key.Kind), (_, alike) => alike.SelectMany(group => group.Members).ToList())
            .OrderBy(members => members.Count).ToList();
        int left = limit - kept.Count;
        foreach (var (k, members) in groups.Index())
        {
            int share = Math.Min(members.Count, left / (groups.Count - k)), extremes = share < members.Count ? share / PerExtreme : 0;
            kept.UnionWith(RowChoice.Spread(members.Count, share - extremes).Select(place => members[place]));
            kept.UnionWith(members.OrderByDescending(i => Math.Abs(deviationOf(i).Value)).Take(extremes));
            left -= share;
        }

        return [.. kept.Order()];
    }
}
