using MathNet.Numerics.Statistics;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Deviations against one variable, about a zero line and within their uncertainty band.</summary>
internal static class DeviationPanel
{
    private const int BandSteps = 12;

    /// <summary>The rows' own axis grows by at most these factors for another model's curve, and for their band, which matters less.</summary>
    private const int Stretch = 4, BandStretch = 2;

    /// <summary>
    /// A fit can follow fewer rows than this far within their uncertainty, so their axis shows all of its band.
    /// </summary>
    private const int Few = 10;

    public static Panel Of(
        Plotter plotter, IReadOnlyList<Deviation> rows, Axis x, Func<Deviation, double> place, Axis y, IEnumerable<Line>? curves = null) => new(x, y)
        {
            Bands = [.. UncertaintyBand(plotter, GoodRows.Of(plotter, rows), x, place)],
            Lines = [Level(x, 0), .. curves ?? []],
            Markers = plotter.Markers(rows, each => (place(each), DeviationScale.Of(each))),
        };

    /// <summary>A thin line right across a panel.</summary>
    public static Line Level(Axis x, double y) => new(x is { Min: { } min, Max: { } max } ? [new(min, y), new(max, y)] : [], Palette.Grey, 0.8);

    /// <summary>
    /// The recipe's axis, or one for the bulk of the good rows, stretched to show their band and other models' curves where these are not far beyond it.
    /// </summary>
    public static Axis YAxis(Plotter plotter, IReadOnlyList<Deviation> rows, IEnumerable<Line>? curves = null)
    {
        var kind = rows[0].Row.Kind;
        if (plotter.Study.Style.Deviations.TryGetValue(kind, out double limit))
            return new(DeviationScale.Title(kind), -limit, limit);
        rows = GoodRows.Of(plotter, rows);
        double data = Axes.Limit([.. rows.Select(DeviationScale.Of)]);
        double band = 1.2 * Axes.Size(rows.Select(each => Expanded(plotter, each)), 0.5);
        double others = Axes.Size((curves ?? []).SelectMany(curve => curve.Points).Select(point => point.Y), 0.85);
        double size = Math.Clamp(Math.Max(others, band < BandStretch * data ? band : 0), data, Stretch * data);
        return Axes.AboutZero(DeviationScale.Title(kind), rows.Count < Few ? Math.Max(size, band) : size);
    }

    /// <summary>The style of the line for the model that is compared in this place, from 0.</summary>
    public static Line ModelLine(string name, int place, IEnumerable<Point> points) =>
        new([.. points], place == 0 ? Palette.Ink : Palette.Color(place), Dash: Palette.DashOf(place + 1)) { Name = name, InFront = true };

    private static double Expanded(Plotter plotter, Deviation each) =>
        2 * Math.Abs(DeviationScale.Of(each.Row, plotter.Uncertainty(each.Row) ?? double.NaN));

    /// <summary>The median expanded uncertainty in each of a dozen stretches of the axis, smoothed over about two of them.</summary>
    private static IEnumerable<Band> UncertaintyBand(Plotter plotter, IReadOnlyList<Deviation> rows, Axis x, Func<Deviation, double> place)
    {
        var widths = rows.Where(each => each.Answered && each.Use != RowUse.Excluded)
            .Select(each => new Point(place(each), Math.Log(Expanded(plotter, each))))
            .Where(point => double.IsFinite(point.X + point.Y) && point.X >= x.Min && point.X <= x.Max).ToList();
        if (widths.Count == 0)
            yield break;

        var scale = new Scale(x.Min.GetValueOrDefault(), x.Max.GetValueOrDefault(), x.Log);
        var medians = widths.GroupBy(point => Math.Floor(BandSteps * scale.Fraction(point.X)), point => point.Y)
            .Select(step => new Point(step.Key + 0.5, step.Median())).ToList();
        double Smoothed(double at)
        {
            double Weight(Point median) => Math.Exp(-0.5 * Math.Pow((BandSteps * scale.Fraction(at) - median.X) / 1.2, 2));
            return Math.Exp(medians.Sum(median => Weight(median) * median.Y) / medians.Sum(Weight));
        }

        // Rows at one place get a band a step wide.
        double from = widths.Min(point => point.X), to = widths.Max(point => point.X);
        double margin = from < to ? 0 : 0.5 * (x.Max - x.Min).GetValueOrDefault() / BandSteps;
        Point[] upper = [.. Axes.Along(from - margin, to + margin, 3 * BandSteps, x.Log)
            .Select(at => new Point(at, Smoothed(at)))];
        yield return new(
            [.. upper, .. upper.Reverse().Select(point => point with { Y = -point.Y })],
            RichText.Markup("uncertainty of the data (*k* = 2)"));
    }
}
