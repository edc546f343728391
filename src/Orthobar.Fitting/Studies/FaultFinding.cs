using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>Rows of one file that are probably wrong.</summary>
/// <param name="Rows">One, or a series.</param>
/// <param name="Sentence">Gives the file, the lines, the miss and the likely slip.</param>
internal sealed record Fault(IReadOnlyList<Measurement> Rows, string Sentence);

/// <summary>Names the rows at fault: those that a fit set aside, and those that it misses by far more than their sources state.</summary>
/// <param name="model">What was fitted; null where the fits give no model.</param>
/// <param name="fit">That against the rows.</param>
internal sealed class FaultFinding(ModelFile? model, Comparison fit)
{
    /// <summary>A row is named this many standard deviations off. Chance puts none there, even among a million.</summary>
    private const double OfRow = 6;

    /// <summary>A series is named where its median miss is this many times the uncertainty that it states. Twice is common.</summary>
    private const double OfSeries = 4;

    /// <summary>
    /// A fit follows a property's only source unless other properties contradict it. So that is named sooner, if its miss in
    /// percent is glaring.
    /// </summary>
    private const double OfLoneSeries = 1.5, Glaring = 4;

    /// <summary>Up to so many lines are each named.</summary>
    private const int MostLines = 3;

    /// <summary>No miss below this, in percent, is worth a warning for a series; nor below the second for one row.</summary>
    private const double SmallestMiss = 0.2, SmallestOfRow = 0.5;

    /// <summary>A slip is named where it leaves about this share of the miss.</summary>
    private const double Left = 0.04;

    /// <summary>A fit lies between two sources if it is further than this share of their distance from both.</summary>
    private const double Between = 0.2;

    private readonly Predictor? predictor = model is null ? null : new(model, extrapolate: true);

    public IEnumerable<Fault> Of(StepResult step)
    {
        var own = step.Comparisons is [var first, ..] ? first : fit;
        var misses = own.Where(deviation => Math.Abs(deviation) > SmallestMiss).Where(each => Deviation.IsRelative(each.Row.Kind))
            .ToDictionary(each => each.Row, each => each.Value, (IEqualityComparer<Measurement>)ReferenceEqualityComparer.Instance);
        foreach (var discord in step.Discords)
            yield return discord.Rival.Count > 0 ? Conflict(discord) : Named(discord.Rows, Miss(discord.Rows), discord.Slip, "The fit goes on without");

        var rivals = step.Discords.SelectMany(each => each.Rows.Concat(each.Rival)).ToHashSet<Measurement>(ReferenceEqualityComparer.Instance);
        var weights = step.Weights.ToDictionary(weight => (weight.Source, weight.Kind));
        var missed = misses.Keys.Select(row => (row.Source, row.Kind)).ToHashSet();
        var judged = step.Diagnostics.Where(each => !each.Row.Derived && missed.Contains((each.Row.Source, each.Row.Kind)) && !rivals.Contains(each.Row));
        var pairs = Conflicts(step, misses, rivals).ToList();
        foreach (var fault in pairs)
            yield return fault;
        foreach (var series in judged.Where(each => pairs.TrueForAll(pair => pair.Rows[0].Kind != each.Row.Kind))
            .GroupBy(each => (each.Row.Source.Name, each.Row.Kind)))
        {
            Measurement[] rows = [.. series.Select(each => each.Row)];
            double size = rows.Select(row => Math.Abs(misses.GetValueOrDefault(row))).Median();
            bool isAlone = step.Weights.Count(other => other.Kind == series.Key.Kind) == 1;
            if (weights.GetValueOrDefault(series.Key) is { } weight
                && size > (isAlone && size > Glaring ? OfLoneSeries : OfSeries) * weight.ExpectedPercent)
            {
                string expected = $"its uncertainty {(weight.StatedPercent is null ? "would usually be" : "is")} {Digits.Two(weight.StatedPercent ?? weight.ExpectedPercent)} %";
                double[] signed = [.. rows.Select(row => misses.GetValueOrDefault(row))];
                yield return Math.Abs(signed.Median()) > size / 2
                    ? Named(rows, signed.Median(), null, "The fit gives little weight to", expected)
                    : new(rows, $"{Place(rows)}: the {What(rows)} misses the fit by {Digits.Two(size)} % to either side, though {expected}. "
                        + "These rows contradict one another, or the others: check their digits and their units.");
                continue;
            }

            foreach (var row in series.Where(each => Math.Abs(each.Studentised) > OfRow && Math.Abs(misses.GetValueOrDefault(each.Row)) > SmallestOfRow))
                yield return Named(
                    [row.Row], misses[row.Row], null, row.RobustWeight < 1 ? "The fit gives little weight to" : "The fit gives full weight to");
        }
    }

    /// <summary>Where a property has just two sources, neither can be outvoted. So both are named if they differ at the same states.</summary>
    private static IEnumerable<Fault> Conflicts(StepResult step, Dictionary<Measurement, double> misses, HashSet<Measurement> named)
    {
        foreach (var kind in step.Weights.GroupBy(weight => weight.Kind).Where(kind => kind.Count() == 2))
        {
            if (step.Rows.Where(row => row.Kind == kind.Key && !row.Derived && !named.Contains(row)).BySeries() is not [var one, var other])
                continue;
            double MissAmong(List<Measurement> rows, List<Measurement> beside)
            {
                double? coldest = beside.Min(row => row.Temperature), hottest = beside.Max(row => row.Temperature);
                return rows.Where(row => !(row.Temperature < coldest || row.Temperature > hottest)).Select(row => misses.GetValueOrDefault(row)).Median();
            }

            var (first, second) = (MissAmong(one, other), MissAmong(other, one));
            if (!(Math.Abs(first - second) > OfSeries * Math.Sqrt(kind.Sum(weight => weight.ExpectedPercent * weight.ExpectedPercent))))
                continue;
            var (far, near) = Math.Abs(first) > Math.Abs(second) ? (one, other) : (other, one);
            bool isBetween = Math.Min(Math.Abs(first), Math.Abs(second)) > Between * Math.Abs(first - second);
            yield return new(
                isBetween ? [.. far, .. near] : far,
                $"{Place(far)}: the {What(far)} differs by {Digits.Two(Math.Abs(first - second))} % from the {What(near)} in {Place(near)}. "
                + $"Check their units and their samples. The fit {(isBetween ? "lies between them" : "follows the second")}.");
        }
    }

    private static string Place(IReadOnlyList<Measurement> rows)
    {
        string[] lines = [.. rows.Select(row => row.Line).Distinct().Order().Select(line => $"line {line}")];
        return $"{rows[0].Source.Path}, {(lines.Length > MostLines ? $"{lines[0]} to {lines[^1]}" : string.Join(" and ", lines))}";
    }

    private static string What(IReadOnlyList<Measurement> rows) => rows[0].Kind.Entry().Words + (rows.Count > 1 ? $" of {rows.Count} rows" : "");

    /// <summary>ln of the measured over the calculated; NaN where the model has no value.</summary>
    private double LogRatio(Measurement row) => predictor?.Calculate(row) is { Reason: null } answer ? Math.Log(row.Value / answer.Value) : double.NaN;

    /// <summary>In percent of the measured value, as all deviations are.</summary>
    private double Miss(IReadOnlyList<Measurement> rows) => 100 * (1 - Math.Exp(-rows.Select(LogRatio).Where(double.IsFinite).Median()));

    private Fault Named(IReadOnlyList<Measurement> rows, double miss, Slip? slip, string fate, string? expected = null)
    {
        double ratio = 1 / (1 - miss / 100), allowed = Left * (double.IsNaN(miss) ? 1 : Math.Min(1, Math.Abs(Math.Log(ratio))));
        slip ??= Slip.Likeliest(rows, row => LogRatio(row) / allowed is var left && double.IsFinite(left) ? left : double.MaxValue);
        string size = ratio switch
        {
            > 2 => $"is {Digits.Two(ratio)} times what the other rows and the prior predict",
            > 0 and < 0.5 => $"is {Digits.Two(1 / ratio)} times less than the other rows and the prior predict",
            > 0 => $"lies {Digits.Two(100 * Math.Abs(ratio - 1))} % {(ratio > 1 ? "above" : "below")} what the other rows and the prior predict",
            _ => $"{(rows is [{ Temperature: { } at }] ? $"at {at:G5} K " : "")}is of a state that the other rows and the prior rule out",
        };
        string cause = slip is not null ? $"Probably {slip.Words}" : rows.Count > 1 ? "Check its unit and its sample" : "Check its digits and its unit";
        return new(rows, $"{Place(rows)}: the {What(rows)} {size}{(expected is null ? "" : $", though {expected}")}. {cause}. {fate} it.");
    }

    private Fault Conflict(Discord discord)
    {
        var (rows, rival) = (discord.Rows, discord.Rival);
        double apart = Math.Abs(Miss(rows)) + Math.Abs(Miss(rival));
        string how = rows[0].Kind == rival[0].Kind && double.IsFinite(apart) ? $"differs by {Digits.Two(apart)} % from" : "contradicts";
        return new(
            [.. rows, .. rival],
            $"{Place(rows)}: the {What(rows)} {how} the {What(rival)} in {Place(rival)}, and nothing tells which is right. "
            + "The fit lies between them, with an uncertainty that spans both.");
    }
}
