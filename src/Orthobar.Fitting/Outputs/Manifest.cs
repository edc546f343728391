using System.Security.Cryptography;
using System.Text.Json;
using System.Text.Json.Nodes;
using Orthobar.Data.Text;

namespace Orthobar.Fitting.Outputs;

/// <summary>A file in an output folder.</summary>
/// <param name="Name">Its path there.</param>
/// <param name="Author">The recipe that wrote it, as seen from there, or a word for a study that has none.</param>
/// <param name="Sha256">Of what was written.</param>
internal sealed record Written(string Name, string Author, string Sha256);

/// <summary>The list, in an output folder, of what was written there and by whom.</summary>
internal static class Manifest
{
    /// <summary>The files that are still as they were written. One that a user has changed is the user's.</summary>
    public static List<Written> Read(string folder)
    {
        try
        {
            using var json = JsonDocument.Parse(File.ReadAllBytes(Path.Combine(folder, OutputNames.Manifest)));
            return
            [
                .. from entry in json.RootElement.GetProperty("files").EnumerateArray()
                   let file = new Written($"{entry.GetProperty("name")}", $"{entry.GetProperty("by")}", $"{entry.GetProperty("sha256")}")
                   where IsWithin(folder, file.Name) && HashOf(Path.Combine(folder, file.Name)) == file.Sha256
                   select file,
            ];
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or JsonException or KeyNotFoundException or InvalidOperationException)
        {
            return []; // With no list, no file is anyone's to remove.
        }
    }

    public static OutputFile Of(IEnumerable<Written> files) => OutputFile.OfText(OutputNames.Manifest, writer =>
    {
        var entries = files.Select(file => new JsonObject { ["name"] = file.Name, ["by"] = file.Author, ["sha256"] = file.Sha256 });
        writer.WriteLine(new JsonObject { ["files"] = new JsonArray([.. entries]) });
    });

    /// <summary>A file that adds itself to a list as it is written.</summary>
    public static OutputFile Listed(OutputFile file, string author, List<Written> list) => new(file.Name, stream =>
    {
        using var hash = SHA256.Create();
        using (var hashing = new CryptoStream(stream, hash, CryptoStreamMode.Write, leaveOpen: true))
            file.Write(hashing);
        list.Add(new Written(file.Name, author, Convert.ToHexStringLower(hash.Hash!)));
    });

    /// <summary>What the list in a folder calls a study's author.</summary>
    public static string Name(string author, string folder) => File.Exists(author)
        ? Path.GetRelativePath(OverwriteGuard.RealPath(folder), OverwriteGuard.RealPath(author)).Replace(Path.DirectorySeparatorChar, '/')
        : author;

    private static bool IsWithin(string folder, string name) =>
        OverwriteGuard.RealPath(Path.Combine(folder, name)).StartsWith(
            Path.TrimEndingDirectorySeparator(OverwriteGuard.RealPath(folder)) + Path.DirectorySeparatorChar, StringComparison.Ordinal);

    private static string? HashOf(string path)
    {
        using var stream = File.Exists(path) ? File.OpenRead(path) : null;
        return stream is null ? null : Convert.ToHexStringLower(SHA256.HashData(stream));
    }
}
