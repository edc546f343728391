using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>Finds wrong points, and sources that are off as a whole.</summary>
internal static class Screening
{
    /// <summary>The chance that sound data with normal errors are accused.</summary>
    private const double FalseAlarm = 0.05;

    /// <summary>Beyond this, Student's distribution is the normal one.</summary>
    private const int ManyRows = 2000;

    /// <summary>The standard deviation of a normal distribution over its median absolute deviation.</summary>
    private const double SigmaPerMad = 1.4826;

    /// <summary>An offset of this many standard deviations puts 93 % of the rows on one side.</summary>
    private const double SteadyRatio = 1.5;

    /// <summary>Smaller offsets, in percent, are the rounding of printed values.</summary>
    private const double SmallestOffset = 1e-3;

    /// <summary>Rows whose studentised residual is beyond what the largest of so many would reach by chance (Bonferroni's bound).</summary>
    public static IReadOnlyList<Suspect> Suspects(IReadOnlyList<StepResult> steps, Comparison model)
    {
        var found = steps.Where(step => step.Diagnostics.Count > 0).SelectMany(step => SuspectsOf(step, step.Comparisons is [var own, ..] ? own : model));
        var setAside = steps.Where(step => step.Discords.Count > 0).SelectMany(step => step.Discords.Where(each => each.Rows.Count == 1).Join(
            model.Deviations,
            each => each.Rows[0],
            each => each.Row,
            (discord, each) => new Suspect(each.Row, each.Value, Math.CopySign(discord.Deviations, each.Value), step.Title)));
        return [.. found.Concat(setAside).OrderByDescending(suspect => Math.Abs(suspect.Studentised))
            .DistinctBy(suspect => suspect.Row, ReferenceEqualityComparer.Instance)];
    }

    /// <summary>Groups whose median deviation stands out from their scatter, from chance and from their stated uncertainty.</summary>
    public static IEnumerable<Offset> Offsets(Comparison model) => model.Groups
        .Where(group => group.Use != RowUse.Excluded && Deviation.IsRelative(group.Key.Kind))
        .GroupBy(group => group.Key, (key, alike) => OffsetOf(key, [.. alike.SelectMany(group => group.Members)], model))
        .OfType<Offset>();

    private static IEnumerable<Suspect> SuspectsOf(StepResult step, Comparison comparison)
    {
        double tail = FalseAlarm / (2 * step.Diagnostics.Count);
        var beyond = step.Members.DefaultIfEmpty(step)
            .SelectMany(fit => Beyond(fit.Diagnostics, Limit(fit.Diagnostics, tail)))
            .ToLookup(row => row.Row, row => row.Studentised, (IEqualityComparer<Measurement>)ReferenceEqualityComparer.Instance);
        return comparison.Deviations.SelectMany(each =>
            beyond[each.Row].Select(studentised => new Suspect(each.Row, each.Value, studentised, step.Title)));
    }

    private static IEnumerable<FittedRow> Beyond(IEnumerable<FittedRow> rows, double limit) => rows.Where(row => Math.Abs(row.Studentised) > limit);

    /// <summary>The size that a studentised residual of one fit passes with a given chance on each side.</summary>
    private static double Limit(IReadOnlyList<FittedRow> rows, double tail)
    {
        double freedom = Math.Round(rows.Sum(row => 1 - row.Leverage));
        if (!(freedom >= 3))
            return double.PositiveInfinity;
        double t = freedom > ManyRows ? Normal.InvCDF(0, 1, 1 - tail) : StudentT.InvCDF(0, 1, freedom - 1, 1 - tail);

        // Plain least squares counts a wrong row into the scale that it is measured by, so that none can pass the root of the freedom.
        return rows.All(row => row.RobustWeight == 1) ? t * Math.Sqrt(freedom / (freedom - 1 + t * t)) : t;
    }

    private static Offset? OffsetOf(StatisticsGroup group, int[] members, Comparison model)
    {
        members = Array.FindAll(members, i => model[i].Answered);
        double[] values = Array.ConvertAll(members, i => model[i].Value);
        double size = values.Median();
        int count = values.Length, otherSide = values.Count(value => value * size <= 0);
        if (count == 0 || otherSide > count / 5)
            return null;
        double scatter = SigmaPerMad * values.Select(value => Math.Abs(value - size)).Median();
        double stated = members.Select(i => model[i].Row).Select(row => Math.Abs(Deviation.Scaled(row, row.Uncertainty ?? 0))).Median();
        bool steady = Math.Abs(size) > Math.Max(SteadyRatio * scatter, Math.Max(stated / 2, SmallestOffset))
            && 2 * Binomial.CDF(0.5, count, otherSide) < FalseAlarm;
        return steady ? new Offset(group, count, size, scatter) { Model = model.Name } : null;
    }
}
