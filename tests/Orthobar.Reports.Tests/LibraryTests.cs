using System.Xml.Linq;
using Orthobar.Fitting;

namespace Orthobar.Reports.Tests;

/// <summary>The report and the diagrams as a program reaches them.</summary>
public sealed class LibraryTests
{
    private static readonly Fluid Hydrogen = Fluid.Load("parahydrogen-1975");

    public static TheoryData<DiagramOptions, string> BadOptions => new()
    {
        { new() { MaxPressure = double.NaN }, "out of range" },
        { new() { MinTemperature = double.NaN }, "NaN K" },
        { new() { MinTemperature = 30, MaxTemperature = 20 }, "upper limit" },
        { new() { Units = ["furlong"] }, "no unit of" },
    };

    [Fact]
    public void A_saved_report_comes_with_the_fits_files()
    {
        using var folder = new TempFolder();
        Report.Save(RecipeFit.Run(Paths.Repository("fits/sodium")), folder.Root);
        Assert.Equal(
            ["deviations.csv", "model.json", "orthobar-manifest.json", "report.html", "summary.json"],
            Directory.GetFileSystemEntries(folder.Root).Select(Path.GetFileName).Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_diagram_takes_its_limits_in_SI_and_shows_the_chosen_units()
    {
        var options = new DiagramOptions { MaxPressure = 20e5, Units = ["bar"] };
        string text = XDocument.Parse(Diagram.Draw(Hydrogen, DiagramKind.TemperatureEntropy, options).ToSvg()).Root.Value;
        Assert.Contains("20 bar", text);
        Assert.DoesNotContain("30 bar", text);
        Assert.DoesNotContain("MPa", text);
    }

    [Theory]
    [MemberData(nameof(BadOptions))]
    public void Bad_options_are_named(DiagramOptions options, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => Diagram.Draw(Hydrogen, DiagramKind.Phase, options)).Message);
}
