using Orthobar.Correlations;
using Orthobar.Transport;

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

    /// <summary>Where within its range the model is not to be trusted, and why.</summary>
    public IReadOnlyList<Doubt> Doubts { get; init; } = [];

    public FixedPoint? CriticalPoint { get; init; }

    public FixedPoint? TriplePoint { get; init; }

    /// <summary>The equation of state; null in a file that holds correlations alone.</summary>
    public Equation? Equation { get; init; }

    public IReadOnlyList<Correlation> Ancillaries { get; init; } = [];

    public Covariance? Covariance { get; init; }

    public TransportSet Transport { get; init; } = TransportSet.None;

    /// <summary>What an imported file has that was not read, a sentence each. It is not written.</summary>
    public IReadOnlyList<string> LeftOut => Transport.WaitingConductivity is null
        ? Unread
        : [.. Unread, "the thermal conductivity was left out: it needs a viscosity, and is kept until one is fitted"];

    public Provenance Provenance { get; init; } = new();

    /// <summary>What a message about these contents calls them: the path that they were read from, or else the fluid. It is not written.</summary>
    public string Place
    {
        get => field ?? Substance.Name;
        init;
    }

    private IReadOnlyList<string> Unread { get; init; } = [];

    /// <summary>The same, saying that a part of the imported file was left out, and why.</summary>
    public ModelFile Without(string part, string reason) => this with { Unread = [.. Unread, $"the {part} was left out: {reason}"] };

    /// <summary>The text of the coefficient file. Equal contents give equal text, and every number reads back exactly.</summary>
    public string ToJson() => JsonLayout.Format(writer => ModelJson.Write(writer, this));

    /// <summary>The file with its place, once its parts are known to fit together.</summary>
    public ModelFile Checked(string place)
    {
        if (Fault() is { } fault)
            throw new InputException(place, fault);

        // Each correlation is sound by now; compiling the pieces of one line together finds any gap between them.
        foreach (var pieces in Ancillaries.GroupBy(correlation => ModelJson.NameOf(correlation.Property)))
        {
            if (pieces.Count() > 1)
                pieces.Compile(pieces.First().Property, $"{place}, {pieces.Key}");
        }

        return this with { Place = place };
    }

    /// <summary>Why these contents cannot be a model, or null.</summary>
    public string? Fault() => this switch
    {
        _ when string.IsNullOrWhiteSpace(Substance.Name) => "the fluid's name is empty",
        { Equation: null, Ancillaries.Count: 0 } => "there is neither an equation nor an ancillary equation",
        { Equation: not null, MolarMass: null } => "an equation of state needs the molar mass",
        { MolarMass: < 5e-4 or > 5 } => "the molar mass must be in kg/mol, from 0.0005 to 5",
        { GasConstant: < 8.2 or > 8.4 } => "the gas constant must be in J/(mol K), close to 8.314",
        _ when Range.MinTemperature >= Range.MaxTemperature => "the range's lowest temperature must be below its highest",
        { Range.MaxPressure: < 0 } or { Equation: not null, Range.MaxPressure: 0 } => "the range's highest pressure must be positive",
        _ when TriplePoint?.Temperature >= CriticalPoint?.Temperature => "the triple point must be colder than the critical point",
        _ => null,
    };
}

/// <summary>What the fluid is called.</summary>
internal sealed record Substance(string Name, string? Formula = null, string? InChIKey = null, string? Cas = null)
{
    /// <summary>The standard InChI, which tells the fitter the molecule's structure.</summary>
    public string? InChI { get; init; }
}

/// <summary>The temperatures (K) and the highest pressure (Pa) that the model's data support.</summary>
internal sealed record ValidRange(double MinTemperature, double MaxTemperature, double MaxPressure);

/// <summary>A critical or triple point; at a triple point the density is the liquid's.</summary>
internal sealed record FixedPoint(double Temperature, double? Pressure, double? Density);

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

    /// <summary>What the fits knew before their rows.</summary>
    public IReadOnlyList<PriorProvenance> Priors { get; init; } = [];

    /// <summary>What a user of the model should know, such as the limits of its data.</summary>
    public IReadOnlyList<string> Notes { get; init; } = [];
}

/// <summary>One data file of a fit, named as the recipe names it.</summary>
internal sealed record DataProvenance(string File, string Sha256, string? Citation)
{
    /// <summary>How many rows it had; zero if none of them was fitted, and null if that was not recorded.</summary>
    public int? Rows { get; init; }

    /// <summary>The hash of those rows as they were read, which another way of saving them does not change.</summary>
    public string? RowsSha256 { get; init; }
}

/// <summary>A learned prior or a starting equation, with the hash of its file.</summary>
internal sealed record PriorProvenance(string Name, string Sha256);
