using System.Globalization;
using System.Text;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Studies;
using Orthobar.Reports.Documents;

namespace Orthobar.Reports.Tests;

/// <summary>Studies of made-up rows whose deviations from a built-in model are known.</summary>
internal static class Studies
{
    public const string Markup = "<img src=x onerror=alert(1)></script>*a*_{b}&\"'";

    public static readonly Predictor Model = new(ModelFile.Load("parahydrogen-1975"));

    public static DataSource Source(string name) => new(name, $"data/{name}.csv", $"The citation of {name}", new string('0', 64));

    /// <summary>A row that deviates from the model by so many percent.</summary>
    public static Measurement Row(DataSource source, int line, MeasurementKind kind, double temperature, double? pressure, double percent)
    {
        var row = new Measurement { Kind = kind, Value = 1, Source = source, Line = line, Temperature = temperature, Pressure = pressure };
        double value = Model.Calculate(row).Value / (1 - percent / 100);
        return row with { Value = value, Density = kind == MeasurementKind.Pvt ? value : null, Uncertainty = 5e-4 * Math.Abs(value) };
    }

    /// <summary>Supercritical densities, spread over some sources, that scatter within 0.1 %.</summary>
    public static Measurement[] Densities(int count, int sources)
    {
        var random = new Random(1);
        DataSource[] files = [.. Enumerable.Range(0, sources).Select(i => Source($"Author {i}"))];
        return
        [
            .. Enumerable.Range(0, count).Select(i =>
                Row(
                    files[i % sources],
                    i + 2,
                    MeasurementKind.Pvt,
                    40 + 260 * random.NextDouble(),
                    1e5 * Math.Pow(500, random.NextDouble()),
                    0.2 * random.NextDouble() - 0.1)),
        ];
    }

    public static Study Of(IReadOnlyList<Measurement> rows, int models = 1, RowUse use = RowUse.Compared)
    {
        StudyRow[] all = [.. rows.Select(row => new StudyRow(row, use))];
        var answers = Model.CalculateAll(rows);
        return new()
        {
            Title = "A study",
            Sources = [.. rows.Select(row => row.Source).Distinct()],
            Rows = all,
            Models = [.. Enumerable.Range(1, models)
                .Select(i => new Comparison($"model {i}", all, answers) { File = Model.File, Fluid = Model.Fluid })],
        };
    }

    public static string Html(this Study study) => Encoding.UTF8.GetString(Report.Page(study, CancellationToken.None));

    public static T Named<T>(this Document document, string name)
        where T : Exhibit => document.Passages.OfType<T>().Single(exhibit => exhibit.Name == name);

    public static string Conclusion(this Document document) => TextOf(document.Sections[0]);

    public static string Findings(this Document document) => TextOf(document.Sections.Single(section => section.Title == "Findings"));

    /// <summary>The names of the figures and tables that show before anything is unfolded.</summary>
    public static IEnumerable<string> Open(this Document document) =>
        document.Sections.Where(each => each.IsOpen).SelectMany(each => each.Passages).OfType<Exhibit>().Select(each => each.Name);

    /// <summary>The number that a reader sees in a cell.</summary>
    public static double Printed(this Entry entry) =>
        double.Parse($"{entry.Text}".Replace("−", "-").Replace(" × 10^", "e"), CultureInfo.InvariantCulture);

    public static string Line<T>(this IEnumerable<T> cells, Func<T, object> text) => string.Join(" | ", cells.Select(text));

    /// <summary>A recipe for one file.</summary>
    public static Study Fit(string csv, string tables)
    {
        using var folder = new TempFolder();
        folder.Write("lab.csv", csv);
        const string Head = "format = 1\n[fluid]\nname = 'sample'\nmolar_mass = '100 g/mol'\n[[data]]\nfile = 'lab.csv'\n";
        return RecipeFit.Run(folder.Write("fit.toml", Head + tables)).Study;
    }

    private static string TextOf(Section section) => string.Join('\n', section.Passages.SelectMany(passage => passage switch
    {
        Paragraph paragraph => [paragraph.Text],
        Bullets bullets => bullets.Items,
        _ => [],
    }));
}
