namespace Orthobar.Solvers;

/// <summary>Searches an isochore for an internal energy, which rises with temperature through the dome and out of it.</summary>
internal struct Isochore(Fluid fluid, Domain domain, double density, double energy) : IRising
{
    private State last;
    private StateStatus status, refusal = StateStatus.NoSolution;

    public static StateStatus Solve(Fluid fluid, Domain domain, double density, double energy, out State state)
    {
        var isochore = new Isochore(fluid, domain.Relaxed, density, energy);
        double temperature = 1.05 * (fluid.CriticalPoint?.Temperature ?? domain.MinTemperature);
        var outcome = Root.Find(ref isochore, domain.MinTemperature, domain.MaxTemperature, ref temperature);
        state = isochore.last;
        return outcome switch
        {
            RootOutcome.Found => domain.Check(state.Pressure, temperature),
            RootOutcome.BelowRange when isochore.status == StateStatus.Ok => StateStatus.TemperatureTooLow,
            RootOutcome.AboveRange when isochore.status == StateStatus.Ok => StateStatus.TemperatureTooHigh,
            _ => isochore.refusal,
        };
    }

    public (double Value, double Slope) At(double x)
    {
        status = fluid.Solve(InputPair.TemperatureDensity, x, density, domain, out last);
        if (status != StateStatus.Ok)
        {
            refusal = status;
            return (status is StateStatus.PressureTooHigh or StateStatus.TemperatureTooHigh ? double.PositiveInfinity : double.NegativeInfinity, 0);
        }

        double scale = fluid.GasConstant * x;
        return ((last.InternalEnergy - energy) / scale, last.Cv / scale);
    }
}
