using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using Orthobar.Properties;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>The quick way to two-phase states. It declines the saturated phases, and states near the critical point.</summary>
internal sealed class WetShortcut(Fluid fluid, Surface surface, SaturationCurve curve)
{
    private readonly TieLineTable?[] tables = new TieLineTable?[(int)InputPair.PressureQuality + 1];
    private readonly double coldest = fluid.MinTemperature, highestPressure = fluid.MaxPressure;
    private readonly double hottest = Math.Min(fluid.MaxTemperature, curve.TemperatureAt(curve.FirstWideNode));
    private readonly double criticalPressure = curve.Critical.Pressure;

    /// <summary>The position on the saturation curve of a state that seems to be two-phase; otherwise NaN.</summary>
    [MethodImpl(Inline)]
    public double Locate(InputPair pair, double first, double second)
    {
        if (pair is InputPair.TemperatureDensity or InputPair.TemperatureQuality)
            return LocateAtTemperature(pair, first, second);
        if (!pair.StartsWithPressure())
            return TableOf(pair).Locate(first, second);
        if (pair == InputPair.PressureTemperature || !(first < criticalPressure) || IsNoMixture(pair, second))
            return double.NaN;
        var table = TableOf(pair);
        return table.Locate(table.Height<Scalar>(first).Value, second);
    }

    [MethodImpl(Hot)]
    public bool TrySolve(InputPair pair, double first, double second, out State state)
    {
        Unsafe.SkipInit(out state);
        double position = Locate(pair, first, second);
        if (!curve.Covers(position))
            return false;

        var (temperature, logLiquid, logVapor) = StartAt(pair, first, position);
        Unsafe.SkipInit(out WetNewton<Scalar> newton);
        newton.Solve(surface, pair, first, second, new(temperature, logLiquid, logVapor), withProperties: true);
        if (!Accepts(newton.Verdict.Value, newton.Temperature.Value, newton.Pressure.Value))
            return false;
        state = State.Wet(
            newton.Temperature.Value, newton.Pressure.Value, newton.Density.Value, newton.Enthalpy.Value,
            newton.Entropy.Value, newton.Quality.Value, fluid.MolarMass, (newton.SaturationSlope.Value, newton.Cv.Value));
        return true;
    }

    /// <summary>Gathers a block's two-phase states into whole lanes, settles them, and returns how many it has settled.</summary>
    /// <param name="pair">Any pair but (p, T).</param>
    /// <param name="block">The states.</param>
    /// <param name="storage">Room for another block.</param>
    /// <param name="withProperties">Whether more is wanted than T, p, ρ and q.</param>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public int Solve<T>(InputPair pair, in Block block, Span<double> storage, bool withProperties)
        where T : struct, ILane<T>
    {
        // Columns that are filled in later hold the work until then.
        Span<double> positions = block.Quality;
        Locate<T>(pair, block, positions);
        Span<int> places = stackalloc int[Block.Capacity];
        int count = 0;
        for (int i = 0; i < block.Count; i++)
        {
            places[count] = i;
            count += curve.Covers(positions[i]) ? 1 : 0;
        }

        if (count == 0)
            return 0;
        var part = new Block(storage, count);
        Span<double> logLiquid = part.Enthalpy, logVapor = part.Entropy, slopes = part.Cp, verdicts = part.SoundSpeed;
        for (int j = 0; j < part.First.Length; j++)
        {
            int i = places[Math.Min(j, count - 1)];
            (part.First[j], part.Second[j]) = (block.First[i], block.Second[i]);
            (part.Temperature[j], logLiquid[j], logVapor[j]) = StartAt(pair, block.First[i], positions[i]);
        }

        Unsafe.SkipInit(out WetNewton<T> newton);
        for (int j = 0; j < count; j += T.Count)
        {
            var start = new WetStart<T>(T.Load(part.Temperature[j..]), T.Load(logLiquid[j..]), T.Load(logVapor[j..]));
            newton.Solve(surface, pair, T.Load(part.First[j..]), T.Load(part.Second[j..]), start, withProperties);
            T.Store(newton.Temperature, part.Temperature[j..]);
            T.Store(newton.Pressure, part.Pressure[j..]);
            T.Store(newton.Density, part.Density[j..]);
            T.Store(newton.Enthalpy, part.Enthalpy[j..]);
            T.Store(newton.Entropy, part.Entropy[j..]);
            T.Store(newton.Quality, part.Quality[j..]);
            T.Store(newton.Cv, part.Cv[j..]);
            T.Store(newton.SaturationSlope, slopes[j..]);
            T.Store(newton.Verdict, verdicts[j..]);
        }

        int settled = 0;
        for (int j = 0; j < count; j++)
        {
            if (!Accepts(verdicts[j], part.Temperature[j], part.Pressure[j]))
                continue;
            if (withProperties)
            {
                (part.Stiffness[j], part.Gruneisen[j]) =
                    Response.Of(part.Temperature[j], part.Density[j], part.Cv[j], slopes[j], dpDrho: 0);
                part.Cv[j] = part.Cp[j] = part.SoundSpeed[j] = double.NaN;
            }

            part.Phase[j] = Phase.TwoPhase;
            block.Settle(places[j], part, j, withProperties);
            settled++;
        }

        return settled;
    }

    /// <summary>Whether a vapor fraction is given that is not strictly between 0 and 1. NaN is not.</summary>
    private static bool IsNoMixture(InputPair pair, double second) =>
        pair >= InputPair.TemperatureQuality && second is not (> 0 and < 1);

    [MethodImpl(Hot)]
    private void Locate<T>(InputPair pair, in Block block, Span<double> positions)
        where T : struct, ILane<T>
    {
        if (!pair.StartsWithPressure())
        {
            for (int i = 0; i < block.Count; i++)
                positions[i] = Locate(pair, block.First[i], block.Second[i]);
            return;
        }

        var table = TableOf(pair);
        for (int i = 0; i < block.Count; i += T.Count)
            T.Store(table.Height(T.Load(block.First[i..])), positions[i..]);
        for (int i = 0; i < block.Count; i++)
            positions[i] = IsNoMixture(pair, block.Second[i]) ? double.NaN : table.Locate(positions[i], block.Second[i]);
    }

    [MethodImpl(Inline)]
    private double LocateAtTemperature(InputPair pair, double temperature, double second)
    {
        if (!(temperature <= hottest) || IsNoMixture(pair, second))
            return double.NaN;
        double position = curve.Position(temperature);
        return pair == InputPair.TemperatureQuality || curve.MayHold(position, second) ? position : double.NaN;
    }

    [MethodImpl(Inline)]
    private WetStart<double> StartAt(InputPair pair, double first, double position)
    {
        var (logLiquid, logVapor) = curve.Estimate(position);
        bool isothermal = pair is InputPair.TemperatureDensity or InputPair.TemperatureQuality;
        return new(isothermal ? first : curve.TemperatureAt(position), logLiquid, logVapor);
    }

    [MethodImpl(Inline)]
    private bool Accepts(double verdict, double temperature, double pressure) =>
        verdict > 0 && temperature >= coldest && temperature <= hottest && pressure > 0 && pressure <= highestPressure;

    /// <summary>Threads that race here may each make a table; the tables are equal, and one is kept.</summary>
    [MethodImpl(Inline)]
    private TieLineTable TableOf(InputPair pair) => tables[(int)pair] ??= new(fluid, curve, pair);
}
