using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface;

/// <summary>Decides whether the best equation that a fit could find is worth writing at all.</summary>
internal static class Soundness
{
    /// <summary>An equation fails a property if it misses even its best source by this fraction, and by this many stated uncertainties.</summary>
    private const double Miss = 0.02, Deviations = 5;

    /// <summary>An equation can be forced through a wrong critical point. It then misses both properties by this fraction.</summary>
    private const double Forced = 0.001;

    /// <summary>The saturation curve is followed in so many steps down from this T/Tc, and its liquid must agree within this fraction.</summary>
    private const int DomeSteps = 24;
    private const double NearCritical = 0.98, SameLiquid = 0.01;

    /// <exception cref="FitException">It is not.</exception>
    public static void Require(SurfaceModel fit, ShapeCheck[] checks, IEnumerable<ShapeRule> required)
    {
        var failed = checks.Where(check => fit.Problem.Options.ConstrainShape && !check.Passed && required.Any(rule => rule.Name == check.Name));
        if (Faults(fit, failed).FirstOrDefault() is { } fault)
            throw Refusal(fit.Problem, fault);
    }

    /// <summary>Requires the evaluator, which knows nothing of the fit, to find the saturation curve that was fitted.</summary>
    /// <exception cref="FitException">It finds none, or another.</exception>
    public static void RequireDome(ModelFile model, SurfaceModel fit)
    {
        var (draft, problem) = (fit.Draft, fit.Problem);
        var fluid = Fluid.From(model).WithExtrapolation();
        double coldest = model.Range.MinTemperature, warmest = NearCritical * model.CriticalPoint!.Temperature;
        for (int i = 0; i <= DomeSteps && coldest < warmest; i++)
        {
            double temperature = double.Lerp(warmest, coldest, (double)i / DomeSteps);
            double fitted = draft.Dome.At(draft.Scales.Tau(temperature)).Liquid * draft.Scales.Density;
            if (fluid.TryAt(InputPair.TemperatureQuality, temperature, 0, out var liquid) != StateStatus.Ok
                || Math.Abs(liquid.Density / fitted - 1) > SameLiquid)
                throw Refusal(problem, $"It has no single stable saturated liquid at {temperature:G4} K.");
        }
    }

    private static FitException Refusal(SurfaceProblem problem, string fault)
    {
        if (new Molecule(problem.Options.Substance, problem.MolarMass).IsMetal)
            return new FitException(
                $"{problem.Place}: metals are out of scope for a wide-range equation. Fit correlations instead, such as [vapor_pressure].");
        string otherwise = problem.Options.Loss == Loss.Squares ? ", or set loss = \"cauchy\"" : "";
        return new FitException(
            $"{problem.Place}: the best equation for these rows is unsound, so none is written. {fault} Either rows are "
            + $"missing there, or some contradict the others or the critical point: check their units{otherwise}.");
    }

    /// <summary>Each reason why the equation is of no use.</summary>
    public static IEnumerable<string> Faults(SurfaceModel fit, IEnumerable<ShapeCheck> failed)
    {
        var (dome, scales) = (fit.Draft.Dome, fit.Draft.Scales);
        if (!dome.Critical.Found)
            yield return $"It has no critical point near {scales.Temperature:G5} K and {scales.Density:G4} mol/m3.";
        if (dome.Gap is { } tau)
            yield return $"It has no saturated states at {scales.Temperature / tau:G4} K.";
        foreach (var check in failed)
            yield return check.Detail;

        if (fit.Prior.Subspace is not null)
            yield break;

        foreach (var (kind, name) in new[] { (MeasurementKind.Pvt, "densities"), (MeasurementKind.VaporPressure, "vapor pressures") })
        {
            if (MissesAll(kind, Miss))
                yield return $"It misses the {name} of every source by more than {100 * Miss:0} %.";
        }

        if (fit.Problem.CriticalPoint is not null && MissesAll(MeasurementKind.Pvt, Forced) && MissesAll(MeasurementKind.VaporPressure, Forced))
            yield return "Through the critical point that is held, it misses both the densities and the vapor pressures of every source.";

        bool MissesAll(MeasurementKind kind, double miss) => Enumerable.Range(0, fit.Rows.Count)
            .Where(i => fit.Rows[i].Kind == kind)
            .GroupBy(i => fit.Rows[i].Source, i => Excess(i, miss))
            .Min(source => (double?)source.Median()) > 1;

        double Excess(int i, double miss) => fit.Observations[i] is { Usable: true } row
            ? Math.Abs(row.Misfit) / Math.Max(miss * Math.Abs(row.PerValue * fit.Rows[i].Value), Deviations * fit.Residuals[i].Sigma)
            : double.MaxValue / 2;
    }
}
