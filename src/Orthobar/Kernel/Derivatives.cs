using System.Runtime.CompilerServices;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Kernel;

/// <summary>
/// The reduced Helmholtz energy α and its derivatives in ln δ (D) and ln τ (T), with every property that follows from
/// them. The derivatives in δ are those of the residual part alone.
/// </summary>
internal struct Derivatives<TLane>
    where TLane : struct, ILane<TLane>
{
    public TLane Alpha, D, DD, DDD, T, TD, TT;

    /// <summary>p/(ρRT).</summary>
    public readonly TLane Z { [MethodImpl(Inline)] get => 1 + D; }

    /// <summary>(∂p/∂ρ)/(RT).</summary>
    public readonly TLane DpDrho { [MethodImpl(Inline)] get => 1 + D + DD; }

    /// <summary>ρ (∂²p/∂ρ²)/(RT).</summary>
    public readonly TLane D2pDrho2 { [MethodImpl(Inline)] get => DD + DDD; }

    /// <summary>(∂p/∂T)/(ρR).</summary>
    public readonly TLane DpDT { [MethodImpl(Inline)] get => 1 + D - TD; }

    /// <summary>h/(RT).</summary>
    public readonly TLane Enthalpy { [MethodImpl(Inline)] get => 1 + D + T; }

    /// <summary>s/R.</summary>
    public readonly TLane Entropy { [MethodImpl(Inline)] get => T - Alpha; }

    /// <summary>cv/R.</summary>
    public readonly TLane Cv { [MethodImpl(Inline)] get => T - TT; }
}
