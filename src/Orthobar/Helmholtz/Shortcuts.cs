using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// The quick way to single-phase states from (T, ρ) and from the pairs that start with the pressure. It declines whatever
/// it cannot prove right, and the bracketed searches then answer or refuse.
/// </summary>
internal sealed class Shortcuts(Fluid fluid, Surface surface, SaturationCurve? curve)
{
    private readonly IsobarTable?[] tables = new IsobarTable?[(int)InputPair.PressureEntropy + 1];

    public StableRegion Region { get; } = new(fluid, curve);

    public static bool Cover(InputPair pair) => pair <= InputPair.PressureEntropy;

    public bool TrySolve(InputPair pair, double first, double second, out State state)
    {
        Unsafe.SkipInit(out state);
        var (temperature, density) = pair == InputPair.TemperatureDensity ? (first, second) : Refine(pair, first, second);
        if (!Region.IsBelowCeiling(temperature, density))
            return false;

        state = surface.StateAt(temperature, density);
        double pressure = pair == InputPair.TemperatureDensity ? state.Pressure : first;
        if (!Region.Contains(temperature, density, pressure, out var phase) || !(state.Cp > state.Cv && state.Cv > 0))
            return false;
        state = state with { Pressure = pressure, Phase = phase };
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
            block.First.CopyTo(block.Pressure);
            Refine<T>(pair, block);
        }

        withProperties |= direct;
        if (withProperties)
            surface.Properties<T>(block, withPressure: direct);

        var region = Region;
        for (int i = 0; i < block.Count; i++)
        {
            block.Settled[i] = region.Contains(block.Temperature[i], block.Density[i], block.Pressure[i], out block.Phase[i])
                && (!withProperties || (block.Cp[i] > block.Cv[i] && block.Cv[i] > 0));
        }

        block.Quality.Fill(double.NaN);
    }

    private (double Temperature, double Density) Refine(InputPair pair, double pressure, double value)
    {
        var table = TableOf(pair);
        var target = table.Reduce<Scalar>(value);
        var (logTau, logDelta) = table.Start(Math.Log(pressure), target.Value);
        if (double.IsNaN(logDelta))
            return (double.NaN, double.NaN);

        IsobarNewton<Scalar> newton = default;
        newton.Solve(surface.Kernel, pair, table.ReducePressure<Scalar>(pressure), target, logTau, logDelta);
        return (
            !(newton.Verdict.Value > 0) ? double.NaN : pair == InputPair.PressureTemperature ? value : surface.ReducingTemperature / newton.Tau.Value,
            pair == InputPair.PressureDensity ? value : newton.Delta.Value * surface.ReducingDensity);
    }

    /// <summary>Fills in a block's temperatures and densities, with a temperature of NaN where the iteration has failed.</summary>
    [MethodImpl(Hot)]
    private void Refine<T>(InputPair pair, in Block block)
        where T : struct, ILane<T>
    {
        // Columns that are filled in later hold the work until then.
        Span<double> targets = block.Enthalpy, logTau = block.Temperature, logDelta = block.Density, verdicts = block.Entropy;
        var table = TableOf(pair);
        for (int i = 0; i < block.Count; i += T.Count)
        {
            T.Store(T.Log(T.Load(block.First[i..])), logTau[i..]);
            T.Store(table.Reduce(T.Load(block.Second[i..])), targets[i..]);
        }

        for (int i = 0; i < logTau.Length; i++)
            (logTau[i], logDelta[i]) = table.Start(logPressure: logTau[i], targets[i]);

        IsobarNewton<T> newton = default;
        for (int i = 0; i < block.Count; i += T.Count)
        {
            T pressure = table.ReducePressure(T.Load(block.First[i..])), given = T.Load(block.Second[i..]);
            newton.Solve(surface.Kernel, pair, pressure, T.Load(targets[i..]), T.Load(logTau[i..]), T.Load(logDelta[i..]));
            T.Store(pair == InputPair.PressureTemperature ? given : surface.ReducingTemperature / newton.Tau, block.Temperature[i..]);
            T.Store(pair == InputPair.PressureDensity ? given : newton.Delta * surface.ReducingDensity, block.Density[i..]);
            T.Store(newton.Verdict, verdicts[i..]);
        }

        for (int i = 0; i < block.Count; i++)
        {
            if (!(verdicts[i] > 0))
                block.Temperature[i] = double.NaN;
        }
    }

    /// <summary>Threads that race here may each make a table; the tables are equal, and one is kept.</summary>
    private IsobarTable TableOf(InputPair pair) => tables[(int)pair] ??= new(fluid, surface, pair);
}
