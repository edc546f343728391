namespace Orthobar.Data.Units;

/// <summary>Which values of a quantity make physical sense, in molar SI.</summary>
/// <param name="IsSigned">Whether they may be zero or negative.</param>
/// <param name="Largest">The greatest size that they may have.</param>
internal readonly record struct ValueRange(bool IsSigned, double Largest)
{
    /// <summary>Far beyond any measurement, yet squares and reciprocals of such values stay finite.</summary>
    private const double Huge = 1e100;

    /// <summary>The least size that they may have, where they are positive.</summary>
    public double Smallest { get; init; } = 1 / Huge;

    public static ValueRange Positive => new(IsSigned: false, Huge);

    public static ValueRange Signed => new(IsSigned: true, Huge);

    public static ValueRange Between(double smallest, double largest) =>
        new(IsSigned: false, largest) { Smallest = smallest };

    /// <summary>What is wrong with a value, as the end of a sentence; null for nothing.</summary>
    /// <param name="value">The value.</param>
    /// <param name="quantity">What it is.</param>
    /// <param name="words">What to call it, if not by its quantity.</param>
    public string? Objection(double value, Quantity quantity, string? words = null)
    {
        if ((IsSigned ? Math.Abs(value) : value) > Largest || (!IsSigned && value > 0 && value < Smallest))
            return $"is beyond any {words ?? quantity.Words()} that a fluid has; check its unit";
        if (IsSigned || value > 0)
            return null;
        return quantity == Quantity.Temperature
            ? "is not above absolute zero"
            : $"is not positive, as a {words ?? quantity.Words()} must be";
    }
}
