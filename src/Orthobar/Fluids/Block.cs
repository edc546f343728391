using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Orthobar.Lanes;

namespace Orthobar;

/// <summary>
/// The inputs and results of a few states of a batch, in molar units on the model's own zeros, small enough to stay in
/// the processor's nearest cache. Every column is a whole number of lanes long.
/// </summary>
internal readonly ref struct Block
{
    public const int Capacity = 128;

    /// <summary>The number of doubles that a block needs, with room to align its columns. They must be on the stack, where they cannot move.</summary>
    public const int Storage = 19 * Capacity + Lane.Widest;

    public readonly int Count;
    public readonly Span<double> First, Second, Temperature, Pressure, Density, Enthalpy, Entropy, Cv, Cp, SoundSpeed, Quality;
    public readonly Span<double> DpDrho, DpDT, D2pDrho2, OwnExpansivity;

    /// <summary>The parts of <see cref="State.Mixture"/>, which are read for two-phase states alone.</summary>
    public readonly Span<double> MixtureSlope, MixtureCv;

    public readonly Span<Phase> Phase;

    /// <summary>Whether a state's columns hold its answer.</summary>
    public readonly Span<bool> Settled;

    public Block(Span<double> storage, int count)
    {
        Count = count;
        storage = storage[Lane.Misalignment(storage)..];
        int length = (count + Lane.Widest - 1) & -Lane.Widest;
        First = Lane.Take(ref storage, length);
        Second = Lane.Take(ref storage, length);
        Temperature = Lane.Take(ref storage, length);
        Pressure = Lane.Take(ref storage, length);
        Density = Lane.Take(ref storage, length);
        Enthalpy = Lane.Take(ref storage, length);
        Entropy = Lane.Take(ref storage, length);
        Cv = Lane.Take(ref storage, length);
        Cp = Lane.Take(ref storage, length);
        SoundSpeed = Lane.Take(ref storage, length);
        Quality = Lane.Take(ref storage, length);
        DpDrho = Lane.Take(ref storage, length);
        DpDT = Lane.Take(ref storage, length);
        D2pDrho2 = Lane.Take(ref storage, length);
        OwnExpansivity = Lane.Take(ref storage, length);
        MixtureSlope = Lane.Take(ref storage, length);
        MixtureCv = Lane.Take(ref storage, length);
        Phase = MemoryMarshal.Cast<double, Phase>(Lane.Take(ref storage, length))[..count];
        Settled = MemoryMarshal.Cast<double, bool>(Lane.Take(ref storage, length))[..count];
    }

    /// <summary>Copies inputs into a column, and repeats the last to its end.</summary>
    public static void Load(ReadOnlySpan<double> inputs, Span<double> column)
    {
        inputs.CopyTo(column);
        column[inputs.Length..].Fill(inputs[^1]);
    }

    [MethodImpl(Lane.Inline)]
    public void Set(int i, in State state)
    {
        (Temperature[i], Pressure[i], Density[i], Enthalpy[i], Entropy[i]) =
            (state.Temperature, state.Pressure, state.Density, state.Enthalpy, state.Entropy);
        (Cv[i], Cp[i], SoundSpeed[i], Quality[i], Phase[i]) = (state.Cv, state.Cp, state.SoundSpeed, state.Quality, state.Phase);
        (DpDrho[i], DpDT[i], D2pDrho2[i], OwnExpansivity[i]) = (state.DpDrho, state.DpDT, state.D2pDrho2, state.OwnExpansivity);
        (MixtureSlope[i], MixtureCv[i]) = state.Mixture;
    }

    /// <summary>Of a block that was solved without properties, only T, p, ρ, q and the phase mean anything.</summary>
    [MethodImpl(Lane.Inline)]
    public State StateAt(int i, double molarMass) => new()
    {
        Temperature = Temperature[i],
        Pressure = Pressure[i],
        Density = Density[i],
        Enthalpy = Enthalpy[i],
        Entropy = Entropy[i],
        Cv = Cv[i],
        Cp = Cp[i],
        SoundSpeed = SoundSpeed[i],
        DpDrho = DpDrho[i],
        DpDT = DpDT[i],
        D2pDrho2 = D2pDrho2[i],
        OwnExpansivity = OwnExpansivity[i],
        Quality = Quality[i],
        MolarMass = molarMass,
        Phase = Phase[i],
        Mixture = Phase[i] == Orthobar.Phase.TwoPhase ? (MixtureSlope[i], MixtureCv[i]) : default,
    };

    /// <summary>Takes the answer for state <paramref name="i"/> from state <paramref name="j"/> of another block.</summary>
    [MethodImpl(Lane.Inline)]
    public void Settle(int i, in Block from, int j, bool withProperties)
    {
        (Temperature[i], Pressure[i], Density[i]) = (from.Temperature[j], from.Pressure[j], from.Density[j]);
        (Quality[i], Phase[i], Settled[i]) = (from.Quality[j], from.Phase[j], true);
        if (withProperties)
            Set(i, from.StateAt(j, double.NaN));
    }
}
