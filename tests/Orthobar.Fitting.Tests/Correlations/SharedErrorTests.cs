using MathNet.Numerics.Distributions;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Fitting.Correlations;

namespace Orthobar.Fitting.Tests.Correlations;

/// <summary>Fits of ln p = A + B/T + C ln T + D T to made-up vapor pressures.</summary>
public class SharedErrorTests
{
    private const double Stated = 1e-3, Middle = 420;

    [Theory]
    [InlineData(11)]
    [InlineData(2000)]
    public void Smooth_rows_keep_their_stated_uncertainty_however_many_they_are(int count)
    {
        var (_, uncertainty) = AtMiddle(Rows("one", count, stated: Stated));

        // The shared part is Stated, and the rows' own adds no more than a row's leverage of 4 in `count`.
        Assert.InRange(uncertainty, Stated, Stated * Math.Sqrt(1 + 4.0 / count));
    }

    [Fact]
    public void Independent_sources_average_their_shared_errors()
    {
        var rows = Enumerable.Range(1, 4).SelectMany(source => Rows($"{source}", 500, stated: Stated));

        Assert.Equal(Stated / 2, AtMiddle(rows).Uncertainty, 0.01 * Stated); // the rows' own part is 4 in 2000
    }

    [Fact]
    public void Sources_that_state_nothing_are_as_uncertain_as_they_disagree()
    {
        Measurement[] rows = [.. Rows("low", 500, bias: -0.002), .. Rows("high", 500, bias: 0.002)];

        // The standard error of the mean of two values is half their difference.
        Assert.Equal(0.002, AtMiddle(rows).Uncertainty, 2e-5);
    }

    [Fact]
    public void Uncertainties_that_are_switched_off_leave_the_scatter() =>
        Assert.InRange(AtMiddle(Rows("one", 11, stated: Stated), useUncertainties: false).Uncertainty, 0, 1e-9);

    [Fact]
    public void The_truth_is_covered_where_each_source_has_a_bias_of_its_stated_size()
    {
        const int Trials = 300;
        var random = new Random(1);
        int covered = Enumerable.Range(0, Trials)
            .Select(seed => AtMiddle(Rows("one", 30, Stated, Normal.Sample(random, 0, Stated), noise: Stated, seed)))
            .Count(fit => Math.Abs(fit.Error) < 1.96 * fit.Uncertainty);

        // Three standard deviations of a binomial rate.
        Assert.Equal(0.95, covered / (double)Trials, 3 * Math.Sqrt(0.95 * 0.05 / Trials));
    }

    private static double Pressure(double t) => Math.Exp(40 - 5000 / t - 3 * Math.Log(t) + 0.004 * t);

    private static IEnumerable<Measurement> Rows(
        string name, int count, double? stated = null, double bias = 0, double noise = 0, int seed = 1)
    {
        var source = new DataSource(name, $"{name}.csv", null, "");
        return Synthetic.Rows(MeasurementKind.VaporPressure, t => Pressure(t) * (1 + bias), 370, 470, count, noise, seed)
            .Select(row => row with { Source = source, Uncertainty = stated * row.Value });
    }

    /// <summary>Of ln p.</summary>
    private static (double Error, double Uncertainty) AtMiddle(IEnumerable<Measurement> rows, bool useUncertainties = true)
    {
        var options = new CurveOptions("here") { Form = Forms.Fink, UseUncertainties = useUncertainties };
        var (equation, summary) = VaporPressureFit.Fit(rows, options);
        double[] terms = [1, 1 / Middle, Math.Log(Middle), Middle];
        var factor = summary.Covariance.Factor;
        double variance = Enumerable.Range(0, factor[0].Length)
            .Sum(k => Math.Pow(terms.Select((term, j) => term * factor[j][k]).Sum(), 2));
        return (Math.Log(equation.Compile().Value(Middle) / Pressure(Middle)), Math.Sqrt(variance));
    }
}
