using System.Runtime.CompilerServices;
using Orthobar.Kernel;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// Refines starting values of ln τ and ln δ to the state with a given pressure and one more property. It has no bracket:
/// what it finds counts only if <see cref="StableRegion"/> contains it.
/// </summary>
internal struct IsobarNewton<T>
    where T : struct, ILane<T>
{
    private const int MaxSteps = 8;
    private const double LongestStep = 0.4;

    /// <summary>Steps this small leave an error below rounding, after Newton's method and after Halley's.</summary>
    private const double LastNewtonStep = 5e-9, LastHalleyStep = 4e-6;

    /// <summary>The solution.</summary>
    public T Tau, Delta;

    /// <summary>Positive where the iteration has converged on a state that is locally stable.</summary>
    public T Verdict;

    /// <param name="kernel">The equation.</param>
    /// <param name="pair">A pair that starts with the pressure.</param>
    /// <param name="pressure">p/(ρᵣRTᵣ).</param>
    /// <param name="target">The other property, as <see cref="IsobarTable.Reduce"/> gives it.</param>
    /// <param name="logTau">The starting value, or NaN for an element that is to be passed over.</param>
    /// <param name="logDelta">The starting value, or NaN likewise.</param>
    [MethodImpl(Inline)]
    public void Solve(HelmholtzKernel kernel, InputPair pair, T pressure, T target, T logTau, T logDelta)
    {
        if (pair == InputPair.PressureTemperature)
            ForDensity(kernel, pressure, 0 - target, logDelta);
        else
            ForBoth(kernel, pair, pressure, target, logTau, logDelta);
    }

    /// <summary>Halley's method on δZ − pτ.</summary>
    [MethodImpl(Hot)]
    private void ForDensity(HelmholtzKernel kernel, T pressure, T logTau, T logDelta)
    {
        Point<T> at = default;
        at.SetLogTau(logTau);
        for (int i = 1; ; i++)
        {
            at.SetLogDelta(logDelta);
            T wanted = pressure * at.Tau / at.Delta;
            kernel.Evaluate<T, Isothermal>(at, out var a);

            T excess = wanted - a.Z, slope = a.DpDrho, square = slope * slope;
            T step = excess * slope / T.Max(0.5 * square, T.MultiplyAdd(0.5 * excess, slope + a.D2pDrho2, square));

            // The flatter the isotherm, the more a step of given size leaves undone.
            T shortfall = T.Abs(step) * (1 + T.Abs(slope)) - LastHalleyStep * slope;
            if (!T.AnyAbove(shortfall, 0) || i == MaxSteps)
            {
                (Tau, Delta, Verdict) = (at.Tau, Nudge(at.Delta, step), 0 - shortfall);
                return;
            }

            logDelta += Limit(step, LongestStep);
        }
    }

    /// <summary>Newton's method in both variables.</summary>
    [MethodImpl(Hot)]
    private void ForBoth(HelmholtzKernel kernel, InputPair pair, T pressure, T target, T logTau, T logDelta)
    {
        Point<T> at = default;
        for (int i = 1; ; i++)
        {
            at.SetLogTau(logTau);
            at.SetLogDelta(logDelta);
            T wanted = pressure * at.Tau / at.Delta;
            kernel.Evaluate<T, Caloric>(at, out var a);

            // How far the other property is from its target, and how it grows with ln T and with ln δ.
            T excess = a.Z - wanted, miss, byHeat, byDensity;
            if (pair == InputPair.PressureEnthalpy)
                (miss, byHeat, byDensity) = (a.Enthalpy - target * at.Tau, a.Cv + a.DpDT, a.DpDrho - a.DpDT);
            else if (pair == InputPair.PressureEntropy)
                (miss, byHeat, byDensity) = (a.Entropy - target, a.Cv, 0 - a.DpDT);
            else
                (miss, byHeat, byDensity) = (0 - logDelta - target, 0, -1);

            T determinant = a.DpDrho * byHeat - a.DpDT * byDensity, inverse = 1 / determinant;
            T tauStep = (a.DpDrho * miss - byDensity * excess) * inverse, deltaStep = (a.DpDT * miss - byHeat * excess) * inverse;
            T size = T.Abs(tauStep) + T.Abs(deltaStep);
            if (!T.AnyAbove(size, LastNewtonStep) || i == MaxSteps)
            {
                (Tau, Delta) = (Nudge(at.Tau, tauStep), Nudge(at.Delta, deltaStep));
                Verdict = T.Min(T.Min(T.Min(a.Cv, a.DpDrho), determinant), LastNewtonStep - size);
                return;
            }

            logTau += Limit(tauStep, LongestStep);
            logDelta += Limit(deltaStep, LongestStep);
        }
    }
}
