using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Starters;
using Orthobar.Fitting.Studies;

namespace Orthobar.Benchmarks.Corpus;

/// <summary>Runs <c>init</c> and <c>fit</c> on each salt of the archive, and again without one paper at a time.</summary>
internal static class SaltRun
{
    private const int FewestDensities = 5, MostLeftOut = 9;

    /// <summary>A model answers if it gives this share of its own densities back.</summary>
    private const double GivenBack = 0.9;

    /// <summary>A row is covered within twice its uncertainty, with this much for the measurement. A refused one misses by the second.</summary>
    private const double OfMeasurement = 0.001, Unbounded = 1e6;

    /// <returns>1 if a limit is missed.</returns>
    public static int Run(string[] keys)
    {
        var corpus = new CorpusTrials([]).Corpus;
        string folder = corpus.Unpack(Path.Combine("..", "shared", "data", "archive", "pure.tar.xz"));
        var papers = (
            from path in Directory.GetFiles(folder, "*.xml", SearchOption.AllDirectories).Order(StringComparer.Ordinal).AsParallel().AsOrdered()
            from compound in Paper.PureCompoundsIn(InputFile.Read(path), CancellationToken.None) ?? []
            where InChIs.IsSalt(compound.Substance.InChI) && compound.Substance.InChIKey is { } key && (keys.Length == 0 || keys.Contains(key))
            select (Key: compound.Substance.InChIKey!, Path: path)).Distinct().ToLookup(each => each.Key, each => each.Path);
        var salts = papers.AsParallel().Select(salt => Score(corpus.Work, salt.Key, [.. salt.Order(StringComparer.Ordinal)])).OfType<Outcome>().ToList();

        foreach (var salt in salts.Where(salt => salt.Fault is not null).OrderBy(salt => salt.Key, StringComparer.Ordinal))
            Console.WriteLine($"{salt.Key} {salt.Fault}");
        double share = salts.Average(salt => salt.Fault is null ? 1 : 0);
        double[] errors = [.. salts.Select(salt => salt.Error).OfType<double>()];
        Console.WriteLine($"{salts.Count} salts with {FewestDensities} densities or more: {share:P1} answer (limit 95 %), "
            + $"{salts.Count(salt => !salt.Converged)} with a fit that did not converge");
        Console.WriteLine($"A left-out paper's densities, {errors.Length} salts: {errors.Median():P3} for the median salt (limit 0.2 %), "
            + $"{errors.Quantile(0.75):P3} for the third quartile; {salts.Select(salt => salt.Covered).Average():P0} of the answered rows are covered");
        return share >= 0.95 && errors.Median() <= 0.002 ? 0 : 1;
    }

    private static bool IsDensity(Measurement row) => row.Kind is MeasurementKind.Pvt or MeasurementKind.LiquidDensity;

    private static Study Fit(string work, string key, string[] papers) =>
        Recipe.Parse(Starter.Draft(work, papers, new StarterOptions(key), new JobContext()).Text, Path.Combine(work, Recipe.FileName)).Fit();

    /// <summary>Each row's relative deviation, and the model's uncertainty there.</summary>
    private static List<(double Size, double Uncertainty)> Deviations(Study study, IEnumerable<Measurement> rows)
    {
        var fluid = study.Model is null ? null : new UncertainFluid(study.Model, study.Title, each => each);
        return
        [
            .. rows.Select(row =>
                fluid?.TryAt(InputPair.PressureTemperature, row.Pressure ?? Standard.Atmosphere, row.Temperature!.Value, out var state) == true
                && state.Value.Density > 0
                ? (Math.Abs(state.Value.Density / row.Value - 1), state.Uncertainty(each => each.Density) / row.Value)
                : (Unbounded, 0)),
        ];
    }

    private static Outcome? Score(string work, string key, string[] papers)
    {
        var densities = papers.ToDictionary(path => path, path =>
            Dataset.Attempt(path, new ReadOptions { Fluid = key }, CancellationToken.None).Data?.Measurements.Where(IsDensity).ToList() ?? []);
        int count = densities.Values.Sum(rows => rows.Count);
        if (count < FewestDensities)
            return null;
        try
        {
            var whole = Fit(work, key, papers);
            double answered = Deviations(whole, RowChoice.Sample([.. densities.Values.SelectMany(rows => rows)], 100))
                .Average(row => row.Size < Unbounded ? 1 : 0);
            string[] spare = [.. papers.Where(path => densities[path].Count > 0 && count - densities[path].Count >= FewestDensities)];
            var left = spare.Where((_, i) => i % (1 + (spare.Length - 1) / MostLeftOut) == 0)
                .Select(path => Deviations(Fit(work, key, [.. papers.Where(other => other != path && densities[other].Count > 0)]), densities[path])).ToList();
            return new(key, answered >= GivenBack ? null : $"gives back {answered:P0} of its densities", whole.Converged)
            {
                Error = left.Count == 0 ? null : left.Select(rows => rows.Select(row => row.Size).Median()).Median(),
                Covered = left.Select(rows => rows.Where(row => row.Size < Unbounded)
                    .Average(row => (double?)(row.Size <= 2 * double.Hypot(row.Uncertainty, OfMeasurement) ? 1 : 0))).Average(),
            };
        }
        catch (Exception e) when (e is InputException or FitException)
        {
            return new(key, e.Message.ReplaceLineEndings(" "), Converged: true);
        }
    }

    private sealed record Outcome(string Key, string? Fault, bool Converged)
    {
        /// <summary>The median over the papers that were left out; null where no paper can be spared.</summary>
        public double? Error { get; init; }

        public double? Covered { get; init; }
    }
}
