using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Lanes;

/// <summary>Four doubles.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lane256(Vector256<double> value) : ILane<Lane256>
{
    public readonly Vector256<double> Value = value;

    public static int Count => Vector256<double>.Count;

    [MethodImpl(Inline)]
    public static implicit operator Lane256(double value) => new(Vector256.Create(value));

    [MethodImpl(Inline)]
    public static Lane256 operator +(Lane256 a, Lane256 b) => new(a.Value + b.Value);

    [MethodImpl(Inline)]
    public static Lane256 operator -(Lane256 a, Lane256 b) => new(a.Value - b.Value);

    [MethodImpl(Inline)]
    public static Lane256 operator *(Lane256 a, Lane256 b) => new(a.Value * b.Value);

    [MethodImpl(Inline)]
    public static Lane256 operator /(Lane256 a, Lane256 b) => new(a.Value / b.Value);

    [MethodImpl(Inline)]
    public static Lane256 Load(ReadOnlySpan<double> source) => new(Vector256.Create(source));

    [MethodImpl(Inline)]
    public static Lane256 MultiplyAdd(Lane256 a, Lane256 b, Lane256 c) => new(Vector256.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(Inline)]
    public static Lane256 Min(Lane256 a, Lane256 b) => new(Vector256.MinNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Lane256 Max(Lane256 a, Lane256 b) => new(Vector256.MaxNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Lane256 Abs(Lane256 x) => new(Vector256.Abs(x.Value));

    [MethodImpl(Inline)]
    public static Lane256 Sqrt(Lane256 x) => new(Vector256.Sqrt(x.Value));

    [MethodImpl(Inline)]
    public static Lane256 Log(Lane256 x) => PolynomialLog(x);

    [MethodImpl(Inline)]
    public static Lane256 ShiftToExponent(Lane256 x) => new((x.Value.AsInt64() << 52).AsDouble());

    [MethodImpl(Inline)]
    public static Lane256 ShiftFromExponent(Lane256 x) => new((x.Value.AsInt64() >>> 52).AsDouble() | Vector256.Create(TwoTo52));

    [MethodImpl(Inline)]
    public static bool AnyAbove(Lane256 x, double limit) => Vector256.GreaterThanAny(x.Value, Vector256.Create(limit));

    [MethodImpl(Inline)]
    public static double Sum(Lane256 x) => Lane128.Sum(new(x.Value.GetLower() + x.Value.GetUpper()));

    [MethodImpl(Inline)]
    public static void Store(Lane256 x, Span<double> destination) => x.Value.CopyTo(destination);
}
