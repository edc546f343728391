using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Historical.Woolley;

/// <summary>The equations of Woolley, Scott and Brickwedde that were fitted to data.</summary>
internal enum WoolleyForm
{
    Gas,
    VaporPressure,
    SublimationPressure,
    MeltingPressure,
    LiquidVolume,
    Viscosity,
    Conductivity,
}

/// <summary>Refits one equation of <c>hydrogen-1948</c> for the recipe's species. Each such step takes over the file that the one before gave.</summary>
internal static class WoolleyStep
{
    public static readonly StepKind Kind = CurveStep.Of("woolley", StepStage.Model, ["equation"], Prepare);

    private static CurveRun Prepare(RecipeTable table)
    {
        var form = table["equation"].Choice<WoolleyForm>();
        return (context, options) =>
        {
            var model = RefittedModel.Start(context);
            var (title, fitted) = form switch
            {
                WoolleyForm.Gas => ("Compressibility of the warm gas", GasFits.Compressibility(model, context.Rows, options)),
                WoolleyForm.Viscosity => ("Viscosity", GasFits.Viscosity(model, context.Rows, options)),
                WoolleyForm.Conductivity => ("Thermal conductivity", GasFits.Conductivity(model, context.Rows, options)),
                WoolleyForm.VaporPressure => ("Vapor pressure", CondensedFits.VaporPressure(model, context.Rows, options)),
                WoolleyForm.SublimationPressure => ("Sublimation pressure", CondensedFits.SublimationPressure(model, context.Rows, options)),
                WoolleyForm.MeltingPressure => ("Melting pressure", CondensedFits.MeltingPressure(model, context.Rows, options)),
                _ => ("Volume of the saturated liquid", CondensedFits.LiquidVolume(model, context.Rows, options)),
            };
            return CurveStep.ResultOf(title, fitted.Summary) with { Model = fitted.Equation };
        };
    }
}
