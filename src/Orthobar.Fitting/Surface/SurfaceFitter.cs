using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Search;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface;

/// <summary>Fits a wide-range equation of state to measurements of every kind at once, under a learned prior.</summary>
internal static class SurfaceFitter
{
    /// <summary>The rows that suffice for all but the last few passes of a large fit.</summary>
    private const int SampleRows = 20_000, PassesOfAll = 3;

    private const int MostPasses = 20;

    /// <summary>Rows that determine this many directions of the residual part can choose an equation's terms by themselves.</summary>
    private const double Rich = 21;

    /// <summary>An MBWR does without anchors only on three rows for each of its coefficients.</summary>
    private const int RowsForMbwr = 96;

    public static Fitted<FittedSurface> Fit(SurfaceProblem problem, FluidPrior prior)
    {
        var (offered, reprints) = RequiredRows(problem);
        problem.Options.Progress?.Report("Weighing the rows against other fluids");
        var screened = SlipSearch.Run(problem, offered, prior);
        bool isRich = ((LearnedTerms)screened.Posterior.Checkpoint.Prior).Determined >= Rich;
        try
        {
            return Fit(screened, prior, reprints, isRich);
        }
        catch (FitException) when (isRich && problem.Options is { Form: not SurfaceForm.Mbwr, MaxTerms: null })
        {
            // A search can end on terms that no sound equation has. The prior's own know what such an equation is like.
            return Fit(screened, prior, reprints, isRich: false);
        }
    }

    /// <param name="screened">The rows that are not grossly wrong, as fitted under the prior.</param>
    /// <param name="prior">That prior.</param>
    /// <param name="reprints">Rows that were left out, for a note.</param>
    /// <param name="isRich">Whether the rows can choose the terms by themselves.</param>
    private static Fitted<FittedSurface> Fit(Screened screened, FluidPrior prior, List<Measurement> reprints, bool isRich)
    {
        var (problem, rows, posterior) = (screened.Problem, screened.Rows, screened.Posterior);
        var (fit, shape) = ChooseTerms(problem, RowChoice.Sample(rows, SampleRows), posterior, isRich);

        fit = Finish(fit, rows);
        var checkpoint = fit.Model.Checkpoint;
        (fit, var checks) = fit.Repaired();
        Soundness.Require(fit.Model, checks, ShapeRules.Essential);
        if (fit.Model.Draft.Basis == posterior.Draft.Basis)
            posterior = posterior.About(fit.Model.Checkpoint, problem, rows);
        var model = ModelBuilder.Build(fit, posterior);
        Soundness.RequireDome(model, fit.Model);

        var summary = SurfaceSummary.Of(fit);
        summary = summary with
        {
            Parameters = [.. summary.Parameters, .. shape],
            Checks = checks,
            Discords = screened.Discords,
            Notes = [.. SurfaceNotes.Of(fit.Model, posterior, prior, model), .. SurfaceNotes.OfRows(fit.Model, reprints)],
        };
        model = ModelBuilder.WithAncillaries(model, problem.Place) with { Provenance = new() { Priors = [prior.File.Provenance] } };
        return new(new FittedSurface(model, checkpoint, posterior), summary);
    }

    /// <summary>Fits the coefficients of an earlier fit's terms to other rows. It keeps that fit's range, and checks no shape.</summary>
    public static Fitted<FittedSurface> Refit(SurfaceProblem problem, FittedSurface earlier)
    {
        var (start, rows) = (earlier.Checkpoint, RequiredRows(problem).Rows);
        if (start.Prior is FreeTerms { Anchors.Count: > 0 } anchored)
        {
            // The earlier anchors know the earlier rows, and would give away those that a cross-validation leaves out.
            var posterior = Posterior.Of(Posterior.Find(problem, rows, earlier.Posterior!.Checkpoint).Model);
            start = start with { Prior = anchored with { Anchors = [.. posterior.Anchors(start.Draft.Scales)] } };
        }

        var fit = SurfaceModel.Start(problem, rows, start).Passes(MostPasses);
        var model = ModelBuilder.Build(fit, posterior: null) with { Range = earlier.Model.Range };
        return new(new FittedSurface(model, fit.Model.Checkpoint, null), SurfaceSummary.Of(fit));
    }

    /// <summary>Brings a fit of a sample to convergence, and then one of all the rows.</summary>
    public static Estimated<SurfaceModel> Finish(Estimated<SurfaceModel> fit, List<Measurement> rows)
    {
        var problem = fit.Model.Problem;
        problem.Options.Progress?.Report("Fitting the coefficients");
        fit = fit.Passes(MostPasses);
        if (fit.Model.Rows.Count == rows.Count)
            return fit;
        problem.Options.Progress?.Report($"Fitting all {rows.Count} rows");
        return fit.Repaired().Fit.Model.OverAll(rows, PassesOfAll);
    }

    /// <summary>What the rows lack for a wide-range equation, a sentence each: it needs a measure of energy, and one of size.</summary>
    public static IEnumerable<string> Missing(IReadOnlyList<Measurement> rows, FixedPoint? critical = null)
    {
        if (critical is null && !rows.Any(row => row.Kind is MeasurementKind.VaporPressure or MeasurementKind.CriticalTemperature))
            yield return "A vapor pressure, a boiling point or the critical temperature is needed to place the phase boundary; the data have none.";
        if (critical?.Density is null && !rows.Any(row => row.Kind.ValueQuantity() == Quantity.Density))
            yield return "A density is needed to fix the size of the molecule; the data have none.";
    }

    /// <summary>The rows that enter a fit, and those that only reprint others.</summary>
    public static (List<Measurement> Rows, List<Measurement> Reprints) UsableRows(SurfaceProblem problem)
    {
        List<Measurement> rows =
            [.. problem.Rows.Where(row => FittedKind.Takes(row.Kind) && !(row.Kind == MeasurementKind.IdealGasCp && problem.IdealGas is not null))];
        return problem.Options.BalanceSources ? RowChoice.WithoutReprints(rows) : (rows, []);
    }

    private static (List<Measurement> Rows, List<Measurement> Reprints) RequiredRows(SurfaceProblem problem) =>
        Missing(problem.Rows, problem.CriticalPoint).ToList() is [_, ..] missing
            ? throw new InputException(problem.Place, $"too few rows for a wide-range equation. {string.Join(' ', missing)}")
            : UsableRows(problem);

    /// <summary>A fit in the terms that the equation is to have: the prior's own, unless the options or rich rows call for others.</summary>
    private static (Estimated<SurfaceModel> Fit, Parameter[] Shape) ChooseTerms(
        SurfaceProblem problem, List<Measurement> rows, Posterior posterior, bool rich)
    {
        var (options, start, learned) = (problem.Options, posterior.Checkpoint, (LearnedTerms)posterior.Checkpoint.Prior);
        bool mbwr = options.Form == SurfaceForm.Mbwr;
        if (!mbwr && !rich && !(options.MaxTerms < start.Draft.Basis.Count))
            return (SurfaceModel.Start(problem, rows, start with { Rules = [] }), []);

        bool alone = mbwr && rich && rows.Count >= RowsForMbwr;
        var free = new FreeTerms(learned.Ideal, alone ? [] : [.. posterior.Anchors(start.Draft.Scales)]);
        var fit = SurfaceModel.Start(problem, rows, start with { Prior = free });
        return mbwr ? WithMbwr(fit, options) : (new StructureSearch(fit).Run(), []);
    }

    private static (Estimated<SurfaceModel> Fit, Parameter[] Shape) WithMbwr(Estimated<SurfaceModel> fit, FitOptions options)
    {
        double square = Math.Pow(fit.Model.Draft.Scales.Density, 2), g = options.Gamma * square ?? 1;
        double? error = null;
        fit = fit.WithTerms(new TermSet(Mbwr.UnitTerms(g)), ShapeRules.Essential);
        if (options.OptimiseGamma ?? options.Gamma is null)
        {
            options.Progress?.Report("Optimising gamma");
            (g, error) = GammaSearch.Run(fit, g);
        }

        return (fit.WithTerms(new TermSet(Mbwr.UnitTerms(g))), [new Parameter("gamma", g / square, error * g / square, "m6/mol2")]);
    }
}
