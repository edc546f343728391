namespace Orthobar.Fitting.Estimation;

/// <summary>The rows of a fit against one model, with the weights that an error model gives them there. Immutable.</summary>
internal sealed class WeightedRows
{
    /// <summary>In <see cref="Cost"/>, no row counts as more than this many deviations.</summary>
    private const double GrossMiss = 10;

    private readonly RowWeight[] weights;

    private WeightedRows(Grouping grouping, ErrorModel errors, Residual[] residuals, RowWeight[] last, double[]? leverages)
    {
        (Grouping, Errors, Residuals, weights) = (grouping, errors, residuals, last);
        foreach (var series in grouping.Series)
        {
            foreach (int i in series.Members)
                weights[i].Share = errors.Share(series, grouping.Rows[i]);
        }

        Scale = new SourceWeighing(grouping, errors, residuals, weights, leverages).Run();
        Effective = weights.Sum(weight => weight.Share * weight.Robust);
    }

    public WeightedRows(Grouping grouping, ErrorModel errors, Residual[] residuals)
        : this(grouping, errors, residuals, new RowWeight[residuals.Length], leverages: null)
    {
    }

    public Grouping Grouping { get; }

    public ErrorModel Errors { get; }

    public Residual[] Residuals { get; }

    public int Count => weights.Length;

    /// <summary>The factor on all uncertainties that the residuals call for; 1 under random effects.</summary>
    public double Scale { get; }

    /// <summary>The effective sample size: the number of independent rows that all count as.</summary>
    public double Effective { get; }

    public ref readonly RowWeight this[int i] => ref weights[i];

    /// <summary>The rows against another model, or under other errors.</summary>
    public WeightedRows Reweighed(Residual[] residuals, double[]? leverages, ErrorModel? errors = null) =>
        new(Grouping, errors ?? Errors, residuals, [.. weights], leverages);

    /// <summary>The factor on each row's misfit, before the <see cref="Scale"/> is divided out.</summary>
    public double[] Unscaled() => Array.ConvertAll(weights, weight => weight.Factor * Scale);

    public bool HasEffects(Series series) => RandomEffects.AreGiven(series, weights);

    /// <summary>The whole standard uncertainty that a row is fitted with, in the unit of its misfit.</summary>
    public double Uncertainty(int i) =>
        double.Hypot(weights[i].Noise, weights[i].Systematic) * (Errors.Sources == SourceErrors.Pooled ? 1 : Scale);

    /// <summary>The sum of squares of some model's residuals, under these weights.</summary>
    public double Cost(Residual[] residuals) => Grouping.Series.Sum(series =>
    {
        var (biases, cost) = RandomEffects.Of(series, Grouping, residuals, weights);
        double Deviations(int i, double bias) =>
            residuals[i].Usable ? Math.Min(GrossMiss, Math.Abs(weights[i].Factor * (residuals[i].Misfit - bias))) : GrossMiss;
        return cost + series.Members.Select((i, k) => weights[i].Factor == 0 ? 0 : Math.Pow(Deviations(i, biases[k]), 2)).Sum();
    });
}
