using Orthobar.Fitting;
using Orthobar.Reports.Documents;

namespace Orthobar.Reports.Tests.Sections;

/// <summary>The reports of a liquid's correlations, and of a formula of the user's.</summary>
public class CorrelationReportTests
{
    /// <summary>y = 1 + 2x, but for residuals of 0.1, −0.2, 0, 0.2 and −0.1, which are orthogonal to 1 and x.</summary>
    private const string Line = "x/s,y/m\n0,1.1\n1,2.8\n2,5\n3,7.2\n4,8.9\n";

    /// <summary>The densities lie exactly on ρ = 1100 − T.</summary>
    private const string Liquid = """
        T/K,p/MPa,rho/(kg/m3),w/(m/s)
        280,0.1,820.0,1340.2
        290,0.1,810.0,1299.9
        300,0.1,800.0,1260.1
        310,0.1,790.0,1219.8
        320,0.1,780.0,1180.1
        """;

    private const string Polynomials = "[[correlation]]\nkind = 'density'\n[[correlation]]\nkind = 'w'\n";

    [Fact]
    public void A_liquids_report_opens_with_plots_then_equations_and_derived_quantities()
    {
        var document = Report.Compose(Studies.Fit(Liquid, Polynomials));

        Assert.Equal(["Conclusion", "Deviations", "Results"], document.Sections.Where(each => each.IsOpen).Select(each => each.Title));
        Assert.Equal(
            ["density", "sound-speed", "density-polynomial-coefficients", "density-polynomial-derivatives-of-the-density"],
            document.Open().Take(4));
        Assert.Equal(2, document.Sections[2].Passages.OfType<Formula>().Count());
        Assert.Equal(
            "T / K | p / MPa | w_exp / (m/s) | w_calc / (m/s) | Deviation / %",
            document.Named<Table>("values-sound-speed-lab").Columns.Line(column => column.Heading));
    }

    [Fact]
    public void A_derived_quantity_ends_where_its_uncertainty_does()
    {
        var row = Report.Compose(Studies.Fit(Liquid, Polynomials)).Named<Table>("density-polynomial-derivatives-of-the-density").Rows[2];
        var (value, uncertainty) = ($"{row[2].Text}", $"{row[3].Text}");

        // αp = 1/(800 K) at 300 K.
        Assert.Equal(1.25, row[2].Printed());
        Assert.Matches(@"^0\.0*[1-9]\d$", uncertainty);
        Assert.Equal(uncertainty.Length, value.Length);
    }

    [Fact]
    public void An_exact_fit_shows_no_noise_of_the_arithmetic()
    {
        var document = Report.Compose(Studies.Fit(Liquid, Polynomials));

        Assert.Contains(" is 0 % in density", document.Conclusion());
        Assert.Equal("1100 | −1", document.Named<Table>("density-polynomial-coefficients").Rows.Line(row => row[1].Text));
    }

    [Fact]
    public void A_users_formula_has_its_confidence_band_drawn()
    {
        var document = OfFormula("y = a + b*x");
        var panel = document.Named<Illustration>("formula-for-y-the-fit-against-x").Figure.Panels.Single();
        double[] middle = [.. panel.Bands.Single().Outline.Where(point => point.X == 2).Select(point => point.Y)];

        // s² = 0.1/3, and Student's t for three degrees of freedom is 3.182446.
        double half = 3.182446 * Math.Sqrt(0.1 / 3 / 5);
        Assert.Equal(5 + half, middle.Max(), 1e-6);
        Assert.Equal(5 - half, middle.Min(), 1e-6);
        Assert.Equal(["formula-for-y-residuals-against-x", "formula-for-y-the-fit-against-x", "formula-for-y-coefficients"], document.Open());
    }

    [Fact]
    public void A_users_formula_stays_as_typed_and_claims_no_screening()
    {
        var document = OfFormula("y = a + b*x*1e0^2^3");

        Assert.Equal("y = a + b*x*1e0^2^3", document.Passages.OfType<Formula>().Single().Text.Runs.Single().Text);
        Assert.Contains("root mean square residual of 0.141", document.Conclusion());
        Assert.DoesNotContain("suspect", document.Conclusion());
        Assert.DoesNotContain("ITS-90", document.Subtitle);
    }

    [Theory]
    [InlineData("y = a + b*x", "x/s | y/m | Calculated | Residual", "1 | 2.8 | 3.000 | −0.20")]
    [InlineData("2*y = a + b*x", "x/s | y/m | Measured | Calculated | Residual", "1 | 2.8 | 5.6 | 6.000 | −0.40")]
    public void A_users_rows_stand_beside_the_calculated_values(string formula, string headings, string second)
    {
        var table = OfFormula(formula).Passages.OfType<Table>().Single(each => each.IsOfPoints);

        Assert.Equal(headings, table.Columns.Line(column => column.Heading));
        Assert.Equal(second, table.Rows[1].Line(entry => entry.Text));
    }

    private static Document OfFormula(string formula)
    {
        using var folder = new TempFolder();
        folder.Write("line.csv", Line);
        return Report.Compose(RecipeFit.Run(folder.Write("fit.toml", $"format = 1\n[[equation]]\nfile = 'line.csv'\nformula = '{formula}'\n")).Study);
    }
}
