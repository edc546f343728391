using Orthobar.Data;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface.Passes;

/// <summary>The ways in which the estimator is run on an equation of state.</summary>
internal static class SurfacePasses
{
    /// <summary>
    /// In standard errors: the passes stop after a step shorter than the first. A fit that runs out of passes still counts as
    /// converged below the second, where no result moves by as much as its uncertainty.
    /// </summary>
    private const double LastStep = 0.316, Settled = 1;

    /// <summary>Conditions within this many margins of zero are added where a rule has slipped, at most so many times.</summary>
    private const double TightMargins = 10;
    private const int MostRepairs = 5;

    public static Estimated<SurfaceModel> Passes(this Estimated<SurfaceModel> fit, int most) =>
        fit.Converge(new Patience(most, LastStep, Settled), fit.Model.Problem.Cancellation);

    /// <summary>
    /// Passes over very many rows, from a fit of a sample of them. The steps are short and need no trial, so only one
    /// linearisation of the rows is in memory at a time.
    /// </summary>
    public static Estimated<SurfaceModel> OverAll(this SurfaceModel near, IReadOnlyList<Measurement> rows, int most)
    {
        var series = SourceSeries.Of(rows, near.Problem.Options.SourceWeights);
        var (checkpoint, done) = (near.Checkpoint, (Estimated<SurfaceModel>?)null);
        for (int pass = 0; done is null; pass++)
            (checkpoint, done) = Pass(checkpoint, pass);
        return done;

        (Checkpoint, Estimated<SurfaceModel>?) Pass(Checkpoint from, int pass)
        {
            GC.Collect(); // The runtime would keep the last pass's arrays, and double the memory.
            var fit = SurfaceModel.Start(near.Problem, rows, from, near.Fineness, series: series);
            var solved = (fit.Model with { Cuts = near.Cuts }).Solved(fit.Rows);
            double length = solved.LastPass.Length;
            return (solved.FullStep(), length < LastStep || pass == most ? fit with { Model = solved, Converged = length < Settled } : null);
        }
    }

    /// <summary>One pass with other terms, under the given rules or else under those that these terms can afford.</summary>
    public static Estimated<SurfaceModel> WithTerms(this Estimated<SurfaceModel> fit, TermSet terms, ShapeRule[]? rules = null)
    {
        var model = fit.Model with { NextTerms = terms, Checkpoint = fit.Model.Checkpoint with { Rules = rules ?? [] } };
        return (fit with { Model = model }).Passes(1) with { Converged = fit.Converged };
    }

    /// <summary>
    /// Checks every rule on a fine grid. Where one that is held has slipped between the states of the passes' grid,
    /// its tightest conditions join the constraints and the coefficients are solved again.
    /// </summary>
    public static (Estimated<SurfaceModel> Fit, ShapeCheck[] Checks) Repaired(this Estimated<SurfaceModel> fit)
    {
        List<(ShapeRule Rule, Condition Condition)> cuts = [];
        for (int repairs = 0; ; repairs++)
        {
            var (model, rules) = (fit.Model, fit.Model.Checkpoint.Rules);
            var grid = new ShapeGrid(model.Draft, model.Extent, ShapeGrid.Fine);
            var found = ShapeRules.All.ToDictionary(rule => rule, rule => rule.On(grid));
            if (repairs == MostRepairs || rules.All(rule => found[rule].All(condition => condition.Value > 0)))
                return (fit, [.. ShapeRules.All.Select(rule => rule.Check(found[rule], grid))]);

            cuts.AddRange(
                from rule in ShapeRules.All
                from condition in found[rule]
                where condition.Value < TightMargins * ShapeConstraints.Margin
                select (rule, condition));
            fit = fit with { Model = model with { Cuts = cuts.ToLookup(cut => cut.Rule, cut => cut.Condition) } };
            fit = fit.WithTerms(model.Draft.Basis, model.Prior.Subspace is null ? null : rules);
        }
    }
}
