using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Where the data lie in the p-T plane, and where there are none.</summary>
internal sealed class DataMaps(Plotter plotter, CoverageGrid? coverage)
{
    private const string Gap = "#fbe6d6";

    private readonly List<Deviation> placed = [.. plotter.Rows.Where(each => each.Row.Temperature > 0 && plotter.Phases.Pressure(each.Row) > 0)];

    public IEnumerable<Illustration> All()
    {
        if (placed.Count == 0)
            yield break;

        // Tables of several properties often share their states, and would hide each other in one panel.
        var others = placed
            .Where(each => each.Row.Kind.ValueQuantity()
                is not (Quantity.Temperature or Quantity.Pressure or Quantity.Density))
            .GroupBy(each => each.Row.Kind).OrderBy(kind => kind.Key).ToList();
        var main = placed.FindAll(each => others.TrueForAll(kind => kind.Key != each.Row.Kind));
        var plane = Plane();
        Panel Panel(IEnumerable<Deviation> rows) =>
            plane with { Markers = [.. plotter.Markers(rows, each => SurfaceFigures.PlaceOf(plotter, each)), .. plane.Markers] };

        if (main.Count > 0)
        {
            string caption = $"The {(others.Count > 0 ? "densities and phase boundaries" : "data")} in the pressure-temperature plane."
                + (coverage is null ? "" : " The shading takes the fitted points of every thermodynamic property "
                    + "into account, and ends at about a hundredth of the critical pressure.");
            yield return new("data", caption, new([Panel(main) with { Bands = [.. Gaps()] }]));
        }

        if (others.Count > 0)
        {
            var panels = others.Select(kind => Panel(kind) with { Title = Prose.Capital(Variable.Of(kind.Key).Name) });
            yield return new(
                main.Count > 0 ? "data-other" : "data",
                $"The {(main.Count > 0 ? "other " : "")}data in the pressure-temperature plane.",
                new([.. panels]) { Columns = Math.Min(others.Count, 2), PanelHeight = 230 });
        }
    }

    private Panel Plane()
    {
        // Vapor pressures can run ten decades below all else, and would squeeze it into a strip.
        double floor = placed.Where(each => SurfaceFigures.Takes(each.Row.Kind))
            .Select(each => SurfaceFigures.PlaceOf(plotter, each).Y).DefaultIfEmpty().Min() / 30;
        var points = placed.Select(each => SurfaceFigures.PlaceOf(plotter, each))
            .Concat((coverage?.Whole.Corners(plotter.Variables) ?? []).Select(corner => (corner.X, corner.Y))).ToList();
        if (points.TrueForAll(point => point.Y > floor / 100))
            floor = 0;
        return SurfaceFigures.Plane(
            plotter,
            Axes.Around(plotter.Variables.Temperature, points.Select(point => point.X), logAbove: 10),
            Axes.Around(plotter.Variables.Pressure, points.Select(point => Math.Max(point.Y, floor)), logAbove: 20));
    }

    private IEnumerable<Band> Gaps() => coverage is null ? [] :
    [
        .. coverage.Empty.Select(region => new Band(region.Corners(plotter.Variables), "nothing fitted", Gap)),
        .. coverage.DerivedOnly.Select(region => new Band(region.Corners(plotter.Variables), "only derived values fitted")),
        .. plotter.Phases.Solid(coverage.Whole),
    ];
}
