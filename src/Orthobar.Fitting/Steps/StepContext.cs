using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Data.Chemistry;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Transport;
using Correlation = Orthobar.Correlations.Correlation;

namespace Orthobar.Fitting.Steps;

/// <summary>What other fluids teach the fits.</summary>
internal sealed record LearnedPriors(Lazy<FluidPrior> Surface, Lazy<TransportPrior> Transport)
{
    public static readonly LearnedPriors Shipped = new(new(() => FluidPrior.Shipped), new(() => TransportPrior.Shipped));
}

/// <summary>What a step is given: the recipe's fluid and rows, and what earlier steps found. All in molar SI on ITS-90.</summary>
internal sealed record StepContext
{
    /// <summary>The recipe's file, line and table, for messages.</summary>
    public required string Place { get; init; }

    /// <summary>What is known of the fluid, and the choices that the step's own table may overrule.</summary>
    public required FitOptions Options { get; init; }

    /// <summary>In kg/mol; null where neither the recipe nor a data file gives it.</summary>
    public required double? MolarMass { get; init; }

    /// <summary>The rows that this step may fit, of every kind.</summary>
    public required IReadOnlyList<Measurement> Rows { get; init; }

    public bool IsSalt => InChIs.IsSalt(Options.InChI);

    public LearnedPriors Priors { get; init; } = LearnedPriors.Shipped;

    /// <summary>The one that is held.</summary>
    public FixedPoint? CriticalPoint { get; init; }

    /// <summary>The medians of the measured critical constants.</summary>
    public FixedPoint? MeasuredCriticalPoint { get; init; }

    /// <summary>A curve cannot weigh measurements of the critical point, so it passes through them.</summary>
    public FixedPoint? CriticalOrMeasured => Merge(CriticalPoint, MeasuredCriticalPoint);

    public IdealHeatCapacity? IdealGas { get; init; }

    public IReadOnlyList<Correlation> Ancillaries { get; init; } = [];

    /// <summary>The last whole model that an earlier step gave.</summary>
    public ModelFile? Model { get; init; }

    /// <summary>Whether its equation of state is one that the recipe names, and not one that it fitted.</summary>
    public bool ModelIsGiven { get; init; }

    /// <summary>What the transport steps share of that model.</summary>
    public Lazy<TransportBase>? Ground { get; init; }

    /// <summary>Whether this is a fit of a cross-validation, of which only the model's values are wanted.</summary>
    public bool IsFold { get; init; }

    /// <summary>In a cross-validation that keeps the terms, the fit to all rows.</summary>
    public FittedSurface? KeptTerms { get; init; }

    public CancellationToken Cancellation { get; init; }

    /// <summary>What the first step is given.</summary>
    public static StepContext Of(string place, FitOptions options, StudyData data, bool withAdded, JobContext job)
    {
        Measurement[] rows =
            [.. data.Rows.Where(each => each.Use == RowUse.Fitted && (withAdded || !data.Added.Contains(each.Row.Source))).Select(each => each.Row)];
        double? Median(MeasurementKind kind) => rows.Where(row => row.Kind == kind).Select(row => row.Value).Median() is > 0 and var median
            ? median
            : null;
        return new()
        {
            Place = place,
            Options = options with { SourceWeights = data.SourceWeights, Progress = job.Progress },
            MolarMass = options.KnownMolarMass ?? data.MolarMass,
            Rows = rows,
            CriticalPoint = options.CriticalPoint,
            MeasuredCriticalPoint = (Median(MeasurementKind.CriticalTemperature) ?? options.CriticalTemperature) is { } temperature
                ? new FixedPoint(temperature, Median(MeasurementKind.CriticalPressure), Median(MeasurementKind.CriticalDensity))
                : null,
            Cancellation = job.Cancellation,
        };
    }

    public static FixedPoint? Merge(FixedPoint? known, FixedPoint? found) =>
        known is null ? found : known with { Pressure = known.Pressure ?? found?.Pressure, Density = known.Density ?? found?.Density };

    public Measurement[] RowsOf(params MeasurementKind[] kinds) => [.. Rows.Where(row => kinds.Contains(row.Kind))];

    public double RequireMolarMass() =>
        MolarMass ?? throw new InputException(Place, "this fit needs the molar mass; give it under [fluid], as in molar_mass = \"44.096 g/mol\"");
}
