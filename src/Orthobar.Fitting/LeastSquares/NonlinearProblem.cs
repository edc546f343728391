using Orthobar.Data.Tables;
using Orthobar.Fitting.Transport;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>Writes the weighted residuals at some parameters. NaN in any of them marks the point as unusable.</summary>
internal delegate void ResidualFunction(ReadOnlySpan<double> parameters, Span<double> residuals);

/// <summary>Minimise a sum of squared residuals over parameters within bounds.</summary>
internal sealed record NonlinearProblem(int Rows, ResidualFunction Residuals)
{
    /// <summary>The derivatives of the residuals by one of the parameters. Where null, central differences stand in.</summary>
    public Func<double[], int, double[]>? Column { get; init; }

    public double[]? Lower { get; init; }

    public double[]? Upper { get; init; }

    /// <summary>The most steps to try, rejected ones included.</summary>
    public int MaxIterations { get; init; } = 500;

    /// <summary>The search ends when a full step could remove no more than this fraction of the residual vector's length.</summary>
    public double Tolerance { get; init; } = 1e-6;

    /// <summary>Searches from a start by the method of Levenberg and Marquardt, and returns the best point found.</summary>
    /// <exception cref="FitException">The residuals or their derivatives are not finite at the start.</exception>
    public NonlinearSolution Solve(ReadOnlySpan<double> start, string place, CancellationToken cancellation = default) =>
        new BoundedSteps(this, start.Length).Minimise(start, cancellation)
        ?? throw new FitException($"{place}: the equation has no finite value at its starting parameters");

    public double LowerBound(int j) => Lower?[j] ?? double.NegativeInfinity;

    public double UpperBound(int j) => Upper?[j] ?? double.PositiveInfinity;

    public void Differentiate(double[] parameters, Span<double> jacobian)
    {
        for (int j = 0; j < parameters.Length; j++)
        {
            double[] column = Column?.Invoke(parameters, j) ?? Differences.Partial(ResidualsAt, parameters, j, LowerBound(j), UpperBound(j));
            for (int i = 0; i < Rows; i++)
                jacobian[i * parameters.Length + j] = column[i];
        }
    }

    private double[] ResidualsAt(double[] parameters)
    {
        var residuals = new double[Rows];
        Residuals(parameters, residuals);
        return residuals;
    }
}

/// <summary>Where a search ended.</summary>
/// <param name="X">The parameters.</param>
/// <param name="SumOfSquares">Of the residuals there.</param>
/// <param name="Converged">False where the search ran out of iterations.</param>
/// <param name="Linearised">The factor of the problem for a further step; solving it gives covariance, rank and leverages.</param>
internal sealed record NonlinearSolution(double[] X, double SumOfSquares, bool Converged, QrFactor Linearised);
