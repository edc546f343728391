using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Surface.Shape;

/// <summary>A quantity that is positive in every real fluid, scaled to be of order one or more.</summary>
/// <param name="Form">It, to first order about the draft.</param>
/// <param name="Value">Its value for the draft.</param>
internal readonly record struct Condition(LinearForm Form, double Value)
{
    public static Condition At(in LocalState state, in Dual quantity) => new(state.Linearise(quantity), quantity.Value);
}

/// <summary>One aspect of a sound equation, as conditions that serve both as constraints and as a check.</summary>
/// <param name="Name">What it is called in the report.</param>
/// <param name="Meaning">What holds when it is met.</param>
/// <param name="Essential">Whether an equation without it is of no use. Any other rule yields where it would spoil the fit.</param>
/// <param name="Conditions">Its conditions on a grid.</param>
internal sealed record ShapeRule(string Name, string Meaning, bool Essential, Func<ShapeGrid, IEnumerable<Condition>> Conditions)
{
    public Condition[] On(ShapeGrid grid) => [.. Conditions(grid).Where(condition => double.IsFinite(condition.Value + condition.Form.Offset))];

    public ShapeCheck Check(IReadOnlyList<Condition> conditions, ShapeGrid grid)
    {
        var broken = conditions.Where(condition => condition.Value <= 0).OrderBy(condition => condition.Value)
            .Select(condition => grid.StateOf(condition.Form.First)).ToList();
        if (broken is not [var worst, ..])
            return new ShapeCheck(Name, true, $"{Meaning}: met in all {conditions.Count} tests.");

        string detail = $"{Meaning}: not met in {broken.Count} of {conditions.Count} tests, "
            + $"worst at {worst.Temperature:0.#} K and {worst.Density / 1000:0.##} mol/L.";
        return new ShapeCheck(Name, false, detail) { Region = ShapeCheck.Around(broken, $"the equation fails the check '{Name}'") };
    }
}
