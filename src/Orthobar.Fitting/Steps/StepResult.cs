using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Deviations;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface;

namespace Orthobar.Fitting.Steps;

/// <summary>One fit of a recipe: what it shows the reader, and what it hands on to later steps and the model.</summary>
internal sealed record StepResult : FitSummary
{
    public StepResult(FitSummary? summary = null)
        : base(summary ?? new())
    {
    }

    /// <summary>A heading, such as "Vapor pressure".</summary>
    public required string Title { get; init; }

    /// <summary>The step's own equation against its rows, then other models' like equations. Empty where the step gives the whole model.</summary>
    public IReadOnlyList<Comparison> Comparisons { get; init; } = [];

    /// <summary>The fits of a family, such as one for each isotherm. Only the summary lists them in full.</summary>
    public IReadOnlyList<StepResult> Members { get; init; } = [];

    public IReadOnlyList<ResultTable> Tables { get; init; } = [];

    public IReadOnlyList<Chart> Charts { get; init; } = [];

    /// <summary>An equation for later steps and the model.</summary>
    public Correlation? Ancillary { get; init; }

    /// <summary>The scale of the <see cref="Ancillary"/>. One that is not on ITS-90 is only shown.</summary>
    public TemperatureScale Scale { get; init; } = TemperatureScale.Its90;

    /// <summary>
    /// The equation of one isotherm or isochore, or of one property of a liquid. A model holds it only where the recipe fits no equation
    /// of state.
    /// </summary>
    public Correlation? Line { get; init; }

    /// <summary>A critical point for later steps, where the recipe states none.</summary>
    public FixedPoint? CriticalPoint { get; init; }

    /// <summary>An ideal-gas heat capacity for later steps.</summary>
    public IdealHeatCapacity? IdealGas { get; init; }

    /// <summary>Rows for later steps, such as densities found from refractive indices.</summary>
    public IReadOnlyList<Measurement> NewRows { get; init; } = [];

    /// <summary>The whole model but for its provenance. The last step that gives one decides the coefficient file.</summary>
    public ModelFile? Model { get; init; }

    /// <summary>Where the step fitted a wide-range equation, that.</summary>
    public FittedSurface? Surface { get; init; }

    /// <summary>Where it fits a table that holds no measurements of a known kind, that.</summary>
    public OwnTable? Own { get; init; }

    /// <summary>How many rows it fitted, whether measurements or those of <see cref="Own"/>.</summary>
    public int RowCount => Own?.Rows.Rows.Count ?? Rows.Count;

    /// <summary>Where it is about a transport equation, which one.</summary>
    public TransportProperty? Transport { get; init; }
}

/// <summary>A table for the report and the summary. A cell is a string, an int, a double or null; a column's heading names its unit.</summary>
internal sealed record ResultTable(string Title, IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<object?>> Rows)
{
    /// <summary>Whether it holds results that a paper would print, rather than the workings of a fit.</summary>
    public bool IsResult { get; init; }

    /// <summary>Among results, a column u or u(x) holds the uncertainty of the one before it, in the same unit.</summary>
    public bool IsUncertainty(int column) => IsResult && Columns.ElementAtOrDefault(column) is "u" or ['u', '(', ..];
}

/// <summary>The file of a user's formula, and each of its rows beside the fit.</summary>
internal sealed record OwnTable(DataSource Source, ResultTable Rows);

/// <summary>An x-y figure for the report. Its labels name their units.</summary>
internal sealed record Chart(string Title, string XLabel, string YLabel, IReadOnlyList<ChartSeries> Series)
{
    public string? Caption { get; init; }

    public ChartBand? Band { get; init; }

    public bool LogX { get; init; }

    public bool LogY { get; init; }
}

/// <summary>Markers or, where <paramref name="Line"/> is set, a curve.</summary>
internal sealed record ChartSeries(string Name, IReadOnlyList<(double X, double Y)> Points, bool Line = false);

/// <summary>A shaded band about a curve.</summary>
internal sealed record ChartBand(string Name, IReadOnlyList<(double X, double Low, double High)> Points);
