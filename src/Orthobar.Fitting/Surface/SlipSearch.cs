using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;

namespace Orthobar.Fitting.Surface;

/// <summary>A problem without its wrong rows, and the posterior of the rest.</summary>
internal sealed record Screened(SurfaceProblem Problem, List<Measurement> Rows, Posterior Posterior, IReadOnlyList<Discord> Discords);

/// <summary>
/// Finds the rows at fault where there are so few that one of them can pull the whole equation to itself. Each row and each
/// series in doubt is left out of a new fit, and judged by what that predicts. Among many rows, the loss does this.
/// </summary>
internal static class SlipSearch
{
    /// <summary>Rows this many standard deviations from what the others predict are wrong, though no common slip explains them.</summary>
    private const double Gross = 8;

    /// <summary>Among so many other rows of its property, a row is predicted without the prior, and is wrong much sooner.</summary>
    private const int Witnesses = 4;
    private const double AmongItsLike = 4.5;

    /// <summary>Up to so many series are few, and up to so many of their rows. So many of them may be wrong.</summary>
    private const int FewSeries = 16, FewRows = 400, MostWrong = 3;

    /// <summary>Among more rows than this, the loss and the sources' errors cope with wrong ones, as long as the fit is sound.</summary>
    private const int ThinRows = 60;

    /// <summary>In a longer series than this, the other rows hold the fit, and the loss finds a wrong one.</summary>
    private const int LongSeries = 12;

    /// <summary>Besides each series, so many single rows are tried, the worst first.</summary>
    private const int MostSingles = 10;

    /// <summary>
    /// A fit is in doubt if a row lies this many standard deviations off, or it lies this far from the prior for each direction
    /// that the rows determine.
    /// </summary>
    private const double Strained = 2.5, Unusual = 1.5;

    /// <summary>Two explanations whose costs, which are −2 ln of a probability, differ by less than this are as good as each other.</summary>
    private const double Even = 8;

    /// <summary>The cost of a row that a fit cannot use, and that of a fit which no longer shows which rows strain it.</summary>
    private const double Unusable = 30, Distorted = 60;

    public static Screened Run(SurfaceProblem problem, List<Measurement> rows, FluidPrior prior)
    {
        bool isSearched = problem.Options.Loss != Loss.Squares && !new Molecule(problem.Options.Substance, problem.MolarMass).IsMetal
            && rows.Count <= FewRows && rows.BySeries().Count <= FewSeries;
        List<Discord> discords = [];
        var trial = isSearched ? Trial.Of(problem, rows, prior) : null;

        // Where no sound equation passes through a critical point that is held, that point is the likelier fault.
        isSearched &= problem.CriticalPoint is null || trial is { IsSound: true };
        while (isSearched && discords.Count < MostWrong && trial is not { IsEasy: true }
            && Culprits(problem, rows, trial, prior) is [var best, .. var others])
        {
            // Where leaving out other rows serves as well, and no slip decides, both stay, each as uncertain as they differ.
            if (best.Discord.Slip is null
                && others.Find(other => other.Cost < best.Cost + Even && !other.Discord.Rows.Intersect(best.Discord.Rows).Any()) is { } rival)
            {
                discords.Add(best.Discord with { Rival = rival.Discord.Rows });
                var doubts = new Dictionary<Measurement, double>(best.Doubts().Concat(rival.Doubts()), ReferenceEqualityComparer.Instance);
                problem = problem with { Conflicts = doubts };
                trial = null;
                break;
            }

            discords.Add(best.Discord);
            (problem, rows, trial) = (best.Rest.Model.Problem, Discord.Without(rows, discords), best.Rest);
        }

        return new(problem, rows, Posterior.Of(trial?.Model ?? Posterior.Find(problem, rows, prior).Model), discords);
    }

    /// <summary>The rows and series that are wrong by the fit without them, the likeliest first.</summary>
    private static List<Culprit> Culprits(SurfaceProblem problem, List<Measurement> rows, Trial? all, FluidPrior prior)
    {
        // Two at a time on any machine, so that where the search stops does not depend on its cores.
        List<Culprit> found = [];
        foreach (var pair in Candidates(problem, rows, all).Chunk(2))
        {
            found.AddRange(pair.AsParallel().AsOrdered().Select(left => Judged(problem, rows, left, all, prior)).OfType<Culprit>());
            if (found.Exists(each => each is { Discord.Slip: not null, Rest.IsEasy: true }))
                break;
        }

        return [.. found.OrderBy(each => each.Cost)];
    }

    /// <summary>What is worth leaving out, the most strained first.</summary>
    private static IEnumerable<List<Measurement>> Candidates(SurfaceProblem problem, List<Measurement> rows, Trial? all)
    {
        double Strain(Measurement row) => all?.Strains[row] ?? 0;
        var coldest = rows.Where(row => row.Temperature is not null).MinBy(row => row.Temperature);
        bool IsInDoubt(Measurement row, int siblings) =>
            all is null
            || Forecast.IsFrozen(row, all.Model.Checkpoint)
            || (siblings <= LongSeries && (all.Cost > Distorted || siblings < Witnesses || Strain(row) > Strained || row == coldest));

        var series = rows.BySeries();
        var single =
            from same in series
            from row in same
            where same.Count > 1 && IsInDoubt(row, same.Count)
            orderby row == coldest descending, Strain(row) descending
            select new List<Measurement> { row };

        // A series that contradicts a critical point that is held may well be in the right.
        var whole = series.Where(same => same.Count == 1 || problem.CriticalPoint is null);
        return
            from some in whole.Concat(single.Take(MostSingles))
            let strain = some.Select(Strain).Median()
            where all is null || rows.Count <= ThinRows || strain > Strained || Forecast.IsFrozen(some[0], all.Model.Checkpoint)
            orderby strain descending
            select some;
    }

    /// <summary>Null where the fit of the other rows does not rule out those that are left, or is no better for lacking them.</summary>
    private static Culprit? Judged(SurfaceProblem problem, List<Measurement> rows, List<Measurement> left, Trial? all, FluidPrior prior)
    {
        var isLeft = left.ToHashSet<Measurement>(ReferenceEqualityComparer.Instance);
        var others = rows.FindAll(row => !isLeft.Contains(row));
        var rest = Trial.Of(problem with { Rows = [.. problem.Rows.Where(row => !isLeft.Contains(row))] }, others, prior);
        if (rest is null || rest.Cost > all?.Cost + Even)
            return null;

        double gross = (left.Count, others.Count(row => row.Kind == left[0].Kind)) switch
        {
            (1, >= Witnesses) => AmongItsLike,

            // A series that agrees with itself may be an unusual fluid's, unless another source of its property says otherwise.
            ( > 1, 0) when all is not null => double.MaxValue,
            _ => Gross,
        };
        return Discord.Of(left, new Forecast(problem, Posterior.Of(rest.Model)).Deviations, gross) is { } discord ? new(discord, rest) : null;
    }

    /// <summary>Rows that are wrong by the fit of the rest.</summary>
    private sealed record Culprit(Discord Discord, Trial Rest)
    {
        public double Cost => Rest.Cost + (Discord.Slip is null ? Even : 0);

        /// <summary>A relative uncertainty for each of the rows, such that a fit between them and their rival has half their miss.</summary>
        public IEnumerable<KeyValuePair<Measurement, double>> Doubts()
        {
            double Miss(Measurement row) => Rest.Model.Problem.Observe(row, Rest.Model.Draft with { Tentative = true }) is ({ Usable: true } seen, _)
                ? Math.Abs(seen.Misfit / (seen.PerValue * row.Value))
                : 1;
            double miss = Discord.Rows.Select(Miss).Median();
            return Discord.Rows.Select(row => KeyValuePair.Create(row, Math.Min(1, miss / Math.Sqrt(2))));
        }
    }

    /// <summary>A sound fit of some rows.</summary>
    /// <param name="Model">The fit.</param>
    /// <param name="Strains">How many of its own standard deviations each row lies from it.</param>
    private sealed record Trial(SurfaceModel Model, Dictionary<Measurement, double> Strains)
    {
        private LearnedTerms Prior => (LearnedTerms)Model.Prior;

        public bool IsSound => !Soundness.Faults(Model, []).Any();

        public bool IsEasy => !Model.Rows.Any(row => Forecast.IsFrozen(row, Model.Checkpoint)) && (Model.Rows.Count > ThinRows
            ? IsSound
            : Strains.Values.Max() < Strained && Prior.SquaredDistance < Unusual * Unusual * (Prior.Determined + Even));

        public double Cost => Prior.SquaredDistance + Strains.Values.Sum(strain => Math.Min(Unusable, Loss.Cauchy.Cost(strain)));

        /// <summary>Null where there is none.</summary>
        public static Trial? Of(SurfaceProblem problem, List<Measurement> rows, FluidPrior prior)
        {
            try
            {
                var fit = Posterior.Find(problem, rows, prior);
                var strains = new Dictionary<Measurement, double>(ReferenceEqualityComparer.Instance);
                foreach (var (i, row) in fit.Model.Rows.Index())
                {
                    var residual = fit.Model.Residuals[i];
                    double own = residual.Misfit / double.Hypot(residual.Sigma, residual.Overlooked);
                    double studentised = fit.Rows[i].Studentised(residual.Misfit, fit.Leverages?[i] ?? 0);
                    strains[row] = residual.Usable ? Math.Max(Math.Abs(own), Math.Abs(studentised)) : double.MaxValue / 2;
                }

                return fit.Model.Draft.Dome is { Critical.Found: true, Gap: null } ? new(fit.Model, strains) : null;
            }
            catch (Exception e) when (e is FitException or InputException)
            {
                return null;
            }
        }
    }
}
