namespace Orthobar;

/// <summary>The two properties that fix a state, in the order in which they are passed.</summary>
public enum InputPair
{
    /// <summary>T and ρ.</summary>
    TemperatureDensity,

    /// <summary>p and T. At the vapor pressure they fix no state, unless <see cref="Fluid.WithPhase"/> names one.</summary>
    PressureTemperature,

    /// <summary>p and ρ. Where a liquid has a density maximum, the answer is the warmer of the two states.</summary>
    PressureDensity,

    /// <summary>p and h.</summary>
    PressureEnthalpy,

    /// <summary>p and s.</summary>
    PressureEntropy,

    /// <summary>ρ and u.</summary>
    DensityEnergy,

    /// <summary>h and s.</summary>
    EnthalpyEntropy,

    /// <summary>T and the vapor fraction q.</summary>
    TemperatureQuality,

    /// <summary>p and the vapor fraction q.</summary>
    PressureQuality,
}

internal static class InputPairs
{
    public static bool StartsWithPressure(this InputPair pair) =>
        pair is (>= InputPair.PressureTemperature and <= InputPair.PressureEntropy) or InputPair.PressureQuality;
}
