using ScottPlot;
using ScottPlot.Rendering.RenderActions;

namespace Orthobar.Reports.Figures;

/// <summary>A panel as a plot of ScottPlot's: its axes, grid, cells, bands and curves.</summary>
internal static class PanelPlot
{
    public static Plot Of(Frame frame)
    {
        var (plot, panel) = (new Plot(), frame.Panel);
        Coordinates At(Point fraction) => new(frame.X.PositionAt(fraction.X), frame.Y.PositionAt(fraction.Y));
        frame.X.Apply(plot.Axes.Bottom);
        frame.Y.Apply(plot.Axes.Left);
        Style(plot, panel);
        foreach (var cell in panel.Cells)
        {
            var rectangle = plot.Add.Rectangle(
                new CoordinateRect(At(frame.Clamped(new(cell.Left, cell.Bottom))), At(frame.Clamped(new(cell.Right, cell.Top)))));
            rectangle.FillStyle = new() { Color = Color.FromHex(cell.Color), AntiAlias = false };
            rectangle.LineWidth = 0;
        }
        foreach (var band in panel.Bands)
        {
            var polygon = plot.Add.Polygon([.. band.Outline.Select(frame.Clamped).Where(at => double.IsFinite(at.X + at.Y)).Select(At)]);
            polygon.FillColor = Color.FromHex(band.Color);
            polygon.LineWidth = 0;
        }
        foreach (var line in panel.Lines.Where(line => !line.InFront))
        {
            foreach (var piece in frame.Visible(line))
                plot.Add.ScatterLine(piece.ConvertAll(At)).LineStyle = StyleOf(line);
        }
        return plot;
    }

    public static LineStyle StyleOf(Line line) => new()
    {
        Color = Color.FromHex(line.Color),
        Width = (float)line.Width,
        StrokeCap = SkiaSharp.SKStrokeCap.Butt,
        Pattern = line.Dash switch
        {
            Dash.Dashed => new([6, 4], 0, "dashed"),
            Dash.Dotted => new([2, 2], 0, "dotted"),
            Dash.DashDot => new([8, 3, 1, 3], 0, "dashed and dotted"),
            _ => LinePattern.Solid,
        },
    };

    private static void Style(Plot plot, Panel panel)
    {
        plot.Grid.IsVisible = panel.Cells.Count == 0;
        plot.Grid.MajorLineColor = plot.Grid.MinorLineColor = Color.FromHex(Palette.Grid);
        plot.Grid.MinorLineWidth = panel.FineGrid ? 0.6f : 0;
        plot.Axes.Color(Color.FromHex(Palette.Ink));
        foreach (var axis in plot.Axes.GetAxes())
        {
            axis.FrameLineStyle.AntiAlias = axis.MajorTickStyle.AntiAlias = axis.MinorTickStyle.AntiAlias = true;
            Typeface.Apply(axis.TickLabelStyle);
        }
        var actions = plot.RenderManager.RenderActions;
        actions.RemoveAll(action => action is ClearCanvas or RenderFigureBackground or RenderDataBackground or RenderLegends);
        actions[actions.FindIndex(action => action is RenderPlottables)] = new Unclipped();
        // ScottPlot would draw a new plot a second time.
        plot.RenderManager.RenderFinished += (_, _) => plot.RenderManager.EnableRendering = false;
    }

    /// <summary>All is cut to the frame already. Skia numbers an SVG's clips across a process, so that no two runs would agree.</summary>
    private sealed class Unclipped : IRenderAction
    {
        public void Render(RenderPack rp)
        {
            foreach (var plottable in rp.Plot.PlottableList)
            {
                plottable.Axes.DataRect = rp.DataRect;
                plottable.Render(rp);
            }
        }
    }
}
