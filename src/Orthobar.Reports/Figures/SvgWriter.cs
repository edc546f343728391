using System.Globalization;
using System.Text;
using System.Xml.Linq;
using SkiaSharp;

namespace Orthobar.Reports.Figures;

/// <summary>Stacks the layers of a drawing as SVG. Text stays text.</summary>
internal static class SvgWriter
{
    private static readonly XNamespace Svg = "http://www.w3.org/2000/svg";

    /// <summary>A whole file, with its font inside.</summary>
    public static string Standalone(Drawing drawing) => Write(
        drawing, new XElement(Svg + "style", Typeface.Css), Layer(drawing, drawing.DrawMarkers), text => text.ToSvg(Svg));

    /// <summary>For a page that embeds the font itself, with the marks that its script needs. All ids start with the figure's name.</summary>
    public static string Inline(Drawing drawing, string name) => Write(
        drawing, style: null, Polylines(drawing.Markers, name), text => Marked(text.ToSvg(Svg), "data-key", text.Source));

    /// <summary>A marker about the origin.</summary>
    public static XElement Path(Marker marker, double size = 1) => new(
        Svg + "path",
        new XAttribute("fill", marker.Filled ? marker.Color : "none"),
        new XAttribute("stroke", marker.Color),
        new XAttribute("stroke-width", marker.Width),
        new XAttribute("transform", FormattableString.Invariant($"scale({size})")),
        new XAttribute("d", marker.Outline));

    private static string Write(Drawing drawing, XElement? style, IEnumerable<XElement> markers, Func<Lettering, XElement> letter) => new XElement(
        Svg + "svg",
        new XAttribute("width", Length(drawing.Figure, drawing.Figure.Width)),
        new XAttribute("height", Length(drawing.Figure, drawing.Height)),
        new XAttribute("viewBox", FormattableString.Invariant($"0 0 {drawing.Figure.Width} {drawing.Height}")),
        new XAttribute("stroke-linejoin", "round"),
        style,
        new XElement(Svg + "rect", new XAttribute("width", "100%"), new XAttribute("height", "100%"), new XAttribute("fill", Palette.Paper)),
        Layer(drawing, canvas => canvas.DrawPicture(drawing.Plots)),
        markers,
        Layer(drawing, drawing.DrawLines),
        drawing.Texts.Select(letter)).ToString(SaveOptions.DisableFormatting) + "\n";

    private static object Length(Figure figure, double pixels) =>
        figure.PrintedWidth is { } metres ? FormattableString.Invariant($"{1000 * metres * pixels / figure.Width:0.#}mm") : pixels;

    private static IEnumerable<XElement> Layer(Drawing drawing, Action<SKCanvas> draw)
    {
        using var stream = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create((float)drawing.Figure.Width, drawing.Height), stream))
            draw(canvas);
        stream.Position = 0;
        return XElement.Load(stream).Elements();
    }

    /// <summary>
    /// Each series as the corners of an unseen polyline, which takes a twentieth of the bytes of a path for each marker.
    /// data-tips holds the steps from each one's tip to the next. A shape is defined once, since hundreds of sources may share it.
    /// </summary>
    private static IEnumerable<XElement> Polylines(IEnumerable<Markers> series, string figure)
    {
        Dictionary<(Marker, double), int> shapes = [];
        foreach (var markers in series)
        {
            bool isNew = shapes.TryAdd((markers.Look, markers.Size), shapes.Count);
            string id = $"{figure}.{shapes[(markers.Look, markers.Size)]}";
            if (isNew)
                yield return new(Svg + "marker", new XAttribute("id", id), new XAttribute("overflow", "visible"), Path(markers.Look, markers.Size));
            // A lone point is no line, and browsers differ on whether it gets a marker.
            IReadOnlyList<Point> pixels = markers.Points is [var only] ? [only, only] : markers.Points;
            var points = new StringBuilder();
            foreach (var pixel in pixels)
                points.Append(CultureInfo.InvariantCulture, $"{Math.Round(pixel.X, 1)},{Math.Round(pixel.Y, 1)} ");
            var steps = pixels.Select((pixel, i) => pixel.Tip - (i == 0 ? 0 : pixels[i - 1].Tip));
            var polyline = new XElement(
                Svg + "polyline",
                new XAttribute("style", $"fill:none;marker:url(#{id})"),
                new XAttribute("points", points.ToString()),
                pixels.All(pixel => pixel.Tip is not null) ? new XAttribute("data-tips", string.Join(' ', steps)) : null);
            yield return Marked(polyline, markers.InLegend ? "data-key" : "data-source", markers.Source);
        }
    }

    private static XElement Marked(XElement element, string attribute, int? source)
    {
        element.SetAttributeValue(attribute, source);
        return element;
    }
}
