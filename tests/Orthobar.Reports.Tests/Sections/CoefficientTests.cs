using System.Globalization;
using CsCheck;
using Orthobar.Files;
using Orthobar.Fitting;
using Orthobar.Fitting.Studies;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Sections;

namespace Orthobar.Reports.Tests.Sections;

/// <summary>An equation that is programmed from the printed digits is the one that was fitted.</summary>
public class CoefficientTests
{
    private static readonly Lazy<Study> Datasheet = new(() => RecipeFit.Run(Paths.Repository("fits/datasheet")).Study);
    private static readonly Lazy<Document> Page = new(() => Report.Compose(Datasheet.Value));

    [Fact]
    public void Rounding_moves_no_value_of_a_polynomial_by_a_tenth_of_its_error_and_three_digits_fewer_would()
    {
        foreach (var (terms, noise, seed) in Gen.Select(Gen.Int[2, 4], Gen.Double[-5, -1], Gen.Int).Cases(30))
        {
            var random = new Random(seed);
            double[] ts = [.. Enumerable.Range(0, 20).Select(i => 280 + 5.0 * i)];
            var design = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(ts.Length, terms, (i, k) => Math.Pow(ts[i], k));
            // The covariance of least squares is s² (RᵀR)⁻¹.
            var factor = Math.Pow(10, noise) * design.QR().R.Inverse();
            Parameter[] exact = [.. Enumerable.Range(0, terms).Select(k => new Parameter($"a{k}", random.NextDouble() * Math.Pow(300, -k), factor.Row(k).L2Norm()))];
            var printed = CoefficientDigits.Of(exact, new([.. exact.Select(each => each.Name)], factor.ToRowArrays()));
            double Worst(Func<Entry, double> value) => design.EnumerateRows().Max(
                row => Math.Abs(exact.Select((each, k) => (value(printed[k]) - each.Value) * row[k]).Sum()) / (row * factor).L2Norm());

            Assert.InRange(Worst(entry => entry.Printed()), 0, 0.1);
            Assert.True(Worst(entry => Numbers.Round(entry.Value.Value, Math.Max(1, Numbers.Digits(entry.Text) - 3))) > 0.01);
        }
    }

    [Fact]
    public void The_printed_helmholtz_equation_gives_the_fitted_one()
    {
        var (model, rows) = (Datasheet.Value.Model, Page.Value.Named<Table>("coefficients").Rows);
        var equation = (HelmholtzEquation)model.Equation;
        var fluid = Fluid.From(model);
        double Worst(Func<Entry, double> value)
        {
            var rounded = Fluid.From(model with
            {
                Equation = equation with { Residual = [.. equation.Residual.Select((term, i) => term with { N = value(rows[i][1]) })] },
            });
            return (from t in (double[])[260, 350, 500, 900]
                    from p in (double[])[1e5, 2e7]
                    let pair = (A: fluid.AtPressureTemperature(p, t), B: rounded.AtPressureTemperature(p, t))
                    from ratio in (double[])[pair.A.Density / pair.B.Density, pair.A.Cp / pair.B.Cp, pair.A.SoundSpeed / pair.B.SoundSpeed]
                    select Math.Abs(ratio - 1)).Max();
        }

        Assert.InRange(Worst(entry => entry.Printed()), 0, 1e-6);
        Assert.True(Worst(entry => Numbers.Round(entry.Value.Value, Math.Max(1, Numbers.Digits(entry.Text) - 3))) > 1e-6);
    }

    /// <summary>The formulas here are copied from the page, not from the evaluator.</summary>
    [Theory]
    [InlineData(0.45, 0.2)]
    [InlineData(0.98, 0.7)]
    [InlineData(0.99, 1.05)]
    public void The_printed_transport_equations_give_the_fitted_ones(double reducedTemperature, double reducedPressure)
    {
        const double K = 1.380649e-23, Na = 6.02214076e23, R = K * Na;
        static double[] Column(string start, string end) => [.. Page.Value.Passages.OfType<Table>()
            .Single(table => table.Name.StartsWith(start, StringComparison.Ordinal) && table.Name.EndsWith(end, StringComparison.Ordinal))
            .Rows.Select(row => row[1].Printed())];
        static IEnumerable<double> Splines(double x) => Enumerable.Range(0, 8).Select(j => Math.Abs(x - j))
            .Select(at => (Math.Pow(Math.Max(0, 2 - at), 3) - 4 * Math.Pow(Math.Max(0, 1 - at), 3)) / 6);
        static double Factor(double[] a, double[] b) => Math.Exp(a.Zip(b, (one, other) => one * other).Sum());
        var (fluid, equation) = (Fluid.From(Datasheet.Value.Model), (HelmholtzEquation)Datasheet.Value.Model.Equation);
        var state = fluid.AtPressureTemperature(reducedPressure * fluid.CriticalPoint.Pressure, reducedTemperature * fluid.CriticalPoint.Temperature);
        Terms.Bundle At(double temperature) =>
            Terms.Bundle.Sum(equation.Residual, equation.ReducingTemperature / temperature, state.Density / equation.ReducingDensity);
        var (T, residual) = (state.Temperature, At(state.Temperature));
        double[] c = Column("thermal", "-constants"), b = Column("thermal", "-coefficients");
        var (tc, rhoc, omega, m) = (c[0], c[1], c[2], c[3]);

        double y = (residual.A00 - residual.A10) / c[4], z = (y - 4) / 2, t = 2 * (T - tc) / (T + tc), v = (t + 0.6) / (1.18 + 0.3 * t);
        double d = 8.09e-9 / Math.Cbrt(rhoc) / Math.Sqrt(1 - 0.2756 * omega), tr = 1.2593 * T / tc, theta = 1 - T / tc;
        double integral = 1.16145 * Math.Pow(tr, -0.14874) + 0.52487 * Math.Exp(-0.7732 * tr) + 2.16178 * Math.Exp(-2.43787 * tr);
        double dilute = 2.6692e-26 * Math.Sqrt(1000 * m * T) / (d * d * integral);
        double flux = Math.Pow(Na * state.Density, 2.0 / 3) * Math.Sqrt(R * T / m) * y;
        double Corrected(double[] a, double gas, double dense) =>
            gas * Factor(a, [1, t, t * t, y / Math.Pow(1 + y, 3), t * y / Math.Pow(1 + y, 3)]) + dense * Factor(
                a[5..], [1, z, Math.Sqrt(4 + z * z) - 2, 4 / Math.Pow(1 + y, 2), v, v * z, v * v, .. Splines((y - 1) / 1.1), .. Splines((t + 1.1) / 0.17)]);
        double viscosity = Corrected(Column("viscosity", "-coefficients"), dilute, 0.25 * m / Na * flux * Math.Exp(0.4 * y));
        double Chi(double at) => c[5] * state.Density / (rhoc * rhoc) / (R * at * (1 + 2 * At(at).A01 + At(at).A02));
        double excess = Chi(T) - Chi(1.5 * tc) * 1.5 * tc / T, xi = c[7] * Math.Pow(excess / c[6], 0.63 / 1.239), x = c[8] * xi;
        double crossover = (1 - state.Cv / state.Cp) * Math.Atan(x) + x * state.Cv / state.Cp
            - 1 + Math.Exp(-1 / (1 / x + Math.Pow(x * rhoc / state.Density, 2) / 3));
        double critical = excess > 0 ? 1.02 * state.Density * state.Cp * K * T * crossover / (3 * Math.PI * Math.PI * viscosity * xi) : 0;
        double eucken = 3.75 + 1.32 * Math.Max(0, state.Cv / R + residual.A20 - 1.5);
        double conductivity = Corrected(b, dilute * R / m * eucken, 3.3 * K * flux) + critical * Math.Exp(b[^1]);
        double tension = K * tc * Math.Pow(Na * rhoc, 2.0 / 3) * (4.35 + 4.14 * omega) * Math.Pow(theta, 1.26) * Factor(
            Column("surface-tension", "-coefficients"), [1, 2 * (theta - 0.4), 4 * Math.Pow(theta - 0.4, 2), .. Splines(theta / 0.11)]);

        // A tenth of their standard uncertainties, which are above 1 %.
        Assert.Equal(1, viscosity / fluid.Viscosity(state).Value, 1e-3);
        Assert.Equal(1, conductivity / fluid.ThermalConductivity(state).Value, 1e-3);
        Assert.Equal(1, tension / fluid.SurfaceTension(T).Value, 1e-3);
    }

    [Fact]
    public void Each_isotherm_has_its_coefficients_with_their_errors()
    {
        // Z = 1 + B ρ, with B = −400 cm³/mol at 300 K and −300 cm³/mol at 350 K, printed to six digits.
        var rows = from line in ((double T, double B)[])[(300, -4e-4), (350, -3e-4)]
                   from rho in (double[])[50, 100, 200, 300, 400]
                   select string.Create(CultureInfo.InvariantCulture, $"{line.T},{8.314462618 * line.T * rho * (1 + line.B * rho):G6},{rho}\n");

        var document = Report.Compose(Studies.Fit("T/K,p/Pa,rho/(mol/m3)\n" + string.Concat(rows), "[isotherms]\nterms = 1\n"));

        var table = document.Passages.OfType<Table>().Single(each => each.Name.EndsWith("-coefficients", StringComparison.Ordinal));
        Assert.Equal(["T = 300 K | A1", "T = 350 K | A1"], table.Rows.Select(row => row.Take(2).Line(entry => entry.Text)));
        Assert.Equal(-4e-4, table.Rows[0][2].Printed() / (8.314462618 * 300), 1e-7);
        Assert.All(table.Rows, row => Assert.InRange(row[3].Printed(), 1e-12, 1e-3));
        Assert.Contains(document.Passages.OfType<Formula>(), formula => $"{formula.Text}".Contains("Aj"));
    }
}
