namespace Orthobar.Reports.Diagrams;

/// <summary>A rectangle in the p-s plane, in molar SI.</summary>
internal sealed record Loop(string Name, (double First, double Second) Pressures, (double First, double Second) Entropies);

/// <summary>A loop in each region of a model, for the closed-loop enthalpy test.</summary>
internal static class StandardLoops
{
    /// <summary>Those of the loops whose corners the model answers.</summary>
    public static IEnumerable<Loop> Of(Fluid fluid) => Candidates(fluid).Where(loop =>
        new[] { loop.Pressures.First, loop.Pressures.Second }.All(p =>
            new[] { loop.Entropies.First, loop.Entropies.Second }.All(s => fluid.TryAt(InputPair.PressureEntropy, p, s, out _) == StateStatus.Ok)));

    /// <summary>Each has two corners at its higher pressure; those at the lower are colder.</summary>
    private static IEnumerable<Loop> Candidates(Fluid fluid)
    {
        Loop Between(string name, double low, double high, double first, double second, InputPair pair = InputPair.PressureTemperature) =>
            new(name, (low, high), (fluid.Probe(pair, high, first).Entropy, fluid.Probe(pair, high, second).Entropy));

        double tMin = fluid.MinTemperature, tMax = fluid.MaxTemperature;
        if (fluid.HasDome && fluid.CriticalPoint is var (tc, pc, _))
        {
            yield return Between("liquid", pc / 2, pc, double.Lerp(tMin, tc, 0.3), double.Lerp(tMin, tc, 0.6));
            yield return Between("two-phase", pc / 4, pc / 2, 0.2, 0.8, InputPair.PressureQuality);

            double p = Math.Max(0.01 * pc, 3 * fluid.DewAt(tMin).Pressure), dew = fluid.Probe(InputPair.PressureQuality, p, 1).Temperature;
            yield return Between("vapor", 0.8 * p, p, 1.12 * dew, 1.28 * dew);
            yield return Between("around the critical point", 0.7 * pc, 1.5 * pc, 0.95 * tc, 1.15 * tc);
        }

        double top = Math.Min(0.5 * fluid.MaxPressure, 4 * fluid.CriticalPoint?.Pressure ?? 1e7), hottest = Math.Min(tMax, 20 * tMin);
        if (!(fluid.CriticalPoint?.Temperature > double.Lerp(tMin, hottest, 0.6)))
            yield return Between("hot gas", top / 1.5, top, double.Lerp(tMin, hottest, 0.6), double.Lerp(tMin, hottest, 0.95));
    }
}
