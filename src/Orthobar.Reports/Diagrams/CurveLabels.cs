using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Diagrams;

/// <summary>
/// Letters a frame that is full of curves. Each label goes on its curve or just past an end of it, where it hides least of the
/// others and is nearest to its wanted place. Costs are in pixels of hidden curve.
/// </summary>
internal sealed class CurveLabels
{
    /// <summary>In pixels: between the points of a resampled curve, and around a text, lest its curve read as a minus sign.</summary>
    private const double Spacing = 2, Padding = 4;

    /// <summary>In pixels, between the end of a curve and a label beyond it.</summary>
    private const double WidestGap = 14;

    private const double CostOfStraying = 0.15, CostOfBending = 8, MostCost = 130;

    /// <summary>A curve this wide is a phase boundary, which no label may hide.</summary>
    private const double BoundaryWidth = 2, BoundaryWeight = 100;

    private const int NoteReach = 30;

    private readonly Frame frame;
    private readonly InkMap ink = new();
    private readonly List<Plate> taken = [];
    private readonly List<Line> blanks = [];
    private readonly List<Lettering> texts = [];

    private CurveLabels(Frame frame)
    {
        this.frame = frame;
        var panel = frame.Panel;
        var curves = panel.Lines
            .Select(line => (Line: line, Pieces: frame.Visible(line).ConvertAll(piece => Resample(piece.ConvertAll(frame.PixelAt))))).ToList();
        foreach (var (line, pieces) in curves)
        {
            foreach (var pixel in pieces.SelectMany(piece => piece))
                ink.Add(pixel, Spacing * (line.Width >= BoundaryWidth ? BoundaryWeight : 1), line);
        }

        taken.AddRange(panel.Markers.SelectMany(markers => markers.Points).Select(point => new Plate(frame.ToPixel(point), 1, 0, Plate.HalfHeight)));
        foreach (var note in panel.Notes)
            Place(note);
        foreach (var (line, pieces) in curves.Where(curve => !curve.Line.Label.IsEmpty))
            Place(line, pieces);
    }

    /// <summary>The figure laid out, with its labels and notes placed this way.</summary>
    public static Drawing Apply(Figure figure)
    {
        var drawing = Drawing.Of(figure);
        var labels = drawing.Frames.Select(frame => new CurveLabels(frame)).ToList();
        return drawing with
        {
            Lines = [.. drawing.Lines, .. labels.SelectMany(each => each.blanks)],
            Texts = [.. drawing.Texts, .. labels.SelectMany(each => each.texts)],
        };
    }

    private static double Distance(Point a, Point b) => double.Hypot(b.X - a.X, b.Y - a.Y);

    private static double HalfWidth(RichText text) => Typeface.Width(text, Lettering.Small) / 2 + Padding;

    private static List<Point> Resample(List<Point> pixels)
    {
        List<Point> even = [];
        double next = 0;
        foreach (var (from, to) in pixels.Zip(pixels.Skip(1)))
        {
            double length = Distance(from, to);
            for (; next < length; next += Spacing)
                even.Add(Point.Between(from, to, next / length));
            next -= length;
        }

        return even;
    }

    /// <summary>Text that is nearly upright reads upwards.</summary>
    private static Plate Along(Point centre, Point from, Point to, double halfWidth)
    {
        double length = Distance(from, to), cos = (to.X - from.X) / length, sin = (to.Y - from.Y) / length;
        bool flip = Math.Abs(cos) < 0.15 ? sin > 0 : cos < 0;
        return flip ? new(centre, -cos, -sin, halfWidth) : new(centre, cos, sin, halfWidth);
    }

    /// <summary>The places on one piece of a curve, each with the index of its point and the cost of the curve's bend.</summary>
    private static IEnumerable<(Plate Plate, int Index, double Cost)> PlacesOn(List<Point> piece, double halfWidth)
    {
        int reach = (int)Math.Ceiling(halfWidth / Spacing);
        for (int i = reach + 1; i < piece.Count - 1 - reach; i++)
        {
            Point from = piece[i - reach], to = piece[i + reach], chord = Point.Between(from, to, 0.5);
            yield return (Along(Point.Between(chord, piece[i], 0.5), from, to, halfWidth), i, CostOfBending * Distance(chord, piece[i]));
        }
    }

    /// <summary>The places past its ends. They must be blank, or the label would seem to belong to the curve beneath it.</summary>
    private IEnumerable<(Plate Plate, int Index, double Cost)> PlacesPast(List<Point> piece, double halfWidth)
    {
        const int Tangent = 3;
        int last = piece.Count - 1;
        foreach (var (end, inner) in last < Tangent ? [] : new[] { (0, Tangent), (last, last - Tangent) })
        {
            for (double gap = Spacing; gap <= WidestGap; gap += Spacing)
            {
                var centre = Point.Between(piece[end], piece[inner], -(halfWidth + gap) / Distance(piece[end], piece[inner]));
                if (Along(centre, piece[inner], piece[end], halfWidth) is var plate && ink.Under(plate, null) == 0)
                    yield return (plate, end, CostOfStraying * gap);
            }
        }
    }

    private void Place(Line line, List<List<Point>> pieces)
    {
        double wanted = line.LabelAt * pieces.Sum(piece => piece.Count), halfWidth = HalfWidth(line.Label);
        List<(Plate, double)> places = [];
        foreach (var piece in pieces)
        {
            foreach (var (plate, index, cost) in PlacesOn(piece, halfWidth).Concat(PlacesPast(piece, halfWidth)))
                places.Add((plate, cost + CostOfStraying * Spacing * Math.Abs(index - wanted)));
            wanted -= piece.Count;
        }

        Write(line.Label, line.Color, places, line);
    }

    private void Place(Note note)
    {
        var at = frame.ToPixel(note.At);
        var places = from dx in Enumerable.Range(-NoteReach, 2 * NoteReach + 1).Where(step => step % 10 == 0)
                     from dy in Enumerable.Range(-NoteReach, 2 * NoteReach + 1)
                     select (new Plate(new(at.X + dx, at.Y + dy), 1, 0, HalfWidth(note.Text)), CostOfStraying * double.Hypot(dx, dy));
        Write(note.Text, Palette.Ink, places, null);
    }

    /// <summary>Writes at the cheapest free place, if one is cheap enough, and blanks the curves beneath.</summary>
    private void Write(RichText text, string color, IEnumerable<(Plate Plate, double Cost)> places, Line? owner)
    {
        Plate? best = null;
        double least = MostCost;
        foreach (var (plate, cost) in places.OrderBy(place => place.Cost).TakeWhile(place => place.Cost < least))
        {
            if (IsFree(plate) && cost + ink.Under(plate, owner) is var total && total < least)
                (best, least) = (plate, total);
        }

        if (best is not { } chosen)
            return;
        taken.Add(chosen);
        if (ink.Under(chosen, null) > 0)
            blanks.Add(new([chosen.End(-1), chosen.End(1)], Palette.Paper, 2 * Plate.HalfHeight));
        texts.Add(new Lettering(text, chosen.Centre.X, chosen.Centre.Y, Anchor.Middle, Lettering.Small, chosen.Degrees) { Color = color });
    }

    private bool IsFree(Plate plate) =>
        frame.Box.Contract(1).Contains(plate.Bounds.TopLeft) && frame.Box.Contract(1).Contains(plate.Bounds.BottomRight)
        && !taken.Exists(other => plate.Overlaps(other, 1));
}
