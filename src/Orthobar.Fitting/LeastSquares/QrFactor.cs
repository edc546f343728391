namespace Orthobar.Fitting.LeastSquares;

/// <summary>All that least squares needs of A and b: |A x − b|² = |R x − Qᵀb|² + ResidualSum for every x.</summary>
/// <param name="R">The upper triangle, as whole rows.</param>
/// <param name="Qtb">The right-hand side, rotated with it.</param>
/// <param name="ResidualSum">The part of |b|² that no x can remove.</param>
/// <param name="Rows">The number of rows of A.</param>
internal sealed record QrFactor(double[][] R, double[] Qtb, double ResidualSum, int Rows)
{
    public int Columns => Qtb.Length;

    /// <summary>|A x − b|².</summary>
    public double SumOfSquares(ReadOnlySpan<double> x)
    {
        double sum = ResidualSum;
        for (int i = 0; i < Columns; i++)
        {
            double residual = Vectors.Dot(R[i], x) - Qtb[i];
            sum += residual * residual;
        }

        return sum;
    }

    /// <summary>The factor of some weighted equations.</summary>
    public static QrFactor Of(IEnumerable<Constraint> equations, int columns)
    {
        var qr = new QrAccumulator(columns);
        foreach (var (row, value, _) in equations)
            qr.Add(row, value);
        return qr.Factor();
    }

    /// <summary>The factor of these rows and some more.</summary>
    public QrFactor With(IEnumerable<Constraint> equations) => With(Of(equations, Columns));

    public QrFactor With(QrFactor other)
    {
        var both = new QrAccumulator(Columns);
        both.Merge(this);
        both.Merge(other);
        return both.Factor();
    }

    /// <summary>ln |det R|, over so many of the first columns or over all.</summary>
    public double LogDeterminant(int? columns = null) => Enumerable.Range(0, columns ?? Columns).Sum(j => Math.Log(Math.Abs(R[j][j])));

    /// <summary>The length of each column of A.</summary>
    public double[] ColumnNorms()
    {
        var norms = new double[Columns];
        for (int j = 0; j < Columns; j++)
        {
            for (int i = 0; i <= j; i++)
                norms[j] += R[i][j] * R[i][j];
            norms[j] = Math.Sqrt(norms[j]);
        }

        return norms;
    }

    /// <summary>The factor of some of A's columns, in the order given, at a cost that does not depend on the number of rows.</summary>
    public QrFactor Select(ReadOnlySpan<int> columns)
    {
        var reduced = new QrAccumulator(columns.Length);
        var row = new double[columns.Length];
        for (int i = 0; i < Columns; i++)
        {
            for (int j = 0; j < row.Length; j++)
                row[j] = R[i][columns[j]];
            reduced.Add(row, Qtb[i]);
        }

        return StandingIn(reduced);
    }

    /// <summary>The factor for the unknowns u in x = origin + Σ u[k] directions[k].</summary>
    public QrFactor Restrict(ReadOnlySpan<double> origin, ReadOnlySpan<double[]> directions)
    {
        var reduced = new QrAccumulator(directions.Length);
        for (int i = 0; i < Columns; i++)
            reduced.Add(Vectors.Project(directions, R[i]), Qtb[i] - Vectors.Dot(R[i], origin));
        return StandingIn(reduced);
    }

    /// <summary>The factor for the later unknowns, once the first few have taken their best values whatever those are.</summary>
    public QrFactor Without(int first) => new([.. R[first..].Select(row => row[first..])], Qtb[first..], ResidualSum, Rows - first);

    /// <summary>The solution of R x = Qᵀb, with no check of rank.</summary>
    public double[] BackSubstitute()
    {
        var x = new double[Columns];
        for (int i = Columns - 1; i >= 0; i--)
            x[i] = (Qtb[i] - Vectors.Dot(R[i].AsSpan(i + 1), x.AsSpan(i + 1))) / R[i][i];
        return x;
    }

    /// <summary>The solution of Rᵀ y = b, likewise, for as many of the first unknowns as b has elements.</summary>
    public double[] ForwardSubstitute(ReadOnlySpan<double> b)
    {
        double[] y = b.ToArray();
        for (int i = 0; i < y.Length; i++)
        {
            y[i] /= R[i][i];
            Vectors.AddScaled(y.AsSpan(i + 1), -y[i], R[i].AsSpan(i + 1));
        }

        return y;
    }

    private QrFactor StandingIn(QrAccumulator reduced)
    {
        var factor = reduced.Factor();
        return factor with { ResidualSum = factor.ResidualSum + ResidualSum, Rows = Rows };
    }
}
