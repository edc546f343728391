using System.Text;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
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

    public static string Html(this Study study)
    {
        using var stream = new MemoryStream();
        Report.Write(study, stream, CancellationToken.None);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    public static T Named<T>(this Document document, string name)
        where T : Exhibit => document.Passages.OfType<T>().Single(exhibit => exhibit.Name == name);

    public static string Verdict(this Document document) => string.Join('\n', document.Sections[0].Passages.SelectMany(passage => passage switch
    {
        Paragraph paragraph => [paragraph.Text],
        Bullets bullets => bullets.Items,
        _ => [],
    }));
}
