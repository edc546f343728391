using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Passes;

/// <summary>How far one pass may move ln Tᵣ and ln ρᵣ, since a liquid's pressure is far from linear in them.</summary>
/// <param name="Limits">For each of the two.</param>
/// <param name="LastSteps">Those of the pass before.</param>
internal sealed record StepLimits(double[] Limits, double[] LastSteps)
{
    /// <summary>A step shorter than the second is as good as linear, so no limit goes below it.</summary>
    private const double Longest = 0.03, Shortest = 1e-3;

    /// <summary>A limit shrinks to this share of a step that turned back, and otherwise grows by this factor.</summary>
    private const double Shrink = 0.5, Grow = 1.5;

    public static readonly StepLimits Widest = new([Longest, Longest], [0, 0]);

    public IEnumerable<Constraint> Constraints(Unknowns unknowns) =>
        from k in Enumerable.Range(0, unknowns.ScaleValues.Length)
        from sign in new[] { 1.0, -1.0 }
        select unknowns.OnScale(k, sign, sign * unknowns.ScaleValues[k] - Limits[k], "a short step");

    /// <summary>The limits that follow a pass's step to these values.</summary>
    public StepLimits After(Unknowns unknowns, double[] x)
    {
        double[] steps = Vectors.Difference(unknowns.NumbersAt(x)[unknowns.FirstScale..], unknowns.ScaleValues);
        var limits = steps.Select((step, k) => step * LastSteps[k] < 0 ? Shrink * Math.Abs(step) : Grow * Limits[k]);
        return new([.. limits.Select(limit => Math.Clamp(limit, Shortest, Longest))], steps);
    }
}
