namespace Orthobar;

/// <summary>The point at which liquid and vapor become one.</summary>
/// <param name="Temperature">In K.</param>
/// <param name="Pressure">In Pa.</param>
/// <param name="Density">In mol/m³.</param>
public sealed record CriticalPoint(double Temperature, double Pressure, double Density);
