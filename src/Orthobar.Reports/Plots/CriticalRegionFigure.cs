using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>PVT rows near the critical point, as deviations of pressure.</summary>
internal static class CriticalRegionFigure
{
    private const int FewestRows = 5;

    /// <summary>Null where too few rows lie there.</summary>
    public static Figure? Of(Plotter plotter, IReadOnlyList<Comparison> models)
    {
        if (models[0].Fluid?.CriticalPoint is not var (tc, _, rhoc))
            return null;
        var rows = plotter.Rows
            .Where(each => each.Row.Kind == MeasurementKind.Pvt && each.Row.Temperature / tc is > 0.97 and < 1.15
                && each.Row.Value / rhoc is > 0.4 and < 1.6)
            .ToList();
        if (rows.Count < FewestRows)
            return null;

        double Density(Deviation each) => plotter.Variables.Density.Show(each.Row.Value);
        var x = Axes.Around(plotter.Variables.Density, rows.Select(Density));
        double size = Axes.Limit([.. models.SelectMany(model => rows.Select(each => Percent(model.Fluid, each.Row)))]);
        var title = DeviationScale.Title(Variable.Pressure, inPercent: true);
        var panels = models.Select(model => new Panel(x, Axes.AboutZero(title, size))
        {
            Title = models.Count > 1 ? model.Name : "",
            Lines = [DeviationPanel.Level(x, 0)],
            Markers = plotter.Markers(rows, each => (Density(each), Percent(model.Fluid, each.Row))),
        });
        return new([.. panels]) { Columns = Math.Min(models.Count, 2), PanelHeight = 210 };
    }

    private static double Percent(Fluid? fluid, Measurement row) =>
        fluid is not null && row is { Temperature: { } t, Pressure: { } pressure }
        && fluid.SinglePhase(TemperatureScales.FromIts90(t, fluid.TemperatureScale), row.Value, out var state) == StateStatus.Ok
            ? 100 * (pressure - state.Pressure) / pressure
            : double.NaN;
}
