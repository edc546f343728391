namespace Orthobar.Solvers;

/// <summary>
/// Finds the stable state of any model from any pair. Each search runs along a line on which its target is monotonic,
/// inside a bracket that the saturation state has chosen, so it cannot end on a loop inside the dome.
/// </summary>
internal static class Flash
{
    public static StateStatus Solve(Fluid fluid, Domain domain, InputPair pair, double first, double second, out State state) => pair switch
    {
        InputPair.TemperatureDensity => AtTemperatureDensity(fluid, domain, first, second, out state),
        InputPair.PressureTemperature => AtPressureTemperature(fluid, domain, first, second, out state),
        InputPair.PressureDensity or InputPair.PressureEnthalpy or InputPair.PressureEntropy =>
            Isobar.Solve(fluid, domain, pair, first, second, out state),
        InputPair.DensityEnergy => Isochore.Solve(fluid, domain, first, second, out state),
        InputPair.EnthalpyEntropy => Isentrope.Solve(fluid, domain, first, second, out state),
        InputPair.TemperatureEntropy => EntropyIsotherm.Solve(fluid, domain, first, second, out state),
        _ => AtQuality(fluid, domain, pair, first, second, out state),
    };

    /// <summary>Names the phase of a single-phase state that lies on the given side of the dome.</summary>
    public static Phase PhaseOf(CriticalPoint? critical, double pressure, double temperature, Branch branch) =>
        temperature >= critical?.Temperature
            ? pressure >= critical.Pressure ? Phase.Supercritical : Phase.Gas
            : branch == Branch.Liquid ? Phase.Liquid : Phase.Gas;

    /// <summary>Gives a state its phase, unless no real fluid could be in it.</summary>
    public static StateStatus Accept(Fluid fluid, Branch branch, ref State state)
    {
        state = state with { Phase = PhaseOf(fluid.CriticalPoint, state.Pressure, state.Temperature, branch) };
        return state.Cv <= 0 || state.DpDrho < 0 || !(state.Pressure > 0) ? StateStatus.Unstable : StateStatus.Ok;
    }

    private static StateStatus AtTemperatureDensity(Fluid fluid, Domain domain, double temperature, double density, out State state)
    {
        state = State.None;
        var status = domain.Check(temperature);
        if (status != StateStatus.Ok || (status = Dome.Across(fluid, temperature, out var saturation)) != StateStatus.Ok)
            return status;

        if (density >= saturation.VaporDensity && density <= saturation.LiquidDensity)
        {
            status = fluid.Coexistence(temperature, out var liquid, out var vapor);
            state = State.Mix(liquid, vapor, Dome.Lever(1 / density, 1 / liquid.Density, 1 / vapor.Density)) with { Density = density };
            return state.Pressure > domain.MaxPressure ? StateStatus.PressureTooHigh : status;
        }

        var branch = density > saturation.LiquidDensity ? Branch.Liquid : Branch.Vapor;
        if (!fluid.RisesTo(temperature, density))
        {
            var (limit, beyond) = domain.HighestPressure(temperature);
            return beyond == StateStatus.Solid || fluid.OnBranch(limit, temperature, branch, out _) == StateStatus.Ok ? beyond : StateStatus.Unstable;
        }

        if ((status = fluid.SinglePhase(temperature, density, out state)) != StateStatus.Ok)
            return status;

        // A liquid's pressure is a small difference of large terms, and rounding can put it below a tiny vapor pressure.
        if (branch == Branch.Liquid && state.Pressure < saturation.Pressure)
            state = state with { Pressure = saturation.Pressure };
        status = domain.Check(state.Pressure, temperature);
        return status == StateStatus.Ok ? Accept(fluid, branch, ref state) : status;
    }

    private static StateStatus AtPressureTemperature(Fluid fluid, Domain domain, double pressure, double temperature, out State state)
    {
        state = State.None;
        var status = domain.Check(pressure, temperature);
        if (status != StateStatus.Ok || (status = Dome.Across(fluid, temperature, out var saturation)) != StateStatus.Ok)
            return status;

        if (Dome.IsOnLine(saturation, pressure))
            return StateStatus.OnSaturationLine;

        var branch = pressure >= saturation.Pressure ? Branch.Liquid : Branch.Vapor;
        status = fluid.OnBranch(pressure, temperature, branch, out state);
        return status == StateStatus.Ok ? Accept(fluid, branch, ref state) : status;
    }

    private static StateStatus AtQuality(Fluid fluid, Domain domain, InputPair pair, double given, double quality, out State state)
    {
        State liquid = State.None, vapor = State.None;
        StateStatus status;
        if (pair == InputPair.PressureQuality)
            status = Dome.AtPressure(fluid, domain, given, out liquid, out vapor);
        else if ((status = Dome.Admit(fluid, domain, ref given)) == StateStatus.Ok)
            status = fluid.Coexistence(given, out liquid, out vapor);

        state = State.Mix(liquid, vapor, quality);
        return state.Pressure > domain.MaxPressure ? StateStatus.PressureTooHigh : status;
    }
}
