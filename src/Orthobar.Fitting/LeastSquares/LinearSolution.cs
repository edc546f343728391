namespace Orthobar.Fitting.LeastSquares;

/// <summary>
/// A least-squares solution and its statistics, which cost nothing until they are asked for. They take the rows' errors to
/// be independent, with sizes in the ratio that the weights state. Equalities narrow the covariance; inequalities do not.
/// </summary>
internal sealed class LinearSolution(double[] x, double sumOfSquares, QrFactor reduced, double[][] axes, IReadOnlyList<ActiveConstraint> active)
{
    public double[] X => x;

    /// <summary>Of the weighted residuals.</summary>
    public double SumOfSquares => sumOfSquares;

    public IReadOnlyList<ActiveConstraint> Active => active;

    /// <summary>Independent changes of the unknowns that each add 1 to the sum of squares.</summary>
    public IReadOnlyList<double[]> Axes => axes;

    /// <summary>The number of unknowns, less the independent equalities.</summary>
    public int FreeParameters => axes.Length;

    public int DegreesOfFreedom => reduced.Rows - FreeParameters;

    /// <summary>Of a row of unit weight; NaN where there are no more rows than free parameters.</summary>
    public double StandardDeviation => DegreesOfFreedom > 0 ? Math.Sqrt(SumOfSquares / DegreesOfFreedom) : double.NaN;

    /// <summary>Of the rows and equalities together. It is full: a problem that falls short has no solution.</summary>
    public int Rank => x.Length;

    /// <summary>Of the weighted design matrix with unit columns, within the equalities; each call takes an SVD.</summary>
    public double ConditionNumber() => new Spectrum(reduced).ConditionNumber;

    /// <summary>F with C = F Fᵀ, one row an unknown, for rows of this standard deviation; by default, the fit's own.</summary>
    public double[][] CovarianceFactor(double? standardDeviation = null)
    {
        double scale = standardDeviation ?? StandardDeviation;
        var factor = new double[x.Length][];
        for (int j = 0; j < x.Length; j++)
        {
            factor[j] = new double[axes.Length];
            for (int k = 0; k < axes.Length; k++)
                factor[j][k] = scale * axes[k][j];
        }

        return factor;
    }

    /// <summary>For a row of the fit, with its weight, its diagonal element of the hat matrix; for any row g, gᵀ(AᵀA)⁻¹g.</summary>
    public double Leverage(ReadOnlySpan<double> row, double weight = 1)
    {
        double sum = 0;
        foreach (double[] axis in axes)
        {
            double component = weight * Vectors.Dot(axis, row);
            sum += component * component;
        }

        return sum;
    }
}
