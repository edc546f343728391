using MathNet.Numerics.Interpolation;

namespace Orthobar.Fitting.Surface.Drafts;

/// <summary>A draft's two-phase region: its critical point, and saturated densities good enough to start from and to sort rows by.</summary>
internal sealed class Dome
{
    private const int Intervals = 40;

    private readonly double coldestTau;
    private readonly CubicSpline liquid, vapor;

    /// <summary>Tabulates saturated δ from the critical point down to the largest τ of the fit.</summary>
    public Dome(CriticalState critical, double coldestTau, Func<double, (double Liquid, double Vapor)> densitiesAt)
    {
        Critical = critical;
        this.coldestTau = coldestTau;

        // An analytic equation's densities are smooth in x = √(1 − T/Tc), and so is T ln δ of its vapor.
        double widest = Math.Sqrt(Math.Max(1 - critical.Tau / coldestTau, 0.05));
        double[] x = new double[Intervals + 1], dense = new double[Intervals + 1], thin = new double[Intervals + 1];
        for (int i = 0; i <= Intervals; i++)
        {
            x[i] = widest * i / Intervals;
            double reduced = 1 - x[i] * x[i];
            var (l, v) = i == 0 ? (critical.Delta, critical.Delta) : densitiesAt(critical.Tau / reduced);
            (dense[i], thin[i]) = (l, reduced * Math.Log(v));
        }

        liquid = CubicSpline.InterpolateNaturalSorted(x, dense);
        vapor = CubicSpline.InterpolateNaturalSorted(x, thin);
    }

    public CriticalState Critical { get; }

    /// <summary>The least τ at which the draft had no saturation state, if there was one.</summary>
    public double? Gap { get; private init; }

    /// <summary>Whether two phases exist at τ, and differ by enough for rounding not to blur them.</summary>
    public bool Spans(double tau) => tau > Critical.Tau * (1 + 1e-5);

    public (double Liquid, double Vapor) At(double tau)
    {
        double reduced = Critical.Tau / tau, x = Math.Sqrt(1 - reduced);
        return (liquid.Interpolate(x), Math.Exp(vapor.Interpolate(x) / reduced));
    }

    /// <summary>Whether a state lies so deep inside that no error of a draft or a measurement explains it.</summary>
    public bool Encloses(double tau, double delta) =>
        tau > Critical.Tau * 1.002 && At(tau) is var (l, v) && delta > 1.1 * v && delta < l - 0.1 * (l - v);

    /// <summary>The dome of a newer draft. Where that has no saturation state near this one's, this one's stays.</summary>
    public Dome Retrace(Draft draft)
    {
        var critical = Critical.Refind(draft);
        double? gap = null;
        return new Dome(critical, coldestTau, tau =>
        {
            var guess = At(tau * Critical.Tau / critical.Tau);
            guess = (guess.Liquid + Math.Max(0, critical.Delta - Critical.Delta), guess.Vapor * Math.Min(1, critical.Delta / Critical.Delta));
            var found = Solve(draft, tau, guess, critical.Delta);
            gap ??= found is null ? tau : null;
            return found ?? guess;
        })
        { Gap = gap };
    }

    public (double Liquid, double Vapor)? Solve(Draft draft, double tau, (double Liquid, double Vapor) guess) =>
        Solve(draft, tau, guess, Critical.Delta);

    /// <summary>Moves both densities towards the pressure that equal Gibbs energy gives them, which converges quadratically.</summary>
    private static (double Liquid, double Vapor)? Solve(Draft draft, double tau, (double Liquid, double Vapor) guess, double critical)
    {
        var (l, v) = guess;
        for (int i = 0; i < 60 && l > critical && v < critical; i++)
        {
            var (a, b) = (draft.At(tau, l), draft.At(tau, v));
            double liquidStiffness = 1 + 2 * a.A01 + a.A02, vaporStiffness = 1 + 2 * b.A01 + b.A02;
            if (!(liquidStiffness > 0 && vaporStiffness > 0))
            {
                l += liquidStiffness > 0 ? 0 : 0.1 * (l - critical);
                v *= vaporStiffness > 0 ? 1 : Math.Pow(v / critical, 0.1);
                continue;
            }

            double pressure = (Math.Log(l / v) + a.A00 - b.A00) / (1 / v - 1 / l);
            double liquidStep = (pressure - l * (1 + a.A01)) / (l * liquidStiffness), vaporStep = (pressure - v * (1 + b.A01)) / (v * vaporStiffness);
            double reach = 0.2 * (l - critical) / l, fall = Math.Min(2, 0.3 * Math.Log(critical / v));
            l *= 1 + Math.Clamp(liquidStep, -reach, reach);
            v *= Math.Exp(Math.Clamp(vaporStep, -fall, fall));
            if (Math.Abs(liquidStep) + Math.Abs(vaporStep) < 1e-6)
                return (l, v);
        }

        return null;
    }
}
