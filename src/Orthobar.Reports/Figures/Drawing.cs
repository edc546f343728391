using ScottPlot;
using ScottPlot.MultiplotLayouts;
using SkiaSharp;

namespace Orthobar.Reports.Figures;

/// <summary>
/// A figure as ScottPlot has drawn it, and what goes over that in turn: markers, lines and text, in pixels with y running down.
/// The markers are apart so that a page can switch them and point at them.
/// </summary>
internal sealed record Drawing(
    Figure Figure, int Height, SKPicture Plots, IReadOnlyList<Frame> Frames,
    IReadOnlyList<Markers> Markers, IReadOnlyList<Line> Lines, IReadOnlyList<Lettering> Texts)
{
    private const float TitleRoom = 22, TickRoom = 22, TickGap = 9, RightMargin = 18;
    private const double PixelsPerXLabel = 55, PixelsPerYLabel = 28, MostLabels = 10;

    public static Drawing Of(Figure figure)
    {
        int rows = (figure.Panels.Count + figure.Columns - 1) / figure.Columns;
        bool oneYTitle = figure.Panels.All(panel => panel.Y.Title.Equals(figure.Panels[0].Y.Title));
        var frames = figure.Panels.Select(panel => FrameOf(panel, figure)).ToList();
        var plots = frames.ConvertAll(PanelPlot.Of);
        var padding = new PixelPadding(
            left: plots.Max(plot => LabelWidth(plot, figure)) + (oneYTitle ? 0 : TitleRoom),
            right: RightMargin,
            bottom: TickRoom + TitleRoom,
            top: figure.Panels.All(panel => panel.Title.IsEmpty) ? TickGap : TitleRoom + 2);
        var area = new PixelRect(oneYTitle ? TitleRoom : 0, (float)figure.Width, rows * ((float)figure.PanelHeight + padding.Vertical), 0);
        var subplots = new SubplotCollection();
        plots.ForEach(subplots.Add);
        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(new(0, 0, area.Right, area.Bottom));
        foreach (var (plot, cell) in plots.Zip(new Grid(rows, figure.Columns).GetSubplotRectangles(subplots, area)))
        {
            plot.Layout.Fixed(padding);
            plot.Render(canvas, cell.WithDelta(area.Left, 0));
        }
        frames = [.. frames.Zip(plots, (frame, plot) => frame with { Box = plot.LastRender.DataRect })];
        plots.ForEach(plot => plot.Dispose());

        var legend = new Legend(figure, frames, area.Bottom + 4);
        var markers = frames.SelectMany(frame => frame.Panel.Markers.SelectMany(frame.Place)).Where(each => each.Points.Count > 0);
        var lines = from frame in frames
                    from line in frame.Panel.Lines.Where(line => line.InFront)
                    from piece in frame.Visible(line)
                    select line with { Points = piece.ConvertAll(frame.PixelAt) };
        var yTitles = oneYTitle
            ? [YTitle(frames[0], TitleRoom / 2, frames[^1].Box.Bottom)]
            : frames.ConvertAll(frame => YTitle(frame, frame.Box.Left - padding.Left + TitleRoom / 2, frame.Box.Bottom));
        var texts = frames.SelectMany(Labels).Concat(yTitles).Concat(legend.Texts).Where(text => !text.Text.IsEmpty);
        int height = (int)Math.Ceiling(legend.Bottom);
        return new(figure, height, recorder.EndRecording(), frames, [.. markers, .. legend.Markers], [.. lines, .. legend.Lines], [.. texts]);
    }

    public void DrawMarkers(SKCanvas canvas)
    {
        using var paint = Paint.NewDisposablePaint();
        foreach (var markers in Markers)
        {
            var style = new MarkerStyle { CustomRenderer = markers.Look, Size = (float)markers.Size };
            ScottPlot.Drawing.DrawMarkers(canvas, paint, markers.Points.Select(point => new Pixel(point.X, point.Y)), style);
        }
    }

    public void DrawLines(SKCanvas canvas)
    {
        using var paint = Paint.NewDisposablePaint();
        foreach (var line in Lines)
            ScottPlot.Drawing.DrawLines(canvas, paint, line.Points.Select(point => new Pixel(point.X, point.Y)), PanelPlot.StyleOf(line));
    }

    /// <summary>A PNG file; the default is about 300 dots an inch in print.</summary>
    public byte[] ToPng(double scale = 2.5)
    {
        using var surface = SKSurface.Create(new SKImageInfo((int)Math.Ceiling(Figure.Width * scale), (int)Math.Ceiling(Height * scale)));
        var canvas = surface.Canvas;
        canvas.Clear(SKColor.Parse(Palette.Paper));
        canvas.Scale((float)scale);
        canvas.DrawPicture(Plots);
        DrawMarkers(canvas);
        DrawLines(canvas);
        foreach (var text in Texts)
            text.Draw(canvas);
        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 6));
        return png?.ToArray() ?? throw new InvalidOperationException("Skia could not encode the figure.");
    }

    private static Frame FrameOf(Panel panel, Figure figure)
    {
        var extent = panel.Markers.SelectMany(markers => markers.Points)
            .Concat(panel.Lines.SelectMany(line => line.Points))
            .Concat(panel.Cells.SelectMany(cell => new Point[] { new(cell.Left, cell.Bottom), new(cell.Right, cell.Top) }));
        return new(
            panel,
            Scale.Of(panel.X, extent.Select(point => point.X), Math.Min(MostLabels, figure.Width / figure.Columns / PixelsPerXLabel - 1)),
            Scale.Of(panel.Y, extent.Select(point => point.Y), Math.Min(MostLabels, figure.PanelHeight / PixelsPerYLabel)));
    }

    private static float LabelWidth(Plot plot, Figure figure)
    {
        using var paint = Paint.NewDisposablePaint();
        var axis = plot.Axes.Left;
        axis.RegenerateTicks((float)figure.PanelHeight, paint);
        return TickGap + 4 + axis.TickGenerator.Ticks.Select(tick => axis.TickLabelStyle.Measure(tick.Label, paint).Width).DefaultIfEmpty().Max();
    }

    private static Lettering YTitle(Frame frame, double x, double bottom) =>
        new(frame.Panel.Y.Title, x, (frame.Box.Top + bottom) / 2, Anchor.Middle, Angle: -90);

    private static IEnumerable<Lettering> Labels(Frame frame)
    {
        var box = frame.Box;
        yield return new(Typeface.Shorten(frame.Panel.Title, Lettering.Normal, box.Width), box.Left, box.Top - 13, Anchor.Start);
        yield return new(frame.Panel.X.Title, box.HorizontalCenter, box.Bottom + TickRoom + TitleRoom / 2, Anchor.Middle);
        foreach (var (value, label) in frame.X.Ticks)
            yield return new(label ?? "", frame.ToPixel(new(value, frame.Y.Min)).X, box.Bottom + TickGap + 4, Anchor.Middle, Lettering.Small);
        foreach (var (value, label) in frame.Y.Ticks)
            yield return new(label ?? "", box.Left - TickGap, frame.ToPixel(new(frame.X.Min, value)).Y, Anchor.End, Lettering.Small);
    }
}
