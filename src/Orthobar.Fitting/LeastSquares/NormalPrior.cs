namespace Orthobar.Fitting.LeastSquares;

/// <summary>A normal distribution of some unknowns, as equations: W (x − Mean) has independent errors of size <see cref="Spread"/>.</summary>
/// <param name="Mean">The expected values.</param>
/// <param name="Whitening">The rows of W. The covariance itself spans too many decades to be inverted.</param>
internal sealed record NormalPrior(double[] Mean, double[][] Whitening)
{
    /// <summary>The factor on every standard deviation.</summary>
    public double Spread { get; init; } = 1;

    public int Count => Mean.Length;

    /// <summary>The distribution of the mean plus each of some vectors times its own standard normal variable.</summary>
    public static NormalPrior Of(double[] mean, IEnumerable<double[]> variations)
    {
        var qr = new QrAccumulator(mean.Length);
        foreach (double[] variation in variations)
            qr.Add(variation, 0);

        // The covariance is RᵀR, so W is the inverse of Rᵀ.
        var factor = qr.Factor();
        double[][] columns = [.. mean.Select((_, j) => factor.ForwardSubstitute(Vectors.Unit(mean.Length, j)))];
        return new NormalPrior(mean, [.. mean.Select((_, i) => Array.ConvertAll(columns, column => column[i]))]);
    }

    /// <summary>The weighted equations, over rows of some length in which these unknowns follow so many others.</summary>
    public IEnumerable<Constraint> Rows(int first, int length) => Rows([.. Enumerable.Range(first, Count)], length);

    /// <summary>The weighted equations, over rows of some length in which these unknowns have the given places.</summary>
    public IEnumerable<Constraint> Rows(IReadOnlyList<int> places, int length) => Whitening.Select(weights =>
    {
        var row = new double[length];
        for (int j = 0; j < weights.Length; j++)
            row[places[j]] = weights[j] / Spread;
        return new Constraint(row, Vectors.Dot(weights, Mean) / Spread);
    });

    /// <summary>The squared distance of a point from the mean, in standard deviations before any <see cref="Spread"/>.</summary>
    public double SquaredDistance(ReadOnlySpan<double> x)
    {
        double[] offset = x.ToArray();
        Vectors.AddScaled(offset, -1, Mean);
        return Whitening.Sum(weights => Math.Pow(Vectors.Dot(weights, offset), 2));
    }
}
