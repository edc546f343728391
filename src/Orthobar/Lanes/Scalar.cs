using System.Runtime.CompilerServices;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Lanes;

/// <summary>One double.</summary>
[method: MethodImpl(Inline)]
internal readonly struct Scalar(double value) : ILane<Scalar>
{
    public readonly double Value = value;

    public static int Count => 1;

    [MethodImpl(Inline)]
    public static implicit operator Scalar(double value) => new(value);

    [MethodImpl(Inline)]
    public static Scalar operator +(Scalar a, Scalar b) => new(a.Value + b.Value);

    [MethodImpl(Inline)]
    public static Scalar operator -(Scalar a, Scalar b) => new(a.Value - b.Value);

    [MethodImpl(Inline)]
    public static Scalar operator *(Scalar a, Scalar b) => new(a.Value * b.Value);

    [MethodImpl(Inline)]
    public static Scalar operator /(Scalar a, Scalar b) => new(a.Value / b.Value);

    [MethodImpl(Inline)]
    public static Scalar Load(ReadOnlySpan<double> source) => new(source[0]);

    [MethodImpl(Inline)]
    public static Scalar MultiplyAdd(Scalar a, Scalar b, Scalar c) => new(double.MultiplyAddEstimate(a.Value, b.Value, c.Value));

    [MethodImpl(Inline)]
    public static Scalar Min(Scalar a, Scalar b) => new(double.MinNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Scalar Max(Scalar a, Scalar b) => new(double.MaxNative(a.Value, b.Value));

    [MethodImpl(Inline)]
    public static Scalar Abs(Scalar x) => new(double.Abs(x.Value));

    [MethodImpl(Inline)]
    public static Scalar Sqrt(Scalar x) => new(double.Sqrt(x.Value));

    [MethodImpl(Inline)]
    public static Scalar Log(Scalar x) => new(Math.Log(x.Value));

    [MethodImpl(Inline)]
    public static Scalar ShiftToExponent(Scalar x) => new(BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(x.Value) << 52));

    [MethodImpl(Inline)]
    public static Scalar ShiftFromExponent(Scalar x) => new(TwoTo52 + (BitConverter.DoubleToInt64Bits(x.Value) >>> 52));

    [MethodImpl(Inline)]
    public static bool AnyAbove(Scalar x, double limit) => x.Value > limit;

    [MethodImpl(Inline)]
    public static double Sum(Scalar x) => x.Value;

    [MethodImpl(Inline)]
    public static void Store(Scalar x, Span<double> destination) => destination[0] = x.Value;
}
