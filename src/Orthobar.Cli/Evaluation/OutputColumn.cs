using Orthobar.Data.Units;

namespace Orthobar.Cli.Evaluation;

/// <summary>A property as <c>eval</c> and <c>table</c> print it.</summary>
internal sealed record OutputColumn(FluidProperty Property)
{
    /// <summary>As in a header.</summary>
    public string Name { get; private init; } = Property.Name;

    /// <summary>Empty for a pure number.</summary>
    public string Unit { get; private init; } = Property.Unit;

    /// <summary>The input that this column repeats, if it can be one.</summary>
    public Quantity? Input { get; } = Property.Name switch
    {
        "T" => Quantity.Temperature,
        "p" => Quantity.Pressure,
        "rho" => Quantity.Density,
        "u" => Quantity.InternalEnergy,
        "h" => Quantity.Enthalpy,
        "s" => Quantity.Entropy,
        "q" => Quantity.Quality,
        _ => null,
    };

    /// <summary>
    /// Whether it was not asked for, and stands after the others' uncertainties so as to move none of them.
    /// </summary>
    public bool FollowsUncertainties { get; init; }

    /// <summary>Whether the user asked for it by its name, and so must be told if it stays empty.</summary>
    public bool IsNamed { get; init; }

    /// <summary>What a value in molar SI is multiplied by for printing.</summary>
    public double Factor { get; private init; } = 1;

    public string Header => HeaderOf(Name);

    public string UncertaintyHeader => HeaderOf($"u({Name})");

    public string CorrelationHeader => $"corr({Name})";

    /// <summary>The name and unit of this property less that of another state.</summary>
    public OutputColumn Difference => this with { Name = $"delta_{Name}" };

    public bool IsEstimate(Fluid fluid) => Property.RestsOn.Any(fluid.IsEstimate);

    public OutputColumn PerKilogram(double molarMass) =>
        this with { Unit = Unit.Replace("mol", "kg"), Factor = Property.PerKilogram(molarMass) };

    private string HeaderOf(string name) => Unit == "" ? name : Unit.AsSpan().ContainsAny('/', ' ') ? $"{name}/({Unit})" : $"{name}/{Unit}";
}
