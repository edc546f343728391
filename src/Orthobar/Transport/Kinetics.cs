using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Transport;

/// <summary>The kinetic theory of a dilute gas.</summary>
internal static class Kinetics
{
    /// <summary>Exact in the SI.</summary>
    public const double Boltzmann = 1.380649e-23, Avogadro = 6.02214076e23;

    /// <summary>
    /// Chapman and Enskog's viscosity in Pa s, for molecules of a diameter in m and a well depth ε/k in K.
    /// </summary>
    [MethodImpl(Inline)]
    public static T Viscosity<T>(T temperature, double molarMass, double diameter, double depth)
        where T : struct, ILane<T> =>
        2.6692e-26 / (diameter * diameter) * T.Sqrt(1000 * molarMass * temperature) / CollisionIntegral(temperature / depth);

    /// <summary>λM/(ηR) by the modified Eucken relation: 15/4 for translation, and 1.32 of the internal cv/R.</summary>
    [MethodImpl(Inline)]
    public static T Eucken<T>(T idealCv)
        where T : struct, ILane<T> => 3.75 + 1.32 * T.Max(0, idealCv - 1.5);

    /// <summary>Neufeld's fit to the collision integral Ω⁽²,²⁾ of a Lennard-Jones gas, at kT/ε.</summary>
    /// <remarks>Inlined, it would use up the compiler's budget, and leave the caller's own operators as calls.</remarks>
    [MethodImpl(Hot)]
    private static T CollisionIntegral<T>(T reduced)
        where T : struct, ILane<T> =>
        1.16145 * Exp(-0.14874 * T.Log(reduced)) + 0.52487 * Exp(-0.77320 * reduced) + 2.16178 * Exp(-2.43787 * reduced);
}
