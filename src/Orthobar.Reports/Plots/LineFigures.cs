using Orthobar.Data;
using Orthobar.Fitting.Results;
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
        (this.plotter, this.models, variable) = (plotter, models, Variable.Of(kind));
        rows = [.. plotter.Sample(models[0]).Where(each => each.Row.Kind == kind)];
        x = Axes.Around((IsOfDensity ? Variable.Density : Variable.Temperature).Title, rows.Select(Place), logAbove: 30);
    }

    private bool IsOfDensity => rows[0].Row is { Kind: MeasurementKind.RefractiveIndex, Density: not null };

    public Panel Deviations()
    {
        var first = Curve(models[0], smooth: models.All(model => model.File is not null)).ToDictionary();
        var curves = models.Skip(1).Select((model, i) => DeviationPanel.ModelLine(
            model.Name,
            i,
            Curve(model, smooth: models.All(each => each.File is not null))
                .Select(at => new Point(at.X, ModelValues.Deviation(rows[0].Row, first.GetValueOrDefault(at.X, double.NaN), at.Value))))).ToList();
        return DeviationPanel.Of(plotter, rows, x, Place, DeviationPanel.YAxis(plotter, rows, curves), curves);
    }

    /// <summary>The property itself, with the first model through it.</summary>
    public Panel Values() => new(x, Axes.Around(variable.Title, rows.Select(each => variable.Show(each.Row.Value)), logAbove: 30))
    {
        Lines = [new([.. Curve(models[0], models[0].File is not null).Select(at => new Point(at.X, variable.Show(at.Value)))], Width: 1) { Name = models[0].Name }],
        Markers = plotter.Markers(rows, each => (Place(each), variable.Show(each.Row.Value))),
    };

    private double Place(Deviation each) => IsOfDensity ? Variable.Density.Show(each.Row.Density) : each.Row.Temperature ?? double.NaN;

    /// <summary>An equation that is no whole model is known only at the rows.</summary>
    private IEnumerable<(double X, double Value)> Curve(Comparison model, bool smooth)
    {
        if (!smooth || IsOfDensity)
            return plotter.Sample(model).Where(each => each.Row.Kind == rows[0].Row.Kind).Select(each => (X: Place(each), each.Calculated)).DistinctBy(at => at.X).Order();

        double min = Math.Max(rows.Min(Place), x.Min ?? 0), max = Math.Min(rows.Max(Place), x.Max ?? double.MaxValue);
        return Axes.Along(min, max, Points, x.Log).Distinct().Select(t => (t, model.At(rows[0].Row with { Temperature = t })));
    }
}
