using Orthobar.Data.ThermoML;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting;

/// <summary>
/// The covariance of fitted parameters, to first order and for rows with independent errors. Immutable.
/// </summary>
public sealed class CovarianceMatrix
{
    /// <summary>F, one row a parameter, with C = F Fᵀ.</summary>
    private readonly IReadOnlyList<double[]> factor;

    internal CovarianceMatrix(IEnumerable<Parameter> parameters, IReadOnlyList<double[]> factor) =>
        (Parameters, this.factor) = ([.. parameters], factor);

    /// <summary>The parameter of each row and column.</summary>
    public IReadOnlyList<Parameter> Parameters { get; }

    internal IReadOnlyList<double[]> Factor => factor;

    /// <summary>The covariance of two parameters, by their places in <see cref="Parameters"/>.</summary>
    public double this[int row, int column] => Vectors.Dot(factor[row], factor[column]);

    /// <summary>
    /// The standard error √(gᵀCg) of a function of the parameters. It keeps its digits where the parameters are so
    /// correlated that a sum over the matrix would cancel, as in every wide-range equation.
    /// </summary>
    /// <param name="gradient">The function's derivative by each of the <see cref="Parameters"/>.</param>
    /// <exception cref="InputException">The gradient has another length, or is not finite.</exception>
    public double StandardErrorOf(IReadOnlyList<double> gradient)
    {
        ArgumentNullException.ThrowIfNull(gradient);
        if (gradient.Count != factor.Count || !gradient.All(double.IsFinite))
            throw new InputException(
                nameof(gradient), $"give a finite number for each of the {factor.Count} parameters");

        var sum = new double[factor.Count == 0 ? 0 : factor[0].Length];
        for (int j = 0; j < factor.Count; j++)
            Vectors.AddScaled(sum, gradient[j], factor[j]);
        return Vectors.Norm(sum);
    }
}
