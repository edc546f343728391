namespace Orthobar;

/// <summary>Values that are fixed by convention.</summary>
internal static class Standard
{
    /// <summary>In Pa.</summary>
    public const double Atmosphere = 101_325;

    /// <summary>In J/(mol K), exact in the SI.</summary>
    public const double GasConstant = 8.31446261815324;

    /// <summary>The T/Tc at which Pitzer's acentric factor takes the vapor pressure.</summary>
    public const double AcentricTemperature = 0.7;
}
