using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Studies;
using static System.FormattableString;

namespace Orthobar.Fitting.Tests.Historical.Sodium;

public class SodiumStepTests
{
    private static readonly Fluid Published = Fluid.Load("sodium");

    [Fact]
    public void The_shipped_recipe_recovers_the_reports_model()
    {
        var study = Recipe.Load(Paths.Repository("fits/sodium")).Fit();
        Assert.All(study.Rows, row => Assert.Equal((true, RowUse.Fitted), (row.Row.Derived, row.Use)));
        foreach (var refit in new[] { Fluid.Parse(study.Model.ToJson()), Fluid.Load(Paths.Repository("fits/sodium/model.json")) })
        {
            // The entropies are eq 20 integrated by the midpoint rule with the report's constants; its own eq 21 drifts 0.015 from them.
            foreach (var (t, entropy) in new[] { (400.0, 67.2244), (1000, 94.5873), (1600, 108.6844) })
            {
                // The rows are rounded to 1 J/mol, 0.1 kg/m3 and four digits of p. 1 J/mol at 400 K is 0.0025 J/(mol K).
                State ours = refit.AtTemperatureQuality(t, 0), theirs = Published.AtTemperatureQuality(t, 0);
                Assert.Equal(theirs.Enthalpy, ours.Enthalpy, 0.5);
                Assert.Equal(theirs.MassDensity, ours.MassDensity, 0.05);
                Assert.Equal(1, ours.Pressure / theirs.Pressure, 1e-4);
                Assert.Equal(entropy, ours.Entropy, 0.0025);
                Assert.Equal(1, ours.SoundSpeed / theirs.SoundSpeed, 1e-4);
            }
        }
    }

    [Fact]
    public void New_enthalpies_move_the_liquids_entropy_and_leave_the_monatomic_gas_alone()
    {
        // One J/(mol K) more heat capacity adds ln(T/Tm) to the integral of eq 20.
        var refit = Fluid.From(Fit(EnthalpyRows(t => t - 370.98)).Model);
        Assert.Equal(94.5873 + Math.Log(1000 / 370.98), refit.AtTemperatureQuality(1000, 0).Entropy, 0.0025);
        Assert.Equal(Published.AtPressureTemperature(1, 1000).Enthalpy, refit.AtPressureTemperature(1, 1000).Enthalpy, 1e-6);
        Assert.Equal(Published.AtTemperatureQuality(1000, 0).Density, refit.AtTemperatureQuality(1000, 0).Density);
    }

    [Fact]
    public void The_covariance_carries_the_enthalpys_error_into_the_entropy_but_not_into_the_gas()
    {
        var model = new UncertainFluid(Fit(EnthalpyRows(t => 20 * Math.Sin(t))).Model, "model", fluid => fluid);
        var liquid = model.At(InputPair.TemperatureQuality, 1000, 0);
        Assert.InRange(liquid.Uncertainty(state => state.Enthalpy), 1, 20);
        Assert.InRange(liquid.Uncertainty(state => state.Entropy), 1e-3, 0.05);
        Assert.Equal(0, model.At(InputPair.PressureTemperature, 1, 1000).Uncertainty(state => state.Enthalpy), 1e-3);
    }

    [Fact]
    public void The_recipes_critical_point_is_the_models()
    {
        var refit = Fluid.From(Fit(EnthalpyRows(_ => 0), "critical = { T = \"2503.7 K\", p = \"25.64 MPa\", rho = \"219 kg/m3\" }").Model);
        var critical = refit.AtTemperatureQuality(2503.7, 1);
        Assert.Equal(25.64e6, critical.Pressure, 1e-3);
        Assert.Equal(219, critical.MassDensity, 1e-9);
    }

    [Fact]
    public void Densities_near_saturation_are_fitted_and_other_rows_are_named()
    {
        var rows = Enumerable.Range(0, 8).Select(i => 400.0 + 100 * i)
            .Select(t => Invariant($"{t},0.1,{Published.AtPressureTemperature(1e5, t).MassDensity}"));
        var step = Fit($"T/K,p/MPa,rho/(kg/m3)\n{string.Join('\n', rows)}\n1000,50,791.0\n1300,0.1,0.2235\n1800,4.1,584.9").Steps[^1];
        Assert.Equal(8, step.Rows.Count);
        Assert.Contains(FitWarnings.AboutUnused(step.Unused), note => note.Contains("2 rows") && note.Contains("not known to be liquid"));
        Assert.Contains(FitWarnings.AboutUnused(step.Unused), note => note.Contains("1 row") && note.Contains("above 1644.26 K"));
    }

    [Theory]
    [InlineData("T/K,p/MPa,cp/(J/mol/K)\n500,0.1,30.6", "", "there is no vapor pressure")]
    [InlineData("T/K,psat/MPa\n1000,0.01955\n1100,0.05917", "", "vapor pressure: too few rows")]
    [InlineData(null, "critical = { T = \"2509 K\", rho = \"600 kg/m3\" }", "no sound model")]
    public void What_cannot_give_a_model_is_refused(string? data, string fluid, string words) =>
        Assert.Contains(words, Assert.Throws<FitException>(() => Fit(data ?? EnthalpyRows(_ => 0), fluid)).Message);

    [Theory]
    [InlineData("gas", "hydrogen-1948", 612, 0.15)]
    [InlineData("liquid", "parahydrogen-1975", 114, 0.6)]
    public void Dings_tables_compare_with_the_hydrogen_models(string table, string model, int answered, double median)
    {
        // Three printed digits round by up to 0.4 %. The liquid is normal hydrogen, which is about 0.3 % denser than parahydrogen.
        string data = Paths.Repository($"datasets/normal-hydrogen/ding-1964-{table}.csv");
        var rows = Data.DataReader.Read(data).Measurements;
        var line = Assert.Single(ModelComparison.Run([Fluid.Load(model)], rows).Models[0].BySource);
        Assert.Equal((answered, true), (line.Count, line.HasDerivedRows));
        Assert.InRange(line.Median, 0, median);
    }

    private static string EnthalpyRows(Func<double, double> change) => "# phase: saturated liquid\nT/K,h/(J/mol)\n" + string.Join(
        '\n', Enumerable.Range(0, 32).Select(i => 380.0 + 40 * i)
            .Select(t => Invariant($"{t},{Published.AtTemperatureQuality(t, 0).Enthalpy + change(t)}")));

    private static Study Fit(string data, string fluid = "")
    {
        using var folder = new TempFolder();
        folder.Write("data.csv", data + "\n");
        return Recipe.Load(folder.Write("fit.toml", $"""
            format = 1
            [fluid]
            name = "sodium"
            molar_mass = "22.991 g/mol"
            gas_constant = "8.31434 J/mol/K"
            {fluid}
            [[data]]
            file = "data.csv"
            [sodium]
            """)).Fit();
    }
}
