using Orthobar.Data.Units;

namespace Orthobar.Cli.Evaluation;

/// <summary>A property that <c>eval</c> and <c>table</c> can print. Its value is NaN where it does not apply.</summary>
/// <param name="Name">As in a header.</param>
/// <param name="Unit">Empty for a pure number.</param>
/// <param name="Value">In molar SI.</param>
/// <param name="Moles">The power of the mole in the unit.</param>
internal sealed record OutputColumn(string Name, string Unit, Func<Fluid, State, double> Value, int Moles = 0)
{
    /// <summary>The input that this column repeats, if it can be one.</summary>
    public Quantity? Input { get; init; }

    /// <summary>Whether a model has this property at all.</summary>
    public Func<Fluid, bool> Offered { get; init; } = _ => true;

    /// <summary>False for a property of a separate equation, on which the covariance of the equation of state has no bearing.</summary>
    public bool HasUncertainty { get; init; } = true;

    /// <summary>The transport equations that it is made of.</summary>
    public IReadOnlyList<TransportProperty> RestsOn { get; init; } = [];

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

    public bool IsEstimate(Fluid fluid) => RestsOn.Any(fluid.IsEstimate);

    public OutputColumn PerKilogram(double molarMass) =>
        this with { Unit = Unit.Replace("mol", "kg"), Factor = Math.Pow(molarMass, Moles) };

    private string HeaderOf(string name) => Unit == "" ? name : Unit.AsSpan().ContainsAny('/', ' ') ? $"{name}/({Unit})" : $"{name}/{Unit}";
}
