using System.Security.Cryptography;
using System.Text;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;

namespace Orthobar.Fitting.Sources;

/// <summary>The rows of a fit or a comparison, with where they came from.</summary>
internal sealed record StudyData
{
    public static readonly StudyData None = new() { Rows = [], Sources = [], Provenance = [] };

    /// <summary>Every row; one that is marked as fitted is as yet only offered to the fits.</summary>
    public required IReadOnlyList<StudyRow> Rows { get; init; }

    /// <summary>Their names are distinct.</summary>
    public required IReadOnlyList<DataSource> Sources { get; init; }

    /// <summary>What the model is to record of each source, index for index.</summary>
    public required IReadOnlyList<DataProvenance> Provenance { get; init; }

    /// <summary>Sources whose effect is to be shown, by a fit without them.</summary>
    public IReadOnlyList<DataSource> Added { get; init; } = [];

    public IReadOnlyDictionary<string, double> SourceWeights { get; init; } = new Dictionary<string, double>();

    /// <summary>In kg/mol, where a file gives it.</summary>
    public double? MolarMass { get; init; }

    /// <summary>What the readers passed over or doubt.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>Those of them that a user may have to act on, and one line for the rest.</summary>
    public IReadOnlyList<string> Brief { get; init; } = [];

    /// <summary>
    /// Checks a program's rows, and keeps their order. A source that was made in memory gets the hash of its rows, and
    /// they get their numbers within it for lines. Of two sources with one name, the second gets a number.
    /// </summary>
    public static StudyData Of(IEnumerable<Measurement> rows, RowUse use)
    {
        Measurement[] given = [.. rows];
        if (given.Length == 0)
            throw new InputException(nameof(rows), "there are no measurements");
        for (int i = 0; i < given.Length; i++)
        {
            if ((given[i] is null ? "the row is null" : given[i].Fault()) is { } fault)
                throw new InputException($"{nameof(rows)}[{i}]", fault);
        }

        var checkedRows = new StudyRow[given.Length];
        List<DataSource> sources = [];
        foreach (var group in given.Index().GroupBy(each => each.Item.Source))
        {
            bool inMemory = string.IsNullOrEmpty(group.Key.Sha256);
            var source = group.Key with
            {
                Name = Dataset.FreeName(group.Key.Name, [.. sources.Select(each => each.Name)]),
                Sha256 = inMemory ? Hash(group.Select(each => each.Item)) : group.Key.Sha256,
            };
            sources.Add(source);
            foreach (var (before, (index, row)) in group.Index())
            {
                int line = inMemory && row.Line == 0 ? before + 1 : row.Line;
                checkedRows[index] = new StudyRow(row with { Source = source, Line = line }, use);
            }
        }

        return new StudyData
        {
            Rows = checkedRows,
            Sources = sources,
            Provenance = sources.ConvertAll(
                each => new DataProvenance(Path.GetFileName(each.Path), each.Sha256, each.Citation)),
        };
    }

    private static string Hash(IEnumerable<Measurement> rows)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        foreach (var row in rows)
        {
            hash.AppendData(Encoding.UTF8.GetBytes(
                $"{row.Kind},{row.Phase},{row.Value},{row.Temperature},{row.Pressure},{row.Density},{row.Uncertainty},"
                + $"{row.TemperatureUncertainty},{row.PressureUncertainty},{row.DensityUncertainty}\n"));
        }

        return Convert.ToHexStringLower(hash.GetHashAndReset());
    }
}
