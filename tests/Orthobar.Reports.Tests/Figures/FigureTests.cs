using System.Xml.Linq;
using CsCheck;
using Orthobar.Reports.Figures;
using SkiaSharp;

namespace Orthobar.Reports.Tests.Figures;

public class FigureTests
{
    private static readonly Panel Unit = new(new("x", 0, 1), new("y", 0, 1));

    private static Frame FrameOf(Panel panel) => Drawing.Of(new([panel])).Frames.Single();

    [Fact]
    public void Sources_differ_in_shape_alone_and_then_in_colour()
    {
        Assert.Distinct(Enumerable.Range(0, 22).Select(i => Marker.Of(i).Outline));
        Assert.Distinct(Enumerable.Range(0, 44).Select(i => (Marker.Of(i).Outline, Marker.Of(i).Filled)));
        Assert.Distinct(Enumerable.Range(0, 308).Select(Marker.Of));
    }

    [Fact]
    public void The_embedded_font_has_greek_and_scripts()
    {
        RichText text = "αβγδεηθρστΠΣ − × ± ≤ ∂ ∫ ′ ″ ° µ Å ł ř Ж m³ K⁻¹ H₂ cp⁰";
        foreach (var run in text.Runs.Concat(RichText.Markup("*ραβΠT*").Runs))
        {
            using var font = Typeface.Font(run, 12);
            Assert.Equal("Orthobar Sans", font.Typeface.FamilyName);
            Assert.True(font.ContainsGlyphs(run.Text), run.Text);
        }
    }

    [Fact]
    public void Markup_gives_italics_and_scripts_and_a_string_does_not()
    {
        Assert.Equal(
            [new("c", Italic: true), new("p", Italic: true, Script.Subscript), new(" / K"), new("−1", Script: Script.Superscript)],
            RichText.Markup("*c*_{*p*} / K^{−1}").Runs);
        Assert.Equal([new TextRun("*c*_{p}")], ((RichText)"*c*_{p}").Runs);
    }

    [Fact]
    public void Any_text_stays_text_in_a_well_formed_svg()
    {
        foreach (string name in Gen.String[1, 12].Cases(30).Concat([Studies.Markup, "\0\ud800\uffff", string.Concat(Enumerable.Repeat("a😀", 300))]))
        {
            var panel = Unit with { Title = name, Markers = [new([new(0.5, 0.5)], Marker.Of(0)) { Name = name }] };
            var svg = XDocument.Parse(SvgWriter.Standalone(Drawing.Of(new([panel]))));
            Assert.Empty(svg.Descendants().Select(element => element.Name.LocalName).Except(["svg", "style", "rect", "path", "text", "tspan"]));
        }
    }

    [Fact]
    public void The_png_has_ink_where_the_svg_has_text_and_curves()
    {
        var figure = new Figure([Unit with { Title = RichText.Markup("*ρ*"), Lines = [new([new(0, 0.45), new(1, 0.45)], Palette.Blue, Width: 4)] }]);
        var drawing = Drawing.Of(figure);
        using var png = SKBitmap.Decode(drawing.ToPng(scale: 1));
        var title = drawing.Texts.Single(lettering => lettering.Text.ToString() == "ρ");
        var onLine = drawing.Frames.Single().ToPixel(new(0.35, 0.45));

        Assert.Equal((figure.Width, drawing.Height), (png.Width, png.Height));
        Assert.Contains(Enumerable.Range(0, 8), right => png.GetPixel((int)title.X + right, (int)title.Y + 1).Red < 128);
        Assert.Equal(SKColor.Parse(Palette.Blue), png.GetPixel((int)onLine.X, (int)onLine.Y));
        Assert.Contains("stroke=\"#0072B2\"", SvgWriter.Standalone(drawing), StringComparison.Ordinal);
    }

    [Fact]
    public void A_line_is_cut_at_the_frame_and_at_gaps()
    {
        var frame = FrameOf(Unit);
        var pieces = frame.Visible(
            new([new(-1, 0.5), new(0.5, 0.5), new(0.5, double.PositiveInfinity), new(double.NaN, 0), new(0.25, 0.25), new(0.75, 0.25)]));
        Point[][] expected = [[new(0, 0.5), new(0.5, 0.5), new(0.5, 1)], [new(0.25, 0.25), new(0.75, 0.25)]];

        Assert.Equal(expected, pieces.Select(piece => piece.Select(at => new Point(Math.Round(at.X, 9), Math.Round(at.Y, 9))).ToArray()));
    }

    [Fact]
    public void A_point_off_the_scale_is_drawn_on_the_frame_with_an_arrowhead()
    {
        var drawing = Drawing.Of(new([Unit with { Markers = [new([new(0.5, 1e9)], Marker.Of(0))] }]));
        var box = drawing.Frames.Single().Box;

        var drawn = drawing.Markers.Where(markers => !markers.InLegend).ToList();

        Assert.Equal(2, drawn.DistinctBy(markers => markers.Style.Outline).Count());
        Assert.All(drawn, markers => Assert.Equal([new(box.HorizontalCenter, box.Top)], markers.Points));
        Assert.Contains(drawing.Texts, text => $"{text.Text}" == "beyond the frame");
    }

    [Fact]
    public void A_name_in_a_script_that_the_font_lacks_stays_in_the_svg()
    {
        var panel = Unit with { Markers = [new([new(0.5, 0.5)], Marker.Of(0)) { Name = "王 2019" }] };

        Assert.Contains("王 2019", XDocument.Parse(SvgWriter.Standalone(Drawing.Of(new([panel])))).Root.Value);
    }

    [Fact]
    public void Labels_of_curves_that_coincide_do_not_overlap()
    {
        var line = new Line([new(0, 0.5), new(1, 0.5)]) { Label = "100 bar" };
        var labels = Orthobar.Reports.Diagrams.CurveLabels.Apply(new Figure([Unit with { Lines = [line, line, line] }])).Texts
            .Where(label => label.Text.ToString() == "100 bar").OrderBy(label => label.X).ToList();

        Assert.Equal(3, labels.Count);
        Assert.All(labels.Zip(labels.Skip(1)), pair => Assert.True(pair.Second.X - pair.First.X > pair.First.Width));
    }

    [Fact]
    public void Colours_grow_with_the_size_of_a_value_on_either_side_of_zero()
    {
        var scale = ColorScale.Diverging("", 0.1);
        Assert.Equal([-0.1, -0.03, -0.01, -0.003, 0.003, 0.01, 0.03, 0.1], scale.Bounds.Select(bound => Math.Round(bound, 9)));
        Assert.Equal([0, 3, 4, 8], new[] { -5, -0.005, 0, 5 }.Select(value => scale.Colors.ToList().IndexOf(scale.ColorOf(value))));
    }
}
