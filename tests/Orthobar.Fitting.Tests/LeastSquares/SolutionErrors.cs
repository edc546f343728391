using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Tests.LeastSquares;

internal static class SolutionErrors
{
    public static double[] StandardErrors(this LinearSolution solution) => Array.ConvertAll(solution.CovarianceFactor(), row => Vectors.Norm(row));
}
