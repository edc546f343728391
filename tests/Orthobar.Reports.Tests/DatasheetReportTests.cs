using Orthobar.Fitting;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;

namespace Orthobar.Reports.Tests;

/// <summary>The report of a fit to eleven numbers.</summary>
public sealed class DatasheetReportTests
{
    private static readonly Lazy<Study> Fitted = new(() =>
    {
        using var folder = new TempFolder();
        return RecipeFit.Run(MadeUpDatasheet.WriteRecipe(folder.Root)).Study;
    });

    private static readonly Lazy<Document> Composed = new(() => Report.Compose(Fitted.Value));

    [Theory]
    [InlineData("The fit converged.")]
    [InlineData("Below the coldest measurement, 250 K")]
    [InlineData("comes mostly from other fluids")]
    [InlineData("Measure next the ")]
    [InlineData("Where it is most uncertain.")]
    [InlineData("only one source for ")]
    public void The_findings_give_the_limits_of_so_few_rows(string words) =>
        Assert.Contains(words, Composed.Value.Findings());

    [Fact]
    public void The_conclusion_says_when_the_fit_did_not_converge()
    {
        var study = Fitted.Value with { Steps = [.. Fitted.Value.Steps.Select(step => step with { Converged = false })] };

        Assert.Contains("Not converged. The fit", Report.Compose(study).Conclusion());
    }

    [Theory]
    [InlineData("uncertainty")]
    [InlineData("support")]
    public void Each_map_covers_the_valid_range(string name)
    {
        var (coldest, warmest, highest) = Fitted.Value.Model.Range;
        var panels = Composed.Value.Named<Illustration>(name).Figure.Panels;

        Assert.Equal(3, panels.Count);
        Assert.All(panels, panel =>
        {
            double area = panel.Cells.Sum(cell => (cell.Right - cell.Left) * Math.Log(cell.Top / cell.Bottom));
            Assert.Equal(1, area / ((warmest - coldest) * Math.Log(highest / 1e4)), 0.01);
        });
    }

    [Fact]
    public void A_lone_point_is_drawn_against_temperature_within_its_whole_band()
    {
        var panel = Assert.Single(Composed.Value.Named<Illustration>("isobaric-heat-capacity").Figure.Panels);

        // The row states 1 %.
        Assert.InRange(290, panel.X.Min.Value, panel.X.Max.Value);
        Assert.InRange(Assert.Single(panel.Bands).Outline.Max(point => point.Y), 2, panel.Y.Max.Value);
    }

    [Fact]
    public void Densities_at_one_pressure_get_no_isotherms() =>
        Assert.DoesNotContain(Composed.Value.Passages.OfType<Illustration>(), figure =>
            figure.Name.Contains("density-isotherms"));
}
