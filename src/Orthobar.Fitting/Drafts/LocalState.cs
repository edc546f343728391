using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Orthobar.Fitting.Studies;
using Orthobar.Properties;
using Orthobar.Terms;

namespace Orthobar.Fitting.Drafts;

/// <summary>One state of a draft, with its properties in reduced units as <see cref="Dual"/> numbers.</summary>
internal readonly struct LocalState(Draft draft, double tau, double delta, bool second = false)
{
    /// <summary>A δ at which A01/δ and A02/δ² are the virial coefficients to six digits, and rounding has not yet set in.</summary>
    public const double Dilute = 1e-6;

    /// <summary>The least share of a typical fluid's ∂p/∂ρ with which a density is weighted.</summary>
    private const double LeastStiffness = 0.1;

    /// <summary>Above this τ/τc, a density this fraction from the isotherm's own is too far along its curve to be judged by pressure.</summary>
    private const double Subcritical = 1.03, Far = 0.02;

    private readonly Bundle b = draft.Residual.At(tau, delta);

    public double Tau => tau;

    public double Delta => delta;

    /// <summary>How ln δ follows the equation: not at all where the density is given.</summary>
    public Dual Shift { get; init; }

    public Dual A00 => Follow(Slot.A00, b.A00, b.A01);

    public Dual A01 => Follow(Slot.A01, b.A01, b.A01 + b.A02);

    public Dual A02 => Follow(Slot.A02, b.A02, 2 * b.A02 + b.A03);

    public Dual A03 => Follow(Slot.A03, b.A03, 3 * b.A03 + b.A04);

    public Dual A10 => Follow(Slot.A10, b.A10, b.A11);

    public Dual A11 => Follow(Slot.A11, b.A11, b.A11 + b.A12);

    /// <summary>At a given density only: the bundle lacks its derivative in δ.</summary>
    public Dual A12 => Dual.Variable(b.A12, Slot.A12, second);

    public Dual A20 => Follow(Slot.A20, b.A20, b.A21);

    public Dual Density => delta + delta * Shift;

    /// <summary>p/(ρᵣRT).</summary>
    public Dual Pressure => Density * (1 + A01);

    /// <summary>(∂p/∂ρ)/(RT).</summary>
    public Dual Stiffness => 1 + (2 * A01 + A02);

    /// <summary>ρ(∂²p/∂ρ²)/(RT).</summary>
    public Dual Curvature => 2 * A01 + 4 * A02 + A03;

    /// <summary>(∂p/∂T)/(ρR).</summary>
    public Dual ThermalPressure => 1 + (A01 - A11);

    /// <summary>(∂²p/∂ρ∂T)/R.</summary>
    public Dual MixedSlope => Stiffness - 2 * A11 - A12;

    /// <summary>a/(RT), less the ideal gas's part that depends on temperature alone.</summary>
    public Dual Helmholtz => Math.Log(delta) + (Shift + A00);

    /// <summary>s/R, likewise.</summary>
    public Dual Entropy => A10 - Helmholtz;

    /// <summary>cv⁰/R.</summary>
    public Dual IdealCv => new(draft.Ideal.HeatCapacity(tau), default, default, 1, 0);

    /// <summary>cv/R.</summary>
    public Dual Cv => IdealCv - A20;

    /// <summary>cp/R.</summary>
    public Dual Cp => Identities.Cp(Cv, ThermalPressure * ThermalPressure, Stiffness);

    /// <summary>Mw²/(RT).</summary>
    public Dual IsentropicStiffness => Identities.IsentropicSlope(Cv, ThermalPressure * ThermalPressure, Stiffness);

    /// <summary>The slope that weights a density. It is kept from zero, where a flaw in the draft would give a row a huge weight.</summary>
    public double WeightingStiffness => Math.Max(Stiffness.Value, LeastStiffness * Draft.TypicalStiffness(tau, delta));

    /// <summary>Whether a misfit in pressure here means a density that may lie past the spinodal, where pressure says nothing of it.</summary>
    public bool IsFarFrom(double pressureMisfit) =>
        tau > Subcritical * draft.Dome.Critical.Tau && !(Math.Abs(pressureMisfit) < Far * delta * Stiffness.Value);

    /// <summary>The pressure at another δ, along the isotherm's tangent here.</summary>
    public Dual PressureAlongTangent(double other) => WeightingStiffness * (other - delta) + Pressure;

    /// <summary>This state with its density following the equation so that its pressure changes as <paramref name="pressure"/> does.</summary>
    public LocalState Holding(in Dual pressure) => this with { Shift = (pressure - Pressure).Change() / (delta * Stiffness.Value) };

    /// <summary>This state with its density marked as an input, whose uncertainty can then be propagated.</summary>
    public LocalState Marked() => this with { Shift = Shift with { LogDensity = 1 } };

    /// <summary>A quantity of this state and perhaps of a coexisting one, to first order about the draft.</summary>
    public LinearForm Linearise(in Dual quantity, LocalState? other = null)
    {
        var first = ProbeOf(quantity.First);
        double offset = quantity.Value - first.Read(b);
        if (quantity.Ideal != 0)
            offset -= quantity.Ideal * IdealCv.Value;
        if (other is not { } state)
            return new LinearForm(offset, first, null, quantity.Ideal);

        var coexisting = state.ProbeOf(quantity.Second);
        return new LinearForm(offset - coexisting.Read(state.b), first, new StrongBox<Probe>(coexisting), quantity.Ideal);
    }

    private Probe ProbeOf(Vector512<double> derivatives)
    {
        SlotWeights weights = default;
        derivatives.CopyTo(weights);
        return new Probe(tau, delta, weights);
    }

    private Dual Follow(Slot slot, double value, double slope) => Dual.Variable(value, slot, second) + slope * Shift;
}
