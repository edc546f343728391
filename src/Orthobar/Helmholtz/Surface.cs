using Orthobar.Terms;

namespace Orthobar.Helmholtz;

/// <summary>A Helmholtz energy and the properties of a homogeneous fluid that follow from it.</summary>
internal sealed class Surface(HelmholtzEquation equation, double gasConstant, double molarMass)
{
    public double ReducingTemperature { get; } = equation.ReducingTemperature;

    public double ReducingDensity { get; } = equation.ReducingDensity;

    public double GasConstant { get; } = gasConstant;

    public Bundle Residual(double tau, double delta) => Bundle.Sum(equation.Residual, tau, delta);

    public State StateAt(double temperature, double density) =>
        StateOf(temperature, density, Residual(ReducingTemperature / temperature, density / ReducingDensity));

    public State IdealGasAt(double pressure, double temperature) => StateOf(temperature, pressure / (GasConstant * temperature), default);

    /// <summary>B and C, from the plain terms at a density so low that the higher coefficients are lost in rounding.</summary>
    public (double Second, double Third) Virials(double temperature)
    {
        const double Delta = 1e-20;
        var a = Bundle.Sum(equation.Residual, ReducingTemperature / temperature, Delta);
        double density = Delta * ReducingDensity;
        return (a.A01 / density, a.A02 / (density * density));
    }

    private State StateOf(double temperature, double density, in Bundle a)
    {
        double tau = ReducingTemperature / temperature, rt = GasConstant * temperature;
        var ideal = equation.Ideal;
        double i00 = Math.Log(density / ReducingDensity) + ideal.Constant + ideal.Tau * tau + ideal.LogTau * Math.Log(tau), i10 = ideal.Tau * tau + ideal.LogTau;
        foreach (var term in ideal.Powers)
        {
            i00 += term.N * Math.Pow(tau, term.T);
            i10 += term.N * term.T * Math.Pow(tau, term.T);
        }

        foreach (var term in ideal.PlanckEinstein)
        {
            double e = Math.Exp(-term.Theta * tau);
            i00 += term.N * Math.Log(1 - e);
            i10 += term.N * term.Theta * tau * e / (1 - e);
        }

        double slope = 1 + 2 * a.A01 + a.A02;
        if (Math.Abs(slope) < 1e-11)
            slope = Math.Max(slope, 1e-16);
        return State.Of(
            temperature, density, density * rt * (1 + a.A01), rt * (1 + i10 + a.A10 + a.A01), GasConstant * (i10 + a.A10 - i00 - a.A00),
            GasConstant * (ideal.HeatCapacity(tau) - a.A20), rt * slope, density * GasConstant * (1 + a.A01 - a.A11), molarMass,
            rt / density * (2 * a.A01 + 4 * a.A02 + a.A03));
    }
}
