using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting.Outputs;

/// <summary>The files that a study gives, but for its report.</summary>
internal static class StudyFiles
{
    public static IEnumerable<OutputFile> Of(Study study, CancellationToken cancellation)
    {
        if (study.Model is { } model)
            yield return OutputFile.OfText(OutputNames.Model, writer => writer.Write(model.ToJson()));
        yield return OutputFile.OfText(OutputNames.Summary, writer => writer.Write(Summary.ToJson(study)));

        // The rows of each formula have columns of their own, and so a file of their own.
        List<Action<TextWriter>> tables = [.. study.Steps.Select(step => step.Own?.Rows).OfType<ResultTable>().Select(DeviationsCsv.Of)];
        if (study.Differences.Count == 0 && (study.Sources.Count > 0 || tables.Count == 0))
            tables.Insert(0, writer => DeviationsCsv.Write(study, writer, cancellation));
        foreach (var (k, table) in tables.Index())
        {
            string name = k == 0 ? OutputNames.Deviations : OutputNames.Deviations.Replace(".", $"-{k + 1}.", StringComparison.Ordinal);
            yield return OutputFile.OfText(name, table);
        }
    }

    /// <summary>The folder for an author who names none: the usual one, or one within it where that holds another's outputs.</summary>
    public static string FolderFor(string author, string usual)
    {
        bool IsTaken(string folder) => Manifest.Read(folder) is var files && files.TrueForAll(file => file.Author != Manifest.Name(author, folder))
            && files.Exists(file => File.Exists(Path.Combine(folder, file.Author)));
        string own = Path.Combine(usual, Path.GetFileNameWithoutExtension(author));
        return Enumerable.InfiniteSequence(2, 1).Select(number => $"{own}-{number}").Prepend(own).Prepend(usual).First(folder => !IsTaken(folder));
    }

    public static void Save(Study study, string folder, CancellationToken cancellation) =>
        InvariantCulture.Run(() => Save(study, folder, [.. Of(study, cancellation)], cancellation));

    /// <summary>
    /// Writes the files whole or not at all, and never over one that the study read. What the same author wrote earlier goes,
    /// lest it be taken for a part of this study.
    /// </summary>
    public static void Save(Study study, string folder, IReadOnlyList<OutputFile> files, CancellationToken cancellation)
    {
        string[] inputs = [.. study.Inputs, .. study.Sources.Select(source => source.Path)];
        OverwriteGuard.Check(files.Select(file => Path.Combine(folder, file.Name)), inputs);
        var read = inputs.Where(File.Exists).Select(OverwriteGuard.RealPath).ToHashSet();
        string author = Manifest.Name(study.Author, folder), summary = Path.Combine(folder, OutputNames.Summary);

        // A program may save one study with its report, and again without.
        bool keepsReport = files.All(file => file.Name != OutputNames.Report)
            && File.Exists(summary) && File.ReadAllText(summary) == Summary.ToJson(study);
        var others = Manifest.Read(folder).ExceptBy(files.Select(file => file.Name), file => file.Name)
            .ToLookup(file => file.Author == author && !keepsReport && !read.Contains(OverwriteGuard.RealPath(Path.Combine(folder, file.Name))));
        List<Written> listed = [.. others[false]];
        OutputFile[] all = [.. files.Select(file => Manifest.Listed(file, author, listed)), Manifest.Of(listed)];
        OutputFolder.Write(folder, all, cancellation, stale: [.. others[true].Select(file => file.Name)]);
    }
}
