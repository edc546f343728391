using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Tests.Correlations;

/// <summary>Roder and McCarty's fits, made again from the rows that they print.</summary>
public class ParahydrogenFitTests
{
    /// <summary>The density in mol/m³ of 1 g/cm³.</summary>
    private const double GramPerCc = 1e6 / 2.01594;

    private const double R = 8.31446261815324;

    private static readonly CurveOptions Report = new("test")
    {
        Critical = new FixedPoint(Its90(32.938), null, 0.03136 * GramPerCc),
        Triple = new FixedPoint(Its90(13.8), 0.0695 * 101_325, null),
        UseUncertainties = false,
    };

    [Fact]
    public void Eq_6_is_no_worse_than_the_published_one_on_the_same_scale()
    {
        var rows = VaporPressures().Select(row => row with { Temperature = TemperatureScales.FromIts90(row.Temperature.Value, TemperatureScale.Ipts68) });
        var options = Report with { Form = Forms.Goodwin, Critical = new(32.938, null, null), Triple = Report.Triple with { Temperature = 13.8 } };

        var summary = VaporPressureFit.Fit(rows, options).Summary;

        Assert.Equal(45, summary.Rows.Count);
        Assert.InRange(RmsPercent(summary), 0, 0.0130);
    }

    /// <summary>The conversion bends the rows by a few millikelvin, which eq 6 has too few terms to follow: it comes to 0.020 %.</summary>
    [Fact]
    public void On_ITS_90_Wagners_equation_is_no_worse_than_the_published_eq_6() =>
        Assert.InRange(RmsPercent(VaporPressureFit.Fit(VaporPressures(), Report).Summary), 0, 0.0130);

    [Theory]
    [InlineData(MeasurementKind.LiquidDensity, 0.022)]
    [InlineData(MeasurementKind.VaporDensity, 0.069)]
    public void Eq_5_is_no_worse_than_the_published_one(MeasurementKind kind, double published)
    {
        var rows = Read("roder-1963-saturated-density", "roder-1975-saturated-density-adjusted", "roder-1975-saturated-density-generated");

        var summary = SaturatedDensityFit.Fit(rows, kind, Report with { Form = Forms.Scaling }).Summary;

        Assert.Equal(36, summary.Rows.Count);
        Assert.InRange(RmsPercent(summary), 0, published);
        Assert.NotNull(summary["t1"].StandardError);
    }

    /// <summary>Table 4's densities were calculated from eq 1, so this checks the test of significance and not the physics.</summary>
    [Fact]
    public void The_four_terms_of_eq_1_are_found_again_in_Table_4()
    {
        var (density, summary) = RefractiveIndexFit.Density(Read("roder-1975-refractive-index"), Report);

        double[] table3 = [-1.0880215243, 1.8280271481, -1.0378774469, 0.29788205862];
        Assert.Equal(4, density.Coefficients.Count);
        Assert.All(table3.Zip(summary.Parameters), pair => Assert.Equal(pair.First * GramPerCc, pair.Second.Value, pair.Second.StandardError.Value));
    }

    [Fact]
    public void Eq_4_has_the_constants_of_Table_5_to_within_half_their_standard_errors()
    {
        var summary = RefractiveIndexFit.Saturation(Read("roder-1975-refractive-index"), PhaseLabel.SaturatedLiquid, Report with { Critical = null });

        foreach (var (name, printed) in new[] { ("r1", 1.0509586594), ("r2", 0.091463402563), ("r3", 0.41043983745), ("Tc", Its90(32.93313976)) })
            Assert.Equal(printed, summary[name].Value, 0.5 * summary[name].StandardError.Value);
    }

    /// <summary>Section 3.3 bounds the density by 0.03122 and 0.03142 g/cm³, and tries temperatures from 32.933 to 32.95 K.</summary>
    [Fact]
    public void The_critical_point_from_the_refractive_indices_is_within_the_reports_bounds()
    {
        var indices = Read("roder-1975-refractive-index");

        var estimate = CriticalPointFit.Fit(RefractiveIndexFit.ToDensities(indices, RefractiveIndexFit.Density(indices, Report).Equation), Report);

        Assert.Equal(8, estimate.Diameter.Rows.Count);
        Assert.InRange(estimate.Point.Density.Value / GramPerCc, 0.03122, 0.03142);
        Assert.InRange(estimate.Point.Temperature, Its90(32.933), Its90(32.95));
    }

    /// <summary>The table's last digit is 0.02 % of its smallest value, and its gas constant is 0.003 % from today's.</summary>
    [Fact]
    public void The_ideal_gas_meets_Woolleys_table_with_terms_of_both_signs()
    {
        var (equation, summary) = IdealGasFit.Fit(Read("woolley-1948-ideal-gas"), R, new CurveOptions("test"));

        Assert.Equal(2.5, equation.Constant);
        Assert.Contains(equation.Oscillators, term => term.N < 0);
        Assert.InRange(RmsPercent(summary), 0, 0.02);
    }

    /// <summary>Section 3.2 gives 0.01 to 0.03 % for his own isotherms.</summary>
    [Fact]
    public void Isotherms_through_Webers_measurements_scatter_as_his_do()
    {
        var family = PvtPolynomials.Isotherms(Read("weber-1975-pvt").Where(row => row.Id != "2206"), R, new CurveOptions("test"));

        Assert.Equal(363, family.Lines.Sum(line => line.Fit.Summary.Rows.Count) + family.Unused.Count);
        Assert.InRange(family.Lines.Average(line => RmsPercent(line.Fit.Summary)), 0, 0.03);
    }

    /// <summary>The 45 rows of the published fit.</summary>
    private static IEnumerable<Measurement> VaporPressures() => Read("weber-1962-vapor-pressure").Where(row => row.Id is not ("1" or "2"));

    private static double Its90(double t68) => TemperatureScales.ToIts90(t68, TemperatureScale.Ipts68);

    private static Measurement[] Read(params string[] names) =>
        [.. names.SelectMany(name => DataReader.Read(Paths.Repository($"datasets/parahydrogen/{name}.csv"), null).Measurements)];

    private static double RmsPercent(FitSummary summary) =>
        100 * Math.Sqrt(summary.Values.Average(each => Math.Pow(1 - each.Calculated / each.Measured, 2)));
}
