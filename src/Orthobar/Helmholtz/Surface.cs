using System.Runtime.CompilerServices;
using Orthobar.Kernel;
using Orthobar.Lanes;
using Orthobar.Properties;
using Orthobar.Terms;
using Orthobar.Transport;
using static Orthobar.Lanes.Lane;

namespace Orthobar.Helmholtz;

/// <summary>A Helmholtz energy with its units: the properties of a homogeneous fluid, stable or not.</summary>
internal sealed class Surface
{
    /// <summary>Within 1e-10 of Tc the loop of an isotherm is lost in rounding. A (∂p/∂ρ)/(RT) that far below zero counts as positive.</summary>
    private const double SlopeNoise = 2e-9, LeastSlope = 1e-16;

    private readonly IReadOnlyList<ResidualTerm> residual;
    private readonly double molarMass;

    public Surface(HelmholtzEquation equation, double gasConstant, double molarMass)
    {
        (ReducingTemperature, ReducingDensity) = (equation.ReducingTemperature, equation.ReducingDensity);
        (GasConstant, this.molarMass) = (gasConstant, molarMass);
        ReducingPressure = ReducingDensity * gasConstant * ReducingTemperature;
        residual = equation.Residual;
        Kernel = new(equation.Ideal, residual);
        IdealGas = new(equation.Ideal, []);
    }

    public double ReducingTemperature { get; }

    public double ReducingDensity { get; }

    public double GasConstant { get; }

    /// <summary>ρᵣRTᵣ.</summary>
    public double ReducingPressure { get; }

    public HelmholtzKernel Kernel { get; }

    public HelmholtzKernel IdealGas { get; }

    /// <summary>The residual part and ln δ. Threads that race here may each make one; they are equal.</summary>
    public HelmholtzKernel Residual => field ??= new(IdealGasPart.None, residual);

    public (double LogTau, double LogDelta) LogsOf(in State state) =>
        (Math.Log(ReducingTemperature / state.Temperature), Math.Log(state.Density / ReducingDensity));

    [MethodImpl(Inline)]
    public Derivatives<Scalar> At(double tau, double delta)
    {
        Kernel.Evaluate<Scalar, Complete>(Point<Scalar>.At(tau, delta), out var a);
        return a;
    }

    [MethodImpl(Inline)]
    public State StateAt(double temperature, double density) => StateOf(Kernel, temperature, density);

    public State IdealGasAt(double pressure, double temperature) => StateOf(IdealGas, temperature, pressure / (GasConstant * temperature));

    /// <summary>The sum of the magnitudes of the terms of αʳ and of Z, with which their rounding errors grow.</summary>
    public double SizeOfTerms(double temperature, double density)
    {
        double sum = 0;
        foreach (var term in residual)
        {
            var a = term.At(ReducingTemperature / temperature, density / ReducingDensity);
            sum += Math.Abs(a.A00) + Math.Abs(a.A01);
        }

        return sum;
    }

    /// <summary>B and C: Z − 1 = δ ∂α/∂δ, so they are the first coefficient of α's series in δ and twice the second.</summary>
    public (double Second, double Third) Virials(double temperature)
    {
        var (first, second) = Kernel.SeriesAt(ReducingTemperature / temperature);
        return (first / ReducingDensity, 2 * second / (ReducingDensity * ReducingDensity));
    }

    /// <summary>Fills in all properties of single phases but ∂²p/∂ρ², and the pressure if it is wanted, from a block's temperatures and densities.</summary>
    [MethodImpl(Hot)]
    public void Properties<T>(in Block block, bool withPressure)
        where T : struct, ILane<T>
    {
        for (int i = 0; i < block.Count; i += T.Count)
        {
            T temperature = T.Load(block.Temperature[i..]), density = T.Load(block.Density[i..]), rt = GasConstant * temperature;
            Kernel.Evaluate<T, Caloric>(Point<T>.At(ReducingTemperature / temperature, density / ReducingDensity), out var a);

            T thermal = a.DpDT * a.DpDT;
            if (withPressure)
                T.Store(density * rt * a.Z, block.Pressure[i..]);
            T.Store(rt * a.Enthalpy, block.Enthalpy[i..]);
            T.Store(GasConstant * a.Entropy, block.Entropy[i..]);
            T.Store(GasConstant * a.Cv, block.Cv[i..]);
            T.Store(GasConstant * Identities.Cp(a.Cv, thermal, a.DpDrho), block.Cp[i..]);
            T.Store(T.Sqrt(1 / molarMass * rt * Identities.IsentropicSlope(a.Cv, thermal, a.DpDrho)), block.SoundSpeed[i..]);
            T.Store(rt * a.DpDrho, block.DpDrho[i..]);
            T.Store(density * GasConstant * a.DpDT, block.DpDT[i..]);
            T.Store(double.NaN, block.D2pDrho2[i..]);
            T.Store(0, block.OwnExpansivity[i..]);
        }
    }

    /// <summary>Fills in what transport equations need, with the slope of the isotherm at a reference temperature if given.</summary>
    [MethodImpl(Hot)]
    public void Fill<T>(in TransportBlock states, double? reference)
        where T : struct, ILane<T>
    {
        double hot = reference ?? double.NaN, hotTau = ReducingTemperature / hot, hotLogTau = Math.Log(hotTau);
        for (int i = 0; i < states.Count; i += T.Count)
        {
            T temperature = T.Load(states.Temperature[i..]);
            var point = Point<T>.At(ReducingTemperature / temperature, T.Load(states.Density[i..]) / ReducingDensity);
            IdealGas.Evaluate<T, Caloric>(point, out var ideal);
            Residual.Evaluate<T, Caloric>(point, out var a);

            T cv = ideal.Cv + a.Cv, slope = T.Max(LeastSlope, a.DpDrho);
            T.Store(0 - a.Entropy - point.LogDelta, states.Entropy[i..]);
            T.Store(ideal.Cv, states.IdealCv[i..]);
            T.Store(GasConstant * cv, states.Cv[i..]);
            T.Store(GasConstant * Identities.Cp(cv, a.DpDT * a.DpDT, slope), states.Cp[i..]);
            T.Store(GasConstant * temperature * slope, states.DpDrho[i..]);
            if (reference is not null)
                Residual.Evaluate<T, Mechanical>(point with { Tau = hotTau, LogTau = hotLogTau }, out a);
            T.Store(GasConstant * hot * a.DpDrho, states.ReferenceDpDrho[i..]);
        }
    }

    private State StateOf(HelmholtzKernel kernel, double temperature, double density)
    {
        kernel.Evaluate<Scalar, Complete>(Point<Scalar>.At(ReducingTemperature / temperature, density / ReducingDensity), out var a);
        return StateOf(a, temperature, density);
    }

    [MethodImpl(Inline)]
    public State StateOf(in Derivatives<Scalar> a, double temperature, double density)
    {
        double r = GasConstant, rt = r * temperature, slope = a.DpDrho.Value;
        if (slope is > -SlopeNoise and <= 0)
            slope = LeastSlope;
        return State.Of(
            temperature, density, density * rt * a.Z.Value, rt * a.Enthalpy.Value, r * a.Entropy.Value, r * a.Cv.Value,
            rt * slope, density * r * a.DpDT.Value, molarMass, rt / density * a.D2pDrho2.Value);
    }
}
