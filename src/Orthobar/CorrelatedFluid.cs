using Orthobar.Files;

namespace Orthobar;

/// <summary>A file that holds correlations and no equation of state.</summary>
internal sealed class CorrelatedFluid(ModelFile file) : Fluid(file)
{
    internal override StateStatus SinglePhase(double temperature, double density, out State state)
    {
        state = State.None;
        return StateStatus.NotCovered;
    }
}
