using System.Globalization;
using System.Text;

namespace Orthobar.Reports.Figures;

/// <summary>A figure laid out in pixels, with y running down. SVG and PNG are written from it, so the two agree.</summary>
internal sealed record Drawing(double Width, double Height, IReadOnlyList<Graphic> Graphics);

/// <summary>One thing to draw. A report's switch for <see cref="Source"/> hides it, or dims it if it is part of the legend.</summary>
internal abstract record Graphic
{
    public int? Source { get; init; }

    public bool InLegend { get; init; }
}

/// <summary>A path, as SVG path data.</summary>
internal sealed record Shape(string Path, string? Fill = null, string? Stroke = null, double Width = 1, Dash Dash = Dash.Solid) : Graphic
{
    /// <summary>A factor on the path's coordinates and on its width.</summary>
    public double Zoom { get; init; } = 1;

    /// <summary>Whether edges snap to pixels, so that no seams show between the cells of a map.</summary>
    public bool Crisp { get; init; }

    /// <summary>The outline repeated at each point.</summary>
    public static string Repeat(string outline, IEnumerable<Point> points)
    {
        var path = new StringBuilder();
        foreach (var point in points)
            path.Append(CultureInfo.InvariantCulture, $"M{point.X:0.#} {point.Y:0.#}{outline}");
        return path.ToString();
    }

    public static string Rectangle(Box box) =>
        string.Create(CultureInfo.InvariantCulture, $"M{box.Left:0.#} {box.Top:0.#}H{box.Right:0.#}V{box.Bottom:0.#}H{box.Left:0.#}z");

    /// <summary>The lengths of a dash pattern's strokes and gaps.</summary>
    public static float[] Pattern(Dash dash) => dash switch { Dash.Dashed => [6, 4], Dash.Dotted => [2, 2], Dash.DashDot => [8, 3, 1, 3], _ => [] };
}

/// <summary>One marker, drawn about the origin as <paramref name="Style"/>, at many pixels.</summary>
internal sealed record Stamps(Shape Style, IReadOnlyList<Point> Pixels) : Graphic
{
    /// <summary>All of them as one path.</summary>
    public Shape Expanded =>
        Style with { Path = Shape.Repeat(Style.Path, Pixels.Select(pixel => new Point(pixel.X / Style.Zoom, pixel.Y / Style.Zoom))) };
}

/// <summary>A line of text, centred on <paramref name="Y"/> and turned clockwise by <paramref name="Angle"/> degrees.</summary>
internal sealed record Lettering(RichText Text, double X, double Y, Anchor Anchor, double Size = Lettering.Normal, double Angle = 0) : Graphic
{
    public const double Normal = 13, Small = 11.5;

    public string Color { get; init; } = Palette.Ink;

    /// <summary>How far the baseline lies below the middle of a digit.</summary>
    public double Baseline => 0.35 * Size;

    public double Width => Typeface.Width(Text, Size);

    /// <summary>Where the text begins, along its direction from its position.</summary>
    public double Start => Anchor == Anchor.Start ? 0 : Anchor == Anchor.Middle ? -Width / 2 : -Width;

    /// <summary>The pixel at some distance along the text's direction from its position.</summary>
    public Point Along(double distance) => new(X + distance * double.CosPi(Angle / 180), Y + distance * double.SinPi(Angle / 180));

    /// <summary>A white strip that clears the text of the lines beneath it.</summary>
    public Shape Backing()
    {
        Point from = Along(Start - 1), to = Along(Start + Width + 1);
        return new(string.Create(CultureInfo.InvariantCulture, $"M{from.X:0.#} {from.Y:0.#}L{to.X:0.#} {to.Y:0.#}"), null, Palette.Paper, Size - 1);
    }
}

internal readonly record struct Box(double Left, double Top, double Width, double Height)
{
    public double Right => Left + Width;

    public double Bottom => Top + Height;

    public bool Overlaps(Box other) => Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;

    public bool Holds(Box other) => Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;
}
