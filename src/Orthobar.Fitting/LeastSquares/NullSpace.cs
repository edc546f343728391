namespace Orthobar.Fitting.LeastSquares;

/// <summary>
/// The points that meet some equalities: x = Origin + Σ u[k] Directions[k]. The directions are orthonormal in the scaled
/// unknowns, each multiplied by its column's norm, so nothing depends on the units of x.
/// </summary>
internal sealed class NullSpace
{
    /// <summary>A constraint whose normal keeps less of its length than this, outside those before it, follows from them.</summary>
    private const double Dependent = 1e-13;

    /// <summary>How nearly, relative to its terms, such a constraint must already hold.</summary>
    private const double Consistent = 1e-9;

    private readonly double[] norms;

    public NullSpace(double[] columnNorms)
    {
        norms = Array.ConvertAll(columnNorms, norm => norm > 0 ? norm : 1);
        Origin = new double[norms.Length];
        Directions = new double[norms.Length][];
        for (int j = 0; j < norms.Length; j++)
        {
            Directions[j] = new double[norms.Length];
            Directions[j][j] = 1 / norms[j];
        }
    }

    public double[] Origin { get; }

    public double[][] Directions { get; private set; }

    public Failure? Impose(IReadOnlyList<Constraint> equalities)
    {
        for (int i = 0; i < equalities.Count; i++)
        {
            var (row, value, name) = equalities[i];
            double[] components = Vectors.Project(Directions, row);
            double shortfall = value - Vectors.Dot(row, Origin), normal = ScaledNormal(row);
            if (Vectors.Norm(components) > Dependent * normal)
            {
                Vectors.Concentrate(Directions, components);
                Vectors.AddScaled(Origin, shortfall / components[0], Directions[0]);
                Directions = Directions[1..];
            }
            else if (!(Math.Abs(shortfall) <= Consistent * normal * ScaledLength(Origin)))
            {
                return new Failure(
                    FailureKind.ContradictoryEqualities,
                    $"the constraints are contradictory: {name ?? $"equality {i + 1}"} cannot hold together with those before it");
            }
        }

        return null;
    }

    public double[] PointAt(double[] u)
    {
        double[] x = [.. Origin];
        for (int k = 0; k < u.Length; k++)
            Vectors.AddScaled(x, u[k], Directions[k]);
        return x;
    }

    /// <summary>The unknowns that take a marked part in a combination u of the directions.</summary>
    public IEnumerable<int> UnknownsAlong(double[] u)
    {
        double[] shares = [.. norms.Select((norm, j) => norm * Math.Abs(u.Select((value, k) => value * Directions[k][j]).Sum()))];
        return Enumerable.Range(0, shares.Length).Where(j => shares[j] > 0.1 * shares.Max());
    }

    /// <summary>The length of a point or a step in the scaled unknowns.</summary>
    public double ScaledLength(double[] x)
    {
        double sum = 0;
        for (int j = 0; j < norms.Length; j++)
            sum += x[j] * norms[j] * (x[j] * norms[j]);
        return Math.Sqrt(sum);
    }

    /// <summary>The length of a constraint's normal in the scaled unknowns.</summary>
    public double ScaledNormal(double[] row)
    {
        double sum = 0;
        for (int j = 0; j < norms.Length; j++)
            sum += row[j] / norms[j] * (row[j] / norms[j]);
        return Math.Sqrt(sum);
    }
}
