using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Steps;
using Orthobar.Historical.Weber;

namespace Orthobar.Fitting.Historical.Weber;

/// <summary>How far the parts of a piecewise surface disagree where they meet.</summary>
internal sealed class Joins
{
    private const int Temperatures = 120;

    private readonly Fluid fluid;
    private readonly PvtSurface surface;
    private readonly Step[] regions, dome;

    public Joins(Fluid fluid, WeberEquation equation)
    {
        this.fluid = fluid;
        surface = new PvtSurface(equation, fluid.GasConstant);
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
            Caption = "The density of the surface at the vapor pressure, less that of the ancillary equation. The evaluator bridges this step.",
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
        foreach (var (phase, density) in new[] { ("saturated liquid", saturation.LiquidDensity), ("saturated vapor", saturation.VaporDensity) })
        {
            var (pressure, slope, _) = surface.Pressure(t, density);
            yield return new Step(phase, t, 100 * (saturation.Pressure - pressure.Value) / (density * slope));
        }
    }

    private readonly record struct Step(string Join, double Temperature, double Percent);
}
