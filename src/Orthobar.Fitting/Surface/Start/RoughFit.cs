using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Start;

/// <summary>A few coefficients, each with a prior, fitted so that wild rows do not count. It has an answer for any rows at all.</summary>
internal static class RoughFit
{
    private const int Passes = 8;

    /// <summary>The coefficients, and the logarithm of their unlikelihood for comparing one model with another.</summary>
    /// <param name="rows">Each row's terms and value.</param>
    /// <param name="precision">The least scatter to believe of the values.</param>
    /// <param name="priors">What a typical fluid has for each coefficient, and by how much fluids differ.</param>
    public static (double[] X, double Cost) Solve(IReadOnlyList<(double[] Terms, double Value)> rows, double precision, (double Mean, double Spread)[] priors)
    {
        double[] x = [.. priors.Select(prior => prior.Mean)], residuals = new double[rows.Count];

        // Rows of one apparatus share their errors, so that many of them outweigh the priors no more than a few do.
        double share = Math.Min(1, 20.0 / rows.Count), scale;
        for (int pass = 0; ; pass++)
        {
            for (int i = 0; i < residuals.Length; i++)
                residuals[i] = rows[i].Value - Vectors.Dot(rows[i].Terms, x);
            scale = Math.Max(precision, Robust.Scale(residuals));
            if (pass == Passes)
                break;

            var qr = new QrAccumulator(x.Length);
            for (int i = 0; i < residuals.Length; i++)
                qr.Add(rows[i].Terms, rows[i].Value, Math.Sqrt(share * Loss.Cauchy.Weight(residuals[i] / scale)) / scale);
            for (int j = 0; j < x.Length; j++)
                qr.Add(Vectors.Unit(x.Length, j), priors[j].Mean, 1 / priors[j].Spread);
            x = qr.Factor().BackSubstitute();
        }

        double cost = share * residuals.Sum(residual => Loss.Cauchy.Cost(residual / scale) + 2 * Math.Log(scale));
        return (x, cost + priors.Select((prior, j) => Math.Pow((x[j] - prior.Mean) / prior.Spread, 2)).Sum());
    }
}
