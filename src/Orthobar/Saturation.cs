namespace Orthobar;

/// <summary>Liquid and vapor in equilibrium.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Pressure">In Pa.</param>
/// <param name="LiquidDensity">In mol/m³.</param>
/// <param name="VaporDensity">In mol/m³.</param>
public readonly record struct Saturation(double Temperature, double Pressure, double LiquidDensity, double VaporDensity)
{
    internal static Saturation None => new(double.NaN, double.NaN, double.NaN, double.NaN);
}
