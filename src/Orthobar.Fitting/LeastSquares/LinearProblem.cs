using System.Diagnostics.CodeAnalysis;
using Orthobar.Fitting.Kinds;

namespace Orthobar.Fitting.LeastSquares;

/// <summary>Row · x = Value as an equality, Row · x ≥ Value as an inequality. The name is for messages.</summary>
internal readonly record struct Constraint(double[] Row, double Value, string? Name = null);

internal enum FailureKind
{
    TooFewRows,
    RankDeficient,
    ContradictoryEqualities,

    /// <summary>No point meets all the inequalities and equalities.</summary>
    Infeasible,

    /// <summary>Rounding kept the active set from settling.</summary>
    Stalled,
}

/// <summary>Why a problem has no solution, in words for the user.</summary>
internal sealed record Failure(FailureKind Kind, string Cause);

/// <summary>Minimise |A x − b|² under linear constraints, given the factor of A and b.</summary>
internal sealed record LinearProblem(QrFactor Factor)
{
    /// <summary>Held exactly. One that follows from the others is passed over.</summary>
    public IReadOnlyList<Constraint> Equalities { get; init; } = [];

    public IReadOnlyList<Constraint> Inequalities { get; init; } = [];

    /// <summary>What messages call the unknowns.</summary>
    public IReadOnlyList<string>? Names { get; init; }

    /// <exception cref="FitException">There is no single solution; the message starts with the place.</exception>
    public LinearSolution Solve(string place) =>
        TrySolve(out var solution, out var failure) ? solution : throw new FitException($"{place}: {failure.Cause}");

    public bool TrySolve([NotNullWhen(true)] out LinearSolution? solution, [NotNullWhen(false)] out Failure? failure)
    {
        solution = null;
        double[] norms = Factor.ColumnNorms();
        var space = new NullSpace(norms);
        failure = space.Impose(Equalities) ?? CountRows(space.Directions.Length);
        if (failure is not null)
            return false;

        var reduced = Factor.Restrict(space.Origin, space.Directions);
        double[][] axes = UnitAxes(reduced, space.Directions);
        failure = CheckRank(reduced, axes, space);
        if (failure is not null)
            return false;

        double[] x = space.PointAt(reduced.BackSubstitute());
        var search = new ActiveSet(x, axes, space, Inequalities);
        failure = search.Run();
        if (failure is null)
            solution = new LinearSolution(x, Factor.SumOfSquares(x), reduced, axes, search.Active);
        return failure is null;
    }

    /// <summary>The columns of Z T⁻¹, for directions Z and their triangle T: a unit step along any one adds 1 to the sum of squares.</summary>
    private static double[][] UnitAxes(QrFactor reduced, double[][] directions)
    {
        var axes = new double[directions.Length][];
        for (int k = 0; k < axes.Length; k++)
        {
            axes[k] = [.. directions[k]];
            for (int i = 0; i < k; i++)
                Vectors.AddScaled(axes[k], -reduced.R[i][k], axes[i]);
            Vectors.Scale(axes[k], 1 / reduced.R[k][k]);
        }

        return axes;
    }

    private Failure? CountRows(int free) => Factor.Rows >= free
        ? null
        : new Failure(FailureKind.TooFewRows, $"too few rows: {Factor.Rows} cannot determine {free} coefficients");

    /// <summary>The lengths of the axes bound the condition number from above, so most problems need no SVD.</summary>
    private Failure? CheckRank(QrFactor reduced, double[][] axes, NullSpace space)
    {
        double squares = 0;
        foreach (double[] axis in axes)
            squares += Math.Pow(space.ScaledLength(axis), 2);
        if (Math.Sqrt(squares * Factor.Columns) < Spectrum.MaxCondition)
            return null;

        var spectrum = new Spectrum(reduced);
        int lost = axes.Length - spectrum.Rank;
        if (lost == 0)
            return null;
        var involved = space.UnknownsAlong(spectrum.WeakestDirection()).Select(j => Names?[j] ?? $"coefficient {j + 1}");
        return new Failure(
            FailureKind.RankDeficient,
            $"the problem is rank-deficient: the rows determine only {Factor.Columns - lost} of {Factor.Columns} coefficients, and leave "
            + $"{string.Join(", ", involved)} open; add rows that cover more of the range, or fit fewer terms");
    }
}
