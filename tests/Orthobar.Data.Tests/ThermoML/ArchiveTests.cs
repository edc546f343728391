namespace Orthobar.Data.Tests.ThermoML;

/// <summary>Unmodified files of NIST's archive.</summary>
public class ArchiveTests
{
    [SkippableFact]
    public void Every_file_reads_with_the_counts_of_the_index_and_reads_back_from_CSV()
    {
        // The index is: file, doi, "authors", year, kind, points, Tmin, Tmax.
        var index = File.ReadLines(Paths.Shared("data/thermoml/index.csv")).Skip(1).Select(line => line.Split(',')).ToLookup(cells => cells[0]);
        Assert.Equal(30, index.Count);
        Assert.All(index, entries =>
        {
            var data = DataReader.Read(Paths.Shared($"data/thermoml/{entries.Key}"), new() { Fluid = entries.Key.Split('/')[0] });
            var blocks = data.Measurements.Where(row => IndexName(row) is not null).GroupBy(row => row.Run)
                .Select(block => $"{IndexName(block.First())} {block.Count()}");
            Assert.Equal(entries.Select(cells => $"{cells[^4]} {cells[^3]}").Order(), blocks.Order());
            Assert.EndsWith($"doi:{entries.First()[1]}", data.Source.Citation);
            Assert.All(data.Measurements, row => Assert.True(row.Uncertainty > 0));
            Assert.Equal(data.Contents(), MeasurementCsvTests.ReadBack(data.Measurements).Contents());
        });
    }

    [SkippableFact]
    public void Perkins_repeated_block_and_derived_vapor_pressures_are_marked()
    {
        var data = DataReader.Read(Paths.Shared("data/thermoml/propane/je900137r.xml"));
        Assert.Contains("block 6 repeats 231 of its 231 rows", Assert.Single(data.Warnings));
        Assert.All(data.Measurements, row => Assert.Equal(row.Kind == MeasurementKind.VaporPressure, row.Derived));
        Assert.Equal(1.76e-4, data.Measurements.Where(row => row.Derived).Min(row => row.Value));
    }

    private static string IndexName(Measurement row) => row.Kind switch
    {
        MeasurementKind.Pvt => row.Phase switch { PhaseLabel.Liquid => "PVT-liq", PhaseLabel.Vapor => "PVT-gas", _ => "PVT-fl" },
        MeasurementKind.LiquidDensity => "rhoL",
        MeasurementKind.VaporDensity => "rhoV",
        MeasurementKind.Cv or MeasurementKind.Cp => row.Kind.ToString(),
        MeasurementKind.SaturationHeatCapacity => "Csat",
        MeasurementKind.SecondVirial or MeasurementKind.ThirdVirial => "virial",
        MeasurementKind.CriticalTemperature or MeasurementKind.CriticalPressure or MeasurementKind.CriticalDensity => "crit",
        MeasurementKind.TripleTemperature or MeasurementKind.Viscosity => null,
        MeasurementKind.SurfaceTension or MeasurementKind.KinematicViscosity or MeasurementKind.ThermalDiffusivity => null,
        _ => row.Kind.Name(),
    };
}
