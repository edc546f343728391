using Orthobar.Correlations;
using Orthobar.Data.Text;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;
using Orthobar.Helmholtz;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;
using Orthobar.Transport;

namespace Orthobar.Reports.Sections;

/// <summary>One fit of a recipe, with whatever tables and curves it brings.</summary>
/// <param name="plotter">Of the study.</param>
/// <param name="step">The fit.</param>
/// <param name="modelHasPlots">Whether the whole model has deviation plots to open the report with; one of isochores has none.</param>
internal sealed class StepSection(Plotter plotter, StepResult step, bool modelHasPlots)
{
    private readonly string name = Prose.Slug(step.Title);

    private readonly TransportFormulas? transport =
        step is { Transport: { } property, Model: { } model } && model.Transport[property] is ScaledEquation scaled ? new(scaled, model) : null;

    /// <summary>Whether its equation is what the reader came for, and no stage on the way to a whole model.</summary>
    private bool Leads => plotter.Study.Surface is null && step is { Model: null, Transport: null };

    /// <summary>A family has too many coefficients to stand in the open.</summary>
    private bool ShowsEquation => Leads && step.Members.Count == 0;

    private bool FiguresOpen => !modelHasPlots || step.Own is not null;

    public static Passage[] Quality(StepResult step) => step.Quality is not { } quality ? [] :
    [
        new Paragraph($"{Spelling.Count(step.RowCount, "point")}; rank {quality.Rank}; condition number "
            + Numbers.Significant(quality.ConditionNumber, 2)
            + "; weighted standard deviation " + Numbers.Significant(quality.StandardDeviation, 3) + "."),
    ];

    /// <summary>What a paper prints of it, to stand in the open below the deviation plots.</summary>
    public Passage[] Results()
    {
        Passage[] passages =
        [
            .. ShowsEquation ? [.. Formulas(), .. Prose.IfAny(Parameters())] : (Passage[])[],
            .. step.Tables.Where(table => Leads && table.IsResult).Select(table => StepExhibits.Tabulate(name, table)),
        ];
        return passages.Length == 0 ? [] : [new Heading(step.Title), .. passages];
    }

    /// <summary>All but its <see cref="Results"/>.</summary>
    public Section Details() => step is { Surface: not null, Model: { Equation: HelmholtzEquation equation } model }
        ? new EquationSection(model, equation, step).Build()
        : new(
            step.Title,
            [
                .. ShowsEquation ? [] : Formulas(),
                .. Quality(step),
                .. Prose.IfAny(step.Transport is null ? step.Notes.Concat(FitWarnings.AboutUnused(step.Unused)) : step.Notes),
                .. transport is null ? [] : (Passage[])[transport.Constants(name, step.Title)],
                .. ShowsEquation ? [] : Prose.IfAny(Parameters()),
                .. FiguresOpen ? [] : Figures(),
                .. step.Comparisons.Count > 0 ? [Agreement()] : (Passage[])[],
                .. step.Tables.Where(table => !(Leads && table.IsResult)).Select(table => StepExhibits.Tabulate(name, table)),
            ]);

    /// <summary>Its figures, where the report opens with them.</summary>
    public IEnumerable<Illustration> Opening() => FiguresOpen ? Figures() : [];

    private IEnumerable<Illustration> Figures() => Deviations().Concat(step.Charts.Select(chart => StepExhibits.Illustrate(plotter, name, chart)));

    private Passage[] Formulas() =>
    [
        .. step.Formula is { } formula ? [new Formula(Typeset(formula))] : (Passage[])[],
        .. transport?.Formulas() ?? [],
    ];

    /// <summary>A user's formula stays as it was typed: it may hold anything, such as 1e5 or x^y^z.</summary>
    private RichText Typeset(string text) => step.Own is null ? Notation.Equation(text) : text;

    /// <summary>Those of a family's members stand under their titles.</summary>
    private Table Parameters()
    {
        StepResult[] fits = [step, .. step.Members];
        bool units = fits.SelectMany(fit => fit.Parameters).Any(parameter => parameter.Unit != ""), family = step.Members.Count > 0;
        RichText[]? functions = transport?.Functions().ToArray();
        IEnumerable<Entry[]> Rows(StepResult fit) => CoefficientDigits.Of(fit.Parameters, fit.Covariance).Zip(fit.Parameters)
            .Select((each, j) => (Entry[])
            [
                .. family ? [Notation.Unit(fit.Title)] : (Entry[])[],
                Typeset(each.Second.Name),
                each.First,
                each.Second.StandardError is { } error ? Entry.Rounded(error, 2) : "held",
                .. units ? [Notation.Unit(each.Second.Unit)] : (Entry[])[],
                .. functions is null ? [] : (Entry[])[functions[j]],
            ]);
        return new(
            $"{name}-coefficients",
            $"{step.Title}: the coefficients, with the digits that reproduce the fit.",
            [
                .. family ? ["Fit"] : (TableColumn[])[], "Coefficient", "Value", "Standard error", .. units ? ["Unit"] : (TableColumn[])[],
                .. functions is null ? [] : (TableColumn[])[RichText.Markup("*B*_{*j*}")],
            ],
            [.. fits.SelectMany(Rows)],
            KeyColumns: family ? 1 : 0);
    }

    private Table Agreement() => step.Comparisons is [var only]
        ? StatisticsTables.Full(
            plotter,
            $"{name}-statistics",
            $"{step.Title}: deviations{(only.Quantity is null ? "" : $" of {only.Quantity}")}.",
            Lines(only))
        : StatisticsTables.SideBySide(
            plotter,
            $"{name}-statistics",
            $"{step.Title}: deviations.",
            [.. step.Comparisons.Select(each => new ModelLines(each.Name, Lines(each)))]);

    private static IReadOnlyList<Statistics> Lines(Comparison comparison) => [.. comparison.BySource, .. comparison.Pooled()];

    private IEnumerable<Illustration> Deviations()
    {
        var samples = step.Comparisons.Select(each => plotter.Sample(each, $"{each.Name} ({step.Title})")).ToList();
        foreach (var kind in samples.Take(1).SelectMany(sample => sample).Where(each => each.Answered)
            .Select(each => each.Row.Kind).Distinct().Order())
        {
            var models = DeviationSection.Answering(plotter, step.Comparisons, kind);
            string property = Variable.Of(kind).Name, figure = $"{name}-{Prose.Slug(property)}";
            if (models[0].Quantity is { } quantity)
            {
                // The rows' uncertainties are those of another quantity.
                var overview = SurfaceFigures.Overview(plotter, models, kind);
                var panels = overview.Panels.Select(panel => panel with { Y = panel.Y with { Title = $"deviation in {quantity} / %" }, Bands = [] });
                yield return new(
                    $"{name}-{Prose.Slug(quantity)}",
                    $"{step.Title}: deviations of {quantity}.",
                    overview with { Panels = [.. panels] });
            }
            else if (SurfaceFigures.Takes(kind))
            {
                yield return new(figure, $"{step.Title}: deviations of {property}.", SurfaceFigures.Overview(plotter, models, kind));
            }
            else if (!DeviationSection.IsFixedPoint(kind))
            {
                var panels = new LineFigures(plotter, models, kind);
                yield return step.Ancillary is { } ancillary
                    ? new(figure, $"{step.Title}: the equation, and the deviations from it.", panels.WithValues(ancillary.Compile(step.Title)))
                    : new(figure, $"{step.Title}: deviations of {property}.", panels.Deviations());
            }
        }
    }
}
