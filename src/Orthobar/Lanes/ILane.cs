using System.Numerics;

namespace Orthobar.Lanes;

/// <summary>
/// One double, or as many as a vector register holds. A formula written against this interface is compiled once for each
/// width, with nothing left of the interface at run time.
/// </summary>
internal interface ILane<T> : IAdditionOperators<T, T, T>, ISubtractionOperators<T, T, T>, IMultiplyOperators<T, T, T>, IDivisionOperators<T, T, T>
    where T : struct, ILane<T>
{
    static abstract int Count { get; }

    /// <summary>The same value in every element.</summary>
    static abstract implicit operator T(double value);

    static abstract T Load(ReadOnlySpan<double> source);

    /// <summary>a b + c, fused where the processor can.</summary>
    static abstract T MultiplyAdd(T a, T b, T c);

    /// <summary>The lesser value; NaN if <paramref name="b"/> is NaN.</summary>
    static abstract T Min(T a, T b);

    /// <summary>The greater value; NaN if <paramref name="b"/> is NaN.</summary>
    static abstract T Max(T a, T b);

    static abstract T Abs(T x);

    static abstract T Sqrt(T x);

    /// <summary>ln x for x from 1e-300 to 1e300. For any other x a vector lane gives an arbitrary value.</summary>
    static abstract T Log(T x);

    /// <summary>Moves the lowest twelve bits of each element to where the sign and the exponent are, and clears the rest.</summary>
    static abstract T ShiftToExponent(T x);

    /// <summary>2⁵² plus the integer that each element's sign and exponent spell.</summary>
    static abstract T ShiftFromExponent(T x);

    /// <summary>Whether any element exceeds a limit. NaN does not.</summary>
    static abstract bool AnyAbove(T x, double limit);

    static abstract double Sum(T x);

    static abstract void Store(T x, Span<double> destination);
}
