using System.Xml.Linq;
using SkiaSharp;

namespace Orthobar.Reports.Figures;

/// <summary>Which part of a text lies at its position.</summary>
internal enum Anchor
{
    Start,
    Middle,
    End,
}

/// <summary>
/// A line of text in pixels, centred on <paramref name="Y"/> and turned clockwise by <paramref name="Angle"/> degrees.
/// ScottPlot sets neither italics nor scripts within a label, and its SVG loses the letters that the font lacks.
/// </summary>
internal sealed record Lettering(RichText Text, double X, double Y, Anchor Anchor, double Size = Lettering.Normal, double Angle = 0)
{
    public const double Normal = 13, Small = 11.5;

    public string Color { get; init; } = Palette.Ink;

    /// <summary>The source whose entry in the legend it is.</summary>
    public int? Source { get; init; }

    public double Width => Typeface.Width(Text, Size);

    /// <summary>Where the text begins, along its direction from its position.</summary>
    public double Start => Anchor == Anchor.Start ? 0 : Anchor == Anchor.Middle ? -Width / 2 : -Width;

    /// <summary>How far the baseline lies below the middle of a digit.</summary>
    private double Baseline => 0.35 * Size;

    public void Draw(SKCanvas canvas)
    {
        using var saved = new SKAutoCanvasRestore(canvas, doSave: true);
        using var ink = new SKPaint { Color = SKColor.Parse(Color), IsAntialias = true };
        canvas.Translate((float)X, (float)Y);
        canvas.RotateDegrees((float)Angle);
        double x = Start;
        foreach (var run in Text.Runs)
        {
            using var font = Typeface.Font(run, Size);
            canvas.DrawText(run.Text, (float)x, (float)(Baseline + Typeface.Drop(run) * Size), font, ink);
            x += Typeface.Width(run, Size);
        }
    }

    public XElement ToSvg(XNamespace svg)
    {
        double[] drops = [0, .. Text.Runs.Select(run => Typeface.Drop(run) * Size)];
        object Span(TextRun run, int i) => run is { Italic: false, Script: Script.Baseline } && drops[i] == 0 ? run.Text : new XElement(
            svg + "tspan",
            new XAttribute("dy", Math.Round(drops[i + 1] - drops[i], 1)),
            run.Italic ? new XAttribute("font-style", "italic") : null,
            run.Script == Script.Baseline ? null : new XAttribute("font-size", Size * Typeface.ScriptSize),
            run.Text);
        return new(
            svg + "text",
            new XAttribute(XNamespace.Xml + "space", "preserve"),
            new XAttribute("transform", FormattableString.Invariant($"translate({X:0.#} {Y:0.#}) rotate({Angle:0.#})")),
            new XAttribute("y", Math.Round(Baseline, 1)),
            new XAttribute("text-anchor", Anchor.ToString().ToLowerInvariant()),
            new XAttribute("font-size", Size),
            new XAttribute("fill", Color),
            Text.Runs.Select(Span));
    }
}
