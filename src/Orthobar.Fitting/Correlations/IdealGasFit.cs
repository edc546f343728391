using Orthobar.Data;
using Orthobar.Fitting.Rows;
using Orthobar.Terms;

namespace Orthobar.Fitting.Correlations;

/// <summary>Fits the ideal-gas heat capacity as Planck-Einstein terms of either sign, as many as are significant.</summary>
/// <remarks>
/// The shapes are ln θ of the lowest term and the steps in ln θ up to each next one. A least step keeps two terms of
/// opposite sign from merging, which they would do with coefficients that grow without end.
/// </remarks>
internal static class IdealGasFit
{
    private const int MaxTerms = 7;
    private const double LeastStep = 0.15;
    private const int StartsPerTerm = 16;

    /// <summary>cp/R of translation and free rotation: for an atom, a linear molecule and any other.</summary>
    private static readonly double[] ClassicalConstants = [2.5, 3.5, 4];

    /// <summary>Without a constant, takes the largest classical one that no row falls more than 1 % below.</summary>
    public static Fitted<IdealHeatCapacity> Fit(IEnumerable<Measurement> rows, double gasConstant, CurveOptions options, double? constant = null)
    {
        var sample = Sample.AgainstTemperature("ideal-gas heat capacity", rows.Where(row => row.Kind == MeasurementKind.IdealGasCp), options);
        double lowest = sample.Points.Min(point => point.Y) / gasConstant;
        double held = constant ?? ClassicalConstants.LastOrDefault(classical => 0.99 * classical <= lowest, ClassicalConstants[0]);
        var basis = Oscillators(gasConstant, held);

        // Each length starts from the one before, so a length that was asked for is reached in the same way.
        var (min, max) = options.TermsWithin(0, MaxTerms);
        SeparableModel Family(int terms, Trial? shorter) => terms == 0
            ? new SeparableModel(0, [], basis)
            : OneMoreTerm(sample, basis, (shorter ?? sample.Regression().Fit(Family(terms - 1, null)).Trial).Shape);
        var result = sample.Regression().Fit(Family, (min, max));

        var coefficients = Ancillary.Numbered("n", result.Coefficients);
        var thetas = Ancillary.Numbered("theta", result.Shapes.Select((_, k) => result.Shapes[..(k + 1)].Aggregate((a, b) => a.Plus(b)).Exp()), "K");
        const string Formula = "cp/R = c + Σ n x² exp(x)/(exp(x) − 1)², x = theta/T";
        return new Fitted<IdealHeatCapacity>(
            new IdealHeatCapacity(held, [.. coefficients.Zip(thetas, (n, theta) => (n.Value, theta.Value))]),
            result.Summarise(sample, Formula, [new Estimate(held).Named("c"), .. coefficients, .. thetas]));
    }

    private static BasisFunction Oscillators(double gasConstant, double constant) => (at, shape, terms) =>
    {
        double x = 1 / at.X;
        for (int k = 0; k < terms.Length; k++)
        {
            x *= Math.Exp(shape[k]);
            terms[k] = gasConstant * PlanckEinsteinTerm.Einstein(x);
        }

        return gasConstant * constant;
    };

    /// <summary>Tries a new θ across the range in which a term would show in the rows, and starts from the best.</summary>
    private static SeparableModel OneMoreTerm(Sample sample, BasisFunction basis, double[] shorter)
    {
        double low = Math.Log(0.5 * sample.MinX), high = Math.Log(12 * sample.MaxX);
        double[] logs = [.. shorter.Select((_, k) => shorter[..(k + 1)].Sum())], residuals = new double[sample.Points.Length];
        SeparableModel StartingAt(double[] steps) => new(steps.Length, [.. steps.Select((step, k) => k == 0
            ? new NonlinearParameter("theta1", low, high, step)
            : new NonlinearParameter($"theta{k + 1}/theta{k}", LeastStep, high - low, step))], basis);

        double[][] starts = [.. Enumerable.Range(0, StartsPerTerm).Select(k => Steps([.. logs, low + (high - low) * (k + 0.5) / StartsPerTerm]))];
        var projection = new Projection(StartingAt(starts[0]), sample.Points, Array.ConvertAll(sample.Points, point => 1 / point.UncertaintyY));
        return StartingAt(starts.MinBy(steps => projection.Solve(steps, residuals)?.SumOfSquares ?? double.PositiveInfinity)!);
    }

    private static double[] Steps(double[] logs)
    {
        Array.Sort(logs);
        return [.. logs.Select((log, k) => k == 0 ? log : Math.Max(LeastStep, log - logs[k - 1]))];
    }
}
