using ScottPlot;
using ScottPlot.Rendering.RenderActions;
using SkiaSharp;

namespace Orthobar.Reports.Figures;

/// <summary>A panel at its place in a figure. ScottPlot draws its axes, grid, bands and curves.</summary>
internal sealed record Frame(Panel Panel, Scale X, Scale Y, Box Box) : Graphic
{
    /// <summary>Far enough outside the frame to keep a clipped segment's direction, and still finite.</summary>
    private const double Far = 1e6;

    /// <summary>The pixel of a point; one beyond the axes moves to the frame.</summary>
    public Point ToPixel(Point point) => FromFraction(new(Math.Clamp(X.Fraction(point.X), 0, 1), Math.Clamp(Y.Fraction(point.Y), 0, 1), point.Tip));

    /// <summary>The stretches of a line that lie inside the frame, in pixels.</summary>
    public List<List<Point>> Visible(Line line)
    {
        var pieces = new List<List<Point>>();
        var previous = new Point(double.NaN, double.NaN);
        bool joined = false;
        foreach (var point in line.Points)
        {
            var next = new Point(Math.Clamp(X.Fraction(point.X), -Far, Far), Math.Clamp(Y.Fraction(point.Y), -Far, Far));
            var (enter, leave) = Inside(previous, next);
            if (enter < leave)
            {
                if (!joined)
                    pieces.Add([FromFraction(Point.Between(previous, next, enter))]);
                pieces[^1].Add(FromFraction(Point.Between(previous, next, leave)));
            }

            joined = enter < leave && leave == 1;
            previous = next;
        }

        return pieces;
    }

    public void Render(SKCanvas canvas)
    {
        using var plot = new Plot();
        plot.Axes.SetLimits(Box.Left, Box.Right, Box.Bottom, Box.Top);
        plot.Layout.Fixed(new PixelPadding(0));
        plot.Grid.IsVisible = Panel.Cells.Count == 0;
        plot.Grid.MajorLineColor = Color.FromHex(Palette.Grid);
        plot.Grid.MinorLineColor = Color.FromHex(Palette.Grid);
        plot.Grid.MinorLineWidth = Panel.FineGrid ? 0.6f : 0;
        SetTicks(plot.Axes.Bottom, X, value => ToPixel(new(value, Y.Min)).X);
        SetTicks(plot.Axes.Left, Y, value => ToPixel(new(X.Min, value)).Y);
        plot.Axes.Color(Color.FromHex(Palette.Ink));
        foreach (var axis in plot.Axes.GetAxes())
            axis.FrameLineStyle.AntiAlias = axis.MajorTickStyle.AntiAlias = axis.MinorTickStyle.AntiAlias = true;

        foreach (var band in Panel.Bands)
            Add(plot, band);
        foreach (var line in Panel.Lines.Where(line => !line.InFront))
            Add(plot, line);

        // The figure is shared with other panels, and ScottPlot would draw a new plot a second time.
        plot.RenderManager.RenderActions.RemoveAll(
            action => action is ClearCanvas or RenderFigureBackground or RenderDataBackground or RenderLegends);
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
        plot.Render(canvas, new PixelRect((float)Box.Left, (float)Box.Right, (float)Box.Bottom, (float)Box.Top));
    }

    private void Add(Plot plot, Band band)
    {
        var polygon = plot.Add.Polygon(ToCoordinates(band.Outline.Select(ToPixel).Where(pixel => double.IsFinite(pixel.X + pixel.Y))));
        polygon.FillColor = Color.FromHex(band.Color);
        polygon.LineWidth = 0;
    }

    private void Add(Plot plot, Line line)
    {
        foreach (var piece in Visible(line))
        {
            var curve = plot.Add.ScatterLine(ToCoordinates(piece), Color.FromHex(line.Color));
            curve.LineWidth = (float)line.Width;
            curve.LinePattern = line.Dash == Dash.Solid ? LinePattern.Solid : new(Shape.Pattern(line.Dash), 0, line.Dash.ToString());
        }
    }

    /// <summary>The ticks are left blank: ScottPlot sets neither italics nor scripts, so <see cref="FigureLayout"/> letters them.</summary>
    private static void SetTicks(IAxis axis, Scale scale, Func<double, double> pixel) =>
        axis.TickGenerator = new ScottPlot.TickGenerators.NumericManual(
            [.. scale.Ticks.Select(tick => new ScottPlot.Tick(pixel(tick.Value), "", isMajor: tick.Label is not null))]);

    private static Coordinates[] ToCoordinates(IEnumerable<Point> pixels) => [.. pixels.Select(pixel => new Coordinates(pixel.X, pixel.Y))];

    private Point FromFraction(Point fraction) => new(Box.Left + fraction.X * Box.Width, Box.Bottom - fraction.Y * Box.Height, fraction.Tip);

    /// <summary>The part of a segment inside the unit square (Liang and Barsky). It is empty unless Enter is less than Leave.</summary>
    private static (double Enter, double Leave) Inside(Point a, Point b)
    {
        static (double Enter, double Leave) Along(double from, double to) =>
            from == to ? (from is >= 0 and <= 1 ? (0, 1) : (1, 0))
            : from < to ? (-from / (to - from), (1 - from) / (to - from))
            : ((1 - from) / (to - from), -from / (to - from));

        var (x, y) = (Along(a.X, b.X), Along(a.Y, b.Y));
        return (Math.Max(0, Math.Max(x.Enter, y.Enter)), Math.Min(1, Math.Min(x.Leave, y.Leave)));
    }
}
