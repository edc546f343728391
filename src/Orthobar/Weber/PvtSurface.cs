using Orthobar.Terms;
using static Orthobar.Weber.WeberEquation;

namespace Orthobar.Weber;

/// <summary>
/// Weber's three regions as one list of strips in density. On each, p − RTρ is a cubic in ρ whose coefficients depend
/// on T, so the integral that gives the Helmholtz energy has a closed form. Jets carry derivatives in T.
/// </summary>
/// <remarks>
/// The report says that it interpolates linearly between isochores, but its tables follow the cubic through the nearest
/// four: with a straight line their volumes are missed to one side throughout.
/// </remarks>
internal sealed class PvtSurface
{
    private readonly WeberEquation equation;
    private readonly double gasConstant;

    /// <summary>The density at which each strip above the gas begins.</summary>
    private readonly double[] starts;

    /// <summary>For each strip and power of ρ, the coefficients of T², T, 1, 1/T and 1/T².</summary>
    private readonly double[][][] strips;

    /// <summary>What makes each strip's antiderivative the integral from the end of the gas, in the same powers of T.</summary>
    private readonly double[][] constants;

    public PvtSurface(WeberEquation equation, double gasConstant)
    {
        (this.equation, this.gasConstant) = (equation, gasConstant);
        var between = equation.Isochores.Select(line => line.Density).Where(rho => rho > equation.GasMaxDensity && rho < equation.DenseMinDensity);
        starts = [equation.GasMaxDensity, .. between, equation.DenseMinDensity];
        strips = [.. starts[..^1].Select(CubicFrom), equation.Dense];
        constants = new double[starts.Length][];
        for (int k = 0; k < starts.Length; k++)
        {
            constants[k] = new double[TemperaturePowers];
            for (int j = 0; j < TemperaturePowers; j++)
                constants[k][j] = (k == 0 ? 0 : constants[k - 1][j] + Term(k - 1, j).Integral(starts[k]).Value) - Term(k, j).Integral(starts[k]).Value;
        }

        Cubic Term(int k, int j) => new(strips[k][0][j], strips[k][1][j], strips[k][2][j], strips[k][3][j]);
    }

    /// <summary>B and C.</summary>
    public (Jet Second, Jet Third) Virials(double t) => (Virial(equation.Second, t), Virial(equation.Third, t));

    /// <summary>The pressure with its derivatives in T, and its first two in ρ.</summary>
    public (Jet Pressure, double Slope, double Curvature) Pressure(double t, double rho)
    {
        int strip = StripAt(rho);
        var (f0, f1, f2, f3) = strip < 0 ? Gas(t) : Strip(strip, t);
        f1 += gasConstant * Jet.Variable(t);
        return (f0 + rho * (f1 + rho * (f2 + rho * f3)), f1.Value + rho * (2 * f2.Value + 3 * rho * f3.Value), 2 * f2.Value + 6 * rho * f3.Value);
    }

    /// <summary>The residual Helmholtz energy, ∫ (p − RTρ)/ρ² dρ along the isotherm from zero density.</summary>
    public Jet ResidualEnergy(double t, double rho)
    {
        int strip = StripAt(rho);
        var ofGas = Gas(t).Integral(Math.Min(rho, starts[0]));
        return strip < 0 ? ofGas : ofGas + InTemperature(constants[strip], t) + Strip(strip, t).Integral(rho);
    }

    private static Jet Virial(VirialPiece[] pieces, double t)
    {
        int k = 0;
        while (k < pieces.Length - 1 && t > pieces[k].MaxTemperature)
            k++;
        Jet sum = 0, temperature = Jet.Variable(t);
        for (int i = 0; i < pieces[k].N.Length; i++)
            sum += pieces[k].N[i] * Jet.Pow(temperature, pieces[k].Exponents[i]);
        return pieces[k].Theta == 0 ? sum : sum * Jet.Exp(pieces[k].Theta / temperature);
    }

    /// <summary>A1 T² + A2 T + A3 + A4/T + A5/T².</summary>
    private static Jet InTemperature(double[] a, double t)
    {
        double x = 1 / t;
        return new Jet(
            t * (t * a[0] + a[1]) + a[2] + x * (a[3] + x * a[4]), 2 * t * a[0] + a[1] - x * x * (a[3] + 2 * x * a[4]), 2 * a[0] + x * x * x * (2 * a[3] + 6 * x * a[4]));
    }

    /// <summary>−1 for the gas.</summary>
    private int StripAt(double rho) => Array.BinarySearch(starts, rho) is var found && found >= 0 ? found : ~found - 1;

    private Cubic Gas(double t)
    {
        var (second, third) = Virials(t);
        var rt = gasConstant * Jet.Variable(t);
        return new Cubic(0, 0, rt * second, rt * third);
    }

    private Cubic Strip(int k, double t) =>
        new(InTemperature(strips[k][0], t), InTemperature(strips[k][1], t), InTemperature(strips[k][2], t), InTemperature(strips[k][3], t));

    /// <summary>Lagrange's cubic through the four isochores around the strip that begins at a density, less RTρ.</summary>
    private double[][] CubicFrom(double start)
    {
        int first = Math.Clamp(Array.FindLastIndex(equation.Isochores, line => line.Density <= start) - 1, 0, equation.Isochores.Length - DensityPowers);
        var lines = equation.Isochores[first..(first + DensityPowers)];
        double[][] cubic = [.. lines.Select(_ => new double[TemperaturePowers])];
        cubic[1][1] = -gasConstant;
        foreach (var line in lines)
        {
            double[] others = [.. lines.Where(other => other != line).Select(other => other.Density)];
            var (a, b, c) = (others[0], others[1], others[2]);
            double[] product = [-a * b * c, a * b + b * c + c * a, -(a + b + c), 1];
            double atLine = (line.Density - a) * (line.Density - b) * (line.Density - c);
            for (int m = 0; m < DensityPowers; m++)
            {
                for (int j = 0; j < TemperaturePowers; j++)
                    cubic[m][j] += line.A[j] * product[m] / atLine;
            }
        }

        return cubic;
    }

    /// <summary>F0 + F1 ρ + F2 ρ² + F3 ρ³.</summary>
    private readonly record struct Cubic(Jet F0, Jet F1, Jet F2, Jet F3)
    {
        /// <summary>An antiderivative of the cubic over ρ².</summary>
        public Jet Integral(double rho) => -1 / rho * F0 + Math.Log(rho) * F1 + rho * F2 + 0.5 * rho * rho * F3;
    }
}
