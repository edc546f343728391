using SkiaSharp;

namespace Orthobar.Reports.Figures;

/// <summary>Writes a drawing as PNG.</summary>
internal static class PngWriter
{
    public static byte[] Write(Drawing drawing, double scale)
    {
        using var surface = SKSurface.Create(new SKImageInfo((int)Math.Ceiling(drawing.Width * scale), (int)Math.Ceiling(drawing.Height * scale)));
        var canvas = surface.Canvas;
        canvas.Clear(SKColor.Parse(Palette.Paper));
        canvas.Scale((float)scale);
        foreach (var graphic in drawing.Graphics)
        {
            using var saved = new SKAutoCanvasRestore(canvas, doSave: true);
            if (graphic is Shape shape)
                Draw(canvas, shape);
            else if (graphic is Stamps stamps)
                Draw(canvas, stamps.Expanded);
            else if (graphic is Lettering lettering)
                Draw(canvas, lettering);
            else
                ((Frame)graphic).Render(canvas);
        }

        using var pixels = surface.PeekPixels();
        using var png = pixels.Encode(new SKPngEncoderOptions(SKPngEncoderFilterFlags.NoFilters, zLibLevel: 6));
        return png?.ToArray() ?? throw new InvalidOperationException("Skia could not encode the figure.");
    }

    private static void Draw(SKCanvas canvas, Shape shape)
    {
        using var path = SKPath.ParseSvgPathData(shape.Path);
        canvas.Scale((float)shape.Zoom);
        if (shape.Fill is not null)
        {
            using var fill = Fill(shape.Fill);
            fill.IsAntialias = !shape.Crisp;
            canvas.DrawPath(path, fill);
        }

        if (shape.Stroke is not null)
        {
            using var stroke = Stroke(shape.Stroke, shape.Width);
            using var dashes = shape.Dash == Dash.Solid ? null : SKPathEffect.CreateDash(Shape.Pattern(shape.Dash), 0);
            stroke.PathEffect = dashes;
            canvas.DrawPath(path, stroke);
        }
    }

    private static void Draw(SKCanvas canvas, Lettering lettering)
    {
        canvas.Translate((float)lettering.X, (float)lettering.Y);
        canvas.RotateDegrees((float)lettering.Angle);
        using var ink = Fill(lettering.Color);
        double x = lettering.Start;
        foreach (var run in lettering.Text.Runs)
        {
            using var font = Typeface.Font(run, lettering.Size);
            canvas.DrawText(run.Text, (float)x, (float)(lettering.Baseline + Typeface.Drop(run) * lettering.Size), font, ink);
            x += Typeface.Width(run, lettering.Size);
        }
    }

    private static SKPaint Fill(string color) => new() { Color = SKColor.Parse(color), IsAntialias = true };

    private static SKPaint Stroke(string color, double width) =>
        new() { Color = SKColor.Parse(color), IsAntialias = true, IsStroke = true, StrokeWidth = (float)width, StrokeJoin = SKStrokeJoin.Round };
}
