using MathNet.Numerics;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>Measures what adding files did to a fit.</summary>
internal static class ChangeAnalysis
{
    private const int GridSize = 48;
    private const int InfluentialRows = 10;

    public static Change Between(Comparison before, Comparison after, IReadOnlyList<DataSource> added, IEnumerable<StepResult> steps) => new(
        added,
        before,
        (before, after) is ({ Fluid: { } old }, { Fluid: { } fluid, File: { } file }) ? [.. Shifts(old, fluid, file)] : [],
        [.. Diagnostics(steps, added).OrderByDescending(row => row.Influence).Take(InfluentialRows)]);

    /// <summary>Those of the last fit before the transport fits, and of each of these that took an added row.</summary>
    private static IEnumerable<FittedRow> Diagnostics(
        IEnumerable<StepResult> steps, IReadOnlyList<DataSource> added) => steps
        .Where(step => step is { Transport: null, Diagnostics.Count: > 0 }).TakeLast(1)
        .Concat(steps.Where(step => step.Transport is not null && step.Rows.Any(row => added.Contains(row.Source))))
        .SelectMany(step => step.Diagnostics);

    /// <summary>States that either model refuses are left out, as are those between the two saturation lines.</summary>
    private static IEnumerable<Shift> Shifts(Fluid before, Fluid after, ModelFile file)
    {
        var (minT, maxT, maxP) = file.Range;
        double minP = Math.Min(file.CriticalPoint?.Pressure ?? maxP, maxP) / 100;
        foreach (double t in Geometric(minT, maxT))
        {
            foreach (double p in Geometric(minP, maxP))
            {
                if (before.TryAt(InputPair.PressureTemperature, p, t, out var old) == StateStatus.Ok
                    && after.TryAt(InputPair.PressureTemperature, p, t, out var state) == StateStatus.Ok
                    && (old.Phase, state.Phase) is not ((Phase.Liquid, Phase.Gas) or (Phase.Gas, Phase.Liquid)))
                {
                    yield return new Shift(
                        t, p, Percent(old.Density, state.Density), Percent(old.Cp, state.Cp), Percent(old.SoundSpeed, state.SoundSpeed));
                }
            }
        }
    }

    private static IEnumerable<double> Geometric(double min, double max) =>
        Generate.LogSpaced(GridSize, Math.Log10(min), Math.Log10(max)).Select(value => Math.Clamp(value, min, max));

    private static double Percent(double before, double after) => 100 * (after - before) / before;
}
