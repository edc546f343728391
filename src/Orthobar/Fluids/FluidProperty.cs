using Orthobar.Transport;

namespace Orthobar;

/// <summary>
/// A property that can be asked of a state by name. The tool's columns, the C library's codes and the Python package's
/// attributes are all these.
/// </summary>
public sealed class FluidProperty
{
    internal FluidProperty(string name, string unit, string description, Formula formula, int moles = 0) =>
        (Name, Unit, Description, Value, Moles) = (name, unit, description, formula, moles);

    /// <summary>In molar SI, for a state that was not refused.</summary>
    internal delegate double Formula(Fluid fluid, in State state);

    /// <summary>The same from a viscosity and a thermal conductivity that are known already.</summary>
    internal delegate double FlowFormula(in State state, double viscosity, double conductivity);

    internal delegate Span<double> BlockColumn(in Block block);

    /// <summary>Every property. A new one goes at the end, so that its place is its code in C.</summary>
    public static IReadOnlyList<FluidProperty> All { get; } = Array.AsReadOnly(PropertyTable.Rows);

    /// <summary>Such as <c>rho</c> or <c>kappa_T</c>.</summary>
    public string Name { get; }

    /// <summary>In molar SI, and empty for a pure number. Per kilogram, <c>kg</c> stands for each <c>mol</c>.</summary>
    public string Unit { get; }

    /// <summary>What it is, and of which states.</summary>
    public string Description { get; }

    internal Formula Value { get; }

    /// <summary>The power of the mole in the unit.</summary>
    internal int Moles { get; }

    internal PropertyGroup Group { get; init; } = PropertyGroup.Further;

    /// <summary>Where a solved block holds it as it is; null if it is worked out from each state.</summary>
    internal BlockColumn? Stored { get; init; }

    /// <summary>Null unless it is made of the viscosity or the conductivity. It serves where the file's transport equations give those.</summary>
    internal FlowFormula? Flow { get; init; }

    /// <summary>False where T, p, ρ and q are enough, which the search for a state gives by itself.</summary>
    internal bool NeedsWholeState { get; init; } = true;

    /// <summary>True for what the lanes leave out, since it would slow every batch and few ask for it.</summary>
    internal bool NeedsSingleCall { get; init; }

    /// <summary>The transport equations that it is made of.</summary>
    internal TransportProperty[] RestsOn { get; init; } = [];

    /// <summary>What else it is made of; null where any model will do.</summary>
    internal Requirement? Requires { get; init; }

    /// <summary>False for a property of a separate equation, on which the covariance of the equation of state has no bearing.</summary>
    internal bool HasUncertainty { get; init; } = true;

    /// <summary>
    /// Whether it is a small difference between a state and the model's own ideal gas. A state that was moved by derivatives
    /// does not cancel against that as one does that was solved.
    /// </summary>
    internal bool NeedsSolvedState { get; init; }

    /// <summary>The property with a name, whose case matters.</summary>
    /// <exception cref="ArgumentException">There is none; the message lists the names.</exception>
    public static FluidProperty Named(string name) => Array.Find(PropertyTable.Rows, property => property.Name == name)
        ?? throw new ArgumentException($"'{name}' is not a property: choose from {string.Join(", ", All)}", nameof(name));

    /// <summary>Its value at a state of a fluid; NaN where it does not apply, or the model lacks it.</summary>
    public double Of(Fluid fluid, in State state, Basis basis = Basis.Molar)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        double value = state.Phase == Phase.None && double.IsNaN(state.Temperature) ? double.NaN : Value(fluid, state);
        return basis == Basis.Mass ? value * PerKilogram(fluid.MolarMass) : value;
    }

    /// <summary>False where a model lacks a transport equation, an ancillary equation or a critical point that this needs.</summary>
    public bool IsOfferedBy(Fluid fluid)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        foreach (var needed in RestsOn)
        {
            if (!fluid.Has(needed))
                return false;
        }

        return Requires is null || Requires.IsMetBy(fluid);
    }

    /// <summary>The name.</summary>
    public override string ToString() => Name;

    /// <summary>What a value in molar SI is multiplied by.</summary>
    internal double PerKilogram(double molarMass) => Moles switch
    {
        0 => 1,
        1 => molarMass,
        -1 => 1 / molarMass,
        _ => Math.Pow(molarMass, Moles),
    };

    /// <summary>Why a model that does not offer this does not.</summary>
    internal string Lack(Fluid fluid)
    {
        int i = Array.FindIndex(RestsOn, needed => !fluid.Has(needed));
        string lacking = i >= 0 ? $"the {TransportSet.Words(RestsOn[i])}" : Requires!.Words;
        return $"this model of {fluid.Name} has no equation for {lacking}" + (lacking.Contains(Name, StringComparison.Ordinal) ? "" : $", which '{Name}' needs");
    }

    /// <summary>Something that a model may lack, and its name in a sentence.</summary>
    internal sealed record Requirement(string Words, Func<Fluid, bool> IsMetBy);
}

/// <summary>The properties that are printed together.</summary>
internal enum PropertyGroup
{
    /// <summary>Those that every table has.</summary>
    Standard,

    /// <summary>Those that a transport equation gives.</summary>
    Transport,

    Further,

    /// <summary>Those that follow from the transport properties.</summary>
    Flow,

    /// <summary>The derivatives that hold in every phase.</summary>
    Response,
}
