using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>
/// Least squares plus the square of every slack that is negative. Unlike hard constraints, this gives any set of terms
/// a finite cost that falls as the set comes nearer to a sound shape, which is what a search needs.
/// </summary>
/// <param name="Offsets">The slacks at x = 0.</param>
/// <param name="Columns">Their derivatives, one column an unknown.</param>
/// <param name="Bounds">The least and greatest value of each unknown, held as stiff slacks.</param>
internal sealed record HingeProblem(double[] Offsets, double[][] Columns, (double Min, double Max)[] Bounds)
{
    /// <summary>Stiff enough that an unknown passes its bound by a thousandth of a unit at most.</summary>
    private const double BoundWeight = 1e3;

    /// <summary>The slack of an infinite bound, kept finite so that differences of slacks are.</summary>
    private const double Unbounded = 1e12;

    /// <summary>A slack this near zero costs nothing on either side.</summary>
    private const double Negligible = 0.03;

    /// <summary>The line search stays just short of the full step, and bisects to about the same width.</summary>
    private const double NearlyAll = 1 - 1e-9;
    private const int Bisections = 30;

    /// <summary>The set of negative slacks settles in a few steps; this ends a cycle.</summary>
    private const int MostSteps = 25;

    public double[] Slacks(double[] x)
    {
        var slacks = new double[Offsets.Length + 2 * x.Length];
        Offsets.CopyTo(slacks, 0);
        for (int j = 0; j < x.Length; j++)
        {
            if (x[j] != 0)
                Vectors.AddScaled(slacks.AsSpan(0, Offsets.Length), x[j], Columns[j]);
            slacks[Offsets.Length + 2 * j] = Math.Min(BoundWeight * (x[j] - Bounds[j].Min), Unbounded);
            slacks[Offsets.Length + 2 * j + 1] = Math.Min(BoundWeight * (Bounds[j].Max - x[j]), Unbounded);
        }

        return slacks;
    }

    /// <summary>Newton's method with an exact line search, which ends once the set of negative slacks stays the same.</summary>
    /// <returns>The minimum, what its slacks cost, and the factor of the rows with the slacks that are negative there.</returns>
    public (double[] X, double Penalty, QrFactor Active) Solve(QrFactor rows, double[] start)
    {
        double[] x = [.. start], slacks = Slacks(x);
        for (int step = 1; ; step++)
        {
            var active = WithNegative(rows, slacks);
            double[] target = active.BackSubstitute(), there = Slacks(target);
            double fraction = SameSigns(slacks, there) ? 1 : Minimum(rows, x, target, slacks, there);
            Interpolate(x, target, fraction);
            Interpolate(slacks, there, fraction);
            if (fraction == 1 || step == MostSteps)
                return (x, Penalty(slacks), active);
        }
    }

    private static double Penalty(double[] slacks)
    {
        double sum = 0;
        foreach (double slack in slacks)
            sum += slack < 0 ? slack * slack : 0;
        return sum;
    }

    private static bool SameSigns(double[] a, double[] b)
    {
        for (int i = 0; i < a.Length; i++)
        {
            if (a[i] < 0 ? b[i] > Negligible : b[i] < -Negligible)
                return false;
        }

        return true;
    }

    private static void Interpolate(double[] from, double[] to, double fraction)
    {
        for (int i = 0; i < from.Length; i++)
            from[i] += fraction * (to[i] - from[i]);
    }

    /// <summary>The fraction of the way from x to the target, short of 1, at which the cost is least.</summary>
    private static double Minimum(QrFactor rows, double[] x, double[] target, double[] slacks, double[] there)
    {
        double slope = 0, curvature = 0;
        for (int i = 0; i < x.Length; i++)
        {
            double here = Vectors.Dot(rows.R[i], x), change = Vectors.Dot(rows.R[i], target) - here;
            (slope, curvature) = (slope + (here - rows.Qtb[i]) * change, curvature + change * change);
        }

        var changing = new List<(double Slack, double Change)>();
        for (int i = 0; i < slacks.Length; i++)
        {
            if (slacks[i] < 0 || there[i] < 0)
                changing.Add((slacks[i], there[i] - slacks[i]));
        }

        double low = 0, high = NearlyAll;
        for (int halving = 0; halving < Bisections; halving++)
        {
            double middle = 0.5 * (low + high), derivative = slope + middle * curvature;
            foreach (var (slack, change) in changing)
                derivative += Math.Min(0, slack + middle * change) * change;
            (low, high) = derivative < 0 ? (middle, high) : (low, middle);
        }

        return high;
    }

    private QrFactor WithNegative(QrFactor rows, double[] slacks)
    {
        var qr = QrAccumulator.From(rows);
        var row = new double[rows.Columns];
        for (int i = 0; i < slacks.Length; i++)
        {
            if (slacks[i] >= 0)
                continue;
            if (i < Offsets.Length)
            {
                for (int j = 0; j < row.Length; j++)
                    row[j] = Columns[j][i];
                qr.Add(row, -Offsets[i]);
            }
            else
            {
                var (j, side) = Math.DivRem(i - Offsets.Length, 2);
                Array.Clear(row);
                row[j] = 1;
                qr.Add(row, side == 0 ? Bounds[j].Min : Bounds[j].Max, BoundWeight);
            }
        }

        return qr.Factor();
    }
}
