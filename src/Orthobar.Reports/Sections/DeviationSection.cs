using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Every property's deviations from the models, as figures and as statistics.</summary>
internal sealed class DeviationSection(Plotter plotter)
{
    /// <summary>Fewer points, or points at one temperature or pressure, make no map.</summary>
    private const int FewestForMap = 20;

    private readonly IReadOnlyList<Comparison> models = plotter.Study.Models;

    public Section Build() =>
        new("Deviations", models.Count == 0 ? [] : [Introduction(), .. Kinds().SelectMany(Figures), new Heading("Statistics"), .. Tables()]);

    public static bool IsFixedPoint(MeasurementKind kind) => kind.Entry().Locus == Locus.Constant;

    /// <summary>The models that have a value for any row of a kind.</summary>
    public static List<Comparison> Answering(Plotter plotter, IEnumerable<Comparison> models, MeasurementKind kind) =>
        [.. models.Where(model => plotter.Sample(model).Any(each => each.Row.Kind == kind && each.Answered))];

    private Paragraph Introduction() => new(
        "A deviation is 100 (measured − calculated) / measured; densities are calculated at the measured temperature and pressure. "
        + "The grey band is twice the median standard uncertainty of the points near it"
        + (!plotter.Study.WideRangeSteps.Any()
            ? ", as stated."
            : ": the one that the fit used, or the stated one where a point was not fitted."));

    private IEnumerable<MeasurementKind> Kinds() => plotter.Rows.Select(each => each.Row.Kind).Distinct().Where(kind => !IsFixedPoint(kind)).Order();

    private IEnumerable<Passage> Figures(MeasurementKind kind)
    {
        var answering = Answering(plotter, models, kind);
        if (answering.Count == 0)
            yield break;

        string property = Variable.Of(kind).Name, name = Prose.Slug(property);
        yield return new Heading(Prose.Capital(property));
        if (!SurfaceFigures.Takes(kind))
        {
            yield return new Illustration(
                name,
                $"Deviations of {property} from {First(answering)}",
                new LineFigures(plotter, answering, kind).Deviations());
            yield break;
        }

        string caption = $"Deviations of {property} from {Prose.List(answering.Select(model => Prose.Model(model.Name)))}";
        yield return new Illustration(
            name,
            $"{caption}.",
            SurfaceFigures.Overview(plotter, answering, kind, withPressure: kind != MeasurementKind.Pvt));
        foreach (var passage in kind == MeasurementKind.Pvt ? Densities(answering) : [])
            yield return passage;

        var rows = plotter.Rows.Where(each => each.Row.Kind == kind && plotter.Phases.Pressure(each.Row) > 0).ToList();
        if (rows.Count >= FewestForMap && !SurfaceFigures.IsOneIsotherm(rows) && !SurfaceFigures.IsOneIsobar(rows))
            yield return new Illustration(
                $"{name}-map",
                $"{caption} in the pressure-temperature plane.",
                SurfaceFigures.Map(plotter, answering, kind));
    }

    private IEnumerable<Passage> Densities(List<Comparison> answering) =>
    [
        .. IsothermFigures.Of(plotter, answering).Select((figure, i) => new Illustration(
            $"density-isotherms-{i + 1}",
            $"Density along isotherms{(i > 0 ? " (continued)" : "")}, each row on its own scale: deviations from {First(answering)}",
            figure)),
        .. Prose.IfAny(
            "critical-region",
            "Deviations of pressure at the measured temperature and density, near the critical point. There the isotherms are so flat "
                + "that a small error in pressure is a large one in density.",
            CriticalRegionFigure.Of(plotter, answering)),
    ];

    private static string First(List<Comparison> answering) =>
        $"{Prose.Model(answering[0].Name)}.{(answering.Count > 1 ? " A curve shows where another model's own values would lie." : "")}";

    private IEnumerable<Passage> Tables()
    {
        ModelLines[] subsets = [.. models.Select(model => new ModelLines(model.Name, [.. model.BySubset, .. model.PooledSubsets()]))];
        ModelLines[] sources = [.. models.Select(model => new ModelLines(model.Name, model.BySource))];
        if (subsets[0].Lines.Count > 0)
            yield return StatisticsTables.SideBySide(plotter, "subsets", "Deviations of the recipe's subsets.", subsets, "Subset");
        if (models.Count > 1)
            yield return StatisticsTables.SideBySide(plotter, "models", "The models side by side.", sources);
        foreach (var (index, (name, lines)) in sources.Index())
            yield return StatisticsTables.Full(
                plotter,
                index == 0 ? "statistics" : $"statistics-{Prose.Slug(name)}",
                $"Deviations from {Prose.Model(name)}.",
                lines);
    }
}
