using Orthobar.Fitting.Drafts;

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

    /// <summary>The fineness at which a first equation is held, a pass holds its rules, and a finished equation is checked.</summary>
    public const double Coarse = 0.4, Usual = 0.7, Fine = 1.6;

    /// <summary>The range counts as this much colder, and this much warmer and denser, so that its edges are inside.</summary>
    private const double Colder = 0.99, Wider = 1.02;

    /// <summary>Whatever the range, the grid has these T/Tc, and this many times the saturated liquid's density.</summary>
    private const double LeastCold = 0.9, LeastWarm = 1.05, LeastCompression = 1.1;

    /// <summary>The nearest isotherms lie these fractions below and above Tc.</summary>
    private const double JustBelow = 0.005, JustAbove = 0.003;

    /// <summary>The thinnest state has this fraction of the saturated vapor's density. Below this T/Tc, vapor is nearly ideal.</summary>
    private const double Thinnest = 0.03, IdealVapor = 0.7;

    /// <summary>Keeps a state on an edge inside it, despite rounding.</summary>
    private const double OnEdge = 1 + 1e-9;

    private readonly Extent extent;
    private readonly double fineness;

    /// <param name="draft">The equation.</param>
    /// <param name="extent">The range of its rows.</param>
    /// <param name="fineness">About 1; the number of states grows as its square.</param>
    public ShapeGrid(Draft draft, Extent extent, double fineness)
    {
        (Draft, this.extent, this.fineness) = (draft, extent, fineness);
        double coldest = Math.Min(Colder * extent.MinTemperature / Temperature(1), LeastCold);
        double warmest = Math.Max(Wider * extent.MaxTemperature / Temperature(1), LeastWarm);
        IEnumerable<double> temperatures =
        [
            .. Borders.All.Where(t => t > coldest),
            .. Steps(Math.Sqrt(1 - coldest), Math.Sqrt(JustBelow), intervals: 16).Select(x => 1 - x * x),
            .. Steps(Math.Log(JustAbove), Math.Log(warmest - 1), intervals: 12).Select(x => 1 + Math.Exp(x)),
            .. Steps(Math.Log(warmest), Math.Log(Math.Max(Hottest, 2 * warmest)), intervals: 12).Skip(1).Select(Math.Exp),
        ];
        Temperatures = [.. temperatures.Order()];
        States = [.. Temperatures.SelectMany(t => Isotherm(t, t <= warmest * OnEdge))];
    }

    public Draft Draft { get; }

    /// <summary>T/Tc of the isotherms, rising.</summary>
    public double[] Temperatures { get; }

    public GridState[] States { get; }

    public double Tau(double reduced) => Draft.Dome.Critical.Tau / reduced;

    public (double Temperature, double Density) StateOf(in Probe probe) =>
        (Draft.Scales.Temperature / probe.Tau, probe.Delta * Draft.Scales.Density);

    private double Temperature(double reduced) => Draft.Scales.Temperature / Tau(reduced);

    private IEnumerable<GridState> Isotherm(double t, bool inRange)
    {
        double tau = Tau(t), critical = Draft.Dome.Critical.Delta, densest = extent.MaxDensity / Draft.Scales.Density;
        var (liquid, vapor) = t < 1 ? Draft.Dome.At(tau) : (critical, critical);
        double limit = Draft.Scales.Reduce(extent.PressureLimit(Temperature(t)), Temperature(t));
        double? atLimit = inRange ? Draft.DensityAt(tau, limit, liquid: true) : null;
        double edge = Wider * Math.Max(atLimit ?? densest, t < 1 ? liquid : 0);
        double top = Math.Max(edge, LeastCompression * liquid), far = Math.Max(top, densest);
        IEnumerable<double> deltas =
        [
            .. Steps(Thinnest * vapor, vapor, intervals: t < IdealVapor ? 2 : t < 1 ? 6 : 9),
            .. Steps(liquid, top, intervals: t < 1 ? 10 : 14).Skip(t < 1 ? 0 : 1),
            .. Steps(Math.Log(top), Math.Log(2 * far), intervals: 9).Skip(1).Select(Math.Exp),
            .. Steps(Math.Log(2 * far), Math.Log(Densest * far), intervals: 3).Skip(1).Select(Math.Exp),
        ];
        return deltas.Select(delta =>
            new GridState(new LocalState(Draft, tau, delta), t, delta / critical, inRange && delta <= edge * OnEdge));
    }

    /// <summary>Evenly spaced values, both ends included, over a number of intervals that grows with the fineness.</summary>
    public IEnumerable<double> Steps(double from, double to, int intervals)
    {
        int count = (int)Math.Ceiling(intervals * fineness);
        return Enumerable.Range(0, count + 1).Select(i => double.Lerp(from, to, (double)i / count));
    }
}
