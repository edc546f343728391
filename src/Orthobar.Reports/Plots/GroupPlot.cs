using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Estimation;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports.Plots;

/// <summary>One source's rows of one property, with two figures to set side by side.</summary>
internal sealed record GroupPair(StatisticsGroup Group, double First, double Second);

/// <summary>A line for each source and property, on which two figures are joined, such as an AAD before and after.</summary>
internal static class GroupPlot
{
    private const double LineHeight = 16;
    private const int MostLines = 60;

    /// <summary>Null where fewer than two pairs have a positive figure. Very long lists are cut to the largest figures.</summary>
    public static Figure? Of(Plotter plotter, IEnumerable<GroupPair> groups, RichText title, string first, string second)
    {
        var pairs = groups.Where(pair => pair.First > 0 || pair.Second > 0).Index().OrderByDescending(pair => pair.Item.Second).Take(MostLines)
            .OrderBy(pair => (pair.Item.Group.Kind, pair.Index)).Select(pair => pair.Item).ToList();
        if (pairs.Count < 2)
            return null;

        int[] tips = [.. pairs.Select(pair => plotter.Tips.Add(new(plotter.Named(pair.Group.Name).Source, null, Lines(pair, title, first, second))))];
        Markers Series(string name, Marker style, Func<GroupPair, double> value) =>
            new([.. pairs.Select((pair, i) => new Point(value(pair), i, tips[i])).Where(point => point.X > 0)], style) { Name = name };

        var names = pairs.Select(pair => Typeface.Shorten(pair.Group.Name, Lettering.Small, 210) + ": "
            + Symbol(pair.Group.Kind) + (pair.Group.Derived ? ", derived" : ""));
        double[] figures = [.. pairs.SelectMany(pair => (double[])[pair.First, pair.Second])
            .Where(figure => figure > 0 && double.IsFinite(figure)).DefaultIfEmpty(1)];
        var panel = new Panel(new(title, figures.Min() / 2, figures.Max() * 2, Log: true), new("") { Categories = [.. names] })
        {
            Lines = [.. pairs.Select((pair, i) => new Line([new(pair.First, i), new(pair.Second, i)], Palette.Grey, 1))],
            Markers =
            [
                Series(first, new(Marker.Circle, Palette.Blue), pair => pair.First) with { Size = 1.6 },
                Series(second, new(Marker.Diamond, Palette.Vermilion, Filled: true), pair => pair.Second),
            ],
        };
        return new([panel]) { PanelHeight = Math.Max(3, pairs.Count) * LineHeight };
    }

    private static RichText Symbol(MeasurementKind kind) => RichText.Markup(kind.Entry().Symbol);

    private static TipLine[] Lines(GroupPair pair, RichText title, string first, string second) =>
    [
        new("property", Variable.Of(pair.Group.Kind).Name),
        new(title + $", {first}", Numbers.Round(pair.First, 3)),
        new(title + $", {second}", Numbers.Round(pair.Second, 3)),
    ];
}
