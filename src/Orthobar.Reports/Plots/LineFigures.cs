using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>Panels for a property of one variable, such as the vapor pressure. Further models are drawn as curves.</summary>
internal sealed class LineFigures
{
    private const int Points = 150;

    private readonly Plotter plotter;
    private readonly IReadOnlyList<Comparison> models;
    private readonly List<Deviation> rows;
    private readonly Variable variable;
    private readonly Axis x;

    public LineFigures(Plotter plotter, IReadOnlyList<Comparison> models, MeasurementKind kind)
    {
        (this.plotter, this.models, variable) = (plotter, models, plotter.Variables.Of(kind));
        rows = [.. plotter.Sample(models[0]).Where(each => each.Row.Kind == kind && each.Answered)];
        x = IsOfDensity
            ? Axes.Around(plotter.Variables.Density, rows.Select(Place), logAbove: 30)
            : plotter.Variables.TemperatureAxis(rows.Select(Place), logAbove: 30);
    }

    private bool IsOfDensity => rows[0].Row.Kind.Entry().Subject == Subject.Optical && rows[0].Row.Density is not null;

    /// <summary>One panel, and a second on a finer scale where half of the points crowd onto the zero line of the first.</summary>
    public Figure Deviations()
    {
        var panel = DeviationsPanel();
        var fine = Axes.AboutZero(panel.Y.Title, 2 * Axes.Size(rows.Select(DeviationScale.Of), 0.5));
        return rows.Count >= 10 && 5 * fine.Max <= panel.Y.Max && !plotter.Study.Style.Deviations.ContainsKey(rows[0].Row.Kind)
            ? new([panel, panel with { Y = fine, Title = "Enlarged" }]) { PanelHeight = 170 }
            : new([panel]) { PanelHeight = 230 };
    }

    /// <summary>The property itself with its equation, beside the deviations.</summary>
    public Figure WithValues(Curve equation)
    {
        var points = Temperatures().Select(t => new Point(t, variable.Show(equation.Value(Kelvin(t)))));
        var values = new Panel(x, Axes.Around(variable, rows.Select(each => variable.Show(each.Row.Value)), logAbove: 30))
        {
            Lines = [new([.. points], Width: 1) { Name = models[0].Name }],
            Markers = plotter.Markers(rows, each => (Place(each), variable.Show(each.Row.Value))),
        };
        return new([values, DeviationsPanel()]) { Columns = 2, PanelHeight = 240 };
    }

    private Panel DeviationsPanel()
    {
        var first = Values(models[0]).ToDictionary();
        Point Deviation((double X, double Value) at) =>
            new(at.X, ModelValues.Deviation(rows[0].Row, first.GetValueOrDefault(at.X, double.NaN), at.Value));
        var curves = models.Skip(1).Select((model, i) => DeviationPanel.ModelLine(model.Name, i, Values(model).Select(Deviation))).ToList();
        return DeviationPanel.Of(plotter, rows, x, Place, DeviationPanel.YAxis(plotter, rows, curves), curves);
    }

    private double Place(Deviation each) =>
        IsOfDensity ? plotter.Variables.Density.Show(each.Row.Density) : plotter.Variables.Temperature.Show(each.Row.Temperature);

    private double Kelvin(double shown) => plotter.Variables.Temperature.ToSi(shown);

    private IEnumerable<double> Temperatures() =>
        Axes.Along(Math.Max(rows.Min(Place), x.Min ?? double.MinValue), Math.Min(rows.Max(Place), x.Max ?? double.MaxValue), Points, x.Log).Distinct();

    /// <summary>An equation that is no whole model is known only at the rows.</summary>
    private IEnumerable<(double X, double Value)> Values(Comparison model) => models.All(each => each.File is not null) && !IsOfDensity
        ? Temperatures().Select(t => (t, model.At(rows[0].Row with { Temperature = Kelvin(t) })))
        : plotter.Sample(model).Where(each => each.Row.Kind == rows[0].Row.Kind).Select(each => (X: Place(each), each.Calculated))
            .DistinctBy(at => at.X).Order();
}
