using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Steps;

/// <summary><c>[virial]</c>: B and C of each isotherm of a gas.</summary>
internal static class VirialStep
{
    public static readonly StepKind Kind = CurveStep.Of("virial", StepStage.Conversion, ["terms", "coefficients"], Prepare);

    private const double CubicCentimetres = 1e6;

    private static CurveRun Prepare(RecipeTable table)
    {
        string? name = table.Optional("coefficients")?.Words();
        return (context, options) =>
        {
            if (context.Rows.Any(row => row.Source.Name == name))
                throw table["coefficients"].Error($"there is a source '{name}' already");
            var gas = context.RowsOf(MeasurementKind.Pvt).Where(Gases.Among(context.Rows, context.MolarMass));
            var (lines, unused) = PvtPolynomials.Isotherms(gas, context.Options.GasConstant, options, fewest: 2);
            StepResult[] members = [.. lines.Select(line => Member(line, context.Options.GasConstant))];
            var source = name is null ? null : members[0].Rows[0].Source with { Name = name };
            return new StepResult(FitSummary.Together(members))
            {
                Title = $"Virial coefficients of {Spelling.Count(members.Length, "isotherm")}",
                Comparisons = [CurveStep.ComparisonOf(members)],
                Members = members,
                Tables = [Overview(lines, members)],
                Unused = unused,
                NewRows = source is null ? [] : [.. lines.Zip(members, (line, member) => SecondVirial(line.Level, member, source))],
            };
        };
    }

    /// <summary>An isotherm's coefficients over RT are the virial ones.</summary>
    private static StepResult Member(PolynomialLine line, double gasConstant)
    {
        var (summary, scale) = (line.Fit.Summary, gasConstant * line.Level);
        Parameter[] virials =
        [
            .. summary.Parameters.Select((each, k) =>
                new Parameter($"{(char)('B' + k)}", each.Value / scale, each.StandardError / scale, k == 0 ? "m3/mol" : $"m{3 * k + 3}/mol{k + 1}")),
        ];
        summary = summary with
        {
            Formula = "p/(R T rho) = 1" + string.Concat(virials.Select((each, k) => $" + {each.Name} rho{(k == 0 ? "" : $"^{k + 1}")}")),
            Parameters = virials,
            Covariance = new([.. virials.Select(each => each.Name)], [.. summary.Covariance!.Factor.Select(row => Array.ConvertAll(row, x => x / scale))]),
        };
        return CurveStep.ResultOf($"T = {line.Level:G6} K", summary) with { Line = line.Correlation };
    }

    private static ResultTable Overview(IReadOnlyList<PolynomialLine> lines, StepResult[] members) => new(
        "Second and third virial coefficients",
        ["T / K", "B / (cm3/mol)", "u(B) / (cm3/mol)", "C / (cm6/mol2)", "u(C) / (cm6/mol2)", "rows", "terms"],
        [
            .. from each in lines.Zip(members)
               let b = each.Second["B"]
               let c = each.Second.Parameters.ElementAtOrDefault(1)
               let squared = CubicCentimetres * CubicCentimetres
               select (object?[])
               [
                   each.First.Level, b.Value * CubicCentimetres, b.StandardError * CubicCentimetres, c?.Value * squared, c?.StandardError * squared,
                   each.Second.Rows.Count, each.Second.Parameters.Count,
               ],
        ])
    { IsResult = true };

    private static Measurement SecondVirial(double temperature, StepResult isotherm, DataSource source) => new()
    {
        Kind = MeasurementKind.SecondVirial,
        Temperature = temperature,
        Value = isotherm["B"].Value,
        Uncertainty = isotherm["B"].StandardError,
        Derived = true,
        Source = source,
        Line = isotherm.Rows.Min(row => row.Line),
    };
}
