using Orthobar.Fitting.Drafts;
using Orthobar.Terms;

namespace Orthobar.Fitting.Priors;

/// <summary>The properties in which an equation may be good or poor, each apart from the others.</summary>
internal enum Aspect
{
    Density,
    VaporPressure,
    SoundSpeed,
    HeatCapacity,
}

/// <summary>A derivative of αʳ at one state, by which one equation is made to follow another.</summary>
/// <param name="Probe">Which derivative, and where.</param>
/// <param name="Error">The error in it that a good equation of state may have.</param>
/// <param name="Aspect">The property that it chiefly fixes.</param>
internal readonly record struct Derivative(Probe Probe, double Error, Aspect Aspect)
{
    /// <summary>The first so many of <see cref="At"/>: a grid of them fixes the slopes of p as well.</summary>
    public const int Leading = 4;

    /// <summary>The relative errors of a good equation: in density and vapor pressure, in energy, in slopes, and in residual Cv.</summary>
    private const double OfDensity = 1e-3, OfEnergy = 3 * OfDensity, OfSlope = 0.01, OfCv = 3 * OfSlope;

    /// <summary>Keeps the errors from vanishing with (∂p/∂ρ)/(RT) at the critical point.</summary>
    private const double LeastStiffness = 0.1;

    /// <summary>A cold liquid's vapor pressure is known ever less well, about as this times the square of its αʳ.</summary>
    private const double ColdGrowth = 0.3;

    /// <summary>Those that fix density, vapor pressure, energy, Cv and both slopes of p, given the equation's bundle at a stable state.</summary>
    public static Derivative[] At(double tau, double delta, in Bundle b)
    {
        // All of them vanish with the density, but a thin gas's are known less well in proportion.
        double gas = Math.Min(1, Math.Sqrt(delta)), stiffness = 1 + 2 * b.A01 + b.A02 + LeastStiffness;
        return
        [
            Of(Aspect.Density, OfDensity * stiffness, (Slot.A01, 1)),
            Of(Aspect.VaporPressure, OfDensity * (1 + ColdGrowth * b.A00 * b.A00), (Slot.A00, 1)),
            Of(Aspect.VaporPressure, OfEnergy * (1 + Math.Abs(b.A10)), (Slot.A10, 1)),
            Of(Aspect.HeatCapacity, OfCv * (1 + Math.Abs(b.A20)), (Slot.A20, 1)),
            Of(Aspect.SoundSpeed, OfSlope * stiffness, (Slot.A01, 2), (Slot.A02, 1)),
            Of(Aspect.SoundSpeed, OfSlope * (1 + Math.Abs(b.A01 - b.A11)), (Slot.A01, 1), (Slot.A11, -1)),
        ];

        Derivative Of(Aspect aspect, double error, params (Slot, double)[] parts) => new(Probe.Of(tau, delta, parts), gas * error, aspect);
    }
}
