namespace Orthobar.Fitting.LeastSquares;

/// <summary>
/// A least-squares problem as the products of its columns. That is ten times as fast as reflections and keeps half their
/// digits, which serves a search that steps from near the solution and judges each step by its true residuals.
/// </summary>
/// <param name="origin">Where the step starts. The nearer it is to the solution, the less is lost to rounding.</param>
internal sealed class NormalEquations(double[] origin)
{
    /// <summary>Each diagonal element grows by this share, which outweighs its rounding, and damps what the rows leave open.</summary>
    private const double Ridge = 1e-14;

    /// <summary>The upper triangle of [A r]ᵀ[A r], for the residuals r at the origin.</summary>
    private readonly double[][] products = [.. Enumerable.Range(0, origin.Length + 1).Select(_ => new double[origin.Length + 1])];

    /// <summary>A x + offsets, for an A that is given by its columns.</summary>
    public static double[] Residuals(double[][] columns, double[] offsets, double[] x)
    {
        double[] sum = [.. offsets];
        for (int j = 0; j < x.Length; j++)
        {
            if (x[j] != 0)
                Vectors.AddScaled(sum, x[j], columns[j]);
        }

        return sum;
    }

    /// <summary>Adds the equations A x + offsets ≈ 0, whose columns are as <see cref="ColumnProducts"/> takes them.</summary>
    public void Add(double[][] columns, double[] offsets)
    {
        double[][] all = [.. columns, Residuals(columns, offsets, origin)];
        ColumnProducts.Add(all, all, products);
    }

    /// <summary>Adds an equation that has few unknowns.</summary>
    public void Add(Constraint equation)
    {
        double[] row = [.. equation.Row, Vectors.Dot(equation.Row, origin) - equation.Value];
        for (int j = 0; j < row.Length; j++)
        {
            if (row[j] != 0)
                Vectors.AddScaled(products[j].AsSpan(j), row[j], row.AsSpan(j));
        }
    }

    /// <summary>Adds the equation weight · (x[unknown] − target) ≈ 0.</summary>
    public void Pull(int unknown, double target, double weight)
    {
        double residual = weight * (origin[unknown] - target);
        products[unknown][unknown] += weight * weight;
        products[unknown][^1] += weight * residual;
        products[^1][^1] += residual * residual;
    }

    public NormalEquations Clone()
    {
        var copy = new NormalEquations(origin);
        for (int j = 0; j < products.Length; j++)
            products[j].CopyTo(copy.products[j], 0);
        return copy;
    }

    /// <summary>Cholesky's factor, which is that of the reflections but for signs. It counts no rows.</summary>
    public QrFactor Factor()
    {
        int count = origin.Length;
        double[][] r = Clone().products;
        for (int k = 0; k < count; k++)
        {
            var row = r[k].AsSpan(k);
            row[0] = Math.Max(row[0], 0) + Ridge * products[k][k];
            Vectors.Scale(row, 1 / Math.Sqrt(row[0]));
            r[k].AsSpan(0, k).Clear();
            for (int i = 1; i < row.Length; i++)
                Vectors.AddScaled(r[k + i].AsSpan(k + i), -row[i], row[i..]);
        }

        double[][] triangle = [.. r.Take(count).Select(row => row[..count])];
        return new QrFactor(triangle, [.. triangle.Select((row, k) => Vectors.Dot(row, origin) - r[k][count])], Math.Max(r[count][count], 0), Rows: 0);
    }
}
