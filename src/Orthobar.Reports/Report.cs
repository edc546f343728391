using System.Text;
using Orthobar.Fitting.Results;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Html;
using Orthobar.Reports.Plots;
using Orthobar.Reports.Sections;

namespace Orthobar.Reports;

/// <summary>The report of a fit or a comparison. The same study gives the same bytes.</summary>
internal static class Report
{
    private const int MostBytes = 5_000_000;

    /// <summary>With so few markers, it is not they that make a page large.</summary>
    private const int FewestRows = 2000;

    /// <summary>Writes the report as one HTML file, with fewer markers if it comes out too large, and leaves the stream open.</summary>
    public static void Write(Study study, Stream stream, CancellationToken cancellation)
    {
        using var page = new MemoryStream();
        for (int rows = Math.Min(Thinning.Limit(study), study.Rows.Count); ; rows = (int)(0.9 * rows * MostBytes / page.Length))
        {
            page.SetLength(0);
            using (var text = new StreamWriter(page, leaveOpen: true))
                new HtmlPage(Compose(study, rows), text, cancellation).Write();
            if (page.Length < MostBytes || rows <= FewestRows)
                break;
        }

        page.WriteTo(stream);
    }

    /// <summary>Each figure as SVG and PNG, and each table as CSV and LaTeX.</summary>
    public static IEnumerable<(string RelativePath, byte[] Bytes)> Extras(Study study)
    {
        foreach (var passage in Compose(study).Passages)
        {
            if (passage is Illustration illustration)
            {
                yield return ($"figures/{illustration.Name}.svg", Encoding.UTF8.GetBytes(illustration.Figure.ToSvg()));
                yield return ($"figures/{illustration.Name}.png", illustration.Figure.ToPng());
            }
            else if (passage is Table table)
            {
                yield return ($"tables/{table.Name}.csv", Encoding.UTF8.GetBytes(TableFiles.Csv(table)));
                yield return ($"tables/{table.Name}.tex", Encoding.UTF8.GetBytes(TableFiles.Latex(table)));
            }
        }
    }

    /// <summary>Loads and compiles the drawing code, which a spare thread can do while a fit runs.</summary>
    public static void WarmUp()
    {
        Point[] points = [new(1, 1), new(20, 2), new(20, 1)];
        var panel = new Panel(new(RichText.Markup("*x*"), Log: true), new("y"))
        {
            Bands = [new(points, "band")],
            Lines = [new(points) { Name = "line" }],
            Markers = [new(points, Marker.Of(0))],
        };
        new Figure([panel]).ToSvg();
    }

    /// <summary>The report's contents, with markers for at most so many rows.</summary>
    public static Document Compose(Study study, int? mostRows = null)
    {
        var plotter = new Plotter(study, mostRows ?? Thinning.Limit(study));
        var coverage = study is { Model: { Equation: not null } model, Models: [var fit, ..] } ? new Coverage(fit, model, plotter.Phases) : null;
        Section[] sections =
        [
            new VerdictSection(plotter, coverage).Build(),
            new DataSection(plotter, coverage).Build(),
            ChangeSection.Build(plotter),
            new DeviationSection(plotter).Build(),
            ScreeningSection.Build(plotter),
            ValidationSection.Build(plotter),
            ShapeSection.Build(plotter),
            .. StepSection.All(plotter),
            Provenance(plotter),
        ];
        string version = typeof(Report).Assembly.GetName().Version?.ToString(3) ?? "";
        string subtitle = $"{(study.Steps.Count > 0 ? "Fit" : "Comparison")} by Orthobar {version}. Temperatures are on ITS-90.";
        return new(study.Title, subtitle, WithDistinctNames(sections.Where(section => section.Passages.Count > 0)), plotter.Sources, plotter.Tips);
    }

    private static Section Provenance(Plotter plotter)
    {
        var study = plotter.Study;
        var models = study.Models.Where(model => model.File?.Provenance.Citation is not null)
            .Select(model => (Entry[])[model.Name, model.File?.Provenance.Citation ?? ""]);
        var files = study.Sources.Select(
            source => (Entry[])[plotter.Key(source), Path.GetFileName(source.Path), source.Sha256[..Math.Min(16, source.Sha256.Length)]]);
        return new(
            "Provenance",
            [
                .. Prose.IfAny(new Table("published-models", "The published models.", ["Model", "Citation"], [.. models])),
                new Table("files", "The data files.", ["Source", "File", "SHA-256 (first 16 digits)"], [.. files]),
                .. study.Model?.Provenance.Recipe is { } recipe ? [new Listing("The recipe", recipe)] : (Passage[])[],
            ]);
    }

    /// <summary>Two steps may share a title, and so the names of their figures or tables.</summary>
    private static List<Section> WithDistinctNames(IEnumerable<Section> sections)
    {
        var taken = new HashSet<(Type, string)>();
        Passage Rename(Passage passage) => passage is not Exhibit exhibit ? passage : exhibit with
        {
            Name = Enumerable.InfiniteSequence(1, 1).Select(i => i == 1 ? exhibit.Name : $"{exhibit.Name}-{i}")
                .First(name => taken.Add((exhibit.GetType(), name))),
        };
        return [.. sections.Select(section => section with { Passages = [.. section.Passages.Select(Rename)] })];
    }
}
