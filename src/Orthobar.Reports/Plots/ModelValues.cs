using System.Runtime.CompilerServices;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;

namespace Orthobar.Reports.Plots;

/// <summary>A model's values at states where nothing was measured, to draw it as a smooth curve.</summary>
internal static class ModelValues
{
    private static readonly ConditionalWeakTable<Comparison, Predictor> Predictors = [];

    /// <summary>The value for a row that is made up; NaN where the model has none, or is no whole model.</summary>
    public static double At(this Comparison model, Measurement row) =>
        model.File is { } file ? Predictors.GetValue(model, _ => model.Fluid is { } fluid ? new(fluid) : new(file)).Calculate(row).Value : double.NaN;

    /// <summary>How a second model's value would plot if it had been measured.</summary>
    public static double Deviation(Measurement row, double first, double second) => DeviationScale.Of(row with { Value = second }, second - first);
}
