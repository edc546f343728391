using Orthobar.Data;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Studies;

/// <summary>A row that lies too far from the fit to be chance.</summary>
/// <param name="Row">The measurement, with its file and line.</param>
/// <param name="Deviation">Its deviation, in the unit of its kind; NaN where the model has no value for it.</param>
/// <param name="Studentised">Its studentised residual.</param>
/// <param name="Step">The title of the fit that found it.</param>
internal sealed record Suspect(Measurement Row, double Deviation, double Studentised, string Step);

/// <summary>A source whose rows of one kind lie steadily to one side of the model.</summary>
/// <param name="Group">The source and property.</param>
/// <param name="Count">Its rows.</param>
/// <param name="Size">Their median deviation, in the unit of the kind.</param>
/// <param name="Scatter">Their robust standard deviation about that median.</param>
internal sealed record Offset(StatisticsGroup Group, int Count, double Size, double Scatter)
{
    /// <summary>The name of the model: the first, or for an added file the fit before it was added.</summary>
    public string Model { get; init; } = Comparison.FitName;
}

/// <summary>How well rows are predicted by fits that have not seen them.</summary>
/// <param name="Method">In words, such as "5 folds by run, terms kept".</param>
/// <param name="Folds">What each fold left out.</param>
/// <param name="Predictions">Each row that was left out, against the fit that lacked it.</param>
internal sealed record CrossValidation(string Method, IReadOnlyList<Fold> Folds, Comparison Predictions);

/// <summary>One fit of a cross-validation.</summary>
/// <param name="LeftOut">The names of the runs or sources that it lacked.</param>
/// <param name="Rows">The number of their rows.</param>
/// <param name="Failure">Why the rest could not be fitted; null where it could.</param>
internal sealed record Fold(IReadOnlyList<string> LeftOut, int Rows, string? Failure)
{
    /// <summary>Whether the fit to the rest converged; false too where it failed.</summary>
    public bool Converged { get; init; }
}

/// <summary>What adding files did to a fit.</summary>
/// <param name="Added">The added files.</param>
/// <param name="Before">The fit without them against all of the study's rows, theirs included.</param>
/// <param name="Shifts">How far the properties moved, on a grid over the valid range; empty without an equation of state.</param>
/// <param name="Influential">The rows with most influence on the new fit, the greatest first.</param>
internal sealed record Change(IReadOnlyList<DataSource> Added, Comparison Before, IReadOnlyList<Shift> Shifts, IReadOnlyList<FittedRow> Influential)
{
    /// <summary>For an update, whether the rows agree with the starting equation, in one sentence.</summary>
    public string? Verdict { get; init; }

    /// <summary>How far density, Cp and sound speed moved over the whole grid.</summary>
    public IEnumerable<Movement> Movements() => Movement.Over(Shifts);
}

/// <summary>100 (after − before)/before of three properties at one temperature (K) and pressure (Pa).</summary>
internal readonly record struct Shift(double Temperature, double Pressure, double Density, double Cp, double SoundSpeed);
