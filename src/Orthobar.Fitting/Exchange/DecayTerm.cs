using Orthobar.Kernel;
using Orthobar.Terms;

namespace Orthobar.Fitting.Exchange;

/// <summary>n τᵗ δᵈ exp(−g δˡ) as other programs know it: d may be zero, and l = 0 means no exponential.</summary>
internal readonly record struct DecayTerm(double N, double T, int D, int L, double G)
{
    /// <summary>All but the Gaussian terms, an MBWR's in closed form. Those without an exponential come first, as teqp needs.</summary>
    public static DecayTerm[] Of(IEnumerable<ResidualTerm> terms) =>
        [.. PlainTerm.From(terms.Where(term => term is not GaussianTerm)).Select(Of).OrderBy(term => term.L > 0).ThenBy(term => term.D)];

    private static DecayTerm Of(PlainTerm term) => term switch
    {
        { Lambda: not 0 } => new(term.N, term.T, term.D, 1, term.Lambda),
        { Eta: not 0 } => new(term.N, term.T, term.D, 2, term.Eta),
        _ => new(term.N, term.T, term.D, term.L, term.L == 0 ? 1 : term.G),
    };
}
