using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using Orthobar.Terms;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Kernel;

/// <summary>Terms that have no plain form. Each gives its own derivatives, for one state at a time.</summary>
internal sealed class DirectSum(ResidualTerm[] terms)
{
    /// <summary>A δ at which a series in δ is its first term, to rounding.</summary>
    private const double Dilute = 1e-20;

    /// <summary>A bundle's derivatives in the logarithms.</summary>
    [MethodImpl(Inline)]
    public static Derivatives<Scalar> Of(in Bundle a) => new()
    {
        Alpha = a.A00,
        D = a.A01,
        DD = a.A01 + a.A02,
        DDD = a.A01 + 3 * a.A02 + a.A03,
        T = a.A10,
        TD = a.A11,
        TT = a.A10 + a.A20,
    };

    [MethodImpl(Hot)]
    public void Add<T>(in Point<T> at, ref Derivatives<T> sum)
        where T : struct, ILane<T>
    {
        LaneBuffer tau = default, delta = default;
        LaneBuffer alpha = default, d = default, dd = default, ddd = default, t = default, td = default, tt = default;
        T.Store(at.Tau, tau);
        T.Store(at.Delta, delta);
        for (int i = 0; i < T.Count; i++)
        {
            var a = Of(Bundle.Sum(terms, tau[i], delta[i]));
            (alpha[i], d[i], dd[i], ddd[i]) = (a.Alpha.Value, a.D.Value, a.DD.Value, a.DDD.Value);
            (t[i], td[i], tt[i]) = (a.T.Value, a.TD.Value, a.TT.Value);
        }

        (sum.Alpha, sum.D, sum.DD) = (sum.Alpha + T.Load(alpha), sum.D + T.Load(d), sum.DD + T.Load(dd));
        sum.DDD += T.Load(ddd);
        (sum.T, sum.TD, sum.TT) = (sum.T + T.Load(t), sum.TD + T.Load(td), sum.TT + T.Load(tt));
    }

    /// <summary>The coefficients of δ and δ² in the sum's series about δ = 0.</summary>
    public (double First, double Second) SeriesAt(double tau)
    {
        var a = Bundle.Sum(terms, tau, Dilute);
        return (a.A01 / Dilute, 0.5 * a.A02 / (Dilute * Dilute));
    }

    [InlineArray(Widest)]
    private struct LaneBuffer
    {
        private double element;
    }
}
