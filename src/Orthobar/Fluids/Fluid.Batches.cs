using System.Runtime.CompilerServices;

namespace Orthobar;

// Many states at a time. The model settles what it can a lane at a time, and the rest go the way of single calls.
public abstract partial class Fluid
{
    /// <summary>
    /// The states with the given pairs of properties. A state that is refused spoils no other. A result may overwrite an input.
    /// On one thread nothing is allocated, beyond the tables that the first call builds.
    /// </summary>
    /// <param name="pair">Which properties are given.</param>
    /// <param name="first">The first property of each state.</param>
    /// <param name="second">The second property of each state.</param>
    /// <param name="results">The columns to fill.</param>
    /// <param name="basis">Whether inputs and results are per mole or per kilogram.</param>
    /// <param name="threads">The most threads to use. The results do not depend on it.</param>
    /// <returns>The number of states refused.</returns>
    public int At(
        InputPair pair, ReadOnlySpan<double> first, ReadOnlySpan<double> second, StateColumns results, Basis basis = Basis.Molar, int threads = 1) =>
        Batch(pair, first, second, results, basis, threads);

    /// <summary>The same for any properties. Property k of state i goes to <c>results[k * first.Length + i]</c>.</summary>
    /// <returns>The number of states refused; <paramref name="statuses"/>, if not empty, says why.</returns>
    public int Evaluate(
        InputPair pair, ReadOnlySpan<double> first, ReadOnlySpan<double> second, ReadOnlySpan<FluidProperty> properties,
        Span<double> results, Span<StateStatus> statuses = default, Basis basis = Basis.Molar, int threads = 1)
    {
        if (results.Length != (long)properties.Length * first.Length)
            throw new ArgumentException("There must be a result for each property of each state.", nameof(results));
        Span<int> codes = properties.Length <= PropertyTable.Rows.Length ? stackalloc int[properties.Length] : new int[properties.Length];
        for (int k = 0; k < codes.Length; k++)
            codes[k] = Array.IndexOf(PropertyTable.Rows, properties[k] ?? throw new ArgumentNullException(nameof(properties)));
        return Batch(pair, first, second, new ListedResults(codes, results, first.Length) { Status = statuses }, basis, threads);
    }

    /// <summary>The density (mol/m³) at each pressure (Pa) and temperature (K), or NaN where the state is refused.</summary>
    /// <returns>The number of states refused.</returns>
    public int Densities(ReadOnlySpan<double> pressures, ReadOnlySpan<double> temperatures, Span<double> densities)
    {
        CheckLength(densities.Length, pressures.Length, nameof(densities));
        return At(InputPair.PressureTemperature, pressures, temperatures, new() { Density = densities });
    }

    /// <summary>The vapor pressure (Pa) and both densities (mol/m³) at each temperature (K), or NaN where it is refused.</summary>
    /// <returns>The number of temperatures refused; <paramref name="statuses"/>, if given, says why.</returns>
    [SkipLocalsInit]
    public int Saturations(
        ReadOnlySpan<double> temperatures, Span<double> pressures, Span<double> liquidDensities, Span<double> vaporDensities,
        Span<StateStatus> statuses = default)
    {
        CheckLength(pressures.Length, temperatures.Length, nameof(pressures));
        CheckLength(liquidDensities.Length, temperatures.Length, nameof(liquidDensities));
        CheckLength(vaporDensities.Length, temperatures.Length, nameof(vaporDensities));
        CheckLength(statuses.IsEmpty ? temperatures.Length : statuses.Length, temperatures.Length, nameof(statuses));
        statuses.Clear();

        Span<double> storage = stackalloc double[Block.Storage];
        int refused = 0;
        for (int start = 0; start < temperatures.Length; start += Block.Capacity)
        {
            var block = new Block(storage, Math.Min(Block.Capacity, temperatures.Length - start));
            Span<double> given = block.First, pressure = block.Pressure, liquid = block.Density, vapor = block.Second;
            Block.Load(temperatures.Slice(start, block.Count), given);
            Saturate(given, pressure, liquid, vapor);

            double lowest = MinTemperature, highest = MaxTemperature;
            for (int i = 0; i < block.Count; i++)
            {
                if (pressure[i] > 0 && given[i] >= lowest && given[i] <= highest)
                    continue;
                var status = TrySaturationAt(given[i], out var saturation);
                (_, pressure[i], liquid[i], vapor[i]) = saturation;
                refused += Record(status, statuses, start + i);
            }

            pressure[..block.Count].CopyTo(pressures[start..]);
            liquid[..block.Count].CopyTo(liquidDensities[start..]);
            vapor[..block.Count].CopyTo(vaporDensities[start..]);
        }

        return refused;
    }

    /// <summary>Solves the states of a batch from <paramref name="start"/> up to <paramref name="end"/>.</summary>
    [SkipLocalsInit]
    internal int SolveRange<TResults>(
        InputPair pair, ReadOnlySpan<double> first, ReadOnlySpan<double> second, TResults results, Basis basis, int start, int end)
        where TResults : IResults, allows ref struct
    {
        Span<double> storage = stackalloc double[Block.Storage];
        Span<double> viscosities = stackalloc double[Block.Capacity], conductivities = stackalloc double[Block.Capacity];
        var needs = NeedsOf(results);
        var statuses = results.Status;
        bool shifted = !HasOwnZeros;
        int refused = 0;
        for (; start < end; start += Block.Capacity)
        {
            var block = new Block(storage, Math.Min(Block.Capacity, end - start));
            Block.Load(first.Slice(start, block.Count), block.First);
            Block.Load(second.Slice(start, block.Count), block.Second);
            for (int i = 0; (shifted || basis == Basis.Mass) && i < block.First.Length; i++)
                ToModelUnits(pair, ref block.First[i], ref block.Second[i], basis);

            refused += SolveBlock(pair, block, needs, statuses.IsEmpty ? [] : statuses.Slice(start, block.Count));
            for (int i = 0; shifted && needs.WholeStates && i < block.Count; i++)
                (block.Enthalpy[i], block.Entropy[i]) = (block.Enthalpy[i] + enthalpyOffset, block.Entropy[i] + entropyOffset);
            if (needs.Flow && Transport.HasFlow)
                FlowProperties(block, viscosities, needs.Conductivity ? conductivities : []);

            for (int k = 0; k < results.ColumnCount; k++)
            {
                if (results.Column(k) is { IsEmpty: false } column)
                    Deliver(PropertyTable.Rows[results.CodeOf(k)], block, viscosities, conductivities, basis, column.Slice(start, block.Count));
            }

            if (!results.Phase.IsEmpty)
                block.Phase.CopyTo(results.Phase[start..]);
        }

        return refused;
    }

    private static void CheckLength(int length, int count, string argument)
    {
        if (length != count)
            throw new ArgumentException($"A span has {length} elements, but there are {count} states.", argument);
    }

    private static Needs NeedsOf<TResults>(TResults results)
        where TResults : IResults, allows ref struct
    {
        Needs needs = default;
        for (int k = 0; k < results.ColumnCount; k++)
        {
            if (results.Column(k).IsEmpty)
                continue;
            var property = PropertyTable.Rows[results.CodeOf(k)];
            needs.WholeStates |= property.NeedsWholeState;
            needs.SingleCalls |= property.NeedsSingleCall;
            needs.Flow |= property.Flow is not null;
            needs.Conductivity |= property.RestsOn is [.., TransportProperty.ThermalConductivity];
        }

        return needs;
    }

    private static int Record(StateStatus status, Span<StateStatus> statuses, int index)
    {
        if (!statuses.IsEmpty)
            statuses[index] = status;
        return status == StateStatus.Ok ? 0 : 1;
    }

    private int Batch<TResults>(
        InputPair pair, ReadOnlySpan<double> first, ReadOnlySpan<double> second, TResults results, Basis basis, int threads)
        where TResults : IResults, allows ref struct
    {
        int count = first.Length;
        void CheckWanted(int length) => CheckLength(length == 0 ? count : length, count, nameof(results));
        CheckLength(second.Length, count, nameof(second));
        CheckWanted(results.Phase.Length);
        CheckWanted(results.Status.Length);
        for (int k = 0; k < results.ColumnCount; k++)
            CheckWanted(results.Column(k).Length);
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        return threads > 1 && count > ParallelBatch.Share
            ? ParallelBatch.Run(this, pair, first, second, results, basis, threads)
            : SolveRange(pair, first, second, results, basis, 0, count);
    }

    /// <summary>Returns the number of states refused.</summary>
    private int SolveBlock(InputPair pair, in Block block, Needs needs, Span<StateStatus> statuses)
    {
        block.Settled.Clear();
        statuses.Clear();
        if (!NamesPhaseOf(pair) && !needs.SingleCalls)
            Solve(pair, block, needs.WholeStates);

        int refused = 0;
        for (int i; (i = block.Settled.IndexOf(false)) >= 0; block.Settled[i] = true)
        {
            refused += Record(Resolve(pair, block.First[i], block.Second[i], out var state), statuses, i);
            block.Set(i, state);
        }

        return refused;
    }

    /// <summary>Writes one property of a solved block in the caller's units.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Deliver(
        FluidProperty property, in Block block, Span<double> viscosities, Span<double> conductivities, Basis basis, Span<double> values)
    {
        if (property.Stored is { } stored)
        {
            stored(block)[..values.Length].CopyTo(values);
        }
        else if (property.Flow is { } flow && Transport.HasFlow)
        {
            for (int i = 0; i < values.Length; i++)
                values[i] = flow(block.StateAt(i, MolarMass), viscosities[i], conductivities[i]);
        }
        else
        {
            for (int i = 0; i < values.Length; i++)
                values[i] = property.Of(this, block.StateAt(i, MolarMass));
        }

        double factor = basis == Basis.Mass ? property.PerKilogram(MolarMass) : 1;
        for (int i = 0; factor != 1 && i < values.Length; i++)
            values[i] *= factor;
    }

    /// <summary>What must be worked out, beyond T, p, ρ and q, for the columns that are wanted.</summary>
    private record struct Needs(bool WholeStates, bool SingleCalls, bool Flow, bool Conductivity);
}
