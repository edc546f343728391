using Orthobar.Data;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Steps;

/// <summary>Roder and McCarty's way from refractive indices to the critical point.</summary>
internal static class CriticalRegionSteps
{
    public static readonly StepKind[] All =
    [
        CurveStep.Of("refractive_index", StepStage.Conversion, ["terms", "densities"], DensityFromIndex),
        CurveStep.Of("saturated_index", StepStage.Conversion, ["phase"], SaturatedIndex),
        CurveStep.Of("diameter", StepStage.CriticalPoint, [], _ => Diameter),
        CurveStep.Of("critical_point", StepStage.CriticalPoint, [], _ => ScalingLaw),
    ];

    /// <summary>Eq 1.</summary>
    private static CurveRun DensityFromIndex(RecipeTable table)
    {
        string? name = table.Optional("densities")?.Words();
        return (context, options) =>
        {
            var fitted = RefractiveIndexFit.Density(context.Rows, options);
            var result = CurveStep.ResultOf("Density from refractive index", fitted.Summary);
            if (name is null)
                return result;
            if (context.Rows.Any(row => row.Source.Name == name))
                throw table["densities"].Error($"there is a source '{name}' already");

            // One name cannot tell files apart, so the new source is recorded as coming from the first.
            var source = fitted.Summary.Rows[0].Source with { Name = name };
            return result with
            {
                NewRows = [.. RefractiveIndexFit.ToDensities(context.Rows, fitted.Equation)
                .Select(row => row with { Source = source })]
            };
        };
    }

    /// <summary>Eq 4.</summary>
    private static CurveRun SaturatedIndex(RecipeTable table)
    {
        string phase = table["phase"].Choice("liquid", "vapor");
        var label = phase == "liquid" ? PhaseLabel.SaturatedLiquid : PhaseLabel.SaturatedVapor;
        return (context, options) =>
            CurveStep.ResultOf($"Refractive index of the saturated {phase}", RefractiveIndexFit.Saturation(context.Rows, label, options));
    }

    /// <summary>The mean of the saturated densities, carried on to the critical point. Eq 2 and figure 2.</summary>
    private static StepResult Diameter(StepContext context, CurveOptions options)
    {
        const string Title = "Rectilinear diameter";
        var estimate = CriticalPointFit.Fit(context.Rows, options);
        var diameter = estimate.Diameter
            ?? throw new FitException($"{context.Place}: too few rows: the diameter needs saturated densities of both phases near the critical point");
        (double X, double Y) critical = (estimate.Point.Temperature, estimate.Point.Density!.Value / 1000);
        IEnumerable<(double, double)> Points(IEnumerable<double> densities) =>
            diameter.Rows.Zip(densities, (row, mean) => (row.Temperature!.Value, mean / 1000));
        ChartSeries[] series =
        [
            new("mean of the two phases", [.. Points(diameter.Values.Select(each => each.Measured))]),
            new(Comparison.FitName, [.. Points(diameter.Values.Select(each => each.Calculated)).Append(critical).Order()], Line: true),
            new("critical point", [critical]),
        ];
        return CurveStep.ResultOf(Title, diameter) with { Charts = [new Chart(Title, "T / K", "(ρ′ + ρ″)/2 / (mol/L)", series)] };
    }

    /// <summary>The critical temperature, density and exponent. Eq 3.</summary>
    private static StepResult ScalingLaw(StepContext context, CurveOptions options)
    {
        var estimate = CriticalPointFit.Fit(context.Rows, options);
        var result = CurveStep.ResultOf("Critical point from the scaling law", estimate.ScalingLaw);
        return result with
        {
            CriticalPoint = estimate.Point,
            Notes = context.CriticalPoint is { } stated
                ? [.. result.Notes, $"Later fits hold the recipe's critical temperature of {stated.Temperature:G7} K, not this estimate."]
                : result.Notes,
        };
    }
}
