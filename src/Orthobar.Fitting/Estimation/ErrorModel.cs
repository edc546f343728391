using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Estimation;

/// <summary>What is assumed of the errors of the rows' sources.</summary>
internal enum SourceErrors
{
    /// <summary>Independent, in the ratio of their uncertainties, with one scale for all that the residuals give.</summary>
    Pooled,

    /// <summary>Likewise, but a row is an outlier only as far as it stands out from its own series.</summary>
    AsStated,

    /// <summary>
    /// Independent, with a scale for each series from its whole misfit. This is for a model whose form is being chosen:
    /// random effects would take up its own faults, and the search would never mend them.
    /// </summary>
    Scaled,

    /// <summary>Each series has a scatter of its own, and random effects for its systematic error.</summary>
    RandomEffects,
}

/// <summary>How the rows of a fit are to be weighted.</summary>
internal sealed record ErrorModel(SourceErrors Sources, Loss Loss)
{
    /// <summary>
    /// Errors too uneven for the random effects are shared as well, so no series counts as more than so many independent
    /// rows. The first number predicts best beyond the rows. A form is chosen under the second, to follow every detail.
    /// </summary>
    private const double WithEffects = 5, WithoutEffects = 100;

    /// <summary>While a model is far from its rows, each is given this many times the uncertainty of ordinary work besides its own.</summary>
    public double Tempering { get; init; }

    /// <summary>Where samples are never quite pure, each series errs by this many times that uncertainty, whatever it states.</summary>
    public double Impurity { get; init; }

    /// <summary>For pooled errors, a scale that is not estimated anew.</summary>
    public double? HeldScale { get; init; }

    /// <summary>For pooled errors, how many residuals the model can bring to zero.</summary>
    public int Parameters { get; init; }

    /// <summary>Whether a source's weight is tempered by its scatter and its replicates.</summary>
    public bool IsBalanced => Sources is SourceErrors.Scaled or SourceErrors.RandomEffects;

    /// <summary>The effective sample size of one row.</summary>
    public double Share(Series series, Covariates row)
    {
        if (!IsBalanced)
            return 1;
        double most = Sources == SourceErrors.RandomEffects ? WithEffects : WithoutEffects;
        return 1 / (row.Replicates * (series.IsShort ? series.States : 1 + (series.States - 1) / most));
    }
}

/// <summary>How one row counts. Standard deviations are in the unit of its misfit.</summary>
/// <param name="Factor">On its misfit, less its bias; zero for a row that is out.</param>
/// <param name="Share">The number of independent rows that it counts as, before the loss.</param>
/// <param name="Robust">The factor, from 0 to 1, that the loss puts on its squared misfit.</param>
/// <param name="Judged">The standard deviation by which the loss judges it.</param>
/// <param name="Noise">That by which it is weighted.</param>
/// <param name="Systematic">That of its series' systematic error; zero where it is given none.</param>
/// <param name="Bias">The part of its misfit that is put down to that error.</param>
internal record struct RowWeight(
    double Factor, double Share, double Robust, double Judged, double Noise, double Systematic, double Bias)
{
    /// <summary>The misfit that the row would have if it were left out, over that misfit's standard deviation.</summary>
    public readonly double Studentised(double misfit, double leverage)
    {
        if (leverage >= Inference.FullLeverage)
            return 0;
        double predicted = leverage > 0 ? leverage / ((1 - leverage) * Factor * Factor) : 0;
        return (misfit - Bias) / Math.Min(Judged, (1 - leverage) * Math.Sqrt(Judged * Judged + predicted));
    }
}
