using Orthobar.Fitting.Estimation;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>One nonlinear parameter of a term.</summary>
/// <param name="Value">What it is.</param>
/// <param name="Min">Its lower bound.</param>
/// <param name="Max">Its upper bound.</param>
/// <param name="Mean">That of its prior.</param>
/// <param name="Spread">The standard deviation of its prior.</param>
/// <param name="Step">The size of a large step in it, which scales the damping.</param>
internal readonly record struct ShapeParameter(double Value, double Min, double Max, double Mean, double Spread, double Step);

/// <summary>exp(−η(δ − ε)² − β(τ − γ)²).</summary>
internal readonly record struct Bell(double Eta, double Epsilon, double Beta, double Gamma);

/// <summary>
/// A term as the search shapes it: n τᵗ δᵈ, alone, times exp(−δˡ), or times a bell. Only this file knows which of the
/// evaluator's families those are.
/// </summary>
internal sealed record TrialTerm(double N, double T, int D, int L = 0, Bell? Bell = null)
{
    /// <summary>Short enough to print. Refitting the coefficients makes up for the rounding.</summary>
    private const int Decimals = 5;

    /// <summary>A positive t lets the hot fluid become an ideal gas.</summary>
    private const double LeastT = 0.05;

    public bool IsPower => L == 0 && Bell is null;

    /// <summary>δ⁴τᵗ, which rules the densest states and makes their pressure rise as a real fluid's does. A search keeps it.</summary>
    public bool IsRepulsion => IsPower && D == 4;

    /// <summary>
    /// t, and for a bell ln η, ε, ln β and γ. The priors favour broad, gentle terms: a narrow or steep one can follow one
    /// source's errors, or run wild just outside the rows, so it has more to prove.
    /// </summary>
    public ShapeParameter[] Parameters => Bell is var (eta, epsilon, beta, gamma)
        ?
        [
            new(T, LeastT, Max: 9, Mean: 2, Spread: 2.6, Step: 1),
            new(Math.Log(eta), Min: Math.Log(0.2), Max: Math.Log(30), Mean: 0.2, Spread: 1.17, Step: 0.7),
            new(epsilon, Min: 0, Max: 2.5, Mean: 0.9, Spread: 0.65, Step: 0.5 / Math.Sqrt(1 + eta)),
            new(Math.Log(beta), Min: Math.Log(0.05), Max: Math.Log(1000), Mean: 0, Spread: 1.95, Step: 1),
            new(gamma, Min: 0, Max: 2.5, Mean: 1, Spread: 0.65, Step: 0.5 / Math.Sqrt(1 + beta)),
        ]
        : IsPower ? [new(T, LeastT, Max: 3, Mean: 0.8, Spread: 0.91, Step: 0.5)]
        : [new(T, LeastT, Max: 9, Mean: 1.8, Spread: 2.34, Step: 1)];

    public int ParameterCount => Bell is null ? 1 : 5;

    /// <summary>What the term's shape adds to the sum of squares through its priors.</summary>
    public double PriorCost => Parameters.Sum(p => Math.Pow((p.Value - p.Mean) / p.Spread, 2));

    /// <summary>The customary order of an equation's terms.</summary>
    public (bool, int, int, double) Order => (Bell is not null, L, D, T);

    /// <exception cref="NotSupportedException">The search cannot shape that family.</exception>
    public static TrialTerm From(SeparableTerm term) => term switch
    {
        PowerTerm => new(term.N, term.T, term.D),
        ExponentialTerm { G: 1 } e => new(e.N, e.T, e.D, e.L),
        GaussianTerm g => new(g.N, g.T, g.D, Bell: new(g.Eta, g.Epsilon, g.Beta, g.Gamma)),
        _ => throw new NotSupportedException($"The search cannot shape {term}."),
    };

    /// <summary>The term of the evaluator, with its parameters rounded.</summary>
    public SeparableTerm Rounded() =>
        Bell is var (eta, epsilon, beta, gamma) ? new GaussianTerm(N, Round(T), D, Round(eta), Round(epsilon), Round(beta), Round(gamma))
        : IsPower ? new PowerTerm(N, Round(T), D)
        : new ExponentialTerm(N, Round(T), D, L);

    /// <summary>The term after a step in its parameters, within their bounds.</summary>
    public TrialTerm Moved(ReadOnlySpan<double> step)
    {
        var parameters = Parameters;
        Span<double> p = stackalloc double[parameters.Length];
        for (int k = 0; k < p.Length; k++)
            p[k] = Math.Clamp(parameters[k].Value + step[k], parameters[k].Min, parameters[k].Max);
        return this with { T = p[0], Bell = Bell is null ? null : new(Math.Exp(p[1]), p[2], Math.Exp(p[3]), p[4]) };
    }

    private static double Round(double value) => Math.Round(value, Decimals);
}
