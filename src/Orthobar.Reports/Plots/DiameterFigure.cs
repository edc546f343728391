using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;
using static Orthobar.Reports.Plots.Variable;

namespace Orthobar.Reports.Plots;

/// <summary>The saturated densities, and their mean: the rectilinear diameter.</summary>
internal static class DiameterFigure
{
    /// <summary>Null where no model has a dome.</summary>
    public static Figure? Of(Plotter plotter)
    {
        var domes = plotter.Study.Models.Select(model => (model.Name, States: Dome(model.Fluid))).Where(dome => dome.States.Count > 0).ToList();
        if (domes.Count == 0)
            return null;

        Line Curve(int model, IEnumerable<Point> points) =>
            model == 0
                ? new([.. points], Width: 1.3) { Name = domes[0].Name }
                : new([.. points], Palette.Color(model), Dash: Palette.DashOf(model)) { Name = domes[model].Name };
        static Point Mean(Saturation state) => new(state.Temperature, Density.Show((state.LiquidDensity + state.VaporDensity) / 2));
        static IEnumerable<Point> Outline(List<Saturation> states) =>
        [
            .. states.Select(state => new Point(state.Temperature, Density.Show(state.LiquidDensity))),
            .. states.Select(state => new Point(state.Temperature, Density.Show(state.VaporDensity))).Reverse(),
            new(double.NaN, double.NaN),
            .. states.Select(Mean),
        ];

        var rows = plotter.Rows.Where(each => each.Row.Kind is MeasurementKind.LiquidDensity or MeasurementKind.VaporDensity).ToList();
        var vapor = rows.Where(each => each.Row.Kind == MeasurementKind.VaporDensity)
            .ToLookup(each => (each.Row.Source.Name, each.Row.Temperature), each => each.Row.Value);
        double MeanOfPair(Deviation liquid) =>
            Density.Show((liquid.Row.Value + vapor[(liquid.Row.Source.Name, liquid.Row.Temperature)].FirstOrDefault(double.NaN)) / 2);

        var first = domes[0].States;
        var x = Axes.Around(Temperature.Title, [first[0].Temperature, first[^1].Temperature]);
        var dome = new Panel(x, new(Density.Title, -0.03 * Density.Show(first[0].LiquidDensity), 1.05 * Density.Show(first[0].LiquidDensity)))
        {
            Lines = [.. domes.Select((each, i) => Curve(i, Outline(each.States)))],
            Markers = plotter.Markers(rows, each => (each.Row.Temperature ?? double.NaN, Density.Show(each.Row.Value))),
        };
        var (cold, top) = (Mean(first[0]), Mean(first[^1]));
        Point Departure(Point mean) => mean with { Y = 100 * (mean.Y - Point.Between(cold, top, (mean.X - cold.X) / (top.X - cold.X)).Y) / top.Y };
        var curves = domes.Select((each, i) => Curve(i, each.States.Select(Mean).Select(Departure))).ToList();
        var means = plotter.Markers(
            rows.Where(each => each.Row.Kind == MeasurementKind.LiquidDensity),
            each => (each.Row.Temperature ?? double.NaN, Departure(new(each.Row.Temperature ?? double.NaN, MeanOfPair(each))).Y));
        double size = Math.Max(
            curves.Max(curve => Axes.Size(curve.Points.Select(point => point.Y), 1)),
            Axes.Limit([.. means.SelectMany(markers => markers.Points).Select(point => point.Y)]));
        var diameter = new Panel(x, Axes.AboutZero(RichText.Markup("100 [(*ρ*′ + *ρ*″) / 2 − *ρ*_{line}] / *ρ*_{c}"), size))
        {
            Lines = [DeviationPanel.Level(x, 0), .. curves],
            Markers = means,
        };
        return new([dome, diameter]) { Columns = 2, PanelHeight = 300 };
    }

    private static List<Saturation> Dome(Fluid? fluid) =>
    [
        .. PhaseLines.SaturationTemperatures(fluid).Select(t => fluid?.TrySaturationAt(t, out var state) == StateStatus.Ok ? state : Saturation.None)
            .Where(state => double.IsFinite(state.LiquidDensity + state.VaporDensity)),
    ];
}
