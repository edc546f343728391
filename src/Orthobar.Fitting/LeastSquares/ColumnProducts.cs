using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Orthobar.Lanes;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>The dot products of many columns with many others. Their lengths are one multiple of <see cref="Lane.Widest"/>.</summary>
internal static class ColumnProducts
{
    /// <summary>The sums of three columns by four, with their operands, fill the sixteen registers of the smallest processor.</summary>
    private const int Lefts = 3, Rights = 4;

    /// <summary>sums[i][j] += left[i] · right[j]. Where both are one set, some of the sums below the diagonal are left out.</summary>
    public static void Add(double[][] left, double[][] right, double[][] sums)
    {
        if (Vector512.IsHardwareAccelerated)
            Add<Lane512>(left, right, sums);
        else if (Vector256.IsHardwareAccelerated)
            Add<Lane256>(left, right, sums);
        else
            Add<Lane128>(left, right, sums);
    }

    [MethodImpl(Lane.Hot)]
    private static void Add<T>(double[][] left, double[][] right, double[][] sums)
        where T : struct, ILane<T>
    {
        Span<double> tile = stackalloc double[Lefts * Rights];
        for (int i = 0; i < left.Length; i += Lefts)
        {
            for (int j = left == right ? i : 0; j < right.Length; j += Rights)
            {
                Tile<T>(left.AsSpan(i), right.AsSpan(j), tile);
                for (int a = 0; a < Lefts && i + a < left.Length; a++)
                {
                    for (int b = 0; b < Rights && j + b < right.Length; b++)
                        sums[i + a][j + b] += tile[a * Rights + b];
                }
            }
        }
    }

    /// <summary>The products of the first few columns. Where too few are left, the last stands in for the others.</summary>
    [MethodImpl(Lane.Hot)]
    private static void Tile<T>(ReadOnlySpan<double[]> left, ReadOnlySpan<double[]> right, Span<double> tile)
        where T : struct, ILane<T>
    {
        int length = left[0].Length / T.Count;
        ReadOnlySpan<T> a = Lanes<T>(left, 0)[..length], b = Lanes<T>(left, 1)[..length], c = Lanes<T>(left, 2)[..length];
        ReadOnlySpan<T> p = Lanes<T>(right, 0)[..length], q = Lanes<T>(right, 1)[..length];
        ReadOnlySpan<T> r = Lanes<T>(right, 2)[..length], s = Lanes<T>(right, 3)[..length];
        Sums<T> ofP = default, ofQ = default, ofR = default, ofS = default;
        for (int k = 0; k < length; k++)
        {
            T x = a[k], y = b[k], z = c[k];
            ofP.Add(x, y, z, p[k]);
            ofQ.Add(x, y, z, q[k]);
            ofR.Add(x, y, z, r[k]);
            ofS.Add(x, y, z, s[k]);
        }

        ofP.Store(tile);
        ofQ.Store(tile[1..]);
        ofR.Store(tile[2..]);
        ofS.Store(tile[3..]);
    }

    [MethodImpl(Lane.Inline)]
    private static ReadOnlySpan<T> Lanes<T>(ReadOnlySpan<double[]> columns, int k)
        where T : struct => MemoryMarshal.Cast<double, T>(columns[Math.Min(k, columns.Length - 1)].AsSpan());

    /// <summary>Those of one right column with the three left ones.</summary>
    private struct Sums<T>
        where T : struct, ILane<T>
    {
        private T first, second, third;

        [MethodImpl(Lane.Inline)]
        public void Add(T x, T y, T z, T factor)
        {
            first = T.MultiplyAdd(x, factor, first);
            second = T.MultiplyAdd(y, factor, second);
            third = T.MultiplyAdd(z, factor, third);
        }

        [MethodImpl(Lane.Inline)]
        public readonly void Store(Span<double> tile) => (tile[0], tile[Rights], tile[2 * Rights]) = (T.Sum(first), T.Sum(second), T.Sum(third));
    }
}
