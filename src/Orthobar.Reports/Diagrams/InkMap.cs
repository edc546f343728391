using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Diagrams;

/// <summary>The rectangle of a line of text, in pixels. Its direction is a unit vector that points to the right or up.</summary>
internal readonly record struct Plate(Point Centre, double Cos, double Sin, double HalfWidth)
{
    public const double HalfHeight = 5.5;

    public double Degrees => double.RadiansToDegrees(Math.Atan2(Sin, Cos));

    /// <summary>The upright box around it.</summary>
    public ScottPlot.PixelRect Bounds
    {
        get
        {
            double x = Reach(1, 0), y = Reach(0, 1);
            return new((float)(Centre.X - x), (float)(Centre.X + x), (float)(Centre.Y + y), (float)(Centre.Y - y));
        }
    }

    public Point End(int side) => new(Centre.X + side * HalfWidth * Cos, Centre.Y + side * HalfWidth * Sin);

    public bool Holds(Point point, double margin)
    {
        double dx = point.X - Centre.X, dy = point.Y - Centre.Y;
        return Math.Abs(dx * Cos + dy * Sin) <= HalfWidth + margin && Math.Abs(dy * Cos - dx * Sin) <= HalfHeight + margin;
    }

    /// <summary>Two rectangles are apart if their shadows on one of their four axes are.</summary>
    public bool Overlaps(Plate other, double margin) => !IsApartOnOwnAxes(other, margin) && !other.IsApartOnOwnAxes(this, margin);

    private bool IsApartOnOwnAxes(Plate other, double margin)
    {
        double dx = other.Centre.X - Centre.X, dy = other.Centre.Y - Centre.Y;
        return Math.Abs(dx * Cos + dy * Sin) > HalfWidth + other.Reach(Cos, Sin) + margin
            || Math.Abs(dy * Cos - dx * Sin) > HalfHeight + other.Reach(-Sin, Cos) + margin;
    }

    /// <summary>How far it extends from its centre along a unit vector.</summary>
    private double Reach(double x, double y) => HalfWidth * Math.Abs(x * Cos + y * Sin) + HalfHeight * Math.Abs(y * Cos - x * Sin);
}

/// <summary>Where the curves of a frame run, to tell how much of them a label would hide.</summary>
internal sealed class InkMap
{
    private const double CellSize = 16, Clearance = 1.5;

    private readonly Dictionary<(int, int), List<(Point At, double Weight, object Owner)>> cells = [];

    public void Add(Point pixel, double weight, object owner)
    {
        var key = (Cell(pixel.X), Cell(pixel.Y));
        if (!cells.TryGetValue(key, out var spots))
            cells[key] = spots = [];
        spots.Add((pixel, weight, owner));
    }

    /// <summary>The weight of the ink under a plate, but for that of the curve it belongs to.</summary>
    public double Under(Plate plate, object? owner)
    {
        var box = plate.Bounds;
        double sum = 0;
        for (int i = Cell(box.Left - Clearance); i <= Cell(box.Right + Clearance); i++)
        {
            for (int j = Cell(box.Top - Clearance); j <= Cell(box.Bottom + Clearance); j++)
            {
                if (cells.TryGetValue((i, j), out var spots))
                    sum += spots.Sum(spot => !ReferenceEquals(spot.Owner, owner) && plate.Holds(spot.At, Clearance) ? spot.Weight : 0);
            }
        }

        return sum;
    }

    private static int Cell(double pixel) => (int)Math.Floor(pixel / CellSize);
}
