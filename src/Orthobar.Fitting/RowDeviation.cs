using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting;

/// <summary>One model against one measurement. Immutable.</summary>
public sealed class RowDeviation
{
    private readonly Deviation deviation;

    internal RowDeviation(Deviation deviation) => this.deviation = deviation;

    /// <summary>The measurement. One that was made in memory has its number within its source for a line.</summary>
    public Measurement Row => deviation.Row;

    /// <summary>Whether the row entered the fit.</summary>
    public bool Fitted => deviation.Use == RowUse.Fitted;

    /// <summary>The model's value, in molar SI; null where there is a <see cref="Reason"/>.</summary>
    public double? Calculated => deviation.Answered ? deviation.Calculated : null;

    /// <summary>As <see cref="DeviationStatistics"/> defines it; null where there is a <see cref="Reason"/>.</summary>
    public double? Deviation => deviation.Answered ? deviation.Value : null;

    /// <summary>Why the model has no value for the row, or null.</summary>
    public string? Reason => deviation.Reason;
}
