using Orthobar.Data;
using Orthobar.Fitting.Results;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>How far a property moved when files were added, over the p-T plane.</summary>
internal static class ShiftMaps
{
    public static readonly (MeasurementKind Kind, Func<Shift, double> Percent)[] Properties =
        [(MeasurementKind.Pvt, shift => shift.Density), (MeasurementKind.Cp, shift => shift.Cp), (MeasurementKind.SoundSpeed, shift => shift.SoundSpeed)];

    public static Figure Of(Plotter plotter, Change change, MeasurementKind kind, Func<Shift, double> percent)
    {
        var variable = Variable.Of(kind);
        var title = RichText.Markup($"100 ({variable.Marked("after")} − {variable.Marked("before")}) / {variable.Marked("before")}");
        var colors = ColorScale.Diverging(title, Axes.Size(change.Shifts.Select(percent), 0.98));
        Dictionary<double, (double Low, double High)> columns = Spans(change.Shifts.Select(shift => shift.Temperature)), rows = Spans(change.Shifts.Select(shift => shift.Pressure));

        var cells = new List<Cell>();
        foreach (var shift in change.Shifts.Where(shift => double.IsFinite(percent(shift))))
        {
            var ((left, right), (bottom, top)) = (columns[shift.Temperature], rows[shift.Pressure]);
            var cell = new Cell(left, right, Variable.Pressure.Show(bottom), Variable.Pressure.Show(top), colors.ColorOf(percent(shift)));
            if (cells is [.., var below] && (below.Left, below.Top, below.Color) == (cell.Left, cell.Bottom, cell.Color))
                cells[^1] = below with { Top = cell.Top };
            else
                cells.Add(cell);
        }

        var plane = SurfaceFigures.Plane(
            plotter,
            new(Variable.Temperature.Title, columns.Keys.Min(), columns.Keys.Max(), Log: true),
            new(Variable.Pressure.Title, Variable.Pressure.Show(rows.Keys.Min()), Variable.Pressure.Show(rows.Keys.Max()), Log: true));
        var added = plotter.Markers(plotter.Rows.Where(each => change.Added.Contains(each.Row.Source)), each => SurfaceFigures.PlaceOf(plotter, each));
        return new([plane with { Cells = cells, Markers = [.. added, .. plane.Markers] }]) { PanelHeight = 280, Colors = colors };
    }

    /// <summary>The stretch of a geometric grid that is nearest to each of its values.</summary>
    private static Dictionary<double, (double Low, double High)> Spans(IEnumerable<double> grid)
    {
        double[] values = [.. grid.Distinct().Order()];
        double Edge(int below) => Math.Sqrt(values[Math.Max(below, 0)] * values[Math.Min(below + 1, values.Length - 1)]);
        return values.Index().ToDictionary(value => value.Item, value => (Edge(value.Index - 1), Edge(value.Index)));
    }
}
