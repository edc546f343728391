using MathNet.Numerics;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>Measures how far one model lies from another: a fit from itself before files were added, or any two.</summary>
internal static class ChangeAnalysis
{
    private const int GridSize = 48;
    private const int InfluentialRows = 10;

    /// <summary>Curves end at this T/Tc. Two models' critical points differ, so that nearer to them any percentage grows without bound.</summary>
    private const double Warmest = 0.99;

    /// <summary>Those that need a phase are of the saturated liquid.</summary>
    private static readonly MeasurementKind[] AlongSaturation =
    [
        MeasurementKind.VaporPressure, MeasurementKind.LiquidDensity, MeasurementKind.VaporDensity, MeasurementKind.HeatOfVaporization,
        MeasurementKind.Viscosity, MeasurementKind.ThermalConductivity, MeasurementKind.SurfaceTension,
    ];

    public static Change Between(Comparison before, Comparison after, IReadOnlyList<DataSource> added, IEnumerable<StepResult> steps) => new(
        added,
        before,
        (before, after) is ({ Fluid: { } old }, { Fluid: { } fluid, File: { } file }) ? [.. Shifts(old, fluid, file.Range)] : [],
        [.. Diagnostics(steps, added).OrderByDescending(row => row.Influence).Take(InfluentialRows)]);

    /// <summary>A second model against the first, over the range that they share or, to extrapolate, the one that either covers.</summary>
    /// <exception cref="InputException">They give no property at the same state.</exception>
    public static ModelDifference Between(Comparison first, Comparison second, bool extrapolate)
    {
        var (one, other) = (first.File!.Range, second.File!.Range);
        Func<double, double, double> lower = extrapolate ? Math.Min : Math.Max, upper = extrapolate ? Math.Max : Math.Min;
        var range = new ValidRange(
            lower(one.MinTemperature, other.MinTemperature), upper(one.MaxTemperature, other.MaxTemperature), upper(one.MaxPressure, other.MaxPressure));
        if (range.MinTemperature >= range.MaxTemperature)
        {
            throw new InputException(second.Name, $"its range, {other.MinTemperature} to {other.MaxTemperature} K, has nothing in common with that of "
                + $"{first.Name}, {one.MinTemperature} to {one.MaxTemperature} K; add --extrapolate to compare them all the same");
        }
        Fluid Reaching(Fluid fluid) => extrapolate ? fluid.WithExtrapolation() : fluid;
        Fluid a = first.Fluid ?? Fluid.From(first.File), b = second.Fluid ?? Fluid.From(second.File);
        Shift[] shifts = [.. Shifts(Reaching(a), Reaching(b), range).Where(shift => Movement.Mapped.Any(each => double.IsFinite(each.Percent(shift))))];
        SaturationShift[] curves = [.. Saturation(new(a, extrapolate), new(b, extrapolate), range)];
        return shifts.Length + curves.Length > 0
            ? new(second.Name, first.Name, range, shifts, curves)
            : throw new InputException(second.Name, $"it gives no property that {first.Name} gives at the same state; name rows with --data");
    }

    /// <summary>Those of the last fit before the transport fits, and of each of these that took an added row.</summary>
    private static IEnumerable<FittedRow> Diagnostics(
        IEnumerable<StepResult> steps, IReadOnlyList<DataSource> added) => steps
        .Where(step => step is { Transport: null, Diagnostics.Count: > 0 }).TakeLast(1)
        .Concat(steps.Where(step => step.Transport is not null && step.Rows.Any(row => added.Contains(row.Source))))
        .SelectMany(step => step.Diagnostics);

    /// <summary>States that either model refuses are left out, as are those between the two saturation lines.</summary>
    private static IEnumerable<Shift> Shifts(Fluid before, Fluid after, ValidRange range)
    {
        var (minT, maxT, maxP) = range;
        double[] pressures = Pressures(before, after, maxP);
        foreach (double t in Geometric(minT, maxT))
        {
            foreach (double p in pressures)
            {
                if (At(before, p, t) is { } old && At(after, p, t) is { } state
                    && (old.Phase, state.Phase) is not ((Phase.Liquid, Phase.Gas) or (Phase.Gas, Phase.Liquid)))
                {
                    yield return new Shift(
                        t, p, Percent(old.Density, state.Density), Percent(old.Cp, state.Cp), Percent(old.SoundSpeed, state.SoundSpeed));
                }
            }
        }
    }

    /// <summary>A model of a liquid begins at the lowest pressure that it was measured at, which may be its only one.</summary>
    private static double[] Pressures(Fluid before, Fluid after, double highest)
    {
        double? measured = before.Definition.Ancillaries.Concat(after.Definition.Ancillaries).Min(each => each.Region?.LowestPressure);
        if (Ambient.Includes(measured) && Ambient.Includes(highest))
            return [Ambient.Pressure];
        double lowest = measured > 0 && measured < highest ? measured.Value : Math.Min(after.CriticalPoint?.Pressure ?? highest, highest) / 100;
        return [.. Geometric(lowest, highest)];
    }

    /// <summary>The state at a temperature on ITS-90.</summary>
    private static State? At(Fluid fluid, double p, double t) =>
        fluid.TryAt(InputPair.PressureTemperature, p, TemperatureScales.FromIts90(t, fluid.TemperatureScale), out var state) == StateStatus.Ok
            ? state
            : null;

    private static IEnumerable<SaturationShift> Saturation(Predictor before, Predictor after, ValidRange range)
    {
        double critical = Math.Min(before.Fluid.CriticalPoint?.Temperature ?? double.MaxValue, after.Fluid.CriticalPoint?.Temperature ?? double.MaxValue);
        double top = Math.Min(range.MaxTemperature, Warmest * critical);
        double[] temperatures = top > range.MinTemperature ? [.. Geometric(range.MinTemperature, top)] : [];
        var source = new DataSource("", "", null, "");
        return from kind in AlongSaturation
               from t in temperatures
               let phase = kind.Entry().HasState ? PhaseLabel.SaturatedLiquid : kind.Entry().Phase
               let row = new Measurement { Kind = kind, Value = double.NaN, Source = source, Line = 0, Temperature = t, Phase = phase }
               let percent = Percent(before.Calculate(row).Value, after.Calculate(row).Value)
               where double.IsFinite(percent)
               select new SaturationShift(kind, t, percent);
    }

    private static IEnumerable<double> Geometric(double min, double max) =>
        Generate.LogSpaced(GridSize, Math.Log10(min), Math.Log10(max)).Select(value => Math.Clamp(value, min, max));

    private static double Percent(double before, double after) => 100 * (after - before) / before;
}
