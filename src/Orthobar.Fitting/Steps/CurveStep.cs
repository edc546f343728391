using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Data.Units;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Steps;

/// <summary>The fit of a step, given the choices that all curves share.</summary>
internal delegate StepResult CurveRun(StepContext context, CurveOptions options);

/// <summary>What the steps that fit a function of one variable share: their options, and the form of their results.</summary>
internal static class CurveStep
{
    /// <param name="key">The name of its table.</param>
    /// <param name="stage">When it runs.</param>
    /// <param name="keys">Those that only this step has.</param>
    /// <param name="prepare">Reads those, and returns its fit.</param>
    /// <param name="forms">The values that <c>form</c> may have.</param>
    public static StepKind Of(string key, StepStage stage, string[] keys, Func<RecipeTable, CurveRun> prepare, IReadOnlyList<string>? forms = null) =>
        new(key, stage, [.. keys, "loss", "use_uncertainties"], table =>
        {
            var (options, fit) = (ReadOptions(table, forms ?? []), prepare(table));
            return context =>
            {
                var given = options with
                {
                    Critical = context.CriticalOrMeasured,
                    Triple = context.Options.TriplePoint,
                    SourceWeights = context.Options.SourceWeights,
                };
                return fit(context, given);
            };
        });

    public static StepResult ResultOf(string title, FitSummary summary) => new(summary)
    {
        Title = title,
        Comparisons = [ComparisonOf([summary])],
        Tables = summary.OrderTests.Count < 2 ? [] : [OrderTable(summary.OrderTests)],
    };

    public static Comparison ComparisonOf(IReadOnlyList<FitSummary> summaries)
    {
        StudyRow[] rows = [.. summaries.SelectMany(summary => summary.Rows).Select(row => new StudyRow(row, RowUse.Fitted))];
        Answer[] answers = [.. summaries.SelectMany(each => each.Values).Select(each => (Answer)each.Calculated with { Measured = each.Measured })];

        // A fit in logarithms gives a row's value back only to rounding.
        bool ownValues = rows.Zip(answers).All(pair => Math.Abs(pair.Second.Measured / pair.First.Row.Value - 1) < 1e-12);
        return new Comparison(Comparison.FitName, rows, answers) { Quantity = ownValues ? null : summaries[0].Quantity };
    }

    private static CurveOptions ReadOptions(RecipeTable table, IReadOnlyList<string> forms)
    {
        var options = new CurveOptions(table.Place)
        {
            Form = table.Optional("form")?.Choice(forms),
            Terms = table.Optional("terms")?.Integer(1, 100),
            Exponents = table.Optional("exponents")?.Items(exponent => exponent.Positive()),
            Loss = table.Optional("loss")?.Choice<Loss>() ?? Loss.Squares,
            UseUncertainties = table.Optional("use_uncertainties")?.Flag() ?? true,
        };
        return options.Form is Forms.Goodwin or Forms.Antoine or Forms.Fink or Forms.Simon or Forms.GoodwinMelting
            && (table.Optional("terms") ?? table.Optional("exponents")) is { } idle
            ? throw idle.Error($"the terms of the {options.Form} equation are fixed")
            : options;
    }

    private static ResultTable OrderTable(IEnumerable<OrderTest> tests) => new(
        "Significance of the last term",
        ["terms", "standard deviation", "p-value"],
        [.. tests.Select(test => (object?[])[test.Terms, test.StandardDeviation, test.PValue])]);
}
