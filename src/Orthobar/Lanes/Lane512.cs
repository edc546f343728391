using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Lanes;

/// <summary>Eight doubles.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Lane512(Vector512<double> value) : ILane<Lane512>
{
    public readonly Vector512<double> Value = value;

    public static int Count => Vector512<double>.Count;

    [MethodImpl(Inline)]
    public static implicit operator Lane512(double value) => new(Vector512.Create(value));

    [MethodImpl(Inline)]
    public static Lane512 operator +(Lane512 a, Lane512 b) => new(a.Value + b.Value);

    [MethodImpl(Inline)]
    public static Lane512 operator -(Lane512 a, Lane512 b) => new(a.Value - b.Value);

    [MethodImpl(Inline)]
    public static Lane512 operator *(Lane512 a, Lane512 b) => new(a.Value * b.Value);

    [MethodImpl(Inline)]
    public static Lane512 operator /(Lane512 a, Lane512 b) => new(a.Value / b.Value);

    [MethodImpl(Inline)]
    public static Lane512 Load(ReadOnlySpan<double> source) => new(Vector512.Create(source));

    [MethodImpl(Inline)]
    public static Lane512 MultiplyAdd(Lane512 a, Lane512 b, Lane512 c) => new(Vector512.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(Inline)]
    public static Lane512 Min(Lane512 a, Lane512 b) => new(Vector512.MinNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Lane512 Max(Lane512 a, Lane512 b) => new(Vector512.MaxNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Lane512 Abs(Lane512 x) => new(Vector512.Abs(x.Value));

    [MethodImpl(Inline)]
    public static Lane512 Sqrt(Lane512 x) => new(Vector512.Sqrt(x.Value));

    [MethodImpl(Inline)]
    public static Lane512 Log(Lane512 x) => PolynomialLog(x);

    [MethodImpl(Inline)]
    public static Lane512 ShiftToExponent(Lane512 x) => new((x.Value.AsInt64() << 52).AsDouble());

    [MethodImpl(Inline)]
    public static Lane512 ShiftFromExponent(Lane512 x) => new((x.Value.AsInt64() >>> 52).AsDouble() | Vector512.Create(TwoTo52));

    [MethodImpl(Inline)]
    public static bool AnyAbove(Lane512 x, double limit) => Vector512.GreaterThanAny(x.Value, Vector512.Create(limit));

    [MethodImpl(Inline)]
    public static double Sum(Lane512 x) => Lane256.Sum(new(x.Value.GetLower() + x.Value.GetUpper()));

    [MethodImpl(Inline)]
    public static void Store(Lane512 x, Span<double> destination) => x.Value.CopyTo(destination);
}
