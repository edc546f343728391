namespace Orthobar.Reports.Figures;

/// <summary>Places a figure's panels, and letters their axes. A title that neighbouring panels share is written once.</summary>
internal static class FigureLayout
{
    private const double TitleRoom = 22, TickRoom = 24, TickGap = 8, RightMargin = 20, WidestCategory = 300;
    private const double PixelsPerXLabel = 55, PixelsPerYLabel = 28;

    public static Drawing Of(Figure figure)
    {
        var graphics = new List<Graphic>();
        bool oneYTitle = figure.Panels.All(panel => panel.Y.Title.Equals(figure.Panels[0].Y.Title));
        var frames = Place(figure, oneYTitle);
        for (int i = 0; i < frames.Count; i++)
        {
            var frame = frames[i];
            graphics.AddRange(PanelContents.Of(frame));
            graphics.AddRange(TickLabels(frame));
            var title = Typeface.Shorten(frame.Panel.Title, Lettering.Normal, frame.Box.Width);
            graphics.Add(new Lettering(title, frame.Box.Left, frame.Box.Top - 13, Anchor.Start));
            if (HasXTitle(figure, i))
                graphics.Add(
                    new Lettering(frame.Panel.X.Title, frame.Box.Left + frame.Box.Width / 2, frame.Box.Bottom + TickRoom + 10, Anchor.Middle));
            if (!oneYTitle)
                graphics.Add(YTitle(frame, frame.Box.Left - LabelWidth(frames.Select(other => other.Y)) - 11, frame.Box.Bottom));
        }

        double bottom = frames[^1].Box.Bottom;
        if (oneYTitle)
            graphics.Add(YTitle(frames[0], 11, bottom));

        var legend = new Legend(new(TitleRoom, bottom + TickRoom + TitleRoom + 8, figure.Width - TitleRoom - RightMargin, 0));
        if (figure.Colors is { } colors)
            legend.AddColorBar(colors);
        legend.AddEntries(frames);
        graphics.AddRange(legend.Graphics);
        graphics.RemoveAll(graphic => graphic is Lettering { Text.IsEmpty: true } or Shape { Path: "" } or Stamps { Pixels: [] });
        return new(figure.Width, Math.Ceiling(legend.Bottom), graphics);
    }

    private static List<Frame> Place(Figure figure, bool oneYTitle)
    {
        var panels = figure.Panels;
        var yScales = panels.Select(panel =>
            Scale.Of(panel.Y, Extent(panel).Select(point => point.Y), figure.PanelHeight / PixelsPerYLabel / Sparseness(figure))).ToList();

        // Panels that list the same names in a row need them only once.
        bool oneList = panels[0].Y.Categories is not null && panels.All(panel => panel.Y == panels[0].Y);
        double margin = LabelWidth(yScales) + (oneYTitle ? 0 : TitleRoom), between = oneList ? RightMargin + 8 : margin + RightMargin - 6;
        double left = margin + (oneYTitle && !panels[0].Y.Title.IsEmpty ? TitleRoom : 0) + 2;
        double width = Math.Floor((figure.Width - left - RightMargin - between * (figure.Columns - 1)) / figure.Columns), top = 0;

        var frames = new List<Frame>();
        foreach (int[] row in Enumerable.Range(0, panels.Count).Chunk(figure.Columns))
        {
            top += row.All(i => panels[i].Title.IsEmpty) ? 12 : TitleRoom + 2;
            foreach (int i in row)
            {
                var x = Scale.Of(panels[i].X, Extent(panels[i]).Select(point => point.X), Math.Min(11, width / PixelsPerXLabel));
                var y = oneList && i != row[0]
                    ? yScales[i] with { Ticks = [.. yScales[i].Ticks.Select(tick => tick with { Label = "" })] }
                    : yScales[i];
                frames.Add(
                    new(panels[i], x, y, new(Math.Floor(left + (i - row[0]) * (width + between)) + 0.5, top + 0.5, width, figure.PanelHeight)));
            }

            top += figure.PanelHeight + TickRoom + (row.Any(i => HasXTitle(figure, i)) ? TitleRoom : 0);
        }

        return frames;
    }

    /// <summary>Tall panels get no more than about ten labels.</summary>
    private static double Sparseness(Figure figure) => Math.Max(1, figure.PanelHeight / (10 * PixelsPerYLabel));

    private static IEnumerable<Point> Extent(Panel panel) =>
        panel.Markers.SelectMany(markers => markers.Points)
            .Concat(panel.Lines.SelectMany(line => line.Points))
            .Concat(panel.Cells.SelectMany(cell => new Point[] { new(cell.Left, cell.Bottom), new(cell.Right, cell.Top) }));

    private static bool HasXTitle(Figure figure, int index) =>
        index + figure.Columns >= figure.Panels.Count || !figure.Panels[index].X.Title.Equals(figure.Panels[index + figure.Columns].X.Title);

    private static Lettering YTitle(Frame frame, double x, double bottom) =>
        new(frame.Panel.Y.Title, x, (frame.Box.Top + bottom) / 2, Anchor.Middle, Angle: -90);

    private static double LabelWidth(IEnumerable<Scale> scales) => TickGap + 2 + Math.Min(
        WidestCategory,
        scales.SelectMany(scale => scale.Ticks)
            .Select(tick => tick.Label is null ? 0 : Typeface.Width(tick.Label, Lettering.Small)).DefaultIfEmpty().Max());

    private static IEnumerable<Lettering> TickLabels(Frame frame)
    {
        foreach (var (value, label) in frame.X.Ticks)
        {
            if (label is not null)
                yield return new(label, frame.ToPixel(new(value, frame.Y.Min)).X, frame.Box.Bottom + TickGap + 7, Anchor.Middle, Lettering.Small);
        }

        foreach (var (value, label) in frame.Y.Ticks)
        {
            double y = frame.ToPixel(new(frame.X.Min, value)).Y;
            if (label is not null)
                yield return new(Typeface.Shorten(label, Lettering.Small, WidestCategory), frame.Box.Left - TickGap, y, Anchor.End, Lettering.Small);
        }
    }
}
