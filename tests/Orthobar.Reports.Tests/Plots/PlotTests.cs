using CsCheck;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Plots;
using Orthobar.Terms;

namespace Orthobar.Reports.Tests.Plots;

public class PlotTests
{
    private static readonly DataSource Source = Studies.Source("Author");

    private static Measurement Density(double temperature, double pressure, double percent = 0) =>
        Studies.Row(Source, 2, MeasurementKind.Pvt, temperature, pressure, percent);

    [Theory]
    [InlineData(3)]
    [InlineData(200)]
    public void One_wild_point_does_not_flatten_a_plot_and_is_still_drawn(int sound)
    {
        var rows = Enumerable.Range(0, sound).Select(i => Density(100 + i, 1e6, i % 2 == 0 ? 0.1 : -0.1)).Append(Density(150, 1e6, 50));
        var panel = Report.Compose(Studies.Of([.. rows])).Named<Illustration>("density").Figure.Panels.Single();

        Assert.InRange(panel.Y.Max.Value, 0.1, 0.5);
        Assert.Equal(50, panel.Markers.Single().Points.Max(point => point.Y), 1e-9);
    }

    [Fact]
    public void A_poor_source_does_not_set_the_axis_however_many_points_it_has()
    {
        foreach (var (good, count, miss) in Gen.Select(Gen.Int[1, 6], Gen.Int[1, 300], Gen.Double[5, 45]).Cases(10))
        {
            var poor = Enumerable.Range(0, count).Select(i => Density(100 + i, 1e6, miss));
            var document = Report.Compose(Studies.Of([.. Studies.Densities(10 * good, good), .. poor]));
            var (shown, whole) = (document.Named<Illustration>("density"), document.Named<Illustration>("density-all"));

            // The good sources scatter within 0.1 %.
            Assert.InRange(shown.Figure.Panels[0].Y.Max.Value, 0.05, 0.2);
            Assert.Equal(10 * good + count, shown.Figure.Panels[0].Markers.Sum(markers => markers.Points.Count));
            Assert.EndsWith(": Author.", $"{shown.Caption}");
            Assert.InRange(whole.Figure.Panels[0].Y.Max.Value, miss, 2 * miss);
        }
    }

    [Fact]
    public void Single_points_that_are_met_exactly_do_not_make_an_ordinary_source_poor()
    {
        var lucky = Enumerable.Range(0, 5).Select(i => Studies.Row(Studies.Source($"Lucky {i}"), 2, MeasurementKind.Pvt, 100, 1e6, 1e-5));

        var panel = Report.Compose(Studies.Of([.. lucky, .. Studies.Densities(40, 1)])).Named<Illustration>("density").Figure.Panels[0];

        Assert.InRange(panel.Y.Max.Value, 0.1, 0.2);
    }

    [Fact]
    public void An_isotherm_keeps_the_hundredths_of_its_temperature()
    {
        var document = Report.Compose(Studies.Of([.. Enumerable.Range(1, 5).Select(i => Density(293.15, i * 1e6))]));

        Assert.Equal("293.15 K", $"{document.Named<Illustration>("density-isotherms-1").Figure.Panels[0].Title}");
        Assert.Equal("293.15", $"{document.Named<Table>("sources").Rows[0][3].Text}");
    }

    [Fact]
    public void A_stray_state_does_not_squeeze_an_axis() =>
        Assert.InRange(Axes.Around("T", [.. Enumerable.Range(300, 50).Select(t => (double)t), 3200]).Max.Value, 349, 360);

    [Fact]
    public void The_band_is_twice_the_stated_uncertainty()
    {
        var band = Report.Compose(Studies.Of(Studies.Densities(50, 1))).Named<Illustration>("density").Figure.Panels[0].Bands.Single();
        Assert.All(band.Outline, point => Assert.Equal(0.1, Math.Abs(point.Y), 1e-12));
    }

    [Fact]
    public void Isotherms_are_found_in_the_data()
    {
        double[] temperatures = [50, 50.02, 49.99, 80, 80.1, 200];
        var bands = IsothermFigures.Bands([.. Studies.Of([.. temperatures.Select(t => Density(t, 1e6))]).Models[0].Deviations]);
        Assert.Equal([3, 2, 1], bands.Select(band => band.Count));
    }

    [Fact]
    public void Scattered_temperatures_make_a_dozen_bands_that_lose_no_row()
    {
        var bands = IsothermFigures.Bands([.. Studies.Of(Studies.Densities(500, 1)).Models[0].Deviations]);
        Assert.Equal((12, 500), (bands.Count, bands.Sum(band => band.Count)));
    }

    [Fact]
    public void Another_model_is_a_curve_where_its_own_values_would_lie()
    {
        var study = Studies.Of([.. Enumerable.Range(15, 15).Select(t => Studies.Row(Source, t, MeasurementKind.SecondVirial, t, null, 1))]);
        var equation = (HelmholtzEquation)Studies.Model.File.Equation;

        // n δ adds n/ρr to B at every temperature: here 2 cm³/mol.
        var file = Studies.Model.File with
        {
            Equation = equation with { Residual = [.. equation.Residual, new PowerTerm(2e-6 * equation.ReducingDensity, 0, 1)] },
        };
        var other = new Comparison("other", study.Rows, [.. study.Rows.Select(_ => (Answer)1.0)]) { File = file };
        var panel = Report.Compose(study with { Models = [study.Models[0], other] })
            .Named<Illustration>("second-virial-coefficient").Figure.Panels.Single();

        Assert.All(panel.Lines.Single(line => line.Name.ToString() == "other").Points, point => Assert.Equal(2, point.Y, 1e-6));
    }

    [Fact]
    public void Near_the_critical_point_deviations_are_also_of_pressure()
    {
        var rows = Enumerable.Range(0, 6).Select(i => Density(35, 1.65e6 + 3e4 * i)).Select(row => row with { Pressure = row.Pressure / 0.998 });
        var markers = Report.Compose(Studies.Of([.. rows])).Named<Illustration>("critical-region").Figure.Panels.Single().Markers.Single();

        Assert.Equal(6, markers.Points.Count);
        Assert.All(markers.Points, point => Assert.Equal(0.2, point.Y, 1e-6));
    }

    [Fact]
    public void A_hole_in_the_data_is_named()
    {
        var rows = Studies.Densities(3000, 1).Where(row => !(row.Temperature > 200 && row.Pressure > 1e7));
        var study = Studies.Of([.. rows], use: RowUse.Fitted);
        var coverage = new CoverageGrid(
            study.Models[0],
            Studies.Model.File with { Range = new(40, 300, 5e7), CriticalPoint = new(33, 1e7, 1) },
            new(study.Models, new(study.Style)));

        Assert.Equal(new Region(200, 300, 1e7, 5e7), coverage.Empty.Single());
    }

    [Fact]
    public void Sources_of_one_property_differ_in_shape_and_colour()
    {
        var markers = SourceMarkers.Choose(Studies.Of(Studies.Densities(7, 7)).Groups).Values;
        Assert.Distinct(markers.Select(marker => marker.Outline));
        Assert.Distinct(markers.Select(marker => marker.Color));
    }

    [Fact]
    public void Thinning_keeps_suspects_extremes_and_small_sources()
    {
        Measurement wild = Studies.Row(Studies.Source("Author 0"), 1, MeasurementKind.Pvt, 100, 1e6, 5), lone = Density(100, 1e6);
        var rows = Studies.Densities(3000, 2);
        var study = Studies.Of([.. rows, wild, lone]) with { Suspects = [new(rows[77], 0, 5, "")] };
        var kept = MarkerSample.Choose(study, i => study.Models[0][i], limit: 200).Select(i => study.Rows[i].Row).ToHashSet();

        Assert.InRange(kept.Count, 190, 200);
        Assert.Superset(new HashSet<Measurement> { wild, lone, rows[77] }, kept);
    }

    /// <summary>Van der Waals's equation, with ρ in 1/b and T in a/(Rb), has all of these in closed form.</summary>
    [Fact]
    public void Shape_functions_give_those_of_van_der_waals()
    {
        ResidualTerm[] terms = [new PowerTerm(-1, 1, 1), .. Enumerable.Range(1, 60).Select(k => new PowerTerm(1.0 / k, 0, k))];
        var shape = new ShapeFunctions(new(1, 1, new(0, 0, 1.5, [], []), terms), 1);
        const double T = 0.5, Rho = 0.3;
        double Crossing(int curve) => shape.Crossing(ShapeFunctions.IdealCurves[curve].Condition, T, 1e-4, 0.9);
        double slope = T / Math.Pow(1 - Rho, 2) - 2 * Rho, curvature = 2 * T / Math.Pow(1 - Rho, 3) - 2;

        // The virials are taken at δ = 1e-4, and the roots found to 1e-7.
        Assert.All(shape.Virials(T).Zip([1 - 1 / T, 1, 1]), pair => Assert.Equal(pair.Second, pair.First, 1e-3));
        Assert.Equal(1 - Math.Sqrt(T), Crossing(0), 1e-6);
        Assert.Equal(1 - T, Crossing(1), 1e-6);
        Assert.Equal(1 - Math.Sqrt(T / 2), Crossing(2), 1e-6);
        Assert.Equal(2 - 1 / (1 - Rho) + Rho * curvature / slope, shape.PhaseIdentification(T, Rho), 1e-10);
    }

    [Fact]
    public void The_joule_inversion_curve_is_where_Z_does_not_change_with_temperature()
    {
        // Z = 1 − τδ + τ²δ²/2 has ∂Z/∂τ = 0 at δ = 1/τ.
        var shape = new ShapeFunctions(new(1, 1, new(0, 0, 1.5, [], []), [new PowerTerm(-1, 1, 1), new PowerTerm(0.25, 2, 2)]), 1);
        Assert.Equal(3, shape.Crossing(ShapeFunctions.IdealCurves[3].Condition, 3, 1e-4, 10), 1e-5);
    }
}
