namespace Orthobar.Reports.Diagrams;

/// <summary>Asks a model about states that it may not have. A refusal is a state of NaN, which fails every comparison.</summary>
internal static class FluidQueries
{
    public static State Probe(this Fluid fluid, InputPair pair, double first, double second)
    {
        fluid.TryAt(pair, first, second, out var state);
        return state;
    }

    /// <summary>The saturated vapor at a temperature, which even some models of the gas alone know.</summary>
    public static State DewAt(this Fluid fluid, double temperature) => fluid.Probe(InputPair.TemperatureQuality, temperature, 1);
}
