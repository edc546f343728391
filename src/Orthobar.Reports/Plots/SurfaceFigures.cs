using Orthobar.Data;
using Orthobar.Fitting.Results;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Figures for a property of two variables, such as the sound speed. Each model has panels of its own, on one scale.</summary>
internal static class SurfaceFigures
{
    public static bool Takes(MeasurementKind kind) => kind is MeasurementKind.Pvt or MeasurementKind.Cv or MeasurementKind.Cp or MeasurementKind.SoundSpeed
        or MeasurementKind.Enthalpy or MeasurementKind.Entropy or MeasurementKind.Viscosity or MeasurementKind.ThermalConductivity;

    public static Axis TemperatureAxis(IEnumerable<Deviation> rows) =>
        Axes.Around(Variable.Temperature.Title, rows.Select(each => each.Row.Temperature ?? double.NaN), logAbove: 10);

    /// <summary>Temperature, or pressure for rows that lie on one isotherm.</summary>
    public static (Axis Axis, Func<Deviation, double> Place) WidestVariable(IReadOnlyList<Deviation> rows)
    {
        static double Pressure(Deviation each) => Variable.Pressure.Show(each.Row.Pressure);
        return IsOneIsotherm(rows) && rows.All(each => each.Row.Pressure is not null)
            ? (Axes.Around(Variable.Pressure.Title, rows.Select(Pressure), logAbove: 20), Pressure)
            : (TemperatureAxis(rows), each => each.Row.Temperature ?? double.NaN);
    }

    public static bool IsOneIsotherm(IReadOnlyList<Deviation> rows) => rows.Max(each => each.Row.Temperature) < 1.01 * rows.Min(each => each.Row.Temperature);

    /// <summary>All deviations of a kind.</summary>
    public static Figure Overview(Plotter plotter, IReadOnlyList<Comparison> models, MeasurementKind kind)
    {
        var samples = Samples(plotter, models, kind);
        var rows = samples.SelectMany(sample => sample.Rows).ToList();
        var ((x, place), y) = (WidestVariable(rows), DeviationPanel.YAxis(rows));
        return new([.. samples.Select(sample => DeviationPanel.Of(plotter, sample.Rows, x, place, y) with { Title = sample.Title })])
        {
            PanelHeight = samples.Count == 1 ? 250 : 170,
        };
    }

    /// <summary>The rows in the p-T plane, coloured by their deviations (Roder and McCarty, figures 5 to 7).</summary>
    public static Figure Map(Plotter plotter, IReadOnlyList<Comparison> models, MeasurementKind kind)
    {
        var samples = Samples(plotter, models, kind);
        var rows = samples.SelectMany(sample => sample.Rows).ToList();
        var colors = ColorScale.Diverging(DeviationScale.Title(kind), Axes.Size(rows.Select(DeviationScale.Of), 0.97));
        var plane = Plane(plotter, rows);
        Panel Panel((RichText Title, List<Deviation> Rows) sample) => plane with
        {
            Title = sample.Title,
            Markers = [.. plotter.Markers(sample.Rows, each => PlaceOf(plotter, each), each => colors.ColorOf(DeviationScale.Of(each))), .. plane.Markers],
        };
        return new([.. samples.Select(Panel)]) { Columns = Math.Min(samples.Count, 2), PanelHeight = 310, Colors = colors };
    }

    /// <summary>The p-T plane around some rows, with the phase boundaries.</summary>
    public static Panel Plane(Plotter plotter, IReadOnlyList<Deviation> rows) => Plane(
        plotter,
        TemperatureAxis(rows),
        Axes.Around(Variable.Pressure.Title, rows.Select(each => PlaceOf(plotter, each).Y).Where(pressure => pressure > 0), logAbove: 20));

    public static Panel Plane(Plotter plotter, Axis x, Axis y)
    {
        bool Inside(Point point) => point.X >= x.Min && point.X <= x.Max && point.Y >= y.Min && point.Y <= y.Max;
        var critical = plotter.Phases.CriticalPoint;
        return new(x, y) { Lines = [.. plotter.Phases.Lines.Where(line => line.Points.Any(Inside))], Markers = critical.Points.Any(Inside) ? [critical] : [] };
    }

    public static (double X, double Y) PlaceOf(Plotter plotter, Deviation each) =>
        (each.Row.Temperature ?? double.NaN, Variable.Pressure.Show(plotter.Phases.Pressure(each.Row)));

    private static List<(RichText Title, List<Deviation> Rows)> Samples(Plotter plotter, IReadOnlyList<Comparison> models, MeasurementKind kind) =>
    [
        .. models.Select(model => (Title: (RichText)(models.Count > 1 ? model.Name : ""), Rows: plotter.Sample(model).Where(each => each.Row.Kind == kind && each.Answered).ToList()))
            .Where(sample => sample.Rows.Count > 0),
    ];
}
