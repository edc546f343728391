using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Surface.Passes;

/// <summary>What a pass holds exactly of the critical and triple points.</summary>
internal static class FixedPoints
{
    private const string Critical = "the critical point", Triple = "the triple point";

    public static IEnumerable<Constraint> Constraints(SurfaceProblem problem, Checkpoint at, Unknowns unknowns) =>
    [
        .. at.Prior.PinsCriticalPoint
            ? OnScales(problem.CriticalPoint, at.Draft, unknowns)
            : OfCritical(problem.CriticalPoint, at.Draft).Select(form => unknowns.Constrain(form, 0, Critical)),
        .. OfTriple(problem.TriplePoint, at.Draft).Select(form => unknowns.Constrain(form, 0, Triple, unreduced: true)),
    ];

    /// <summary>The forms that must be zero, where the reducing constants are held.</summary>
    public static IEnumerable<LinearForm> Forms(SurfaceProblem problem, Draft draft) =>
        [.. OfCritical(problem.CriticalPoint, draft), .. OfTriple(problem.TriplePoint, draft)];

    /// <summary>Where the reducing constants are the critical point, a stated point holds those.</summary>
    private static IEnumerable<Constraint> OnScales(FixedPoint? held, Draft draft, Unknowns unknowns)
    {
        var point = new LocalState(draft, 1, 1);
        yield return unknowns.Constrain(point.Linearise(point.Stiffness), 0, Critical);
        yield return unknowns.Constrain(point.Linearise(point.Curvature), 0, Critical);
        if (held is not null)
            yield return unknowns.OnScale(0, 1, Math.Log(held.Temperature), Critical);
        if (held?.Density is { } density)
            yield return unknowns.OnScale(1, 1, Math.Log(density), Critical);
        if (held?.Pressure is { } pressure)
            yield return unknowns.Constrain(PressureMisfit(draft, point, held.Temperature, pressure), 0, Critical, unreduced: true);
    }

    /// <summary>∂p/∂ρ = ∂²p/∂ρ² = 0 at a stated point; and at the last known one while the draft has none of its own.</summary>
    private static IEnumerable<LinearForm> OfCritical(FixedPoint? held, Draft draft)
    {
        var (scales, known) = (draft.Scales, draft.Dome.Critical);
        if (held is null && known.Found)
            yield break;

        var state = new LocalState(draft, held is null ? known.Tau : scales.Tau(held.Temperature), held?.Density / scales.Density ?? known.Delta);
        yield return state.Linearise(state.Stiffness);
        if (held?.Density is not null || !known.Found)
            yield return state.Linearise(state.Curvature);
        if (held?.Pressure is { } pressure)
            yield return PressureMisfit(draft, state, held.Temperature, pressure);
    }

    /// <summary>A tentative draft may be too far from them for one pass to get there.</summary>
    private static IEnumerable<LinearForm> OfTriple(FixedPoint? held, Draft draft)
    {
        (MeasurementKind Kind, double? Value)[] values =
            [(MeasurementKind.VaporPressure, held?.Pressure), (MeasurementKind.LiquidDensity, held?.Density)];
        return from each in values
               where each.Value is not null && !draft.Tentative
               let observation = FittedKind.Observe(Measurement.AtTemperature(each.Kind, held!.Temperature, each.Value!.Value, Triple), draft)
               where observation.Usable
               select observation.Form;
    }

    private static LinearForm PressureMisfit(Draft draft, in LocalState point, double temperature, double pressure) =>
        point.Linearise(-draft.Scales.Reduce(pressure, temperature) + point.Pressure);
}
