using System.Security.Cryptography;
using System.Text.Json;
using Orthobar.Files;

namespace Orthobar.Fitting.Priors;

/// <summary>The JSON file of a learned prior.</summary>
/// <param name="name">What it is a prior of.</param>
/// <param name="json">Its contents.</param>
internal sealed class PriorFile(string name, byte[] json)
{
    private readonly JsonElement root = JsonElement.Parse(json);

    /// <summary>The fluids that it was learned from.</summary>
    public IReadOnlyList<string> Fluids => [.. root.GetProperty("fluids").EnumerateArray().Select(fluid => fluid.GetString()!)];

    /// <summary>What a model records of it.</summary>
    public PriorProvenance Provenance { get; } = new(name, Convert.ToHexStringLower(SHA256.HashData(json)));

    public static byte[] Embedded(string resource)
    {
        using var stream = typeof(PriorFile).Assembly.GetManifestResourceStream(resource)!;
        return new BinaryReader(stream).ReadBytes((int)stream.Length);
    }

    public double[][] Rows(string member) => RowsOf(root.GetProperty(member));

    /// <summary>The file has each row of the triangle from its diagonal on.</summary>
    public Population Population(string member) => new(
        root.GetProperty(member).GetProperty("features").GetInt32(),
        [.. RowsOf(root.GetProperty(member).GetProperty("triangle")).Select((row, i) => (double[])[.. new double[i], .. row])]);

    private static double[][] RowsOf(JsonElement rows) =>
        [.. rows.EnumerateArray().Select(row => row.EnumerateArray().Select(value => value.GetDouble()).ToArray())];
}
