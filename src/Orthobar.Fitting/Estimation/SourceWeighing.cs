using MathNet.Numerics.Statistics;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Estimation;

/// <summary>Works out the weights of the rows from their uncertainties, and from how they lie about a model.</summary>
/// <param name="grouping">The rows' series.</param>
/// <param name="errors">What is assumed of them.</param>
/// <param name="residuals">Against the model.</param>
/// <param name="weights">The last ones, which are overwritten.</param>
/// <param name="leverages">Those of the last solution, so that a wrong row cannot hide by pulling the model to itself.</param>
internal sealed class SourceWeighing(
    Grouping grouping, ErrorModel errors, Residual[] residuals, RowWeight[] weights, double[]? leverages)
{
    /// <summary>
    /// A property's sources all together are not taken to be more than this many times worse than ordinary work, unless
    /// they say so. Otherwise a model that misses it badly would weight it ever less, and never come back to it.
    /// </summary>
    private const double MostInflation = 10;

    /// <summary>A series' scatter, its systematic error and its rows' robust weights settle in this many rounds.</summary>
    private const int Rounds = 3;

    /// <summary>
    /// In stated uncertainties: however smooth a series, its scatter counts as no less than the first, and its whole
    /// misfit as no less than the second.
    /// </summary>
    private const double LeastScatter = 0.25, LeastMisfit = 0.2;

    /// <summary>The scatter is expected to be this, as firmly as this many rows would show it.</summary>
    private const double UsualScatter = 0.5, ScatterRows = 2, ExpectedSquares = ScatterRows * UsualScatter * UsualScatter;

    /// <summary>Systematic errors follow Student's t with this many degrees of freedom: gross ones are common.</summary>
    private const double Freedom = 2;

    /// <summary>Rows with no noise at all, such as another equation's, must not make the weights infinite.</summary>
    private const double LeastUnit = 1e-3, LeastScale = 1e-100;

    /// <summary>Sets every weight, and returns the factor on all uncertainties that the residuals call for.</summary>
    public double Run()
    {
        for (int i = 0; i < weights.Length; i++)
        {
            if (!residuals[i].Usable)
                weights[i] = default(RowWeight) with { Share = weights[i].Share };
        }

        double scale = errors.Sources == SourceErrors.Pooled ? WeighPooled() : WeighSeries();
        foreach (ref var weight in weights.AsSpan())
            weight.Factor /= scale;
        return scale;
    }

    /// <summary>The systematic error of a series that lies this many uncertainties from the model.</summary>
    private static double Systematic(double size) => Math.Max(1, Math.Sqrt((Freedom + size * size) / (Freedom + 1)));

    /// <summary>A residual below <see cref="Residual.Overlooked"/> is the arithmetic's own, so no scale is smaller.</summary>
    private double WeighPooled()
    {
        double[] sizes = Array.ConvertAll(residuals, row => row.Misfit / row.Sigma);
        double seen = errors.Loss == Loss.Squares
            ? Vectors.Norm(sizes) / Math.Sqrt(sizes.Length - errors.Parameters)
            : Robust.Scale(sizes, errors.Parameters);
        double scale = errors.HeldScale ?? Math.Max(seen, residuals.Max(row => row.Overlooked / row.Sigma) + LeastScale);
        for (int i = 0; i < weights.Length; i++)
            Weigh(i, judgedBy: scale * residuals[i].Sigma, residuals[i].Sigma, leverage: 0);
        return scale;
    }

    private double WeighSeries()
    {
        UsableRows[] parts = [.. grouping.Series.Select(UsableOf).OfType<UsableRows>()];

        // A series is an outlier only as far as it lies further from the model than the others of its property do.
        var common = parts.GroupBy(part => part.Series.Property, part => part.Size)
            .ToDictionary(sizes => sizes.Key, sizes => Math.Max(1, sizes.Order().ElementAt((sizes.Count() - 1) / 2)));
        foreach (var part in parts)
        {
            var (series, members, sigmas, size) = part;
            double most = Math.Max(1, MostInflation * members.Select((i, k) => residuals[i].Ordinary / sigmas[k]).Median());
            if (residuals[members[0]].FromPeers is { } distance)
                WeighIndependent(part, double.Hypot(1, distance / sigmas[0]), double.MaxValue);
            else if (errors.Sources == SourceErrors.AsStated)
                WeighIndependent(part, Math.Max(1, size), most: 1);
            else if (series.IsShort)
                WeighIndependent(part, common[series.Property], most);
            else if (errors.Sources == SourceErrors.Scaled)
                WeighIndependent(part, Math.Sqrt(size * size + LeastMisfit * LeastMisfit + ExpectedSquares / members.Length), most);
            else
                WeighShared(part, Math.Max(Systematic(size / common[series.Property]), Math.Min(Systematic(size), most)), most);
        }

        return errors.Sources == SourceErrors.RandomEffects ? 1 : TypicalMisfit();
    }

    /// <summary>A paper that checks its sample at one state has the overlooked errors in full, and a long study little of them.</summary>
    private double Sigma(Series series, Residual row, double impurity) => double.Hypot(
        double.Hypot(row.Sigma, (errors.Tempering + impurity) * row.Ordinary),
        errors.Sources == SourceErrors.RandomEffects ? row.Overlooked / Math.Sqrt(series.States) : 0);

    private UsableRows? UsableOf(Series series)
    {
        int[] members = Array.FindAll(series.Members, i => residuals[i].Usable);
        double[] sigmas = Array.ConvertAll(members, i => Sigma(series, residuals[i], errors.Impurity));
        return members.Length == 0
            ? null
            : new UsableRows(series, members, sigmas, Robust.Scale([.. members.Select((i, k) => residuals[i].Misfit / sigmas[k])]));
    }

    private double TypicalMisfit()
    {
        double squares = weights.Select((weight, i) => Math.Pow(weight.Factor * residuals[i].Misfit, 2)).Sum();
        return Math.Max(Math.Sqrt(squares / weights.Sum(weight => weight.Share * weight.Robust)), LeastUnit);
    }

    /// <summary>Rows with no systematic error apart, whose uncertainties grow with their scatter up to a limit.</summary>
    private void WeighIndependent(UsableRows part, double scatter, double most)
    {
        double inflation = (errors.IsBalanced ? Math.Min(scatter, most) : 1) / part.Series.Emphasis;
        foreach (var (i, sigma) in part.Members.Zip(part.Sigmas))
            Weigh(i, sigma * scatter, sigma * inflation, leverages?[i] ?? 0);
    }

    private void WeighShared(UsableRows part, double spread, double most)
    {
        var (series, members, sigmas, _) = part;
        double offset = members.Select((i, k) => residuals[i].Misfit / sigmas[k]).Median();
        foreach (var (i, sigma) in members.Zip(sigmas))
            (weights[i].Systematic, weights[i].Bias) = (spread * sigma / series.Emphasis, offset * sigma);

        // An impurity is systematic, and adds nothing to the scatter.
        sigmas = errors.Impurity == 0 ? sigmas : Array.ConvertAll(members, i => Sigma(series, residuals[i], impurity: 0));
        for (int round = 1; round <= Rounds; round++)
        {
            // The systematic error and the model follow some of the rows exactly, which then say nothing of the scatter.
            int followed = Math.Min(members.Length - 1, round == 1 ? 1 : Covariates.Effects - 2), free = members.Length - followed;
            double seen = Robust.Scale([.. members.Select((i, k) => (residuals[i].Misfit - weights[i].Bias) / sigmas[k])], followed);
            double expected = Math.Sqrt((ExpectedSquares + free * seen * seen) / (ScatterRows + free));
            double scatter = double.Hypot(expected, errors.Tempering > 0 ? 1 : LeastScatter);
            double inflation = Math.Min(scatter, Math.Max(most, spread)) / series.Emphasis;
            foreach (var (i, sigma) in members.Zip(sigmas))
                Weigh(i, sigma * scatter, sigma * inflation, round == Rounds ? leverages?[i] ?? 0 : 0);
            foreach (var (i, bias) in series.Members.Zip(RandomEffects.Of(series, grouping, residuals, weights).Biases))
                weights[i].Bias = bias;
        }
    }

    private void Weigh(int i, double judgedBy, double weightedBy, double leverage)
    {
        ref var weight = ref weights[i];
        (weight.Judged, weight.Noise) = (judgedBy, weightedBy);
        weight.Robust = errors.Loss.Guarded(weight.Studentised(residuals[i].Misfit, weight.Factor > 0 ? leverage : 0));
        weight.Factor = Math.Sqrt(weight.Share * weight.Robust) / weightedBy;
    }

    /// <summary>A series' usable rows, their uncertainties, and the typical size of their misfits in units of those.</summary>
    private sealed record UsableRows(Series Series, int[] Members, double[] Sigmas, double Size);
}
