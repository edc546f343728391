using Orthobar.Fitting.Estimation;
using Orthobar.Numerics;
using Orthobar.Terms;

namespace Orthobar.Fitting.Drafts;

/// <summary>
/// The equation as it stands between two passes of a fit. It may still be unsound, so the evaluator's solvers start
/// beside the last known roots, and a root that they cannot find costs one row for one pass.
/// </summary>
internal sealed record Draft(Scales Scales, ResidualPart Residual, IdealGasPart Ideal, DraftDome Dome)
{
    /// <summary>In ln δ: short enough not to step over a spinodal or a turnover of the isotherm.</summary>
    private const double LongestStep = 0.2;

    /// <summary>A supercritical isotherm is searched from the ideal gas's δ, but from none above this.</summary>
    private const double DensestStart = 1.5;

    /// <summary>No fluid reaches this δ.</summary>
    private const double Densest = 100;

    /// <summary>Whether the dome may still be far off, so that a row on the wrong side of it is not refused but pulls on it.</summary>
    public bool Tentative { get; init; }

    /// <summary>Its place in its prior's <see cref="Subspace"/>; null at the origin, and where there is none.</summary>
    public double[]? Coordinates { get; init; }

    public TermSet Basis => Residual.Basis;

    /// <summary>(∂p/∂ρ)/(RT) of a typical fluid, to a factor of three or so: a scale for weights and conditions.</summary>
    public static double TypicalStiffness(double tau, double delta)
    {
        const double AtCriticalPoint = 0.02, LeastDelta = 0.2, LeastTau = 0.3, OfGas = 0.8;
        double byHeat = Math.Max(0, 1 - tau) * Math.Max(delta, LeastDelta);
        double byDensity = (delta - 1) * (delta - 1) * (delta > 1 ? delta * Math.Max(tau, LeastTau) : OfGas);
        return AtCriticalPoint + byHeat + byDensity;
    }

    public bool IsTwoPhase(double tau, double delta) => !Tentative && Dome.Encloses(tau, delta);

    /// <summary>p/(ρᵣRT).</summary>
    public double PressureAt(double tau, double delta) => delta * Residual.Compiled.At(tau, delta).Z.Value;

    /// <summary>The draft with its own saturation curve down to some τ, and its own critical point unless that is pinned to τ = δ = 1.</summary>
    public Draft Settled(double coldestTau, bool pinned = false) =>
        this with { Dome = Dome.Retrace(Residual, pinned ? CriticalState.Unit : Dome.Critical.Refind(this), coldestTau) };

    /// <summary>The saturated phases; null above the critical point or where they are not found.</summary>
    public Coexistence? Saturated(double tau, bool liquidFirst)
    {
        if (!Dome.Spans(tau) || Dome.Solve(Residual, tau) is not var (liquid, vapor))
            return null;
        var (first, second) = liquidFirst ? (liquid, vapor) : (vapor, liquid);
        return new Coexistence(new LocalState(this, tau, first), new LocalState(this, tau, second, second: true));
    }

    /// <summary>δ at a reduced pressure; below the critical temperature, on the liquid's or the vapor's branch.</summary>
    public double? DensityAt(double tau, double pressure, bool liquid)
    {
        bool split = Dome.Spans(tau);
        double start = !split ? Math.Min(pressure, DensestStart) : liquid ? Dome.At(tau).Liquid : Math.Min(pressure, Dome.At(tau).Vapor);
        double logDelta = Math.Log(start);
        var excess = new ExcessPressure(Residual, tau, pressure, split);
        var outcome = Root.Find(ref excess, double.NegativeInfinity, Math.Log(Densest), ref logDelta, LongestStep, scale: 1);
        return outcome == RootOutcome.Found ? Math.Exp(logDelta) : null;
    }

    /// <summary>The pressure's excess over a target, per δ, against ln δ. A branch ends at its spinodal.</summary>
    private readonly struct ExcessPressure(ResidualPart residual, double tau, double target, bool split) : IRising
    {
        public (double Value, double Slope) At(double x)
        {
            double delta = Math.Exp(x);
            var a = residual.Compiled.At(tau, delta);
            return (split && !(a.DpDrho.Value > 0) ? double.NaN : a.Z.Value - target / delta, a.DpDrho.Value);
        }
    }
}
