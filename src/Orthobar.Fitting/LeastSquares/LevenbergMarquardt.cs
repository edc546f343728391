namespace Orthobar.Fitting.LeastSquares;

/// <summary>
/// Damped Gauss-Newton steps, each solved by QR, with Moré's scaling and Nielsen's rule for the damping. A parameter that
/// presses on its bound sits a step out, and a step to where anything is not finite is rejected like any other bad one.
/// </summary>
internal sealed class LevenbergMarquardt(NonlinearProblem problem, int count)
{
    /// <summary>A relative change in the sum of squares that may be mere rounding.</summary>
    private const double Rounding = 1e-10;

    /// <summary>Steps too small for the sum of squares to judge still gain digits; the search ends after this many that do not.</summary>
    private const int MaxIdleSteps = 12;

    /// <summary>A step that shrinks a column of the Jacobian this far has run onto a plateau, from which no slope leads back.</summary>
    private const double Collapse = 1e-3;

    private const double MinDamping = 1e-30;

    private readonly double[] residuals = new double[problem.Rows];
    private readonly double[] jacobian = new double[problem.Rows * count];

    /// <summary>The length of each column of the Jacobian, with a fading memory of greater ones.</summary>
    private readonly double[] scales = new double[count];

    /// <summary>Null where the start is unusable.</summary>
    public NonlinearSolution? Minimise(ReadOnlySpan<double> start, CancellationToken cancellation)
    {
        double[] x = Clamp(start.ToArray());
        double sum = SumOfSquares(x), damping = 1, growth = 2;
        if (!double.IsFinite(sum) || Linearise(x) is not { } factor)
            return null;

        Rescale(factor);
        double lastOffset = double.PositiveInfinity;
        for (int iteration = 0, idle = 0; iteration < problem.MaxIterations; iteration++)
        {
            cancellation.ThrowIfCancellationRequested();
            int[] free = FreeParameters(x, factor);
            var reduced = factor.Select(free);
            double offset = Vectors.Norm(reduced.Qtb);
            if (offset <= problem.Tolerance * Math.Sqrt(sum) || idle > MaxIdleSteps)
                return new NonlinearSolution(x, sum, Converged: true, factor);

            double[] trial = Step(x, free, reduced, damping);
            double predicted = PredictedFall(factor, x, trial), trialSum = SumOfSquares(trial);
            bool tooSmall = Math.Abs(predicted) <= Rounding * sum;
            (idle, lastOffset) = (tooSmall && offset > 0.9 * lastOffset ? idle + 1 : idle, offset);
            double gain = tooSmall && trialSum <= sum * (1 + Rounding) ? 1 : (sum - trialSum) / Math.Abs(predicted);
            if (gain > 0 && Linearise(trial) is { } next && !Collapses(factor, next))
            {
                Rescale(next);
                (x, sum, factor) = (trial, trialSum, next);
                (damping, growth) = (Math.Max(MinDamping, damping * Math.Max(0.1, 1 - Math.Pow(2 * gain - 1, 3))), 2);
            }
            else
            {
                (damping, growth) = (Math.Min(damping * growth, 1 / MinDamping), 2 * growth);
            }
        }

        return new NonlinearSolution(x, sum, Converged: false, factor);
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
        problem.Differentiate(x, residuals, jacobian);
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
