using System.Text.Json.Nodes;

namespace Orthobar.Cli.Tests;

/// <summary>The tables that a laboratory has get the fits that its paper prints. They were made from reference equations, with noise.</summary>
public sealed class LaboratoryTableTests : IDisposable
{
    private const double Dodecane = 0.170335;

    private readonly FaultFiles files = new();

    public void Dispose() => files.Dispose();

    [Fact]
    public void Density_and_sound_speed_at_one_atmosphere_give_a_model_of_the_liquid()
    {
        Assert.Equal(0, files.Fit("one-atm.csv --fluid C12H26").Exit);

        var state = UncertainFluid.Load(files.ModelPath).At(InputPair.PressureTemperature, 101_325, 293.15);
        Assert.Equal(748.9, state.Value.MassDensity, 0.05);
        Assert.Equal(1297.6, state.Value.SoundSpeed, 0.05);
        Assert.Equal(1, state.Value.IsentropicCompressibility * 748.9 * 1297.6 * 1297.6, 2e-4);
        Assert.Equal(0.73 / 748.9, state.Value.Expansivity, 1e-6);

        // Five values rounded to 0.1 kg/m³, with Σ (T − mean)² = 1000 K², leave this error in a slope.
        Assert.Equal(0.1 / Math.Sqrt(12 * 1000), (double)files.Summary["fits"][0]["parameters"][1]["standardError"], 2e-5);

        // The rows lie on a line to the last digit, and state no uncertainty. That makes them no better than ordinary work.
        Assert.InRange(state.Uncertainty(each => each.MassDensity), 0.5, 1.5);
        Assert.Equal(1 / (748.9 * 1297.6 * 1297.6) * 1e9, Cell(1, "Isentropic", row: 1, "kappa_s / (1/GPa)"), 2e-4);
    }

    [Fact]
    public void A_reducing_pressure_that_runs_away_leaves_the_uncertainty_between_the_rows_small()
    {
        string added = files.Folder.Write("new.csv", "T/K,psat/kPa\n21.5,142.6\n23.5,236.3\n24.5,295.4\n"), recipe = files.Folder.PathOf("wagner");
        ToolRun.Of("init", recipe, Paths.Repository("datasets/parahydrogen/weber-1962-vapor-pressure.csv"), added, "--form", "wagner");
        Assert.Equal(0, ToolRun.Of("fit", recipe).Exit);

        // The rows differ by 0.25 % at most, which is 0.01 K.
        var boiling = UncertainFluid.Load(Path.Combine(recipe, "out", "model.json")).At(InputPair.PressureQuality, 101_325, 0);
        Assert.InRange(boiling.Uncertainty(state => state.Temperature), 0.001, 0.05);
    }

    [Theory]
    [InlineData("--T 400K --p 1atm", "measured from 283 to 324 K")]
    [InlineData("--T 300K --p 10MPa", "above the pressures that the liquid was measured at")]
    [InlineData("--T 300K --p 10MPa --extrapolate", "above the pressures that the liquid was measured at")]
    [InlineData("--T 300K --p 1Pa", "knows only the liquid")]
    [InlineData("--T 300K --q 1", "knows only the liquid")]
    public void A_state_that_was_not_measured_is_refused_with_the_cause(string state, string cause)
    {
        files.Fit("one-atm.csv --fluid C12H26");

        var run = ToolRun.Of(["eval", files.ModelPath, .. state.Split(' ')]);

        Assert.Equal(1, run.Exit);
        Assert.Contains(cause, run.Out + run.Error);
    }

    [Fact]
    public void Viscosities_alone_give_a_VFT_equation_that_batches_and_comparisons_answer_from()
    {
        Assert.Equal(0, files.Fit("viscosity.csv").Exit);

        Assert.Equal(["A", "B", "T0"], files.Summary["fits"][0]["parameters"].AsArray()
            .Where(each => (double?)each["standardError"] > 0).Select(each => (string)each["name"]));
        double[] viscosities = new double[2];
        files.Model.At(InputPair.PressureTemperature, [1e5, 1e5], [293.15, 353.15], new StateColumns { Viscosity = viscosities });
        Assert.Equal(1, viscosities[0] / 1.4864e-3, 0.006);
        Assert.Equal(1, viscosities[1] / 0.6279e-3, 0.006);
        var compared = JsonNode.Parse(
            ToolRun.Of("compare", files.ModelPath, "--data", FaultFiles.PathOf("viscosity.csv"), "--json", "--out", files.Folder.PathOf("c")).Out);
        Assert.Equal(9, (int)compared["models"][0]["statistics"][0]["count"]);
    }

    [SkippableFact]
    public void A_Tait_equation_has_the_reference_equations_derivatives_within_their_uncertainty()
    {
        var reference = Fluid.Parse(ReferenceLibrary.PureFluids["n-Dodecane"]);
        Assert.Equal(0, files.Fit("compressed-liquid.csv").Exit);
        var fitted = UncertainFluid.Load(files.ModelPath);

        foreach (var (p, t) in new[] { (1e5, 300), (25e6, 325), (55e6, 370) })
        {
            var (ours, theirs) = (fitted.At(InputPair.PressureTemperature, p, t), reference.AtPressureTemperature(p, t));
            foreach (var property in new Func<State, double>[] { s => s.Density, s => s.IsothermalCompressibility, s => s.Expansivity, s => s.DpDT })
                Assert.Equal(property(theirs), property(ours.Value), 2.5 * ours.Uncertainty(property));
        }
    }

    [SkippableTheory]
    [InlineData("Ethane", 180, 220)]
    [InlineData("n-Propane", 250, 300)]
    public void A_light_liquid_is_not_taken_for_a_gas(string name, double coldest, double hottest)
    {
        var reference = Fluid.Parse(ReferenceLibrary.PureFluids[name]);
        var rows =
            from k in Enumerable.Range(0, 5)
            from p in new[] { 10, 15, 20, 30 }
            let t = double.Lerp(coldest, hottest, k / 4.0)
            select $"{t},{p},{reference.AtPressureTemperature(p * 1e6, t).MassDensity:F0}";
        string table = files.Folder.Write("light.csv", $"T/K,p/MPa,rho/(kg/m3)\n{string.Join('\n', rows)}"), recipe = files.Folder.PathOf("light");

        ToolRun.Of("init", recipe, table, "--molar-mass", $"{reference.MolarMass}kg/mol");
        Assert.Contains("Tait equation", ToolRun.Of("fit", recipe).Out);

        var fitted = UncertainFluid.Load(Path.Combine(recipe, "out", "model.json"));
        foreach (double t in new[] { coldest, hottest })
        {
            var state = fitted.At(InputPair.PressureTemperature, 10e6, t);
            Assert.Equal(reference.AtPressureTemperature(10e6, t).Expansivity, state.Value.Expansivity, 2.5 * state.Uncertainty(each => each.Expansivity));
        }
    }

    [Fact]
    public void A_compressed_liquid_answers_from_pressure_and_from_density_and_fills_tables()
    {
        files.Fit("compressed-liquid.csv");

        var state = files.Model.AtPressureTemperature(20e6, 293.15);
        Assert.Equal(762.49, state.Density * Dodecane, 0.1);
        Assert.Equal(20e6, files.Model.AtTemperatureDensity(293.15, state.Density).Pressure, 1.0);
        Assert.Equal((293.15 * state.DpDT - 20e6) / 1e6, Cell(0, "Derivatives", row: 3, "p_internal / (MPa)"), 1e-6);
        var table = ToolRun.Of("table", files.ModelPath);
        Assert.Equal(0, table.Exit);
        Assert.Contains("Isobar 10 MPa", table.Out);
    }

    [Fact]
    public void A_property_is_never_given_where_only_another_was_measured()
    {
        files.Fit("compressed-liquid.csv one-atm.csv viscosity.csv --fluid C12H26");

        var state = files.Model.AtPressureTemperature(30e6, 300);

        Assert.True(state.Density > 0 && double.IsNaN(state.SoundSpeed));
        Assert.Null(files.Model.Viscosity(state));
        Assert.Contains("no sound speed above 0.2 MPa", ToolRun.Of("eval", files.ModelPath, "--T", "300K", "--p", "30MPa").Error);
    }

    [Fact]
    public void Gas_isotherms_give_virial_coefficients_and_their_curve()
    {
        var run = files.Fit("gas-isotherms.csv");

        Assert.Contains("B / (cm3/mol)", run.Out);
        Assert.Equal(-446, Cell(0, "Second and third", row: 0, "B / (cm3/mol)"), Cell(0, "Second and third", row: 0, "u(B) / (cm3/mol)"));
        Assert.Equal(-446e-6, files.Model.VirialCoefficients(320).Second, 3e-6);
    }

    [Theory]
    [InlineData("compressed-liquid.csv --form polynomial", "rho = A0 + A1 T")]
    [InlineData("compressed-liquid.csv --form Rackett", "rho = rhor/Z")]
    [InlineData("viscosity.csv --form andrade", "ln eta = A + B/T,")]
    [InlineData("viscosity.csv --form dippr101", "with eta in Pa s")]
    [InlineData("toluene.csv two-a.csv --form polynomial --form helmholtz", "rho = A0")]
    public void A_named_form_is_the_first_fit(string arguments, string formula)
    {
        var run = files.Fit(arguments);

        Assert.True(run.Exit == 0, run.Error);
        Assert.Contains(formula, (string)files.Summary["fits"][0]["formula"]);
    }

    [Theory]
    [InlineData("one-atm.csv --fluid C12H26 --form tait", "needs rows at several pressures")]
    [InlineData("viscosity.csv --form tait", "is for a density, and the data have none")]
    [InlineData("viscosity.csv --form vtf", "Known here: mbwr, helmholtz, polynomial, tait, vft")]
    public void A_form_that_does_not_suit_is_refused(string arguments, string cause)
    {
        var run = files.Fit(arguments);

        Assert.Equal(2, run.Exit);
        Assert.Contains(cause, run.Error);
    }

    private double Cell(int fit, string title, int row, string column)
    {
        var table = files.Summary["fits"][fit]["tables"].AsArray().Single(each => ((string)each["title"]).StartsWith(title, StringComparison.Ordinal));
        return (double)table["rows"][row][table["columns"].AsArray().Select(each => (string)each).ToList().IndexOf(column)];
    }
}
