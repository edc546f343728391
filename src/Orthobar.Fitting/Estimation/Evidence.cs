using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Estimation;

/// <summary>Empirical Bayes: lets the rows say how wide a prior should be.</summary>
internal static class Evidence
{
    /// <summary>Models lie about a prior as Student's t with this many degrees of freedom.</summary>
    private const double Freedom = 20;

    /// <summary>−ln of the probability of some rows under a prior of all their unknowns, whatever those are, but for a constant.</summary>
    public static double Improbability(QrFactor rows, QrFactor prior)
    {
        var whole = rows.With(prior);
        return (whole.ResidualSum - prior.ResidualSum) / 2 + whole.LogDeterminant() - prior.LogDeterminant();
    }

    /// <summary>The factor by which a prior is widened, where the rows have moved what they determine so far (MacKay's rule).</summary>
    /// <param name="squaredDistance">Of the solution from the mean, in the prior's first standard deviations.</param>
    /// <param name="determined">How many of its directions the rows determine.</param>
    public static double Spread(double squaredDistance, double determined) =>
        Math.Max(1, Math.Sqrt((Freedom + squaredDistance) / (Freedom + determined)));

    /// <summary>How many of a prior's directions the rows determine instead, in a solution that had both.</summary>
    public static double Determined(IReadOnlyCollection<Constraint> prior, LinearSolution solution, int constrained = 0) =>
        Math.Max(0, prior.Count - constrained - prior.Sum(row => solution.Leverage(row.Row)));
}
