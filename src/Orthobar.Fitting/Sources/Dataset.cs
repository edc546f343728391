using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Sources;

/// <summary>Data files read together: about one fluid, and each under a name of its own.</summary>
/// <param name="Files">Those that hold measurements, in the order they were named.</param>
/// <param name="Warnings">What the readers passed over or doubt.</param>
internal sealed record Dataset(IReadOnlyList<(DataInput Input, DataFile Data)> Files, IReadOnlyList<string> Warnings)
{
    /// <summary>Files that were named but not used, each with the reason.</summary>
    public IReadOnlyList<(string Path, string Reason)> Skipped { get; init; } = [];

    /// <summary>The warnings that a user may have to act on, and one line for the rest.</summary>
    public IReadOnlyList<string> Brief { get; init; } = [];

    public double? MolarMass => Files.Select(file => file.Data.MolarMass).FirstOrDefault(mass => mass is not null);

    public IEnumerable<Measurement> Rows => Files.SelectMany(file => file.Data.Measurements);

    /// <summary>A file that gives values by mass and no molar mass borrows that of another, or else <paramref name="usualMolarMass"/>.</summary>
    public static Dataset Read(DataSearch search, double? usualMolarMass, JobContext job)
    {
        var inputs = search.Inputs;
        List<(DataInput Input, DataFile Data)> files = [];
        List<(string Path, string Reason)> skipped = [];
        List<string> warnings = [.. search.Warnings], concerns = [.. search.Warnings];
        List<PassedOver> routine = [];
        foreach (var (input, data, failure) in ReadAll(inputs, usualMolarMass, job))
        {
            if (data is null && !input.IsFound)
                throw failure!;
            if ((data is null ? failure!.Message : WhyUseless(data, files.Select(file => file.Data))) is { } reason)
            {
                skipped.Add((input.Path, reason));
                warnings.Add(data is null ? $"{reason} (not used)" : $"{input.Path}: not used: {reason}");
                if (data is null || !input.IsFound)
                    concerns.Add(warnings[^1]);
            }
            else
            {
                files.Add((input, Renamed(input, data!, [.. files.Select(file => file.Data.Source.Name)])));
            }

            warnings.AddRange(data?.Messages() ?? []);
            concerns.AddRange(data?.Concerns() ?? []);
            routine.AddRange(data?.PassedOver.Where(passed => passed.IsRoutine) ?? []);
        }

        job.Warned(job.Verbose ? warnings : concerns);
        string? count = Digest.Routine(routine);
        if (count is not null && !job.Verbose)
            job.Note?.Invoke(count);
        string[] brief = [.. Digest.Of(concerns), .. count is null ? [] : (string[])[count]];
        return files.Count > 0 || inputs.Count == 0 ? new Dataset(files, warnings) { Skipped = skipped, Brief = brief }
            : throw new InputException(
                Spelling.List(inputs.Select(input => input.Path), 3), NoRows(inputs[0].Options.Fluid));
    }

    /// <summary>
    /// Files and folders to compare a model with. They are read as being about its fluid, unless another is named.
    /// </summary>
    public static StudyData ToCompare(ModelFile model, IReadOnlyList<string> paths, string? fluid, JobContext job) =>
        About(model, paths, fluid, job, toFit: false).ForStudy((row, _) => new StudyRow(row, RowUse.Compared));

    /// <summary>Likewise, the files themselves. Rows that are to be fitted take the model's molar mass, as they would in a recipe.</summary>
    public static Dataset About(ModelFile model, IReadOnlyList<string> paths, string? fluid, JobContext job, bool toFit = true)
    {
        var options = new ReadOptions { MolarMass = toFit ? model.MolarMass : null }.About(
            fluid is null ? Identity.Of(model.Substance) : Identity.Of(fluid));
        return Read(DataSearch.Run(paths, options, model.MolarMass, job), model.MolarMass, job);
    }

    /// <summary>A file's rows, or why it cannot be read.</summary>
    public static (DataFile? Data, InputException? Failure) Attempt(
        string path, ReadOptions options, CancellationToken cancellation)
    {
        try
        {
            return (DataReader.Read(path, options, cancellation), null);
        }
        catch (InputException e)
        {
            return (null, e);
        }
    }

    /// <summary>The name itself, or with the first number that makes it differ from those taken.</summary>
    public static string FreeName(string name, string[] taken) => Enumerable.Range(2, taken.Length)
        .Select(number => $"{name} ({number})")
        .Prepend(name)
        .First(each => !taken.Contains(each));

    /// <summary>The rows, each with the part that <paramref name="sort"/> gives it.</summary>
    public StudyData ForStudy(Func<Measurement, DataInput, StudyRow> sort) => new()
    {
        Rows = Files.SelectMany(file => file.Data.Measurements, (file, row) => sort(row, file.Input)).ToArray(),
        Sources = [.. Files.Select(file => file.Data.Source)],
        Provenance =
        [
            .. from file in Files
               let source = file.Data.Source
               select new DataProvenance(file.Input.RecordedName, source.Sha256, source.Citation),
        ],
        Added = [.. Files.Where(file => file.Input.Added).Select(file => file.Data.Source)],
        SourceWeights = Files.ToDictionary(file => file.Data.Source.Name, file => file.Input.Weight),
        MolarMass = MolarMass,
        Warnings = Warnings,
        Brief = Brief,
    };

    private static string NoRows(string? fluid) => fluid is null ? "no measurements were found" : $"no measurements of {Spelling.Quote(fluid)} were found";

    private static (DataInput Input, DataFile? Data, InputException? Failure)[] ReadAll(
        IReadOnlyList<DataInput> inputs, double? usualMolarMass, JobContext job)
    {
        var read = new (DataInput Input, DataFile? Data, InputException? Failure)[inputs.Count];
        void Read(int index, DataInput input)
        {
            job.Progress?.Report($"reading {Path.GetFileName(input.Path)}");
            var (data, failure) = input.Stated is { } stated
                ? (stated, null)
                : Attempt(input.Path, input.Options, job.Cancellation);
            read[index] = (input, data, failure);
        }

        job.ForEach([.. inputs.Index()], each => Read(each.Index, each.Item));
        double? molarMass =
            read.Select(each => each.Data?.MolarMass).FirstOrDefault(mass => mass is not null) ?? usualMolarMass;
        foreach (var (index, input) in inputs.Index())
        {
            if (read[index].Data is null && input.Options.MolarMass is null && molarMass is not null)
                Read(index, input with { Options = input.Options with { MolarMass = molarMass } });
        }

        return read;
    }

    private static string? WhyUseless(DataFile data, IEnumerable<DataFile> earlier)
    {
        if (data.Measurements.Count == 0)
            return "it holds no measurements of the pure fluid";

        // One file may well be read twice, for other columns or other rows.
        var twin = earlier.FirstOrDefault(other => other.Source.Sha256 == data.Source.Sha256
            ? Lines(other).SequenceEqual(Lines(data)) && Values(other).SequenceEqual(Values(data))
            : IsOnePaper(other) && Values(other).SequenceEqual(Values(data)));

        // A paper's XML and JSON differ in their bytes and lines.
        bool IsOnePaper(DataFile other) =>
            data.Source.Citation is not null && other.Source.Citation == data.Source.Citation;
        static IEnumerable<int> Lines(DataFile file) => file.Measurements.Select(row => row.Line);
        static IEnumerable<(MeasurementKind, double?, double?, double)> Values(DataFile file) =>
            file.Measurements.Select(row => (row.Kind, row.Temperature, row.Pressure, row.Value));
        return twin is null ? null : $"it repeats {twin.Source.Path}, whose rows would count twice";
    }

    private static DataFile Renamed(DataInput input, DataFile data, string[] taken)
    {
        if (!taken.Contains(data.Source.Name))
            return data;
        if (input.Options.Name is { } name)
            throw new InputException(input.Path, $"another file has the name {Spelling.Quote(name)} already");
        return data.Named(FreeName(data.Source.Name, taken));
    }
}
