using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Estimation;

/// <summary>
/// A series' systematic error, as unknowns of its own with standard normal priors. They are eliminated before its rows
/// join the others.
/// </summary>
internal static class RandomEffects
{
    private const int Count = Covariates.Effects;

    public static bool AreGiven(Series series, RowWeight[] weights) => series.Members.Any(i => weights[i].Systematic > 0);

    /// <summary>A problem that starts with the priors of the effects, which are its first columns.</summary>
    public static QrAccumulator WithPriors(int columns)
    {
        var qr = new QrAccumulator(columns);
        for (int k = 0; k < Count; k++)
            qr.Add(Vectors.Unit(columns, k), 0);
        return qr;
    }

    /// <summary>Each member's most probable systematic error, and what the priors charge for it.</summary>
    public static (double[] Biases, double Cost) Of(Series series, Grouping grouping, Residual[] residuals, RowWeight[] weights)
    {
        var biases = new double[series.Members.Length];
        if (!AreGiven(series, weights))
            return (biases, 0);

        var qr = WithPriors(Count);
        Span<double> effects = stackalloc double[Count];
        foreach (int i in series.Members.Where(i => residuals[i].Usable))
        {
            grouping.Rows[i].WriteEffects(weights[i].Systematic, effects);
            qr.Add(effects, residuals[i].Misfit, weights[i].Factor);
        }

        double[] sizes = qr.Factor().BackSubstitute();
        foreach (var (k, i) in series.Members.Index())
        {
            grouping.Rows[i].WriteEffects(weights[i].Systematic, effects);
            biases[k] = Vectors.Dot(effects, sizes);
        }

        return (biases, Vectors.Dot(sizes, sizes));
    }

    /// <summary>
    /// F with C = F Fᵀ for a fit that was made under pooled errors, if the series have systematic errors all the same. So
    /// those widen its covariance, and change no parameter.
    /// </summary>
    /// <param name="rows">The fit's.</param>
    /// <param name="solution">Its linearisation.</param>
    /// <param name="gradients">Of the rows.</param>
    /// <param name="own">The size of each row's own error, in its uncertainty.</param>
    /// <param name="shared">Likewise of the error that a series shares.</param>
    public static double[][] SandwichFactor(WeightedRows rows, LinearSolution solution, double[][] gradients, double own, double shared)
    {
        // The solution's rows have the scale divided out.
        (own, shared) = (own / rows.Scale, shared / (rows.Scale * rows.Scale));
        int count = solution.FreeParameters;
        if (shared == 0 || count == 0)
            return solution.CovarianceFactor(own);

        // Each independent error moves the parameters along the axes; R of all those moves has the same covariance.
        var moves = new QrAccumulator(count);
        for (int k = 0; k < count; k++)
            moves.Add(Vectors.Unit(count, k), 0, own);
        double[][] axes = [.. solution.Axes];
        var effects = new double[Count];
        foreach (var series in rows.Grouping.Series)
        {
            double[][] byEffect = [.. effects.Select(_ => new double[count])];
            foreach (int i in series.Members)
            {
                double[] along = Vectors.Project(axes, gradients[i]);
                rows.Grouping.Rows[i].WriteEffects(rows[i].Robust / rows.Residuals[i].Sigma, effects);
                for (int k = 0; k < Count; k++)
                    Vectors.AddScaled(byEffect[k], effects[k], along);
            }

            Array.ForEach(byEffect, move => moves.Add(move, 0, shared));
        }

        double[][] triangle = moves.Factor().R;
        return Array.ConvertAll(solution.CovarianceFactor(1), row => Vectors.Project(triangle, row));
    }

    /// <summary>The standard deviation of the series' mean residuals, beyond what their scatter explains.</summary>
    public static double Disagreement(WeightedRows rows)
    {
        double excess = 0;
        foreach (var series in rows.Grouping.Series)
        {
            double count = series.Members.Sum(i => rows[i].Robust);
            double mean = series.Members.Sum(i => rows[i].Robust * rows.Residuals[i].Misfit / rows.Residuals[i].Sigma) / count;

            // A series that the loss has rejected tells nothing of the others.
            excess += count > 0 ? Math.Min(1, count) * (mean * mean - rows.Scale * rows.Scale / count) : 0;
        }

        int groups = rows.Grouping.Series.Length;
        return groups > 1 && excess > 0 ? Math.Sqrt(excess / (groups - 1)) : 0;
    }
}
