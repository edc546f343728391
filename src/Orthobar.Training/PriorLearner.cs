using System.Text.Json;
using Orthobar.Data.Chemistry;
using Orthobar.Files;
using Orthobar.Fitting;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Surface.Passes;

namespace Orthobar.Training;

/// <summary>Learns priors from the corpus: from its reference equations, and from the papers of the fluids that have none.</summary>
internal sealed class PriorLearner
{
    /// <summary>In kg/mol. Helium and the hydrogens are quantum fluids, which no classical one resembles.</summary>
    private const double Lightest = 0.005;

    /// <summary>A hydrogen-bonded fluid's departure is taken under a prior this many times as wide as others'.</summary>
    private const double BondedSpread = 2;

    /// <summary>The scatter of each coefficient that is added to what the fluids show.</summary>
    private const double LeastResidual = 1e-6, LeastIdeal = 0.01;

    /// <summary>Each under its library file's name, or else under the corpus's name for it.</summary>
    private readonly (string Key, KnownFluid Fluid)[] fluids;

    public PriorLearner(CorpusFiles corpus)
    {
        (string Key, ModelFile Model)[] library =
        [
            .. corpus.Library.AsParallel().AsOrdered()
                .Select(path => (Key: Path.GetFileName(path), Model: Read(path)!))
                .Where(entry => entry.Model?.MolarMass > Lightest),
        ];
        (string Key, KnownFluid Fluid)[] equations =
            [.. library.AsParallel().AsOrdered().Select(entry => (entry.Key, ReferenceFluid.Of(entry.Model)))];

        // Papers are linearised about a fit, whose own prior must know none of the fluids that are scored.
        var scored = corpus.Fluids.Select(fluid => fluid.Reference).ToHashSet();
        var first = new FluidPrior(Learn([.. equations.Where(entry => !scored.Contains(entry.Key))]));
        var measured = corpus.Fluids.Where(fluid => fluid.Reference.Length == 0).AsParallel().AsOrdered()
            .Select(fluid => (fluid.Name, Fit: OfPapers(corpus, fluid, first))).ToList();
        fluids = [.. equations, .. measured.Select(entry => (entry.Name, entry.Fit.Fluid))];
        Equations = [.. library, .. measured.Select(entry => (entry.Name, entry.Fit.Model))];
    }

    /// <summary>The equations of state of the fluids that are learned from, under the same names.</summary>
    public (string Key, ModelFile Model)[] Equations { get; }

    /// <summary>The file of the prior of all fluids but one, whose equation and papers are both left out.</summary>
    public byte[] Without(CorpusFluid? scored) => Learn([.. fluids.Where(entry => entry.Key != scored?.Reference && entry.Key != scored?.Name)]);

    private static byte[] Learn(List<(string Key, KnownFluid Fluid)> entries)
    {
        static double[] Values(Feature[] features) => Array.ConvertAll(features, feature => feature.Value);
        var known = entries.ConvertAll(entry => entry.Fluid);
        var residual = known.ConvertAll(fluid => new Specimen(Values(fluid.Molecule.Intensive), fluid.Residual));
        var ideal = known.Where(fluid => fluid.Molecule.Atoms > 1).Select(fluid => new Specimen(Values(fluid.Molecule.Extensive), Scaled(fluid)));
        var population = PopulationLearner.Learn(residual, LeastResidual);
        var bonded = residual.Where((_, i) => known[i].Molecule.IsHydrogenBonded)
            .Select(each => PopulationLearner.Departure(population, each, BondedSpread));
        return PopulationLearner.ToJson(
            entries.Select(entry => entry.Key),
            [("residual", population), ("ideal", PopulationLearner.Learn([.. ideal], LeastIdeal))],
            [.. bonded]);
    }

    /// <summary>The ideal gas's evidence, less the rigid molecule and over the molecule's scale.</summary>
    private static QrFactor Scaled(KnownFluid fluid)
    {
        int count = fluid.Ideal.Columns;
        double[][] directions = [.. Enumerable.Range(0, count).Select(j => Vectors.Unit(count, j, fluid.Molecule.HeatCapacityScale))];
        return fluid.Ideal.Restrict(Vectors.Unit(count, 0, fluid.Molecule.RigidHeatCapacity), directions);
    }

    private static (KnownFluid Fluid, ModelFile Model) OfPapers(CorpusFiles corpus, CorpusFluid fluid, FluidPrior prior)
    {
        var files = corpus.Read(fluid);
        var substance = files.Select(file => file.Substance).OfType<Substance>().First();
        var problem = new SurfaceProblem
        {
            Place = fluid.Name,
            Options = new FitOptions { Name = substance.Name, Formula = substance.Formula, InChI = substance.InChI },
            MolarMass = Substances.MolarMass(fluid.Formula)!.Value,
            Rows = [.. files.SelectMany(file => file.Measurements)],
        };
        var fit = Posterior.Find(problem, SurfaceFitter.UsableRows(problem).Rows, prior);
        return (EvidenceOf(Posterior.Of(fit.Model), new Molecule(substance, problem.MolarMass)), ModelBuilder.Build(fit, posterior: null));
    }

    /// <summary>What the rows alone say of the residual part and of the ideal gas, each with the other left to its prior.</summary>
    private static KnownFluid EvidenceOf(Posterior posterior, Molecule molecule)
    {
        var (unknowns, prior) = (posterior.Unknowns, (LearnedTerms)posterior.Checkpoint.Prior);
        int[] ideal = [.. Enumerable.Range(unknowns.Basis.Count, unknowns.IdealCount)];
        int[] residual = [.. Enumerable.Range(0, unknowns.Count).Except(ideal)];
        QrFactor Of(int[] kept, int[] other, Constraint[] priorOfOther) =>
            posterior.OfRows.With(priorOfOther).Select([.. other, .. kept]).Without(other.Length);
        return new KnownFluid(molecule, Of(residual, ideal, prior.IdealRows(unknowns)), Of(ideal, residual, prior.ResidualRows(unknowns)));
    }

    /// <summary>The model with its InChI, and with the formula that is in that; null for a mixture.</summary>
    private static ModelFile? Read(string path)
    {
        using var json = JsonDocument.Parse(File.ReadAllText(path));
        if (!json.RootElement.GetProperty("INFO").TryGetProperty("INCHI_STRING", out var text)
            || text.GetString()?.Split('/') is not [_, var formula, ..])
            return null;
        var model = ModelFile.Load(path);
        var substance = model.Substance with { InChI = text.GetString() };
        bool hasFormula = new Molecule(substance, model.MolarMass!.Value).HasFormula;
        return model with { Substance = hasFormula ? substance : substance with { Formula = formula } };
    }
}
