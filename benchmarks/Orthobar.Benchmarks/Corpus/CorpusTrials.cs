using Orthobar.Fitting;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Starters;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;
using Orthobar.Fitting.Transport;
using Orthobar.Training;

namespace Orthobar.Benchmarks.Corpus;

/// <summary>Runs <c>init</c> and <c>fit</c> on the fluids of the corpus beside the checkout.</summary>
internal sealed class CorpusTrials
{
    private readonly Lazy<(PriorLearner Surface, TransportLearner Transport)> learners;

    /// <param name="names">The fluids to take; all of them where there is none.</param>
    public CorpusTrials(string[] names)
    {
        if (names.Except(Corpus.Fluids.Select(fluid => fluid.Name)).FirstOrDefault() is { } unknown)
            throw new InputException("arguments", $"'{unknown}' is no run, and no fluid in fluids.csv");
        Fluids = [.. Corpus.Fluids.Where(fluid => names.Length == 0 || names.Contains(fluid.Name))];
        learners = new(() =>
        {
            var surface = new PriorLearner(Corpus);
            return (surface, new TransportLearner(Corpus, surface.Equations));
        });
    }

    public CorpusFiles Corpus { get; } = new(Path.Combine("..", "shared", "data", "corpus"));

    public IReadOnlyList<CorpusFluid> Fluids { get; }

    public IEnumerable<CorpusFluid> WithDatasheets => Fluids.IntersectBy(Corpus.Table("datasheets").Select(row => row["fluid"]), fluid => fluid.Name);

    /// <summary>They are learned once for each build of the learners, and kept among the work files.</summary>
    public LearnedPriors PriorsWithout(CorpusFluid fluid)
    {
        string folder = Path.Combine(Corpus.Work, "priors", $"{typeof(PriorLearner).Module.ModuleVersionId}-{typeof(FitOptions).Module.ModuleVersionId}");
        byte[] Kept(string name, Func<byte[]> learn)
        {
            string path = Path.Combine(Directory.CreateDirectory(folder).FullName, $"{fluid.Name}.{name}.json");
            if (!File.Exists(path))
                File.WriteAllBytes(path, learn());
            return File.ReadAllBytes(path);
        }

        return new(
            new(new FluidPrior(Kept("surface", () => learners.Value.Surface.Without(fluid)))),
            new(new TransportPrior(Kept("transport", () => learners.Value.Transport.Without(fluid)))));
    }

    /// <summary>The recipe that <c>init</c> writes for some files, run with no edit but for its cross-validation.</summary>
    public Study Fit(string[] files, StarterOptions options, LearnedPriors priors)
    {
        string text = Starter.Draft(Corpus.Work, files, options, new JobContext()).Text;
        return (Recipe.Parse(text, Path.Combine(Corpus.Work, Recipe.FileName)) with { Priors = priors, Validation = null }).Fit();
    }
}
