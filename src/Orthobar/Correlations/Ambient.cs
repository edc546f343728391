namespace Orthobar.Correlations;

/// <summary>The pressure of an open vessel, which papers give as anything from 0.08 to 0.102 MPa.</summary>
internal static class Ambient
{
    /// <summary>In Pa: what tables call it, and its limits. Between those a liquid's density changes by about 0.01 %.</summary>
    public const double Pressure = 1e5, Lowest = 0.75e5, Highest = 2e5;

    public static bool Includes(double? pressure) => pressure is >= Lowest and <= Highest;
}
