using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Helmholtz;

namespace Orthobar.Fitting.Surface.Update;

/// <summary>Fits measurements under a starting equation: it moves where they are, and stays put elsewhere.</summary>
internal static class SurfaceUpdate
{
    /// <summary>The rows that suffice for all but the last few passes.</summary>
    private const int SampleRows = 5000;

    /// <summary>
    /// Before the rows have said how good an equation is, it may be off by so many of the usual standard uncertainties:
    /// few where sources can check one another, and many where a property has only one.
    /// </summary>
    private const double AmongSources = 3, OfLoneSource = 20;

    /// <summary>Sources and scales disagree by up to this fraction about where a range ends.</summary>
    private const double RangeSlack = 1e-3;

    public static Fitted<FittedSurface> Fit(SurfaceProblem problem, StartingEquation start)
    {
        problem = problem with { Scale = start.File.TemperatureScale };
        var (offered, reprints) = SurfaceFitter.UsableRows(problem);
        var byHeld = offered.ToLookup(row =>
            start.HoldsCriticalPoint && row.Kind is MeasurementKind.CriticalTemperature or MeasurementKind.CriticalDensity);
        var checkpoint = start.Start(problem.Options.StartUncertainty);

        var unmoved = SurfaceModel.Start(problem, [], checkpoint, ShapeGrid.Coarse);
        var before = Posterior.Of(unmoved.Model.Solved(unmoved.Rows));
        var discords = problem.Options.Loss == Loss.Squares ? [] : Discord.WithPrior([.. byHeld[false]], new Forecast(problem, before).Deviations);
        var byCold = Discord.Without(byHeld[false], discords).ToLookup(row => IsTooCold(row, start.File));
        List<Measurement> rows = [.. byCold[false]];
        checkpoint = checkpoint with
        {
            Extent = checkpoint.Extent.Reaching(rows, RangeSlack),
            Prior = checkpoint.Prior is Corrections corrections ? corrections.JudgedBy(rows) : checkpoint.Prior,
        };
        var fit = Trusting(SurfaceModel.Start(problem, RowChoice.Sample(rows, SampleRows), checkpoint, ShapeGrid.Coarse), before);
        var (surface, summary, last) = fit.Model.Residuals.Any(row => row.Usable) ? Moved(start, fit, rows) : Unmoved(start, fit);
        summary = WithParameters(summary, surface.Model) with
        {
            Unused =
            [
                .. byHeld[true].Select(row => (row, "this equation's critical point cannot be moved")),
                .. byCold[true].Select(row => (row, $"colder than the starting equation's range, which begins at {start.File.Range.MinTemperature:G6} K")),
                .. summary.Unused,
            ],
            Discords = discords,
            Moves = [.. Moves(last)],
            Notes = [.. Notes(start, last), .. SurfaceNotes.OfRows(last, reprints)],
        };
        return new(surface, summary);
    }

    private static (FittedSurface, FitSummary, SurfaceModel) Moved(StartingEquation start, Estimated<SurfaceModel> first, List<Measurement> rows)
    {
        var (fit, checks) = SurfaceFitter.Finish(first, rows).Repaired();
        Soundness.Require(fit.Model, checks, start.Kept.Where(rule => rule.Essential));
        if ((fit.Model.Prior as Corrections)?.Cautious() is { } cautious)
            fit = fit with { Model = (fit.Model with { Checkpoint = fit.Model.Checkpoint with { Prior = cautious } }).Solved(fit.Rows) };
        var posterior = Posterior.Of(fit.Model);
        var model = UpdatedModel.Moved(start, posterior);
        Soundness.RequireDome(model, fit.Model);
        var surface = new FittedSurface(ModelBuilder.WithAncillaries(model, fit.Model.Problem.Place), fit.Model.Checkpoint, posterior);
        ShapeCheck[] binding = [.. checks.Where(check => check.Passed || start.Kept.Any(rule => rule.Name == check.Name))];
        return (surface, SurfaceSummary.Of(fit) with { Checks = binding }, fit.Model);
    }

    /// <summary>With no row to go by, the start only gains its uncertainty.</summary>
    private static (FittedSurface, FitSummary, SurfaceModel) Unmoved(StartingEquation start, Estimated<SurfaceModel> first)
    {
        var fit = first with { Model = first.Model.Solved(first.Rows), Converged = true };
        var posterior = Posterior.Of(fit.Model);
        var surface = new FittedSurface(UpdatedModel.Unmoved(start, posterior), fit.Model.Checkpoint, posterior);
        return (surface, SurfaceSummary.Of(fit) with { Quality = null }, fit.Model);
    }

    /// <summary>The first pass holds against a row only that part of its misfit which the start's own error cannot explain.</summary>
    private static Estimated<SurfaceModel> Trusting(Estimated<SurfaceModel> fit, Posterior start)
    {
        var sources = fit.Model.Rows.BySeries().CountBy(series => series[0].Kind).ToDictionary();
        double Explained(int i) => (sources[fit.Model.Rows[i].Kind] > 1 ? AmongSources : OfLoneSource) * start.Uncertainty(fit.Model.Observations[i].Form);
        var unexplained = fit.Model.Residuals.Select((row, i) =>
            row.Usable ? row with { Misfit = Math.CopySign(Math.Max(0, Math.Abs(row.Misfit) - Explained(i)), row.Misfit) } : row);
        return fit with { Rows = fit.Rows.Reweighed([.. unexplained], leverages: null) };
    }

    private static bool IsTooCold(Measurement row, ModelFile start) => row.Kind != MeasurementKind.IdealGasCp && row.Temperature is { } given
        && TemperatureScales.FromIts90(given, start.TemperatureScale) < (1 - RangeSlack) * start.Range.MinTemperature;

    /// <summary>The coefficients of the finished equation, in its order. Those that stay as published have no error.</summary>
    private static FitSummary WithParameters(FitSummary summary, ModelFile model)
    {
        var (equation, covariance) = ((HelmholtzEquation)model.Equation!, model.Covariance!);
        (string Name, string Path, double Value)[] numbers =
        [
            .. equation.Residual.Select((term, i) => ($"n{i + 1}", $"equation.residual[{i}].n", term.N)),
            ("cv0/R", "equation.ideal.logTau", equation.Ideal.LogTau),
            .. equation.Ideal.PlanckEinstein.Select((term, i) =>
                ($"v({term.Theta * equation.ReducingTemperature:F0} K)", $"equation.ideal.planckEinstein[{i}].n", term.N)),
        ];
        var rows = covariance.Parameters.Zip(covariance.Factor).ToDictionary();
        return summary with
        {
            Parameters = [.. numbers.Select(each =>
                new Parameter(each.Name, each.Value, rows.TryGetValue(each.Path, out double[]? row) ? Vectors.Norm(row) : null))],
            Covariance = new Covariance(
                [.. numbers.Select(each => each.Path)],
                [.. numbers.Select(each => rows.GetValueOrDefault(each.Path) ?? new double[covariance.Factor[0].Length])]),
        };
    }

    private static IEnumerable<Move> Moves(SurfaceModel fit)
    {
        var unknowns = fit.UnknownsOf(fit.Draft.Basis);
        return Move.Greatest(
            from i in Enumerable.Range(0, fit.Rows.Count)
            where fit.Observations[i].Usable
            let slopes = unknowns.Weighted(new(fit.Observations[i].Form, -100 / (fit.Observations[i].PerValue * fit.Rows[i].Value))).Row
            select new Move(fit.Rows[i], Vectors.Dot(slopes, unknowns.Values), Math.Sqrt(fit.LastPass.Solution.Leverage(slopes))));
    }

    private static IEnumerable<string> Notes(StartingEquation start, SurfaceModel fit)
    {
        if (fit.Prior is Corrections corrections)
        {
            var sizes = Corrections.Kinds.Zip(corrections.Errors(fit.Draft, fit.Extent), (kind, error) =>
                $"{Digits.Two(100 * error)} % in {kind.Entry().Words}{(fit.Problem.Options.StartUncertainty.ContainsKey(kind) ? " (as stated)" : "")}");
            string why = fit.Rows.Count == 0 ? "as published equations usually are" : "judging by these rows and by published equations in general";
            yield return $"The starting equation has no uncertainty of its own. Along the saturated liquid it is taken to be good to {Spelling.List(sizes)}, {why}.";
        }
        else
        {
            yield return "The starting equation's covariance stands for the rows that it was fitted to.";
        }

        if (fit.Checkpoint.Extent is var (_, hottest, highest, _, _)
            && (hottest, highest) != (start.File.Range.MaxTemperature, start.File.Range.MaxPressure))
            yield return $"Some rows lie beyond the starting equation's range, so the range now reaches {hottest:G6} K and {highest / 1e6:G6} MPa.";
        if (fit.Prior is EarlierFit { Spread: >= SurfaceNotes.Contradiction and var spread })
            yield return $"The new rows contradict those, so that covariance was widened {spread:0.#} times.";
        if (ShapeRules.All.Except(start.Kept).Select(rule => rule.Name.ToLowerInvariant()).ToList() is [_, ..] broken)
            yield return $"The starting equation breaks these rules of shape, so they are not imposed: {string.Join(", ", broken)}.";
    }
}
