using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>
/// Reduces the rows of A x ≈ b to a triangle as they arrive, by Householder reflections on blocks of rows, so that
/// memory does not grow with their number. Not safe to share between threads: give each its own, and merge them.
/// </summary>
internal sealed class QrAccumulator(int columns)
{
    /// <summary>The largest magnitude whose square can still be summed.</summary>
    public const double Largest = 1e150;

    /// <summary>Whole vectors, few enough for the nearest cache, and no power of two, whose columns would evict one another.</summary>
    private const int BlockRows = 72;

    /// <summary>A sum of squares below this has lost digits to underflow, and its reflection would not be orthogonal.</summary>
    private const double NegligibleSquares = 1e-290;

    private readonly int width = columns + 1;

    /// <summary>[R Qᵀb; 0 |residual|], row by row.</summary>
    private readonly double[] triangle = new double[(columns + 1) * (columns + 1)];

    /// <summary>The rows not yet reflected, column by column.</summary>
    private readonly double[] block = new double[(columns + 1) * BlockRows];

    private int pending;

    public int Columns => width - 1;

    public int Rows { get; private set; }

    /// <summary>Adds the equation weight · (row · x − target) ≈ 0; the weight is the reciprocal of the row's uncertainty.</summary>
    /// <exception cref="FitException">A weighted value is not finite.</exception>
    public void Add(ReadOnlySpan<double> row, double target, double weight = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(row.Length, Columns);
        Append(row, target, weight);
        Rows++;
    }

    /// <summary>Adds all the rows that another accumulator has taken.</summary>
    public void Merge(QrAccumulator other) => Merge(other.Factor());

    /// <summary>Adds the rows that a factor stands for, all multiplied by one weight.</summary>
    public void Merge(QrFactor factor, double weight = 1)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(factor.Columns, Columns);
        for (int i = 0; i < Columns; i++)
            Append(factor.R[i], factor.Qtb[i], weight);
        Append(new double[Columns], Math.Sqrt(factor.ResidualSum), weight);
        Rows += factor.Rows;
    }

    /// <summary>One that has taken the rows of a factor, at no cost.</summary>
    public static QrAccumulator From(QrFactor factor)
    {
        var qr = new QrAccumulator(factor.Columns) { Rows = factor.Rows };
        for (int i = 0; i < factor.Columns; i++)
        {
            factor.R[i].CopyTo(qr.triangle, i * qr.width);
            qr.triangle[i * qr.width + factor.Columns] = factor.Qtb[i];
        }

        qr.triangle[^1] = Math.Sqrt(factor.ResidualSum);
        return qr;
    }

    public QrAccumulator Clone()
    {
        Flush();
        var copy = new QrAccumulator(Columns) { Rows = Rows };
        triangle.CopyTo(copy.triangle, 0);
        return copy;
    }

    /// <summary>The factor of the rows so far. More may be added afterwards.</summary>
    public QrFactor Factor()
    {
        Flush();
        var r = new double[Columns][];
        var qtb = new double[Columns];
        for (int i = 0; i < Columns; i++)
        {
            r[i] = triangle.AsSpan(i * width, Columns).ToArray();
            qtb[i] = triangle[i * width + Columns];
        }

        return new QrFactor(r, qtb, triangle[^1] * triangle[^1], Rows);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Append(ReadOnlySpan<double> row, double target, double weight)
    {
        for (int j = 0; j <= row.Length; j++)
        {
            double value = weight * (j < row.Length ? row[j] : target);
            if (!(Math.Abs(value) < Largest))
                throw NotFinite(j, value);
            block[j * BlockRows + pending] = value;
        }

        if (++pending == BlockRows)
            Flush();
    }

    private FitException NotFinite(int column, double value) =>
        new($"row {Rows + 1} of a least-squares problem has {value} as its weighted {(column < Columns ? $"term {column + 1}" : "value")}");

    /// <summary>Reflects each column of the block onto the triangle's diagonal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Flush()
    {
        int length = (pending + Vector<double>.Count - 1) & -Vector<double>.Count;
        for (int j = 0; j < width && pending < length; j++)
            block.AsSpan(j * BlockRows + pending, length - pending).Clear();

        for (int k = 0; k < width; k++)
        {
            var below = block.AsSpan(k * BlockRows, length);
            double squares = Vectors.Dot(below, below);
            if (squares < NegligibleSquares)
                continue;

            var top = triangle.AsSpan(k * width, width);
            double diagonal = -Math.CopySign(Math.Sqrt(top[k] * top[k] + squares), top[k]);
            double head = top[k] - diagonal, scale = 1 / (diagonal * head);
            top[k] = diagonal;
            int j = k + 1;
            for (; j + 4 <= width; j += 4)
                ReflectFour(below, head, scale, top.Slice(j, 4), block.AsSpan(j * BlockRows, 4 * BlockRows));
            for (; j < width; j++)
            {
                var column = block.AsSpan(j * BlockRows, length);
                double factor = scale * (head * top[j] + Vectors.Dot(below, column));
                top[j] += factor * head;
                Vectors.AddScaled(column, factor, below);
            }
        }

        pending = 0;
    }

    /// <summary>The last loop of <see cref="Flush"/> for four columns together, whose sums do not wait for one another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void ReflectFour(ReadOnlySpan<double> below, double head, double scale, Span<double> top, Span<double> columns)
    {
        var v = MemoryMarshal.Cast<double, Vector<double>>(below);
        var all = MemoryMarshal.Cast<double, Vector<double>>(columns);
        int stride = BlockRows / Vector<double>.Count;
        Span<Vector<double>> a = all[..v.Length], b = all.Slice(stride, v.Length);
        Span<Vector<double>> c = all.Slice(2 * stride, v.Length), d = all.Slice(3 * stride, v.Length);
        Vector<double> ofA = default, ofB = default, ofC = default, ofD = default;
        for (int i = 0; i < v.Length; i++)
        {
            var x = v[i];
            ofA = Vector.MultiplyAddEstimate(x, a[i], ofA);
            ofB = Vector.MultiplyAddEstimate(x, b[i], ofB);
            ofC = Vector.MultiplyAddEstimate(x, c[i], ofC);
            ofD = Vector.MultiplyAddEstimate(x, d[i], ofD);
        }

        ofA = Factor(ref top[0], ofA, head, scale);
        ofB = Factor(ref top[1], ofB, head, scale);
        ofC = Factor(ref top[2], ofC, head, scale);
        ofD = Factor(ref top[3], ofD, head, scale);
        for (int i = 0; i < v.Length; i++)
        {
            var x = v[i];
            a[i] = Vector.MultiplyAddEstimate(x, ofA, a[i]);
            b[i] = Vector.MultiplyAddEstimate(x, ofB, b[i]);
            c[i] = Vector.MultiplyAddEstimate(x, ofC, c[i]);
            d[i] = Vector.MultiplyAddEstimate(x, ofD, d[i]);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        static Vector<double> Factor(ref double top, Vector<double> products, double head, double scale)
        {
            double factor = scale * (head * top + Vector.Sum(products));
            top += factor * head;
            return new(factor);
        }
    }
}
