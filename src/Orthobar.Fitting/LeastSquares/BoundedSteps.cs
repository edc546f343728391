using Orthobar.Fitting.Estimation;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>
/// The steps of a <see cref="NonlinearProblem"/>, each solved by QR, with Moré's scaling. A parameter that presses on
/// its bound sits a step out, and a step to where anything is not finite is rejected like any other bad one.
/// </summary>
internal sealed class BoundedSteps(NonlinearProblem problem, int count) : IDampedSteps
{
    /// <summary>A relative change in the sum of squares that may be mere rounding.</summary>
    private const double Rounding = 1e-10;

    /// <summary>Steps too small for the sum of squares to judge still gain digits; the search ends after this many that do not.</summary>
    private const int MaxIdleSteps = 12;

    /// <summary>A step that shrinks a column of the Jacobian this far has run onto a plateau, from which no slope leads back.</summary>
    private const double Collapse = 1e-3;

    /// <summary>A step too small to judge is idle if it leaves more than this share of what there was to gain.</summary>
    private const double IdleShare = 0.9;

    private readonly double[] residuals = new double[problem.Rows];
    private readonly double[] jacobian = new double[problem.Rows * count];

    /// <summary>The length of each column of the Jacobian, with a fading memory of greater ones.</summary>
    private readonly double[] scales = new double[count];

    private double[] point = [], trialPoint = [];
    private QrFactor linearised = new([], [], 0, 0);
    private double sum, trialSum, lastOffset = double.PositiveInfinity;
    private int idle;

    /// <summary>Null where the start is unusable.</summary>
    public NonlinearSolution? Minimise(ReadOnlySpan<double> start, CancellationToken cancellation)
    {
        point = Clamp(start.ToArray());
        sum = SumOfSquares(point);
        if (!double.IsFinite(sum) || Linearise(point) is not { } first)
            return null;
        Rescale(linearised = first);
        bool converged = LevenbergMarquardt.Minimise(this, damping: 1, problem.MaxIterations, cancellation);
        return new NonlinearSolution(point, sum, converged, linearised);
    }

    public bool Finished() =>
        idle > MaxIdleSteps || Vectors.Norm(linearised.Select(FreeParameters(point, linearised)).Qtb) <= problem.Tolerance * Math.Sqrt(sum);

    public double Try(double damping)
    {
        int[] free = FreeParameters(point, linearised);
        var reduced = linearised.Select(free);
        trialPoint = Step(point, free, reduced, damping);
        trialSum = SumOfSquares(trialPoint);

        double predicted = PredictedFall(linearised, point, trialPoint), offset = Vectors.Norm(reduced.Qtb);
        bool tooSmall = Math.Abs(predicted) <= Rounding * sum;
        if (tooSmall && offset > IdleShare * lastOffset)
            idle++;
        lastOffset = offset;
        return tooSmall && trialSum <= sum * (1 + Rounding) ? 1 : (sum - trialSum) / Math.Abs(predicted);
    }

    public bool Accept()
    {
        if (Linearise(trialPoint) is not { } next || Collapses(linearised, next))
            return false;
        (point, sum, linearised) = (trialPoint, trialSum, next);
        Rescale(next);
        return true;
    }

    /// <summary>|Qᵀb|² − |R step − Qᵀb|², arranged so that a small fall keeps its digits.</summary>
    private static double PredictedFall(QrFactor factor, double[] from, double[] to)
    {
        double[] step = [.. to];
        Vectors.AddScaled(step, -1, from);
        double[] change = Vectors.Project(factor.R, step);
        return 2 * Vectors.Dot(change, factor.Qtb) - Vectors.Dot(change, change);
    }

    private static bool Collapses(QrFactor before, QrFactor after)
    {
        double[] was = before.ColumnNorms(), now = after.ColumnNorms();
        for (int j = 0; j < was.Length; j++)
        {
            if (now[j] < Collapse * was[j])
                return true;
        }

        return false;
    }

    private double SumOfSquares(double[] x)
    {
        problem.Residuals(x, residuals);
        return Vectors.Dot(residuals, residuals);
    }

    /// <summary>The factor of J step ≈ −r at the point last evaluated; null where anything in it is not finite.</summary>
    private QrFactor? Linearise(double[] x)
    {
        problem.Differentiate(x, jacobian);
        if (!(Vectors.Norm(jacobian) + Vectors.Norm(residuals) < QrAccumulator.Largest))
            return null;

        var rows = new QrAccumulator(count);
        for (int i = 0; i < residuals.Length; i++)
            rows.Add(jacobian.AsSpan(i * count, count), -residuals[i]);
        return rows.Factor();
    }

    private void Rescale(QrFactor factor)
    {
        double[] norms = factor.ColumnNorms();
        for (int j = 0; j < count; j++)
            scales[j] = Math.Max(0.5 * scales[j], norms[j]);
    }

    private int[] FreeParameters(double[] x, QrFactor factor)
    {
        var descent = new double[count];
        for (int i = 0; i < count; i++)
            Vectors.AddScaled(descent, factor.Qtb[i], factor.R[i]);

        var free = new List<int>();
        for (int j = 0; j < count; j++)
        {
            bool blocked = descent[j] > 0 ? x[j] >= problem.UpperBound(j) : x[j] <= problem.LowerBound(j);
            if (scales[j] > 0 && !blocked)
                free.Add(j);
        }

        return [.. free];
    }

    private double[] Step(double[] x, int[] free, QrFactor reduced, double damping)
    {
        var damped = new QrAccumulator(free.Length);
        var row = new double[free.Length];
        for (int i = 0; i < free.Length; i++)
        {
            for (int k = 0; k < free.Length; k++)
                row[k] = reduced.R[i][k] / scales[free[k]];
            damped.Add(row, reduced.Qtb[i]);
            Array.Clear(row);
            row[i] = Math.Sqrt(damping);
            damped.Add(row, 0);
        }

        double[] step = damped.Factor().BackSubstitute(), trial = [.. x];
        for (int k = 0; k < free.Length; k++)
            trial[free[k]] += step[k] / scales[free[k]];
        return Clamp(trial);
    }

    private double[] Clamp(double[] x)
    {
        for (int j = 0; j < count; j++)
            x[j] = Math.Clamp(x[j], problem.LowerBound(j), problem.UpperBound(j));
        return x;
    }
}
