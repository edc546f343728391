using System.Text.Json.Nodes;

namespace Orthobar.Cli.Tests;

public class ExportCommandTests
{
    [Theory]
    [InlineData("coolprop")]
    [InlineData("refprop")]
    [InlineData("orthobar")]
    public void An_exported_file_is_a_model_under_the_name_that_was_printed(string format)
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("new/fluid");

        var run = ToolRun.Of("export", "parahydrogen-1975", "--format", format, "--out", path, "--json");

        var copy = Fluid.Load(path);
        Assert.Equal(0, run.Exit);
        Assert.Equal(copy.Name, (string)JsonNode.Parse(run.Out)["name"]);
        Assert.Equal(Fluid.Load("parahydrogen-1975").AtPressureTemperature(1e6, 25).Enthalpy, copy.AtPressureTemperature(1e6, 25).Enthalpy, 1e-7);
        Assert.Equal(format != "orthobar", run.Error.Contains("IPTS-68"));
        Assert.Equal(format == "coolprop", run.Error.Contains("turn over"));
    }

    /// <summary>The IIR's convention is 200 kJ/kg and 1 kJ/(kg K) for the saturated liquid at 0 °C.</summary>
    [Theory]
    [InlineData("coolprop")]
    [InlineData("refprop")]
    [InlineData("orthobar")]
    public void A_file_has_the_reference_state_that_was_asked_for(string format)
    {
        using var folder = new TempFolder();
        string path = folder.PathOf("fluid");

        var run = ToolRun.Of("export", Paths.Repository("fits/datasheet/model.json"), "--format", format, "--out", path, "--reference", "iir");

        Assert.True(run.Exit == 0, run.Error);
        var liquid = Fluid.Load(path).AtTemperatureQuality(273.15, 0);
        Assert.Equal(200e3, liquid.MassEnthalpy, 1e-3);
        Assert.Equal(1e3, liquid.MassEntropy, 1e-6);
    }

    [Fact]
    public void A_refused_export_leaves_the_earlier_file()
    {
        using var folder = new TempFolder();
        string earlier = Fluid.Load("parahydrogen-1975").Definition.ToJson(), path = folder.Write("model.json", earlier);

        Assert.Equal(2, ToolRun.Of("export", "sodium", "--format", "coolprop", "--out", path).Exit);
        Assert.Equal(2, ToolRun.Of("export", path, "--format", "coolprop", "--out", path).Exit);
        Assert.Equal(earlier, File.ReadAllText(path));
    }
}
