using MathNet.Numerics.Statistics;
using Orthobar.Data;

namespace Orthobar.Fitting.Surface.Outlook;

/// <summary>How far a fitted equation may be off over its range, what that rests on, and what to measure next.</summary>
internal sealed record FitOutlook
{
    /// <summary>Those of the grid, in K.</summary>
    public required IReadOnlyList<double> Temperatures { get; init; }

    /// <summary>Those of the grid, in Pa.</summary>
    public required IReadOnlyList<double> Pressures { get; init; }

    /// <summary>The grid's, isotherm by isotherm, and then those of the saturation line.</summary>
    public required IReadOnlyList<Spot> Spots { get; init; }

    public required IReadOnlyList<TopicSummary> Topics { get; init; }

    /// <summary>In words, what the equation follows where the rows are silent.</summary>
    public required string Prior { get; init; }

    /// <summary>The equation's own.</summary>
    public required CriticalPoint Critical { get; init; }

    public required CriticalPoint CriticalUncertainty { get; init; }

    /// <summary>The best first; none where no ordinary measurement would help.</summary>
    public required IReadOnlyList<NextMeasurement> Next { get; init; }

    /// <summary>Null for a surface that has no uncertainty, such as a refit's.</summary>
    public static FitOutlook? Of(FittedSurface? surface, IReadOnlyList<Measurement> rows)
    {
        if (surface is not { Posterior: { } posterior, Model: var file })
            return null;
        var model = new UncertainFluid(file, file.Place, fluid => fluid);
        if (model is not { Fluid.CriticalPoint: { } critical, CriticalPointUncertainty: { } uncertainty })
            return null;

        var sensitivities = new Sensitivities(posterior);
        var survey = new Survey(model, sensitivities);
        var spots = survey.Spots();
        var measured = rows.Where(row => row.Kind.Entry().HasState || row.Kind.Entry().IsSaturated);
        var possible =
            from row in new Laboratory(model, [.. measured.Select(row => row.Temperature).OfType<double>()]).Measurements()
            let sensitivity = sensitivities.Of(row)
            where sensitivity is not null
            select (row, sensitivity);
        return new()
        {
            Temperatures = survey.Temperatures,
            Pressures = survey.Pressures,
            Spots = spots,
            Topics = [.. spots.OrderBy(spot => spot.Topic.Zone).GroupBy(spot => spot.Topic).Select(Summarise)],
            Prior = posterior.Checkpoint.Prior.Subspace is null ? "other fluids" : "the starting equation",
            Critical = critical,
            CriticalUncertainty = uncertainty,
            Next = NextMeasurements.Choose(spots, [.. possible]),
        };
    }

    /// <summary>The spots of one property, on the grid or on the saturation line.</summary>
    public List<Spot> SpotsOf(MeasurementKind kind) => [.. Spots.Where(spot => spot.Topic.Kind == kind)];

    private static TopicSummary Summarise(IGrouping<Topic, Spot> spots)
    {
        double[] percents = [.. spots.Select(spot => spot.Percent)];
        return new(
            spots.Key, percents.Median(), percents.Quantile(0.9), spots.Average(spot => spot.RestsOnRows ? 1.0 : 0));
    }
}
