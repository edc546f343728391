using Orthobar.Data;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Results;

namespace Orthobar.Fitting.Steps;

internal sealed class VaporPressureStep() : CurveStep("vapor_pressure", StepStage.Correlation, "form", "terms", "exponents")
{
    protected override IReadOnlyList<string> KnownForms => VaporPressureFit.KnownForms;

    protected override Func<StepContext, CurveOptions, StepResult> Prepare(RecipeTable table) =>
        (context, options) => ResultOf("Vapor pressure", VaporPressureFit.Fit(context.Rows, options));
}

internal abstract class SaturatedDensityStep(string phase, MeasurementKind kind)
    : CurveStep($"{phase}_density", StepStage.Correlation, "form", "terms", "exponents")
{
    protected override IReadOnlyList<string> KnownForms => SaturatedDensityFit.KnownForms(kind);

    protected override Func<StepContext, CurveOptions, StepResult> Prepare(RecipeTable table) =>
        (context, options) => ResultOf($"Saturated {phase} density", SaturatedDensityFit.Fit(context.Rows, kind, options));
}

internal sealed class LiquidDensityStep() : SaturatedDensityStep("liquid", MeasurementKind.LiquidDensity);

internal sealed class VaporDensityStep() : SaturatedDensityStep("vapor", MeasurementKind.VaporDensity);

internal sealed class MeltingStep() : CurveStep("melting_pressure", StepStage.Correlation, "form", "terms", "exponents")
{
    protected override IReadOnlyList<string> KnownForms => MeltingFit.KnownForms;

    protected override Func<StepContext, CurveOptions, StepResult> Prepare(RecipeTable table) =>
        (context, options) => ResultOf("Melting pressure", MeltingFit.Fit(context.Rows, options));
}

internal sealed class IdealGasStep() : CurveStep("ideal_gas", StepStage.Correlation, "terms", "constant")
{
    protected override Func<StepContext, CurveOptions, StepResult> Prepare(RecipeTable table)
    {
        double? constant = table.Optional("constant")?.Positive();
        return (context, options) =>
        {
            var fitted = IdealGasFit.Fit(context.Rows, context.GasConstant, options, constant);
            return ResultOf("Ideal-gas heat capacity", fitted.Summary) with { IdealGas = fitted.Equation };
        };
    }
}
