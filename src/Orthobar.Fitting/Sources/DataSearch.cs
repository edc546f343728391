using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Surface.Outlook;
using Orthobar.Fitting.Surface.Search;

namespace Orthobar.Fitting.Sources;

/// <summary>Turns the files and folders that a user names into the files to read about one fluid.</summary>
/// <param name="Inputs">Every file that was named, and those in the folders that hold the fluid.</param>
/// <param name="Warnings">What the search left out or assumed.</param>
internal sealed record DataSearch(IReadOnlyList<DataInput> Inputs, IReadOnlyList<string> Warnings)
{
    /// <param name="paths">Files, and folders to search to any depth.</param>
    /// <param name="options">How to read them. Without a fluid, the folders' papers must be about only one.</param>
    /// <param name="usualMolarMass">For tables that give values by mass, and no molar mass.</param>
    /// <param name="job">Where to report to.</param>
    /// <exception cref="InputException">The fluid fits several compounds, or nothing that the folders hold.</exception>
    public static DataSearch Run(
        IReadOnlyList<string> paths, ReadOptions options, double? usualMolarMass, JobContext job)
    {
        string place = Spelling.List(paths, 3);
        bool hasFolders = paths.Any(Directory.Exists);
        Candidate[] files =
        [
            .. paths.SelectMany(path => Directory.Exists(path)
                ? DataFolder.Files(path).Select(file => new Candidate(file, isFound: true))
                : [new Candidate(path, isFound: false)]),
        ];
        if (!hasFolders && (files.Length <= 1 || options.Fluid is null))
            return new DataSearch([.. files.Select(file => file.Input(options))], []);

        int done = 0;
        job.ForEach(files, file =>
        {
            file.Survey(job.Cancellation);
            job.Progress?.Report($"searching: {Interlocked.Increment(ref done)} of {files.Length} files");
        });

        var index = new CompoundIndex(files.Select(file => file.Compounds ?? []));
        var chosen = index.Choose(options.Sought, place);
        var reading = chosen is null ? options : options.About(chosen.Fluid);
        var trial = reading with { MolarMass = options.MolarMass ?? usualMolarMass ?? chosen?.MolarMass };
        bool Holds(Candidate file) => file.Compounds?.Any(compound => chosen?.Is(compound) == true) == true;
        job.ForEach([.. files.Where(file => file is { IsFound: true, Compounds: null, Fault: null })], file =>
            file.TryAsTable(trial, job.Cancellation));

        var taken = Array.FindAll(files, file => !file.IsFound || file.IsTableOfFluid || Holds(file));
        List<string> warnings =
            [.. files.Where(file => file.Fault is not null).Select(file => $"{file.Fault} (not used)")];
        if (chosen is null && options.Sought is { } sought && index.Nearest(sought) is { } nearest)
        {
            if (taken.All(file => file.Compounds is not null))
                throw Failure(job, warnings, place, nearest);
            if (hasFolders)
                warnings.Add($"{place}: {nearest}");
        }

        if (taken.Length == 0)
        {
            string about = options.Fluid is null ? "" : $" of {Spelling.Quote(options.Fluid)}";
            throw Failure(job, warnings, place, $"no file there holds measurements{about}");
        }

        if (chosen is not null && options.Sought is { IsBareFormula: true } && chosen.HasIsomers)
            warnings.Add($"{place}: the formula {options.Fluid} is taken to mean {chosen.Described}; isomers share it");
        if (reading.Fluid is not null && taken.Where(file => file.NamesNoFluid).ToList() is [_, ..] unnamed)
        {
            warnings.Add($"{Spelling.List(unnamed.Select(file => file.Path), 3)}: no fluid is named there, "
                + $"so the rows are taken to be of {Spelling.Quote(reading.Fluid)}");
        }

        return new DataSearch(
            [.. taken.Select(file => file.Input(file.Compounds is null || Holds(file) ? reading : options))], warnings);
    }

    private static InputException Failure(JobContext job, List<string> warnings, string place, string cause)
    {
        job.Warned(warnings);
        return new InputException(place, cause);
    }

    /// <summary>A file, and what has been learned of it.</summary>
    private sealed class Candidate(string path, bool isFound)
    {
        public string Path => path;

        /// <summary>Whether it lies in a folder that was named, rather than being named itself.</summary>
        public bool IsFound => isFound;

        /// <summary>Its pure compounds, where it is ThermoML.</summary>
        public IReadOnlyList<Compound>? Compounds { get; private set; }

        /// <summary>Why a file that was found cannot be read.</summary>
        public string? Fault { get; private set; }

        public bool IsTableOfFluid { get; private set; }

        public bool NamesNoFluid { get; private set; }

        public DataInput Input(ReadOptions options) => DataInput.Of(path) with { Options = options, IsFound = isFound };

        public void Survey(CancellationToken cancellation)
        {
            try
            {
                // A pipe has no length, and can be read only once.
                if (DataFolder.MayBeThermoML(path) && DataFolder.HasContents(path))
                    Compounds = Paper.PureCompoundsIn(InputFile.Read(path), cancellation);
            }
            catch (InputException e)
            {
                // A file that was named fails later, when it is read.
                Fault = isFound ? e.Message : null;
            }
        }

        public void TryAsTable(ReadOptions options, CancellationToken cancellation)
        {
            if (DataFolder.MayBeThermoML(path))
                return;
            var (asItStands, _) = Dataset.Attempt(path, options with { Fluid = null, Sought = null }, cancellation);
            if (asItStands?.Substance is { } stated && options.Sought?.Is(Identity.Of(stated)) == false)
                return;
            var (data, failure) = Dataset.Attempt(path, options, cancellation);
            (IsTableOfFluid, Fault) = (data?.Measurements.Count > 0, failure?.Message);
            NamesNoFluid = IsTableOfFluid && asItStands is { Substance: null, HasFluidColumn: false };
        }
    }
}
