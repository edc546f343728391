namespace Orthobar.Cli.Tests;

/// <summary>The equations are evaluated here as DIPPR defines them, in its units.</summary>
public class DipprExportTests
{
    [Theory]
    [InlineData("parahydrogen", 5)]
    [InlineData("fits/datasheet/model.json", 10)]
    public void Each_equation_is_as_near_to_the_model_as_it_says(string model, int properties)
    {
        using var folder = new TempFolder();
        model = model.Contains('/') ? Paths.Repository(model) : model;
        var fluid = Fluid.Load(model);

        var run = ToolRun.Of("export", model, "--format", "dippr", "--out", folder.PathOf("dippr.csv"));

        string[] lines = File.ReadAllLines(folder.PathOf("dippr.csv"));
        Assert.StartsWith("property,equation,A,B,C,D,E,Tmin/K,Tmax/K,", lines[0]);
        Assert.Equal(properties, lines.Length - 1);
        foreach (string[] cells in lines.Skip(1).Select(line => line.Split(',')))
        {
            double[] n = [.. cells[2..9].Select(double.Parse)];
            double largest = double.Parse(cells[12]), last = cells[1] == "106" ? 0.98 * n[6] : n[6];
            var temperatures = Enumerable.Range(0, 24).Select(k => double.Lerp(n[5], last, k / 23.0));
            double seen = temperatures.Max(t => Math.Abs(100 * (Equation(cells[1], n, t) / Property(fluid, cells[0], t) - 1)));

            // Other temperatures than the export's own may show a little more.
            Assert.InRange(seen, 0.5 * largest, 1.02 * largest);
            Assert.True(largest < 1 || (model, cells[0]) is ("parahydrogen", "ideal_gas_heat_capacity"), cells[0]);
            Assert.Contains($"{cells[0]}, equation {cells[1]}", run.Out);
        }
    }

    private static double Equation(string number, double[] n, double t) => number switch
    {
        "100" => n[0] + n[1] * t + n[2] * t * t + n[3] * Math.Pow(t, 3) + n[4] * Math.Pow(t, 4),
        "101" => Math.Exp(n[0] + n[1] / t + n[2] * Math.Log(t) + n[3] * Math.Pow(t, n[4])),
        "102" => n[0] * Math.Pow(t, n[1]) / (1 + n[2] / t + n[3] / (t * t)),
        "105" => n[0] / Math.Pow(n[1], 1 + Math.Pow(1 - t / n[2], n[3])),
        _ => n[0] * Math.Pow(1 - t / n[6], n[1] + n[2] * (t / n[6]) + n[3] * Math.Pow(t / n[6], 2) + n[4] * Math.Pow(t / n[6], 3)),
    };

    private static double Property(Fluid fluid, string name, double t) => name switch
    {
        "vapor_pressure" => fluid.SaturationAt(t).Pressure,
        "liquid_density" => fluid.SaturationAt(t).LiquidDensity / 1000,
        "heat_of_vaporization" => 1000 * (fluid.AtTemperatureQuality(t, 1).Enthalpy - fluid.AtTemperatureQuality(t, 0).Enthalpy),
        "liquid_heat_capacity" => 1000 * fluid.AtTemperatureQuality(t, 0).Cp,
        "ideal_gas_heat_capacity" => 1000 * fluid.IdealGasAt(1, t).Cp,
        "liquid_viscosity" => fluid.Viscosity(fluid.AtTemperatureQuality(t, 0)).Value,
        "vapor_viscosity" => fluid.Viscosity(fluid.AtPressureTemperature(1, t)).Value,
        "liquid_thermal_conductivity" => fluid.ThermalConductivity(fluid.AtTemperatureQuality(t, 0)).Value,
        "vapor_thermal_conductivity" => fluid.ThermalConductivity(fluid.AtPressureTemperature(1, t)).Value,
        _ => fluid.SurfaceTension(t).Value,
    };
}
