using Orthobar.Solvers;

namespace Orthobar.Uncertainty;

/// <summary>Judges a state's distance from a change of phase by that distance's own uncertainty.</summary>
internal static class PhaseMargins
{
    /// <summary>What is said of a state whose phase is in doubt.</summary>
    public const string Meaning = "lies within two standard uncertainties of a change of phase: "
        + "the uncertainties hold for the stated phase alone, and the error may be far larger";

    /// <summary>In standard uncertainties. Further off, the other phase has a chance of 2 % or less.</summary>
    private const double Reach = 2;

    /// <summary>The dome spans about this fraction of the critical density to each side at 2 % below its top.</summary>
    private const double DomeWidth = 0.5;

    public static PhaseDoubt Judge(Fluid fluid, UncertainState uncertain)
    {
        if (!fluid.HasDome || fluid.CriticalPoint is not { } critical)
            return PhaseDoubt.None;

        var state = uncertain.Value;
        bool Within(FluidProperty.Formula margin) => Math.Abs(margin(fluid, state)) < Reach * uncertain.OfEquation(margin).Uncertainty;

        bool saturated = !double.IsNaN(state.Quality);
        bool nearTop = Within((each, in at) => at.Temperature - each.CriticalPoint?.Temperature ?? double.NaN);
        if (nearTop && (saturated || Math.Abs(state.Density / critical.Density - 1) < DomeWidth))
            return PhaseDoubt.NearCriticalPoint;
        if (!nearTop && state.Temperature > critical.Temperature)
            return PhaseDoubt.None;

        // A vapor fraction has no uncertainty where a neighbouring state has left the dome.
        // A liquid's pressure may be uncertain by more than its size, and so may a cold gas's vapor pressure.
        bool near = saturated
            ? !(Math.Min(state.Quality, 1 - state.Quality) >= Reach * uncertain.Uncertainty(at => at.Quality))
            : state.Phase == Phase.Liquid ? Within((each, in at) => at.Pressure - Boundary(each, at.Temperature))
            : Within((each, in at) => Math.Log(at.Pressure / Boundary(each, at.Temperature)));
        return !near ? PhaseDoubt.None : nearTop ? PhaseDoubt.NearCriticalPoint : PhaseDoubt.NearSaturation;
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
