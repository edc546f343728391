using MathNet.Numerics.Statistics;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>The losses, for iteratively reweighted least squares. Both robust ones are tuned to 95 % efficiency on normal errors.</summary>
internal static class Robust
{
    /// <summary>
    /// A robust loss fades a row out around the first number of deviations, and drops it at the second. A wrong digit can
    /// put a row so far from all others that high powers bend to it at any weight above zero.
    /// </summary>
    public const double Gross = 25, Dropped = 100;

    private const double HuberCorner = 1.345;
    private const double CauchyWidth = 2.385;

    /// <summary>The median magnitude of a standard normal variable.</summary>
    private const double NormalMedianMagnitude = 0.6744897501960817;

    /// <summary>The factor, from 0 to 1, on the square of a residual z that has been divided by its scale.</summary>
    public static double Weight(this Loss loss, double z) => loss switch
    {
        Loss.Huber => Math.Min(1, HuberCorner / Math.Abs(z)),
        Loss.Cauchy => 1 / (1 + z * z / (CauchyWidth * CauchyWidth)),
        _ => 1,
    };

    /// <summary>That factor, with the guard against gross outliers.</summary>
    public static double Guarded(this Loss loss, double z) =>
        loss == Loss.Squares ? 1 : Math.Abs(z) > Dropped ? 0 : loss.Weight(z) * Math.Exp(-Math.Pow(z / Gross, 4));

    /// <summary>What such a residual costs: z² while it is small.</summary>
    public static double Cost(this Loss loss, double z) => loss switch
    {
        Loss.Huber when Math.Abs(z) > HuberCorner => HuberCorner * (2 * Math.Abs(z) - HuberCorner),
        Loss.Cauchy => CauchyWidth * CauchyWidth * Math.Log(1 + z * z / (CauchyWidth * CauchyWidth)),
        _ => z * z,
    };

    /// <summary>
    /// The standard deviation of residuals about zero, from their median magnitude, so that wild ones do not count.
    /// A fit can bring as many residuals to zero as it has parameters, so that many of the smallest are left out.
    /// </summary>
    public static double Scale(ReadOnlySpan<double> residuals, int parameters = 0)
    {
        double[] sizes = residuals.ToArray();
        foreach (ref double size in sizes.AsSpan())
            size = Math.Abs(size);
        int rest = sizes.Length - parameters;
        double Ranked(int rank) => ArrayStatistics.OrderStatisticInplace(sizes, 1 + parameters + rank);
        return rest <= 0 ? 0 : 0.5 * (Ranked((rest - 1) / 2) + Ranked(rest / 2)) / NormalMedianMagnitude;
    }
}
