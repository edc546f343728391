namespace Orthobar.Reports.Figures;

/// <summary>A grid of panels above one legend, which lists every named series once. Lengths are CSS pixels.</summary>
internal sealed record Figure(IReadOnlyList<Panel> Panels)
{
    /// <summary>Two columns of a journal, 17 cm, at which the lettering has about 8 points.</summary>
    public const double PageWidth = 820;

    private const double PixelsPerMetre = PageWidth / 0.17;

    /// <summary>With its axes. Narrower panels are stacked.</summary>
    private const double NarrowestPanel = 260;

    public int Columns { get; init; } = 1;

    public double Width { get; init; } = PageWidth;

    /// <summary>In m, where it is to be printed at a given width.</summary>
    public double? PrintedWidth { get; private init; }

    /// <summary>The height of each panel's frame.</summary>
    public double PanelHeight { get; init; } = 400;

    /// <summary>The key to the colours of cells or markers.</summary>
    public ColorScale? Colors { get; init; }

    /// <summary>The figure for a column so many metres wide, with lettering of the same size.</summary>
    public Figure Printed(double width) => this with
    {
        PrintedWidth = width,
        Width = Math.Round(width * PixelsPerMetre),
        Columns = Math.Clamp((int)(width * PixelsPerMetre / NarrowestPanel), 1, Columns),
    };
}

/// <summary>One pair of axes and what is drawn in it, listed from the back to the front.</summary>
internal sealed record Panel(Axis X, Axis Y)
{
    public RichText Title { get; init; } = "";

    /// <summary>Whether the minor ticks have grid lines too.</summary>
    public bool FineGrid { get; init; }

    public IReadOnlyList<MapCell> Cells { get; init; } = [];

    public IReadOnlyList<Band> Bands { get; init; } = [];

    public IReadOnlyList<Line> Lines { get; init; } = [];

    public IReadOnlyList<Markers> Markers { get; init; } = [];

    public IReadOnlyList<Note> Notes { get; init; } = [];
}

/// <summary>An axis. A limit that is left null is chosen to hold the panel's cells, lines and markers.</summary>
internal sealed record Axis(RichText Title, double? Min = null, double? Max = null, bool Log = false)
{
    /// <summary>Names that stand at 0, 1, 2 and so on in place of numbers, from the top down.</summary>
    public IReadOnlyList<RichText>? Categories { get; init; }

    /// <summary>About how many ticks have labels at most; by default as many as read easily.</summary>
    public double? Labels { get; init; }
}

/// <summary>A place in a panel. <paramref name="Tip"/> numbers what the report shows when the marker there is pointed at.</summary>
internal readonly record struct Point(double X, double Y, int? Tip = null)
{
    public static Point Between(Point a, Point b, double part) => new(a.X + part * (b.X - a.X), a.Y + part * (b.Y - a.Y));
}

internal enum Dash
{
    Solid,
    Dashed,
    Dotted,
    DashDot,
}

/// <summary>A curve, cut off at the frame. A point that is not finite leaves a gap.</summary>
internal sealed record Line(IReadOnlyList<Point> Points, string Color = Palette.Ink, double Width = 1.3, Dash Dash = Dash.Solid)
{
    /// <summary>Its entry in the legend.</summary>
    public RichText Name { get; init; } = "";

    /// <summary>Text written along it by <see cref="Diagrams.CurveLabels"/>.</summary>
    public RichText Label { get; init; } = "";

    /// <summary>Where the label goes, as a part of the visible length. It moves to the nearest place that is free of other labels.</summary>
    public double LabelAt { get; init; } = 0.8;

    /// <summary>Whether it is drawn over the markers.</summary>
    public bool InFront { get; init; }
}

/// <summary>Points that share a marker. One beyond the axes is drawn on the frame, with an arrowhead outside.</summary>
internal sealed record Markers(IReadOnlyList<Point> Points, Marker Style)
{
    /// <summary>Their entry in the legend.</summary>
    public RichText Name { get; init; } = "";

    /// <summary>The number of the source whose switch hides them in the report.</summary>
    public int? Source { get; init; }

    /// <summary>A factor on the markers' size.</summary>
    public double Size { get; init; } = 1;

    /// <summary>A colour that stands for a value, and fills the marker in place of its own.</summary>
    public string? Fill { get; init; }

    /// <summary>Whether they flag other markers, and so share one legend entry whatever their source.</summary>
    public bool IsFlag { get; init; }

    /// <summary>Whether it is one of many sources that share a marker and an entry in the legend.</summary>
    public bool IsMinor { get; init; }

    /// <summary>Whether it is a legend's sample, which a source's switch dims.</summary>
    public bool InLegend { get; init; }

    public Marker Look => Fill is null ? Style : new(Style.Outline, Fill, Filled: true) { Width = 1.2 };
}

/// <summary>A shaded polygon, with its entry in the legend.</summary>
internal sealed record Band(IReadOnlyList<Point> Outline, RichText Name, string Color = Palette.Shade);

/// <summary>One rectangle of a coloured map.</summary>
internal readonly record struct MapCell(double Left, double Right, double Bottom, double Top, string Color);

/// <summary>Text that <see cref="Diagrams.CurveLabels"/> writes near a place in a panel.</summary>
internal sealed record Note(RichText Text, Point At);
