using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>How well rows are predicted by fits that have not seen them.</summary>
internal static class CrossValidationSection
{
    private const string Fitted = "fitted", LeftOut = "left out";

    public static Section Build(Plotter plotter) =>
        new("Cross-validation", plotter.Study is { Validation: { } validation, Models: [var fit, ..] } ? Passages(plotter, validation, fit) : []);

    private static Passage[] Passages(Plotter plotter, CrossValidation validation, Comparison fit)
    {
        var predictions = validation.Predictions;
        var predicted = plotter.Sample(predictions, "the fit without it").Select(each => each.Row.Kind).Distinct()
            .Where(kind => !DeviationSection.IsFixedPoint(kind));

        // The fit is measured on the very rows that were predicted, which may be fewer than a source's.
        var rows = new HashSet<object>(predictions.Deviations.Select(each => each.Row), ReferenceEqualityComparer.Instance);
        var fitted = fit.BySourceOf(rows.Contains);
        var pairs = fitted.Where(line => Deviation.IsRelative(line.Group.Kind))
            .Join(
                predictions.BySource,
                line => line.Group,
                line => line.Group,
                (with, without) => new GroupPair(with.Group, with.Median, without.Median));
        var panels = predicted.Order().Where(kind => DeviationSection.Answering(plotter, [predictions], kind).Count > 0)
            .Select(kind => SurfaceFigures.Overview(plotter, [predictions], kind).Panels[0] with { Title = Prose.Capital(Variable.Of(kind).Name) })
            .ToList();
        return
        [
            new Paragraph($"The fit was repeated without some of its data ({validation.Method}), and each repeat predicts the points that it lacked. "
                + "This is the best guide to how the equation will meet points that have not been measured yet."),
            .. Prose.IfAny(validation.Folds.Where(fold => fold.Failure is not null)
                .Select(fold => $"Without {Prose.List(fold.LeftOut)} there is no fit: {fold.Failure}")),
            .. Prose.IfAny(
                "cross-validation",
                "Each source's median absolute deviation when it is fitted and when it is left out. A long line marks data that no others can stand in for.",
                GroupPlot.Of(plotter, pairs, "median absolute deviation / %", Fitted, LeftOut)),
            .. Prose.IfAny(
                "predictions",
                "Deviations of the points from the fits that lacked them.",
                panels.Count == 0 ? null : new(panels) { Columns = Math.Min(panels.Count, 2), PanelHeight = 190 }),
            .. Prose.IfAny(StatisticsTables.SideBySide(
                plotter, "cross-validation", "Each source when it is fitted and when it is left out.",
                [new(Fitted, fitted), new(LeftOut, predictions.BySource)], unranked: 1)),
        ];
    }
}
