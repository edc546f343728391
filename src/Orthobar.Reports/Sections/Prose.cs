using System.Text.RegularExpressions;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Plots;

namespace Orthobar.Reports.Sections;

/// <summary>Phrases and cells that several sections use.</summary>
internal static partial class Prose
{
    public static string Capital(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>"a, b and c".</summary>
    public static string List(IEnumerable<string> items) => items.ToArray() switch
    {
        [.. { Length: > 0 } others, var last] => $"{string.Join(", ", others)} and {last}",
        var few => string.Concat(few),
    };

    public static RichText List(IEnumerable<RichText> items) => items.ToArray() switch
    {
        [.. { Length: > 0 } others, var last] => others.Aggregate((text, next) => text + ", " + next) + " and " + last,
        var few => few.SingleOrDefault(""),
    };

    /// <summary>That of a model. One of saturation curves, or of a liquid in an open vessel, has no range of pressure to speak of.</summary>
    public static RichText Range(Plotter plotter, ModelFile model) =>
        Range(plotter, model.Range, model.Equation is not null || model.Ancillaries.Any(each => each.Region?.HighestPressure > Ambient.Highest));

    /// <summary>Such as "264.25–990 K up to 140 MPa".</summary>
    public static RichText Range(Plotter plotter, ValidRange range, bool withPressure) =>
        plotter.Variables.Temperature.Range(range.MinTemperature, range.MaxTemperature)
        + (withPressure ? " up to " + plotter.Variables.Pressure.Text(range.MaxPressure) : "");

    /// <summary>Where a shift is largest.</summary>
    public static RichText State(Plotter plotter, Movement movement) => plotter.Variables.Temperature.Text(movement.Temperature)
        + (movement.Pressure is { } pressure ? " and " + plotter.Variables.Pressure.Text(pressure, 3) : "");

    /// <summary>A model's name in a sentence.</summary>
    public static string Model(string name) => name switch
    {
        Comparison.FitName => "the fit",
        Comparison.BeforeName => "the fit without it",
        _ => name,
    };

    /// <summary>A name that is safe for a file and a link.</summary>
    public static string Slug(string title) => NotInName().Replace(title.ToLowerInvariant(), "-").Trim('-') is { Length: > 0 } slug
        ? slug[..Math.Min(slug.Length, 60)]
        : "untitled";

    /// <summary>The property, with its unit where deviations are not in percent, and its origin where it is not measured.</summary>
    public static string Property(MeasurementKind kind, bool derived = false) =>
        Variable.Of(kind).Name + (Deviation.IsRelative(kind) ? "" : $" ({Deviation.UnitOf(kind)})") + (derived ? ", derived" : "");

    /// <summary>Such as "0.12 %".</summary>
    public static RichText Size(double deviation, MeasurementKind kind) => Numbers.Significant(deviation, 2) + " " + Deviation.UnitOf(kind);

    /// <summary>The columns that say which row is meant, for <see cref="Identify"/>.</summary>
    public static TableColumn[] RowColumns(Plotter plotter) =>
        ["Source", "File", "Line", "Property", plotter.Variables.Temperature.Title, plotter.Variables.Pressure.Title];

    public static Entry[] Identify(Plotter plotter, Measurement row) =>
    [
        plotter.Key(row.Source), Path.GetFileName(row.Source.Path), row.Line,
        Property(row.Kind, row.Derived) + (row.Id is null ? "" : $", point {row.Id}"),
        Entry.Short(plotter.Variables.Temperature.Show(row.Temperature)), Entry.Short(plotter.Variables.Pressure.Show(row.Pressure)),
    ];

    /// <summary>The table, or nothing where it has no rows.</summary>
    public static Passage[] IfAny(Table table) => table.Rows.Count == 0 ? [] : [table];

    public static Passage[] IfAny(string name, RichText caption, Figure? figure) => figure is null ? [] : [new Illustration(name, caption, figure)];

    public static Passage[] IfAny(IEnumerable<string> sentences) =>
        sentences.Select(each => (RichText)Capital(each)).ToArray() is { Length: > 0 } items ? [new Bullets(items)] : [];

    [GeneratedRegex("[^a-z0-9]+")]
    private static partial Regex NotInName();

    /// <summary>"40 points from 2 sources".</summary>
    public static string Points(RowGroup[] groups) =>
        $"{Spelling.Count(RowGroup.CountRows(groups), "point")} from "
        + Spelling.Count(groups.DistinctBy(group => group.Key.Name).Count(), "source");
}
