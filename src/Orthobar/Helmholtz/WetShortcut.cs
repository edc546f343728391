using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// The quick way to saturated and two-phase states: it finds their place on the saturation curve, and reads the rest from
/// the <see cref="SaturationTable"/>. It declines states near the critical point, and those a hair from an edge of the dome.
/// </summary>
internal sealed class WetShortcut(Fluid fluid, SaturationTable table)
{
    private const int MaxSteps = 5;

    /// <summary>In cells. A step of Newton's method this small leaves an error below rounding.</summary>
    private const double LastStep = 2e-7;

    /// <summary>A state whose volume or vapor fraction is this near a saturated phase's may be that phase, to rounding.</summary>
    private const double EdgeWidth = 1e-9;

    private readonly SaturationCurve curve = table.Curve;
    private readonly TieLineTable?[] tieLines = new TieLineTable?[(int)InputPair.PressureQuality + 1];
    private readonly double coldest = fluid.MinTemperature, hottest = fluid.MaxTemperature, highestPressure = fluid.MaxPressure;
    private readonly double criticalPressure = table.Curve.Critical.Pressure, molarMass = fluid.MolarMass;

    /// <summary>The position on the saturation curve of a state that may be on the dome; otherwise NaN.</summary>
    [MethodImpl(Inline)]
    public double Locate(InputPair pair, double first, double second)
    {
        if (pair.StartsWithTemperature())
            return curve.Position(first);
        if (!pair.StartsWithPressure())
            return TieLinesOf(pair).Locate(first, second);
        if (!(first < criticalPressure))
            return double.NaN;
        var lines = TieLinesOf(pair);
        return lines.Locate(lines.Height<Scalar>(first).Value, second);
    }

    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public bool TrySolve(InputPair pair, double first, double second, out State state)
    {
        Unsafe.SkipInit(out state);
        if (!TryPlace(pair, first, second, Locate(pair, first, second), out var place))
            return false;
        Complete(place, out state);
        return true;
    }

    /// <summary>Settles a block's states that are on the dome, and returns how many they are.</summary>
    /// <param name="pair">Any pair but (p, T).</param>
    /// <param name="block">The states.</param>
    /// <param name="withProperties">Whether more is wanted than T, p, ρ and q.</param>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public int Solve<T>(InputPair pair, in Block block, bool withProperties)
        where T : struct, ILane<T>
    {
        // Each stage takes all the states in turn, so that the processor can work on several at once.
        Span<double> positions = block.Quality;
        Locate<T>(pair, block, positions);
        int settled = 0;
        for (int i = 0; i < block.Count; i++)
        {
            if (!TryPlace(pair, block.First[i], block.Second[i], positions[i], out var place))
                continue;
            if (withProperties)
            {
                Complete(place, out var state);
                block.Set(i, state);
            }
            else
            {
                (block.Temperature[i], block.Pressure[i], block.Density[i]) = (place.Temperature, place.Pressure, place.Density);
                (block.Quality[i], block.Phase[i]) = (place.Quality, place.Phase);
            }

            block.Settled[i] = true;
            settled++;
        }

        return settled;
    }

    [MethodImpl(Inline)]
    private static double Lever(double value, double ofLiquid, double ofVapor) => (value - ofLiquid) / (ofVapor - ofLiquid);

    /// <summary>How far a place is colder than the state with a pair that does not hold T: a miss, and its slope in T.</summary>
    [MethodImpl(Inline)]
    private static (double Miss, double Slope) Shortfall(InputPair pair, double first, double second, in SaturatedPair at)
    {
        var line = at.Line;
        if (pair.StartsWithPressure())
            return (first - line.Pressure, line.Slope);

        var (heat, mixture) = (at.Heat, at.Mixture);
        if (pair == InputPair.DensityEnergy)
        {
            double volume = 1 / first, share = Lever(volume, mixture.LiquidVolume, mixture.VaporVolume);
            double energy = Mix(heat.LiquidEnthalpy, heat.VaporEnthalpy, share) - line.Pressure * volume;
            return (second - energy, Mix(mixture.LiquidCv, mixture.VaporCv, share));
        }

        // Along an isentrope dh = v dp.
        double quality = Lever(second, heat.LiquidEntropy, heat.VaporEntropy);
        return (
            first - Mix(heat.LiquidEnthalpy, heat.VaporEnthalpy, quality),
            line.Slope * Mix(mixture.LiquidVolume, mixture.VaporVolume, quality));
    }

    [MethodImpl(Inline)]
    private void Complete(in Place place, out State state)
    {
        var (at, q) = (place.At, place.Quality);
        if (place.Phase != Phase.TwoPhase)
        {
            var branch = place.Phase == Phase.Liquid ? Branch.Liquid : Branch.Vapor;
            state = at.Phase(branch, place.Temperature, molarMass) with { Pressure = place.Pressure, Quality = q };
            return;
        }

        var (heat, mixture) = (at.Heat, at.Mixture);
        state = State.Wet(
            place.Temperature, place.Pressure, place.Density,
            Mix(heat.LiquidEnthalpy, heat.VaporEnthalpy, q), Mix(heat.LiquidEntropy, heat.VaporEntropy, q),
            q, molarMass, (place.Slope, Mix(mixture.LiquidCv, mixture.VaporCv, q)));
    }

    [MethodImpl(Inline)]
    private bool TryPlace(InputPair pair, double first, double second, double position, out Place place)
    {
        Unsafe.SkipInit(out place);
        if (!table.TryAt(position, out var at) || !(pair.StartsWithTemperature() || TryRefine(pair, first, second, ref position, ref at)))
            return false;

        var (pressure, liquid, vapor, slope) = at.Line;
        double temperature = pair.StartsWithTemperature() ? first : curve.TemperatureAt(position), density, quality;
        bool isInside;
        if (pair is InputPair.TemperatureDensity or InputPair.PressureDensity or InputPair.DensityEnergy)
        {
            density = pair == InputPair.DensityEnergy ? first : second;
            quality = (liquid - density) * vapor / ((liquid - vapor) * density);
            isInside = density > 0 && density < (1 - EdgeWidth) * liquid && quality < 1 - EdgeWidth;
        }
        else
        {
            quality = pair.HoldsQuality() ? second : QualityByHeat(pair, second, at);
            density = quality == 0 ? liquid : quality == 1 ? vapor : liquid * vapor / Mix(vapor, liquid, quality);
            isInside = pair.HoldsQuality() ? quality is >= 0 and <= 1 : quality is > EdgeWidth and < 1 - EdgeWidth;
        }

        place = new(at, temperature, pair.StartsWithPressure() ? first : pressure, density, quality, slope);
        return isInside && temperature >= coldest && temperature <= hottest && pressure <= highestPressure;
    }

    [MethodImpl(Inline)]
    private static double QualityByHeat(InputPair pair, double second, in SaturatedPair at)
    {
        var heat = at.Heat;
        return pair == InputPair.PressureEnthalpy
            ? Lever(second, heat.LiquidEnthalpy, heat.VaporEnthalpy)
            : Lever(second, heat.LiquidEntropy, heat.VaporEntropy);
    }

    /// <summary>Newton's method along the curve. It starts so near that one step is usually all that it takes.</summary>
    [MethodImpl(Inline)]
    private bool TryRefine(InputPair pair, double first, double second, ref double position, ref SaturatedPair at)
    {
        for (int i = 0; i < MaxSteps; i++)
        {
            var (miss, slope) = Shortfall(pair, first, second, at);
            double step = miss / (slope * curve.KelvinPerCell(position));
            if (!table.TryAt(position += step, out at))
                return false;
            if (Math.Abs(step) < LastStep)
                return true;
        }

        return false;
    }

    [MethodImpl(Hot)]
    private void Locate<T>(InputPair pair, in Block block, Span<double> positions)
        where T : struct, ILane<T>
    {
        if (pair.StartsWithTemperature())
        {
            for (int i = 0; i < block.Count; i += T.Count)
                T.Store(curve.Positions(T.Load(block.First[i..])), positions[i..]);
            return;
        }

        if (!pair.StartsWithPressure())
        {
            for (int i = 0; i < block.Count; i++)
                positions[i] = Locate(pair, block.First[i], block.Second[i]);
            return;
        }

        var lines = TieLinesOf(pair);
        for (int i = 0; i < block.Count; i += T.Count)
            T.Store(lines.Height(T.Load(block.First[i..])), positions[i..]);
        for (int i = 0; i < block.Count; i++)
            positions[i] = lines.Locate(positions[i], block.Second[i]);
    }

    /// <summary>Threads that race here may each make a table; the tables are equal, and one is kept.</summary>
    [MethodImpl(Inline)]
    private TieLineTable TieLinesOf(InputPair pair) => tieLines[(int)pair] ??= new(fluid, curve, pair);

    /// <summary>A state on the dome, with the saturation line's slope there.</summary>
    private readonly record struct Place(
        SaturatedPair At, double Temperature, double Pressure, double Density, double Quality, double Slope)
    {
        public Phase Phase { [MethodImpl(Inline)] get => Quality == 0 ? Phase.Liquid : Quality == 1 ? Phase.Gas : Phase.TwoPhase; }
    }
}
