using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Cli;

/// <summary>
/// The first use of the kernel costs tens of milliseconds, in which the runtime compiles it for this processor. For a
/// command that needs it at once, another core pays that while the first reads the model. The answer is thrown away.
/// </summary>
internal static class Rehearsal
{
    /// <summary>A task neither keeps the process alive nor ends it by failing.</summary>
    public static void StartFor(string[] args)
    {
        if (args is not ["eval" or "table", ..] || Environment.ProcessorCount == 1)
            return;
        Task.Factory.StartNew(
            () => Fluid.From(Toy()).AtPressureTemperature(1e6, 200),
            CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    /// <summary>About the simplest equation that has a dome. It needs no reading, so the kernel can be compiled at once.</summary>
    private static ModelFile Toy() => new()
    {
        Substance = new(nameof(Toy)),
        MolarMass = 0.03,
        GasConstant = Standard.GasConstant,
        Range = new(150, 900, 5e7),
        Equation = new HelmholtzEquation(300, 7000, new(0, 0, 2.5, [], []), [new PowerTerm(-1, 1, 1), new PowerTerm(1.0 / 6, 0, 2)]),
    };
}
