using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Every property's deviations from the models, as figures and as statistics.</summary>
internal sealed class DeviationSection(Plotter plotter)
{
    /// <summary>Fewer points, or points at one temperature or pressure, make no map.</summary>
    private const int FewestForMap = 20;

    /// <summary>So many poor sources are named in a caption.</summary>
    private const int Named = 4;

    private readonly IReadOnlyList<Comparison> models = plotter.Study.Models;

    private bool IsUpdate => plotter.Study.Change?.Verdict is not null;

    /// <summary>What a report opens with: the added rows before and after, and one figure for each property. An update has only added rows.</summary>
    public Section Opening()
    {
        Illustration[] figures =
        [
            .. plotter.Study.Change is { } change && models[0].Quantity is null ? ChangeSection.AddedRows(plotter, change, models[0]) : [],
            .. IsUpdate ? [] : Kinds().Select(Overview),
        ];
        return new("Deviations", figures.Length == 0 ? [] : [Introduction(figures), .. figures]) { IsOpen = true };
    }

    public Section Details() =>
        new("Deviations in detail", models.Count == 0 || plotter.Rows.Count == 0 ? [] : [.. Tables(), .. Kinds().SelectMany(Figures)]);

    public static bool IsFixedPoint(MeasurementKind kind) => kind.Entry().Locus == Locus.Constant;

    /// <summary>The models that have a value for any row of a kind.</summary>
    public static List<Comparison> Answering(Plotter plotter, IEnumerable<Comparison> models, MeasurementKind kind) =>
        [.. models.Where(model => plotter.Sample(model).Any(each => each.Row.Kind == kind && each.Answered))];

    /// <summary>The end of a caption, which names the sources that do not set the axis.</summary>
    public static string PoorSources(Plotter plotter, IEnumerable<Deviation> rows) => GoodRows.PoorSources(plotter, rows) is [_, ..] names
        ? $" Much further off than the rest, and so setting neither axis nor band: {Spelling.List(names, Named)}."
        : "";

    private Paragraph Introduction(Illustration[] figures)
    {
        bool hasBand = figures.SelectMany(each => each.Figure.Panels).Any(panel => panel.Bands.Count > 0);
        string whose = plotter.Study.WideRangeSteps.Any() ? "as the fit weighed them" : "as stated";
        return new("A deviation is 100 (measured − calculated) / measured."
            + (hasBand ? $" The grey band is twice the standard uncertainty of the nearby points, {whose}." : ""));
    }

    /// <summary>A fit that compares another quantity than the rows' own draws its figures itself.</summary>
    private IEnumerable<MeasurementKind> Kinds() => plotter.Rows.Select(each => each.Row.Kind).Distinct()
        .Where(kind => models is [{ Quantity: null }, ..] && !IsFixedPoint(kind) && Answering(plotter, models, kind).Count > 0).Order();

    private static string Name(MeasurementKind kind) => Prose.Slug(Variable.Of(kind).Name);

    private List<Deviation> Rows(MeasurementKind kind) =>
    [
        .. Answering(plotter, models, kind).Take(SurfaceFigures.Takes(kind) ? models.Count : 1)
            .SelectMany(model => plotter.Sample(model)).Where(each => each.Row.Kind == kind && each.Answered),
    ];

    private Illustration Overview(MeasurementKind kind)
    {
        var answering = Answering(plotter, models, kind);
        string poor = PoorSources(plotter, Rows(kind));
        return SurfaceFigures.Takes(kind)
            ? new(Name(kind), $"{Caption(kind, answering)}.{poor}", SurfaceFigures.Overview(plotter, answering, kind, withPressure: true))
            : new(Name(kind), $"Deviations of {Variable.Of(kind).Name} from {First(answering)}{poor}", new LineFigures(plotter, answering, kind).Deviations());
    }

    private static string Caption(MeasurementKind kind, List<Comparison> answering) =>
        $"Deviations of {Variable.Of(kind).Name} from {Prose.List(answering.Select(model => Prose.Model(model.Name)))}";

    private Passage[] Figures(MeasurementKind kind)
    {
        var answering = Answering(plotter, models, kind);
        var placed = plotter.Rows.Where(each => each.Row.Kind == kind && plotter.Phases.Pressure(each.Row) > 0).ToList();
        bool mapped = SurfaceFigures.Takes(kind) && placed.Count >= FewestForMap
            && !SurfaceFigures.IsOneIsotherm(placed) && !SurfaceFigures.IsOneIsobar(placed);
        Passage[] figures =
        [
            .. IsUpdate ? [Overview(kind)] : (Passage[])[],
            .. WithPoorSources(kind),
            .. kind == MeasurementKind.Pvt ? Densities(answering) : [],
            .. Prose.IfAny(
                $"{Name(kind)}-map",
                $"{Caption(kind, answering)} in the pressure-temperature plane.",
                mapped ? SurfaceFigures.Map(plotter, answering, kind) : null),
        ];
        return figures.Length == 0 ? [] : [new Heading(Prose.Capital(Variable.Of(kind).Name)), .. figures];
    }

    /// <summary>The overview once more, on an axis that holds the sources which lie beyond its own.</summary>
    private Passage[] WithPoorSources(MeasurementKind kind)
    {
        var rows = Rows(kind);
        var poor = GoodRows.PoorSources(plotter, rows);
        if (poor.Count == 0)
            return [];
        double size = Axes.Limit([.. rows.Where(each => poor.Contains(each.Row.Source.Name)).Select(DeviationScale.Of)]);
        var (y, figure) = (Axes.AboutZero(DeviationScale.Title(kind), size), Overview(kind).Figure);
        var panels = figure.Panels.Where(panel => panel.Y == figure.Panels[0].Y).Select(panel => panel with { Y = y });
        return Prose.IfAny(
            $"{Name(kind)}-all",
            $"Deviations of {Variable.Of(kind).Name}, on an axis that holds the poor sources too.",
            y.Max > figure.Panels[0].Y.Max ? figure with { Panels = [.. panels] } : null);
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
                $"Deviations{(models[index].Quantity is { } quantity ? $" of {quantity}" : "")} from {Prose.Model(name)}.",
                lines);
    }
}
