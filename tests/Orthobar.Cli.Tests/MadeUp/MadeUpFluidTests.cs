using System.Text.Json.Nodes;
using System.Xml.Linq;
using MathNet.Numerics;
using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Reports;
using static Orthobar.Cli.Tests.MadeUp.Literature;
using static Orthobar.Data.MeasurementKind;
using Truth = Orthobar.Cli.Tests.MadeUp.CubicFluid;

namespace Orthobar.Cli.Tests.MadeUp;

/// <summary>A heavy fluid from papers to an equation, by the tool and by a program, judged against the truth.</summary>
public sealed class MadeUpFluidTests(FittedFluid fitted) : IClassFixture<FittedFluid>
{
    /// <summary>States between those that the papers measured, away from the critical point.</summary>
    private static readonly (double T, double P)[] States =
    [
        .. from t in Generate.LinearRange(285, 40, 445) from p in new[] { 5e6, 13e6, 26e6 } select (t, p),
        .. from t in Generate.LinearRange(565, 40, 685) from p in new[] { 0.8e6, 2.5e6, 6e6, 18e6 } select (t, p),
    ];

    private static readonly double[] Boiling = Generate.LinearRange(295, 20, 495);

    [Fact]
    public void The_papers_are_read_with_their_values_and_uncertainties()
    {
        Assert.Equal(
            [(Pvt, 205), (VaporPressure, 24), (LiquidDensity, 13), (Cp, 12), (SoundSpeed, 24), (IdealGasCp, 21)],
            fitted.Rows.CountBy(row => row.Kind).Where(kind => kind.Value > 1).Select(kind =>
                (kind.Key, kind.Value)).Order());

        // Volumes become densities, and expanded uncertainties standard ones. Four deviations cover 115 normal errors.
        Assert.All(fitted.Rows.Where(row => row.Source.Name == "Chen 2009"), row =>
        {
            Assert.Equal(1, row.Value / Truth.Density(row.Temperature.Value, row.Pressure.Value), 4 * DensityNoise);
            Assert.Equal(DensityNoise, row.Uncertainty.Value / row.Value, 0.03 * DensityNoise); // k is 2 or 1.96
        });
    }

    [Fact]
    public void Init_leaves_out_the_isomer_and_asks_for_a_validated_wide_range_fit()
    {
        Assert.Contains("evans.xml: not used", fitted.Init.Error);
        Assert.Contains("another compound, 'isofictane'", fitted.Init.Error);
        Assert.Contains("Helmholtz equation of state: 301 rows", fitted.Fit.Out);
        Assert.Contains("5 folds by source", fitted.Fit.Out);
        Assert.DoesNotContain("fails the check", fitted.Fit.Error);
        Assert.True((bool)fitted.Summary["converged"]);
    }

    [Fact]
    public void The_equation_is_nearer_the_truth_than_one_measurement_is()
    {
        double Error(Func<State, double> found, Func<double, double, double> truth) => States
            .Select(s => found(fitted.Fluid.AtPressureTemperature(s.P, s.T)) / truth(s.T, Truth.Density(s.T, s.P)) - 1)
            .RootMeanSquare();
        double OnTheLine(Func<Saturation, double> found, Func<double, double> truth) =>
            Boiling.Select(t => found(fitted.Fluid.SaturationAt(t)) / truth(t) - 1).RootMeanSquare();

        Assert.InRange(Error(state => state.Density, (_, rho) => rho), 0, DensityNoise);
        Assert.InRange(Error(state => state.Cp, Truth.Cp), 0, CpNoise);
        Assert.InRange(OnTheLine(line => line.Pressure, Truth.VaporPressure), 0, PressureNoise);
        Assert.InRange(OnTheLine(line => line.LiquidDensity, Truth.LiquidDensity), 0, DensityNoise);
    }

    [Fact]
    public void What_no_paper_measured_follows_from_the_rest()
    {
        // By Clapeyron's equation, from the slope of the vapor pressure, a few times less certain than its value.
        Assert.All(Boiling, t =>
        {
            var (liquid, vapor) = (fitted.Fluid.AtTemperatureQuality(t, 0), fitted.Fluid.AtTemperatureQuality(t, 1));
            Assert.Equal(1, (vapor.Enthalpy - liquid.Enthalpy) / Truth.HeatOfVaporization(t), 5 * PressureNoise);
            Assert.Equal(1, vapor.Density / Truth.VaporDensity(t), 5 * PressureNoise);
        });

        // Three times the uncertainties of Baker's constants. The isotherm is flat in density, which no row pins.
        var critical = fitted.Fluid.CriticalPoint;
        Assert.Equal(1, critical.Temperature / Truth.CriticalTemperature, 6e-4);
        Assert.Equal(1, critical.Pressure / Truth.CriticalPressure, 9e-3);
        Assert.Equal(1, critical.Density / Truth.CriticalDensity, 0.02);
    }

    [Theory]
    [InlineData("Dietz 2012")]
    [InlineData("fischer")]
    public void Rows_overrule_a_prior_that_they_contradict(string without)
    {
        // No real fluid has a cubic's Zc of 1/3, so the prior expects another liquid for this critical point.
        var problem = new SurfaceProblem
        {
            Place = "fit.toml",
            MolarMass = Truth.MolarMass,
            Rows = [.. fitted.Rows.Where(row => row.Source.Name != without)],
            Options = new() { Name = Truth.Name, Formula = Truth.Formula },
        };

        var draft = Posterior.Find(problem, [.. problem.Rows], FluidPrior.Shipped).Model.Draft;

        Assert.All(Boiling, t => Assert.Equal(
            1, draft.Dome.At(draft.Scales.Tau(t)).Liquid * draft.Scales.Density / Truth.LiquidDensity(t), 3 * DensityNoise));
        Assert.Contains("The rows contradict what other fluids suggest", fitted.Summary.ToJsonString());
    }

    [Fact]
    public void The_equation_passes_the_sweep()
    {
        var sweep = Sweep.Run(fitted.Fluid, 3000);
        Assert.True(sweep.FailureCount == 0, sweep.ToString());
    }

    [Fact]
    public void The_misprint_and_the_biased_laboratory_are_named()
    {
        var (worst, offset) = (fitted.Summary["suspects"][0], Assert.Single(fitted.Summary["offsets"].AsArray()));

        Assert.Equal(
            (MisprintTemperature, MisprintPressure), ((double)worst["temperature"], (double)worst["pressure"]));
        Assert.Equal("fischer", (string)offset["source"]);
        Assert.Equal(100 * Bias, (double)offset["offset"], 100 * DensityNoise);
    }

    [Fact]
    public void Compare_finds_the_noise_of_each_paper()
    {
        var run = ToolRun.Of(
            ["compare", fitted.ModelPath, "--data", .. fitted.Files, "--out", fitted.PathOf("compared"), "--json"]);
        var byProgram = ModelComparison.Run([fitted.Fluid], fitted.Rows).Models[0].BySource;

        var lines = JsonNode.Parse(run.Out)["models"][0]["statistics"].AsArray();
        Assert.Equal(lines.Select(line => (string)line["source"]), byProgram.Select(line => line.Source));
        Assert.Equal((double)lines[0]["aad"], byProgram[0].Aad, 1e-12);

        // The RMS of 115 normal errors is within 25 % of their deviation, and the fit takes up some more of it.
        Assert.InRange(byProgram.Single(line => line.Source == "Chen 2009").Rms / (100 * DensityNoise), 0.6, 1.25);
    }

    [Theory]
    [InlineData(ExportFormat.CoolProp)]
    [InlineData(ExportFormat.Refprop)]
    [InlineData(ExportFormat.Orthobar)]
    public void An_export_reads_back_as_the_same_fluid(ExportFormat format)
    {
        string name = format.ToString().ToLowerInvariant(), path = fitted.PathOf($"exported.{name}");

        Assert.Equal(0, ToolRun.Of("export", fitted.ModelPath, "--format", name, "--out", path).Exit);

        Assert.Equal(File.ReadAllText(path), ModelExport.Create(fitted.Fluid, format).Text);
        var copy = Fluid.Load(path);
        Assert.All(States, s =>
        {
            var (ours, theirs) = (fitted.Fluid.AtPressureTemperature(s.P, s.T), copy.AtPressureTemperature(s.P, s.T));
            Assert.Equal(1, theirs.Density / ours.Density, 1e-9);
            Assert.Equal(1, theirs.SoundSpeed / ours.SoundSpeed, 1e-9);
        });
    }

    [Fact]
    public void Its_diagram_labels_isobars() =>
        Assert.Contains(
            "10 MPa", XDocument.Parse(Diagram.Draw(fitted.Fluid, DiagramKind.TemperatureEntropy).ToSvg()).Root.Value);

    [Fact]
    public void A_program_with_default_options_gets_the_tools_equation()
    {
        var fit = fitted.ByProgram;

        Assert.True(fit.Converged);
        Assert.Equal(
            fitted.Summary["fits"][0]["parameters"].AsArray().Select(parameter => (double)parameter["value"]),
            Assert.Single(fit.Equations).Parameters.Select(parameter => parameter.Value));
        Assert.Equal(
            fitted.Summary["crossValidation"]["predictions"]["statistics"].AsArray().Select(line =>
                (double?)line["aad"]),
            fit.CrossValidation.BySource.Select(line => line.Count == 0 ? null : (double?)line.Aad));
        Assert.Equal((MisprintTemperature, MisprintPressure), (fit.Suspects[0].Temperature, fit.Suspects[0].Pressure));
    }

    [Fact]
    public void Typed_statistics_are_those_of_the_fluid_at_the_rows()
    {
        var fit = fitted.ByProgram;
        double[] deviations =
        [
            .. from row in fitted.Rows
               where row.Kind == Pvt
               let state =
                   fit.Fluid.WithExtrapolation().AtPressureTemperature(row.Pressure.Value, row.Temperature.Value)
               select 100 * (1 - state.Density / row.Value),
        ];

        Assert.Equal(fitted.Rows, fit.Deviations.Rows.Select(each => each.Row));
        Assert.Equal(205, fit.Statistics[Pvt].Count);
        Assert.Equal(deviations.Average(Math.Abs), fit.Statistics[Pvt].Aad, 1e-8);
        Assert.Equal(deviations.Average(), fit.Statistics[Pvt].Bias, 1e-8);
    }

    [Fact]
    public void The_covariance_belongs_to_the_coefficients()
    {
        var equation = fitted.ByProgram.Equations[0];
        var matrix = fitted.Summary["fits"][0]["covariance"]["matrix"];

        Assert.Equal(equation.Parameters, equation.Covariance.Parameters);
        Assert.Equal((double)matrix[1][2], equation.Covariance[1, 2]);
        Assert.All(equation.Covariance.Parameters, (parameter, j) =>
            Assert.Equal(1, Math.Sqrt(equation.Covariance[j, j]) / parameter.StandardError.Value, 1e-12));
    }

    [Fact]
    public void Rows_made_in_memory_give_an_MBWR_with_a_held_critical_point_and_a_report()
    {
        var rows = fitted.Rows.Where(row => row.Kind != VaporPressure).Concat(
            from t in Generate.LinearRange(280, 10, 510)
            let row = Measurement.AtTemperature(VaporPressure, t, Truth.VaporPressure(t), "our lab")
            select row.WithUncertainty(PressureNoise * row.Value));
        var options = new FitOptions
        {
            MolarMass = Truth.MolarMass,
            Form = SurfaceForm.Mbwr,
            CriticalTemperature = Truth.CriticalTemperature,
            CriticalPressure = Truth.CriticalPressure,
            CriticalDensity = Truth.CriticalDensity,
            CrossValidate = false,
        };

        var fit = EquationFit.Run(rows, options);
        Report.Save(fit, fitted.PathOf("mbwr"));

        Assert.Equal(("MBWR equation of state", null), (fit.Equations[0].Title, fit.CrossValidation));
        Assert.Equal(
            "gamma", Assert.Single(fit.Equations[0].Parameters.Except(fit.Equations[0].Covariance.Parameters)).Name);
        Assert.InRange(fit.Statistics[VaporPressure].Rms, 0, 100 * PressureNoise);
        Assert.Equal(
            Truth.CriticalTemperature, Fluid.Load(fitted.PathOf("mbwr/model.json")).CriticalPoint.Temperature, 1e-6);
        Assert.Contains("our lab", File.ReadAllText(fitted.PathOf("mbwr/report.html")));
    }
}
