using System.Runtime.CompilerServices;
using Orthobar.Properties;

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
        InputPair pair, ReadOnlySpan<double> first, ReadOnlySpan<double> second, StateColumns results, Basis basis = Basis.Molar, int threads = 1)
    {
        StateColumns.CheckLength(second.Length, first.Length, nameof(second));
        results.CheckLengths(first.Length, nameof(results));
        ArgumentOutOfRangeException.ThrowIfLessThan(threads, 1);
        return threads > 1 && first.Length > ParallelBatch.Share
            ? ParallelBatch.Run(this, pair, first, second, results, basis, threads)
            : SolveRange(pair, first, second, results, basis, 0, first.Length);
    }

    /// <summary>The density (mol/m³) at each pressure (Pa) and temperature (K), or NaN where the state is refused.</summary>
    /// <returns>The number of states refused.</returns>
    public int Densities(ReadOnlySpan<double> pressures, ReadOnlySpan<double> temperatures, Span<double> densities)
    {
        StateColumns.CheckLength(densities.Length, pressures.Length, nameof(densities));
        return At(InputPair.PressureTemperature, pressures, temperatures, new() { Density = densities });
    }

    /// <summary>The vapor pressure (Pa) and both densities (mol/m³) at each temperature (K), or NaN where it is refused.</summary>
    /// <returns>The number of temperatures refused; <paramref name="statuses"/>, if given, says why.</returns>
    [SkipLocalsInit]
    public int Saturations(
        ReadOnlySpan<double> temperatures, Span<double> pressures, Span<double> liquidDensities, Span<double> vaporDensities,
        Span<StateStatus> statuses = default)
    {
        StateColumns.CheckLength(pressures.Length, temperatures.Length, nameof(pressures));
        StateColumns.CheckLength(liquidDensities.Length, temperatures.Length, nameof(liquidDensities));
        StateColumns.CheckLength(vaporDensities.Length, temperatures.Length, nameof(vaporDensities));
        new StateColumns { Status = statuses }.CheckLengths(temperatures.Length, nameof(statuses));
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
    internal int SolveRange(
        InputPair pair, ReadOnlySpan<double> first, ReadOnlySpan<double> second, in StateColumns results, Basis basis, int start, int end)
    {
        Span<double> storage = stackalloc double[Block.Storage];
        bool convert = basis == Basis.Mass || enthalpyOffset != 0 || entropyOffset != 0;
        int refused = 0;
        for (; start < end; start += Block.Capacity)
        {
            var block = new Block(storage, Math.Min(Block.Capacity, end - start));
            Block.Load(first.Slice(start, block.Count), block.First);
            Block.Load(second.Slice(start, block.Count), block.Second);
            for (int i = 0; convert && i < block.First.Length; i++)
                ToModelUnits(pair, ref block.First[i], ref block.Second[i], basis);

            block.Settled.Clear();
            if (!NamesPhaseOf(pair))
                Solve(pair, block, results.NeedProperties);
            if (!results.Status.IsEmpty)
                results.Status.Slice(start, block.Count).Clear();
            for (int i; (i = block.Settled.IndexOf(false)) >= 0; block.Settled[i] = true)
            {
                refused += Record(Resolve(pair, block.First[i], block.Second[i], out var state), results.Status, start + i);
                block.Set(i, state);
            }

            if (results.NeedTransport)
                DeliverTransport(block, results, start);
            Deliver(block, results, start, basis == Basis.Mass ? MolarMass : 1);
        }

        return refused;
    }

    private static int Record(StateStatus status, Span<StateStatus> statuses, int index)
    {
        if (!statuses.IsEmpty)
            statuses[index] = status;
        return status == StateStatus.Ok ? 0 : 1;
    }

    /// <summary>Copies a block to the caller's columns, in the caller's units and on the chosen zeros.</summary>
    private void Deliver(in Block block, in StateColumns results, int start, double mass)
    {
        int count = block.Count;
        if (!results.InternalEnergy.IsEmpty)
        {
            for (int i = 0; i < count; i++)
                results.InternalEnergy[start + i] = (block.Enthalpy[i] - block.Pressure[i] / block.Density[i] + enthalpyOffset) / mass;
        }

        if (results.NeedResponse)
            DeliverResponse(block, results, start, mass);
        Copy(block.Temperature, results.Temperature);
        Copy(block.Pressure, results.Pressure);
        Copy(block.Density, results.Density, mass);
        Copy(block.Enthalpy, results.Enthalpy, 1 / mass, enthalpyOffset);
        Copy(block.Entropy, results.Entropy, 1 / mass, entropyOffset);
        Copy(block.Cv, results.Cv, 1 / mass);
        Copy(block.Cp, results.Cp, 1 / mass);
        Copy(block.SoundSpeed, results.SoundSpeed);
        Copy(block.Quality, results.Quality);
        if (!results.Phase.IsEmpty)
            block.Phase.CopyTo(results.Phase[start..]);

        void Copy(Span<double> column, Span<double> destination, double factor = 1, double offset = 0)
        {
            if (destination.IsEmpty)
                return;
            for (int i = 0; (factor != 1 || offset != 0) && i < count; i++)
                column[i] = (column[i] + offset) * factor;
            column[..count].CopyTo(destination[start..]);
        }
    }

    private void DeliverResponse(in Block block, in StateColumns results, int start, double mass)
    {
        for (int i = 0; i < block.Count; i++)
        {
            var response = new Response(block.Stiffness[i], block.Gruneisen[i]);
            if (!results.DrhoDpAtEnthalpy.IsEmpty)
                results.DrhoDpAtEnthalpy[start + i] = response.DrhoDpAtEnthalpy * mass;
            if (!results.DrhoDhAtPressure.IsEmpty)
                results.DrhoDhAtPressure[start + i] = response.DrhoDhAtPressure(block.Density[i]) * mass * mass;
            if (!results.EquilibriumSoundSpeed.IsEmpty)
                results.EquilibriumSoundSpeed[start + i] = response.SoundSpeed(MolarMass);
        }
    }
}
