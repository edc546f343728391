using MathNet.Numerics.Statistics;
using Orthobar.Fitting.Results;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Deviations against one variable, about a zero line and within their uncertainty band.</summary>
internal static class DeviationPanel
{
    private const int BandSteps = 12;

    public static Panel Of(Plotter plotter, IReadOnlyList<Deviation> rows, Axis x, Func<Deviation, double> place, Axis y, IEnumerable<Line>? curves = null) => new(x, y)
    {
        Bands = [.. UncertaintyBand(plotter, rows, x, place)],
        Lines = [Level(x, 0), .. curves ?? []],
        Markers = plotter.Markers(rows, each => (place(each), DeviationScale.Of(each))),
    };

    /// <summary>A thin line right across a panel.</summary>
    public static Line Level(Axis x, double y) => new(x is { Min: { } min, Max: { } max } ? [new(min, y), new(max, y)] : [], Palette.Grey, 0.8);

    /// <summary>An axis for the bulk of some deviations, stretched to show other models' curves where they are not far beyond it.</summary>
    public static Axis YAxis(IReadOnlyList<Deviation> rows, IEnumerable<Line>? curves = null)
    {
        double data = Axes.Limit([.. rows.Select(DeviationScale.Of)]);
        double others = Axes.Size((curves ?? []).SelectMany(curve => curve.Points).Select(point => point.Y), 0.85);
        return Axes.AboutZero(DeviationScale.Title(rows[0].Row.Kind), Math.Clamp(others, data, 4 * data));
    }

    /// <summary>The style of the line for the model that is compared in this place, from 0.</summary>
    public static Line ModelLine(string name, int place, IEnumerable<Point> points) =>
        new([.. points], place == 0 ? Palette.Ink : Palette.Color(place), Dash: Palette.DashOf(place + 1)) { Name = name };

    /// <summary>Twice the median standard uncertainty of the rows in each of a dozen stretches of the axis.</summary>
    private static IEnumerable<Band> UncertaintyBand(Plotter plotter, IReadOnlyList<Deviation> rows, Axis x, Func<Deviation, double> place)
    {
        var widths = rows.Where(each => each.Use != RowUse.Excluded)
            .Select(each => new Point(place(each), 2 * Math.Abs(DeviationScale.Of(each.Row, plotter.Uncertainty(each.Row) ?? double.NaN))))
            .Where(point => double.IsFinite(point.X + point.Y) && point.X >= x.Min && point.X <= x.Max).OrderBy(point => point.X).ToList();
        if (widths.Count < 2)
            yield break;

        var scale = new Scale(x.Min.GetValueOrDefault(), x.Max.GetValueOrDefault(), x.Log, []);
        var knots = widths.GroupBy(point => (int)(BandSteps * scale.Fraction(point.X)))
            .Select(step => new Point(step.Select(point => point.X).Median(), step.Select(point => point.Y).Median())).ToList();
        Point[] upper = [knots[0] with { X = widths[0].X }, .. knots, knots[^1] with { X = widths[^1].X }];
        yield return new([.. upper, .. upper.Reverse().Select(point => point with { Y = -point.Y })], RichText.Markup("uncertainty of the data (*k* = 2)"));
    }
}
