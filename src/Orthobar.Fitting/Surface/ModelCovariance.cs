using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Helmholtz;
using Orthobar.Terms;
using Orthobar.Uncertainty;

namespace Orthobar.Fitting.Surface;

/// <summary>
/// A model's uncertainty as changes of the numbers in its file. They are the posterior's, and one more that takes the
/// model to the posterior's own equation: so the choice of terms and of options counts as an error too.
/// </summary>
internal static class ModelCovariance
{
    /// <summary>In standard deviations. The offsets of h and s are the only numbers that are not linear in the unknowns.</summary>
    private const double Step = 0.01;

    /// <summary>An equation with terms of its own has the posterior's too, with coefficients that are zero but uncertain.</summary>
    public static ResidualTerm[] ErrorTerms(Draft draft, Posterior posterior) =>
        draft.Basis == posterior.Draft.Basis ? [] : [.. posterior.Draft.Basis.Terms.Select(term => term with { N = 0 })];

    public static Covariance Of(Draft draft, Posterior posterior, SurfaceProblem problem, Func<Draft, HelmholtzEquation> equationOf)
    {
        HelmholtzEquation Placed(Draft each) =>
            each.Basis == draft.Basis ? equationOf(each) : equationOf(each) with { Residual = [], ErrorTerms = each.Residual.Terms };
        double[] toBest = Vectors.Difference(posterior.Solution.X, posterior.Unknowns.Values);
        var columns = Along([.. posterior.Solution.Axes, toBest], posterior.Unknowns, Placed);
        if (posterior.Draft.Basis != draft.Basis)
            columns.Add(Difference(Placed(posterior.Draft), Placed(draft), 1));
        if (problem.IdealGas is not null)
            columns.Add(Difference(Placed(WithHeldIdealGasOff(draft, problem)), Placed(draft), 1));
        return Of(columns);
    }

    /// <summary>The change of each number of an equation, by its place in the file, along each of some axes of the unknowns.</summary>
    public static List<Dictionary<string, double>> Along(IEnumerable<double[]> axes, Unknowns unknowns, Func<Draft, HelmholtzEquation> equationOf)
    {
        HelmholtzEquation Moved(double[] axis, double by) =>
            equationOf(unknowns.Apply([.. unknowns.Values.Zip(axis, (value, change) => value + by * change)]));
        return [.. axes.Select(axis => Difference(Moved(axis, Step), Moved(axis, -Step), 2 * Step))];
    }

    public static Covariance Of(List<Dictionary<string, double>> columns)
    {
        string[] names = [.. columns.SelectMany(column => column.Keys).Distinct()];
        return new Covariance(names, Array.ConvertAll(names, name => columns.Select(column => column.GetValueOrDefault(name)).ToArray()));
    }

    private static Dictionary<string, double> Difference(HelmholtzEquation to, HelmholtzEquation from, double deviations) =>
        HelmholtzVariation.Numbers(to).Concat(HelmholtzVariation.Numbers(from).Select(number => number with { Value = -number.Value }))
            .AggregateBy(number => number.Path, 0.0, (sum, number) => sum + number.Value)
            .Where(change => change.Value != 0)
            .ToDictionary(change => change.Key, change => change.Value / deviations);

    /// <summary>An ideal gas that is held shares the systematic error of the rows that it came from.</summary>
    private static Draft WithHeldIdealGasOff(Draft draft, SurfaceProblem problem)
    {
        double error = problem.Rows.Where(row => row.Kind == MeasurementKind.IdealGasCp)
            .Select(row => row.Uncertainty ?? FittedKind.Of(row).OrdinaryUncertainty(row, draft.Scales)).DefaultIfEmpty().Median();
        return draft with { Ideal = draft.Ideal with { LogTau = draft.Ideal.LogTau + error / draft.Scales.GasConstant } };
    }
}
