using System.Globalization;
using Orthobar.Reports.Diagrams;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Tests.Diagrams;

public class DiagramTests
{
    private const double Atmosphere = 101_325;

    private static readonly Fluid Hydrogen = Fluid.Load("parahydrogen-1975").WithOrthoFraction(0.05);
    private static readonly DiagramLimits BookLimits = new(16, 300, null, 60 * Atmosphere);
    private static readonly DiagramUnits BookUnits = DiagramUnits.Parse(["atm", "g/L", "cal/g"], Hydrogen.MolarMass, "units");
    private static readonly Lazy<Figure> Book = new(() => PropertyDiagrams.TemperatureEntropy(Hydrogen, BookLimits, BookUnits));

    [Theory]
    [InlineData("isobars", 12)]
    [InlineData("isenthalps in cal/g", 25)]
    [InlineData("isochores in g/L", 10)]
    [InlineData("vapor fraction", 9)]
    public void Every_curve_of_the_books_diagram_has_the_value_on_its_label(string family, int fewest)
    {
        double calorie = 4184 * Hydrogen.MolarMass;
        var lines = Book.Value.Panels[0].Lines.Where(line => line.Name.ToString() == family).ToList();
        Assert.InRange(lines.Count, fewest, 40);
        foreach (var line in lines)
        {
            // The ends lie on the dome or on the edge of the window, so a point between is taken. Its state is found along its isotherm.
            var drawn = line.Points.Where(point => !double.IsNaN(point.X)).ToList();
            var state = AtTemperatureEntropy(drawn[drawn.Count / 2].Y, drawn[drawn.Count / 2].X * calorie);
            double value = family[..4] switch
            {
                "isob" => state.Pressure / Atmosphere,
                "isen" => state.Enthalpy / calorie,
                "isoc" => state.MassDensity,
                _ => state.Quality,
            };
            Assert.Equal(NumberIn(line.Label), value, 1e-5);
        }
    }

    [Fact]
    public void The_books_diagram_spans_its_limits_and_closes_its_dome()
    {
        var panel = Book.Value.Panels[0];
        var top = panel.Lines.Single(line => line.Label.ToString() == "60 atm").Points;
        Assert.Equal(16, top[0].Y, 1e-9);
        Assert.Equal(300, top[^1].Y, 1e-9);
        var critical = Assert.Single(panel.Markers).Points[0];
        Assert.Equal([critical, critical], panel.Lines.Where(line => line.Name.ToString() == "saturation").Select(line => line.Points[^1]));
    }

    [Theory]
    [InlineData("parahydrogen-1975")]
    [InlineData("sodium")]
    [InlineData("deuterium-1948")]
    public void Default_diagrams_label_nearly_all_curves_and_no_labels_touch(string model) => CheckLabels(Fluid.Load(model));

    [SkippableFact]
    public void So_do_those_of_propane() => CheckLabels(Fluid.Load(Paths.Shared("data/interchange/n-Propane.json")));

    [Fact]
    public void Every_isotherm_that_crosses_the_dome_goes_on_into_the_liquid()
    {
        var sodium = Fluid.Load("sodium");
        var lines = PropertyDiagrams.PressureEnthalpy(sodium, new(), DiagramUnits.Parse([], sodium.MolarMass, "units")).Panels[0].Lines;
        var isotherms = lines.Where(line => line.Name.ToString() == "isotherms" && NumberIn(line.Label) < 2500).GroupBy(line => line.Label).ToList();
        Assert.InRange(isotherms.Count, 10, 30);
        Assert.All(isotherms, pieces => Assert.Equal(200, pieces.SelectMany(line => line.Points).Where(point => point.Y > 0).Max(point => point.Y), 1e-9));
    }

    [Fact]
    public void A_phase_diagram_names_the_phases_and_shades_where_sodium_has_no_vapor()
    {
        var sodium = Fluid.Load("sodium");
        var panel = PhaseDiagram.Of(sodium, new(), DiagramUnits.Parse([], sodium.MolarMass, "units")).Panels[0];
        Assert.Equal(["GAS", "LIQUID", "SOLID"], panel.Notes.Select(note => note.Text.ToString()).Order());
        Assert.Equal(1644.26, panel.Bands[1].Outline[0].X, 0.01);
    }

    [Fact]
    public void The_correction_at_low_temperature_is_the_rotational_energy_and_the_entropy_of_mixing_and_spin()
    {
        // Ding's eq 1 and 3, with Woolley's 338.648 cal/mol for J = 1 and his R of 1.98714 cal/(mol K).
        const double Grams = 2.01594, R = 1.98714;
        static double Mixing(double x) => -R * (x * Math.Log(x) + (1 - x) * Math.Log(1 - x));
        var panels = OrthoCorrections.Of(Hydrogen, BookLimits, BookUnits).Panels;
        double Normal(int panel) => panels[panel].Lines.Single(line => line.Label.ToString() == "75 % ortho").Points[0].Y;
        Assert.Equal(0.7 * 338.648 / Grams, Normal(0), 0.02);
        Assert.Equal((Mixing(0.75) - Mixing(0.05) + 0.7 * R * Math.Log(9)) / Grams, Normal(1), 1e-3);
    }

    [Fact]
    public void A_traced_curve_keeps_its_corner_and_its_end_and_does_not_bridge_a_jump()
    {
        var points = new Tracer(point => new(1000 * point.X, 1000 * point.Y))
            .Trace(t => t > 0.912 ? Tracer.Gap : new(t, Math.Abs(t - 0.3137) + (t > 0.61 ? 0.5 : 0)));
        Assert.Equal(0, points.Where(point => point.X > 0).Min(point => point.Y), 1e-3);
        Assert.Equal(0.912, points.Where(point => point.X > 0).Max(point => point.X), 1e-3);
        Assert.DoesNotContain(points.Zip(points.Skip(1)), step => step.Second.Y - step.First.Y > 0.1);
    }

    private static double NumberIn(RichText label) =>
        double.Parse(label.ToString().Replace("q = ", "").Replace('−', '-').Split(' ')[0], CultureInfo.InvariantCulture);

    private static State AtTemperatureEntropy(double t, double entropy)
    {
        double thin = 1e-3, dense = Hydrogen.AtPressureTemperature(61 * Atmosphere, t).Density;
        for (int i = 0; i < 50; i++)
        {
            double middle = Math.Sqrt(thin * dense);
            (thin, dense) = Hydrogen.AtTemperatureDensity(t, middle).Entropy > entropy ? (middle, dense) : (thin, middle);
        }

        return Hydrogen.AtTemperatureDensity(t, thin);
    }

    private static void CheckLabels(Fluid fluid)
    {
        var units = DiagramUnits.Parse([], fluid.MolarMass, "units");
        foreach (var figure in new[] { PropertyDiagrams.TemperatureEntropy, PropertyDiagrams.PressureEnthalpy }.Select(draw => draw(fluid, new(), units)))
        {
            var written = CurveLabels.Apply(figure).Texts.Where(text => text.Color != Palette.Ink).ToList();
            var wanted = figure.Panels[0].Lines.Where(line => !line.Label.IsEmpty).Select(line => (line.Label, line.Color)).Distinct().ToList();
            Assert.InRange(wanted.Count, 25, 100);

            // A stub in a corner or in the narrow band of the liquid may find no room.
            Assert.InRange(wanted.Except(written.Select(text => (text.Text, text.Color))).Count(), 0, wanted.Count / 10);

            var spots = written.SelectMany((text, i) => Spots(text).Select(spot => (Label: i, At: spot))).ToList();
            Assert.DoesNotContain(spots, a => spots.Exists(b => b.Label > a.Label && double.Hypot(a.At.X - b.At.X, a.At.Y - b.At.Y) < 0.8 * Lettering.Small));
        }
    }

    /// <summary>Points along the middle of a text, about a letter apart.</summary>
    private static IEnumerable<Point> Spots(Lettering text)
    {
        var (sin, cos) = Math.SinCos(double.DegreesToRadians(text.Angle));
        for (double along = text.Start; along <= -text.Start; along += 6)
            yield return new(text.X + along * cos, text.Y + along * sin);
    }
}
