using System.Runtime.CompilerServices;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>
/// Reduces the rows of A x ≈ b to a triangle as they arrive, by Householder reflections on blocks of rows, so that
/// memory does not grow with their number. Not safe to share between threads: give each its own, and merge them.
/// </summary>
internal sealed class QrAccumulator(int columns)
{
    /// <summary>The largest magnitude whose square can still be summed.</summary>
    public const double Largest = 1e150;

    private const int BlockRows = 128;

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
        for (int k = 0; k < width; k++)
        {
            var below = block.AsSpan(k * BlockRows, pending);
            double squares = Vectors.Dot(below, below);
            if (squares < NegligibleSquares)
                continue;

            var top = triangle.AsSpan(k * width, width);
            double diagonal = -Math.CopySign(Math.Sqrt(top[k] * top[k] + squares), top[k]);
            double head = top[k] - diagonal, scale = 1 / (diagonal * head);
            top[k] = diagonal;
            for (int j = k + 1; j < width; j++)
            {
                var column = block.AsSpan(j * BlockRows, pending);
                double factor = scale * (head * top[j] + Vectors.Dot(below, column));
                top[j] += factor * head;
                Vectors.AddScaled(column, factor, below);
            }
        }

        pending = 0;
    }
}
