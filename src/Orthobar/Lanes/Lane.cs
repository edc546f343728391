using System.Runtime.CompilerServices;

namespace Orthobar.Lanes;

/// <summary>What all lanes share.</summary>
internal static class Lane
{
    /// <summary>The number of doubles in the widest lane. Tables and blocks are padded to a multiple of it.</summary>
    public const int Widest = 8;

    /// <summary>From here up a double has no fraction, so its lowest bits are an integer.</summary>
    public const double TwoTo52 = 1L << 52;

    public const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    /// <summary>For the inner loops. Unoptimised, each of their operators is a call, and a short run would never get past that.</summary>
    public const MethodImplOptions Hot = MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining;

    private const double Bias = 1023;

    /// <summary>ln 2 in two parts, the first short enough that its product with any exponent is exact.</summary>
    private const double Ln2High = 0.6931471803691238, Ln2Low = 1.9082149292705877e-10;

    /// <summary>
    /// eˣ to about one unit in the last place, with no branch and no call: x = k ln 2 + r, and eʳ is its Taylor series
    /// economised to degree 11. The argument is held within ±700.
    /// </summary>
    [MethodImpl(Inline)]
    public static T PolynomialExp<T>(T x)
        where T : struct, ILane<T>
    {
        // Adding 1.5 × 2⁵² rounds to an integer, and leaves k with the exponent's bias in the lowest bits.
        const double Rounder = 1.5 * TwoTo52 + Bias;
        x = T.Min(700, T.Max(-700, x));
        T biased = T.MultiplyAdd(x, 1.4426950408889634, Rounder), k = biased - Rounder;
        T r = T.MultiplyAdd(k, -Ln2Low, T.MultiplyAdd(k, -Ln2High, x));

        T r2 = r * r, r4 = r2 * r2;
        T low = T.MultiplyAdd(r2, T.MultiplyAdd(r, 0.16666666666666702, 0.5000000000000019), r);
        T middle = T.MultiplyAdd(
            r2, T.MultiplyAdd(r, 1.9841269909723295e-4, 1.3888888952788027e-3), T.MultiplyAdd(r, 8.33333333330929e-3, 4.1666666666486316e-2));
        T high = T.MultiplyAdd(
            r2, T.MultiplyAdd(r, 2.5115024932541404e-8, 2.763282636688914e-7), T.MultiplyAdd(r, 2.7557224490961583e-6, 2.480148497675849e-5));
        T scale = T.ShiftToExponent(biased);
        return T.MultiplyAdd(T.MultiplyAdd(r4, T.MultiplyAdd(r4, high, middle), low), scale, scale);
    }

    /// <summary>ln x to about one unit in the last place: x = 2ᵏm with m between √½ and √2, and ln m = 2 artanh s, by its economised series.</summary>
    [MethodImpl(Inline)]
    public static T PolynomialLog<T>(T x)
        where T : struct, ILane<T>
    {
        T biased = T.ShiftFromExponent(x * 1.4142135623730951), k = biased - (TwoTo52 + Bias), power = T.ShiftToExponent(biased);
        T s = (x - power) / (x + power), z = s * s, z2 = z * z;
        T low = T.MultiplyAdd(z2, T.MultiplyAdd(z, 0.22222211101879027, 0.28571428626199113), T.MultiplyAdd(z, 0.3999999999989895, 0.666666666666667));
        T high = T.MultiplyAdd(z2, 0.14617220101703685, T.MultiplyAdd(z, 0.15331654528864483, 0.18182891314269));
        return T.MultiplyAdd(k, Ln2High + Ln2Low, T.MultiplyAdd(s * z, T.MultiplyAdd(z2 * z2, high, low), s + s));
    }

    /// <summary>How many elements to pass over so that no lane straddles two cache lines. The memory must be pinned or on the stack.</summary>
    public static unsafe int Misalignment(Span<double> memory) => (int)(-(nint)Unsafe.AsPointer(ref memory[0]) / sizeof(double)) & (Widest - 1);

    /// <summary>x, held within ±limit.</summary>
    [MethodImpl(Inline)]
    public static T Limit<T>(T x, double limit)
        where T : struct, ILane<T> => T.Min(limit, T.Max(-limit, x));

    /// <summary>y eˣ for |x| below 1e-5.</summary>
    [MethodImpl(Inline)]
    public static T Nudge<T>(T y, T x)
        where T : struct, ILane<T> => T.MultiplyAdd(y, T.MultiplyAdd(0.5 * x, x, x), y);
}
