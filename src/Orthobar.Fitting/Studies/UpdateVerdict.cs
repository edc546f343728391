using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;
using Orthobar.Transport;

namespace Orthobar.Fitting.Studies;

/// <summary>Answers the laboratory's question in one sentence: do the new rows agree with the equation?</summary>
internal static class UpdateVerdict
{
    /// <summary>So many moves are named.</summary>
    private const int Named = 3;

    /// <summary>A series disagrees where its median miss is this many times its own uncertainty.</summary>
    private const double Disagrees = 2.5;

    /// <summary>The rows agree with an equation only if no more than this share of them is far off.</summary>
    private const double FewFaulty = 0.2;

    /// <param name="start">What the equation is called.</param>
    /// <param name="steps">The fits.</param>
    /// <param name="before">The start against the rows.</param>
    /// <param name="faulty">How many rows are named in warnings.</param>
    public static string Of(string start, IReadOnlyList<StepResult> steps, Comparison before, int faulty)
    {
        var moves = steps.SelectMany(step => step.Moves)
            .OrderByDescending(move => (move.IsSignificant, Math.Abs(move.Percent) / move.Uncertainty)).ToList();
        var gained = steps.Where(step => step is { Transport: not null, Rows.Count: > 0, Moves.Count: 0 })
            .Select(step => TransportSet.Words(step.Transport!.Value)).ToList();
        string gains = gained.Count == 0 ? "" : $"give it a fitted {string.Join(" and ", gained)}";
        string rest = (gains == "" ? "" : $"; they also {gains}")
            + (faulty == 0 ? "" : $"; {Spelling.Count(faulty, "row")} that the warnings name {(faulty == 1 ? "is" : "are")} far off");
        if (moves.Count == 0)
            return gains == "" ? $"No new row was fitted, so this is {start} unchanged{rest}." : $"The new rows leave {start} as it is, and {gains}.";
        if (moves[0].IsSignificant)
            return $"The new rows move {start} significantly: {string.Join("; ", moves.Where(move => move.IsSignificant).Take(Named).Select(Describe))}{rest}.";

        if (faulty > FewFaulty * steps.Sum(step => step.Rows.Count))
            return $"The new rows disagree with {start}, but do not move it significantly{rest}.";

        string most = $"it moves by no more than its uncertainty allows, most notably {Describe(moves[0])}";
        return Dissenter(steps, before) is var (weight, miss)
            ? $"The new rows do not move {start} significantly, though the {weight.Kind.Entry().Words} of {weight.Source} lies {Digits.Two(Math.Abs(miss))} % "
                + $"{(miss > 0 ? "above" : "below")} it, which is more than its stated uncertainty explains{rest}."
            : $"The new rows agree with {start}: {most}{rest}.";
    }

    private static (SourceWeight Weight, double Miss)? Dissenter(IReadOnlyList<StepResult> steps, Comparison before) => (
        from weight in steps.SelectMany(step => step.Weights)
        join line in before.BySource on (weight.Source, weight.Kind) equals (line.Group.Name, line.Group.Kind)
        let excess = line.Median / (weight.StatedPercent ?? weight.UsedPercent)
        where excess > Disagrees && line.Median > weight.UsedPercent
        orderby excess descending
        select ((SourceWeight, double)?)(weight, Math.CopySign(line.Median, line.Bias))).FirstOrDefault();

    private static string Describe(Move move)
    {
        var (row, entry) = (move.Row, move.Row.Kind.Entry());
        string pressure = row.Pressure is { } p && entry.HasState ? $" and {p / 1e6:G3} MPa" : "";
        string state = entry.NeedsTemperature ? $" at {row.Temperature:G5} K{pressure}" : "";
        return $"its {entry.Words} by {(move.Percent > 0 ? "+" : "")}{Digits.Two(move.Percent)} ± {Digits.Two(move.Uncertainty)} %{state}";
    }
}
