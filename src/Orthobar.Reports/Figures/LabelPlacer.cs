namespace Orthobar.Reports.Figures;

/// <summary>Finds places along a panel's curves where their labels neither overlap nor leave the frame.</summary>
internal sealed class LabelPlacer(Box frame)
{
    private const int Tries = 48;

    private readonly List<Box> taken = [];

    public static double Length(List<Point> pixels) => pixels.Zip(pixels.Skip(1), Distance).Sum();

    public void Reserve(Lettering lettering) => taken.AddRange(Footprint(lettering));

    /// <summary>The label on a stretch of its line, or null where no place is free.</summary>
    public Lettering? Place(Line line, List<Point> pixels)
    {
        double length = Length(pixels), half = Typeface.Width(line.Label, Lettering.Small) / 2;
        var parts = Enumerable.Range(1, Tries - 1).Select(i => (double)i / Tries).Prepend(line.LabelAt)
            .OrderBy(part => Math.Abs(part - line.LabelAt));
        foreach (double part in parts)
        {
            Point at = Walk(pixels, part * length), before = Walk(pixels, part * length - half), after = Walk(pixels, part * length + half);
            double angle = double.RadiansToDegrees(Math.Atan((after.Y - before.Y) / (after.X - before.X)));
            var lettering = new Lettering(line.Label, at.X, at.Y, Anchor.Middle, Lettering.Small, angle > 88 ? angle - 180 : angle)
            {
                Color = line.Color,
            };
            if (Footprint(lettering).All(box => frame.Holds(box) && !taken.Any(box.Overlaps)))
            {
                Reserve(lettering);
                return lettering;
            }
        }

        return null;
    }

    /// <summary>Squares strung along the text, which follow a slanted label more closely than one box would.</summary>
    private static IEnumerable<Box> Footprint(Lettering lettering)
    {
        double width = lettering.Width, side = lettering.Size, start = lettering.Start;
        int steps = 1 + (int)(2 * width / side);
        return Enumerable.Range(0, steps + 1).Select(i => lettering.Along(start + width * i / steps))
            .Select(at => new Box(at.X - side / 2, at.Y - side / 2, side, side));
    }

    private static Point Walk(List<Point> pixels, double distance)
    {
        distance = Math.Max(distance, 0);
        foreach (var (from, to) in pixels.Zip(pixels.Skip(1)))
        {
            double step = Distance(from, to);
            if (distance < step)
                return Point.Between(from, to, distance / step);
            distance -= step;
        }

        return pixels[^1];
    }

    private static double Distance(Point a, Point b) => double.Hypot(b.X - a.X, b.Y - a.Y);
}
