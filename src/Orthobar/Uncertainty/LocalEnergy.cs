using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using Orthobar.Helmholtz;
using Orthobar.Kernel;
using Orthobar.Lanes;
using Orthobar.Terms;
using Orthobar.Transport;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Uncertainty;

/// <summary>
/// All that the properties of one phase take from a Helmholtz energy at one point, or a change of that. It is linear in the
/// equation's coefficients.
/// </summary>
/// <param name="Residual">The <see cref="Derivatives{TLane}"/> of αʳ, and then its D + DD at the transport equations' reference temperature.</param>
/// <param name="Ideal">α⁰, and its first two derivatives in ln τ.</param>
internal readonly record struct LocalEnergy(Vector512<double> Residual, Vector256<double> Ideal)
{
    /// <summary>a/(RT).</summary>
    public double Alpha { [MethodImpl(Inline)] get => Residual[0] + Ideal[0]; }

    /// <summary>The residual part of p/(ρRT).</summary>
    public double Compressibility { [MethodImpl(Inline)] get => Residual[1]; }

    [MethodImpl(Inline)]
    public static LocalEnergy operator +(in LocalEnergy a, in LocalEnergy b) => new(a.Residual + b.Residual, a.Ideal + b.Ideal);

    [MethodImpl(Inline)]
    public static LocalEnergy operator -(in LocalEnergy a, in LocalEnergy b) => new(a.Residual - b.Residual, a.Ideal - b.Ideal);

    [MethodImpl(Inline)]
    public static LocalEnergy operator *(double factor, in LocalEnergy a) => new(factor * a.Residual, factor * a.Ideal);

    /// <summary>That of a whole equation. <paramref name="hotTau"/> is NaN where there is no reference temperature.</summary>
    public static LocalEnergy Of(Surface surface, double tau, double delta, double hotTau)
    {
        var point = Point<Scalar>.At(tau, delta);
        surface.Residual.Evaluate<Scalar, Complete>(point, out var a);
        surface.IdealGas.Evaluate<Scalar, Caloric>(point, out var ideal);
        Derivatives<Scalar> hot = default;
        if (!double.IsNaN(hotTau))
            surface.Residual.Evaluate<Scalar, Mechanical>(Point<Scalar>.At(hotTau, delta), out hot);

        // Each kernel adds ln δ, which is the ideal gas's.
        a.Alpha -= point.LogDelta;
        return new(Packed(a, hot), Vector256.Create(ideal.Alpha.Value, ideal.T.Value, ideal.TT.Value, 0));
    }

    /// <summary>The residual part of one term, given its factor in τ at the reference temperature.</summary>
    [MethodImpl(Inline)]
    public static Vector512<double> Of(SeparableTerm term, double tau, double delta, in Factor hot)
    {
        var ofDensity = term.OfDensity(delta);
        return Packed(DirectSum.Of(Bundle.Of(term.N, term.OfTemperature(tau), ofDensity)), DirectSum.Of(Bundle.Of(term.N, hot, ofDensity)));
    }

    /// <summary>That of a term which has no such factor.</summary>
    public static Vector512<double> Of(ResidualTerm term, double tau, double delta, double hotTau) =>
        Packed(DirectSum.Of(term.At(tau, delta)), double.IsNaN(hotTau) ? default : DirectSum.Of(term.At(hotTau, delta)));

    /// <summary>The same but for the slope at the reference temperature, which no change of T moves.</summary>
    public LocalEnergy WithoutHotSlope() => this with { Residual = Residual.WithElement(7, 0) };

    [MethodImpl(Inline)]
    public State StateAt(Surface surface, double temperature, double density) => surface.StateOf(
        new Derivatives<Scalar>
        {
            Alpha = Alpha,
            D = Residual[1],
            DD = Residual[2],
            DDD = Residual[3],
            T = Residual[4] + Ideal[1],
            TD = Residual[5],
            TT = Residual[6] + Ideal[2],
        },
        temperature,
        density);

    /// <summary>What transport equations need at a state that has this energy. <paramref name="hotRT"/> is R times their reference temperature.</summary>
    public TransportState TransportStateAt(in State state, double hotRT) => new(state.Temperature, state.Density, state.MolarMass)
    {
        Entropy = Residual[0] - Residual[4],
        IdealCv = Ideal[1] - Ideal[2],
        Cv = state.Cv,
        Cp = state.Cp,
        DpDrho = state.DpDrho,
        ReferenceDpDrho = hotRT * (1 + Residual[7]),
    };

    private static Vector512<double> Packed(in Derivatives<Scalar> a, in Derivatives<Scalar> hot) =>
        Vector512.Create(a.Alpha.Value, a.D.Value, a.DD.Value, a.DDD.Value, a.T.Value, a.TD.Value, a.TT.Value, hot.D.Value + hot.DD.Value);
}
