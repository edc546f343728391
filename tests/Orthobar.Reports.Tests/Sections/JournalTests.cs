using System.Xml.Linq;
using Orthobar.Data;
using Orthobar.Fitting;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using SkiaSharp;

namespace Orthobar.Reports.Tests.Sections;

/// <summary>What a laboratory takes from a report into its paper.</summary>
public class JournalTests
{
    /// <summary>Water's vapor pressure, as steam tables print it.</summary>
    private const string Boiling = """
        t/°C,psat/kPa,u(psat)/kPa
        50.00,12.352,0.005
        60.00,19.946,0.005
        70.00,31.201,0.005
        80.00,47.414,0.005
        90.00,70.182,0.005
        100.00,101.420,0.005
        110.25,144.590,0.005
        """;

    private const string Antoine = "[vapor_pressure]\nform = 'antoine'\n";

    private static Table Values(string csv)
    {
        using var folder = new TempFolder();
        var rows = DataReader.Read(folder.Write("lab.csv", "# molar mass: 2.01588 g/mol\n" + csv)).Measurements;
        return Report.Compose(Studies.Of(rows)).Passages.OfType<Table>().Single(table => table.Name.StartsWith("values-", StringComparison.Ordinal));
    }

    [Fact]
    public void Measured_values_come_back_as_they_were_printed_beside_the_calculated_ones()
    {
        var table = Report.Compose(Studies.Fit(Boiling, Antoine)).Named<Table>("values-vapor-pressure-lab");

        Assert.Equal("T / °C | p_σ,exp / kPa | u / kPa | p_σ,calc / kPa | Deviation / %", table.Columns.Line(column => column.Heading));
        Assert.Equal("100.00 | 101.420 | 0.0050", table.Rows[5].Take(3).Line(entry => entry.Text));
        // The deviation has two digits, and is below 0.1 %.
        Assert.All(table.Rows, row => Assert.Equal(100 * (1 - row[3].Printed() / row[1].Printed()), row[4].Printed(), 1e-3));
    }

    [Theory]
    [InlineData("T/K,p/psia,rho/(g·cm⁻³)\n80,1500,0.03210", "T / K | p / psia | ρ_exp / (g cm^-3)", "80 | 1500 | 0.0321")]
    [InlineData("T68/K,p/atm,v/(cm3/mol)\n90.125,50.5,140.25", "T / K | p / atm | v_exp / (cm^3/mol)", "90.125 | 50.5 | 140.25")]
    [InlineData("t/°F,rho/(mol/L),cv/(cal/g/K)\n-300.5,12.5,1.75", "T / °F | ρ / (mol/L) | c_v,exp / (cal/g/K)", "−300.5 | 12.5 | 1.75")]
    public void So_do_other_units_and_scales(string csv, string headings, string cells)
    {
        var table = Values(csv);

        Assert.Equal(headings, table.Columns.Take(3).Line(column => column.Heading));
        Assert.Equal(cells, table.Rows[0].Take(3).Line(entry => entry.Text));
        Assert.Equal(csv.StartsWith("T68", StringComparison.Ordinal), $"{table.Caption}".Contains("IPTS-68"));
    }

    [Fact]
    public void A_report_of_correlations_opens_with_its_conclusion_and_its_deviations()
    {
        var document = Report.Compose(Studies.Fit(Boiling, Antoine));

        Assert.StartsWith("An equation for sample (Vapor pressure) was fitted to 7 points from 1 source. The median", document.Conclusion());
        Assert.Contains("Its range is 323.15–383.4 K.", document.Conclusion());
        Assert.Equal(["vapor-pressure", "vapor-pressure-coefficients", "vapor-pressure-from-the-vapor-pressure"], document.Open());
    }

    [Fact]
    public void A_recipe_sets_units_limits_and_width()
    {
        const string Style = "[report]\nunits = ['°C', 'bar']\nwidth = '8.5 cm'\nT = ['40 °C', '393.15 K']\ndeviations = { psat = 0.25 }\n";
        var document = Report.Compose(Studies.Fit(Boiling, Antoine + Style));
        var figure = document.Named<Illustration>("vapor-pressure").Figure;
        var (panel, drawing) = (Assert.Single(figure.Panels), Drawing.Of(figure));
        var values = document.Named<Illustration>("vapor-pressure-vapor-pressure").Figure;
        using var png = SKBitmap.Decode(drawing.ToPng());

        Assert.Equal(("T / °C", 40, 120), ($"{panel.X.Title}", Math.Round(panel.X.Min.Value, 9), Math.Round(panel.X.Max.Value, 9)));
        Assert.Equal((-0.25, 0.25), (panel.Y.Min, panel.Y.Max));
        Assert.Equal(1, values.Columns);
        Assert.Contains((100, 1.0142), values.Panels[0].Markers.Single().Points.Select(point => (Math.Round(point.X, 9), Math.Round(point.Y, 9))));
        Assert.Equal(0.12352, values.Panels[0].Lines.Single().Points[0].Y, 1e-4);
        Assert.Equal("85mm", XDocument.Parse(SvgWriter.Standalone(drawing)).Root.Attribute("width").Value);
        Assert.InRange(png.Width / (8.5 / 2.54), 300, 310);
    }

    [Theory]
    [InlineData("units = 'furlong'", "report.units", "no unit of a property")]
    [InlineData("units = ['kPa', 'bar']", "report.units", "both units of pressure")]
    [InlineData("units = 'psig'", "report.units", "gauge")]
    [InlineData("width = 85", "report.width", "8.5 cm")]
    [InlineData("width = '85 K'", "report.width", "unit of length")]
    [InlineData("width = '8.5 mm'", "report.width", "from 6 to 30 cm")]
    [InlineData("T = ['400 K', '300 K']", "report.T", "the lower first")]
    [InlineData("p = '1 MPa'", "report.p", "two ends")]
    [InlineData("deviations = { psat = -1 }", "report.deviations.psat", "positive")]
    [InlineData("deviations = { colour = 1 }", "report.deviations.colour", "kind")]
    [InlineData("unit = 'kPa'", "report.unit", "units")]
    public void A_wrong_style_is_named(string line, string place, string cause)
    {
        var error = Assert.Throws<InputException>(() => Studies.Fit(Boiling, $"{Antoine}[report]\n{line}\n"));

        Assert.EndsWith($"line 10, {place}", error.Place);
        Assert.Contains(cause, error.Message[error.Place.Length..]);
    }

    [Theory]
    [InlineData("Lemmon-EF-2004", "Lemmon, E. W.; Huber, M. L. Thermodynamic Properties of n-Dodecane. Energy & Fuels 2004, 18, 960. doi:10.1021/ef0341062")]
    [InlineData("Nobody-JPCRD-2099", "Nobody-JPCRD-2099")]
    [InlineData("Weber, NASA SP-3088", "Weber, NASA SP-3088")]
    public void A_key_becomes_its_publication_and_other_text_stays(string citation, string expected)
    {
        var study = Studies.Of(Studies.Densities(3, 1));
        var file = Studies.Model.File with { Provenance = new() { Citation = citation } };
        study = study with { Models = [new("model", study.Rows, Studies.Model.CalculateAll([.. study.Rows.Select(each => each.Row)])) { File = file }] };

        Assert.Equal(expected, $"{Report.Compose(study).Named<Table>("published-models").Rows.Single()[2].Text}");
    }
}
