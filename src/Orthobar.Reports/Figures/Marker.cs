using System.Collections.Concurrent;
using ScottPlot;
using SkiaSharp;

namespace Orthobar.Reports.Figures;

/// <summary>A symbol about seven pixels across. ScottPlot has too few shapes for thirty sources.</summary>
/// <param name="Outline">SVG path data, relative to its centre.</param>
/// <param name="Color">That of its outline.</param>
/// <param name="Filled">Whether the same colour fills it.</param>
internal sealed record Marker(string Outline, string Color, bool Filled = false) : IMarker
{
    public const string Circle = "m-3 0a3 3 0 1 0 0-.1z";
    public const string Ring = "m-6 0a6 6 0 1 0 0-.1z";
    public const string Cross = "m-5-5l10 10m0-10l-10 10";
    public const string Diamond = "m0-4l4 4-4 4-4-4z";
    public const string Star = "m0-5l1.3 3.7 3.7 1.3-3.7 1.3-1.3 3.7-1.3-3.7-3.7-1.3 3.7-1.3z";

    private static readonly string[] Closed =
    [
        Circle,
        "m-2.7-2.7h5.4v5.4h-5.4z",
        "m0-4l3.5 6h-7z",
        Diamond,
        "m0 4l3.5-6h-7z",
        "m-3-3h6l-6 6h6z",
        "m-4 0l6 3.5v-7z",
        "m0-4.5l1.2 2.9 3.1.2-2.4 2 .7 3-2.6-1.6-2.6 1.6.7-3-2.4-2 3.1-.2z",
        "m4 0l-6 3.5v-7z",
        "m-3-3v6l6-6v6z",
        "m-2-4v6h6z",
        "m-1.5-4h3v8h-3z",
        "m-4-1.5h8v3h-8z",
        "m-1-4h2v3h3v2h-3v3h-2v-3h-3v-2h3z",
        "m0-1.4l2.2-2.2 1.4 1.4-2.2 2.2 2.2 2.2-1.4 1.4-2.2-2.2-2.2 2.2-1.4-1.4 2.2-2.2-2.2-2.2 1.4-1.4z",
        "m-4 2a4 4 0 0 1 8 0z",
        "m0-3.6l3.4 2.5-1.3 4h-4.2l-1.3-4z",
        "m-4-2a4 4 0 0 0 8 0z",
        "m2 4v-6h-6z",
        "m-3.5-3h7v2h-2.5v5h-2v-5h-2.5z",
        "m0-3.5l4 7-4-2.5-4 2.5z",
        "m-4 2.5l3-5h5l-3 5z",
    ];

    private static readonly ConcurrentDictionary<string, SKPath> Paths = [];

    /// <summary>That of its outline.</summary>
    public double Width { get; init; } = Filled ? 0.4 : 0.9;

    public void Render(SKCanvas canvas, Paint paint, Pixel center, float size, MarkerStyle markerStyle)
    {
        using var path = new SKPath(Paths.GetOrAdd(Outline, SKPath.ParseSvgPathData));
        path.Transform(SKMatrix.CreateScaleTranslation(size, size, center.X, center.Y));
        (paint.Color, paint.StrokeWidth, paint.IsAntialias) = (ScottPlot.Color.FromHex(Color), size * (float)Width, true);
        (paint.SKPaintStyle, paint.SKStrokeJoin) = (Filled ? SKPaintStyle.StrokeAndFill : SKPaintStyle.Stroke, SKStrokeJoin.Round);
        canvas.DrawPath(path, paint.SKPaint);
    }

    /// <summary>A source's marker. The first 22 differ in shape and 44 in shape or filling, so they survive a grey print.</summary>
    public static Marker Of(int index)
    {
        // The later shapes are easier to tell apart when filled.
        var (round, shape) = Math.DivRem(index, Closed.Length);
        return new(Closed[shape], Palette.Color(index), Filled: (shape >= 13) == (round % 2 == 0));
    }
}
