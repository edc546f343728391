using System.Globalization;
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
internal sealed class StepSection(Plotter plotter, StepResult step)
{
    private const int MostChartPoints = 3000;

    private readonly string name = Prose.Slug(step.Title);

    private readonly TransportFormulas? transport =
        step is { Transport: { } property, Model: { } model } && model.Transport[property] is ScaledEquation scaled ? new(scaled, model) : null;

    /// <summary>The fit that gave the model comes first.</summary>
    public static IEnumerable<Section> All(Plotter plotter) => plotter.Study.Steps.OrderBy(step => step.Model is null).Select(step =>
        step is { Surface: not null, Model: { Equation: HelmholtzEquation equation } model }
            ? new EquationSection(model, equation, step).Build()
            : new StepSection(plotter, step).Build());

    public static Passage[] Quality(StepResult step) => step.Quality is not { } quality ? [] :
    [
        new Paragraph($"{Spelling.Count(step.Rows.Count, "point")}; rank {quality.Rank}; condition number "
            + Numbers.Significant(Numbers.Round(quality.ConditionNumber, 2), 2)
            + "; weighted standard deviation " + Numbers.Significant(quality.StandardDeviation, 3) + "."),
    ];

    private Section Build() => new(
        step.Title,
        [
            .. step.Formula is { } formula ? [new Formula(Notation.Formula(formula))] : (Passage[])[],
            .. transport?.Formulas() ?? [],
            .. Quality(step),
            .. Prose.IfAny(step.Transport is null ? step.Notes.Concat(FitWarnings.AboutUnused(step.Unused)) : step.Notes),
            .. transport is null ? [] : (Passage[])[transport.Constants(name, step.Title)],
            .. Prose.IfAny(Parameters()),
            .. Deviations(),
            .. step.Charts.Select(Illustrate),
            .. step.Comparisons.Count > 0 ? [Agreement()] : (Passage[])[],
            .. step.Tables.Select(Tabulate),
        ]);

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
                Notation.Formula(each.Second.Name),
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

    private Illustration Illustrate(Chart chart)
    {
        RichText xTitle = Notation.Label(chart.XLabel), yTitle = Notation.Label(chart.YLabel);
        int stride = 1 + chart.Series.Where(series => !series.Line).Sum(series => series.Points.Count) / MostChartPoints;
        Line Curve(ChartSeries series, int index) =>
            new([.. series.Points.Select(point => new Point(point.X, point.Y))], Palette.Color(index), Dash: Palette.DashOf(index))
            {
                Name = series.Name,
            };
        Markers Marks(ChartSeries series, int index)
        {
            var source = plotter.Named(series.Name).Source;
            var points = series.Points.Where((_, i) => i % stride == 0)
                .Select(point => new Point(
                    point.X,
                    point.Y,
                    plotter.Tips.Add(new(source, null, [new("series", series.Name), new(xTitle, point.X), new(yTitle, point.Y)]))));
            return new([.. points], source?.Marker ?? Marker.Of(index)) { Name = series.Name, Source = source?.Index };
        }

        var values = chart.Series.SelectMany(series => series.Points).ToList();
        var panel = new Panel(Axis(xTitle, values.Select(point => point.X), chart.LogX), Axis(yTitle, values.Select(point => point.Y), chart.LogY))
        {
            Lines = [.. chart.Series.Where(series => series.Line).Select(Curve)],
            Markers = [.. chart.Series.Where(series => !series.Line).Select(Marks)],
        };
        string caption = $"{chart.Title}. {chart.Caption}".TrimEnd() + (stride > 1 ? $" One point in {stride} is drawn." : "");
        return new($"{name}-{Prose.Slug(chart.Title)}", caption, new([panel]) { PanelHeight = 280 });
    }

    private static Axis Axis(RichText title, IEnumerable<double> values, bool log) =>
        log ? Axes.Around(title, values.Where(value => value > 0), logAbove: 1) : Axes.Around(title, values);

    private Table Tabulate(ResultTable table)
    {
        static Entry Cell(object? cell) => cell switch
        {
            int count => count,
            double value => Entry.Short(value),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };

        var rows = table.Rows.Select(row => table.Columns.Select((_, i) => Cell(row.ElementAtOrDefault(i))).ToArray());
        return new($"{name}-{Prose.Slug(table.Title)}", $"{table.Title}.", [.. table.Columns.Select(heading => (TableColumn)heading)], [.. rows]);
    }
}
