using Orthobar.Data;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Quantities that are known all over the p-T plane, as coloured cells.</summary>
internal static class FieldMaps
{
    /// <summary>How far a property lies from that of another model, with the rows of any added sources.</summary>
    public static Figure Shift(
        Plotter plotter, IReadOnlyList<Shift> shifts, (MeasurementKind Kind, Func<Shift, double> Percent) property, string before, string after)
    {
        var variable = Variable.Of(property.Kind);
        var title = RichText.Markup($"100 ({variable.Marked(after)} − {variable.Marked(before)}) / {variable.Marked(before)}");
        var colors = ColorScale.Diverging(title, 3 * Axes.Size(shifts.Select(property.Percent), 0.95));
        var map = Map(plotter, [.. shifts.Select(shift => (shift.Temperature, shift.Pressure, property.Percent(shift)))], colors);
        var rows = plotter.Rows.Where(each => plotter.Study.Change?.Added.Contains(each.Row.Source) == true);
        var added = plotter.Markers(rows, each => SurfaceFigures.PlaceOf(plotter, each))
            .Select(markers => markers with { Style = markers.Style with { Color = Palette.Ink } });
        return new([map with { Markers = [.. added, .. map.Markers] }]) { PanelHeight = 280, Colors = colors };
    }

    /// <summary>
    /// A field on a grid, listed column by column. Cells of one colour that lie above each other are joined.
    /// </summary>
    public static Panel Map(Plotter plotter, List<(double T, double P, double Value)> field, ColorScale colors)
    {
        var (columns, rows) = (Spans(field.Select(each => each.T)), Spans(field.Select(each => each.P)));
        var (temperature, pressure) = (plotter.Variables.Temperature, plotter.Variables.Pressure);
        var cells = new List<MapCell>();
        foreach (var (t, p, value) in field.Where(each => double.IsFinite(each.Value)))
        {
            var ((left, right), (bottom, top)) = (columns[t], rows[p]);
            var cell = new MapCell(temperature.Show(left), temperature.Show(right), pressure.Show(bottom), pressure.Show(top), colors.ColorOf(value));
            if (cells is [.., var below] && (below.Left, below.Top, below.Color) == (cell.Left, cell.Bottom, cell.Color))
                cells[^1] = below with { Top = cell.Top };
            else
                cells.Add(cell);
        }

        var plane = SurfaceFigures.Plane(
            plotter,
            new(temperature.Title, temperature.Show(columns.Keys.Min()), temperature.Show(columns.Keys.Max()), Log: temperature.HasTrueZero),
            new(pressure.Title, pressure.Show(rows.Keys.Min()), pressure.Show(rows.Keys.Max()), Log: true));
        return plane with { Cells = cells };
    }

    /// <summary>The stretch of a geometric grid that is nearest to each of its values.</summary>
    private static Dictionary<double, (double Low, double High)> Spans(IEnumerable<double> grid)
    {
        double[] values = [.. grid.Distinct().Order()];
        double Edge(int below) => Math.Sqrt(values[Math.Max(below, 0)] * values[Math.Min(below + 1, values.Length - 1)]);
        return values.Index().ToDictionary(value => value.Item, value => (Edge(value.Index - 1), Edge(value.Index)));
    }
}
