using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Surface.Drafts;
using Orthobar.Fitting.Surface.Rows;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Fitting.Surface.Start;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface;

/// <summary>
/// Fits the coefficients of given terms by Gauss-Newton passes. Each pass solves the rows as linearised about the last
/// draft, then linearises and weights them anew; so between passes the rows always describe <see cref="Draft"/>.
/// </summary>
internal sealed class CoefficientFit
{
    /// <summary>
    /// The size that a coefficient is expected to keep below. The faint pull towards zero stops near-twin terms from
    /// growing into large opposites, which fit no better and extrapolate worse.
    /// </summary>
    public const double TermSize = 3, IdealSize = 10;

    /// <summary>Beyond this many rows, no single one has leverage enough to hide behind.</summary>
    private const int FewRows = 30_000;

    private readonly SurfaceProblem problem;
    private LinearSolution? solution;

    public CoefficientFit(SurfaceProblem problem, RowSet rows, Extent extent, Draft draft, bool fitsIdeal)
    {
        (this.problem, Rows, Extent, Draft, FitsIdeal) = (problem, rows, extent, draft, fitsIdeal);
        Rows.Observe(draft);
        Rows.Reweigh(null);
    }

    public RowSet Rows { get; }

    public Extent Extent { get; }

    public Draft Draft { get; private set; }

    public bool FitsIdeal { get; }

    /// <summary>The shape rules to hold; null lets the next pass choose them.</summary>
    public ShapeRule[]? Rules { get; set; }

    public double Fineness { get; set; } = 1;

    public LinearSolution Solution => solution ?? throw new InvalidOperationException("No pass has been made.");

    public Unknowns UnknownsOf(TermSet basis) => new(basis, Draft.Ideal, FitsIdeal);

    /// <summary>Passes until the coefficients move by a small fraction of their uncertainty.</summary>
    public void Converge(int mostPasses)
    {
        for (int pass = 0; pass < mostPasses && Pass(Draft.Basis) > 0.05; pass++)
        {
        }
    }

    /// <summary>Takes out the oscillators that ended at zero, so that they are neither written nor counted as fitted.</summary>
    public void DropIdleOscillators()
    {
        if (!FitsIdeal)
            return;
        Draft = Draft with { Ideal = Draft.Ideal with { PlanckEinstein = [.. Draft.Ideal.PlanckEinstein.Where(term => term.N > 1e-6)] } };
        Pass(Draft.Basis);
    }

    /// <summary>One pass, which may bring new terms. Returns the squared length of its step in standard errors.</summary>
    public double Pass(TermSet basis)
    {
        var unknowns = UnknownsOf(basis);
        var linear = Pose(unknowns, Rows.Accumulate(unknowns));
        double[]? before = basis == Draft.Basis && solution?.X.Length == unknowns.Count ? solution.X : null;
        solution = Solve(linear, unknowns);

        double[]? leverages = problem.Options.Loss != Loss.Squares && Rows.Rows.Count < FewRows ? Rows.Leverages(unknowns, solution) : null;
        Draft = unknowns.Apply(Draft, solution.X);
        if (!Draft.Rough)
            Draft = Draft.Settled();
        Rows.Observe(Draft);
        Rows.Reweigh(leverages);
        if (before is null)
            return double.PositiveInfinity;
        double[] step = [.. solution.X.Zip(before, (now, then) => now - then)];
        return linear.Factor.R.Sum(row => Math.Pow(Vectors.Dot(row, step), 2));
    }

    /// <summary>The linear problem of some rows, with the priors, the critical point and the ideal gas's floors.</summary>
    public LinearProblem Pose(Unknowns unknowns, QrAccumulator rows)
    {
        for (int j = 0; j < unknowns.Count; j++)
        {
            if (j >= unknowns.Basis.Count || unknowns.Basis.Terms[j] is not MbwrTerm)
                rows.Add(unknowns.Unit(j), 0, 1 / (j < unknowns.Basis.Count ? TermSize : IdealSize));
        }

        return new LinearProblem(rows.Factor())
        {
            Equalities = [.. HeldCriticalPoint().Select(form => unknowns.Constrain(form, 0, "the critical point"))],
            Inequalities = [.. unknowns.IdealFloors()],
            Names = [.. Enumerable.Range(0, unknowns.Count).Select(j => j < unknowns.Basis.Count ? $"term {j + 1}" : "the ideal gas")],
        };
    }

    /// <summary>∂p/∂ρ = ∂²p/∂ρ² = 0 at the point that the recipe gives; and at the last known one while the draft has none of its own.</summary>
    public IEnumerable<LinearForm> HeldCriticalPoint()
    {
        var (scales, known) = (Draft.Scales, Draft.Dome.Critical);
        var held = problem.CriticalPoint;
        if (held is null && known.Found)
            yield break;

        var state = new LocalState(Draft, held is null ? known.Tau : scales.Tau(held.Temperature), held?.Density / scales.Density ?? known.Delta);
        yield return state.Linearise(state.Stiffness);
        if (held?.Density is not null || !known.Found)
            yield return state.Linearise(state.Curvature);
        if (held?.Pressure is { } pressure)
            yield return state.Linearise(-scales.Reduce(pressure, held.Temperature) + state.Pressure);
    }

    private LinearSolution Solve(LinearProblem linear, Unknowns unknowns)
    {
        if (!problem.Options.ConstrainShape)
            return linear.Solve(problem.Place);

        var constraints = new ShapeConstraints(linear, unknowns, new ShapeGrid(Draft, Extent, Fineness));
        if (Rules is not null && constraints.Solve(Rules) is { } held)
            return held;
        (var admitted, Rules) = constraints.Admit(problem.Place);
        return admitted;
    }
}
