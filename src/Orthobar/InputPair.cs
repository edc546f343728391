using System.Runtime.CompilerServices;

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

    /// <summary>T and s. Where a liquid shrinks as it warms, several states may fit, and the answer is the least dense.</summary>
    TemperatureEntropy,
}

internal static class InputPairs
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsWithPressure(this InputPair pair) =>
        pair is (>= InputPair.PressureTemperature and <= InputPair.PressureEntropy) or InputPair.PressureQuality;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool StartsWithTemperature(this InputPair pair) =>
        pair is InputPair.TemperatureDensity or InputPair.TemperatureQuality or InputPair.TemperatureEntropy;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool HoldsQuality(this InputPair pair) => pair is InputPair.TemperatureQuality or InputPair.PressureQuality;

    /// <summary>A state's values of a pair.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double First, double Second) Of(this InputPair pair, in State state) => pair switch
    {
        InputPair.TemperatureDensity => (state.Temperature, state.Density),
        InputPair.PressureTemperature => (state.Pressure, state.Temperature),
        InputPair.PressureDensity => (state.Pressure, state.Density),
        InputPair.PressureEnthalpy => (state.Pressure, state.Enthalpy),
        InputPair.PressureEntropy => (state.Pressure, state.Entropy),
        InputPair.DensityEnergy => (state.Density, state.InternalEnergy),
        InputPair.EnthalpyEntropy => (state.Enthalpy, state.Entropy),
        InputPair.TemperatureQuality => (state.Temperature, state.Quality),
        InputPair.PressureQuality => (state.Pressure, state.Quality),
        _ => (state.Temperature, state.Entropy),
    };
}
