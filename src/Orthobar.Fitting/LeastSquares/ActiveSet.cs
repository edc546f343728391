using Orthobar.Fitting.Estimation;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>An inequality that holds as an equality at the solution.</summary>
/// <param name="Index">Its place among the problem's inequalities.</param>
/// <param name="Multiplier">Half the rate at which the sum of squares grows with its value; never negative.</param>
internal readonly record struct ActiveConstraint(int Index, double Multiplier);

/// <summary>
/// Moves a least-squares solution x, in place, to the best point that meets some inequalities. Along the unit axes that
/// is the nearest such point (Lawson and Hanson's reduction of LSI to LDP), found by Goldfarb and Idnani's dual method:
/// take in the worst violation, and release any constraint whose multiplier falls to zero on the way.
/// </summary>
internal sealed class ActiveSet(double[] x, double[][] unitAxes, NullSpace space, IReadOnlyList<Constraint> constraints)
{
    /// <summary>A violation below this, relative to the sizes of the normal and of x, is rounding.</summary>
    private const double Rounding = 1e-14;

    /// <summary>A normal that keeps less of its length than this, outside the active ones, depends on them.</summary>
    private const double Dependent = 1e-12;

    /// <summary>Rotated so that the first axes span the active normals, and steps along the rest keep those constraints.</summary>
    private readonly double[][] axes = constraints.Count == 0 ? [] : Array.ConvertAll(unitAxes, axis => axis.ToArray());

    private readonly List<Member> members = [];
    private readonly bool[] isActive = new bool[constraints.Count];

    public IReadOnlyList<ActiveConstraint> Active => members.Count == 0 ? [] : members.ConvertAll(m => new ActiveConstraint(m.Index, m.Multiplier));

    public Failure? Run()
    {
        var normals = new double[constraints.Count];
        for (int i = 0; i < normals.Length; i++)
            normals[i] = space.ScaledNormal(constraints[i].Row);

        double size = 0;
        for (int step = 0; step < 1000 + 10 * constraints.Count; step++)
        {
            size = Math.Max(size, space.ScaledLength(x));
            int worst = WorstViolation(normals, Rounding * size);
            if (worst < 0)
                return null;
            if (!TakeIn(worst, normals[worst]))
                return new Failure(FailureKind.Infeasible, $"the constraints are contradictory: {NameOf(worst)} cannot hold together with the others");
        }

        return new Failure(FailureKind.Stalled, "the inequality constraints are too nearly dependent for a solution to be found");
    }

    private string NameOf(int index) => constraints[index].Name ?? $"inequality {index + 1}";

    private double Shortfall(int index) => constraints[index].Value - Vectors.Dot(constraints[index].Row, x);

    private int WorstViolation(double[] normals, double tolerance)
    {
        int worst = -1;
        for (int i = 0; i < normals.Length; i++)
        {
            double shortfall = Shortfall(i);
            if (double.IsNaN(shortfall))
                throw new FitException($"{NameOf(i)} holds a value that is not finite");
            if (!isActive[i] && shortfall > tolerance * normals[i])
                (worst, tolerance) = (i, shortfall / normals[i]);
        }

        return worst;
    }

    private bool TakeIn(int index, double scaledNormal)
    {
        double multiplier = 0;
        while (true)
        {
            int count = members.Count;
            double[] normal = Vectors.Project(axes, constraints[index].Row);
            Vectors.Concentrate(axes.AsSpan(count), normal.AsSpan(count));
            bool canMove = count < axes.Length && Math.Abs(normal[count]) > Dependent * Math.Max(Vectors.Norm(normal), scaledNormal);
            double fullStep = canMove ? Math.Max(0, Shortfall(index)) / (normal[count] * normal[count]) : double.PositiveInfinity;

            double[] rates = InTermsOfMembers(normal);
            var (blocking, step) = FirstToRelease(rates, fullStep);
            if (double.IsInfinity(step))
                return false;

            if (canMove)
                Vectors.AddScaled(x, step * normal[count], axes[count]);
            for (int k = 0; k < count; k++)
                members[k].Multiplier = Math.Max(0, members[k].Multiplier - step * rates[k]);
            multiplier += step;
            if (blocking < 0)
            {
                members.Add(new Member(index, normal) { Multiplier = multiplier });
                return isActive[index] = true;
            }

            Release(blocking);
        }
    }

    /// <summary>The combination of active normals that comes nearest to another normal.</summary>
    private double[] InTermsOfMembers(double[] normal)
    {
        double[] rates = normal[..members.Count];
        for (int k = rates.Length - 1; k >= 0; k--)
        {
            rates[k] /= members[k].Normal[k];
            Vectors.AddScaled(rates.AsSpan(0, k), -rates[k], members[k].Normal);
        }

        return rates;
    }

    private (int Position, double Step) FirstToRelease(double[] rates, double step)
    {
        int first = -1;
        for (int k = 0; k < rates.Length; k++)
        {
            if (rates[k] > 0 && members[k].Multiplier < step * rates[k])
                (first, step) = (k, members[k].Multiplier / rates[k]);
        }

        return (first, step);
    }

    /// <summary>Removes a member, and rotates the axes until the normals of the rest form a triangle again.</summary>
    private void Release(int position)
    {
        isActive[members[position].Index] = false;
        members.RemoveAt(position);
        for (int k = position; k < members.Count; k++)
        {
            double[] pivot = members[k].Normal;
            double length = double.Hypot(pivot[k], pivot[k + 1]), cos = pivot[k] / length, sin = pivot[k + 1] / length;
            Vectors.Rotate(axes[k], axes[k + 1], cos, sin);
            for (int j = k; j < members.Count; j++)
                Vectors.Rotate(members[j].Normal.AsSpan(k, 1), members[j].Normal.AsSpan(k + 1, 1), cos, sin);
        }
    }

    /// <summary>An active constraint, with its normal's components along the axes.</summary>
    private sealed record Member(int Index, double[] Normal)
    {
        public double Multiplier { get; set; }
    }
}
