using Orthobar.Files;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;
using Orthobar.Historical.Sodium;

namespace Orthobar.Fitting.Historical.Sodium;

/// <summary><c>[sodium]</c>: refits the equations of Fink's model that have rows, and keeps the rest from a base model.</summary>
internal static class SodiumStep
{
    public static readonly StepKind Kind = CurveStep.Of("sodium", StepStage.Model, ["base"], Prepare);

    private static CurveRun Prepare(RecipeTable table)
    {
        var start = ModelFile.Load(table.Optional("base")?.Text() ?? "sodium");
        if (start.Equation is not SodiumEquation)
            throw table["base"].Error("this is no sodium model");

        return (context, options) =>
        {
            var refit = new SodiumRefit(start, context, options);
            var fits = refit.Fits;
            return new StepResult(FitSummary.Together(fits))
            {
                Title = "Sodium",
                Parameters = [.. fits.SelectMany(fit => fit.Parameters)],
                Tables = [QualityTable(fits)],
                Notes = refit.Notes,
                Unused = refit.Unused,
                Model = refit.Model,
            };
        };
    }

    private static ResultTable QualityTable(IEnumerable<FitSummary> fits) => new(
        "The equations against their own rows",
        ["equation", "rows", "rank", "condition number", "standard deviation", "largest deviation/%"],
        [.. fits.Select(fit => (object?[])[fit.Quantity, fit.Rows.Count, fit.Quality!.Rank,
            fit.Quality.ConditionNumber, fit.Quality.StandardDeviation, Largest(fit)])]);

    private static double Largest(FitSummary fit) => fit.Values.Max(each => 100 * Math.Abs(1 - each.Calculated / each.Measured));
}
