namespace Orthobar.Fitting.Surface.Drafts;

/// <summary>A draft's critical point, where ∂p/∂ρ and ∂²p/∂ρ² vanish.</summary>
/// <param name="Tau">Its τ.</param>
/// <param name="Delta">Its δ.</param>
/// <param name="Found">False where it is only an estimate, or an earlier draft's.</param>
internal sealed record CriticalState(double Tau, double Delta, bool Found)
{
    /// <summary>The critical point of a newer draft, or this one marked as not found where there is none nearby.</summary>
    public CriticalState Refind(Draft draft)
    {
        double tau = Tau, delta = Delta;
        for (int i = 0; i < 40 && Math.Abs(tau / Tau - 1) < 0.05 && Math.Abs(delta / Delta - 1) < 0.25; i++)
        {
            var state = new LocalState(draft, tau, delta);
            var (logTau, logDelta) = Step(draft, state);
            if (Math.Abs(logTau.Value) + Math.Abs(logDelta.Value) < 1e-10)
                return state.Marked().Curvature.LogDensity > 0 ? new CriticalState(tau, delta, Found: true) : this with { Found = false };
            tau *= 1 + Math.Clamp(logTau.Value, -0.01, 0.01);
            delta *= 1 + Math.Clamp(logDelta.Value, -0.04, 0.04);
        }

        return this with { Found = false };
    }

    /// <summary>Newton's step in ln τ and ln δ towards the critical point. From that point, it says how the point follows the equation.</summary>
    public static (Dual LogTau, Dual LogDelta) Step(Draft draft, in LocalState state)
    {
        double stiffnessTau = 2 * state.A11.Value + state.A12.Value, stiffnessDelta = state.Curvature.Value;
        double curvatureTau = 0, curvatureDelta = state.Marked().Curvature.LogDensity;
        foreach (var term in draft.Terms)
        {
            var g = term.OfDensity(state.Delta);
            curvatureTau += term.N * term.OfTemperature(state.Tau).D1 * (2 * g.D1 + 4 * g.D2 + g.D3);
        }

        double determinant = stiffnessTau * curvatureDelta - stiffnessDelta * curvatureTau;
        return ((stiffnessDelta * state.Curvature - curvatureDelta * state.Stiffness) / determinant,
            (curvatureTau * state.Stiffness - stiffnessTau * state.Curvature) / determinant);
    }
}
