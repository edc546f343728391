using Orthobar.Terms;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>A term's nonlinear parameters: t, and for a Gaussian ln η, ε, ln β and γ.</summary>
internal static class TermShape
{
    public static int Count(ResidualTerm term) => term is GaussianTerm ? 5 : 1;

    /// <summary>
    /// Each parameter with its bounds and the size of a large step in it. A positive t lets the hot fluid become an
    /// ideal gas; the upper bounds keep a term from blowing up just below the coldest row.
    /// </summary>
    public static (double Value, double Min, double Max, double Step)[] Parameters(ResidualTerm term) => term switch
    {
        GaussianTerm bell =>
        [
            (bell.T, 0.05, 9, 1),
            (Math.Log(bell.Eta), Math.Log(0.2), Math.Log(30), 0.7),
            (bell.Epsilon, 0, 2.5, 0.5 / Math.Sqrt(1 + bell.Eta)),
            (Math.Log(bell.Beta), Math.Log(0.05), Math.Log(1000), 1),
            (bell.Gamma, 0, 2.5, 0.5 / Math.Sqrt(1 + bell.Beta)),
        ],
        ExponentialTerm => [(term.T, 0.05, 9, 1)],
        _ => [(term.T, 0.05, 3, 0.5)],
    };

    /// <summary>The term after a step in its parameters, within their bounds.</summary>
    public static ResidualTerm Moved(ResidualTerm term, ReadOnlySpan<double> step)
    {
        var parameters = Parameters(term);
        Span<double> p = stackalloc double[parameters.Length];
        for (int k = 0; k < p.Length; k++)
            p[k] = Math.Clamp(parameters[k].Value + step[k], parameters[k].Min, parameters[k].Max);
        return term is GaussianTerm bell
            ? bell with { T = p[0], Eta = Math.Exp(p[1]), Epsilon = p[2], Beta = Math.Exp(p[3]), Gamma = p[4] }
            : term with { T = p[0] };
    }

    /// <summary>The term with parameters short enough to print. Refitting the coefficients makes up for the rounding.</summary>
    public static ResidualTerm Rounded(ResidualTerm term) => term is GaussianTerm bell
        ? new GaussianTerm(bell.N, Round(bell.T), bell.D, Round(bell.Eta), Round(bell.Epsilon), Round(bell.Beta), Round(bell.Gamma))
        : term with { T = Round(term.T) };

    private static double Round(double value) => Math.Round(value, 5);
}
