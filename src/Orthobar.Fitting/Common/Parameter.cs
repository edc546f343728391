using Orthobar.Data.Units;

namespace Orthobar.Fitting;

/// <summary>A constant of a fitted equation.</summary>
public sealed record Parameter
{
    internal Parameter(string name, double value, double? standardError, string unit = "") =>
        (Name, Value, StandardError, Unit) = (name, value, standardError, unit);

    /// <summary>What the equation calls it.</summary>
    public string Name { get; internal init; }

    /// <summary>In <see cref="Unit"/>.</summary>
    public double Value { get; internal init; }

    /// <summary>Null for a constant that was held, or that rests on a bound.</summary>
    public double? StandardError { get; internal init; }

    /// <summary>Empty for a pure number, and where the unit is not known.</summary>
    public string Unit { get; internal init; }
}
