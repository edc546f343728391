using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>
/// Fits series of growing length to points under a loss. It keeps the first length on which no longer series improves
/// significantly.
/// </summary>
internal sealed class Regression(CurvePoint[] points, Loss loss, string place)
{
    /// <summary>The chance of keeping a term of no worth.</summary>
    public const double SignificanceLevel = 0.01;

    /// <summary>The degrees of freedom at which an F test is one of χ².</summary>
    private const int KnownScale = 10_000;

    private static readonly Patience AmongSeries = new(MostPasses: 60, LastStep: 0.03, Settled: 0.3);

    private Failure? failure;

    /// <summary>The model with so many terms. The fit one term shorter may guide its starts.</summary>
    public delegate SeparableModel Family(int terms, Trial? shorter);

    /// <summary>The points' series, whose shared errors widen the covariance; null for no error but what the residuals show.</summary>
    public Grouping? Sources { get; init; }

    /// <summary>Whether the uncertainties are the sources' own, rather than merely in the right ratio.</summary>
    public bool IsStated { get; init; }

    /// <summary>Whether the fit allows for each series' systematic error, and not only its covariance.</summary>
    public bool HasEffects { get; init; }

    /// <summary>See <see cref="ErrorModel.Impurity"/>.</summary>
    public double Impurity { get; init; }

    /// <summary>The least error of a row where none is stated, in its uncertainty.</summary>
    public double Rounding { get; init; }

    /// <summary>The standard deviation of a fit's residuals, in their uncertainties.</summary>
    public static double Deviation(Estimated<Trial> fit) => fit.Model.HasEffects
        ? Robust.Scale([.. fit.Model.Residuals.Select(row => row.Misfit / row.Sigma)], fit.Model.Model.FreeParameters)
        : fit.Rows.Scale;

    public RegressionResult Fit(SeparableModel model) => Fit((_, _) => model, (0, 0));

    public RegressionResult Fit(Family family, (int Min, int Max) terms)
    {
        var (chosen, tests) = Choose(family, terms, points);
        if (Array.Exists(points, point => point.UncertaintyX > 0))
        {
            var propagated = Array.ConvertAll(
                points, at => at with { UncertaintyY = double.Hypot(at.UncertaintyY, chosen.Model.SlopeAt(at) * at.UncertaintyX) });
            (chosen, tests) = Choose(family, terms, propagated);
        }

        // Smooth rows show that they were smoothed, not that they are better than their authors say.
        var least = Sources is null ? null : IsStated ? new LeastErrors(1, 1, Impurity) : new LeastErrors(Rounding, 0, Math.Max(Impurity, 1));
        return new RegressionResult(chosen, least, place) { OrderTests = tests };
    }

    private (Estimated<Trial> Chosen, OrderTest[] Tests) Choose(Family family, (int Min, int Max) terms, CurvePoint[] at)
    {
        var first = family(terms.Min, null);
        if (at.Length <= first.FreeParameters)
            throw new FitException(
                $"{place}: too few rows: {first.FreeParameters} parameters need {first.FreeParameters + 1} or more, and there are {at.Length}");

        List<Estimated<Trial>> trials =
            [TryFit(first, at) ?? throw new FitException($"{place}: {failure?.Cause ?? "the equation has no finite value at these rows"}")];
        for (int count = terms.Min + 1; count <= terms.Max; count++)
        {
            var model = family(count, trials[^1].Model);
            if (at.Length <= model.FreeParameters || TryFit(model, at) is not { } trial)
                break;
            trials.Add(trial);
        }

        int best = 0;
        while (trials.Skip(best + 1).Any(longer => PValue(longer, trials[best].Model) < SignificanceLevel))
            best++;
        var tests = trials.Select((trial, k) => new OrderTest(terms.Min + k, Deviation(trial), k == 0 ? null : PValue(trial, trials[k - 1].Model)));
        return (trials[best], terms.Min < terms.Max ? [.. tests] : []);
    }

    private Estimated<Trial>? TryFit(SeparableModel model, CurvePoint[] at)
    {
        var projection = new Projection(model, at, Array.ConvertAll(at, point => 1 / point.UncertaintyY));
        var plain = projection.Best();
        failure = projection.Failure;
        if (plain is null)
            return null;
        if (!HasEffects)
            return Estimator.Regress(plain, Sources ?? Grouping.OfOne(at.Length), loss, model.FreeParameters);
        var start = new Trial(model, at, plain.Shape, plain.Coefficients, AtMinimum: true, HasEffects);
        return Estimator.Start(start, Sources!, new ErrorModel(SourceErrors.RandomEffects, loss) { Impurity = Impurity }).Converge(AmongSeries);
    }

    /// <summary>The chance that a fit's further parameters, were they of no worth, would gain so much on a shorter one.</summary>
    private double PValue(Estimated<Trial> longer, Trial shorter)
    {
        double Cost(Trial trial) => HasEffects
            ? longer.Rows.Cost(trial.Residuals)
            : trial.Residuals.Sum(row => loss.Cost(row.Misfit / row.Sigma / longer.Rows.Scale));
        int added = shorter.DegreesOfFreedom - longer.Model.DegreesOfFreedom, freedom = HasEffects ? KnownScale : longer.Model.DegreesOfFreedom;
        return Inference.FTest(freedom + Cost(shorter) - Cost(longer.Model), freedom, added, freedom);
    }
}
