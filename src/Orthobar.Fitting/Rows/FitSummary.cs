using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Outputs;

namespace Orthobar.Fitting.Rows;

/// <summary>An equation, and what its fit found.</summary>
internal sealed record Fitted<T>(T Equation, FitSummary Summary);

/// <summary>What any fit found, in molar SI.</summary>
internal record FitSummary
{
    /// <summary>The rows that were fitted: the very objects that the fit was given.</summary>
    public IReadOnlyList<Measurement> Rows { get; init; } = [];

    /// <summary>The equation in plain text, in the names of its parameters.</summary>
    public string? Formula { get; init; }

    public IReadOnlyList<Parameter> Parameters { get; init; } = [];

    /// <summary>Of the parameters that were free.</summary>
    public Covariance? Covariance { get; init; }

    /// <summary>False where a search stopped short of a minimum, in this fit or any part of it.</summary>
    public bool Converged { get; init; } = true;

    public FitQuality? Quality { get; init; }

    /// <summary>Residuals and influence, from which suspects are picked.</summary>
    public IReadOnlyList<FittedRow> Diagnostics { get; init; } = [];

    /// <summary>How much each series counted, where the fit weighs them.</summary>
    public IReadOnlyList<SourceWeight> Weights { get; init; } = [];

    public IReadOnlyList<ShapeCheck> Checks { get; init; } = [];

    /// <summary>Rows of a kind that the fit takes, which it could not use.</summary>
    public IReadOnlyList<(Measurement Row, string Reason)> Unused { get; init; } = [];

    /// <summary>Rows that the prior and the other rows contradict.</summary>
    public IReadOnlyList<Discord> Discords { get; init; } = [];

    /// <summary>In an update, for each property that was measured, how far it moved.</summary>
    public IReadOnlyList<Move> Moves { get; init; } = [];

    /// <summary>What the fit estimated, assumed or could not determine, in sentences.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];

    /// <summary>What it could not do, though the recipe goes on.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>For a fit in one variable, what <see cref="Values"/> holds, such as "density".</summary>
    public string? Quantity { get; init; }

    /// <summary>Likewise, of each of the <see cref="Rows"/>.</summary>
    public IReadOnlyList<(double Measured, double Calculated)> Values { get; init; } = [];

    /// <summary>Each length of series that was tried; empty where there was no choice.</summary>
    public IReadOnlyList<OrderTest> OrderTests { get; init; } = [];

    public Parameter this[string name] => Parameters.First(parameter => parameter.Name == name);

    /// <summary>Fits that share no rows, as one. Their parameters are left out.</summary>
    public static FitSummary Together(IReadOnlyList<FitSummary> fits) => new()
    {
        Formula = string.Join("; ", fits.Select(fit => fit.Formula).Distinct()),
        Rows = [.. fits.SelectMany(fit => fit.Rows)],
        Diagnostics = [.. fits.SelectMany(fit => fit.Diagnostics)],
        Converged = fits.All(fit => fit.Converged),
        Notes = [.. fits.SelectMany(fit => fit.Notes).Distinct()],
    };

    /// <summary>What the estimator made of some measurements and their series.</summary>
    /// <param name="rows">The measurements.</param>
    /// <param name="weighted">Their weights.</param>
    /// <param name="leverages">In the solution.</param>
    /// <param name="parameters">How many that had.</param>
    /// <param name="perValue">How far a row's misfit moves for a unit of its value.</param>
    public static FitSummary Of(
        IReadOnlyList<Measurement> rows, WeightedRows weighted, double[] leverages, int parameters, Func<int, double> perValue)
    {
        FittedRow Diagnose(int i)
        {
            var (weight, misfit) = (weighted[i], weighted.Residuals[i].Misfit);
            double pull = Inference.Studentised(weight.Factor * (misfit - weight.Bias), leverages[i], 1);
            return new FittedRow(
                rows[i],
                weighted.Uncertainty(i) / Math.Abs(perValue(i)),
                Math.Sign(perValue(i)) * weight.Studentised(misfit, leverages[i]),
                leverages[i],
                Inference.CooksDistance(pull, leverages[i], parameters),
                weight.Robust);
        }

        SourceWeight Weigh(int[] members)
        {
            double Percent(Func<int, double> misfit) => members
                .Select(i => 100 * misfit(i) / Math.Abs(perValue(i) * rows[i].Value)).Where(double.IsFinite).DefaultIfEmpty().Median();
            return new SourceWeight(
                rows[members[0]].Source.Name,
                rows[members[0]].Kind,
                members.Length,
                members.Sum(i => weighted[i].Share * weighted[i].Robust),
                members.Any(i => rows[i].Uncertainty > 0) ? Percent(i => weighted.Residuals[i].Sigma) : null,
                Percent(weighted.Uncertainty),
                Percent(i => double.Hypot(weighted.Residuals[i].Sigma, weighted.Residuals[i].Overlooked)));
        }

        int[] usable = [.. Enumerable.Range(0, rows.Count).Where(i => weighted.Residuals[i].Usable)];
        return new FitSummary
        {
            Rows = Array.ConvertAll(usable, i => rows[i]),
            Diagnostics = Array.ConvertAll(usable, Diagnose),
            Weights = [.. usable.GroupBy(i => (rows[i].Source, rows[i].Kind)).Select(series => Weigh([.. series]))],
        };
    }
}
