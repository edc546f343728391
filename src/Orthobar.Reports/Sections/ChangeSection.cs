using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;
using static Orthobar.Reports.Plots.Variable;

namespace Orthobar.Reports.Sections;

/// <summary>The fit before and after files were added.</summary>
internal static class ChangeSection
{
    private const string Before = "before", After = "after";

    public static Section Build(Plotter plotter) =>
        new("Before and after", plotter.Study is { Change: { } change, Models: [var after, ..] } ? [.. Passages(plotter, change, after)] : []);

    /// <summary>The sentences for the findings.</summary>
    public static IEnumerable<RichText> Summary(Plotter plotter, Change change)
    {
        var added = change.Added.Select(source => source.Name).ToHashSet();
        foreach (var (line, before) in Pairs(change, plotter.Study.Models[0]).Where(pair => added.Contains(pair.After.Group.Name)))
        {
            var kind = line.Group.Kind;
            yield return $"{line.Group.Name}, {Of(kind).Name} ({Spelling.Count(line.Count, "point")}): "
                + (before is { Count: > 0 }
                    ? "AAD " + Prose.Size(before.Aad, kind) + " and bias " + Prose.Size(before.Bias, kind) + " from the equation before; "
                    : "no value before; ")
                + Prose.Size(line.Aad, kind) + " and " + Prose.Size(line.Bias, kind) + " after.";
        }

        foreach (var movement in change.Movements())
        {
            yield return $"The {Of(movement.Kind).Name} moved by " + Prose.Size(movement.Median, movement.Kind) + " in the median, and most, by "
                + Prose.Size(movement.Largest, movement.Kind) + ", at " + Prose.State(plotter, movement) + ".";
        }
    }

    private static IEnumerable<(Statistics After, Statistics? Before)> Pairs(Change change, Comparison after) =>
        after.BySource.LeftJoin(change.Before.BySource, line => line.Group, line => line.Group, (now, before) => (now, before));

    private static IEnumerable<Passage> Passages(Plotter plotter, Change change, Comparison after)
    {
        var pairs = Pairs(change, after).Where(pair => Deviation.IsRelative(pair.After.Group.Kind))
            .Select(pair => new GroupPair(pair.After.Group, pair.Before?.Aad ?? double.NaN, pair.After.Aad));
        var influential = change.Influential.Select(row => (Entry[])
        [
            .. Prose.Identify(plotter, row.Row), Entry.Rounded(row.Studentised, 2), Entry.Rounded(row.Leverage, 2), Entry.Rounded(row.Influence, 2),
        ]);
        return
        [
            new Paragraph(
                (change.Verdict is null
                    ? $"Before is the same recipe without {Prose.List(change.Added.Select(source => Path.GetFileName(source.Path)))}; "
                    : "Before is the starting equation; ")
                + "after is the fit that the rest of this report describes."),
            .. change.Shifts.All(shift => shift.Density == 0) ? [] : Movement.Mapped.Select(property => new Illustration(
                $"shift-{Prose.Slug(Of(property.Kind).Name)}",
                $"How far the {Of(property.Kind).Name} moved, with the added points. Blank states are solid, or outside either fit's range.",
                FieldMaps.Shift(plotter, change.Shifts, property, Before, After))),
            .. Prose.IfAny("before-and-after", "Each source's AAD before and after.", GroupPlot.Of(plotter, pairs, "AAD / %", Before, After)),
            StatisticsTables.SideBySide(
                plotter,
                "before-and-after",
                "Each source before and after.",
                [new(Before, change.Before.BySource), new(After, after.BySource)]),
            .. Prose.IfAny(new Table(
                "influence",
                "The points with most influence on the new fit. Cook's distance measures how far the coefficients would move without the point.",
                [.. Prose.RowColumns(plotter), "Studentised residual", "Leverage", "Cook's distance"],
                [.. influential])),
        ];
    }

    public static IEnumerable<Illustration> AddedRows(Plotter plotter, Change change, Comparison after)
    {
        ILookup<MeasurementKind, Deviation> Added(IReadOnlyList<Deviation> sample) =>
            sample.Where(each => each.Answered && change.Added.Contains(each.Row.Source) && !DeviationSection.IsFixedPoint(each.Row.Kind))
                .ToLookup(each => each.Row.Kind);

        var before = Added(plotter.Sample(change.Before, "the fit before"));
        foreach (var now in Added(plotter.Sample(after)).OrderBy(rows => rows.Key))
        {
            List<Deviation> both = [.. before[now.Key], .. now];
            var (x, place) = SurfaceFigures.WidestVariable(plotter, both);
            Panel Panel(string title, IEnumerable<Deviation> rows) =>
                DeviationPanel.Of(plotter, [.. rows], x, place, DeviationPanel.YAxis(plotter, both)) with { Title = title };
            yield return new(
                $"added-{Prose.Slug(Of(now.Key).Name)}",
                $"Deviations of the added {Of(now.Key).Name} from the equation that had not seen it, and from the new one."
                    + DeviationSection.PoorSources(plotter, both),
                new([Panel("Before", before[now.Key]), Panel("After", now)]) { Columns = 2, PanelHeight = 220 });
        }
    }
}
