using System.Text.RegularExpressions;
using CsCheck;
using MathNet.Numerics.Distributions;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Starters;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.UserFormulas;

using static System.Math;
using static Orthobar.Data.MeasurementKind;

namespace Orthobar.Fitting.Tests.Correlations;

/// <summary>The formulas that papers print, on rows that are worked out here from known parameters.</summary>
public class FormulaTests
{
    private const double MolarMass = 0.1, Critical = 560, R = 8.31446261815324;

    private static readonly Dictionary<string,
        (MeasurementKind Kind, bool HasPressure, Func<double, double, double> Value, (string, double)[] Parameters)> Known = new()
        {
            ["tait"] = (Pvt, true, (t, p) => (1000 - 0.8 * t) / (1 - 0.085 * Log((300 - 0.6 * t + p) / (300.1 - 0.6 * t))) / MolarMass,
            [("A0", 1000), ("A1", -0.8), ("C", 0.085), ("B0", 300), ("B1", -0.6)]),
            ["polynomial"] = (SoundSpeed, true, (t, p) => 2500 - 4 * t + 2 * p + 0.01 * t * p, [("A0", 2500), ("A1", -4), ("B0", 2), ("B1", 0.01)]),
            ["vft"] = (Viscosity, true, (t, p) => 1e-3 * Exp(-2 + 800 / (t - 160) + 0.012 * (p - 0.1)), [("A", -2), ("B", 800), ("T0", 160), ("C", 0.012)]),
            ["andrade"] = (Viscosity, false, (t, _) => 1e-3 * Exp(-4 + 1200 / t), [("A", -4), ("B", 1200)]),
            ["rackett"] = (LiquidDensity, false, (t, _) => 270 / Pow(0.26, Pow(1 - t / Critical, 2 / 7.0)) / MolarMass, [("rhoc", 270), ("Z", 0.26)]),
            ["van-der-waals"] = (SurfaceTension, false, (t, _) => 0.06 * Pow(1 - t / Critical, 1.26), [("sigma0", 60), ("n", 1.26)]),
            ["clarke-glew"] =
            (VaporPressure, false, (t, _) => 1e5 * Exp((-8000 / 298.15 + 38000 * (1 / 298.15 - 1 / t) - 55 * (298.15 / t - 1 + Log(t / 298.15))) / R),
            [("dG", 8000), ("dH", 38000), ("dCp", -55)]),
            ["virial"] = (SecondVirial, false, (t, _) => 1e-6 * (120 - 1.3e7 / (t * t)), [("b0", 120), ("b2", -1.3e7)]),
            ["dippr-100"] = (Cp, false, (t, _) => (1.4e5 - 150 * t + 0.7 * t * t) / 1000, [("A", 1.4e5), ("B", -150), ("C", 0.7)]),
            ["dippr-101"] =
            (VaporPressure, false, (t, _) => Exp(77 - 6730 / t - 8.2 * Log(t) + 5.3e-6 * t * t), [("A", 77), ("B", -6730), ("C", -8.2), ("D", 5.3e-6)]),
            ["dippr-102"] = (Viscosity, false, (t, _) => 8e-7 * Pow(t, 0.5) / (1 + 320 / t), [("A", 8e-7), ("B", 0.5), ("C", 320)]),
            ["dippr-105"] = (LiquidDensity, false, (t, _) => 880 / Pow(0.27, 1 + Pow(1 - t / Critical, 0.3)), [("A", 0.88), ("B", 0.27), ("D", 0.3)]),
            ["dippr-106"] = (HeatOfVaporization, false, (t, _) => 5e4 * Pow(1 - t / Critical, 0.5 - 0.1 * t / Critical), [("A", 5e7), ("B", 0.5), ("C", -0.1)]),
        };

    public static TheoryData<string> Forms => [.. Known.Keys];

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_form_finds_its_parameters_with_no_start_and_prints_the_formula_that_it_fitted(string form)
    {
        var rows = Rows(form, noise: 1e-8, new Random(1));

        var step = Fit(form, rows);

        Assert.True(step.Converged);
        Assert.Equal(Known[form].Parameters.Length, step.Parameters.Count(each => each.StandardError is not null));
        Assert.All(Known[form].Parameters, each => Assert.Equal(1, step[each.Item1].Value / each.Item2, 1e-3));
        Assert.All(rows, row => Assert.Equal(1, FromText(step, row) / row.Value, 1e-6));
    }

    [Theory]
    [InlineData("vft", "B")]
    [InlineData("tait", "A1")]
    [InlineData("clarke-glew", "dH")]
    public void Standard_errors_are_the_scatter_of_repeated_fits(string form, string name)
    {
        var random = new Random(2);
        var (truth, terms) = (Known[form].Parameters.Single(each => each.Item1 == name).Item2, $"terms = {Known[form].Parameters.Length}");

        double[] scores = [.. Enumerable.Range(0, 60).Select(_ => Fit(form, Rows(form, 1e-4, random), terms)[name])
            .Select(each => (each.Value - truth) / each.StandardError.Value)];

        // The root mean square of sixty is known to a tenth.
        Assert.InRange(Sqrt(scores.Average(score => score * score)), 0.7, 1.35);
    }

    [Fact]
    public void Sources_that_are_offset_bend_no_line_and_a_wrong_one_is_outvoted()
    {
        static IEnumerable<Measurement> Source(string name, double from, double factor) => Enumerable.Range(0, 8).Select(k => from + 5 * k)
            .Select(t => Measurement.Density(t, 1e5, factor * (1500 - 0.9 * t) / MolarMass, name).WithUncertainty(10));
        Measurement[] rows =
            [.. Source("a", 280, 1.001), .. Source("b", 300, 0.999), .. Source("c", 320, 1.001), .. Source("d", 290, 0.999), .. Source("wet", 300, 0.97)];

        var fit = EquationFit.Run(rows, new FitOptions { MolarMass = MolarMass });

        Assert.Equal(-0.9, fit.Equations[0].Parameters[1].Value, 0.02);
        Assert.Equal(2, fit.Equations[0].Parameters.Count);
        Assert.Equal(1, fit.Fluid.AtPressureTemperature(1e5, 315).MassDensity / (1500 - 0.9 * 315), 1e-3);
        Assert.Contains(fit.Warnings, warning => warning.StartsWith("wet,", StringComparison.Ordinal));
    }

    [Fact]
    public void A_salt_gets_a_liquid_even_with_a_vapor_pressure_and_is_as_uncertain_as_its_samples()
    {
        const string Salt = "InChI=1S/C6H11N2.BF4/c1-3-8-5-4-7(2)6-8;2-1(3,4)5/h4-6H,3H2,1-2H3;/q+1;-1";
        double[] temperatures = [290, 300, 310, 320, 330];
        Measurement[] rows =
        [
            .. temperatures.Select(t => Measurement.AtTemperature(LiquidDensity, t, 7600 - 3.9 * t, "paper").WithUncertainty(0.5)),
            .. temperatures.Select(t => Measurement.AtTemperature(VaporPressure, t + 150, Exp(30 - 16000 / (t + 150)), "paper")),
        ];

        var fit = EquationFit.Run(rows, new FitOptions { InChI = Salt });

        var state = new UncertainFluid(fit.Fluid.Definition, "salt", each => each).At(InputPair.PressureTemperature, 101_325, 310);
        Assert.Equal(7600 - 3.9 * 310, state.Value.Density, 1e-6);
        Assert.InRange(state.Uncertainty(each => each.Density) / state.Value.Density, 0.002, 0.004);
    }

    [Fact]
    public void A_vapor_pressure_gives_the_boiling_point_the_acentric_factor_and_the_enthalpy_of_vaporization()
    {
        const double CriticalPressure = 4e6;
        var pressure = Known["clarke-glew"].Value;
        var options = new FitOptions { CriticalTemperature = Critical, CriticalPressure = CriticalPressure, Correlations = ["clarke-glew"] };

        var table = EquationFit.Run(Rows("clarke-glew", 1e-7, new Random(3)), options).Study.Steps[0].Tables[0];

        var (boiling, acentric, enthalpy) = (table.Rows[0], table.Rows[1], table.Rows[2]);
        Assert.Equal(101_325, pressure((double)boiling[1], 0), 1.0);
        Assert.Equal(-1 - Log10(pressure(0.7 * Critical, 0) / CriticalPressure), (double)acentric[1], 1e-5);
        Assert.Equal(38, (double)enthalpy[1], 1e-3);
        Assert.All(table.Rows, row => Assert.InRange((double)row[2] / (double)row[1], 1e-5, 0.05));
    }

    [Fact]
    public void A_region_holds_its_states_and_none_beyond_a_line_that_has_them_all_on_one_side() =>
        Gen.Select(Gen.Double[250, 400], Gen.Double[1e5, 1e8]).Array[3, 30].Check(states =>
        {
            var region = LiquidRegion.Around(states);
            double Height(double t, double p) => p + 5e5 * t;

            foreach (var (t, p) in states)
            {
                var (low, high) = region.PressuresAt(t);
                Assert.InRange(p, low * (1 - 1e-9), high * (1 + 1e-9));
                Assert.True(Height(t, high) <= states.Max(each => Height(each.Item1, each.Item2)) * (1 + 1e-9));
            }
        });

    private static Measurement[] Rows(string form, double noise, Random random)
    {
        var (kind, hasPressure, value, _) = Known[form];
        return
        [
            .. from t in Enumerable.Range(0, 13).Select(k => 280 + 10.0 * k)
               from p in hasPressure ? new[] { 0.1, 10, 30, 60 } : [0.1]
               let y = value(t, p) * (1 + Normal.Sample(random, 0, noise))
               select kind.Entry().Locus is Locus.SinglePhase or Locus.SinglePhaseIfStated
                   ? Measurement.AtPressure(kind, t, 1e6 * p, y, "table")
                   : Measurement.AtTemperature(kind, t, y, "table"),
        ];
    }

    private static StepResult Fit(string form, Measurement[] rows, string more = "")
    {
        var step = new SmallerFit("", $"[[correlation]]\nkind = \"{rows[0].Kind.Name()}\"\nform = \"{form}\"\n{more}").Steps[0];
        var options = new FitOptions { MolarMass = MolarMass, CriticalTemperature = Critical };
        return step.Run(StepContext.Of("test", options, StudyData.Of(rows, RowUse.Fitted), withAdded: true, new JobContext()));
    }

    /// <summary>The printed formula as a reader would work it out, from the printed parameters and in the printed unit.</summary>
    private static double FromText(StepResult step, Measurement row)
    {
        string[] parts = step.Formula.Split(", with ")[0].Split(", ");
        var values = step.Parameters.ToDictionary(each => each.Name, each => each.Value);
        (values["T"], values["p"]) = (row.Temperature.Value, (row.Pressure ?? 0) / 1e6);
        double Calculate(string text)
        {
            text = Regex.Replace(text.Replace("ln T", "ln(T)"), @"(?<=[\w)]) (?=[\w(])", "*");
            var expression = new Expression(text, "formula");
            return expression.Compile(expression.Names)([.. expression.Names.Select(name => values[name])]).Value;
        }

        foreach (string[] definition in parts[1..].Select(part => part.Split(" = ")))
            values[definition[0]] = Calculate(definition[1]);
        string[] sides = parts[0].Split(" = ");
        double y = sides[0].StartsWith("R ln", StringComparison.Ordinal) ? Exp(Calculate(sides[1]) / R)
            : sides[0].StartsWith("ln ", StringComparison.Ordinal) ? Exp(Calculate(sides[1]))
            : Calculate(sides[1]);
        return Quantities.Converter(Regex.Match(step.Formula, ", with .*? in ([^,]*)").Groups[1].Value, row.Kind.ValueQuantity(), "unit", MolarMass).ToSi(y);
    }
}
