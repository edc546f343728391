using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Surface.Outlook;
using Orthobar.Reports.Figures;
using static Orthobar.Reports.Figures.RichText;

namespace Orthobar.Reports.Plots;

/// <summary>A fitted equation's uncertainty over its range and along its saturation line, and what it rests on.</summary>
internal sealed class UncertaintyFigures(Plotter plotter, FitOutlook outlook)
{
    /// <summary>One scale for every fluid and property, so that a colour always means the same.</summary>
    private static readonly ColorScale Sizes = new(
        "standard uncertainty / %",
        [0.03, 0.1, 0.3, 1, 3, 10],
        ["#ffffd9", "#edf8b1", "#c7e9b4", "#7fcdbb", "#41b6c4", "#2c7fb8", "#2c4a9e"]);

    private static readonly ColorScale Shares = new(
        "variance due to the rows / %",
        [10, 25, 50, 75, 90],
        ["#af8dc3", "#d2b9dc", "#eee2f0", "#d9f0d3", "#a6dba0", "#5aae61"]);

    /// <summary>A map for each property, in which the states whose phase is in doubt stand out.</summary>
    public Figure Uncertainty() => Maps(Sizes, spot => spot.Percent, markDoubts: true);

    public Figure Support() => Maps(Shares, spot => 100 * spot.Sensitivity?.FromRows ?? double.NaN, markDoubts: false);

    /// <summary>Null where the range holds no saturated state.</summary>
    public Figure? Saturation()
    {
        Panel[] panels =
        [
            .. Survey.OfSaturation.Select(each => outlook.SpotsOf(each.Kind)).Where(spots => spots.Count > 0)
                .Select(Along),
        ];
        return panels.Length == 0 ? null : new(panels) { Columns = panels.Length, PanelHeight = 200 };
    }

    private static Marker Dot(string color) => new(Marker.Of(0).Outline, color, Filled: true);

    private static string Title(MeasurementKind kind) => Variable.Of(kind).Name;

    private Panel Along(List<Spot> spots)
    {
        var temperature = plotter.Variables.Temperature;
        // A stretch reaches to the next one's first point, so that the curve has no gaps.
        Point[] Where(bool onRows) =>
        [
            .. spots.Select((spot, i) => spot.RestsOnRows == onRows || (i > 0 && spots[i - 1].RestsOnRows == onRows)
                ? new Point(temperature.Show(spot.Temperature), spot.Percent)
                : new Point(temperature.Show(spot.Temperature), double.NaN)),
        ];
        double least = Math.Pow(10, Math.Floor(Math.Log10(Math.Max(spots.Min(spot => spot.Percent), 1e-6))));
        double most = Math.Max(10 * least, Math.Pow(10, Math.Ceiling(Math.Log10(spots.Max(spot => spot.Percent)))));
        return new(
            Axes.Around(temperature, spots.Select(spot => temperature.Show(spot.Temperature))),
            new(Markup("*u* / %"), least, most, Log: true))
        {
            Title = Title(spots[0].Topic.Kind),
            Lines =
            [
                new(Where(onRows: true), Palette.Green, Width: 2.2) { Name = "from measurement" },
                new(Where(onRows: false), Palette.Purple, Width: 2.2, Dash.Dashed) { Name = $"from {outlook.Prior}" },
            ],
        };
    }

    private Figure Maps(ColorScale colors, Func<Spot, double> value, bool markDoubts)
    {
        bool wide = outlook.Temperatures[^1] > Survey.WideRange * outlook.Temperatures[0];
        Panel Map(MeasurementKind kind)
        {
            var spots = outlook.SpotsOf(kind);
            var map = FieldMaps.Map(
                plotter, spots.ConvertAll(spot => (spot.Temperature, spot.Pressure, value(spot))), colors);
            var doubts = spots.Where(spot => markDoubts && spot.PhaseInDoubt)
                .Select(spot => plotter.Variables.Place(spot.Temperature, spot.Pressure));
            return map with
            {
                Title = Title(kind),
                X = map.X with { Log = wide && map.X.Log },
                Markers =
                [
                    .. markDoubts ? [] : (Markers[])[Fitted(kind, map)],
                    new([.. doubts], Dot(Palette.Vermilion)) { Name = "phase in doubt", Size = 0.7 },
                    .. map.Markers,
                ],
            };
        }

        Panel[] maps = [.. Survey.OfOnePhase.Select(each => Map(each.Kind))];
        return new(maps) { Columns = 3, PanelHeight = 230, Colors = colors };
    }

    /// <summary>The fitted rows of a property, one dot for all that would overlap.</summary>
    private Markers Fitted(MeasurementKind kind, Panel map)
    {
        const double DotsPerE = 30, DotsPerDecade = 15;
        var places = plotter.Rows.Where(each => each.Use == RowUse.Fitted && each.Row.Kind == kind)
            .Select(each => SurfaceFigures.PlaceOf(plotter, each))
            .Where(at => at.X >= map.X.Min && at.X <= map.X.Max && at.Y >= map.Y.Min && at.Y <= map.Y.Max)
            .DistinctBy(at => (Math.Round(DotsPerE * Math.Log(plotter.Variables.Temperature.ToSi(at.X))), Math.Round(DotsPerDecade * Math.Log10(at.Y))));
        return new([.. places.Select(at => new Point(at.X, at.Y))], Dot(Palette.Ink))
        {
            Name = "fitted point of that property",
            Size = 0.5,
        };
    }
}
