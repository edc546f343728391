using Orthobar.Data;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Models against each other, where there are no data.</summary>
internal static class DifferenceSection
{
    public static Section Build(Plotter plotter) => new(
        "Differences",
        plotter.Study.Differences is [var first, ..] all
            ? [.. all.SelectMany(each => Maps(plotter, each)), .. Saturation(plotter, all, first.From), Tabulate(plotter, all, first.From)]
            : [])
    { IsOpen = true };

    /// <summary>The sentences for the conclusion.</summary>
    public static IEnumerable<RichText> Summary(Plotter plotter, ModelDifference difference)
    {
        var movements = difference.Movements().ToList();
        var most = movements.MaxBy(each => Math.Abs(each.Largest))!;
        yield return "Over " + Prose.Range(plotter, difference.Range, withPressure: difference.Shifts.Count > 0)
            + $", {difference.Name} differs from {difference.From} by a median of "
            + Prose.List(movements.Select(each => Prose.Size(each.Median, each.Kind) + $" in {Name(each)}")) + ".";
        if (most.Largest != 0)
            yield return "The largest difference is " + Prose.Size(most.Largest, most.Kind) + $", in {Name(most)} at " + Prose.State(plotter, most) + ".";
    }

    private static string Name(Movement movement) => Name(movement.Kind, movement.Pressure is null);

    private static string Name(MeasurementKind kind, bool saturated) =>
        (saturated && kind.Entry() is { HasState: true, IsSaturated: false } ? "saturated liquid " : "") + Variable.Of(kind).Name;

    private static IEnumerable<Illustration> Maps(Plotter plotter, ModelDifference difference) =>
        Movement.Mapped.Where(property => difference.Shifts.Any(shift => double.IsFinite(property.Percent(shift)))).Select(property => new Illustration(
            $"difference-{Prose.Slug(Variable.Of(property.Kind).Name)}",
            $"The {Variable.Of(property.Kind).Name} of {difference.Name} (B) against that of {difference.From} (A). "
                + "Blank states are solid, outside a model's range, or liquid in one and gas in the other.",
            FieldMaps.Shift(plotter, difference.Shifts, property, "A", "B")));

    private static Passage[] Saturation(Plotter plotter, IReadOnlyList<ModelDifference> differences, string from)
    {
        var temperature = plotter.Variables.Temperature;
        Panel Panel(MeasurementKind kind)
        {
            Line[] curves =
            [
                .. differences.Select((each, i) => new Line(
                    [.. each.Saturation.Where(shift => shift.Kind == kind).Select(shift => new Point(temperature.Show(shift.Temperature), shift.Percent))],
                    Palette.Color(i),
                    Dash: Palette.DashOf(i)) { Name = each.Name }),
            ];
            var points = curves.SelectMany(curve => curve.Points).ToList();
            var x = Axes.Around(temperature, points.Select(point => point.X));
            return new(x, Axes.AboutZero("difference / %", Axes.Size(points.Select(point => point.Y), 1)))
            {
                Title = Prose.Capital(Name(kind, saturated: true)),
                Lines = [DeviationPanel.Level(x, 0), .. curves],
            };
        }
        var panels = differences.SelectMany(each => each.Saturation).Select(shift => shift.Kind).Distinct().Select(Panel).ToList();
        return Prose.IfAny(
            "difference-saturation",
            $"Differences from {from} along the saturation line, up to 0.99 of the critical temperature.",
            panels.Count == 0 ? null : new(panels) { Columns = Math.Min(panels.Count, 2), PanelHeight = 150 });
    }

    private static Table Tabulate(Plotter plotter, IReadOnlyList<ModelDifference> differences, string from) => new(
        "differences",
        $"Differences from {from}, in percent of its values: the median and the mean of their sizes, and the largest with its state.",
        ["Model", "Property", "Median", "Mean", "Largest", plotter.Variables.Temperature.Title, plotter.Variables.Pressure.Title],
        [
            .. differences.SelectMany(each => each.Movements(), (each, movement) => (Entry[])
            [
                each.Name, Name(movement), Entry.Rounded(movement.Median, 2), Entry.Rounded(movement.Mean, 2), Entry.Rounded(movement.Largest, 2),
                Entry.Short(plotter.Variables.Temperature.Show(movement.Temperature), 5),
                Entry.Short(plotter.Variables.Pressure.Show(movement.Pressure), 3),
            ]),
        ],
        KeyColumns: 1);
}
