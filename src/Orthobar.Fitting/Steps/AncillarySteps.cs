using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Steps;

/// <summary>Functions of temperature for the model or, fitted on an older scale, for comparison with one published on that scale.</summary>
internal static class AncillarySteps
{
    public static readonly StepKind[] All =
    [
        Of("vapor_pressure", "Vapor pressure", VaporPressureFit.KnownForms, VaporPressureFit.Fit),
        OfDensity("liquid", MeasurementKind.LiquidDensity),
        OfDensity("vapor", MeasurementKind.VaporDensity),
        Of("melting_pressure", "Melting pressure", MeltingFit.KnownForms, MeltingFit.Fit),
        CurveStep.Of("ideal_gas", StepStage.Correlation, ["terms", "constant"], IdealGas),
    ];

    private delegate Fitted<Correlation> CorrelationFit(IEnumerable<Measurement> rows, CurveOptions options);

    private static StepKind OfDensity(string phase, MeasurementKind kind) => Of(
        $"{phase}_density", $"Saturated {phase} density", SaturatedDensityFit.KnownForms(kind), (rows, options) =>
            SaturatedDensityFit.Fit(rows, kind, options));

    private static StepKind Of(string key, string title, IReadOnlyList<string> forms, CorrelationFit fit)
    {
        CurveRun Prepare(RecipeTable table)
        {
            var scale = table.Optional("scale") is { } name ? TemperatureScales.Parse(name.Text(), name.Place) : TemperatureScale.Its90;
            return (context, options) => scale == TemperatureScale.Its90 && fit(context.Rows, options) is var (equation, summary)
                ? CurveStep.ResultOf(title, summary) with { Ancillary = equation }
                : OnScale(title, fit, scale, context.Rows, options);
        }

        return CurveStep.Of(key, StepStage.Correlation, ["form", "terms", "exponents", "scale"], Prepare, forms);
    }

    private static CurveRun IdealGas(RecipeTable table)
    {
        double? constant = table.Optional("constant")?.Positive();
        return (context, options) =>
        {
            var fitted = IdealGasFit.Fit(context.Rows, context.Options.GasConstant, options, constant);
            return CurveStep.ResultOf("Ideal-gas heat capacity", fitted.Summary) with { IdealGas = fitted.Equation };
        };
    }

    private static bool IsOnABoundary(Measurement row) => row.Kind.Entry() is { IsSaturated: true } or { Subject: Subject.Solid, NeedsTemperature: true };

    private static StepResult OnScale(
        string title, CorrelationFit fit, TemperatureScale scale, IEnumerable<Measurement> rows, CurveOptions options)
    {
        FixedPoint? Moved(FixedPoint? point) => point is null ? null : point with { Temperature = TemperatureScales.FromIts90(point.Temperature, scale) };
        var original = rows.Where(IsOnABoundary).ToDictionary(
            row => row with { Temperature = TemperatureScales.FromIts90(row.Temperature!.Value, scale) },
            (IEqualityComparer<Measurement>)ReferenceEqualityComparer.Instance);

        var (equation, summary) = fit(original.Keys, options with { Critical = Moved(options.Critical), Triple = Moved(options.Triple) });
        summary = summary with
        {
            Rows = [.. summary.Rows.Select(row => original[row])],
            Diagnostics = [.. summary.Diagnostics.Select(each => each with { Row = original[each.Row] })],
            Unused = [.. summary.Unused.Select(each => each with { Row = original[each.Row] })],
            Notes = [.. summary.Notes, $"This equation takes temperatures on {scale.Name()}. It is for comparison, and no part of the model."],
        };
        return CurveStep.ResultOf($"{title} on {scale.Name()}", summary) with { Ancillary = equation, Scale = scale };
    }
}
