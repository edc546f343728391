using MathNet.Numerics.Statistics;
using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;
using Correlation = Orthobar.Correlations.Correlation;

namespace Orthobar.Fitting.Surface.Passes;

/// <summary>All that a wide-range equation of state is fitted to, but for its prior. What is left null is estimated from the rows.</summary>
internal sealed record SurfaceProblem
{
    /// <summary>Rows are observed in blocks of this many, which is work enough for a thread.</summary>
    private const int Block = 128;

    /// <summary>The recipe's file and table, for messages.</summary>
    public required string Place { get; init; }

    public required FitOptions Options { get; init; }

    /// <summary>In kg/mol.</summary>
    public required double MolarMass { get; init; }

    /// <summary>Rows of any kind; those that say nothing about the surface are passed over.</summary>
    public required IReadOnlyList<Measurement> Rows { get; init; }

    /// <summary>A critical point to hold exactly.</summary>
    public FixedPoint? CriticalPoint { get; init; }

    /// <summary>An ideal-gas heat capacity to hold.</summary>
    public IdealHeatCapacity? IdealGas { get; init; }

    /// <summary>Ancillary equations fitted beforehand. They go into the model as they are.</summary>
    public IReadOnlyList<Correlation> Ancillaries { get; init; } = [];

    /// <summary>That of the equation, which is another than the rows' only where it starts from an old one.</summary>
    public TemperatureScale Scale { get; init; } = TemperatureScale.Its90;

    /// <summary>For rows that conflict, a further relative uncertainty that spans their difference.</summary>
    public IReadOnlyDictionary<Measurement, double>? Conflicts { get; init; }

    public CancellationToken Cancellation { get; init; }

    public FixedPoint? TriplePoint => Options.TriplePoint;

    public double? TripleTemperature =>
        TriplePoint?.Temperature ?? Consensus(MeasurementKind.TripleTemperature) ?? Consensus(MeasurementKind.MeltingTemperature);

    public Curve? Melting => Ancillaries.Compile(CorrelatedProperty.MeltingPressure, Place);

    /// <summary>The median of the rows that measure one constant.</summary>
    public double? Consensus(MeasurementKind kind) =>
        Rows.Where(row => row.Kind == kind).Select(row => row.Value).ToArray() is [_, ..] values ? values.Median() : null;

    /// <summary>Each row about a draft, and what the estimator needs of that.</summary>
    public (Observation[], Residual[]) Observe(IReadOnlyList<Measurement> rows, Draft draft)
    {
        var (observations, residuals) = (new Observation[rows.Count], new Residual[rows.Count]);
        Parallel.For(0, (rows.Count + Block - 1) / Block, new ParallelOptions { CancellationToken = Cancellation }, block =>
        {
            for (int i = block * Block; i < Math.Min(rows.Count, (block + 1) * Block); i++)
                (observations[i], residuals[i]) = Observe(rows[i], draft);
        });
        return (observations, residuals);
    }

    public (Observation, Residual) Observe(Measurement row, Draft draft)
    {
        var observation = FittedKind.Observe(OnOwnScale(row), draft);
        return (observation, ResidualOf(row, observation, draft.Scales));
    }

    private Measurement OnOwnScale(Measurement row)
    {
        if (Scale == TemperatureScale.Its90 || row.Temperature is not { } given)
            return row;
        double temperature = TemperatureScales.FromIts90(given, Scale);
        return row with { Temperature = temperature, Value = row.Kind == MeasurementKind.CriticalTemperature ? temperature : row.Value };
    }

    private Residual ResidualOf(Measurement row, in Observation observation, Scales scales)
    {
        var (kind, perValue) = (FittedKind.Of(row), Math.Abs(observation.PerValue));
        double conflict = Conflicts?.GetValueOrDefault(row) ?? 0;
        return new(observation.Misfit, double.Hypot(observation.Sigma, conflict * row.Value * perValue))
        {
            Ordinary = kind.OrdinaryUncertainty(row, scales) * perValue,
            Overlooked = kind.Overlooked(row) * Math.Abs(row.Value) * perValue,

            // Other rows can move the critical point far at little cost, so its measurements are judged by one another.
            FromPeers = kind is CriticalKind ? (row.Value - Consensus(row.Kind)) * perValue : null,
        };
    }
}
