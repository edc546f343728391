namespace Orthobar.Data.Units;

/// <summary>The unit that a source or a recipe gives a quantity in, so that a report can give it back the same way.</summary>
/// <param name="Name">As it was written.</param>
/// <param name="Quantity">What it measures.</param>
/// <param name="Converter">To and from molar SI.</param>
internal sealed record PrintedUnit(string Name, Quantity Quantity, UnitConverter Converter)
{
    /// <summary>That of a temperature.</summary>
    public TemperatureScale Scale { get; init; } = TemperatureScale.Its90;
}

/// <summary>The units that a source printed a measurement in, where they are known.</summary>
/// <param name="Value">That of the measured value.</param>
/// <param name="Temperature">That of its temperature.</param>
/// <param name="State">That of the pressure, or else the density, that gives its state.</param>
internal readonly record struct PrintedUnits(PrintedUnit? Value, PrintedUnit? Temperature, PrintedUnit? State)
{
    /// <summary>A measurement is the same in any unit, so these take no part in its equality.</summary>
    public bool Equals(PrintedUnits other) => true;

    public override int GetHashCode() => 0;
}
