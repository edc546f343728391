using Orthobar.Data.Units;

namespace Orthobar.Data.Tests;

public class ParahydrogenDataTests
{
    [Theory]
    [InlineData("weber-1975-pvt", 364, 0)]
    [InlineData("weber-1962-vapor-pressure", 45, 2)]
    [InlineData("roder-1963-saturated-density", 36, 0)]
    [InlineData("roder-1975-refractive-index", 17, 0)]
    [InlineData("roder-1975-saturated-density-adjusted", 0, 17)]
    [InlineData("roder-1975-saturated-density-generated", 0, 19)]
    [InlineData("weber-1975-isobars-pvt", 0, 1765)]
    [InlineData("weber-1975-isobars-cv", 0, 2535)]
    [InlineData("weber-1975-isobars-cp", 0, 2563)]
    [InlineData("weber-1975-isobars-w", 0, 2571)]
    [InlineData("weber-1975-isobars-h", 0, 2531)]
    [InlineData("weber-1975-isobars-s", 0, 2558)]
    [InlineData("weber-1975-saturation", 0, 254)]
    [InlineData("weber-1975-melting", 0, 22)]
    [InlineData("woolley-1948-pvt", 0, 153)]
    [InlineData("woolley-1948-ideal-gas", 0, 26)]
    public void Each_file_states_its_citation_uncertainty_and_origin(string name, int measured, int derived)
    {
        var data = Read(name);
        Assert.Equal((measured, derived), (data.Measurements.Count(row => !row.Derived), data.Measurements.Count(row => row.Derived)));
        Assert.NotNull(data.Source.Citation);
        Assert.All(data.Measurements, row => Assert.True(row.Uncertainty > 0));
        Assert.Empty(data.Warnings);
    }

    [Fact]
    public void Webers_illegible_rows_and_his_stray_point_stay_on_record()
    {
        var data = Read("weber-1975-pvt");
        Assert.Equal(12, data.PassedOver.Where(passed => passed.Reason.Contains("illegible")).Sum(passed => passed.Rows));
        Assert.Single(data.Measurements, row => row.Id == "2206");
    }

    [Fact]
    public void Derived_densities_lie_only_where_Weber_has_no_measurements() => Assert.All(Read("weber-1975-isobars-pvt").Measurements,
        row => Assert.True(row is { Temperature: < 100, Pressure: < 350e5 } or { Density: < 10_000 }));

    // Woolley's Table 13 prints five decimals; its cells meet the equation within 2e-5.
    [Theory]
    [InlineData(320, 260, 1.22364)]
    [InlineData(400, 380, 1.37414)]
    [InlineData(500, 380, 1.37212)]
    [InlineData(600, 320, 1.29626)]
    public void Woolleys_grid_meets_his_printed_table(double temperature, double amagats, double z)
    {
        var row = Read("woolley-1948-pvt")
            .Measurements.Single(row => row.Temperature == temperature && Math.Abs(row.Value * 0.0224285 - amagats) < 1e-6);
        Assert.Equal(z, row.Pressure.Value / (row.Value * Standard.GasConstant * temperature), 2e-5);
    }

    // The file has six decimals of Z; the rest allows for the report's gas constant, which is 3e-5 below today's.
    [Fact]
    public void Woolleys_grid_meets_the_built_in_model()
    {
        var hydrogen = Fluid.Load("hydrogen-1948");
        Assert.All(Read("woolley-1948-pvt").Measurements, row =>
            Sample.Close(hydrogen.At(InputPair.TemperatureDensity, row.Temperature.Value, row.Value).Pressure, row.Pressure, 5e-5));
    }

    // His Table VI prints the melting temperature at 1000 bar as 34.169 K; 0.003 K is its last digit and the curvature between rows.
    [Fact]
    public void The_melting_line_meets_Webers_table()
    {
        var rows = Read("weber-1975-melting").Measurements;
        double slope = (rows[^1].Temperature.Value - rows[^2].Temperature.Value) / (rows[^1].Value - rows[^2].Value);
        double temperature = rows[^1].Temperature.Value + slope * (1000e5 - rows[^1].Value);
        Assert.Equal(34.169, TemperatureScales.FromIts90(temperature, TemperatureScale.Nbs55), 0.003);
    }

    private static DataFile Read(string name) => DataReader.Read(Paths.Repository($"datasets/parahydrogen/{name}.csv"));
}
