using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>
/// The quick ways to a state: Newton's method from a table, for two phases and then for one. Each declines whatever it
/// cannot prove right, and the bracketed searches then answer or refuse.
/// </summary>
internal sealed class Shortcuts
{
    private readonly WetShortcut? wet;
    private readonly SinglePhaseShortcut single;

    public Shortcuts(Fluid fluid, Surface surface, SaturationTable? dome)
    {
        wet = dome is null ? null : new(fluid, dome);
        Region = new(fluid, dome?.Curve);
        single = new(fluid, surface, Region, wet);
    }

    public StableRegion Region { get; }

    [MethodImpl(Inline)]
    public bool TrySolve(InputPair pair, double first, double second, out State state)
    {
        Unsafe.SkipInit(out state);

        // From T and ρ a single phase is told before any work is done. From any other pair it takes a search.
        if (pair == InputPair.TemperatureDensity)
            return single.TrySolve(pair, first, second, out state) || (wet is not null && wet.TrySolve(pair, first, second, out state));
        return (pair != InputPair.PressureTemperature && wet is not null && wet.TrySolve(pair, first, second, out state))
            || (SinglePhaseShortcut.Takes(pair) && single.TrySolve(pair, first, second, out state));
    }

    /// <summary>Solves a block a lane at a time, and marks the states that it has settled.</summary>
    [MethodImpl(Hot)]
    [SkipLocalsInit]
    public void Solve<T>(InputPair pair, in Block block, bool withProperties)
        where T : struct, ILane<T>
    {
        Span<double> storage = stackalloc double[Block.Storage];
        bool mayBeWet = pair != InputPair.PressureTemperature && wet is not null;
        int left = block.Count - (mayBeWet ? wet!.Solve<T>(pair, block, withProperties) : 0);
        if (left == 0 || !SinglePhaseShortcut.Takes(pair))
            return;
        if (left == block.Count)
        {
            single.Solve<T>(pair, block, withProperties);
            return;
        }

        // The states that are left close ranks, so that no lane works for nothing.
        Span<int> places = stackalloc int[Block.Capacity + 1];
        for (int i = 0, j = 0; i < block.Count; j += block.Settled[i++] ? 0 : 1)
            places[j] = i;
        var part = new Block(storage, left);
        for (int j = 0; j < part.First.Length; j++)
        {
            int i = places[Math.Min(j, left - 1)];
            (part.First[j], part.Second[j]) = (block.First[i], block.Second[i]);
        }

        single.Solve<T>(pair, part, withProperties);
        for (int j = 0; j < left; j++)
        {
            if (part.Settled[j])
                block.Settle(places[j], part, j, withProperties);
        }
    }
}
