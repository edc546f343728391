using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Wrong points, sources that are off as a whole, and how much each source counted.</summary>
internal static class ScreeningSection
{
    public static Section Build(Plotter plotter)
    {
        SourceWeight[] weights = [.. plotter.Study.WideRangeSteps.SelectMany(step => step.Weights)];
        bool asStated = weights.All(weight => weight.UsedPercent / weight.StatedPercent is > 0.99 and < 1.01);
        var pairs = weights.Where(_ => !asStated)
            .Select(weight => new GroupPair(new(weight.Source, weight.Kind, Derived: false), weight.StatedPercent ?? double.NaN, weight.UsedPercent));
        return new(
            plotter.Study.Steps.Count == 0
                ? "Offsets"
                : weights.Length == 0 ? "Suspects and offsets" : "Suspects, offsets and weights",
            [
                .. Prose.IfAny(
                    "residuals",
                    "Each fitted point's residual over that residual's own standard deviation, against its leverage: "
                        + "the share that the point has in its own fitted value. "
                        + "Points far from zero and far to the right move the fit most.",
                    Residuals(plotter)),
                .. Prose.IfAny(Suspects(plotter)),
                .. Prose.IfAny(Offsets(plotter)),
                .. Prose.IfAny(
                    "weights",
                    "The standard uncertainty that each source states, and the one that the fit used.",
                    GroupPlot.Of(plotter, pairs, "standard uncertainty / %", "stated", "used")),
                .. Prose.IfAny(Weights(plotter, weights)),
            ]);
    }

    private static Figure? Residuals(Plotter plotter)
    {
        (double X, double Y) Place(Deviation each) => plotter.Fitted(each.Row) is { Leverage: > 0 } row
            ? (row.Leverage, row.Studentised)
            : (double.NaN, double.NaN);
        var kinds =
            plotter.Study.WideRangeSteps.SelectMany(step => step.Weights).Select(weight => weight.Kind).ToHashSet();
        var rows = plotter.Rows.Where(
            each => !double.IsNaN(Place(each).Y) && (kinds.Count == 0 || kinds.Contains(each.Row.Kind))).ToList();
        if (rows.Count == 0)
            return null;

        var x = new Axis("leverage", Axes.Size(rows.Select(each => Place(each).X), 0.02) / 2, 1.2, Log: true);
        var y = Axes.AboutZero("studentised residual", Math.Clamp(Axes.Size(rows.Select(each => Place(each).Y), 0.995), 3.5, 14));
        return new([new(x, y) { Lines = [DeviationPanel.Level(x, 0)], Markers = plotter.Markers(rows, Place) }]) { PanelHeight = 300 };
    }

    private static Table Suspects(Plotter plotter) => new(
        "suspects",
        "Points that lie further from a fit than chance explains, the worst first. They stay in the fit unless a warning says otherwise, or the recipe excludes them.",
        [.. Prose.RowColumns(plotter), "Deviation / %", "Studentised residual"],
        [.. plotter.Study.Suspects.Select(
            suspect => (Entry[])[.. Prose.Identify(plotter, suspect.Row), Entry.Rounded(suspect.Deviation), Entry.Rounded(suspect.Studentised)])]);

    private static Table Offsets(Plotter plotter) => new(
        "offsets",
        "Sources that lie steadily to one side of a model. The offset is their median deviation, and the scatter their robust standard deviation about it.",
        ["Model", "Source", "Property", "Points", "Offset / %", "Scatter / %"],
        [
            .. plotter.Study.Offsets.Select(offset => (Entry[])
            [
                offset.Model, plotter.Named(offset.Group.Name), Prose.Property(offset.Group.Kind, offset.Group.Derived),
                offset.Count, Entry.Rounded(offset.Size, 2), Entry.Rounded(offset.Scatter, 2),
            ]),
        ],
        KeyColumns: 2);

    private static Table Weights(Plotter plotter, IReadOnlyList<SourceWeight> weights) => new(
        "weights",
        "The weights used. Uncertainties are medians of standard ones, with those of temperature and pressure propagated; replicates count as fewer points.",
        ["Source", "Property", "Points", "Counted as", "Stated / %", "Used / %"],
        [
            .. weights.Select(weight => (Entry[])
            [
                plotter.Named(weight.Source), Prose.Property(weight.Kind), weight.Rows,
                Entry.Short(weight.EffectiveRows, weight.EffectiveRows < 100 ? 2 : 3),
                Entry.Rounded(weight.StatedPercent, 2), Entry.Rounded(weight.UsedPercent, 2),
            ]),
        ],
        KeyColumns: 1);
}
