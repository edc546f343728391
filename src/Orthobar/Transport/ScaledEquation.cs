using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using Orthobar.Lanes;
using static Orthobar.Lanes.Lane;
using static Orthobar.Transport.Kinetics;

namespace Orthobar.Transport;

/// <summary>The constants that make one fluid's transport properties like another's.</summary>
/// <param name="Critical">The equation of state's critical point.</param>
/// <param name="Entropy">The unit of −sʳ/R, which is near its value at that point.</param>
/// <param name="AcentricFactor">The equation of state's.</param>
internal sealed record TransportScales(CriticalPoint Critical, double Entropy, double AcentricFactor)
{
    /// <summary>Those of a conductivity's critical enhancement.</summary>
    public CriticalAmplitudes Amplitudes
    {
        get => field ?? CriticalAmplitudes.Typical(Critical, AcentricFactor);
        init;
    }
}

/// <summary>
/// The form that Orthobar fits. A viscosity or conductivity is a dilute-gas part from kinetic theory, and a dense part
/// that is a function of the residual entropy in the units of length and time that ρ and T set. A surface tension is
/// that of corresponding states. Each part is multiplied by exp(Σ a B), with the B of <see cref="ScalingBasis"/>.
/// </summary>
internal sealed record ScaledEquation : TransportEquation
{
    /// <summary>
    /// The most coefficients that any has. A conductivity's last is ln of a factor on its enhancement.
    /// </summary>
    public const int MostCoefficients = ScalingBasis.Count + 1;

    /// <summary>The surface tension vanishes as this power of Tc − T.</summary>
    public const double TensionExponent = 1.26;

    private readonly double diameter, depth, tensionUnit;

    public ScaledEquation(TransportProperty property, TransportScales scales, double[] coefficients, ImportedEquation? published = null)
        : base(property)
    {
        (Scales, Coefficients, Published) = (scales, coefficients, published);

        // Chung's molecule, with his factor for its shape taken into the diameter.
        double volume = 1e6 / scales.Critical.Density, shape = 1 - 0.2756 * scales.AcentricFactor;
        diameter = 0.809e-10 * Math.Cbrt(volume) / Math.Sqrt(shape);
        depth = scales.Critical.Temperature / 1.2593;
        tensionUnit = Boltzmann * scales.Critical.Temperature * Math.Pow(Avogadro * scales.Critical.Density, 2.0 / 3);
        Enhancement = published is not null
            ? published.Enhancement is { } own ? own with { Amplitude = own.Amplitude * Math.Exp(coefficients[^1]) } : null
            : property == TransportProperty.ThermalConductivity
            ? CriticalEnhancement.Typical(scales.Critical, scales.Amplitudes, Math.Exp(coefficients[^1]))
            : null;
    }

    public TransportScales Scales { get; }

    public double[] Coefficients { get; }

    /// <summary>An equation that this one corrects: with all coefficients zero, the parts are scaled to add up to it.</summary>
    public ImportedEquation? Published { get; }

    /// <summary>The factor F of the coefficients' covariance F Fᵀ, a row for each; empty where there is none.</summary>
    public IReadOnlyList<double[]> Factor { get; init; } = [];

    public bool HasCovariance => Factor.Count > 0;

    /// <summary>
    /// A row for each coefficient: how far a new fit would move it for each column of the covariance of the equation of
    /// state. So an error of that equation does not count where measurements hold the value. It may be empty.
    /// </summary>
    public IReadOnlyList<double[]> WithEquation { get; init; } = [];

    public override CriticalEnhancement? Enhancement { get; }

    public static int CountOf(TransportProperty property) => property switch
    {
        TransportProperty.Viscosity => ScalingBasis.Count,
        TransportProperty.ThermalConductivity => MostCoefficients,
        _ => ScalingBasis.CountOfTension,
    };

    /// <summary>A published equation, with a correction that is zero as yet.</summary>
    public static ScaledEquation Correcting(ImportedEquation published, TransportScales scales) =>
        new(published.Property, scales, new double[CountOf(published.Property)], published);

    /// <summary>The equation moved along one column of <see cref="Factor"/> or of <see cref="WithEquation"/>.</summary>
    public ScaledEquation Moved(IReadOnlyList<double[]> rows, int column, double deviations) => rows.Count == 0
        ? this
        : With([.. Coefficients.Select((value, j) => value + deviations * rows[j][column])]);

    /// <summary>The same form with other coefficients, and no covariance.</summary>
    public ScaledEquation With(double[] coefficients) => new(Property, Scales, coefficients, Published);

    [SkipLocalsInit]
    public override double Background(in TransportState state)
    {
        var (dilute, dense) = Parts(state, stackalloc double[MostCoefficients]);
        return dilute + dense;
    }

    public override void Background(in TransportBlock states, Span<double> values)
    {
        if (Published is not null)
            base.Background(states, values);
        else if (Vector512.IsHardwareAccelerated)
            Background<Lane512>(states, values);
        else if (Vector256.IsHardwareAccelerated)
            Background<Lane256>(states, values);
        else if (Vector128.IsHardwareAccelerated)
            Background<Lane128>(states, values);
        else
            Background<Scalar>(states, values);
    }

    /// <summary>
    /// The two parts, of which a surface tension has only the second. The basis's values are written too.
    /// </summary>
    public (double Dilute, double Dense) Parts(in TransportState state, Span<double> basis)
    {
        var values = MemoryMarshal.Cast<double, Scalar>(basis);
        if (Property == TransportProperty.SurfaceTension)
            return (0, Tension(state, values));
        var (dilute, dense) = Parts(state.Temperature, state.Density, state.Entropy, state.IdealCv, state.MolarMass, values);
        if (Published is null)
            return (dilute.Value, dense.Value);
        double plain = dilute.Value / Math.Exp(Sum(values, 0, ScalingBasis.Dilute).Value)
            + dense.Value / Math.Exp(Sum(values, ScalingBasis.Dilute, ScalingBasis.Count).Value);
        double ratio = Published.Background(state) / plain;
        return (ratio * dilute.Value, ratio * dense.Value);
    }

    /// <summary>The derivative of a viscosity or conductivity by each coefficient, given the conductivity's critical enhancement.</summary>
    public void Slopes(in TransportState state, double enhancement, Span<double> slopes)
    {
        var (dilute, dense) = Parts(state, slopes);
        for (int j = 0; j < ScalingBasis.Count; j++)
            slopes[j] *= j < ScalingBasis.Dilute ? dilute : dense;
        slopes[ScalingBasis.Count] = enhancement;
    }

    [MethodImpl(Hot)]
    [SkipLocalsInit]
    private void Background<T>(in TransportBlock states, Span<double> values)
        where T : unmanaged, ILane<T>
    {
        Span<T> basis = stackalloc T[ScalingBasis.Count];
        for (int i = 0; i < states.Count; i += T.Count)
        {
            T temperature = T.Load(states.Temperature[i..]), density = T.Load(states.Density[i..]);
            var (dilute, dense) = Parts(
                temperature, density, T.Load(states.Entropy[i..]), T.Load(states.IdealCv[i..]), states.MolarMass, basis);
            T.Store(dilute + dense, values[i..]);
        }
    }

    [MethodImpl(Hot)]
    private (T Dilute, T Dense) Parts<T>(T temperature, T density, T entropy, T idealCv, double molarMass, Span<T> basis)
        where T : struct, ILane<T>
    {
        double critical = Scales.Critical.Temperature;
        T y = T.Max(0, entropy) / Scales.Entropy;
        ScalingBasis.OfFluid(y, 2 * (temperature - critical) / (temperature + critical), basis);
        T gas = Viscosity(temperature, molarMass, diameter, depth) * Exp(Sum(basis, 0, ScalingBasis.Dilute));

        // The flux of molecules: the number density to the power 2/3, which joins the exponent, times their speed.
        T exponent = Sum(basis, ScalingBasis.Dilute, ScalingBasis.Count) + 2.0 / 3 * T.Log(Avogadro * density);
        T speed = T.Sqrt(Standard.GasConstant / molarMass * temperature);

        // The three numbers of the dense parts are round ones that suit argon, alkanes and refrigerants alike.
        return Property == TransportProperty.Viscosity
            ? (gas, 0.25 * molarMass / Avogadro * speed * y * Exp(0.4 * y + exponent))
            : (Standard.GasConstant / molarMass * gas * Eucken(idealCv), 3.3 * Boltzmann * speed * y * Exp(exponent));
    }

    private double Tension(in TransportState state, Span<Scalar> basis)
    {
        double theta = Math.Max(0, 1 - state.Temperature / state.CriticalTemperature);
        ScalingBasis.OfTension(theta, basis);
        double plain = Published?.Background(state) ?? tensionUnit * (4.35 + 4.14 * Scales.AcentricFactor) * Math.Pow(theta, TensionExponent);
        return plain * Math.Exp(Sum(basis, 0, ScalingBasis.CountOfTension).Value);
    }

    [MethodImpl(Inline)]
    private T Sum<T>(Span<T> basis, int from, int to)
        where T : struct, ILane<T>
    {
        T sum = 0;
        for (int j = from; j < to; j++)
            sum = T.MultiplyAdd(Coefficients[j], basis[j], sum);
        return sum;
    }
}
