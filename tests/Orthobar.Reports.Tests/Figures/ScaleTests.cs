using System.Globalization;
using CsCheck;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Tests.Figures;

public class ScaleTests
{
    /// <summary>Those of an axis 400 pixels long.</summary>
    private static string[] Labels(Scale scale)
    {
        using var plot = new ScottPlot.Plot();
        using var paint = ScottPlot.Paint.NewDisposablePaint();
        scale.Apply(plot.Axes.Left);
        Typeface.Apply(plot.Axes.Left.TickLabelStyle);
        plot.Axes.Left.RegenerateTicks(400, paint);
        return [.. plot.Axes.Left.TickGenerator.Ticks.Where(tick => tick.IsMajor).Select(tick => tick.Label)];
    }

    [Theory]
    [InlineData(-0.15, 0.15, false, "−0.15 −0.10 −0.05 0 0.05 0.10 0.15")]
    [InlineData(14, 33, false, "15 20 25 30")]
    [InlineData(0.9, 60, true, "1 2 5 10 20 50")]
    [InlineData(0.01, 1000, true, "0.01 0.1 1 10 100 1000")]
    [InlineData(1e-10, 10, true, "10^-10 10^-8 10^-6 10^-4 10^-2 10^0")]
    public void Ticks_are_round_numbers(double min, double max, bool log, string expected) =>
        Assert.Equal(expected, string.Join(' ', Labels(Scale.Of(new("", min, max, log), [], labels: 6))));

    [Fact]
    public void A_logarithmic_decade_has_ticks_at_each_digit() =>
        Assert.Equal([1, 2, 3, 4, 5, 6, 7, 8, 9, 10], Scale.Of(new("", 1, 10, Log: true), [], 6).Ticks.Select(tick => tick.Value));

    [Fact]
    public void Any_values_fit_on_an_axis_with_distinct_labels()
    {
        foreach (var (size, spread, log, labels) in Gen.Select(Gen.Int[-12, 12], Gen.Int[-12, 6], Gen.Bool, Gen.Double[3, 11]).Cases(2000))
        {
            double[] values = [1.7 * Math.Pow(10, size), 1.7 * Math.Pow(10, size) * (1 + Math.Pow(10, spread))];
            var scale = Scale.Of(new("", Log: log), [.. values, double.NaN], labels);
            string[] texts = Labels(scale);
            Assert.All(values, value => Assert.InRange(scale.Fraction(value), 0, 1));
            Assert.InRange(texts.Length, 1, 14);
            Assert.Distinct(texts);
        }
    }

    [Theory]
    [InlineData(0.09996, 3, "0.100")]
    [InlineData(-12.345, 2, "−12")]
    [InlineData(1.234e-7, 2, "1.2 × 10^-7")]
    [InlineData(double.NaN, 2, "–")]
    public void Numbers_keep_their_significant_digits(double value, int digits, string expected) =>
        Assert.Equal(expected, Numbers.Significant(value, digits).ToString());

    [Fact]
    public void A_coefficient_reads_back_exactly()
    {
        foreach (double value in Gen.Double.Where(double.IsFinite).Cases(1000))
            Assert.Equal(value, double.Parse(Numbers.Exact(value).ToString().Replace("−", "-").Replace(" × 10^", "e"), CultureInfo.InvariantCulture));
    }
}
