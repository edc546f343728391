using Orthobar.Data;

namespace Orthobar.Fitting.Surface.Start;

/// <summary>Whether rows can support a wide-range equation at all.</summary>
internal static class Coverage
{
    private const int VaporPressures = 5, Densities = 40, Caloric = 4;

    /// <summary>The least ratio of warmest to coldest over which a set of rows shows a trend.</summary>
    private const double Span = 1.1;

    public static readonly MeasurementKind[] CaloricKinds =
        [MeasurementKind.Cp, MeasurementKind.Cv, MeasurementKind.SaturationHeatCapacity, MeasurementKind.IdealGasCp, MeasurementKind.SoundSpeed];

    /// <summary>What is lacking, a sentence each.</summary>
    public static List<string> Missing(IReadOnlyList<Measurement> rows, bool idealGasHeld)
    {
        var missing = new List<string>();
        Need(VaporPressures, "vapor pressures, which fix the phase boundary", MeasurementKind.VaporPressure);
        if (Need(Densities, "PVT points, which fix the surface", MeasurementKind.Pvt) && !VariesInPressure(rows))
            missing.Add("The PVT points lie at nearly one pressure: points at several pressures are needed to fix the compressibility.");
        if (!idealGasHeld)
            Need(Caloric, "heat capacities (cp, cv, saturation or ideal-gas) or sound speeds, which fix h, s, cp and w", CaloricKinds);

        return missing;

        bool Need(int count, string what, params MeasurementKind[] kinds)
        {
            double[] temperatures = [.. rows.Where(row => kinds.Contains(row.Kind)).Select(row => row.Temperature).OfType<double>()];
            if (temperatures.Length < count)
                missing.Add($"At least {count} {what}, are needed; the data have {(temperatures.Length == 0 ? "none" : temperatures.Length)}.");
            else if (temperatures.Max() < Span * temperatures.Min())
                missing.Add($"The {what}, span only {temperatures.Min():G5} to {temperatures.Max():G5} K; the warmest must be {100 * (Span - 1):F0} % above the coldest.");
            else
                return true;
            return false;
        }
    }

    private static bool VariesInPressure(IReadOnlyList<Measurement> rows)
    {
        double[] pressures = [.. rows.Where(row => row.Kind == MeasurementKind.Pvt).Select(row => row.Pressure ?? 0)];
        return pressures.Max() > 2 * pressures.Min();
    }
}
