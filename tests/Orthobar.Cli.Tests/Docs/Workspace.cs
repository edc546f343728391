namespace Orthobar.Cli.Tests.Docs;

/// <summary>A copy of the checkout's data and recipes, with ../shared beside it. It is the current directory until disposal.</summary>
internal sealed class Workspace : IDisposable
{
    private readonly TempFolder temp = new();
    private readonly string before = Environment.CurrentDirectory;

    public Workspace()
    {
        foreach (string folder in new[] { "datasets", "fits", "schema" })
        {
            foreach (string file in Directory.GetFiles(Paths.Repository(folder), "*", SearchOption.AllDirectories))
            {
                string relative = Path.GetRelativePath(Paths.Repository("."), file);
                if (!relative.Split(Path.DirectorySeparatorChar).Contains("out"))
                    Copy(file, relative);
            }
        }

        if (HasShared)
            Directory.CreateSymbolicLink(temp.PathOf("shared"), Paths.Shared("."));
        Environment.CurrentDirectory = Root;
    }

    public static bool HasShared => Directory.Exists(Paths.Repository("../shared"));

    public string Root => temp.PathOf("checkout");

    public void Copy(string file, string relative)
    {
        string target = Path.Combine(Root, relative);
        Directory.CreateDirectory(Path.GetDirectoryName(target));
        File.WriteAllBytes(target, File.ReadAllBytes(file));
    }

    public void Dispose()
    {
        Environment.CurrentDirectory = before;
        temp.Dispose();
    }
}
