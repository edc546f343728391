using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>The few operations on spans that the factorisations spend their time in.</summary>
internal static class Vectors
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Dot(ReadOnlySpan<double> a, ReadOnlySpan<double> b)
    {
        var x = MemoryMarshal.Cast<double, Vector<double>>(a);
        var y = MemoryMarshal.Cast<double, Vector<double>>(b[..a.Length]);
        Vector<double> even = default, odd = default;
        int i = 0;
        for (; i < x.Length - 1; i += 2)
        {
            even = Vector.MultiplyAddEstimate(x[i], y[i], even);
            odd = Vector.MultiplyAddEstimate(x[i + 1], y[i + 1], odd);
        }

        double sum = Vector.Sum(even + odd);
        for (i *= Vector<double>.Count; i < a.Length; i++)
            sum += a[i] * b[i];
        return sum;
    }

    /// <summary>Zeros, but for one index.</summary>
    public static double[] Unit(int length, int index, double size = 1)
    {
        var unit = new double[length];
        unit[index] = size;
        return unit;
    }

    public static double Norm(ReadOnlySpan<double> a) => Math.Sqrt(Dot(a, a));

    /// <summary>target += factor · source.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void AddScaled(Span<double> target, double factor, ReadOnlySpan<double> source)
    {
        var x = MemoryMarshal.Cast<double, Vector<double>>(target);
        var y = MemoryMarshal.Cast<double, Vector<double>>(source[..target.Length]);
        var factors = new Vector<double>(factor);
        for (int i = 0; i < x.Length; i++)
            x[i] = Vector.MultiplyAddEstimate(factors, y[i], x[i]);
        for (int i = x.Length * Vector<double>.Count; i < target.Length; i++)
            target[i] += factor * source[i];
    }

    public static double[] Scaled(double[] vector, double factor) => Array.ConvertAll(vector, value => factor * value);

    public static double[] Difference(double[] a, double[] b) => [.. a.Zip(b, (first, second) => first - second)];

    public static void Scale(Span<double> target, double factor)
    {
        foreach (ref double value in target)
            value *= factor;
    }

    /// <summary>The plane rotation (a, b) ← (cos a + sin b, cos b − sin a).</summary>
    public static void Rotate(Span<double> a, Span<double> b, double cos, double sin)
    {
        for (int i = 0; i < a.Length; i++)
            (a[i], b[i]) = (cos * a[i] + sin * b[i], cos * b[i] - sin * a[i]);
    }

    /// <summary>The dot product of a vector with each of several.</summary>
    public static double[] Project(ReadOnlySpan<double[]> directions, ReadOnlySpan<double> vector)
    {
        var components = new double[directions.Length];
        for (int k = 0; k < components.Length; k++)
            components[k] = Dot(directions[k], vector);
        return components;
    }

    /// <summary>Rotates directions among themselves until a vector with these components along them has one along the first alone.</summary>
    public static void Concentrate(ReadOnlySpan<double[]> directions, Span<double> components)
    {
        for (int k = components.Length - 1; k > 0; k--)
        {
            if (components[k] == 0)
                continue;
            double length = double.Hypot(components[k - 1], components[k]);
            Rotate(directions[k - 1], directions[k], components[k - 1] / length, components[k] / length);
            (components[k - 1], components[k]) = (length, 0);
        }
    }
}
