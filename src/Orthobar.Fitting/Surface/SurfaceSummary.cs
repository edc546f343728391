using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;

namespace Orthobar.Fitting.Surface;

/// <summary>A fitted equation of state.</summary>
/// <param name="Model">The whole model but for its data's provenance.</param>
/// <param name="Checkpoint">Where a refit of the same terms starts.</param>
/// <param name="Posterior">What the model's uncertainty came from; null for a refit, which has none.</param>
internal sealed record FittedSurface(ModelFile Model, Checkpoint Checkpoint, Posterior? Posterior);

/// <summary>Gathers what a converged fit knows about its rows and its coefficients.</summary>
internal static class SurfaceSummary
{
    /// <summary>However many the parameters, this share of the rows is taken to be left for judging their scatter.</summary>
    private const double LeastFreedom = 0.25;

    /// <summary>The standard errors are those that the coefficients have if the terms are right.</summary>
    public static FitSummary Of(Estimated<SurfaceModel> fit)
    {
        var (model, rows) = fit;
        var (unknowns, solution) = (model.UnknownsOf(model.Draft.Basis), model.LastPass.Solution);
        double[] leverages = fit.Leverages ?? model.Leverages();

        // Independent rows were weighted to a sum of squares equal to their number, of which the parameters took some. Smooth
        // rows still have the errors that their sources state.
        double freedom = Math.Max(rows.Effective - leverages.Sum(), LeastFreedom * rows.Effective);
        double deviation = rows.Scale * Math.Sqrt((rows.Errors.IsBalanced ? rows.Cost(rows.Residuals) : rows.Effective) / freedom);
        double size = (rows.Errors.IsBalanced ? 1 : Math.Max(1, deviation)) / rows.Scale;
        double[] origin = unknowns.NumbersAt(new double[unknowns.Count]);
        double[][] moves = [.. solution.Axes.Select(axis => Vectors.Difference(unknowns.NumbersAt(axis), origin))];
        double[][] factor = [.. origin.Select((_, j) => Array.ConvertAll(moves, move => size * move[j]))];
        var names = origin.Select((_, j) => Names(model.Draft, unknowns, j)).ToList();

        return FitSummary.Of(model.Rows, rows, leverages, solution.FreeParameters, i => model.Observations[i].PerValue) with
        {
            Parameters = [.. unknowns.Numbers.Select((value, j) => new Parameter(names[j].Short, value, Vectors.Norm(factor[j])))],
            Covariance = new Covariance([.. names.Select(name => name.Place ?? name.Short)], factor),
            Converged = fit.Converged,
            Quality = FitQuality.Of(solution, deviation),
            Unused = [.. model.Rows.Select((row, i) => (Row: row, Reason: model.Observations[i].Refusal!)).Where(each => each.Reason is not null)],
        };
    }

    /// <summary>A number's name in a table, and its place in the coefficient file if it has one.</summary>
    private static (string Short, string? Place) Names(Draft draft, Unknowns unknowns, int j)
    {
        int ideal = j - draft.Basis.Count;
        if (ideal < 0)
            return ($"n{j + 1}", $"equation.residual[{j}].n");
        if (j >= unknowns.FirstScale)
            return (j == unknowns.FirstScale ? "ln(Tc/K)" : "ln(rhoc/(mol/m3))", null);
        if (ideal == 0)
            return ("cv0/R", "equation.ideal.logTau");
        double theta = draft.Ideal.PlanckEinstein[ideal - 1].Theta * draft.Scales.Temperature;
        return ($"v({theta:F0} K)", $"equation.ideal.planckEinstein[{ideal - 1}].n");
    }
}
