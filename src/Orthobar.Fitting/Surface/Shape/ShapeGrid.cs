using Orthobar.Fitting.Surface.Drafts;
using Orthobar.Fitting.Surface.Start;

namespace Orthobar.Fitting.Surface.Shape;

/// <summary>A stable state at which the shape is tested.</summary>
/// <param name="State">The draft there.</param>
/// <param name="T">T/Tc.</param>
/// <param name="D">ρ/ρc.</param>
/// <param name="InRange">Whether it lies within the range of the data, or just outside.</param>
internal sealed record GridState(LocalState State, double T, double D, bool InRange);

/// <summary>Stable states of a draft, from below its coldest row to a hundred times Tc and ten times its densest row.</summary>
internal sealed class ShapeGrid
{
    public const double Hottest = 100, Densest = 10;

    /// <summary>The fineness at which a finished equation is checked.</summary>
    public const double Fine = 1.6;

    private readonly Extent extent;
    private readonly double fineness;

    /// <param name="draft">The equation.</param>
    /// <param name="extent">The range of its rows.</param>
    /// <param name="fineness">About 1; the number of states grows as its square.</param>
    public ShapeGrid(Draft draft, Extent extent, double fineness)
    {
        (Draft, this.extent, this.fineness) = (draft, extent, fineness);
        double coldest = Math.Min(0.99 * extent.MinTemperature / Temperature(1), 0.9), warmest = Math.Max(1.02 * extent.MaxTemperature / Temperature(1), 1.05);
        IEnumerable<double> temperatures =
        [
            .. ShapeRules.Borders.Where(t => t > coldest),
            .. Steps(Math.Sqrt(1 - coldest), Math.Sqrt(0.005), 16).Select(x => 1 - x * x),
            .. Steps(Math.Log(0.003), Math.Log(warmest - 1), 12).Select(x => 1 + Math.Exp(x)),
            .. Steps(Math.Log(warmest), Math.Log(Math.Max(Hottest, 2 * warmest)), 12).Skip(1).Select(Math.Exp),
        ];
        Temperatures = [.. temperatures.Order()];
        States = [.. Temperatures.SelectMany(t => Isotherm(t, t <= warmest * (1 + 1e-9)))];
    }

    public Draft Draft { get; }

    /// <summary>T/Tc of the isotherms, rising.</summary>
    public double[] Temperatures { get; }

    public GridState[] States { get; }

    public double Tau(double reduced) => Draft.Dome.Critical.Tau / reduced;

    private double Temperature(double reduced) => Draft.Scales.Temperature / Tau(reduced);

    private IEnumerable<GridState> Isotherm(double t, bool inRange)
    {
        double tau = Tau(t), critical = Draft.Dome.Critical.Delta, densest = extent.MaxDensity / Draft.Scales.Density;
        var (liquid, vapor) = t < 1 ? Draft.Dome.At(tau) : (critical, critical);
        double limit = Draft.Scales.Reduce(extent.PressureLimit(Temperature(t)), Temperature(t));
        double edge = 1.02 * Math.Max((Draft.Rough || !inRange ? null : Draft.DensityAt(tau, limit, liquid: true)) ?? densest, t < 1 ? liquid : 0);
        double top = Math.Max(edge, 1.1 * liquid), far = Math.Max(top, densest);
        IEnumerable<double> deltas =
        [
            .. Steps(0.03 * vapor, vapor, t < 0.7 ? 2 : t < 1 ? 6 : 9),
            .. Steps(liquid, top, t < 1 ? 10 : 14).Skip(t < 1 ? 0 : 1),
            .. Steps(Math.Log(top), Math.Log(2 * far), 9).Skip(1).Select(Math.Exp),
            .. Steps(Math.Log(2 * far), Math.Log(Densest * far), 3).Skip(1).Select(Math.Exp),
        ];
        return deltas.Select(delta => new GridState(new LocalState(Draft, tau, delta), t, delta / critical, inRange && delta <= edge * (1 + 1e-9)));
    }

    /// <summary>Evenly spaced values, both ends included, over a number of intervals that grows with the fineness.</summary>
    public IEnumerable<double> Steps(double from, double to, int intervals)
    {
        int count = (int)Math.Ceiling(intervals * fineness);
        return Enumerable.Range(0, count + 1).Select(i => double.Lerp(from, to, (double)i / count));
    }
}
