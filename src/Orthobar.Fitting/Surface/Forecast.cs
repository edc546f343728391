using Orthobar.Data;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface;

/// <summary>What a posterior expects of rows that it has not seen.</summary>
internal sealed class Forecast(SurfaceProblem problem, Posterior posterior)
{
    /// <summary>No fluid is a liquid at this share of its triple point's temperature, or of the one that is guessed.</summary>
    private const double Frozen = 0.5;

    /// <summary>Within these fractions of the critical point, it is the density that is ill defined, and the pressure that is not.</summary>
    private const double NearInTau = 0.05, NearInDelta = 0.6;

    private readonly Draft draft = posterior.Draft with { Tentative = true };

    public static bool IsFrozen(Measurement row, Checkpoint fit) => row.Kind.Entry() is { HasState: true } or { IsSaturated: true }
        && row.Temperature < Frozen * (fit.Extent.Triple ?? Extent.GuessedTriple * fit.Draft.Scales.Temperature);

    /// <summary>How many standard deviations a row lies above what is expected; infinite where the fluid has no such state.</summary>
    public double Deviations(Measurement row)
    {
        if (IsFrozen(row, posterior.Checkpoint))
            return double.PositiveInfinity;

        // A density's misfit is a pressure, whose uncertainty grows with the miss. So it is judged from the equation's own density.
        double? own = OwnDensity(row);
        var (observation, residual) = problem.Observe(own is { } density ? row with { Value = density } : row, draft);
        double misfit = own is null ? observation.Misfit : Math.Log(row.Value / own.Value) * own.Value * observation.PerValue;
        return observation.Usable
            ? Math.Sign(observation.PerValue) * misfit / double.Hypot(
                posterior.Uncertainty(observation.Form), double.Hypot(residual.Sigma, residual.Overlooked))
            : double.PositiveInfinity;
    }

    private double?[] Roots(double tau, double pressure) => [draft.DensityAt(tau, pressure, liquid: true), draft.DensityAt(tau, pressure, liquid: false)];

    private double? OwnDensity(Measurement row)
    {
        double tau = draft.Scales.Tau(row.Temperature ?? 0);
        var critical = draft.Dome.Critical;
        if (Math.Abs(tau / critical.Tau - 1) < NearInTau && Math.Abs(row.Value / draft.Scales.Density / critical.Delta - 1) < NearInDelta)
            return null;
        double? delta = row switch
        {
            { Kind: MeasurementKind.LiquidDensity } when draft.Dome.Spans(tau) => draft.Dome.At(tau).Liquid,
            { Kind: MeasurementKind.VaporDensity } when draft.Dome.Spans(tau) => draft.Dome.At(tau).Vapor,
            { Kind: MeasurementKind.Pvt, Temperature: { } temperature, Pressure: { } pressure } =>
                Roots(tau, draft.Scales.Reduce(pressure, temperature)).MinBy(root => Math.Abs(Math.Log(root * draft.Scales.Density / row.Value ?? 0))),
            _ => null,
        };
        return delta * draft.Scales.Density;
    }
}
