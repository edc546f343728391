using Orthobar.Data;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Outlook;

/// <summary>A measurement worth making, once those before it in the list are made.</summary>
/// <param name="Row">Its kind and state, with the value that the model expects.</param>
/// <param name="Percent">The standard uncertainty that it is taken to have, with its source's systematic error.</param>
/// <param name="Gain">The fraction by which it shrinks the uncertainty: a geometric mean, with each topic alike.</param>
/// <param name="Best">The topic that gains most.</param>
/// <param name="BestGain">The fraction by which that one's shrinks.</param>
internal sealed record NextMeasurement(Measurement Row, double Percent, double Gain, Topic Best, double BestGain);

/// <summary>
/// Chooses, one after another, the measurements that shrink the uncertainty most. In units of its own uncertainty, a
/// measurement with slopes c leaves a value with slopes s the variance |s|² − (s·c)²/(1 + |c|²), whatever it reads.
/// </summary>
internal static class NextMeasurements
{
    /// <summary>The list ends here, or at a gain that is not worth a day's work.</summary>
    private const int Most = 5;
    public const double LeastGain = 0.01;

    /// <summary>Uncertainties are smooth, so about this many states stand for a topic.</summary>
    private const int StatesOfTopic = 25;

    public static List<NextMeasurement> Choose(
        IEnumerable<Spot> spots, IReadOnlyList<(Measurement Row, Sensitivity Of)> possible)
    {
        // One laboratory measures each kind, and its systematic error is one more unknown.
        var kinds = possible.Select(each => each.Row.Kind).Distinct().ToList();
        var candidates = possible.Select(each =>
            (each.Row, each.Of, Slopes: Weighted(each.Of, kinds.IndexOf(each.Row.Kind), kinds.Count))).ToList();
        var topics = spots.Where(spot => spot.Sensitivity is not null).GroupBy(spot => spot.Topic)
            .Select(topic => (topic.Key, Slopes: Sample([.. topic], kinds.Count))).ToArray();

        List<NextMeasurement> chosen = [];
        while (chosen.Count < Most && candidates.Count > 0 && topics.Length > 0)
        {
            var best = candidates.MinBy(each => topics.Sum(topic => LogShrinkage(topic.Slopes, each.Slopes)));
            double[] logs = Array.ConvertAll(topics, topic => LogShrinkage(topic.Slopes, best.Slopes));
            double gain = 1 - Math.Exp(logs.Average()), percent = 100 * double.Hypot(best.Of.Noise, best.Of.Bias);
            if (!(gain >= LeastGain))
                break;

            chosen.Add(
                new(best.Row, percent, gain, topics[Array.IndexOf(logs, logs.Min())].Key, 1 - Math.Exp(logs.Min())));
            candidates.Remove(best);
            var ofTopics = topics.SelectMany(topic => topic.Slopes);
            foreach (double[] slopes in ofTopics.Concat(candidates.Select(each => each.Slopes)))
                Learn(slopes, best.Slopes);
        }

        return chosen;
    }

    private static double[] Weighted(Sensitivity of, int kind, int kinds)
    {
        double[] slopes = [.. of.Slopes, .. new double[kinds]];
        slopes[of.Slopes.Length + kind] = of.Bias;
        Vectors.Scale(slopes, 1 / of.Noise);
        return slopes;
    }

    /// <summary>Spread by the golden ratio, since an even stride could keep to one isobar of the grid.</summary>
    private static double[][] Sample(Spot[] spots, int kinds) =>
    [
        .. Enumerable.Range(0, spots.Length).OrderBy(i => i * (Math.Sqrt(5) - 1) / 2 % 1).Take(StatesOfTopic)
            .Select(i => (double[])[.. spots[i].Sensitivity!.Slopes, .. new double[kinds]]),
    ];

    /// <summary>The mean over some values of ln(u after/u before).</summary>
    private static double LogShrinkage(double[][] values, double[] measured)
    {
        double spread = 1 + Vectors.Dot(measured, measured), left = 1;
        foreach (double[] slopes in values)
        {
            double shared = Vectors.Dot(slopes, measured);
            if (shared != 0)
                left *= 1 - shared * shared / (spread * Vectors.Dot(slopes, slopes));
        }

        return 0.5 * Math.Log(left) / values.Length;
    }

    /// <summary>
    /// Turns slopes into those along the axes of the posterior that has the measurement too (Potter's update).
    /// </summary>
    private static void Learn(double[] slopes, double[] measured)
    {
        double spread = 1 + Vectors.Dot(measured, measured);
        Vectors.AddScaled(slopes, -Vectors.Dot(slopes, measured) / (spread + Math.Sqrt(spread)), measured);
    }
}
