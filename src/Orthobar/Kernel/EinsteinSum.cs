using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using Orthobar.Terms;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Kernel;

/// <summary>Σ n ln(1 − exp(−θτ)) with its derivatives.</summary>
internal sealed class EinsteinSum
{
    // The places of a term's constants.
    private const int N = 0, MinusTheta = 1;

    private readonly Constants constants;

    public EinsteinSum(IReadOnlyList<PlanckEinsteinTerm> terms)
    {
        var rows = new List<double[]>();
        for (int i = 0; i < terms.Count; i++)
            rows.Add([terms[i].N, -terms[i].Theta]);
        constants = new(rows, [0, -1]);
    }

    [MethodImpl(Inline)]
    public void Add<T, TSpread>(T tau, ref Derivatives<T> sum)
        where T : struct, ILane<T>
        where TSpread : ISpread
    {
        var constants = this.constants;
        for (int i = 0; i < constants.Count; i += TSpread.Terms<T>())
        {
            ref double term = ref constants.Of(i);
            T n = TSpread.Read<T>(ref term, N), x = TSpread.Read<T>(ref term, MinusTheta) * tau;
            T excited = Exp(x), ratio = x / (excited - 1), energy = n * ratio * excited;
            sum.Alpha = T.MultiplyAdd(n, T.Log(1 - excited), sum.Alpha);
            sum.T += energy;
            sum.TT = T.MultiplyAdd(energy, 1 - ratio, sum.TT);
        }
    }
}
