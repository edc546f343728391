using ScottPlot;

namespace Orthobar.Reports.Figures;

/// <summary>A panel with its scales, and what of it lies inside them. Fractions run from 0 to 1 along each axis.</summary>
internal sealed record Frame(Panel Panel, Scale X, Scale Y)
{
    /// <summary>Far enough outside the frame to keep a clipped segment's direction, and still finite.</summary>
    private const double Far = 1e6;

    /// <summary>A point that is beyond an axis by no more than this fraction is on it, but for rounding.</summary>
    private const double Slack = 1e-9;

    /// <summary>Where ScottPlot drew it.</summary>
    public PixelRect Box { get; init; }

    /// <summary>The pixel of a point; one beyond the axes moves to the frame.</summary>
    public Point ToPixel(Point point) => PixelAt(Clamped(point));

    public Point Clamped(Point point) => new(Math.Clamp(X.Fraction(point.X), 0, 1), Math.Clamp(Y.Fraction(point.Y), 0, 1), point.Tip);

    public Point PixelAt(Point fraction) => new(Box.Left + fraction.X * Box.Width, Box.Bottom - fraction.Y * Box.Height, fraction.Tip);

    /// <summary>The markers in pixels, with an arrowhead outside the frame for each that lies beyond it.</summary>
    public IEnumerable<Markers> Place(Markers markers)
    {
        var points = markers.Points.Where(point => !double.IsNaN(point.X) && !double.IsNaN(point.Y)).ToList();
        yield return markers with { Points = points.ConvertAll(ToPixel) };
        foreach (var beyond in points.GroupBy(Arrowhead).Where(group => group.Key is not null && !markers.IsFlag))
        {
            var arrowhead = new Marker(beyond.Key!, markers.Fill ?? markers.Style.Color, Filled: true);
            yield return new([.. beyond.Select(point => ToPixel(point with { Tip = null }))], arrowhead) { Source = markers.Source };
        }
    }

    /// <summary>The outline of the arrowhead that a point needs; null where it lies inside.</summary>
    public string? Arrowhead(Point point) => (X.Fraction(point.X), Y.Fraction(point.Y)) switch
    {
        (_, > 1 + Slack) => "m-2-4.5l2-3.5 2 3.5z",
        (_, < -Slack) => "m-2 4.5l2 3.5 2-3.5z",
        ( > 1 + Slack, _) => "m4.5-2l3.5 2-3.5 2z",
        ( < -Slack, _) => "m-4.5-2l-3.5 2 3.5 2z",
        _ => null,
    };

    /// <summary>The stretches of a line that lie inside the frame, in fractions.</summary>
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
                    pieces.Add([Point.Between(previous, next, enter)]);
                pieces[^1].Add(Point.Between(previous, next, leave));
            }
            joined = enter < leave && leave == 1;
            previous = next;
        }
        return pieces;
    }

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
