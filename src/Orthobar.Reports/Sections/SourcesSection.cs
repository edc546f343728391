using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Where the data lie, and where they come from.</summary>
internal sealed class SourcesSection(Plotter plotter, CoverageGrid? coverage)
{
    /// <summary>More warnings than these are given as a digest, of no more than so many lines.</summary>
    private const int MostWarnings = 30, MostLines = 200;

    private readonly Study study = plotter.Study;

    public Section Build() => new(
        "Data",
        [
            .. plotter.Rows.Count < study.Rows.Count ? [Thinned()] : (Passage[])[],
            .. new DataMaps(plotter, coverage).All(),
            .. Prose.IfAny(Sources()),
            .. Prose.IfAny(Publications()),
            .. Prose.IfAny(WithReasons(
                "exclusions",
                "Points that the recipe excludes. They are crossed out in the figures, and enter no fit and no statistic.",
                study.Rows.Where(row => row.Use == RowUse.Excluded).Select(row => (row.Row, row.Exclusion ?? "")))),
            .. Prose.IfAny(WithReasons(
                "unused",
                "Points that the wide-range fits could not use.",
                study.WideRangeSteps.SelectMany(step => step.Unused))),
            .. study.Warnings.Count > 0 ? [Warnings()] : (Passage[])[],
        ]);

    private Paragraph Thinned() => new(
        $"The figures draw {plotter.Rows.Count} of the {study.Rows.Count} points: the worst suspects and, of each source and property, "
        + "the largest deviations (a twentieth of its markers) and a sample spread evenly through the file. Small sources are drawn whole. "
        + "The statistics cover every point, and deviations.csv lists them all.");

    private Table Sources()
    {
        Entry[] Row(IGrouping<StatisticsGroup, RowGroup> uses)
        {
            Measurement[] rows = [.. uses.SelectMany(use => use.Members).Select(i => study.Rows[i].Row)];
            RichText Span(Variable variable, Func<Measurement, double?> value, int digits) =>
                (rows.Min(value), rows.Max(value)) is ({ } min, { } max) ? variable.Span(min, max, digits) : "–";
            var stated = rows.Select(row => Math.Abs(Deviation.Scaled(row, row.Uncertainty ?? double.NaN))).Where(double.IsFinite);
            bool several = uses.Count() > 1;
            return
            [
                plotter.Named(uses.Key.Name), Prose.Property(uses.Key.Kind, uses.Key.Derived), rows.Length,
                Span(plotter.Variables.Temperature, row => row.Temperature, 4), Span(plotter.Variables.Pressure, row => row.Pressure, 3),
                Entry.Rounded(stated.Median(), 2),
                string.Join(", ", uses.OrderBy(use => use.Use).Select(use => (several ? $"{use.Members.Count} " : "") + Words.Use(use.Use))),
            ];
        }

        var groups = study.Groups.GroupBy(group => group.Key)
            .OrderBy(uses => (plotter.Key(study.Rows[uses.First().Members[0]].Row.Source).Index, uses.Key.Kind, uses.Key.Derived));
        return new(
            "sources",
            RichText.Markup(
                "The sources. *u* is the median standard uncertainty that a source states for the value itself, in percent unless a unit is given."),
            ["Source", "Property", "Points", plotter.Variables.Temperature.Title, plotter.Variables.Pressure.Title, RichText.Markup("*u*"), "Use"],
            [.. groups.Select(Row)],
            KeyColumns: 1);
    }

    private Table Publications() => new(
        "citations",
        "The publications.",
        ["Source", "Citation"],
        [.. study.Sources.Where(source => source.Citation is not null).Select(source => (Entry[])[plotter.Key(source), source.Citation ?? ""])]);

    private Table WithReasons(string name, string caption, IEnumerable<(Measurement Row, string Reason)> rows) =>
        new(name, caption, [.. Prose.RowColumns(plotter), "Reason"], [.. rows.Select(each => (Entry[])[.. Prose.Identify(plotter, each.Row), each.Reason])]);

    private Listing Warnings() => new(
        $"{Spelling.Count(study.Warnings.Count, "warning")} from reading and fitting"
            + (study.Warnings.Count > MostWarnings ? ", in brief; summary.json has them all" : ""),
        string.Join('\n', study.Warnings.Count > MostWarnings ? study.BriefWarnings.Take(MostLines) : study.Warnings));
}
