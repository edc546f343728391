using System.Globalization;
using Orthobar.Fitting.Steps;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>The charts and tables that a fit brings, as figures and tables whose names begin with the fit's.</summary>
internal static class StepExhibits
{
    private const int MostChartPoints = 3000;

    /// <summary>An uncertainty is printed with so many digits, and its value to the same place.</summary>
    private const int UncertaintyDigits = 2;

    public static Illustration Illustrate(Plotter plotter, string fit, Chart chart)
    {
        RichText xTitle = Notation.Label(chart.XLabel), yTitle = Notation.Label(chart.YLabel);
        int stride = 1 + chart.Series.Where(series => !series.Line).Sum(series => series.Points.Count) / MostChartPoints;
        Line Curve(ChartSeries series, int index) =>
            new([.. series.Points.Select(point => new Point(point.X, point.Y))], Palette.Color(index), Dash: Palette.DashOf(index))
            {
                Name = series.Name,
            };
        Markers Marks(ChartSeries series, int index)
        {
            var source = plotter.Named(series.Name).Source;
            var points = series.Points.Where((_, i) => i % stride == 0)
                .Select(point => new Point(
                    point.X,
                    point.Y,
                    plotter.Tips.Add(new(source, null, [new("series", series.Name), new(xTitle, point.X), new(yTitle, point.Y)]))));
            return new([.. points], source?.Marker ?? Marker.Of(index)) { Name = series.Name, Source = source?.Index };
        }

        Band[] bands = chart.Band is { } band ? [Shade(band)] : [];
        var values = chart.Series.SelectMany(series => series.Points).Select(point => new Point(point.X, point.Y))
            .Concat(bands.SelectMany(each => each.Outline)).ToList();
        var panel = new Panel(Axis(xTitle, values.Select(point => point.X), chart.LogX), Axis(yTitle, values.Select(point => point.Y), chart.LogY))
        {
            Bands = bands,
            Lines = [.. chart.Series.Where(series => series.Line).Select(Curve)],
            Markers = [.. chart.Series.Where(series => !series.Line).Select(Marks)],
        };
        string caption = $"{chart.Title}. {chart.Caption}".TrimEnd() + (stride > 1 ? $" One point in {stride} is drawn." : "");
        return new($"{fit}-{Prose.Slug(chart.Title)}", caption, new([panel]) { PanelHeight = 280 });
    }

    public static Table Tabulate(string fit, ResultTable table)
    {
        Entry Cell(IReadOnlyList<object?> row, int column) => (row.ElementAtOrDefault(column), row.ElementAtOrDefault(column + 1)) switch
        {
            (int count, _) => count,
            (double value, _) when table.IsUncertainty(column) => Entry.Rounded(value, UncertaintyDigits),
            (double value, double spread and > 0) when table.IsUncertainty(column + 1) =>
                Entry.ToPlace(value, UncertaintyDigits - 1 - Numbers.Exponent(Numbers.Round(spread, UncertaintyDigits))),
            (double value, _) => Entry.Short(value),
            var (other, _) => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

        var columns = Enumerable.Range(0, table.Columns.Count).ToList();
        return new(
            $"{fit}-{Prose.Slug(table.Title)}",
            $"{table.Title}." + (columns.Exists(table.IsUncertainty) ? RichText.Markup(" *u* is the standard uncertainty.") : ""),
            [.. table.Columns.Select(heading => (TableColumn)Notation.Label(heading))],
            [.. table.Rows.Select(row => columns.ConvertAll(column => Cell(row, column)))]);
    }

    private static Band Shade(ChartBand band) => new(
        [.. band.Points.Select(at => new Point(at.X, at.High)), .. band.Points.Reverse().Select(at => new Point(at.X, at.Low))],
        band.Name);

    private static Axis Axis(RichText title, IEnumerable<double> values, bool log) =>
        log ? Axes.Around(title, values.Where(value => value > 0), logAbove: 1) : Axes.Around(title, values);
}
