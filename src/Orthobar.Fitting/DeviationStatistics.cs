using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;

namespace Orthobar.Fitting;

/// <summary>
/// The deviations of a group of rows, each 100 (measured − calculated)/measured; for enthalpy and entropy, the plain
/// difference. The figures are NaN where <see cref="Count"/> is zero. Immutable.
/// </summary>
public sealed class DeviationStatistics
{
    private readonly Statistics line;

    internal DeviationStatistics(Statistics line, string? source) => (this.line, Source) = (line, source);

    /// <summary>The source's name; null for all sources together.</summary>
    public string? Source { get; }

    /// <summary>The property.</summary>
    public MeasurementKind Kind => line.Group.Kind;

    /// <summary>Whether any of the rows was smoothed or calculated by its authors, rather than measured.</summary>
    public bool HasDerivedRows => line.Group.Derived;

    /// <summary>The rows that the figures cover.</summary>
    public int Count => line.Count;

    /// <summary>Further rows, for which the model has no value.</summary>
    public int Unanswered => line.Unanswered;

    /// <summary>Of the figures: "%", or that of an enthalpy or an entropy.</summary>
    public string Unit => line.Unit;

    /// <summary>The mean absolute deviation.</summary>
    public double Aad => line.Aad;

    /// <summary>The mean deviation.</summary>
    public double Bias => line.Bias;

    /// <summary>The root of the mean square.</summary>
    public double Rms => line.Rms;

    /// <summary>The largest absolute deviation.</summary>
    public double Max => line.Max;

    /// <summary>The median absolute deviation.</summary>
    public double Median => line.Median;
}
