using Orthobar.Data.Units;

namespace Orthobar.Data;

/// <summary>The phase that a source says a measurement was made in.</summary>
public enum PhaseLabel
{
    /// <summary>The source does not say, or says only that it is a fluid.</summary>
    None,

    /// <summary>Liquid.</summary>
    Liquid,

    /// <summary>Gas or vapor.</summary>
    Vapor,

    /// <summary>Liquid in equilibrium with its vapor.</summary>
    SaturatedLiquid,

    /// <summary>Vapor in equilibrium with its liquid.</summary>
    SaturatedVapor,
}

/// <summary>One measured value with its state, in molar SI on ITS-90. Uncertainties are absolute standard ones.</summary>
public sealed partial record Measurement
{
    // NaN stands for null: a nullable double takes twice the room, and a file may hold millions of rows.
    private readonly double temperature = double.NaN, pressure = double.NaN, density = double.NaN, uncertainty = double.NaN;
    private readonly double temperatureUncertainty = double.NaN, pressureUncertainty = double.NaN, densityUncertainty = double.NaN;

    internal Measurement()
    {
    }

    /// <summary>What was measured.</summary>
    public required MeasurementKind Kind { get; init; }

    /// <summary>The measured value. Where that is a density or a pressure, <see cref="Density"/> or <see cref="Pressure"/> repeats it.</summary>
    public required double Value { get; init; }

    /// <summary>The file it was read from.</summary>
    public required DataSource Source { get; init; }

    /// <summary>Its line in that file, from 1; in a workbook, its row.</summary>
    public required int Line { get; init; }

    /// <summary>In K; null only for a constant of the fluid that is no temperature.</summary>
    public double? Temperature { get => Stated(temperature); init => temperature = value ?? double.NaN; }

    /// <summary>In Pa.</summary>
    public double? Pressure { get => Stated(pressure); init => pressure = value ?? double.NaN; }

    /// <summary>In mol/m³.</summary>
    public double? Density { get => Stated(density); init => density = value ?? double.NaN; }

    /// <summary>The uncertainty of <see cref="Value"/>, where the source states one.</summary>
    public double? Uncertainty { get => Stated(uncertainty); init => uncertainty = value ?? double.NaN; }

    /// <summary>The uncertainty of the temperature, where the source states one.</summary>
    public double? TemperatureUncertainty { get => Stated(temperatureUncertainty); init => temperatureUncertainty = value ?? double.NaN; }

    /// <summary>The uncertainty of the pressure as a state variable, where the source states one.</summary>
    public double? PressureUncertainty { get => Stated(pressureUncertainty); init => pressureUncertainty = value ?? double.NaN; }

    /// <summary>The uncertainty of the density as a state variable, where the source states one.</summary>
    public double? DensityUncertainty { get => Stated(densityUncertainty); init => densityUncertainty = value ?? double.NaN; }

    /// <summary>The phase that the source names.</summary>
    public PhaseLabel Phase { get; init; }

    /// <summary>The run, series or block that the row belongs to.</summary>
    public string? Run { get; init; }

    /// <summary>The source's own name for the row.</summary>
    public string? Id { get; init; }

    /// <summary>Whether its authors smoothed or calculated the value rather than measured it.</summary>
    public bool Derived { get; init; }

    internal PrintedUnits Printed { get; init; }

    private static double? Stated(double value) => double.IsNaN(value) ? null : value;
}
