using Orthobar.Terms;

namespace Orthobar.Kernel;

/// <summary>n τᵗ δᵈ exp(−λδ − η(δ − ε)² − β(τ − γ)² − gδˡ): the one form to which the kernel brings every family.</summary>
internal sealed record PlainTerm(
    double N, double T, int D, double Lambda = 0, double Eta = 0, double Epsilon = 0, double Beta = 0, double Gamma = 0, double G = 0, int L = 0)
{
    /// <summary>Which parts of the exponent the term has. Terms cost more the more they have.</summary>
    public Envelope Envelope =>
        (Lambda != 0 || Eta != 0 ? Envelope.DensityBell : 0) | (Beta != 0 ? Envelope.TemperatureBell : 0) | (G != 0 ? Envelope.SteepDecay : 0);

    /// <summary>The same sum in plain terms, with those that differ only in n merged.</summary>
    public static List<PlainTerm> From(IEnumerable<ResidualTerm> terms)
    {
        var merged = new List<PlainTerm>();
        foreach (var term in terms)
        {
            foreach (var part in PartsOf(term))
            {
                int twin = merged.FindIndex(other => other == part with { N = other.N });
                if (twin < 0)
                    merged.Add(part);
                else
                    merged[twin] = part with { N = merged[twin].N + part.N };
            }
        }

        return merged;
    }

    /// <summary>The coefficients of δ and δ² in the term's series about δ = 0.</summary>
    public (double First, double Second) SeriesAt(double tau)
    {
        double lead = N * Math.Pow(tau, T) * Math.Exp(-Eta * Epsilon * Epsilon - Beta * (tau - Gamma) * (tau - Gamma));
        double linear = 2 * Eta * Epsilon - Lambda;
        return D switch
        {
            0 => (lead * linear, lead * (0.5 * linear * linear - Eta)),
            1 => (lead, lead * linear),
            2 => (0, lead),
            _ => (0, 0),
        };
    }

    private static PlainTerm[] PartsOf(ResidualTerm term) => term switch
    {
        PowerTerm => [new(term.N, term.T, term.D)],
        ExponentialTerm { L: 1 } e => [new(e.N, e.T, e.D, Lambda: e.G)],
        ExponentialTerm { L: 2 } e => [new(e.N, e.T, e.D, Eta: e.G)],
        ExponentialTerm e => [new(e.N, e.T, e.D, G: e.G, L: e.L)],
        GaussianTerm g => [new(g.N, g.T, g.D, Eta: g.Eta, Epsilon: g.Epsilon, Beta: g.Beta, Gamma: g.Gamma)],
        MbwrTerm { G: 0 } => [new(term.N / term.D, term.T, term.D)],
        MbwrTerm m => ClosedForm(m),
        _ => throw new NotSupportedException($"The kernel has no form for {term.GetType().Name}."),
    };

    /// <summary>
    /// ∫₀^δ x²ᵏ⁻¹ exp(−gx²) dx = (k − 1)!/(2gᵏ) [1 − exp(−gδ²) Σⱼ₍₀…ₖ₋₁₎ (gδ²)ʲ/j!]. At low density the bracket cancels, which
    /// ruins one term's relative accuracy but leaves in α only a rounding error, and α is added to numbers of order one.
    /// </summary>
    private static PlainTerm[] ClosedForm(MbwrTerm term)
    {
        int k = term.D / 2;
        var parts = new PlainTerm[k + 1];
        double n = term.N / (2 * term.G);
        for (int j = k - 1; j >= 0; j--)
        {
            parts[j] = new(-n, term.T, 2 * j, Eta: term.G);
            n *= j > 0 ? j / term.G : 1;
        }

        parts[k] = new(n, term.T, 0);
        return parts;
    }
}

/// <summary>The parts of a <see cref="PlainTerm"/>'s exponent.</summary>
[Flags]
internal enum Envelope
{
    None = 0,
    DensityBell = 1,
    TemperatureBell = 2,
    SteepDecay = 4,
}
