using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Density deviations along isotherms, against pressure and against density (Roder and McCarty, figure 4).</summary>
internal static class IsothermFigures
{
    private const int MostBands = 12, BandsInAFigure = 6, Points = 120;

    /// <summary>Temperatures within this ratio are one nominal isotherm.</summary>
    private const double SameIsotherm = 1.004;

    /// <summary>A model's density that differs by more, in percent, is that of the other phase.</summary>
    private const double OtherPhase = 30;

    public static IEnumerable<Figure> Of(Plotter plotter, IReadOnlyList<Comparison> models)
    {
        var bands = Bands([.. plotter.Sample(models[0])
            .Where(each => each.Row is { Kind: MeasurementKind.Pvt, Temperature: > 0, Pressure: not null } && each.Answered)]);

        // Rows at one pressure make no isotherm, and the figure against temperature has shown them.
        bands.RemoveAll(SurfaceFigures.IsOneIsobar);
        int figures = (bands.Count + BandsInAFigure - 1) / BandsInAFigure;
        return bands.Index().GroupBy(band => band.Index * figures / bands.Count, band => band.Item)
            .Select(part =>
                new Figure([.. part.SelectMany(band => Panels(plotter, models, band))]) { Columns = 2, PanelHeight = part.Count() == 1 ? 220 : 115 });
    }

    /// <summary>Every row's isotherm where there are few; else bands of whole isotherms, even in their rows and in their width.</summary>
    public static List<List<Deviation>> Bands(IReadOnlyList<Deviation> rows)
    {
        var isotherms = new List<List<Deviation>>();
        foreach (var row in rows.OrderBy(Temperature))
        {
            if (isotherms.Count == 0 || Temperature(row) > SameIsotherm * Temperature(isotherms[^1][0]))
                isotherms.Add([]);
            isotherms[^1].Add(row);
        }

        static double Cost(List<Deviation> colder, List<Deviation> warmer) =>
            (colder.Count + warmer.Count) * Math.Log(Temperature(warmer[^1]) / Temperature(colder[0]));
        while (isotherms.Count > MostBands)
        {
            int cheapest = Enumerable.Range(0, isotherms.Count - 1).MinBy(i => Cost(isotherms[i], isotherms[i + 1]));
            isotherms[cheapest].AddRange(isotherms[cheapest + 1]);
            isotherms.RemoveAt(cheapest + 1);
        }

        return isotherms;
    }

    private static double Temperature(Deviation each) => each.Row.Temperature.GetValueOrDefault();

    private static Panel[] Panels(Plotter plotter, IReadOnlyList<Comparison> models, List<Deviation> band)
    {
        var variables = plotter.Variables;
        double Pressure(Deviation each) => variables.Pressure.Show(each.Row.Pressure);
        double Density(Deviation each) => variables.Density.Show(each.Row.Value);
        var pressure = variables.PressureAxis(band.Select(Pressure), logAbove: 20);
        var density = Axes.Around(variables.Density.Title, band.Select(Density));
        var middle = band[band.Count / 2].Row with { Phase = PhaseLabel.None, Density = null };
        double lowest = band.Min(each => each.Row.Pressure.GetValueOrDefault()), highest = band.Max(each => each.Row.Pressure.GetValueOrDefault());
        var isotherm = models.Count > 1 && lowest > 0 ? Isotherm(models[0], middle, lowest, highest) : [];
        var others = models.Skip(1).Select(model => (model.Name, Deviations: isotherm.ConvertAll(row => Deviation(model, row)))).ToList();
        List<Line> Curves(Func<Measurement, double> place) =>
            [.. others.Select((model, i) =>
                DeviationPanel.ModelLine(model.Name, i, isotherm.Zip(model.Deviations, (row, y) => new Point(place(row), y))))];

        var overPressure = Curves(row => variables.Pressure.Show(row.Pressure));
        var y = DeviationPanel.YAxis(plotter, band, overPressure);
        bool wide = Temperature(band[^1]) > SameIsotherm * Temperature(band[0]);
        var title = wide
            ? variables.Temperature.Range(Temperature(band[0]), Temperature(band[^1]))
            : variables.Temperature.Text(middle.Temperature ?? 0);
        var curveNote = wide && others.Count > 0 ? ", curves at " + variables.Temperature.Text(middle.Temperature ?? 0) : "";
        return
        [
            DeviationPanel.Of(plotter, band, pressure, Pressure, y, overPressure) with { Title = title + curveNote },
            DeviationPanel.Of(plotter, band, density, Density, y, Curves(row => variables.Density.Show(row.Value))),
        ];
    }

    /// <summary>Rows that the model itself would measure, with a blank one where it changes phase.</summary>
    private static List<Measurement> Isotherm(Comparison model, Measurement like, double lowest, double highest)
    {
        double boiling = model.At(like with { Kind = MeasurementKind.VaporPressure });
        var pressures = Axes.Along(lowest, highest, Points, log: true).Concat(Axes.Along(lowest, highest, Points / 4, log: false));
        if (boiling > lowest && boiling < highest)
            pressures = [.. pressures, boiling * 0.995, boiling, boiling * 1.005];
        return [.. pressures.Order().Select(p => like with { Pressure = p })
            .Select(row => row with { Value = row.Pressure == boiling ? double.NaN : model.At(row) })];
    }

    private static double Deviation(Comparison model, Measurement row) =>
        !double.IsNaN(row.Value) && ModelValues.Deviation(row, row.Value, model.At(row)) is var percent and > -OtherPhase and < OtherPhase
            ? percent
            : double.NaN;
}
