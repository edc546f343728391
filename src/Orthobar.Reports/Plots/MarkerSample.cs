using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Studies;

namespace Orthobar.Reports.Plots;

/// <summary>Chooses the rows that get markers where there are too many for a page.</summary>
internal static class MarkerSample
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
        var worst = suspects.Take(Math.Min(MostSuspects, limit / 10)).Select(suspect => suspect.Row);
        var kept = new HashSet<Measurement>(worst, ReferenceEqualityComparer.Instance);
        var counts = deviations.CountBy(GroupOf).OrderBy(group => group.Value).ToList();
        var picks = new Dictionary<(string, MeasurementKind), Picks>();
        int left = limit - kept.Count;
        foreach (var (group, count) in counts)
        {
            int share = Math.Min(count, left / (counts.Count - picks.Count));
            picks.Add(group, new(count, share));
            left -= share;
        }

        foreach (var deviation in deviations)
            picks[GroupOf(deviation)].Offer(deviation);
        kept.UnionWith(picks.Values.SelectMany(each => each.Rows));
        return kept;
    }

    private static (string, MeasurementKind) GroupOf(Deviation deviation) => (deviation.Row.Source.Name, deviation.Row.Kind);

    /// <summary>A share of one group's rows, chosen as they pass so that a million need no list of their own.</summary>
    private sealed class Picks(int count, int share)
    {
        private const double GoldenRatio = 0.6180339887;

        private readonly int extremes = share < count ? share / 20 : 0;
        private readonly PriorityQueue<Measurement, double> largest = new();
        private readonly List<Measurement> sample = [];
        private int seen;

        public IEnumerable<Measurement> Rows => sample.Concat(largest.UnorderedItems.Select(item => item.Element));

        public void Offer(Deviation deviation)
        {
            // Each pick has its own offset within its stretch, so that a file written as a grid is not sampled along one line.
            if (share > 0 && seen++ >= Math.Floor((sample.Count + sample.Count * GoldenRatio % 1) * count / (share - extremes)))
                sample.Add(deviation.Row);
            if (largest.Count < extremes)
                largest.Enqueue(deviation.Row, Math.Abs(deviation.Value));
            else
                largest.EnqueueDequeue(deviation.Row, Math.Abs(deviation.Value));
        }
    }
}
