using Orthobar.Data;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Rows;

/// <summary>One row as the fit saw it.</summary>
/// <param name="Row">The measurement.</param>
/// <param name="Uncertainty">The standard uncertainty used for its value, with those of its state propagated.</param>
/// <param name="Studentised">Its residual over that residual's own standard deviation.</param>
/// <param name="Leverage">Its diagonal element of the hat matrix.</param>
/// <param name="Influence">Cook's distance.</param>
/// <param name="RobustWeight">The factor, from 0 to 1, that the loss put on its squared residual.</param>
internal readonly record struct FittedRow(
    Measurement Row, double Uncertainty, double Studentised, double Leverage, double Influence, double RobustWeight);

/// <summary>How much one property of one source counted.</summary>
/// <param name="Source">The source's name.</param>
/// <param name="Kind">The property.</param>
/// <param name="Rows">The rows fitted.</param>
/// <param name="EffectiveRows">The number of independent rows that they counted as.</param>
/// <param name="StatedPercent">The median standard uncertainty as stated and propagated; null where the source states none.</param>
/// <param name="UsedPercent">The median standard uncertainty that the fit used.</param>
/// <param name="ExpectedPercent">The median miss that a sound source may have: what it states, and what it overlooks.</param>
internal sealed record SourceWeight(
    string Source, MeasurementKind Kind, int Rows, double EffectiveRows, double? StatedPercent, double UsedPercent, double ExpectedPercent);

/// <summary>How far an update moved the equation at one of its rows.</summary>
/// <param name="Row">Gives the property and the state.</param>
/// <param name="Percent">The move.</param>
/// <param name="Uncertainty">The new equation's standard uncertainty there, in percent.</param>
internal sealed record Move(Measurement Row, double Percent, double Uncertainty)
{
    /// <summary>Of the dozen or so independent moves that rows can make, chance takes one this far in about one update in twenty.</summary>
    private const double Deviations = 2.5;

    public bool IsSignificant => Math.Abs(Percent) > Deviations * Uncertainty;

    /// <summary>For each property, the greatest of the significant moves, or else of all.</summary>
    public static IEnumerable<Move> Greatest(IEnumerable<Move> moves) => moves.Where(move => double.IsFinite(move.Percent))
        .GroupBy(move => move.Row.Kind).Select(same => same.MaxBy(move => (move.IsSignificant, Math.Abs(move.Percent)))!);
}

/// <summary>How well a least-squares problem was posed and met.</summary>
/// <param name="Rank">Of the weighted design matrix.</param>
/// <param name="ConditionNumber">Of that matrix with unit columns.</param>
/// <param name="StandardDeviation">The root of the weighted sum of squares over the degrees of freedom.</param>
internal sealed record FitQuality(int Rank, double ConditionNumber, double StandardDeviation)
{
    public static FitQuality Of(LinearSolution solution, double deviation) => new(solution.Rank, solution.ConditionNumber(), deviation);
}

/// <summary>One test of an equation's physical shape.</summary>
internal sealed record ShapeCheck(string Name, bool Passed, string Detail)
{
    /// <summary>The states where it fails; null where it passes, or where that is not known.</summary>
    public Doubt? Region { get; init; }

    /// <summary>The region of the states that failed. It reaches about to the next states of their grid.</summary>
    public static Doubt Around(IReadOnlyList<(double Temperature, double Density)> states, string text)
    {
        const double InTemperature = 0.03, InDensity = 0.1, Dilute = 1;
        double thinnest = states.Min(state => state.Density), densest = states.Max(state => state.Density);
        return new Doubt(text)
        {
            MinTemperature = (1 - InTemperature) * states.Min(state => state.Temperature),
            MaxTemperature = (1 + InTemperature) * states.Max(state => state.Temperature),
            MinDensity = thinnest > Dilute ? (1 - InDensity) * thinnest : null,
            MaxDensity = densest > Dilute ? (1 + InDensity) * densest : null,
        };
    }
}

/// <summary>One length of series.</summary>
/// <param name="Terms">The length.</param>
/// <param name="StandardDeviation">Of its fit.</param>
/// <param name="PValue">The chance that a last term of no worth would gain as much; null for the shortest series.</param>
internal sealed record OrderTest(int Terms, double StandardDeviation, double? PValue);
