using Orthobar.Data;
using Orthobar.Fitting.Results;

namespace Orthobar.Reports.Plots;

/// <summary>Chooses the rows that get markers where there are too many for a page.</summary>
internal static class Thinning
{
    private const int MostSuspects = 500;

    /// <summary>About what a marker and a row's tip take of a page, and what a 5 MB page has left for them.</summary>
    private const int MarkerBytes = 15, TipBytes = 80, Room = 3_800_000;

    /// <summary>The most rows that a study's figures can draw.</summary>
    public static int Limit(Study study)
    {
        int markers = 3 + 3 * study.Models.Count + (study.Validation is null ? 0 : 1) + (study.Change is null ? 0 : 1);
        return Room / (TipBytes + markers * MarkerBytes);
    }

    /// <summary>The worst suspects, and of each source and property the largest deviations and an even sample. Small groups stay whole.</summary>
    public static HashSet<Measurement> Choose(IEnumerable<Deviation> deviations, IEnumerable<Suspect> suspects, int limit)
    {
        var kept = new HashSet<Measurement>(suspects.Take(Math.Min(MostSuspects, limit / 10)).Select(suspect => suspect.Row), ReferenceEqualityComparer.Instance);
        var groups = deviations.GroupBy(each => (each.Row.Source.Name, each.Row.Kind), each => (each.Row, Size: Math.Abs(each.Value))).OrderBy(group => group.Count()).ToList();
        foreach (var (index, group) in groups.Index())
        {
            int count = group.Count(), share = Math.Min(count, (limit - kept.Count) / (groups.Count - index));
            int largest = share < count ? share / 20 : 0, sample = share - largest;
            kept.UnionWith(group.OrderByDescending(each => each.Size).Take(largest).Select(each => each.Row));

            // Each pick is offset within its stretch by the golden ratio, so that a file written as a grid is not sampled along one line.
            kept.UnionWith(Enumerable.Range(0, sample).Select(i => group.ElementAt((int)((i + i * 0.6180339887 % 1) * count / sample)).Row));
        }

        return kept;
    }
}
