using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Passes;

/// <summary>
/// Makes a pass seek the most probable Tc and ρc over all coefficients, not with the best coefficients alone. The prior is
/// vague at high τ and δ, so the best coefficients would otherwise meet any rows cheaply once Tc is too high or ρc too low.
/// Integrating them out adds ln det(AᵀA), over the coefficients' columns of the design matrix A, to the sum of squares.
/// </summary>
internal static class OccamFactor
{
    /// <summary>The step in ln τ and in ln δ over which the slope of that term is taken.</summary>
    private const double Step = 1e-4;

    /// <summary>A problem with that term added, to first order in ln Tc and ln ρc, given how to pose it for other unknowns.</summary>
    public static QrFactor Tilted(QrFactor factor, Unknowns unknowns, Func<Unknowns, QrFactor> pose)
    {
        double Rise(double tau, double delta) =>
            2 * (pose(unknowns.Stretched(tau, delta)).LogDeterminant(unknowns.FirstScale) - factor.LogDeterminant(unknowns.FirstScale));

        // τ grows with Tc, and δ falls with ρc.
        var slope = new double[unknowns.Count];
        slope[unknowns.FirstScale] = Rise(Math.Exp(Step), 1) / Step;
        slope[unknowns.FirstScale + 1] = -Rise(1, Math.Exp(Step)) / Step;

        // |Rx − q|² + gᵀx is |Rx − q + R⁻ᵀg/2|² but for a constant.
        double[] target = [.. factor.Qtb];
        Vectors.AddScaled(target, -0.5, factor.ForwardSubstitute(slope));
        return factor with { Qtb = target };
    }
}
