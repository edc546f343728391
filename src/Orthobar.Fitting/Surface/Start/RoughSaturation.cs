using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Start;

/// <summary>
/// Saturation curves good to a per cent or two, for one trial critical temperature. The data decide where they reach, and
/// the spread of ordinary fluids decides elsewhere. They sort the rows by phase and carry the first passes, and no further.
/// </summary>
internal sealed class RoughSaturation
{
    private readonly double gasConstant;
    private readonly double[] wagner, scaling;

    /// <param name="rows">Vapor pressures, saturated densities and PVT points.</param>
    /// <param name="critical">The trial temperature, with whatever else is known of the point.</param>
    /// <param name="gasConstant">In J/(mol K).</param>
    public RoughSaturation(IReadOnlyList<Measurement> rows, FixedPoint critical, double gasConstant)
    {
        this.gasConstant = gasConstant;
        Temperature = critical.Temperature;

        var pressures = rows.Where(row => row.Kind == MeasurementKind.VaporPressure).ToList();
        (wagner, double pressureCost) = RoughFit.Solve(
            [.. pressures.Select(row => (WagnerTerms(row.Temperature!.Value), Math.Log(row.Value)))], 1e-3,
            [critical.Pressure is { } p ? (Math.Log(p), 0.002) : (Math.Log(4e6), 2), (-7, 1.5), (1.6, 0.4), (-2, 1.5), (-2.5, 2.5)]);
        Pressure = Math.Exp(wagner[0]);

        // ln ρ' = ln ρc + a θ^0.35 + b θ^(2/3) + c θ². From helium to the long alkanes, the dome widens and Zc falls as the vapor pressure steepens.
        double steepness = Math.Clamp(-wagner[1], 3, 10) - 7, width = 1 + 0.055 * steepness;
        double typical = Math.Log(Pressure / ((0.272 - 0.012 * steepness) * gasConstant * Temperature));
        var liquids = Liquids(rows);
        (scaling, double densityCost) = RoughFit.Solve(
            [.. liquids.Select(row => (ScalingTerms(row.Temperature!.Value), Math.Log(row.Value)))], 2e-3,
            [critical.Density is { } rho ? (Math.Log(rho), 0.01) : (typical, 0.06), (1.73 * width, 0.15), (-0.5 * width, 0.15), (0.05, 0.15)]);
        Density = Math.Exp(scaling[0]);
        Liquid = liquids.Count;
        Cost = pressureCost + densityCost;
    }

    /// <summary>The critical temperature.</summary>
    public double Temperature { get; }

    /// <summary>The critical pressure.</summary>
    public double Pressure { get; }

    /// <summary>The critical density.</summary>
    public double Density { get; }

    /// <summary>How many rows gave a liquid's density.</summary>
    public int Liquid { get; }

    /// <summary>Lower for a likelier critical temperature.</summary>
    public double Cost { get; }

    public double PressureAt(double temperature) => Math.Exp(Vectors.Dot(wagner, WagnerTerms(temperature)));

    public double LiquidAt(double temperature) => Math.Exp(Vectors.Dot(scaling, ScalingTerms(temperature)));

    /// <summary>From Z″ − Z′ = √(1 − pᵣ/Tᵣ³), which most fluids follow to a few per cent.</summary>
    public double VaporAt(double temperature)
    {
        double pressure = PressureAt(temperature), ideal = pressure / (gasConstant * temperature);
        double difference = Math.Sqrt(Math.Max(0, 1 - pressure / Pressure * Math.Pow(Temperature / temperature, 3)));
        return Math.Min(ideal / (ideal / LiquidAt(temperature) + difference), 0.98 * Density);
    }

    private double[] WagnerTerms(double temperature)
    {
        double theta = Math.Max(0, 1 - temperature / Temperature), tau = Temperature / temperature, root = Math.Sqrt(theta);
        return [1, tau * (1 - 1 / tau), tau * theta * root, tau * theta * theta * root, tau * Math.Pow(theta, 5)];
    }

    private double[] ScalingTerms(double temperature)
    {
        double theta = Math.Max(0, 1 - temperature / Temperature);
        return [1, Math.Pow(theta, 0.35), Math.Pow(theta, 2.0 / 3), theta * theta];
    }

    /// <summary>Saturated liquids, and those compressed so little that they are as good; failing that, the least compressed.</summary>
    private List<Measurement> Liquids(IReadOnlyList<Measurement> rows)
    {
        var ranked = rows
            .Where(row => row.Temperature < Temperature)
            .Select(row => (Row: row, Compression: row.Kind == MeasurementKind.LiquidDensity ? 0 : Compression(row)))
            .Where(entry => entry.Compression >= 0)
            .OrderBy(entry => entry.Compression)
            .ToList();
        return [.. ranked.Where((entry, i) => i < 6 || entry.Compression < 0.01).Select(entry => entry.Row)];
    }

    /// <summary>Roughly the fraction by which a PVT point is denser than the saturated liquid; negative for any other row.</summary>
    private double Compression(Measurement row)
    {
        if (row is not { Kind: MeasurementKind.Pvt, Temperature: { } temperature, Pressure: { } pressure })
            return -1;
        double theta = 1 - temperature / Temperature, excess = pressure / PressureAt(temperature) - 1;

        // A row at the vapor pressure may be of two phases, and a liquid is denser than any fluid's critical point.
        bool liquid = excess > 0.03 && row.Value * gasConstant * Temperature > 4.5 * Pressure;
        return liquid ? 0.1 * Math.Log(1 + excess * PressureAt(temperature) / (Pressure * (5 * theta + 100 * theta * theta))) : -1;
    }
}
