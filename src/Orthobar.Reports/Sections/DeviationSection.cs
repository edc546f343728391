using Orthobar.Data;
using Orthobar.Fitting.Results;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Every property's deviations from the models, as figures and as statistics.</summary>
internal sealed class DeviationSection(Plotter plotter)
{
    /// <summary>Fewer points, or points at one temperature, make no map.</summary>
    private const int FewestForMap = 20;

    private readonly IReadOnlyList<Comparison> models = plotter.Study.Models;

    public Section Build() => new("Deviations", models.Count == 0 ? [] : [Introduction(), .. Kinds().SelectMany(Figures), new Heading("Statistics"), .. Tables()]);

    public static bool IsFixedPoint(MeasurementKind kind) =>
        kind is MeasurementKind.CriticalTemperature or MeasurementKind.CriticalPressure or MeasurementKind.CriticalDensity or MeasurementKind.TripleTemperature;

    /// <summary>The models that have a value for any row of a kind.</summary>
    public static List<Comparison> Answering(Plotter plotter, IEnumerable<Comparison> models, MeasurementKind kind) =>
        [.. models.Where(model => plotter.Sample(model).Any(each => each.Row.Kind == kind && each.Answered))];

    private Paragraph Introduction() => new(
        "A deviation is 100 (measured − calculated) / measured; densities are calculated at the measured temperature and pressure. The grey band is twice the median standard "
        + (plotter.Study.Surface is not null ? "uncertainty of the points near it: the one that the fit used, or the stated one where a point was not fitted." : "uncertainty stated for the points near it."));

    private IEnumerable<MeasurementKind> Kinds() => plotter.Rows.Select(each => each.Row.Kind).Distinct().Where(kind => !IsFixedPoint(kind)).Order();

    private IEnumerable<Passage> Figures(MeasurementKind kind)
    {
        var answering = Answering(plotter, models, kind);
        if (answering.Count == 0)
            yield break;

        string property = Variable.Of(kind).Name, name = Prose.Slug(property), from = Prose.List(answering.Select(model => Prose.Model(model.Name)));
        string curves = answering.Count > 1 ? " A curve shows where another model's own values would lie." : "";
        yield return new Heading(Prose.Capital(property));
        if (!SurfaceFigures.Takes(kind))
        {
            yield return new Illustration(name, $"Deviations of {property} from {Prose.Model(answering[0].Name)}.{curves}", new LineFigures(plotter, answering, kind).Deviations());
            yield break;
        }

        yield return new Illustration(name, $"Deviations of {property} from {from}.", SurfaceFigures.Overview(plotter, answering, kind, withPressure: kind != MeasurementKind.Pvt));
        foreach (var (index, figure) in kind == MeasurementKind.Pvt ? IsothermFigures.Of(plotter, answering).Index() : [])
        {
            string caption = $"Deviations of density from {Prose.Model(answering[0].Name)} along isotherms{(index > 0 ? " (continued)" : "")}, against pressure and against density.";
            yield return new Illustration($"density-isotherms-{index + 1}", $"{caption} Each row has its own scale.{curves}", figure);
        }

        var rows = plotter.Rows.Where(each => each.Row.Kind == kind && plotter.Phases.Pressure(each.Row) > 0).ToList();
        if (rows.Count >= FewestForMap && !SurfaceFigures.IsOneIsotherm(rows))
            yield return new Illustration($"{name}-map", $"Deviations of {property} from {from} in the pressure-temperature plane.", SurfaceFigures.Map(plotter, answering, kind));
    }

    private IEnumerable<Passage> Tables() =>
    [
        .. Prose.IfAny(StatisticsTables.SideBySide(plotter, "subsets", "Deviations of the recipe's subsets.", [.. models.Select(model => (model.Name, model.BySubset.Concat(model.PooledSubsets()).ToList()))], "Subset")),
        .. models.Count > 1 ? [StatisticsTables.SideBySide(plotter, "models", "The models side by side.", [.. models.Select(model => (model.Name, model.BySource))])] : (Passage[])[],
        .. models.Select((model, i) =>
            StatisticsTables.Full(plotter, i == 0 ? "statistics" : $"statistics-{Prose.Slug(model.Name)}", $"Deviations from {Prose.Model(model.Name)}.", model.BySource)),
    ];
}
