using Orthobar.Files;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Studies;
using Orthobar.Historical.Woolley;
using static System.FormattableString;
using static Orthobar.HydrogenProperty;

namespace Orthobar.Fitting.Tests.Historical.Woolley;

public class WoolleyStepTests
{
    private const double MmHg = 101_325 / 760.0, KgPerCm2 = 98_066.5;

    private static readonly Lazy<Study> Hydrogen = new(() => Fit(Paths.Repository("fits/hydrogen-1948/fit.toml")));

    [Theory]
    [InlineData(0, new[] { 0.0055478, -0.036877, -0.22004, 0.004788, -0.04053 })]
    [InlineData(1, new[] { 4.66687, -44.9569, 0.020537 })]
    [InlineData(2, new[] { 4.56488, -47.2059, 0.03939 })]
    [InlineData(4, new[] { 24.747, -0.08005, 0.012716 })]
    [InlineData(5, new[] { 85.558e-7, 19.55, 650.39, 1175.9 })]
    public void The_printed_constants_come_back_from_the_printed_tables(int step, double[] published)
    {
        // Rounding is the tables' only noise, and the standard errors measure it.
        var fitted = Hydrogen.Value.Steps[step].Parameters;
        Assert.Equal(published.Length, fitted.Count);
        Assert.All(fitted.Zip(published), pair => Assert.Equal(pair.Second, pair.First.Value, 3 * pair.First.StandardError.Value));
    }

    [Fact]
    public void The_conductivity_comes_back_to_its_printed_digits()
    {
        // Table 25 is up to 0.12 % off its own equation, which the standard errors do not allow for; 3.2 is printed to two digits.
        var fitted = Hydrogen.Value.Steps[6].Parameters;
        Assert.Equal(1.1308, fitted[0].Value, 0.002);
        Assert.Equal(0.0008973, fitted[1].Value, 0.002 / 300);
        Assert.Equal(3.2, fitted[2].Value, 0.05);
    }

    [Fact]
    public void The_melting_equation_meets_table_30_better_than_the_published_one()
    {
        var step = Hydrogen.Value.Steps[3];
        var species = Species(Hydrogen.Value, "n-H2");
        double Rms(Func<double, double> pressure) =>
            Math.Sqrt(step.Rows.Skip(1).Average(row => Math.Pow(pressure(row.Temperature.Value) / row.Value - 1, 2)));

        // The row at 14 K is left out of both: eq 7.18 misses the triple point, and is 20 % off there.
        Assert.True(Rms(t => species.At(MeltingPressure, t)) < Rms(t => KgPerCm2 * (Math.Pow(10, 1.85904 * Math.Log10(t) + 0.24731) - 237.1)));
        Assert.Equal(54.0 * MmHg, species.At(MeltingPressure, 13.957), 2e-3); // The torr and the mmHg differ by 1.4e-7.
    }

    [Fact]
    public void The_written_file_holds_every_refit_and_answers_every_row()
    {
        var study = Hydrogen.Value;
        var fluid = Fluid.Parse(study.Models[0].File.ToJson());
        var species = Species(study, "n-H2");
        Assert.All(study.Models[0].Deviations, deviation => Assert.True(deviation.Answered));
        Assert.Equal(study.Steps[0].Parameters.Select(each => each.Value).Take(3), ((WoolleyEquation)fluid.Definition.Equation).Gas.Warm.B);
        Assert.Equal(1, fluid.Ancillaries.VaporPressure.Value(30) / species.At(VaporPressure, 30), 1e-12);
        Assert.Equal(1, fluid.Ancillaries.MeltingPressure.Value(50) / species.At(MeltingPressure, 50), 1e-12);
        Assert.Equal(1.40118, fluid.AtTemperatureDensity(400, 400 / 0.0224285).Pressure * 0.0224285 / (400 * 400 * fluid.GasConstant), 1e-5); // Table 13.
        Assert.Equal(896.0e-8, fluid.Viscosity(fluid.AtPressureTemperature(101_325, 300)).Value, 0.1e-8); // Table 24.
    }

    [Theory]
    [InlineData("hydrogen-deuteride-1948", "HD", 382.8, 34.4)]
    [InlineData("deuterium-1948", "n-D2", 219.9, 12.3)]
    public void The_other_isotopes_have_the_pressures_of_table_28(string recipe, string name, double at20K, double at15K)
    {
        var study = Fit(Paths.Repository($"fits/{recipe}/fit.toml"));
        Assert.Equal(at20K, Species(study, name).At(VaporPressure, 20) / MmHg, 0.1);
        Assert.Equal(at15K, Species(study, name).At(SublimationPressure, 15) / MmHg, 0.1);
        Assert.Equal(at20K, Fluid.Parse(study.Models[0].File.ToJson()).Ancillaries.VaporPressure.Value(20) / MmHg, 0.1);
        Assert.All(study.Models[0].Deviations, deviation => Assert.True(deviation.Answered));
    }

    [Fact]
    public void New_data_move_the_equation_of_deuterium_and_rows_out_of_its_range_are_reported()
    {
        double[] b = [0.0056, -0.037, -0.25], c = [0.0055, -0.05];
        var rows =
            from t in new[] { 200, 280, 320, 370, 420.0 }
            from rho in new[] { 50, 200, 450.0 }
            let z = Math.Exp(rho * (b[0] * Math.Pow(t, -0.25) + b[1] * Math.Pow(t, -0.75) + b[2] * Math.Pow(t, -1.25))
                + rho * rho * (c[0] * Math.Pow(t, -1.5) + c[1] / (t * t)))
            select Invariant($"{t},{z * rho / 0.0224279 * 8.31446261815324 * t},{rho / 0.0224279}");
        var step = FitOwn("deuterium", "gas", $"T/K,p/Pa,rho/(mol/m3)\n{string.Join('\n', rows)}").Steps[0];

        Assert.All(step.Parameters.Zip(b.Concat(c)), pair => Assert.Equal(1, pair.First.Value / pair.Second, 1e-8));
        Assert.Contains(FitWarnings.AboutUnused(step.Unused), note => note.Contains("Not fitted: 3 rows") && note.Contains("from 273 to 424 K"));
    }

    [Fact]
    public void A_refitted_gas_still_joins_the_cold_table_smoothly()
    {
        // Densities 0.1 % above the published ones at 500 amagat. Taken up within the table's last 10 K, they would change cv by several R.
        var published = Fluid.Load("hydrogen-1948");
        var rows =
            from t in new[] { 275, 320, 400, 500, 600.0 }
            from rho in new[] { 2000, 10_000, 22_000.0 }
            select Invariant($"{t},{published.AtTemperatureDensity(t, rho).Pressure},{rho * (1 + rho / 22e6)}");
        var refitted = FitOwn("hydrogen", "gas", $"T/K,p/Pa,rho/(mol/m3)\n{string.Join('\n', rows)}").Models[0].Fluid;

        // Spread over 100 K, the bound is T² ΔZ (6/100²) = 0.1 R.
        for (double t = 150; t < 290; t += 4.99)
            Assert.Equal(published.AtTemperatureDensity(t, 22_000).Cv, refitted.AtTemperatureDensity(t, 22_000).Cv, 0.1 * published.GasConstant);
    }

    [Theory]
    [InlineData("propane", "vapor-pressure", "are for a hydrogen")]
    [InlineData("parahydrogen", "gas", "only for normal hydrogen and deuterium")]
    [InlineData("HD", "viscosity", "of H2 only")]
    [InlineData("hydrogen", "entropy", "unknown value 'entropy'")]
    public void What_the_report_has_no_equation_for_is_refused(string fluid, string equation, string words) =>
        Assert.Contains(words, Assert.Throws<InputException>(() => FitOwn(fluid, equation, "T/K,psat/Pa\n20,9e4\n")).Message);

    [Theory]
    [InlineData("vapor-pressure", "T/K,psat/Pa\n20,9e4\n21,1.2e5\n", "3 parameters need 4")]
    [InlineData("viscosity", "T/K,p/bar,viscosity/uP\n20,10,140\n", "outside the range of the gas")]
    public void Too_few_usable_rows_fail_with_the_cause(string equation, string data, string words) =>
        Assert.Contains(words, Assert.Throws<FitException>(() => FitOwn("hydrogen", equation, data)).Message);

    private static Study Fit(string recipe) => Recipe.Load(recipe).Fit();

    private static Study FitOwn(string fluid, string equation, string data)
    {
        using var folder = new TempFolder();
        folder.Write("data.csv", data);
        return Fit(folder.Write("fit.toml", $"""
            format = 1
            [fluid]
            name = "{fluid}"
            [[data]]
            file = "data.csv"
            [woolley]
            equation = "{equation}"
            """));
    }

    /// <summary>The species as a reader of the written file gets it.</summary>
    private static HydrogenSpecies Species(Study study, string name) =>
        new((WoolleyEquation)ModelFile.Parse(study.Models[0].File.ToJson(), "model.json").Equation,
            Orthobar.Historical.Woolley.Species.Parse(name, "test"));
}
