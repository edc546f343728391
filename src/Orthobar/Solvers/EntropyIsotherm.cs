using Orthobar.Numerics;

namespace Orthobar.Solvers;

/// <summary>
/// Searches an isotherm for an entropy, which falls with density: ds = −(∂p/∂T) dρ/ρ². The variable is ln(ρ/ρ₀). In a
/// liquid that shrinks as it warms the entropy rises at first, and of the states that fit the least dense is found.
/// </summary>
internal struct EntropyIsotherm(Fluid fluid, Domain domain, double temperature, double entropy, double start) : IRising
{
    /// <summary>The range of the variable: down to a gas that a double can barely hold, and up past any liquid.</summary>
    private const double Thinnest = -500, Densest = 10;

    /// <summary>Where the search for a vapor starts. A pieced model's gas may end short of the dome, and be level in between.</summary>
    private const double ClearOfDome = -0.2;

    private State last = State.None;
    private StateStatus status, refusal = StateStatus.NoSolution;

    public static StateStatus Solve(Fluid fluid, Domain domain, double temperature, double entropy, out State state)
    {
        state = State.None;
        var status = domain.Check(temperature);
        if (status != StateStatus.Ok || (status = Dome.Across(fluid, temperature, out var saturation)) != StateStatus.Ok)
            return status;

        double start = Standard.Atmosphere / (fluid.GasConstant * temperature), low = Thinnest, high = Densest;
        if (saturation.Pressure > 0 && fluid.Coexistence(temperature, out var liquid, out var vapor) == StateStatus.Ok)
        {
            if (entropy >= liquid.Entropy && entropy <= vapor.Entropy)
            {
                state = State.Mix(liquid, vapor, Dome.Lever(entropy, liquid.Entropy, vapor.Entropy));
                return state.Pressure > domain.MaxPressure ? StateStatus.PressureTooHigh : StateStatus.Ok;
            }

            (start, low, high) = entropy < liquid.Entropy ? (liquid.Density, 0, high) : (vapor.Density, low, 0.0);
        }

        var isotherm = new EntropyIsotherm(fluid, domain.Relaxed, temperature, entropy, start);
        double x = high == 0 ? ClearOfDome : 0;
        var outcome = Root.Find(ref isotherm, low, high, ref x, scale: 1);
        state = isotherm.last;
        return outcome == RootOutcome.Found && isotherm.status == StateStatus.Ok
            ? domain.Check(state.Pressure, temperature)
            : isotherm.refusal;
    }

    public (double Value, double Slope) At(double x)
    {
        status = fluid.Solve(InputPair.TemperatureDensity, temperature, start * Math.Exp(x), domain, out var state);
        if (status == StateStatus.Ok && double.IsNaN(state.Entropy))
            status = StateStatus.NotCovered;
        if (status != StateStatus.Ok)
            refusal = status;

        // The entropy falls through an unstable patch too, so the answer may lie beyond one.
        if (status is not (StateStatus.Ok or StateStatus.Unstable) || double.IsNaN(state.Entropy))
            return (double.PositiveInfinity, 0);

        last = state;
        return ((entropy - state.Entropy) / fluid.GasConstant, state.DpDT / (state.Density * fluid.GasConstant));
    }
}
