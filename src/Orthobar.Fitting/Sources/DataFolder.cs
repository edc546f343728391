using Orthobar.Historical.Pieced;

namespace Orthobar.Fitting.Sources;

/// <summary>Lists the files under a folder that may hold measurements.</summary>
internal static class DataFolder
{
    private static readonly string[] TableEndings = [".csv", ".tsv", ".txt", ".dat", ".xlsx", ".xls"];

    /// <summary>Hidden files and folders are passed over, as are those that may not be opened.</summary>
    private static readonly EnumerationOptions Visible = new();

    public static bool MayBeThermoML(string path) => Ending(path) is ".xml" or ".json";

    /// <summary>False for an empty file, a pipe, and a link that leads nowhere.</summary>
    public static bool HasContents(string path) => Target(new FileInfo(path)) is FileInfo { Exists: true, Length: > 0 };

    /// <summary>
    /// To any depth, in the order of their names. Links are followed, but no folder is entered twice.
    /// </summary>
    public static IEnumerable<string> Files(string folder) => Files(folder, Path.GetFullPath(folder), []);

    private static IEnumerable<string> Files(string folder, string location, HashSet<string> entered)
    {
        if (Target(new DirectoryInfo(location)) is not { Exists: true } real
            || !entered.Add(Path.TrimEndingDirectorySeparator(real.FullName)))
            return [];
        var files = Directory.GetFiles(folder, "*", Visible).ToHashSet();

        // The archive has each paper in both forms. Orthobar's own outputs are no new measurements.
        bool IsWanted(string file) => Ending(file) == ".json"
            ? !files.Contains(Path.ChangeExtension(file, ".xml"))
            : Ending(file) == ".xml" || TableEndings.Contains(Ending(file));
        bool isOutput = files.Contains(Path.Combine(folder, OutputNames.Summary));
        bool IsOutput(string path) => isOutput && Path.GetFileName(path) is OutputNames.Deviations or "tables";
        var below = Directory.GetDirectories(folder, "*", Visible).Where(each => !IsOutput(each));
        return
        [
            .. files.Where(file => IsWanted(file) && !IsOutput(file) && HasContents(file))
                .Order(StringComparer.Ordinal),
            .. below.Order(StringComparer.Ordinal)
                .SelectMany(each => Files(each, Path.Combine(real.FullName, Path.GetFileName(each)), entered)),
        ];
    }

    private static string Ending(string path) => Path.GetExtension(path).ToLowerInvariant();

    private static FileSystemInfo? Target(FileSystemInfo entry)
    {
        try
        {
            return entry.LinkTarget is null ? entry : entry.ResolveLinkTarget(returnFinalTarget: true);
        }
        catch (IOException)
        {
            return null; // Links that lead round in a ring.
        }
    }
}
