using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Figures for a property of two variables, such as the sound speed. Each model has panels of its own, on one scale.</summary>
internal static class SurfaceFigures
{
    /// <summary>
    /// A pressure axis is logarithmic where this share of the rows lie below the highest by more than this factor. A liquid's
    /// one isobar at 0.1 MPa, beside steps of 10 MPa, does not make it so.
    /// </summary>
    private const double Crowd = 0.25, LogPressures = 20;

    /// <summary>An optical property of one phase depends on its density alone.</summary>
    public static bool Takes(MeasurementKind kind) =>
        kind.Entry() is { HasState: true, IsSaturated: false, Subject: not Subject.Optical };

    /// <summary>Temperature, or pressure for rows that lie on one isotherm.</summary>
    public static (Axis Axis, Func<Deviation, double> Place) WidestVariable(Plotter plotter, IReadOnlyList<Deviation> rows) =>
        IsOneIsotherm(rows) && rows.All(each => each.Row.Pressure is not null) && !IsOneIsobar(rows)
            ? PressureVariable(plotter, rows)
            : TemperatureVariable(plotter, rows);

    /// <summary>Laboratories' atmospheres differ by up to a fifth.</summary>
    public static bool IsOneIsobar(IReadOnlyList<Deviation> rows) =>
        rows.All(each => each.Row.Pressure is not null)
        && rows.Max(each => each.Row.Pressure) < 1.25 * rows.Min(each => each.Row.Pressure);

    public static bool IsOneIsotherm(IReadOnlyList<Deviation> rows) =>
        rows.Max(each => each.Row.Temperature) < 1.01 * rows.Min(each => each.Row.Temperature);

    /// <summary>All deviations of a kind, and beside them the same against pressure if that is asked for and tells something.</summary>
    public static Figure Overview(Plotter plotter, IReadOnlyList<Comparison> models, MeasurementKind kind, bool withPressure = false)
    {
        var samples = Samples(plotter, models, kind);
        var rows = samples.SelectMany(sample => sample.Rows).ToList();
        List<(Axis Axis, Func<Deviation, double> Place)> variables = [WidestVariable(plotter, rows)];
        if (withPressure && !IsOneIsotherm(rows) && !IsOneIsobar(rows) && rows.Any(each => PlaceOf(plotter, each).Y > 0))
            variables.Add(PressureVariable(plotter, rows));

        var y = DeviationPanel.YAxis(plotter, rows);
        var panels = samples.SelectMany(sample =>
            variables.Select(
                (x, column) => DeviationPanel.Of(plotter, sample.Rows, x.Axis, x.Place, y) with { Title = column == 0 ? sample.Title : "" }));
        return new([.. panels]) { Columns = variables.Count, PanelHeight = samples.Count == 1 ? 230 : 160 };
    }

    /// <summary>The rows in the p-T plane, coloured by their deviations (Roder and McCarty, figures 5 to 7).</summary>
    public static Figure Map(Plotter plotter, IReadOnlyList<Comparison> models, MeasurementKind kind)
    {
        var samples = Samples(plotter, models, kind);
        var rows = samples.SelectMany(sample => sample.Rows).ToList();
        var colors = ColorScale.Diverging(DeviationScale.Title(kind), Axes.Size(GoodRows.Of(plotter, rows).Select(DeviationScale.Of), 0.95));
        var plane = Plane(plotter, TemperatureVariable(plotter, rows).Axis, PressureVariable(plotter, rows).Axis);
        Panel Panel((RichText Title, List<Deviation> Rows) sample) => plane with
        {
            Title = sample.Title,
            Lines = [.. plane.Lines.Select(line => line with { InFront = true })],
            Markers = [.. plotter.Markers(sample.Rows, each => PlaceOf(plotter, each), each => colors.ColorOf(DeviationScale.Of(each))), .. plane.Markers],
        };
        return new([.. samples.Select(Panel)]) { Columns = Math.Min(samples.Count, 2), PanelHeight = 310, Colors = colors };
    }

    /// <summary>The p-T plane with the phase boundaries.</summary>
    public static Panel Plane(Plotter plotter, Axis x, Axis y)
    {
        bool Inside(Point point) => point.X >= x.Min && point.X <= x.Max && point.Y >= y.Min && point.Y <= y.Max;
        var critical = plotter.Phases.CriticalPoint;
        return new(x, y)
        {
            Lines = [.. plotter.Phases.Lines.Where(line => line.Points.Any(Inside))],
            Markers = critical.Points.Any(Inside) ? [critical] : [],
        };
    }

    public static (double X, double Y) PlaceOf(Plotter plotter, Deviation each) =>
        (plotter.Variables.Temperature.Show(each.Row.Temperature), plotter.Variables.Pressure.Show(plotter.Phases.Pressure(each.Row)));

    private static (Axis Axis, Func<Deviation, double> Place) TemperatureVariable(Plotter plotter, IEnumerable<Deviation> rows)
    {
        double Place(Deviation each) => plotter.Variables.Temperature.Show(each.Row.Temperature);
        return (plotter.Variables.TemperatureAxis(rows.Select(Place), logAbove: 10), Place);
    }

    private static (Axis Axis, Func<Deviation, double> Place) PressureVariable(Plotter plotter, IEnumerable<Deviation> rows)
    {
        double Place(Deviation each) => PlaceOf(plotter, each).Y;
        double[] pressures = [.. rows.Select(Place).Where(pressure => pressure > 0)];
        bool isCrowded = Axes.Size(pressures, 1) > LogPressures * Axes.Size(pressures, Crowd);
        return (plotter.Variables.PressureAxis(pressures, logAbove: isCrowded ? LogPressures : double.PositiveInfinity), Place);
    }

    private static List<(RichText Title, List<Deviation> Rows)> Samples(Plotter plotter, IReadOnlyList<Comparison> models, MeasurementKind kind) =>
    [
        .. models
            .Select(model => (
                Title: (RichText)(models.Count > 1 ? model.Name : ""),
                Rows: plotter.Sample(model).Where(each => each.Row.Kind == kind && each.Answered).ToList()))
            .Where(sample => sample.Rows.Count > 0),
    ];
}
