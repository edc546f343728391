using Orthobar.Data;
using Orthobar.Fitting.Surface.Drafts;

namespace Orthobar.Fitting.Surface.Rows;

/// <summary>A row's standard uncertainties: as stated, and otherwise those of ordinary good work.</summary>
internal static class Uncertainties
{
    /// <summary>
    /// No temperature or pressure counts as better than this fraction of itself. Near the critical point a density
    /// says nothing of the pressure, and a row that states no uncertainty of its state would outweigh all others.
    /// </summary>
    private const double BestTemperature = 1e-5, BestPressure = 5e-5;

    public static bool IsStated(Measurement row) => row.Uncertainty > 0;

    public static double OfValue(Measurement row, Scales scales) => row.Uncertainty is > 0 and var stated ? stated : Ordinary(row, scales);

    public static double Ordinary(Measurement row, Scales scales) => row.Kind switch
    {
        MeasurementKind.SecondVirial => 0.01 * (Math.Abs(row.Value) + 1 / scales.Density),
        MeasurementKind.Cv or MeasurementKind.CriticalDensity => 0.01 * row.Value,
        MeasurementKind.Cp or MeasurementKind.SaturationHeatCapacity or MeasurementKind.VaporDensity => 0.005 * row.Value,
        MeasurementKind.CriticalTemperature => 2e-4 * row.Value,
        _ => 0.001 * row.Value,
    };

    /// <summary>u(T)/T.</summary>
    public static double OfTemperature(Measurement row) => Math.Max(BestTemperature, row.TemperatureUncertainty / row.Temperature ?? 0);

    /// <summary>u(p)/p.</summary>
    public static double OfPressure(Measurement row) => Math.Max(BestPressure, row.Pressure > 0 ? row.PressureUncertainty / row.Pressure ?? 0 : 0);

    /// <summary>u(ρ)/ρ, where the density is a state variable.</summary>
    public static double OfDensity(Measurement row) => row.DensityUncertainty / row.Density ?? 0;
}
