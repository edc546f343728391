using System.Text;
using Orthobar.Data;
using Orthobar.Fitting;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;
using Orthobar.Reports.Figures;
using Orthobar.Reports.Html;
using Orthobar.Reports.Plots;
using Orthobar.Reports.Sections;

namespace Orthobar.Reports;

/// <summary>
/// The report of a fit or a comparison. The same one gives the same bytes, and no installed font is needed.
/// </summary>
public static class Report
{
    private const int MostBytes = 5_000_000;

    /// <summary>With so few markers, it is not they that make a page large.</summary>
    private const int FewestRows = 2000;

    /// <summary>
    /// Writes what <c>orthobar fit</c> does, whole or not at all: report.html and the files of
    /// <see cref="FitResult.Save"/>.
    /// </summary>
    /// <param name="fit">The fit to report on.</param>
    /// <param name="folder">Made if it is absent.</param>
    /// <param name="figures">Whether to save each figure as SVG and PNG too, and each table as CSV and LaTeX.</param>
    /// <param name="cancellation">Stops the writing, and leaves the folder as it was.</param>
    /// <exception cref="InputException">The folder cannot be written to.</exception>
    public static void Save(
        RecipeFit fit, string folder, bool figures = false, CancellationToken cancellation = default) =>
        Save((FitResult)fit, folder, figures, cancellation);

    /// <inheritdoc cref="Save(RecipeFit, string, bool, CancellationToken)"/>
    public static void Save(
        FitResult fit, string folder, bool figures = false, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(fit);
        Save(fit.Study, folder, figures, cancellation);
    }

    /// <summary>Writes what <c>orthobar compare</c> does, whole or not at all.</summary>
    /// <param name="comparison">The comparison to report on.</param>
    /// <param name="folder">Made if it is absent.</param>
    /// <param name="figures">Whether to save each figure as SVG and PNG too, and each table as CSV and LaTeX.</param>
    /// <param name="cancellation">Stops the writing, and leaves the folder as it was.</param>
    /// <exception cref="InputException">The folder cannot be written to.</exception>
    public static void Save(
        ModelComparison comparison, string folder, bool figures = false, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(comparison);
        Save(comparison.Study, folder, figures, cancellation);
    }

    /// <summary>
    /// Saves all that a study gives, and returns the names of the files other than figures and tables.
    /// </summary>
    internal static string[] Save(Study study, string folder, bool figures, CancellationToken cancellation)
    {
        // The page is made while the other files are written.
        var page = Task.Run(() => InvariantCulture.Run(() => Page(study, cancellation)), CancellationToken.None);
        var report = new OutputFile(OutputNames.Report, stream => stream.Write(page.GetAwaiter().GetResult()));
        OutputFile[] files = [.. StudyFiles.Of(study, cancellation), report];
        var extras = figures ? Extras(study).Select(extra => OutputFile.OfBytes(extra.RelativePath, extra.Bytes)) : [];
        InvariantCulture.Run(() => StudyFiles.Save(study, folder, [.. files, .. extras], cancellation));
        return [.. files.Select(file => file.Name)];
    }

    /// <summary>The report as one HTML file, with fewer markers if it comes out too large.</summary>
    internal static byte[] Page(Study study, CancellationToken cancellation)
    {
        using var page = new MemoryStream();
        int most = Math.Min(MarkerSample.Limit(study), study.Rows.Count);
        for (int rows = most; ; rows = (int)(0.9 * rows * MostBytes / page.Length))
        {
            page.SetLength(0);
            using (var text = new StreamWriter(page, leaveOpen: true))
                new HtmlPage(Compose(study, rows), text, cancellation).Write();
            if (page.Length < MostBytes || rows <= FewestRows)
                return page.ToArray();
        }
    }

    /// <summary>Each figure as SVG and PNG, and each table as CSV and LaTeX.</summary>
    internal static IEnumerable<(string RelativePath, byte[] Bytes)> Extras(Study study)
    {
        foreach (var passage in Compose(study).Passages)
        {
            if (passage is Illustration illustration)
            {
                var drawing = Drawing.Of(illustration.Figure);
                yield return ($"figures/{illustration.Name}.svg", Encoding.UTF8.GetBytes(SvgWriter.Standalone(drawing)));
                yield return ($"figures/{illustration.Name}.png", drawing.ToPng());
            }
            else if (passage is Table table)
            {
                yield return ($"tables/{table.Name}.csv", Encoding.UTF8.GetBytes(TableFiles.Csv(table)));
                yield return ($"tables/{table.Name}.tex", Encoding.UTF8.GetBytes(TableFiles.Latex(table)));
            }
        }
    }

    /// <summary>Loads and compiles the drawing code, which a spare thread can do while a fit runs.</summary>
    internal static void WarmUp()
    {
        Point[] points = [new(1, 1), new(20, 2), new(20, 1)];
        var panel = new Panel(new(RichText.Markup("*x*"), Log: true), new("y"))
        {
            Bands = [new(points, "band")],
            Lines = [new(points) { Name = "line" }],
            Markers = [new(points, Marker.Of(0))],
        };
        SvgWriter.Inline(Drawing.Of(new([panel])), "");
    }

    /// <summary>The report's contents, with markers for at most so many rows.</summary>
    internal static Document Compose(Study study, int? mostRows = null)
    {
        var plotter = new Plotter(study, mostRows ?? MarkerSample.Limit(study));
        var coverage = study is { Model: { Equation: not null } model, Models: [var fit, ..] }
            ? new CoverageGrid(fit, model, plotter.Phases)
            : null;

        var deviations = new DeviationSection(plotter);
        var opening = deviations.Opening();
        // The fit that gave the model comes first.
        var fits = study.Steps.OrderBy(step => step.Model is null).Select(step => new StepSection(plotter, step, opening.Passages.Count > 0)).ToList();
        Section[] sections =
        [
            new Conclusion(plotter).Build(),
            opening with { Passages = [.. opening.Passages, .. fits.SelectMany(fit => fit.Opening())] },
            DifferenceSection.Build(plotter),
            new("Results", [.. fits.SelectMany(fit => fit.Results())]) { IsOpen = true },
            new FindingsSection(plotter, coverage).Build(),
            ChangeSection.Build(plotter),
            deviations.Details(),
            new MeasurementSection(plotter).Build(),
            .. fits.Select(fit => fit.Details()),
            UncertaintySection.Build(plotter),
            new SourcesSection(plotter, coverage).Build(),
            ScreeningSection.Build(plotter),
            CrossValidationSection.Build(plotter),
            ShapeSection.Build(plotter),
            Provenance(plotter),
        ];
        string version = typeof(Report).Assembly.GetName().Version?.ToString(3) ?? "";
        string subtitle = $"{(study.Steps.Count > 0 ? "Fit" : "Comparison")} by Orthobar {version}."
            + (study.Steps.Any(step => step.Own is not null) && study.Rows.Count == 0 ? "" : " Temperatures are on ITS-90.");
        var shown = sections.Where(section => section.Passages.Count > 0).Select(section => AtWidth(section, study.Style.Width));
        return new(study.Title, subtitle, WithDistinctNames(shown), plotter.Sources, plotter.Tips);
    }

    private static Section AtWidth(Section section, double? width) => width is not { } metres ? section : section with
    {
        Passages = [.. section.Passages.Select(each => each is Illustration shown ? shown with { Figure = shown.Figure.Printed(metres) } : each)],
    };

    private static Section Provenance(Plotter plotter)
    {
        var study = plotter.Study;
        // An update's start is cited in place of the fit, which only corrects it.
        var cited = study.Change is { Verdict: not null } update ? study.Models.Skip(1).Prepend(update.Before) : study.Models;
        var models = cited.SelectMany(
            model => model.File is { } file ? Citations.Of(file) : [],
            (model, each) => (Entry[])[model == study.Change?.Before ? "start" : model.Name, each.Equation, each.Citation]);
        var files = study.AllSources.Select(
            source => (Entry[])[plotter.Named(source.Name), Path.GetFileName(source.Path), source.Sha256[..Math.Min(16, source.Sha256.Length)]]);
        return new(
            "Provenance",
            [
                .. Prose.IfAny(new Table("published-models", "The published models.", ["Model", "Equation", "Citation"], [.. models], KeyColumns: 1)),
                .. Prose.IfAny(new Table("files", "The data files.", ["Source", "File", "SHA-256 (first 16 digits)"], [.. files])),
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
