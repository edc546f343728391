using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Surface.Drafts;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>Finds the MBWR's g = γρᵣ², with the coefficients solved anew for each trial.</summary>
internal static class GammaSearch
{
    private const int Rows = 800;

    /// <summary>The best g within a factor of two or so of the start, and its relative standard error.</summary>
    public static (double G, double? RelativeError) Run(CoefficientFit fit, double start)
    {
        var rows = Thinning.Of(fit.Rows, Rows);

        // The sum of squares may have more than one valley in g, so a scan comes first.
        double step = 0.15, best = Enumerable.Range(-5, 11).Select(i => Math.Log(start) + i * step).MinBy(Cost);
        double? error = null;
        for (int refinement = 0; refinement < 2; refinement++, step /= 4)
        {
            double below = Cost(best - step), here = Cost(best), above = Cost(best + step), curvature = below + above - 2 * here;
            if (!(curvature > 0 && double.IsFinite(curvature)))
                break;
            best += step * Math.Clamp(0.5 * (below - above) / curvature, -1, 1);
            error = step * Math.Sqrt(2 / curvature);
        }

        return (Math.Exp(best), error);

        double Cost(double logG)
        {
            var unknowns = fit.UnknownsOf(new TermSet(Mbwr.UnitTerms(Math.Exp(logG))));
            var qr = new QrAccumulator(unknowns.Count);
            var row = new double[unknowns.Count];
            foreach (var (form, weight) in rows)
                qr.Add(row, -unknowns.Row(form, row), weight);
            return fit.Pose(unknowns, qr).TrySolve(out var solution, out _) ? solution.SumOfSquares : double.PositiveInfinity;
        }
    }
}
