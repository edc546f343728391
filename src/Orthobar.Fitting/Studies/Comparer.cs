using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Studies;

/// <summary>Holds one model after another against the same rows.</summary>
internal sealed class Comparer(IReadOnlyList<StudyRow> rows, IReadOnlyList<Subset> subsets, CancellationToken cancellation)
{
    private readonly Measurement[] measurements = [.. rows.Select(entry => entry.Row)];

    public Comparison Of(string name, ModelFile model, bool extrapolate) => Of(name, Fluid.From(model), extrapolate);

    public Comparison Of(string name, Fluid model, bool extrapolate)
    {
        var predictor = new Predictor(model, extrapolate);
        return Of(name, predictor, predictor.CalculateAll(measurements, cancellation));
    }

    /// <summary>A recipe's model. Where it has no equation for a kind of row, the step that fitted the row answers.</summary>
    public Comparison OfFit(string name, IReadOnlyList<StepResult> steps, ModelFile? model)
    {
        var predictor = model is null ? null : new Predictor(model, extrapolate: true);
        var answers = predictor?.CalculateAll(measurements, cancellation)
            ?? [.. measurements.Select(_ => Answer.None("no fit of the recipe took this row"))];

        // Deviations in two different quantities cannot share a column.
        Comparison[] own = [.. steps.SelectMany(step => step.Comparisons.Take(1))];
        bool answersAny = answers.Any(answer => answer.Reason is null) || own.Any(each => each.Quantity is null);
        string? quantity = answersAny ? null : own.FirstOrDefault()?.Quantity;
        var fromSteps = own.Where(each => each.Quantity == quantity)
            .SelectMany(each => each.Deviations)
            .Where(each => each.Answered && (model?.Equation is null || each.Row.Kind == MeasurementKind.RefractiveIndex))
            .ToLookup(each => each.Row, (IEqualityComparer<Measurement>)ReferenceEqualityComparer.Instance);
        for (int i = 0; i < answers.Length; i++)
        {
            if (answers[i].Reason is not null && fromSteps.Contains(measurements[i]) && fromSteps[measurements[i]].Last() is var deviation)
                answers[i] = (Answer)deviation.Calculated with { Measured = deviation.Measured };
        }

        return Of(name, predictor, answers, quantity);
    }

    /// <summary>A step with other models' equations for the same property beside its own.</summary>
    public static StepResult WithPeers(StepResult step, IEnumerable<(string Name, ModelFile File)> references)
    {
        if (step.Ancillary is not { Property: var property })
            return step;

        var comparer = new Comparer([.. step.Rows.Select(row => new StudyRow(row, RowUse.Fitted))], [], CancellationToken.None);
        var peers = references
            .Where(reference => reference.File.Ancillaries.Any(ancillary => ancillary.Property == property))
            .Select(reference => comparer.Of(reference.Name, reference.File with { Equation = null }, extrapolate: false));
        return step with { Comparisons = [.. step.Comparisons, .. peers] };
    }

    /// <summary>What a reader must know to make sense of the deviations of these rows.</summary>
    public IEnumerable<string> Notes() => measurements.All(row => Deviation.IsRelative(row.Kind))
        ? []
        : ["Enthalpies and entropies are compared after their median difference is taken off, since each source has its own zero."];

    private Comparison Of(string name, Predictor? predictor, Answer[] answers, string? quantity = null) => new(name, rows, answers, subsets)
    {
        File = predictor?.File,
        Fluid = predictor?.File.Equation is null ? null : predictor.Fluid,
        Quantity = quantity,
    };
}
