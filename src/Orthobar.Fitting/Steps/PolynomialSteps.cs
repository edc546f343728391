using Orthobar.Data.Text;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Steps;

/// <summary>A polynomial along each line of the PVT rows. Weber, eq 2 and 3.</summary>
internal static class PolynomialSteps
{
    public static readonly StepKind[] All =
    [
        Of("isotherm", "T", "K", (context, options) => PvtPolynomials.Isotherms(context.Rows, context.Options.GasConstant, options)),
        Of("isochore", "rho", "mol/m3", (context, options) => PvtPolynomials.Isochores(context.Rows, options)),
    ];

    /// <param name="line">What a line is called.</param>
    /// <param name="symbol">What is constant along it.</param>
    /// <param name="unit">The unit of that.</param>
    /// <param name="fit">Fits all of them.</param>
    private static StepKind Of(string line, string symbol, string unit, Func<StepContext, CurveOptions, PolynomialFamily> fit) =>
        CurveStep.Of($"{line}s", StepStage.Correlation, ["terms"], _ => (context, options) =>
        {
            var (lines, unused) = fit(context, options);
            StepResult[] members =
                [.. lines.Select(each => CurveStep.ResultOf($"{symbol} = {each.Level:G6} {unit}", each.Fit.Summary) with { Line = each.Correlation })];
            var overview = new ResultTable(
                $"Each {line}",
                [$"{symbol} / ({unit})", "rows", "terms", "condition number", "RMS / %"],
                [.. lines.Zip(members, (each, member) => Overview(each.Level, member))]);
            return new StepResult(FitSummary.Together(members))
            {
                Title = $"Polynomials along {Spelling.Count(members.Length, line)}",
                Comparisons = [CurveStep.ComparisonOf(members)],
                Members = members,
                Tables = [overview],
                Unused = unused,
            };
        });

    private static object?[] Overview(double level, StepResult member) =>
    [
        level,
        member.Rows.Count,
        member.Parameters.Count,
        member.Quality!.ConditionNumber,
        member.Comparisons[0].Pooled().FirstOrDefault(member.Comparisons[0].BySource[0]).Rms,
    ];
}
