using MathNet.Numerics;
using Orthobar.Terms;

namespace Orthobar.Fitting.Exchange;

/// <summary>n τᵗ δᵈ exp(−g δˡ) as other programs know it: d may be zero, and l = 0 means no exponential.</summary>
internal readonly record struct PlainTerm(double N, double T, int D, int L = 0, double G = 1)
{
    /// <summary>All but the Gaussian terms, with like terms summed and those without an exponential first, as teqp needs.</summary>
    public static PlainTerm[] Of(IEnumerable<ResidualTerm> terms) =>
    [
        .. terms.SelectMany(Expand)
            .GroupBy(term => term with { N = 0 }, (shape, like) => shape with { N = like.Sum(term => term.N) })
            .OrderBy(term => term.L > 0),
    ];

    private static IEnumerable<PlainTerm> Expand(ResidualTerm term) => term switch
    {
        GaussianTerm => [],
        PowerTerm => [new(term.N, term.T, term.D)],
        ExponentialTerm exponential => [new(term.N, term.T, term.D, exponential.L, exponential.G)],
        MbwrTerm { G: 0 } => [new(term.N / term.D, term.T, term.D)],
        MbwrTerm mbwr => Integrate(mbwr),
        _ => throw new ArgumentException($"{term.GetType().Name} has no plain form.", nameof(term)),
    };

    /// <summary>∫₀^δ x²ᵏ⁻¹ exp(−gx²) dx = (k − 1)!/(2gᵏ) [1 − exp(−gδ²) Σ (gδ²)ʲ/j!], for j from 0 to k − 1.</summary>
    private static IEnumerable<PlainTerm> Integrate(MbwrTerm term)
    {
        int k = term.D / 2;
        double whole = term.N * SpecialFunctions.Factorial(k - 1) / (2 * Math.Pow(term.G, k));
        return Enumerable.Range(0, k)
            .Select(j => new PlainTerm(-whole * Math.Pow(term.G, j) / SpecialFunctions.Factorial(j), term.T, 2 * j, 2, term.G))
            .Prepend(new(whole, term.T, 0));
    }
}
