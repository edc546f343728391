using MathNet.Numerics.RootFinding;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Reports.Plots;

/// <summary>The functions that show an equation's shape, from its residual terms alone, and so at any state, stable or not.</summary>
internal sealed class ShapeFunctions(HelmholtzEquation equation, double gasConstant)
{
    /// <summary>Small enough for a limit to four digits, and large enough that its third derivative does not cancel.</summary>
    private const double DiluteDelta = 1e-4;

    /// <summary>The characteristic curves, each as the function that is zero along it (Span and Wagner, 1997).</summary>
    public static readonly (string Name, Func<Bundle, double> Condition)[] IdealCurves =
    [
        ("Boyle", a => a.A01 + a.A02),
        ("ideal", a => a.A01),
        ("Joule-Thomson inversion", a => a.A01 + a.A02 + a.A11),
        ("Joule inversion", a => a.A11),
    ];

    public double Pressure(double temperature, double density) => density * gasConstant * temperature * (1 + At(temperature, density).A01);

    /// <summary>B, C and D of Z = 1 + Bρ + Cρ² + Dρ³ + …, in molar SI.</summary>
    public double[] Virials(double temperature)
    {
        double density = DiluteDelta * equation.ReducingDensity;
        var a = At(temperature, density);
        return [a.A01 / density, a.A02 / Math.Pow(density, 2), a.A03 / (2 * Math.Pow(density, 3))];
    }

    /// <summary>Π = 2 − ρ [(∂²p/∂ρ∂T)/(∂p/∂T) − (∂²p/∂ρ²)/(∂p/∂ρ)] (Venkatarathnam and Oellrich, 2011).</summary>
    public double PhaseIdentification(double temperature, double density)
    {
        var a = At(temperature, density);
        return 2 - (1 + 2 * a.A01 + a.A02 - 2 * a.A11 - a.A12) / (1 + a.A01 - a.A11) + (2 * a.A01 + 4 * a.A02 + a.A03) / (1 + 2 * a.A01 + a.A02);
    }

    /// <summary>The first density above a given one at which a condition rises through zero; NaN where it does not.</summary>
    public double Crossing(Func<Bundle, double> condition, double temperature, double lowest, double highest)
    {
        double Condition(double density) => condition(At(temperature, density));
        if (!(Condition(lowest) < 0))
            return double.NaN;
        for (double low = lowest, high; low < highest; low = high)
        {
            high = low + 0.1 * Math.Max(low, 2 * equation.ReducingDensity);
            if (Condition(high) >= 0)
                return Brent.TryFindRoot(Condition, low, high, 1e-7 * high, 100, out double root) ? root : double.NaN;
        }

        return double.NaN;
    }

    private Bundle At(double temperature, double density) =>
        Bundle.Sum(equation.Residual, equation.ReducingTemperature / temperature, density / equation.ReducingDensity);
}
