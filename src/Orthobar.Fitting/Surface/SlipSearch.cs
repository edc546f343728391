using Orthobar.Data;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;

namespace Orthobar.Fitting.Surface;

internal sealed record Screened(SurfaceProblem Problem, List<Measurement> Rows, Posterior Posterior, IReadOnlyList<Discord> Discords);

internal static class SlipSearch
{
    public static Screened Run(SurfaceProblem problem, List<Measurement> rows, FluidPrior prior) =>
        new(problem, rows, Posterior.Of(Posterior.Find(problem, rows, prior).Model), []);
}
