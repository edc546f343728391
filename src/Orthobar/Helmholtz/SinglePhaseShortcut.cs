using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>The quick way to single-phase states. A root counts only if the stable region contains it.</summary>
internal sealed class SinglePhaseShortcut(Fluid fluid, Surface surface, StableRegion region, WetShortcut? wet)
{
    // Threads that race may each make a table; the tables are equal, and one is kept.
    private readonly IsobarTable?[] isobars = new IsobarTable?[(int)InputPair.PressureEntropy + 1];
    private EnergyTable? isochores, isentropes;

    public static bool Takes(InputPair pair) => pair <= InputPair.EnthalpyEntropy;

    [SkipLocalsInit]
    public bool TrySolve(InputPair pair, double first, double second, out State state)
    {
        Unsafe.SkipInit(out state);
        var (temperature, density) = pair == InputPair.TemperatureDensity ? (first, second) : Refine(pair, first, second);

        // The pressure is not known yet. At the highest, any state above the dome counts as supercritical.
        if (!region.Contains(temperature, density, double.PositiveInfinity, out var phase))
            return false;

        // Made here, the state stays in registers until it is whole.
        var found = surface.StateOf(surface.At(surface.ReducingTemperature / temperature, density / surface.ReducingDensity), temperature, density);
        double pressure = pair.StartsWithPressure() ? first : found.Pressure;
        if (!(pressure > 0 && found.Cp > found.Cv && found.Cv > 0))
            return false;
        state = found with { Pressure = pressure, Phase = phase == Phase.Supercritical ? region.PhaseAboveDome(pressure) : phase };
        return true;
    }

    /// <summary>Solves a block a lane at a time, and marks the states that it has settled.</summary>
    [MethodImpl(Hot)]
    public void Solve<T>(InputPair pair, in Block block, bool withProperties)
        where T : struct, ILane<T>
    {
        bool direct = pair == InputPair.TemperatureDensity;
        if (direct)
        {
            block.First.CopyTo(block.Temperature);
            block.Second.CopyTo(block.Density);
        }
        else
        {
            Refine<T>(pair, block);
        }

        withProperties |= direct;
        if (withProperties)
            surface.Properties<T>(block, withPressure: !pair.StartsWithPressure());

        var stable = region;
        for (int i = 0; i < block.Count; i++)
        {
            block.Settled[i] = stable.Contains(block.Temperature[i], block.Density[i], block.Pressure[i], out block.Phase[i])
                && (!withProperties || (block.Cp[i] > block.Cv[i] && block.Cv[i] > 0));
        }

        block.Quality.Fill(double.NaN);
    }

    [MethodImpl(Hot)]
    private (double Temperature, double Density) Refine(InputPair pair, double first, double second)
    {
        var (x, y) = SinglePhaseNewton<Scalar>.Reduce(surface, pair, first, second);
        var (logTau, logDelta) = pair.StartsWithPressure()
            ? IsobarsOf(pair).Start(Math.Log(first), y.Value)
            : EnergiesOf(pair).Start(x.Value, y.Value);
        if (double.IsNaN(logDelta))
            return (double.NaN, double.NaN);

        SinglePhaseNewton<Scalar> newton = default;
        newton.Solve(surface.Kernel, pair, x, y, logTau, logDelta);
        var (temperature, density) = Solution(pair, newton, first, second);
        return (newton.Verdict.Value > 0 ? temperature.Value : double.NaN, density.Value);
    }

    /// <summary>Fills in a block's T, p and ρ, with a temperature of NaN where the iteration has failed.</summary>
    [MethodImpl(Hot)]
    private void Refine<T>(InputPair pair, in Block block)
        where T : struct, ILane<T>
    {
        // Columns that are filled in later hold the work until then.
        Span<double> x = block.Cv, y = block.Enthalpy, verdicts = block.Entropy;
        Span<double> logTau = block.Temperature, logDelta = block.Density;
        bool isobaric = pair.StartsWithPressure();
        int length = (block.Count + T.Count - 1) & -T.Count;
        for (int i = 0; i < length; i += T.Count)
        {
            T first = T.Load(block.First[i..]);
            var reduced = SinglePhaseNewton<T>.Reduce(surface, pair, first, T.Load(block.Second[i..]));
            T.Store(reduced.First, x[i..]);
            T.Store(reduced.Second, y[i..]);
            if (isobaric)
                T.Store(T.Log(first), logTau[i..]);
        }

        if (isobaric)
        {
            var table = IsobarsOf(pair);
            for (int i = 0; i < length; i++)
                (logTau[i], logDelta[i]) = table.Start(logPressure: logTau[i], y[i]);
        }
        else
        {
            var table = EnergiesOf(pair);
            for (int i = 0; i < length; i++)
                (logTau[i], logDelta[i]) = table.Start(x[i], y[i]);
        }

        SinglePhaseNewton<T> newton = default;
        for (int i = 0; i < length; i += T.Count)
        {
            T first = T.Load(block.First[i..]);
            newton.Solve(surface.Kernel, pair, T.Load(x[i..]), T.Load(y[i..]), T.Load(logTau[i..]), T.Load(logDelta[i..]));
            var (temperature, density) = Solution(pair, newton, first, T.Load(block.Second[i..]));
            T.Store(temperature, block.Temperature[i..]);
            T.Store(density, block.Density[i..]);
            T.Store(isobaric ? first : newton.Pressure * surface.ReducingPressure, block.Pressure[i..]);
            T.Store(newton.Verdict, verdicts[i..]);
        }

        for (int i = 0; i < block.Count; i++)
        {
            if (!(verdicts[i] > 0))
                block.Temperature[i] = double.NaN;
        }
    }

    /// <summary>A temperature or density that was given comes back as it was.</summary>
    [MethodImpl(Inline)]
    private (T Temperature, T Density) Solution<T>(InputPair pair, in SinglePhaseNewton<T> newton, T first, T second)
        where T : struct, ILane<T> => (
            pair == InputPair.PressureTemperature ? second : surface.ReducingTemperature / newton.Tau,
            pair == InputPair.PressureDensity ? second
                : pair == InputPair.DensityEnergy ? first
                : newton.Delta * surface.ReducingDensity);

    private IsobarTable IsobarsOf(InputPair pair) => isobars[(int)pair] ??= new(fluid, surface, pair);

    private EnergyTable EnergiesOf(InputPair pair) => pair == InputPair.DensityEnergy
        ? isochores ??= new(fluid, surface, pair, wet)
        : isentropes ??= new(fluid, surface, pair, wet);
}
