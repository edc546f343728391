using Orthobar.Correlations;

namespace Orthobar.Files;

/// <summary>The contents of a coefficient file, in molar SI. The fitter writes one and the evaluator compiles it.</summary>
internal sealed record ModelFile
{
    public required Substance Substance { get; init; }

    /// <summary>In kg/mol. Only a file without an <see cref="Equation"/> may lack it.</summary>
    public required double? MolarMass { get; init; }

    /// <summary>In J/(mol K).</summary>
    public required double GasConstant { get; init; }

    public TemperatureScale TemperatureScale { get; init; } = TemperatureScale.Its90;

    /// <summary>In words, the state at which the equation's h and s are zero.</summary>
    public string? ReferenceState { get; init; }

    public required ValidRange Range { get; init; }

    public FixedPoint? CriticalPoint { get; init; }

    public FixedPoint? TriplePoint { get; init; }

    /// <summary>The equation of state; null in a file that holds correlations alone.</summary>
    public Equation? Equation { get; init; }

    public IReadOnlyList<Correlation> Ancillaries { get; init; } = [];

    public Covariance? Covariance { get; init; }

    public Provenance Provenance { get; init; } = new();
}

/// <summary>What the fluid is called.</summary>
internal sealed record Substance(string Name, string? Formula = null, string? InChIKey = null, string? Cas = null);

/// <summary>The temperatures (K) and the highest pressure (Pa) that the model's data support.</summary>
internal sealed record ValidRange(double MinTemperature, double MaxTemperature, double MaxPressure);

/// <summary>A critical or triple point; at a triple point the density is the liquid's.</summary>
internal sealed record FixedPoint(double Temperature, double? Pressure, double? Density);

/// <summary>
/// The covariance of fitted coefficients as a factor F, one row a parameter, with C = F Fᵀ: the terms of an equation
/// of state are so nearly dependent that gᵀCg would cancel to noise, while |Fᵀg|² does not.
/// </summary>
/// <param name="Parameters">Each parameter's place in the file, such as <c>equation.residual[3].n</c>.</param>
/// <param name="Factor">The rows of F.</param>
internal sealed record Covariance(IReadOnlyList<string> Parameters, IReadOnlyList<double[]> Factor);

/// <summary>Where a model came from.</summary>
internal sealed record Provenance
{
    /// <summary>The publication of an equation that was not fitted here.</summary>
    public string? Citation { get; init; }

    /// <summary>The program and version that made the fit.</summary>
    public string? Generator { get; init; }

    /// <summary>The whole text of the recipe.</summary>
    public string? Recipe { get; init; }

    public IReadOnlyList<DataProvenance> Data { get; init; } = [];

    /// <summary>What a user of the model should know, such as the limits of its data.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>One data file of a fit, named as the recipe names it.</summary>
internal sealed record DataProvenance(string File, string Sha256, string? Citation);
