using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Studies;

namespace Orthobar.Fitting;

/// <summary>What an <see cref="EquationFit"/> or a <see cref="RecipeFit"/> found. Immutable.</summary>
public abstract class FitResult
{
    private protected FitResult(Study study)
    {
        Study = study;
        Equations = [.. study.Steps.SelectMany(FittedEquation.Of)];
        Deviations = new ModelDeviations(study.Models[0]);
        CrossValidation = study.Validation is { } validation ? new ModelDeviations(validation.Predictions) : null;
        Suspects = [.. study.Suspects.Select(suspect => suspect.Row)];
        Warnings = [.. study.Warnings];
    }

    /// <summary>
    /// Whether every one of the <see cref="Equations"/> converged. A warning names each that did not.
    /// </summary>
    public bool Converged => Study.Converged;

    /// <summary>Each equation with its coefficients and covariance, in the order they were fitted.</summary>
    public IReadOnlyList<FittedEquation> Equations { get; }

    /// <summary>The fitted model against every row, by property, by source and row by row.</summary>
    public ModelDeviations Deviations { get; }

    /// <summary>Short for the <see cref="ModelDeviations.Statistics"/> of <see cref="Deviations"/>.</summary>
    public IReadOnlyDictionary<MeasurementKind, DeviationStatistics> Statistics => Deviations.Statistics;

    /// <summary>Each row against a fit that lacked it; null where the fit was not cross-validated.</summary>
    public ModelDeviations? CrossValidation { get; }

    /// <summary>The rows that lie further from the fit than chance explains, the worst first.</summary>
    public IReadOnlyList<Measurement> Suspects { get; }

    /// <summary>What the readers and the fits passed over or doubt.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>For an update, one sentence: the rows agree with the start, or they move it, by so much and there. Otherwise null.</summary>
    public string? Verdict => Study.Change?.Verdict;

    internal Study Study { get; }

    /// <summary>The text of summary.json: parameters, covariances, statistics and findings.</summary>
    public string ToSummaryJson() => Summary.ToJson(Study);

    /// <summary>Writes model.json, summary.json and deviations.csv into a folder, whole or not at all.</summary>
    /// <exception cref="InputException">The folder cannot be written to.</exception>
    public void Save(string folder, CancellationToken cancellation = default) =>
        StudyFiles.Save(Study, folder, cancellation);
}
