using Orthobar.Data;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Models against each other, where there are no data.</summary>
internal static class DifferenceSection
{
    private const double CurveHeight = 150;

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
        yield return "Over " + Prose.Range(plotter, difference.Range, withPressure: difference is { Shifts.Count: > 0, Isobar: null })
            + $", {difference.Name} differs from {difference.From} by a median of "
            + Prose.List(movements.Select(each => Prose.Size(each.Median, each.Kind) + $" in {Name(each)}")) + ".";
        if (most.Largest != 0)
            yield return "The largest difference is " + Prose.Size(most.Largest, most.Kind) + $", in {Name(most)} at " + Prose.State(plotter, most) + ".";
    }

    private static string Name(Movement movement) => Name(movement.Kind, movement.Pressure is null);

    private static string Name(MeasurementKind kind, bool saturated) =>
        (saturated && kind.Entry() is { HasState: true, IsSaturated: false } ? "saturated liquid " : "") + Variable.Of(kind).Name;

    /// <summary>A map of each property, or its curve where there is one pressure.</summary>
    private static IEnumerable<Illustration> Maps(Plotter plotter, ModelDifference difference)
    {
        foreach (var property in Movement.Mapped.Where(each => difference.Shifts.Any(shift => double.IsFinite(each.Percent(shift)))))
        {
            string words = Variable.Of(property.Kind).Name, name = $"difference-{Prose.Slug(words)}";
            if (difference.Isobar is { } pressure)
            {
                var curve = Curve(plotter, difference.Name, 0, difference.Shifts.Select(shift => (shift.Temperature, property.Percent(shift))));
                yield return new(
                    name,
                    $"The {words} of {difference.Name} against that of {difference.From}, at " + plotter.Variables.Pressure.Text(pressure) + ".",
                    new([PanelOf(plotter, [curve])]) { PanelHeight = CurveHeight });
            }
            else
            {
                yield return new(
                    name,
                    $"The {words} of {difference.Name} (B) against that of {difference.From} (A). "
                        + "Blank states are solid, outside a model's range, or liquid in one and gas in the other.",
                    FieldMaps.Shift(plotter, difference.Shifts, property, "A", "B"));
            }
        }
    }

    private static Passage[] Saturation(Plotter plotter, IReadOnlyList<ModelDifference> differences, string from)
    {
        Panel Panel(MeasurementKind kind)
        {
            var curves = differences.Select((each, i) =>
                Curve(plotter, each.Name, i, each.Saturation.Where(shift => shift.Kind == kind).Select(shift => (shift.Temperature, shift.Percent))));
            return PanelOf(plotter, [.. curves]) with { Title = Prose.Capital(Name(kind, saturated: true)) };
        }
        var panels = differences.SelectMany(each => each.Saturation).Select(shift => shift.Kind).Distinct().Select(Panel).ToList();
        return Prose.IfAny(
            "difference-saturation",
            $"Differences from {from} along the saturation line, up to 0.99 of the critical temperature at most.",
            panels.Count == 0 ? null : new(panels) { Columns = Math.Min(panels.Count, 2), PanelHeight = CurveHeight });
    }

    private static Line Curve(Plotter plotter, string name, int index, IEnumerable<(double Temperature, double Percent)> shifts) =>
        new([.. shifts.Select(at => new Point(plotter.Variables.Temperature.Show(at.Temperature), at.Percent))], Palette.Color(index))
        {
            Dash = Palette.DashOf(index),
            Name = name,
        };

    private static Panel PanelOf(Plotter plotter, Line[] curves)
    {
        var points = curves.SelectMany(curve => curve.Points).ToList();
        var x = Axes.Around(plotter.Variables.Temperature, points.Select(point => point.X));
        return new(x, Axes.AboutZero("difference / %", Axes.Size(points.Select(point => point.Y), 1))) { Lines = [DeviationPanel.Level(x, 0), .. curves] };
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
