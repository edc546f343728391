namespace Orthobar;

/// <summary>A convention for the zeros of enthalpy and entropy.</summary>
public enum ReferenceState
{
    /// <summary>The zeros of the coefficient file.</summary>
    Model,

    /// <summary>h = 0 and s = 0 for liquid boiling at 101 325 Pa.</summary>
    NormalBoilingPoint,

    /// <summary>h = 200 kJ/kg and s = 1 kJ/(kg K) for saturated liquid at 273.15 K.</summary>
    Iir,

    /// <summary>h = 0 and s = 0 for saturated liquid at 233.15 K.</summary>
    Ashrae,
}
