namespace Orthobar.Data.Text;

/// <summary>Keeps a command from writing over a file that it reads, by whatever path either is named.</summary>
internal static class OverwriteGuard
{
    /// <summary>Linux follows no more links than this in one path. More are a loop.</summary>
    private const int MostLinks = 40;

    /// <summary>Names differ by case on Linux, but not on the usual file systems of Windows and macOS.</summary>
    private static readonly StringComparer Names =
        OperatingSystem.IsLinux() ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// Call before anything is written. An input that is no file, such as a built-in model's name, is passed over.
    /// </summary>
    /// <param name="outputs">The files that would be written or removed.</param>
    /// <param name="inputs">The files that are read.</param>
    /// <exception cref="InputException">An output is one of the inputs.</exception>
    public static void Check(IEnumerable<string> outputs, IEnumerable<string> inputs)
    {
        var read = inputs.Where(File.Exists).ToLookup(RealPath, Names);
        foreach (string output in outputs.Where(File.Exists))
        {
            if (read[RealPath(output)].FirstOrDefault() is { } input)
                throw new InputException(
                    output, $"writing here would overwrite the input {input}; choose another name or folder");
        }
    }

    /// <summary>The absolute path with every symbolic link resolved, those of its folders too.</summary>
    public static string RealPath(string path) => Resolved(Path.GetFullPath(path), MostLinks);

    private static string Resolved(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;

        // A link's target may hold "..", which means the parent of the real folder.
        string folder = Resolved(parent, linksLeft);
        string entry = Path.GetFullPath(Path.Combine(folder, Path.GetFileName(path)));
        if (new FileInfo(entry).LinkTarget is not { } target)
            return entry;
        return linksLeft > 0
            ? Resolved(Path.Combine(folder, target), linksLeft - 1)
            : throw new InputException(entry, "this symbolic link leads back to itself");
    }
}
