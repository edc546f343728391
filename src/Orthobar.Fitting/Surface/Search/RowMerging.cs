using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Passes;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>
/// Stands a few rows in for many, so that a search's time does not grow with the data. Neighbouring rows of one source
/// have nearly one Jacobian, so one of them can carry their summed weight and their mean misfit from the draft.
/// </summary>
internal static class RowMerging
{
    /// <summary>Rows nearer than this, in the coordinates of <see cref="Place"/>, are at one state.</summary>
    private const double SamePlace = 1e-4;

    public static List<WeightedForm> Of(Estimated<SurfaceModel> fit, int most)
    {
        var (observations, rows) = (fit.Model.Observations, fit.Rows);
        var places = new double[rows.Count][];
        var clusters = new PriorityQueue<int[], double>();
        foreach (var group in rows.Grouping.Series)
        {
            int[] members = [.. group.Members.Where(i => rows[i].Factor > 0)];
            foreach (int i in members)
                places[i] = Place(observations[i].Form.First.Tau, observations[i].Form.First.Delta);
            if (members.Length > 0)
                Enqueue(members);
        }

        while (clusters.Count < most && clusters.TryPeek(out int[]? members, out double priority) && priority < 0)
        {
            clusters.Dequeue();
            var (axis, low, high) = Widest(members);
            foreach (var half in members.GroupBy(i => places[i][axis] < 0.5 * (low + high)))
                Enqueue([.. half]);
        }

        return [.. clusters.UnorderedItems.Select(cluster => Merge(observations, rows, cluster.Element, places))];

        void Enqueue(int[] members)
        {
            var (_, low, high) = Widest(members);
            clusters.Enqueue(members, high - low < SamePlace ? 0 : -members.Sum(i => rows[i].Share) * (high - low));
        }

        (int Axis, double Low, double High) Widest(int[] members) => Enumerable.Range(0, 2)
            .Select(axis => (Axis: axis, Low: members.Min(i => places[i][axis]), High: members.Max(i => places[i][axis])))
            .MaxBy(span => span.High - span.Low);
    }

    /// <summary>Coordinates in which the surface varies about evenly: finer near the critical temperature and in the thin gas.</summary>
    private static double[] Place(double tau, double delta)
    {
        const double CriticalWidth = 0.02, CriticalStretch = 0.2, ThinGas = 0.01, GasStretch = 0.1;
        double warmth = 2 * Math.Log(tau) + CriticalStretch * Math.Asinh((tau - 1) / CriticalWidth);
        return [warmth, delta + GasStretch * Math.Log(delta + ThinGas)];
    }

    private static WeightedForm Merge(Observation[] observations, WeightedRows rows, int[] members, double[][] places)
    {
        // Misfits are averaged in units of their own uncertainties, since neighbours' raw units may differ.
        double Count(int i) => Math.Pow(rows[i].Factor * observations[i].Sigma, 2);
        double total = members.Sum(Count);
        double Mean(Func<int, double> value) => members.Sum(i => Count(i) * value(i)) / total;

        double x = Mean(i => places[i][0]), y = Mean(i => places[i][1]);
        var middle = observations[members.MinBy(i => double.Hypot(places[i][0] - x, places[i][1] - y))];
        double misfit = middle.Sigma * Mean(i => observations[i].Misfit / observations[i].Sigma);
        return new WeightedForm(middle.Form with { Offset = middle.Form.Offset - middle.Misfit + misfit }, Math.Sqrt(total) / middle.Sigma);
    }
}
