using MathNet.Numerics.LinearAlgebra.Double;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>The singular values of a factor whose columns have been scaled.</summary>
internal sealed class Spectrum(QrFactor factor)
{
    /// <summary>Past this, a singular value cannot be told from the rounding of a million reflections.</summary>
    public const double MaxCondition = 1e13;

    private readonly double[] values = factor.Columns == 0 ? [1] : DenseMatrix.OfRowArrays(factor.R).Svd(computeVectors: false).S.ToArray();

    /// <summary>Unit columns make the largest singular value at least 1, unless constraints have taken its direction away.</summary>
    public int Rank => values.Count(value => value * MaxCondition > Math.Max(values[0], 1));

    public double ConditionNumber => values[0] / values[^1];

    /// <summary>The combination of unknowns that changes the sum of squares least.</summary>
    public double[] WeakestDirection() => DenseMatrix.OfRowArrays(factor.R).Svd().VT.Row(factor.Columns - 1).ToArray();
}
