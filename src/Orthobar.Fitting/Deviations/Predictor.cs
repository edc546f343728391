using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Kinds;

namespace Orthobar.Fitting.Deviations;

/// <summary>A model's value for a measurement of any kind. Safe to share between threads.</summary>
/// <param name="fluid">The model.</param>
/// <param name="extrapolate">Without it, a row outside the model's valid range has no answer.</param>
internal sealed class Predictor(Fluid fluid, bool extrapolate = false)
{
    private const int BlockSize = 4096;

    private readonly ModelStates model = new(fluid, extrapolate);
    private readonly WoolleyPredictor? woolley = WoolleyPredictor.For(fluid.Definition);

    public Predictor(ModelFile file, bool extrapolate = false)
        : this(Fluid.From(file), extrapolate)
    {
    }

    public ModelFile File => model.File;

    public Fluid Fluid => model.Fluid;

    /// <summary>The value in the row's unit. An enthalpy or entropy is on the model's own zero.</summary>
    public Answer Calculate(Measurement row) => woolley?.Calculate(row) ?? Kind.Of(row.Kind).Predict(model, row);

    /// <summary>The values of many rows, with the enthalpies and entropies moved to the zero of each source.</summary>
    public Answer[] CalculateAll(IReadOnlyList<Measurement> rows, CancellationToken cancellation = default)
    {
        var answers = new Answer[rows.Count];
        Parallel.For(0, (rows.Count + BlockSize - 1) / BlockSize, new ParallelOptions { CancellationToken = cancellation }, block =>
        {
            for (int i = block * BlockSize; i < Math.Min(rows.Count, (block + 1) * BlockSize); i++)
                answers[i] = Calculate(rows[i]);
        });
        AlignZeros(rows, answers);
        return answers;
    }

    /// <summary>The median difference stands for the difference of the zeros, so that no wrong row shifts the others.</summary>
    private static void AlignZeros(IReadOnlyList<Measurement> rows, Answer[] answers)
    {
        var tables = Enumerable.Range(0, rows.Count)
            .Where(i => !Deviation.IsRelative(rows[i].Kind) && answers[i].Reason is null)
            .GroupBy(i => (rows[i].Source.Name, rows[i].Kind));
        foreach (var table in tables)
        {
            double zero = table.Select(i => rows[i].Value - answers[i].Value).Median();
            bool lone = table.Count() == 1;
            foreach (int i in table)
                answers[i] = lone ? Answer.None("one value alone does not tell the source's zero") : answers[i].Value + zero;
        }
    }
}
