using Orthobar.Fitting.Deviations;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>One model's statistics.</summary>
internal sealed record ModelLines(string Name, IReadOnlyList<Statistics> Lines);

/// <summary>Tables of deviations by group.</summary>
internal static class StatisticsTables
{
    private const string Percent = " In percent unless a unit is given.";

    /// <summary>Every statistic of one model.</summary>
    public static Table Full(Plotter plotter, string name, RichText caption, IReadOnlyList<Statistics> lines)
    {
        bool gaps = lines.Any(line => line.Unanswered > 0);
        Entry[] Row(Statistics line) =>
        [
            .. Keys(plotter, line), line.Count, .. gaps ? [line.Unanswered] : (Entry[])[],
            .. new[] { line.Aad, line.Median, line.Bias, line.Rms, line.Max }.Select(figure => Entry.Rounded(figure)),
        ];
        return new(
            name,
            caption + Percent + " AAD, median and maximum are of absolute deviations, and bias is their signed mean.",
            ["Source", "Property", "Points", .. gaps ? ["No value"] : (TableColumn[])[], "AAD", "Median", "Bias", "RMS", "Maximum"],
            [.. lines.Select(Row)],
            KeyColumns: 1);
    }

    /// <summary>Several models' AAD and median for each group of the first. The last <paramref name="unranked"/> do not compete for bold.</summary>
    public static Table SideBySide(
        Plotter plotter,
        string name,
        RichText caption,
        IReadOnlyList<ModelLines> models,
        string groups = "Source",
        int unranked = 0)
    {
        var lookups = models.Select(model => model.Lines.ToLookup(line => (line.Group, line.Mixed))).ToList();
        Entry[] Row(Statistics first)
        {
            var lines = lookups.ConvertAll(lookup => lookup[(first.Group, first.Mixed)].FirstOrDefault());

            // A model that leaves out the hard points would look better than it is.
            var rivals = lines.SkipLast(unranked).OfType<Statistics>().Where(line => line.Count > 0).ToList();
            bool fair = rivals.Count > 1 && rivals.All(line => line.Count == rivals[0].Count);
            Entry Figure(Statistics line, Func<Statistics, double> figure) =>
                Entry.Rounded(figure(line)) with { Strong = fair && rivals.Contains(line) && figure(line) == rivals.Min(figure) };
            Entry[] Cells(Statistics? line) => line is null
                ? ["", "", ""]
                : [line.Count, Figure(line, each => each.Aad), Figure(line, each => each.Median)];
            return [.. Keys(plotter, first), .. lines.SelectMany(Cells)];
        }

        return new(
            name,
            caption + Percent + (models.Count - unranked > 1 ? " The smallest is bold where the models cover the same points." : ""),
            [groups, "Property", .. models.SelectMany(model =>
                (TableColumn[])[new("Points", model.Name), new("AAD", model.Name), new("Median", model.Name)])],
            [.. models[0].Lines.Select(Row)],
            KeyColumns: 1);
    }

    private static Entry[] Keys(Plotter plotter, Statistics line) =>
    [
        plotter.Named(line.Group.Name),
        line.Mixed ? $"{Prose.Property(line.Group.Kind)}, measured and derived" : Prose.Property(line.Group.Kind, line.Group.Derived),
    ];
}
