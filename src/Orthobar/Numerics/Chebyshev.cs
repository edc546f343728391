using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Orthobar.Numerics;

/// <summary>Polynomials through Chebyshev's extreme points on −1 ≤ t ≤ 1, for four functions at a time.</summary>
internal static class Chebyshev
{
    /// <summary>The number of nodes, and of coefficients.</summary>
    public const int Terms = 10;

    private const int Degree = Terms - 1;

    /// <summary>What each node's value adds to each power of t is found in two steps: cos(jθ) at node k, and then Tⱼ in powers.</summary>
    private static readonly double[][] Cosines = Table((j, k) => Math.Cos(Math.PI * j * k / Degree)), Powers = PowersOfT();

    /// <summary>From 1 down to −1.</summary>
    public static double Node(int k) => Cosines[1][k];

    /// <summary>Replaces the values at the nodes with the coefficients of the powers of t, the lowest first.</summary>
    public static void Interpolate(Span<Vector256<double>> values)
    {
        // The series of the differences from one value has none of the rounding error of that value's size.
        var level = values[Terms / 2];
        Span<Vector256<double>> series = stackalloc Vector256<double>[Terms];
        for (int j = 0; j < Terms; j++)
        {
            for (int k = 0; k < Terms; k++)
                series[j] += (values[k] - level) * (2.0 / Degree * EndWeight(j) * EndWeight(k) * Cosines[j][k]);
        }

        values.Clear();
        for (int j = Degree; j >= 0; j--)
        {
            for (int power = 0; power <= j; power++)
                values[power] += series[j] * Powers[j][power];
        }

        values[0] += level;
    }

    /// <summary>The polynomial at t, by Estrin's scheme, whose steps wait less for each other than Horner's.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Vector256<double> At(ReadOnlySpan<Vector256<double>> c, double at)
    {
        Vector256<double> t = Vector256.Create(at), t2 = t * t, t4 = t2 * t2;
        var top = Add(t, c[9], c[8]);
        var high = Add(t2, Add(t, c[7], c[6]), Add(t, c[5], c[4]));
        var low = Add(t2, Add(t, c[3], c[2]), t * c[1]);
        return c[0] + Add(t4, Add(t4, top, high), low);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector256<double> Add(Vector256<double> a, Vector256<double> b, Vector256<double> c) =>
        Vector256.MultiplyAddEstimate(a, b, c);

    private static double EndWeight(int index) => index is 0 or Degree ? 0.5 : 1;

    /// <summary>Tⱼ = 2t Tⱼ₋₁ − Tⱼ₋₂.</summary>
    private static double[][] PowersOfT()
    {
        double[][] powers = Table((j, power) => j == power && j < 2 ? 1 : 0);
        for (int j = 2; j < Terms; j++)
        {
            for (int power = 0; power <= j; power++)
                powers[j][power] = (power > 0 ? 2 * powers[j - 1][power - 1] : 0) - powers[j - 2][power];
        }

        return powers;
    }

    private static double[][] Table(Func<int, int, double> entry)
    {
        double[][] rows = new double[Terms][];
        for (int j = 0; j < Terms; j++)
        {
            rows[j] = new double[Terms];
            for (int k = 0; k < Terms; k++)
                rows[j][k] = entry(j, k);
        }

        return rows;
    }
}
