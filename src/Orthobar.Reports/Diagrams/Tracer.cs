using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Diagrams;

/// <summary>Turns a curve into a polyline that is true to a fraction of a pixel, at corners and where the curve ends as well.</summary>
/// <param name="toPixel">Where a point lies on the page.</param>
internal sealed class Tracer(Func<Point, Point> toPixel)
{
    private const int Seeds = 40, MaxDepth = 24;

    /// <summary>In pixels.</summary>
    private const double Flatness = 0.08, LongestSegment = 30, LongestJump = 3;

    public static Point Gap { get; } = new(double.NaN, double.NaN);

    /// <summary>Traces a curve over a parameter from 0 to 1. Where it does not exist it gives <see cref="Gap"/>, and so does the polyline.</summary>
    public List<Point> Trace(Func<double, Point> curve)
    {
        var previous = curve(0);
        List<Point> points = [previous];
        for (int i = 1; i <= Seeds; i++)
        {
            var next = curve((double)i / Seeds);
            Refine(curve, ((i - 1.0) / Seeds, previous), ((double)i / Seeds, next), 0, points);
            previous = next;
        }

        return points;
    }

    /// <summary>In pixels, without the gaps.</summary>
    public double Length(List<Point> points) => points.Zip(points.Skip(1), Distance).Where(double.IsFinite).Sum();

    private static bool Exists(Point point) => !double.IsNaN(point.X);

    /// <summary>Adds the points after <paramref name="from"/>, up to <paramref name="to"/>.</summary>
    private void Refine(Func<double, Point> curve, (double At, Point Point) from, (double At, Point Point) to, int depth, List<Point> points)
    {
        if (depth == MaxDepth)
        {
            // What is still not straight is an end, or a jump such as that across the dome.
            points.AddRange(Distance(from.Point, to.Point) < LongestJump ? [to.Point] : [Gap, to.Point]);
            return;
        }

        double half = 0.5 * (from.At + to.At);
        var middle = (At: half, Point: Exists(from.Point) || Exists(to.Point) ? curve(half) : Gap);
        bool done = Exists(from.Point) && Exists(to.Point)
            ? IsStraight(toPixel(from.Point), toPixel(middle.Point), toPixel(to.Point))
            : !(Exists(from.Point) || Exists(to.Point)) || Distance(middle.Point, Exists(from.Point) ? from.Point : to.Point) < Flatness;
        if (done)
        {
            points.Add(to.Point);
            return;
        }

        Refine(curve, from, middle, depth + 1, points);
        Refine(curve, middle, to, depth + 1, points);
    }

    private double Distance(Point a, Point b) => double.Hypot(toPixel(b).X - toPixel(a).X, toPixel(b).Y - toPixel(a).Y);

    /// <summary>The middle must lie near the chord's own middle, or a corner could hide in the longer half.</summary>
    private static bool IsStraight(Point a, Point middle, Point b)
    {
        double dx = b.X - a.X, dy = b.Y - a.Y, length = double.Hypot(dx, dy);
        double across = Math.Abs(dx * (middle.Y - a.Y) - dy * (middle.X - a.X)), along = dx * (middle.X - a.X) + dy * (middle.Y - a.Y);
        return Exists(middle) && (length < 1 || (length < LongestSegment && across < Flatness * length && Math.Abs(along / (length * length) - 0.5) < 0.2));
    }
}
