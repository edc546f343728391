using Orthobar.Fitting.Results;
using Orthobar.Weber;

namespace Orthobar.Fitting.Weber;

/// <summary>How far the parts of a piecewise surface disagree where they meet.</summary>
internal sealed class Joins
{
    private const int Temperatures = 120;

    private readonly Fluid fluid;
    private readonly Step[] regions, dome;

    public Joins(Fluid fluid, WeberEquation equation)
    {
        this.fluid = fluid;
        regions = [.. Across("gas to isochores", equation.GasMaxDensity), .. Across("isochores to dense liquid", equation.DenseMinDensity)];
        dome = [.. Grid(fluid.CriticalPoint!.Temperature).SkipLast(1).SelectMany(AtSaturation)];
    }

    public IReadOnlyList<Chart> Charts =>
    [
        new("Steps at the regions' joins", "T / K", "step in density / %", Series(regions))
        {
            LogX = true,
            Caption = "The density of the denser region less that of the other, at the same pressure and temperature.",
        },
        new("Steps at the dome", "T / K", "step in density / %", Series(dome))
        {
            Caption = "The density of the surface at the vapor pressure, less that of the ancillary equation.",
        },
    ];

    public ResultTable Table => new(
        "Steps at the joins",
        ["Join", "From T / K", "To T / K", "RMS step in density / %", "Largest / %", "At T / K"],
        [.. regions.Concat(dome).GroupBy(step => step.Join).Select(Summarise)]);

    private static ChartSeries[] Series(Step[] steps) =>
        [.. steps.GroupBy(step => step.Join, step => (step.Temperature, step.Percent)).Select(join => new ChartSeries(join.Key, [.. join], Line: true))];

    private static object?[] Summarise(IGrouping<string, Step> join)
    {
        var largest = join.MaxBy(step => Math.Abs(step.Percent));
        double rms = Math.Sqrt(join.Average(step => step.Percent * step.Percent));
        return [join.Key, join.First().Temperature, join.Last().Temperature, rms, largest.Percent, largest.Temperature];
    }

    private IEnumerable<double> Grid(double highest) =>
        Enumerable.Range(0, Temperatures + 1).Select(k => fluid.MinTemperature * Math.Pow(highest / fluid.MinTemperature, (double)k / Temperatures));

    private IEnumerable<Step> Across(string join, double density)
    {
        foreach (double t in Grid(fluid.MaxTemperature))
        {
            if (SinglePhase(t, Math.BitDecrement(density)) is { } below && SinglePhase(t, density) is { } above)
                yield return new Step(join, t, 100 * (below.Pressure - above.Pressure) / (density * above.DpDrho));
        }
    }

    private State? SinglePhase(double t, double density) =>
        fluid.TryAt(InputPair.TemperatureDensity, t, density, out var state) == StateStatus.Ok && state.Phase != Phase.TwoPhase ? state : null;

    private IEnumerable<Step> AtSaturation(double t)
    {
        if (fluid.Saturate(t, out var saturation) != StateStatus.Ok)
            yield break;
        if (fluid.OnBranch(saturation.Pressure, t, Branch.Liquid, out var liquid) == StateStatus.Ok)
            yield return new Step("saturated liquid", t, 100 * (liquid.Density / saturation.LiquidDensity - 1));
        if (fluid.OnBranch(saturation.Pressure, t, Branch.Vapor, out var vapor) == StateStatus.Ok)
            yield return new Step("saturated vapor", t, 100 * (vapor.Density / saturation.VaporDensity - 1));
    }

    private readonly record struct Step(string Join, double Temperature, double Percent);
}
