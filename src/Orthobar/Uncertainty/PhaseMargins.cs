using Orthobar.Solvers;

namespace Orthobar.Uncertainty;

/// <summary>Judges a state's distance from a change of phase by that distance's own uncertainty.</summary>
internal sealed class PhaseMargins(Fluid fluid, Fluid[] variations)
{
    /// <summary>What is said of a state whose phase is in doubt.</summary>
    public const string Meaning = "lies within two standard uncertainties of a change of phase: "
        + "the uncertainties hold for the stated phase alone, and the error may be far larger";

    /// <summary>In standard uncertainties. Further off, the other phase has a chance of 2 % or less.</summary>
    private const double Reach = 2;

    /// <summary>The dome spans about this fraction of the critical density to each side at 2 % below its top.</summary>
    private const double DomeWidth = 0.5;

    /// <summary>
    /// The vapor pressure's uncertainty and slope are tabulated at this many steps of T. They are smooth, so within a step
    /// they stay far below <see cref="Headroom"/> times what the ends show.
    /// </summary>
    private const int Steps = 32;
    private const double Headroom = 2;

    /// <summary>Null until it is needed. Threads that race may each make one; they are equal.</summary>
    private (double LogPressure, double Uncertainty)[]? curve;

    public PhaseDoubt Judge(UncertainState uncertain)
    {
        if (!fluid.HasDome || fluid.CriticalPoint is not { } critical)
            return PhaseDoubt.None;

        var state = uncertain.Value;
        bool Within(FluidProperty.Formula margin) => Math.Abs(margin(fluid, state)) < Reach * uncertain.OfEquation(margin);

        bool saturated = !double.IsNaN(state.Quality);
        bool nearTop = Within((each, in at) => at.Temperature - each.CriticalPoint?.Temperature ?? double.NaN);
        if (nearTop && (saturated || Math.Abs(state.Density / critical.Density - 1) < DomeWidth))
            return PhaseDoubt.NearCriticalPoint;
        if (!nearTop && (state.Temperature > critical.Temperature || (!saturated && IsFarFromCurve(uncertain, critical.Temperature))))
            return PhaseDoubt.None;

        // A vapor fraction has no uncertainty where a neighbouring state has left the dome.
        // A liquid's pressure may be uncertain by more than its size, and so may a cold gas's vapor pressure.
        bool near = saturated
            ? !(Math.Min(state.Quality, 1 - state.Quality) >= Reach * uncertain.Uncertainty(at => at.Quality))
            : state.Phase == Phase.Liquid ? Within((each, in at) => at.Pressure - Boundary(each, at.Temperature))
            : Within((each, in at) => Math.Log(at.Pressure / Boundary(each, at.Temperature)));
        return !near ? PhaseDoubt.None : nearTop ? PhaseDoubt.NearCriticalPoint : PhaseDoubt.NearSaturation;
    }

    /// <summary>Whether a state would be clear even if all errors added up. That spares most states fifty vapor pressures.</summary>
    private bool IsFarFromCurve(UncertainState uncertain, double top)
    {
        var state = uncertain.Value;
        double width = (top - fluid.MinTemperature) / Steps, position = (state.Temperature - fluid.MinTemperature) / width;
        if (position is not (>= 0 and < Steps))
            return false;

        var nodes = curve ??= [.. Enumerable.Range(0, Steps + 1).Select(i => Node(fluid.MinTemperature + i * width))];
        var (cold, warm) = (nodes[(int)position], nodes[(int)position + 1]);
        double ofTemperature = uncertain.OfEquation((_, in at) => at.Temperature), ofPressure = uncertain.OfEquation((_, in at) => at.Pressure);
        double relative = Headroom * (Math.Max(cold.Uncertainty, warm.Uncertainty) + (warm.LogPressure - cold.LogPressure) / width * ofTemperature);
        double boundary = Boundary(fluid, state.Temperature);
        return state.Phase == Phase.Liquid
            ? state.Pressure - boundary > Reach * (relative * boundary + ofPressure)
            : Math.Log(boundary / state.Pressure) > Reach * (relative + ofPressure / state.Pressure);
    }

    private (double LogPressure, double Uncertainty) Node(double temperature)
    {
        double log = Math.Log(Boundary(fluid, temperature));
        return (log, Math.Sqrt(variations.Sum(each => Math.Pow(Math.Log(Boundary(each, temperature)) - log, 2))) / UncertainFluid.Step);
    }

    /// <summary>The vapor pressure, which the critical isochore continues with the same slope.</summary>
    private static double Boundary(Fluid fluid, double temperature)
    {
        if (fluid.CriticalPoint is { Density: > 0 } critical && temperature >= critical.Temperature)
            return fluid.SinglePhase(temperature, critical.Density, out var state) == StateStatus.Ok
                ? state.Pressure
                : double.NaN;
        Dome.Across(fluid, temperature, out var saturation);
        return saturation.Pressure;
    }
}
