using SkiaSharp;

namespace Orthobar.Reports.Figures;

/// <summary>The embedded font. Figures use no other, so they look the same on every machine, even one that has no fonts.</summary>
internal static class Typeface
{
    /// <summary>The size of a subscript or superscript over that of its text.</summary>
    public const double ScriptSize = 0.75;

    private const float MeasuringSize = 100;

    private static readonly SKTypeface Regular = Load("Regular"), Italic = Load("Italic");

    /// <summary>
    /// What every SVG needs: the upright and italic faces, those of the same widths for a viewer that ignores them,
    /// and no seams between the cells of a map.
    /// </summary>
    public static string Css => FontFace("Regular", "") + FontFace("Italic", "font-style:italic;")
        + "text{font-family:'Orthobar Sans','Liberation Sans',Arial,Helvetica,sans-serif;text-rendering:geometricPrecision}"
        + "rect{shape-rendering:crispEdges}";

    public static string BoldFontFace => FontFace("Bold", "font-weight:bold;");

    public static void Apply(ScottPlot.LabelStyle style) => (style.Font, style.FontSize) = (Regular, (float)Lettering.Small);

    public static SKFont Font(TextRun run, double size) =>
        new(run.Italic ? Italic : Regular, (float)(run.Script == Script.Baseline ? size : size * ScriptSize))
        {
            Subpixel = true,
            LinearMetrics = true,
            Hinting = SKFontHinting.None,
        };

    /// <summary>How far a run lies below the baseline, over the text's size.</summary>
    public static double Drop(TextRun run) => run.Script switch { Script.Subscript => 0.22, Script.Superscript => -0.38, _ => 0 };

    public static double Width(RichText text, double size) => text.Runs.Sum(run => Width(run, size));

    public static double Width(TextRun run, double size)
    {
        using var font = Font(run, MeasuringSize);
        return font.MeasureText(run.Text) * size / MeasuringSize;
    }

    /// <summary>The text, or as much of it as fits with an ellipsis.</summary>
    public static RichText Shorten(RichText text, double size, double width)
    {
        if (Width(text, size) <= width)
            return text;
        string plain = text.ToString();
        using var font = Font(new(plain), size);
        return plain[..font.BreakText(plain, (float)(width - size))] + "…";
    }

    private static byte[] Bytes(string face) => Assets.Read($"OrthobarSans-{face}.ttf");

    private static SKTypeface Load(string face)
    {
        using var data = SKData.CreateCopy(Bytes(face));
        return SKTypeface.FromData(data);
    }

    private static string FontFace(string face, string descriptors) =>
        $"@font-face{{font-family:'Orthobar Sans';{descriptors}src:url(data:font/ttf;base64,{Convert.ToBase64String(Bytes(face))})}}";
}
