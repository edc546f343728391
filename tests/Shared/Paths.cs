namespace Orthobar.Testing;

/// <summary>Finds the checkout's files, and the reference material that may lie beside it.</summary>
internal static class Paths
{
    private static readonly string Root = FindRoot();

    /// <summary>A file or folder of the checkout.</summary>
    public static string Repository(string relative) => Path.GetFullPath(Path.Combine(Root, relative));

    /// <summary>A file or folder under ../shared. Skips the calling [SkippableFact] where it is absent.</summary>
    public static string Shared(string relative)
    {
        string path = Repository(Path.Combine("..", "shared", relative));
        Skip.IfNot(Path.Exists(path), $"../shared/{relative} is absent");
        return path;
    }

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (!File.Exists(Path.Combine(folder.FullName, "Orthobar.slnx")))
            folder = folder.Parent ?? throw new InvalidOperationException("The tests must run inside the checkout.");
        return folder.FullName;
    }
}
