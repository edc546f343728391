using System.Runtime.CompilerServices;
using Orthobar.Fitting.Studies;
using Orthobar.Terms;

namespace Orthobar.Fitting.Drafts;

/// <summary>The members of a <see cref="Bundle"/> that a row or a constraint may depend on.</summary>
internal enum Slot
{
    A00,
    A01,
    A02,
    A03,
    A10,
    A11,
    A12,
    A20,
}

/// <summary>One number for each <see cref="Slot"/>.</summary>
[InlineArray(8)]
internal struct SlotWeights
{
    private double first;
}

/// <summary>A weighted sum of the residual Helmholtz energy's derivatives at one state.</summary>
internal readonly struct Probe(double tau, double delta, SlotWeights weights)
{
    public readonly SlotWeights Weights = weights;

    public double Tau { get; } = tau;

    public double Delta { get; } = delta;

    public static Probe Of(double tau, double delta, params ReadOnlySpan<(Slot Slot, double Weight)> parts)
    {
        SlotWeights weights = default;
        foreach (var (slot, weight) in parts)
            weights[(int)slot] = weight;
        return new Probe(tau, delta, weights);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Read(in Bundle b) =>
        Weights[0] * b.A00 + Weights[1] * b.A01 + Weights[2] * b.A02 + Weights[3] * b.A03
        + Weights[4] * b.A10 + Weights[5] * b.A11 + Weights[6] * b.A12 + Weights[7] * b.A20;
}

/// <summary>
/// A quantity to first order in the Helmholtz energy: Offset + First + Second + Ideal · cv⁰/R. It says nothing of
/// terms, so one form serves every choice of them. A row wants it to be zero, and a constraint wants it positive.
/// </summary>
/// <param name="Offset">Its value for an equation with no residual part and no heat capacity.</param>
/// <param name="First">The state at which it is taken.</param>
/// <param name="Second">The coexisting phase, for a quantity that needs it.</param>
/// <param name="Ideal">Its derivative in cv⁰/R at the first state's temperature.</param>
internal readonly record struct LinearForm(double Offset, Probe First, StrongBox<Probe>? Second, double Ideal)
{
    /// <summary>The critical point, for a quantity that needs it besides both phases.</summary>
    public StrongBox<Probe>? Third { get; init; }
}
