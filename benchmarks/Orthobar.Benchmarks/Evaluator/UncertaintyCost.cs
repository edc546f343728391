using Orthobar.Testing;
using static System.FormattableString;

namespace Orthobar.Benchmarks.Evaluator;

/// <summary>How many times as long <c>eval --states</c> takes with <c>--uncertainty</c>, for a fitted model with transport properties.</summary>
internal static class UncertaintyCost
{
    private const int Rows = 100_000, Rounds = 5;

    public static int Run()
    {
        string model = "fits/datasheet/model.json";
        var fluid = Fluid.Load(model);
        var critical = fluid.CriticalPoint!;
        var ground = new Ground(fluid.Name, 0.45 * critical.Temperature, 1.1 * critical.Temperature, 2 * critical.Pressure, Rows);
        var random = new Random(1975);
        using var folder = new TempFolder();

        Report("pT", "p/Pa,T/K", () => InputPair.PressureTemperature.Of(ground.SinglePhase(fluid, random)));
        Report("ph", "p/Pa,h/(J/mol)", () => InputPair.PressureEnthalpy.Of(ground.SinglePhase(fluid, random)));
        Report("sat", "T/K,q", () => InputPair.TemperatureQuality.Of(ground.Boiling(fluid, random)));
        return 0;

        void Report(string name, string header, Func<(double First, double Second)> next)
        {
            var lines = Enumerable.Range(0, Rows).Select(_ => next()).Select(row => Invariant($"{row.First},{row.Second}"));
            string[] command = ["eval", model, "--states", folder.Write("states.csv", string.Join('\n', lines.Prepend(header)))];
            var rounds = Enumerable.Range(0, Rounds).Select(_ => (Plain: Seconds(command), Uncertain: Seconds([.. command, "--uncertainty"]))).ToList();
            double plain = rounds.Min(round => round.Plain), uncertain = rounds.Min(round => round.Uncertain);
            Console.WriteLine($"uncertainty-{name} {uncertain / plain:F1}");
            Console.Error.WriteLine($"  seconds: plain {plain:F2}, with uncertainties {uncertain:F2}");
        }
    }

    private static double Seconds(string[] arguments) => ToolProcess.Run(arguments) is var run && run.Exit == 0
        ? run.Seconds
        : throw new InputException("orthobar eval", run.Error);
}
