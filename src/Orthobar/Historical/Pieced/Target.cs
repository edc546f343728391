namespace Orthobar.Historical.Pieced;

/// <summary>The two inputs of a call, and how far a state is from having them.</summary>
internal readonly record struct Target(InputPair Pair, double First, double Second, double GasConstant)
{
    /// <summary>The largest <see cref="Miss"/> that an answer may have: well inside the 1e-9 of a round trip.</summary>
    public const double Tolerance = 3e-10;

    /// <summary>A liquid's pressure is a small difference of large terms, and is resolved no finer than this part of ρRT.</summary>
    private const double PressureFloor = 1e-3;

    public double? Temperature => Pair switch { InputPair.PressureTemperature => Second, InputPair.TemperatureEntropy => First, _ => null };

    public double? Density => Pair switch { InputPair.PressureDensity => Second, InputPair.DensityEnergy => First, _ => null };

    public double? Pressure => Pair.StartsWithPressure() ? First : null;

    /// <summary>
    /// The misses in both inputs: relative for p, T and ρ, and in units of RT or R for the others. Across the dome both are
    /// linear in the vapor fraction, and the second is the one that fixes it.
    /// </summary>
    public (double First, double Second) Miss(in State state, bool onDome)
    {
        double rt = GasConstant * state.Temperature;
        double pressure = (state.Pressure - First) / (First + (onDome ? 0 : PressureFloor * state.Density * rt));
        return Pair switch
        {
            InputPair.PressureTemperature => (pressure, state.Temperature / Second - 1),
            InputPair.PressureDensity => (pressure, Second / state.Density - 1),
            InputPair.PressureEnthalpy => (pressure, (state.Enthalpy - Second) / rt),
            InputPair.PressureEntropy => (pressure, (state.Entropy - Second) / GasConstant),
            InputPair.DensityEnergy => ((state.InternalEnergy - Second) / rt, First / state.Density - 1),
            InputPair.EnthalpyEntropy => ((state.Enthalpy - First) / rt, (state.Entropy - Second) / GasConstant),
            InputPair.TemperatureEntropy => (state.Temperature / First - 1, (state.Entropy - Second) / GasConstant),
            _ => (pressure, state.Quality - Second),
        };
    }
}
