using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Output;

/// <summary>Writes measurements, one a row, as a table that reads back as the same measurements.</summary>
internal static class MeasurementCsv
{
    public static void Write(TextWriter writer, IEnumerable<Measurement> measurements, CancellationToken cancellation)
    {
        using var csv = CsvOutput.To(writer);
        csv.Header("kind", "T/K", "p/Pa", "rho/(mol/m3)", "value", "u(value)", "unit",
            "u(T)/K", "u(p)/Pa", "u(rho)/(mol/m3)", "phase", "run", "id", "origin");
        foreach (var row in measurements)
        {
            cancellation.ThrowIfCancellationRequested();
            csv.Text(row.Kind.Name());
            csv.Number(row.Temperature);
            csv.Number(row.Pressure);
            csv.Number(row.Density);
            csv.Number(row.Value);
            csv.Number(row.Uncertainty);
            csv.Text(row.Kind.UnitName());
            csv.Number(row.TemperatureUncertainty);
            csv.Number(row.PressureUncertainty);
            csv.Number(row.DensityUncertainty);
            csv.Text(row.Phase.Name());
            csv.Text(row.Run);
            csv.Text(row.Id);
            csv.Text(Origins.Name(row.Derived));
            csv.EndRecord();
        }
    }
}
