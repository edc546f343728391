using Orthobar.Data;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface;

/// <summary>
/// What the rows and the prior together say of a fluid: the most probable equation in the prior's terms, and how far it
/// may be off. Every wide-range fit starts from it and takes its uncertainty from it, whatever its options.
/// </summary>
/// <param name="Checkpoint">The equation.</param>
/// <param name="Solution">Of its last pass.</param>
/// <param name="OfRows">That pass's problem of the rows alone.</param>
internal sealed record Posterior(Checkpoint Checkpoint, LinearSolution Solution, QrFactor OfRows)
{
    /// <summary>The rows that suffice to find the equation, and those that suffice to tell its uncertainty.</summary>
    private const int StartRows = 400, SampleRows = 3000;

    private const int PassesPerTempering = 3, MostPasses = 30;

    /// <summary>Other terms keep within this share of the uncertainty here, or within this many times a good equation's error.</summary>
    private const double AnchorShare = 1, AnchorErrors = 3;

    /// <summary>That of the grid of the anchors.</summary>
    private const double AnchorFineness = 0.25;

    /// <summary>The rows are tempered ever less in these stages, so that none is taken for an outlier while the equation is far off.</summary>
    private static readonly double[] Temperings = [50, 12, 3];

    public Draft Draft => Checkpoint.Draft;

    public Unknowns Unknowns { get; } = new(Checkpoint.Draft.Basis, Checkpoint.Draft, Checkpoint.Prior);

    public static Posterior Of(SurfaceModel model) => new(model.Checkpoint, model.LastPass.Solution, model.LastPass.OfRows.Factor);

    /// <summary>The robust fit of some rows under a learned prior, from an ordinary fluid.</summary>
    public static Estimated<SurfaceModel> Find(SurfaceProblem problem, List<Measurement> rows, FluidPrior prior)
    {
        var few = RowChoice.Sample(rows, StartRows);
        var start = FirstDraft.Of(problem, few, prior) with { Extent = Extent.Of(rows, problem.TripleTemperature, problem.Melting) };
        foreach (double tempering in Temperings)
            start = Robustly(problem, few, start, tempering).Passes(PassesPerTempering).Model.Checkpoint;
        return Find(problem, rows, start);
    }

    /// <summary>The same from a start that is near already, such as the posterior of other rows.</summary>
    public static Estimated<SurfaceModel> Find(SurfaceProblem problem, List<Measurement> rows, Checkpoint start) =>
        Robustly(problem, rows, start).Passes(MostPasses);

    /// <summary>
    /// The posterior linearised about another equation in the same terms. Its errors in the coefficients and in the reducing
    /// constants largely cancel, and do so only for the equation that they were taken about.
    /// </summary>
    public Posterior About(Checkpoint other, SurfaceProblem problem, List<Measurement> rows)
    {
        var fit = Robustly(problem, rows, other with { Prior = Checkpoint.Prior, Rules = ShapeRules.Essential });
        return Of(fit.Model.Solved(fit.Rows));
    }

    /// <summary>The standard uncertainty of a form.</summary>
    public double Uncertainty(in LinearForm form) => Math.Sqrt(Solution.Leverage(Unknowns.Weighted(new(form, 1)).Row));

    /// <summary>Forms that hold an equation of other terms near this one, firmly only where nothing else would hold it.</summary>
    /// <param name="scales">The other equation's.</param>
    public IEnumerable<WeightedForm> Anchors(Scales scales)
    {
        double warmer = scales.Temperature / Draft.Scales.Temperature, denser = scales.Density / Draft.Scales.Density;
        var extent = Checkpoint.Extent.Around(Draft.Scales.Temperature, Draft.Scales.Density);
        foreach (var state in new ShapeGrid(Draft, extent, AnchorFineness).States.Where(each => each.InRange).Select(each => each.State))
        {
            var bundle = Draft.Residual.At(state.Tau, state.Delta);
            foreach (var (probe, error, _) in Derivative.At(state.Tau, state.Delta, bundle).Take(Derivative.Leading))
            {
                var form = new LinearForm(-probe.Read(bundle), probe, null, 0);
                var theirs = form with { First = new Probe(probe.Tau * warmer, probe.Delta / denser, probe.Weights) };
                yield return new WeightedForm(theirs, 1 / double.Hypot(AnchorShare * Uncertainty(form), AnchorErrors * error));
            }
        }
    }

    private static Estimated<SurfaceModel> Robustly(SurfaceProblem problem, List<Measurement> rows, Checkpoint start, double tempering = 0)
    {
        var robust = problem with { Options = problem.Options with { Loss = Loss.Cauchy, BalanceSources = true, ConstrainShape = true } };
        return SurfaceModel.Start(robust, RowChoice.Sample(rows, SampleRows), start, ShapeGrid.Coarse, tempering);
    }
}
