using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Lanes;

/// <summary>Two doubles.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lane128(Vector128<double> value) : ILane<Lane128>
{
    public readonly Vector128<double> Value = value;

    public static int Count => Vector128<double>.Count;

    [MethodImpl(Inline)]
    public static implicit operator Lane128(double value) => new(Vector128.Create(value));

    [MethodImpl(Inline)]
    public static Lane128 operator +(Lane128 a, Lane128 b) => new(a.Value + b.Value);

    [MethodImpl(Inline)]
    public static Lane128 operator -(Lane128 a, Lane128 b) => new(a.Value - b.Value);

    [MethodImpl(Inline)]
    public static Lane128 operator *(Lane128 a, Lane128 b) => new(a.Value * b.Value);

    [MethodImpl(Inline)]
    public static Lane128 operator /(Lane128 a, Lane128 b) => new(a.Value / b.Value);

    [MethodImpl(Inline)]
    public static Lane128 Load(ReadOnlySpan<double> source) => new(Vector128.Create(source));

    [MethodImpl(Inline)]
    public static Lane128 MultiplyAdd(Lane128 a, Lane128 b, Lane128 c) => new(Vector128.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(Inline)]
    public static Lane128 Min(Lane128 a, Lane128 b) => new(Vector128.MinNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Lane128 Max(Lane128 a, Lane128 b) => new(Vector128.MaxNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Lane128 Abs(Lane128 x) => new(Vector128.Abs(x.Value));

    [MethodImpl(Inline)]
    public static Lane128 Sqrt(Lane128 x) => new(Vector128.Sqrt(x.Value));

    [MethodImpl(Inline)]
    public static Lane128 Log(Lane128 x) => PolynomialLog(x);

    [MethodImpl(Inline)]
    public static Lane128 ShiftToExponent(Lane128 x) => new((x.Value.AsInt64() << 52).AsDouble());

    [MethodImpl(Inline)]
    public static Lane128 ShiftFromExponent(Lane128 x) => new((x.Value.AsInt64() >>> 52).AsDouble() | Vector128.Create(TwoTo52));

    [MethodImpl(Inline)]
    public static bool AnyAbove(Lane128 x, double limit) => Vector128.GreaterThanAny(x.Value, Vector128.Create(limit));

    [MethodImpl(Inline)]
    public static double Sum(Lane128 x) => Vector128.Sum(x.Value);

    [MethodImpl(Inline)]
    public static void Store(Lane128 x, Span<double> destination) => x.Value.CopyTo(destination);
}
