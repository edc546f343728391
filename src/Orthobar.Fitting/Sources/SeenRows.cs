using System.Security.Cryptography;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;

namespace Orthobar.Fitting.Sources;

/// <summary>Keeps an update from counting rows twice. A model records the rows of its sources, and those are only compared with again.</summary>
internal static class SeenRows
{
    /// <summary>What a model is to record of each source.</summary>
    /// <param name="data">The sources.</param>
    /// <param name="used">Their rows, with the part that each played.</param>
    public static IEnumerable<DataProvenance> Recorded(StudyData data, IEnumerable<StudyRow> used)
    {
        var bySource = used.ToLookup(each => each.Row.Source);
        return data.Sources.Zip(data.Provenance, (source, file) => bySource[source].Any(each => each.Use == RowUse.Fitted)
            ? file with { Rows = bySource[source].Count(), RowsSha256 = Hash(bySource[source].Select(each => each.Row)) }
            : file with { Rows = 0 });
    }

    /// <summary>The data, with the rows that a model has seen no longer offered to the fits. A file that has grown gives its new rows.</summary>
    public static StudyData LeftOut(StudyData data, ModelFile model, JobContext job)
    {
        var seen = new HashSet<Measurement>(ReferenceEqualityComparer.Instance);
        List<string> warnings = [];
        foreach (var rows in data.Rows.GroupBy(each => each.Row.Source, each => each.Row))
        {
            int Shared(DataProvenance earlier) => earlier.Rows switch
            {
                null => earlier.Sha256 == rows.Key.Sha256 ? rows.Count() : 0,
                { } count => count <= rows.Count() && Hash(rows.Take(count)) == earlier.RowsSha256 ? count : 0,
            };
            int count = model.Provenance.Data.Select(Shared).Append(0).Max();
            seen.UnionWith(rows.Take(count));
            if (count > 0)
                warnings.Add($"{rows.Key.Path}: {model.Place} was fitted to {(count == rows.Count() ? "these" : $"the first {count}")} rows already, so they are not counted again");
        }

        job.Warned(warnings);
        return data with
        {
            Rows = [.. data.Rows.Select(each => each.Use == RowUse.Fitted && seen.Contains(each.Row) ? each with { Use = RowUse.Compared } : each)],
            Warnings = [.. data.Warnings, .. warnings],
            Brief = [.. data.Brief, .. Digest.Of(warnings)],
        };
    }

    /// <summary>Of the kinds, states and values, in single precision, so that the rounding of another unit does not show.</summary>
    public static string Hash(IEnumerable<Measurement> rows)
    {
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        foreach (var row in rows)
        {
            foreach (double number in (ReadOnlySpan<double>)[(int)row.Kind, row.Value, row.Temperature ?? 0, row.Pressure ?? 0])
                writer.Write((float)number);
        }

        return Convert.ToHexStringLower(SHA256.HashData(bytes.GetBuffer().AsSpan(0, (int)bytes.Length)));
    }
}
