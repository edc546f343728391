using Orthobar.Terms;

namespace Orthobar.Fitting.Priors;

/// <summary>The functions in which a prior is stated. τ and δ are reduced by the fluid's own critical point.</summary>
internal static class PriorBasis
{
    /// <summary>Enough terms to follow any reference equation about as well as it follows its data.</summary>
    public static readonly SeparableTerm[] Terms =
    [
        .. Powers(d: 1, 0.125, 0.5, 1.125, 1.75),
        .. Powers(d: 2, 0.25, 1.125),
        .. Powers(d: 3, 0.25, 1),
        .. Powers(d: 4, 0.375, 1),
        .. Decaying(l: 1, d: 1, 1.5, 2.75, 4.5),
        .. Decaying(l: 1, d: 2, 1, 2.5),
        .. Decaying(l: 1, d: 3, 0.75, 2),
        .. Decaying(l: 1, d: 4, 1.5, 3.25),
        .. Decaying(l: 1, d: 5, 1),
        .. Decaying(l: 1, d: 6, 2.25),
        .. Decaying(l: 1, d: 7, 0.75),
        .. Decaying(l: 1, d: 9, 1.5),
        .. Decaying(l: 2, d: 1, 3.5, 6),
        .. Decaying(l: 2, d: 2, 2.5, 5),
        .. Decaying(l: 2, d: 3, 2, 4),
        .. Decaying(l: 2, d: 4, 5.5),
        .. Decaying(l: 2, d: 5, 3),
        .. Decaying(l: 2, d: 7, 4.5),
        .. Decaying(l: 2, d: 9, 2.5),
        new GaussianTerm(1, 2, 1, Eta: 1, Epsilon: 0.75, Beta: 2, Gamma: 1.2),
        new GaussianTerm(1, 2, 2, Eta: 1.5, Epsilon: 1.3, Beta: 2, Gamma: 1.2),
        new GaussianTerm(1, 2, 1, Eta: 2.5, Epsilon: 0.5, Beta: 10, Gamma: 1.25),
        new GaussianTerm(1, 2, 2, Eta: 2.5, Epsilon: 1.2, Beta: 10, Gamma: 1.25),
        new GaussianTerm(1, 1, 1, Eta: 4, Epsilon: 0.85, Beta: 60, Gamma: 1.15),
        new GaussianTerm(1, 1, 1, Eta: 15, Epsilon: 0.95, Beta: 300, Gamma: 1.15),
    ];

    /// <summary>θ in K of the ideal gas's oscillators. In steps of 1.5 they sum to any spectrum's heat capacity within about 0.1 %.</summary>
    public static readonly double[] Oscillators = [120, 180, 270, 405, 610, 910, 1370, 2050, 3080, 4620];

    private static IEnumerable<SeparableTerm> Powers(int d, params double[] ts) => ts.Select(t => new PowerTerm(1, t, d));

    private static IEnumerable<SeparableTerm> Decaying(int l, int d, params double[] ts) => ts.Select(t => new ExponentialTerm(1, t, d, l));
}
