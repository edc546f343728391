using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Shape;

/// <summary>Solves a pass's linear problem under as many shape rules as its rows will bear.</summary>
internal sealed class ShapeConstraints(
    LinearProblem problem, Unknowns unknowns, TermPrior prior, Func<ShapeRule, IEnumerable<Condition>> conditions)
{
    /// <summary>How far above zero a condition is held, so that it also holds between the states of the grid.</summary>
    public const double Margin = 0.01;

    /// <summary>
    /// The fraction by which a rule that is not essential may raise the sum of squares. Terms that were shaped under all the
    /// rules lean on them, so that taking one away gains more than it would with terms shaped without it.
    /// </summary>
    private const double FixedAllowance = 0.1, ShapedAllowance = 0.5;

    /// <summary>Under a learned prior most unknowns are the prior's, so only this small rise is put down to noise.</summary>
    private const double NoiseUnderPrior = 6;

    private readonly double allowance = prior is FreeTerms && !unknowns.Basis.IsMbwr ? ShapedAllowance : FixedAllowance;

    private readonly Dictionary<ShapeRule, Constraint[]> constraints = [];

    /// <summary>The solution under all of these rules, or null where there is none.</summary>
    public LinearSolution? Solve(IEnumerable<ShapeRule> rules) =>
        (problem with { Inequalities = [.. problem.Inequalities, .. rules.SelectMany(Of)] }).TrySolve(out var solution, out _) ? solution : null;

    /// <summary>The essential rules, and each other one that can be had at little cost.</summary>
    public (LinearSolution Solution, ShapeRule[] Rules) Admit(string place)
    {
        var rules = ShapeRules.Essential;
        if (Solve(rules) is not { } solution)
            return (problem.Solve(place), []);
        if (Solve(ShapeRules.All) is { } complete && Affordable(complete, solution))
            return (complete, ShapeRules.All);

        foreach (var rule in ShapeRules.All.Except(rules).ToList())
        {
            if (Solve([.. rules, rule]) is { } wider && Affordable(wider, solution))
                (solution, rules) = (wider, [.. rules, rule]);
        }

        return (solution, rules);
    }

    /// <summary>A rise of one for each unknown is within the noise, however small the sum of squares.</summary>
    private bool Affordable(LinearSolution with, LinearSolution without) =>
        with.SumOfSquares < (1 + allowance) * without.SumOfSquares + (prior is FreeTerms ? unknowns.Count : NoiseUnderPrior);

    private Constraint[] Of(ShapeRule rule) => constraints.TryGetValue(rule, out var known)
        ? known
        : constraints[rule] = [.. conditions(rule).Select(condition => WithMargin(unknowns.Constrain(condition.Form, 0, rule.Name)))];

    /// <summary>A starting equation, where the unknowns are zero, may keep a condition by less, and must not be moved for that.</summary>
    private Constraint WithMargin(Constraint bare) =>
        bare with { Value = bare.Value + (prior.Subspace is null ? Margin : Math.Min(Margin, Math.Abs(bare.Value) / 2)) };
}
