using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Steps;

/// <summary>The fit of a step, given the choices that all curves share.</summary>
internal delegate StepResult CurveRun(StepContext context, CurveOptions options);

/// <summary>What the steps that fit a function of one variable share: their options, and the form of their results.</summary>
internal static class CurveStep
{
    /// <summary>
    /// A plain fit follows a wrong row, and counts it into its scale. So a studentised residual of the first size, and this
    /// share of a slip, are worth a robust fit.
    /// </summary>
    private const double Outstanding = 1.7, Hidden = 0.2;

    /// <summary>No miss below this, in percent, is a slip; and where more than this share of the rows seem to be, the form is at fault.</summary>
    private const double SmallestSlip = 1, MostWrong = 0.2;

    /// <summary>
    /// Ionic liquids hold water and halides, and cannot be distilled. Two papers on one differ by 0.3 % in density in the
    /// median, though they state a third of that.
    /// </summary>
    private const double OfSalts = 3;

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
                    Ordinary = Ordinary,
                    Impurity = context.IsSalt ? OfSalts : 0,
                };
                return table.Optional("loss") is null ? WithoutSlips(fit, context, given) : fit(context, given);
            };
        });

    /// <summary>The relative standard uncertainty of ordinary good work of a row's kind, with all that it overlooks.</summary>
    public static double Ordinary(Measurement row) => Math.Max(Kind.Of(row.Kind).Ordinary, Kind.Of(row.Kind).Overlooked(row));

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

    /// <summary>
    /// Least squares, without the few rows that a robust fit finds grossly wrong. A family of curves keeps all, and so does a fit that
    /// weighs its sources.
    /// </summary>
    private static StepResult WithoutSlips(CurveRun fit, StepContext context, CurveOptions options)
    {
        var plain = fit(context, options);
        if (plain.Members.Count > 0 || plain.Weights.Count > 0 || !Missed(plain, Hidden * SmallestSlip).Any()
            || plain.Diagnostics.All(row => Math.Abs(row.Studentised) < Outstanding))
            return plain;
        var robust = fit(context, options with { Loss = Loss.Cauchy });
        var far = Missed(robust, SmallestSlip);
        Discord[] discords =
        [
            .. robust.Diagnostics.Where(row => Math.Abs(row.Studentised) > Robust.Gross).IntersectBy(far, row => row.Row)
                .Select(row => new Discord([row.Row], null, Math.Abs(row.Studentised))),
        ];
        return discords.Length == 0 || discords.Length > MostWrong * plain.Rows.Count
            ? plain
            : fit(context with { Rows = Discord.Without(context.Rows, discords) }, options) with { Discords = discords };
    }

    private static IEnumerable<Measurement> Missed(StepResult fit, double percent) =>
        fit.Comparisons.Take(1).SelectMany(own => own.Where(deviation => Math.Abs(deviation) > percent)).Select(each => each.Row);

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
