namespace Orthobar;

/// <summary>
/// A reason to distrust a model in some region, such as a guessed melting point or a failed check of its shape.
/// The region includes its bounds. It is open where a bound is null, so a doubt with none holds everywhere.
/// </summary>
/// <param name="Text">What is doubted and why, as a sentence.</param>
public sealed record Doubt(string Text)
{
    /// <summary>In K.</summary>
    public double? MinTemperature { get; init; }

    /// <summary>In K.</summary>
    public double? MaxTemperature { get; init; }

    /// <summary>In Pa.</summary>
    public double? MinPressure { get; init; }

    /// <summary>In Pa.</summary>
    public double? MaxPressure { get; init; }

    /// <summary>In mol/m³.</summary>
    public double? MinDensity { get; init; }

    /// <summary>In mol/m³.</summary>
    public double? MaxDensity { get; init; }

    /// <summary>Whether a state lies in the region. A refused state lies in none.</summary>
    public bool Covers(in State state) => Covers(state.Temperature, state.Pressure, state.Density);

    /// <summary>
    /// The same for T (K), p (Pa) and ρ (mol/m³), as a batch gives them. A pressure or density that the model does not
    /// have is NaN, and does not lift the doubt.
    /// </summary>
    public bool Covers(double temperature, double pressure, double density) =>
        !double.IsNaN(temperature)
        && IsWithin(temperature, MinTemperature, MaxTemperature)
        && IsWithin(pressure, MinPressure, MaxPressure)
        && IsWithin(density, MinDensity, MaxDensity);

    private static bool IsWithin(double value, double? min, double? max) => !(value < min || value > max);
}
