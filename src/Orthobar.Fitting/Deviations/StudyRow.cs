using Orthobar.Data;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Deviations;

internal enum RowUse
{
    /// <summary>The row entered a fit.</summary>
    Fitted,

    /// <summary>The row is only compared with.</summary>
    Compared,

    /// <summary>The recipe rules the row out: it has a deviation, but is in no fit and no statistic.</summary>
    Excluded,
}

/// <summary>A measurement with the part it plays and, where it is excluded, the recipe's reason.</summary>
internal readonly record struct StudyRow(Measurement Row, RowUse Use, string? Exclusion = null);

/// <summary>Rows that a recipe wants statistics of, such as vapor pressures below some temperature.</summary>
internal sealed record Subset(string Name, Func<Measurement, bool> Contains);
