using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Starters;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Studies;
using Orthobar.Testing;
using Orthobar.Training;

namespace Orthobar.Benchmarks.Corpus;

/// <summary>Updates the corpus's reference equations, and scores the results against their limits.</summary>
internal sealed class UpdateRun
{
    private const string Withheld = "withheld", Offset = "offset", Halves = "halves", Time = "time";

    /// <summary>The gas is tried at these shares of the vapor pressure, or of the critical pressure.</summary>
    private static readonly double[] GasShares = [0.1, 0.5, 0.8];

    private readonly CorpusTrials trials;
    private readonly List<bool> met = [];

    private UpdateRun(string[] fluids) => trials = new CorpusTrials(fluids);

    private CorpusFiles Corpus => trials.Corpus;

    private IEnumerable<CorpusFluid> WithReference => trials.Fluids.Where(fluid => fluid.Reference.Length > 0);

    /// <param name="chosen">Runs and fluids, by name. Where none of either is named, all are taken.</param>
    /// <returns>1 if a limit is missed.</returns>
    public static int Run(string[] chosen)
    {
        string[] all = [Withheld, Offset, Halves, Time];
        var self = new UpdateRun([.. chosen.Except(all)]);
        foreach (string run in chosen.Intersect(all).Any() ? chosen.Intersect(all) : all)
            (run switch { Withheld => (Action)self.OnWithheld, Offset => self.OnOffset, Halves => self.OnHalves, _ => self.OnTime })();
        return self.met.Contains(false) ? 1 : 0;
    }

    private string ReferenceOf(CorpusFluid fluid) => Path.Combine(Corpus.Work, "library", fluid.Reference);

    private void Judge(string line, bool isMet)
    {
        met.Add(isMet);
        Console.WriteLine($"{line}{(isMet ? "" : "  MISSED")}");
    }

    private Study Update(string model, string[] papers, LearnedPriors? priors = null)
    {
        string text = Starter.Onto(model, new Dictionary<MeasurementKind, double>(), Corpus.Work, papers, fluid: null, new JobContext()).Text;
        return (Recipe.Parse(text, Path.Combine(Corpus.Work, Recipe.FileName)) with { Priors = priors ?? LearnedPriors.Shipped, Validation = null }).Fit();
    }

    /// <summary>Each reference equation with the given papers, against the withheld ones.</summary>
    private void OnWithheld()
    {
        var score = new FluidScore(Corpus);
        var scored = Corpus.Table("withheld-rows").Where(row => row["reference"].Length > 0).Select(row => row["fluid"]);
        var outcomes = WithReference.IntersectBy(scored, fluid => fluid.Name).AsParallel().AsOrdered().Select(fluid =>
        {
            try
            {
                var study = Update(ReferenceOf(fluid), [.. Corpus.Papers(fluid.Name)]);
                double?[] ratios = [.. WithheldGroup.All.Select(group => score.OnWithheld(fluid.Name, study.Model!, group))];
                long failures = Sweep.Run(Fluid.From(study.Model!), CorpusRun.SweepStates).FailureCount;
                var faults = study.Surface!.Checks.Where(check => !check.Passed).Select(check => check.Name)
                    .Append(study.Converged ? "" : "not converged").Append(failures == 0 ? "" : $"{failures} failures in the sweep");
                return (fluid.Name, Ratios: ratios, Faults: string.Join("; ", faults.Where(fault => fault != "")));
            }
            catch (Exception e) when (e is InputException or FitException)
            {
                return (fluid.Name, Ratios: new double?[WithheldGroup.All.Length], Faults: e.Message);
            }
        }).ToList();

        Console.WriteLine($"Withheld papers, updated over published: {string.Join(", ", WithheldGroup.All.Select(group => group.Name))}");
        foreach (var (name, ratios, faults) in outcomes)
            Console.WriteLine($"{name,-20}{string.Concat(ratios.Select(ratio => $"{ratio,8:F2}"))} {faults}");
        int sound = outcomes.Count(outcome => outcome.Faults == "");
        Judge($"Updated, converged, swept and true to their rules of shape: {sound} of {outcomes.Count}", sound == outcomes.Count);
        foreach (var (k, group) in WithheldGroup.All.Index())
        {
            double[] ratios = [.. outcomes.Select(outcome => outcome.Ratios[k]).OfType<double>()];
            double median = ratios.Median(), decile = ratios.QuantileCustom(0.9, QuantileDefinition.R7);
            string line = $"{group.Name}, {ratios.Length} fluids: median {median:F3}, ninth decile {decile:F3}, geometric mean {ratios.GeometricMean():F3}";
            Judge(k == 0 ? $"{line} (limits 0.95 and 1.25)" : line, k > 0 || (median <= 0.95 && decile <= 1.25));
        }
    }

    /// <summary>A dozen liquid densities that are all 0.15 % high, and state 0.01 %.</summary>
    private void OnOffset()
    {
        var outcomes = WithReference.AsParallel().AsOrdered().Select(fluid =>
        {
            var start = Fluid.Load(ReferenceOf(fluid));
            double critical = start.CriticalPoint!.Temperature, coldest = Math.Max(0.45 * critical, 1.03 * start.MinTemperature);
            var states = Enumerable.Range(0, 12).Select(i => coldest + 0.01 * i * critical)
                .Select(t => start.AtPressureTemperature(Math.Max(1e5, 1.5 * start.SaturationAt(t).Pressure), t)).ToList();
            var rows = states.Select(at =>
                Measurement.Density(at.Temperature, at.Pressure, 1.0015 * at.Density, "lab").WithUncertainty(1e-4 * at.Density));
            var updated = EquationFit.Run(rows, new FitOptions { Start = start }).Fluid;
            double Moved(State at) => 100 * (updated.AtPressureTemperature(at.Pressure, at.Temperature).Density / at.Density - 1);
            var gas = from t in Enumerable.Range(0, 12).Select(i => Math.Min(start.MaxTemperature, double.Lerp(coldest, 1.2 * critical, i / 11.0)))
                      from share in GasShares
                      select start.AtPressureTemperature(share * (t < critical ? start.SaturationAt(t).Pressure : start.CriticalPoint.Pressure), t);
            return (fluid.Name, Least: states.Min(Moved), Most: states.Max(Moved), Gas: gas.Max(at => Math.Abs(Moved(at))),
                Critical: Math.Abs(updated.CriticalPoint!.Temperature - critical));
        }).ToList();

        var missed = outcomes.FindAll(each => !(each is { Least: >= 0.11, Most: <= 0.16, Gas: < 0.02, Critical: < 0.3 }));
        missed.ForEach(each => Console.WriteLine($"{each.Name,-20} {each.Least:F3} to {each.Most:F3} %, gas {each.Gas:F3} %, Tc {each.Critical:F2} K"));
        Judge(
            $"A dozen densities 0.15 % high, {outcomes.Count} fluids: moved by {outcomes.Min(each => each.Least):F3} to {outcomes.Max(each => each.Most):F3} % "
                + $"(limits 0.11 and 0.16), the gas by at most {outcomes.Max(each => each.Gas):F3} % (0.02), Tc by {outcomes.Max(each => each.Critical):F2} K (0.3)",
            missed.Count == 0);
    }

    /// <summary>Every other paper fitted and the rest added, against all at once, on the grid of the reference values.</summary>
    private void OnHalves()
    {
        const int FewestPapers = 8;
        var grid = Corpus.Table("reference-values").ToLookup(row => row["fluid"]);
        List<double> shares = [];
        foreach (var fluid in WithReference.Where(fluid => Corpus.Papers(fluid.Name).Count() >= FewestPapers))
        {
            string[] papers = [.. Corpus.Papers(fluid.Name)];
            var (options, priors) = (new StarterOptions(fluid.InChIKey, Form: SurfaceForm.Helmholtz), trials.PriorsWithout(fluid));
            string path = Path.Combine(Corpus.Work, "half.json");
            UncertainFluid whole;
            try
            {
                File.WriteAllText(path, trials.Fit([.. papers.Where((_, i) => i % 2 == 0)], options, priors).Model!.ToJson());
                whole = new UncertainFluid(trials.Fit(papers, options, priors).Model!, fluid.Name, each => each);
            }
            catch (InputException)
            {
                continue; // Half of the papers support no equation.
            }

            var study = Update(path, [.. papers.Where((_, i) => i % 2 == 1)], priors);
            double[] distances = [.. Distances(whole, Fluid.From(study.Model!), grid[fluid.Name])];
            shares.Add(distances.Average(distance => distance <= 1 ? 1 : 0));
            Console.WriteLine($"{fluid.Name,-20} within u {shares[^1],6:P0}, within 2 u {distances.Average(each => each <= 2 ? 1 : 0),6:P0}"
                + (study.Converged ? "" : " not converged"));
        }

        Judge($"Half fitted and the rest added, {shares.Count} fluids: {shares.Average():P0} of states within the standard uncertainty (limit 90 %)", shares.Average() >= 0.9);
    }

    /// <summary>Of a model from another, in the other's standard uncertainties, wherever both have the state.</summary>
    private static IEnumerable<double> Distances(UncertainFluid whole, Fluid updated, IEnumerable<Dictionary<string, string>> grid)
    {
        foreach (var (row, property) in grid.Join(GridProperty.All, row => row["property"], property => property.Name, (row, property) => (row, property)))
        {
            double temperature = CorpusFiles.Number(row["T/K"])!.Value;
            var (pair, first, second) = CorpusFiles.Number(row["p/Pa"]) is { } pressure
                ? (InputPair.PressureTemperature, pressure, temperature)
                : (InputPair.TemperatureQuality, temperature, 0);
            if (whole.TryAt(pair, first, second, out var state) && updated.TryAt(pair, first, second, out var other) == StateStatus.Ok
                && Math.Abs(property.Value(updated, other) - property.Value(whole.Fluid, state.Value)) / state.Uncertainty(
                    property.Value) is >= 0 and var distance)
                yield return distance;
        }
    }

    /// <summary>The whole command, with each fluid's largest paper.</summary>
    private void OnTime()
    {
        var runs = WithReference.Select(fluid => ToolProcess.Run(
            ["fit", ReferenceOf(fluid), "--add", Corpus.Papers(fluid.Name)
                .MaxBy(path => new FileInfo(path).Length)!, "--out", Path.Combine(Corpus.Work, "out")])).ToList();
        double[] seconds = [.. runs.Select(run => run.Seconds)];
        Judge(
            $"One paper added, with the report, {runs.Count} fluids: median {seconds.Median():F1} s, at most {seconds.Max():F1} s (limit 3) "
                + $"and {runs.Max(run => run.Megabytes):F0} MB (300); {runs.Count(run => run.Exit != 0)} failed",
            seconds.Max() <= 3 && runs.TrueForAll(run => run is { Exit: 0, Megabytes: <= 300 }));
    }
}
