using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Search;

/// <summary>Steps in the terms' shapes alone, with the coefficients solved anew at each trial.</summary>
internal sealed class VariableProjection : IDampedSteps
{
    /// <summary>The first damping, as a share of the cost: a large step in one parameter must promise this much.</summary>
    private const double FirstDamping = 0.05;

    /// <summary>A step that takes less than this share off the cost ends the search, as do this many failures in a row.</summary>
    private const double LeastGain = 2e-5;
    private const int MostFailures = 4;

    /// <summary>After this many steps, the rest are expected to gain at most this many times what the last one did, each.</summary>
    private const int TrialSteps = 3;
    private const double Optimism = 1.5;

    private readonly SearchProblem problem;
    private readonly int mostSteps;
    private readonly double toBeat;
    private Candidate present, trial;
    private (NormalEquations Rows, HingeProblem Conditions, ShapeParameter[] Parameters)? linearised;
    private double[][]? rowSlopes, conditionSlopes;
    private int taken, failures;
    private double lastGain;

    private VariableProjection(SearchProblem problem, Candidate start, int mostSteps, double toBeat) =>
        (this.problem, present, trial, this.mostSteps, this.toBeat) = (problem, start, start, mostSteps, toBeat);

    /// <summary>The candidate after so many steps; fewer, if its progress will not bring it to the score that it must beat.</summary>
    public static Candidate Optimise(SearchProblem problem, Candidate start, int steps, double toBeat = double.PositiveInfinity)
    {
        var projection = new VariableProjection(problem, start, steps, toBeat);
        LevenbergMarquardt.Minimise(projection, 1 + FirstDamping * start.Cost, steps * MostFailures);
        return projection.present;
    }

    public bool Finished()
    {
        bool hopeless = present.Score - Optimism * lastGain * (mostSteps - taken) > toBeat;
        bool stalled = taken >= TrialSteps && (hopeless || lastGain < LeastGain * present.Cost);
        return stalled || taken == mostSteps || failures == MostFailures;
    }

    public double Try(double damping)
    {
        var (rows, conditions, parameters) = linearised ??= Linearise();
        var terms = present.Terms;
        int linear = terms.Length + present.Ideal.Length;
        var damped = rows.Clone();
        for (int k = 0; k < parameters.Length; k++)
        {
            damped.Pull(linear + k, target: 0, Math.Sqrt(damping) / parameters[k].Step);
            damped.Pull(linear + k, parameters[k].Mean - parameters[k].Value, 1 / parameters[k].Spread);
        }

        var factor = damped.Factor();
        var (x, penalty, _) = conditions.Solve(factor, [.. present.X, .. new double[parameters.Length]]);
        double promised = factor.SumOfSquares(x) + penalty;
        var moved = new TrialTerm[terms.Length];
        for (int j = 0, k = linear; j < terms.Length; k += terms[j++].ParameterCount)
            moved[j] = terms[j].Moved(x.AsSpan(k)) with { N = x[j] };

        trial = problem.Solve(moved, x[terms.Length..linear]);
        failures++;
        return (present.Cost - trial.Cost) / Math.Abs(present.Cost - promised);
    }

    public bool Accept()
    {
        lastGain = present.Cost - trial.Cost;
        (present, linearised, failures) = (trial, null, 0);
        taken++;
        return true;
    }

    private (NormalEquations, HingeProblem, ShapeParameter[]) Linearise()
    {
        var terms = present.Terms;
        ShapeParameter[] parameters = [.. terms.SelectMany(term => term.Parameters)];
        rowSlopes = problem.Rows.Slopes(terms, rowSlopes);
        conditionSlopes = problem.Conditions.Slopes(terms, conditionSlopes);
        var hinges = new HingeProblem(
            problem.Conditions.Offsets,
            [.. present.Conditions, .. conditionSlopes],
            [.. problem.Bounds(terms.Length), .. parameters.Select(p => (p.Min - p.Value, p.Max - p.Value))]);
        return (problem.Equations([.. present.Rows, .. rowSlopes], terms.Length, [.. present.X, .. new double[parameters.Length]]), hinges, parameters);
    }
}
