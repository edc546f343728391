using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using Microsoft.VisualBasic.FileIO;
using Orthobar.Data;

namespace Orthobar.Training;

/// <summary>A fluid of the corpus.</summary>
/// <param name="Name">As the corpus calls it.</param>
/// <param name="InChIKey">Picks it out of its papers.</param>
/// <param name="Formula">All that a datasheet says of the molecule.</param>
/// <param name="Reference">The library's file of its reference equation; empty where it has none.</param>
internal sealed record CorpusFluid(string Name, string InChIKey, string Formula, string Reference);

/// <summary>The corpus, with its archives unpacked into a folder of work.</summary>
internal sealed class CorpusFiles
{
    private static readonly string[] Archives = ["library", "papers"];

    private readonly ConcurrentDictionary<string, List<DataFile>> read = [];

    private readonly string source;

    public CorpusFiles(string folder)
    {
        source = Directory.Exists(folder) ? Path.GetFullPath(folder) : throw new InputException(folder, "the corpus is not there");
        Directory.CreateDirectory(Work);
        foreach (string archive in Archives)
            Unpack(Path.Combine(source, $"{archive}.tar.xz"));
    }

    /// <summary>Where the archives are unpacked, and where each run leaves its recipe and report.</summary>
    public string Work { get; } = Path.GetFullPath(Path.Combine("artifacts", "corpus"));

    public CorpusFluid[] Fluids => field ??=
        [.. Table("fluids").Select(row => new CorpusFluid(row["fluid"], row["inchikey"], row["formula"], row["reference"]))];

    public IEnumerable<string> Library => FilesIn("library");

    /// <summary>The folder of work that holds an archive's files.</summary>
    public string Unpack(string archive)
    {
        string folder = Path.Combine(Work, Path.GetFileName(archive).Split('.')[0]);
        if (Directory.Exists(folder))
            return folder;
        using var tar = Process.Start("tar", ["-xf", archive, "-C", Work]);
        tar.WaitForExit();
        return tar.ExitCode == 0 ? folder : throw new InputException(archive, "tar could not unpack this archive");
    }

    public List<Dictionary<string, string>> Table(string name)
    {
        using var csv = new TextFieldParser(Path.Combine(source, $"{name}.csv")) { Delimiters = [","] };
        string[] header = csv.ReadFields()!;
        List<Dictionary<string, string>> rows = [];
        while (csv.ReadFields() is { } cells)
            rows.Add(header.Zip(cells).ToDictionary());
        return rows;
    }

    public static double? Number(string cell) => cell.Length == 0 ? null : double.Parse(cell, CultureInfo.InvariantCulture);

    /// <summary>The papers that a fit is given.</summary>
    public IEnumerable<string> Papers(string fluid) => FilesIn(Path.Combine("papers", fluid, "given"));

    /// <summary>Likewise, as read.</summary>
    public List<DataFile> Read(CorpusFluid fluid) => read.GetOrAdd(
        fluid.Name,
        name => [.. Papers(name).Select(path => DataReader.Read(path, new ReadOptions { Fluid = fluid.InChIKey }))]);

    /// <summary>Writes a fluid's rows of the datasheets to a file of their own.</summary>
    public string Datasheet(string fluid)
    {
        string[] lines = File.ReadAllLines(Path.Combine(source, "datasheets.csv"));
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(Work, "sheets")).FullName, $"{fluid}.csv");
        File.WriteAllLines(path, lines.Where((line, i) => i == 0 || line.StartsWith($"{fluid},", StringComparison.Ordinal))
            .Select(line => line.Split(',', 2)[1]));
        return path;
    }

    private IEnumerable<string> FilesIn(string folder) => Directory.GetFiles(Path.Combine(Work, folder)).Order(StringComparer.Ordinal);
}
