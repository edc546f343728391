using ScottPlot;

namespace Orthobar.Reports.Figures;

/// <summary>The key beneath a figure: a bar of its colours, its sources, and its other named markers, lines and bands.</summary>
internal sealed class Legend
{
    private const float Margin = 20, SampleWidth = 24, BarWidth = 420, BarHeight = 11, BarRoom = 56;

    /// <summary>A longer list of sources would dwarf its figure, so only those with most points are named.</summary>
    private const int MostSources = 48;

    /// <summary>More entries than these stand in columns.</summary>
    private const int MostInARun = 8;

    private readonly float width;

    public Legend(Figure figure, IReadOnlyList<Frame> frames, float top)
    {
        (width, Bottom) = ((float)figure.Width, top);
        if (figure.Colors is { } colors)
            AddColorBar(colors);
        var entries = Entries(frames);
        foreach (var list in entries.OrderBy(entry => entry.Source is null).GroupBy(entry => entries.Count > MostInARun && entry.Source is null))
            Add([.. list]);
    }

    public List<Markers> Markers { get; } = [];

    public List<Line> Lines { get; } = [];

    public List<Lettering> Texts { get; } = [];

    public float Bottom { get; private set; }

    private static List<Entry> Entries(IReadOnlyList<Frame> frames)
    {
        var panels = frames.Select(frame => frame.Panel).ToList();
        var markers = panels.SelectMany(panel => panel.Markers).Where(each => each.Points.Count > 0).OrderBy(each => each.Source).ToList();
        var lines = panels.SelectMany(panel => panel.Lines).Where(line => line.Points.Any(point => double.IsFinite(point.Y)));
        var unnamed = markers.Where(each => each is { Source: not null, IsFlag: false, IsMinor: false })
            .GroupBy(each => each.Source, each => each.Points.Count).OrderByDescending(source => source.Sum())
            .Skip(MostSources).Select(source => source.Key).ToHashSet();
        bool beyond = frames.Any(frame => frame.Panel.Markers.SelectMany(each => each.Points).Any(point => frame.Arrowhead(point) is not null));
        Entry[] entries =
        [
            .. markers.Select(each => new Entry(
                each.Name,
                each.Fill is null ? each.Style : new(each.Style.Outline, Palette.Grey, Filled: true),
                Source: each.IsFlag || each.IsMinor ? null : each.Source)),
            .. lines.Select(line => new Entry(line.Name, Line: line)),
            .. panels.SelectMany(panel => panel.Bands).Select(band => new Entry(band.Name, Line: new([], band.Color, BarHeight))),
            new(unnamed.Count > 0 ? $"and {unnamed.Count} more sources" : ""),
            new(beyond ? "beyond the frame" : "", new("m-2.5 2l2.5-4.5 2.5 4.5z", Palette.Ink, Filled: true)),
        ];
        return [.. entries.Where(entry => !entry.Name.IsEmpty && !unnamed.Contains(entry.Source)).DistinctBy(entry => (entry.Name, entry.Source))];
    }

    /// <summary>ScottPlot's own bar is a smooth gradient, and a bitmap.</summary>
    private void AddColorBar(ColorScale scale)
    {
        double step = Math.Min(BarWidth, width - 2 * Margin) / scale.Colors.Count, left = (width - step * scale.Colors.Count) / 2;
        Point Edge(int i) => new(left + i * step, Bottom + BarHeight / 2);
        Lines.AddRange(scale.Colors.Select((color, i) => new Line([Edge(i), Edge(i + 1)], color, BarHeight)));
        Texts.AddRange(scale.Bounds.Select(
            (bound, i) => new Lettering(Numbers.Short(bound), Edge(i + 1).X, Bottom + BarHeight + 10, Anchor.Middle, Lettering.Small)));
        Texts.Add(new(scale.Title, width / 2, Bottom + BarHeight + 28, Anchor.Middle));
        Bottom += BarRoom;
    }

    private void Add(List<Entry> entries)
    {
        bool inColumns = entries.Count > MostInARun;
        double widest = (inColumns ? width / 2 : width) - 2 * Margin - SampleWidth;
        var names = entries.ConvertAll(entry => Typeface.Shorten(entry.Name, Lettering.Small, widest));
        using var plot = new Plot();
        using var paint = Paint.NewDisposablePaint();
        var legend = plot.Legend;
        (legend.Orientation, legend.TightHorizontalWrapping) = (Orientation.Horizontal, !inColumns);
        (legend.SymbolWidth, legend.Padding, legend.InterItemPadding) = (SampleWidth, new(0, 2), new(0, 12, 3, 0));
        legend.ManualItems = names.ConvertAll(name => new LegendItem { LabelText = string.Concat(name.Runs.Select(run => run.Text)) });
        legend.ManualItems.ForEach(item => Typeface.Apply(item.LabelStyle));
        var layout = legend.GetLayout(new(width - Margin, float.MaxValue), paint);
        var offset = new PixelOffset((width - layout.LegendRect.Width) / 2, Bottom);
        foreach (var (i, (_, marker, line, source)) in entries.Index())
        {
            var (sample, label) = (layout.SymbolRects[i].WithOffset(offset), layout.LabelRects[i].WithOffset(offset));
            double y = sample.VerticalCenter;
            if (marker is not null)
                Markers.Add(new([new(sample.Right - SampleWidth / 3, y)], marker) { Source = source, InLegend = true });
            if (line is not null)
                Lines.Add(line with { Points = [new(sample.Left, y), new(sample.Right, y)] });
            Texts.Add(new(names[i], label.Left, y, Anchor.Start, Lettering.Small) { Source = source });
        }
        Bottom += layout.LegendRect.Height;
    }

    private sealed record Entry(RichText Name, Marker? Marker = null, Line? Line = null, int? Source = null);
}
