using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>Finds the MBWR's g = γρᵣ², with the coefficients solved anew for each trial.</summary>
internal static class GammaSearch
{
    /// <summary>Merged rows enough for one parameter.</summary>
    private const int Rows = 800;

    /// <summary>The scan takes this many steps of this size in ln g to each side, which is a factor of two.</summary>
    private const int ScanSteps = 5;
    private const double ScanStep = 0.15;

    /// <summary>Then so many parabolas follow, each this many times narrower than the last.</summary>
    private const int Parabolas = 2, Narrowing = 4;

    /// <summary>The best g within a factor of two or so of the start, and its relative standard error.</summary>
    public static (double G, double? RelativeError) Run(Estimated<SurfaceModel> fit, double start)
    {
        var rows = RowMerging.Of(fit, Rows);

        // The sum of squares may have more than one valley in g, so a scan comes first.
        double step = ScanStep;
        double best = Enumerable.Range(-ScanSteps, 2 * ScanSteps + 1).Select(i => Math.Log(start) + i * step).MinBy(Cost);
        double? error = null;
        for (int refinement = 0; refinement < Parabolas; refinement++, step /= Narrowing)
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
            var unknowns = fit.Model.UnknownsOf(new TermSet(Mbwr.UnitTerms(Math.Exp(logG))));
            var factor = QrFactor.Of(rows.Select(unknowns.Weighted), unknowns.Count);
            return fit.Model.Pose(unknowns, factor).TrySolve(out var solution, out _) ? solution.SumOfSquares : double.PositiveInfinity;
        }
    }
}
