using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Steps;

/// <summary>A kind of fit that a recipe can ask for.</summary>
/// <param name="Key">The name of the recipe's table, which may be given once as <c>[key]</c> or many times as <c>[[key]]</c>.</param>
/// <param name="Stage">When it runs.</param>
/// <param name="Keys">The keys that the table may have, besides <c>rows</c>, which narrows the rows of any step.</param>
/// <param name="Read">Checks the table, and returns the fit that it describes. That may be run many times, on many threads.</param>
internal sealed record StepKind(string Key, StepStage Stage, string[] Keys, Func<RecipeTable, Func<StepContext, StepResult>> Read)
{
    /// <summary>For a transport fit, what it fits.</summary>
    public TransportProperty? Property { get; init; }

    /// <summary>The fit that a table with no keys asks for.</summary>
    public PlannedStep Bare(string place) => new(place, this, Rows: null, Read(new RecipeTable(place, 0, Key)));
}

/// <summary>One fit that is to be made.</summary>
/// <param name="Place">What asked for it, for messages.</param>
/// <param name="Kind">What it fits, and when.</param>
/// <param name="Rows">The rows that it may fit; null means all.</param>
/// <param name="Run">The fit.</param>
internal sealed record PlannedStep(string Place, StepKind Kind, IReadOnlyList<RowFilter>? Rows, Func<StepContext, StepResult> Run)
{
    public bool IsTransport => Kind.Stage > StepStage.Model;
}

/// <summary>The order in which steps run. Within a stage they run as the recipe lists them.</summary>
internal enum StepStage
{
    /// <summary>Turns rows into other rows.</summary>
    Conversion,

    /// <summary>Finds the critical point.</summary>
    CriticalPoint,

    /// <summary>Fits an equation in one variable.</summary>
    Correlation,

    /// <summary>Fits the equation of state.</summary>
    Model,

    /// <summary>Adds a viscosity to it, which the critical enhancement of a conductivity needs.</summary>
    Viscosity,

    /// <summary>Adds a thermal conductivity or a surface tension.</summary>
    Transport,
}
