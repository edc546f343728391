using System.Runtime.CompilerServices;
using Orthobar.Uncertainty;
using static Orthobar.Lanes.Lane;

namespace Orthobar;

/// <summary>A state, and how it responds to each independent source of error. Safe to share between threads.</summary>
public sealed class UncertainState
{
    private readonly UncertainFluid model;
    private readonly LinearEnergy? energy;

    /// <summary>The columns of the equation of state, and then the inputs. The states may come from derivatives.</summary>
    private readonly Response[] sources;

    /// <summary>The same with every state solved in its own variation of the model; null if that is how they were made.</summary>
    private readonly Lazy<Response[]>? solved;

    /// <summary>Threads that race may each make one; they are equal.</summary>
    private FlowResponse? flow;

    internal UncertainState(UncertainFluid model, in State value, LinearEnergy? energy, Response[] sources, Lazy<Response[]>? solved) =>
        (this.model, Value, this.energy, this.sources, this.solved) = (model, value, energy, sources, solved);

    /// <summary>
    /// Returns the standard uncertainty of a quantity in a state. Unless the span is empty, it gets the change for one standard
    /// deviation of each source: the transport equations' own columns, those of the equation of state, and the inputs.
    /// </summary>
    private delegate double Quantity(UncertainState state, Span<double> slopes);

    /// <summary>The state at the stated inputs and the fitted coefficients.</summary>
    public State Value { get; }

    /// <summary>Whether the phase itself is in doubt, so that the uncertainties mislead. Each call works it out.</summary>
    public PhaseDoubt PhaseDoubt => model.Margins.Judge(this);

    /// <summary>In each variation, where the states came from derivatives along the dome; otherwise empty.</summary>
    internal double[] HeatsOfVaporization { get; init; } = [];

    /// <summary>
    /// The standard uncertainty of a property. It is NaN where the property is, and where nothing says how far that may be off: for
    /// an ancillary or a published transport equation, and for exact inputs to a model that has no covariance.
    /// </summary>
    public double UncertaintyOf(FluidProperty property, Basis basis = Basis.Molar)
    {
        ArgumentNullException.ThrowIfNull(property);
        return model.Knows(property, sources.Length > model.Variations.Length) ? Uncertainty(property, basis) : double.NaN;
    }

    /// <summary>
    /// The standard uncertainty of any function of the state, such as <c>s => s.Density</c>; NaN where that is NaN.
    /// </summary>
    public double Uncertainty(Func<State, double> property) => Respond(property, []);

    /// <summary>
    /// Likewise for a function that needs the model too, such as <c>(fluid, s) => fluid.Fugacity(s)</c>. It is called
    /// with each variation of the model, and must use the one that it is given.
    /// </summary>
    public double Uncertainty(Func<Fluid, State, double> property)
    {
        ArgumentNullException.ThrowIfNull(property);
        return Respond(solved?.Value ?? sources, (fluid, in state) => property(fluid, state), Enum.GetValues<TransportProperty>(), []);
    }

    /// <summary>
    /// The standard uncertainty of a property here less the same in another state. The model's errors are common to
    /// both, and cancel as far as they are alike. Those of the two states' inputs count as independent.
    /// </summary>
    /// <exception cref="ArgumentException">The other state is not of the same <see cref="UncertainFluid"/>.</exception>
    public double UncertaintyOfDifference(UncertainState other, Func<State, double> property) =>
        Compare(other, (state, slopes) => state.Respond(property, slopes)).OfDifference;

    /// <summary>
    /// The correlation, from −1 to 1, between the errors of a property here and in another state; NaN where either is
    /// exact.
    /// </summary>
    /// <exception cref="ArgumentException">The other state is not of the same <see cref="UncertainFluid"/>.</exception>
    public double Correlation(UncertainState other, Func<State, double> property) =>
        Compare(other, (state, slopes) => state.Respond(property, slopes)).Correlation;

    internal (double OfDifference, double Correlation) Compare(UncertainState other, FluidProperty property) =>
        Compare(other, (state, slopes) => state.Respond(property, slopes));

    /// <summary>As <see cref="UncertaintyOf"/>, for a caller that has asked <see cref="UncertainFluid.Knows"/> itself.</summary>
    internal double Uncertainty(FluidProperty property, Basis basis) =>
        Respond(property, []) * (basis == Basis.Mass ? property.PerKilogram(Value.MolarMass) : 1);

    /// <summary>The uncertainty of a function that no transport equation bears on.</summary>
    internal double OfEquation(FluidProperty.Formula formula) => Respond(sources, formula, [], []);

    private (double OfDifference, double Correlation) Compare(UncertainState other, Quantity quantity)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other.model != model)
            throw new ArgumentException("Both states must come from the same UncertainFluid.", nameof(other));

        int own = model.OfTransport.Length;
        double[] here = new double[own + sources.Length], there = new double[own + other.sources.Length];
        double product = quantity(this, here) * quantity(other, there);
        if (double.IsNaN(product))
            return (double.NaN, double.NaN);

        // Slope by slope, since u² + u² − 2 cov would cancel to noise for states that lie close together.
        int common = other == this ? here.Length : model.SourceCount;
        double variance = here.Skip(common).Concat(there.Skip(common)).Sum(slope => slope * slope), covariance = 0;
        for (int i = 0; i < common; i++)
        {
            variance += (here[i] - there[i]) * (here[i] - there[i]);
            covariance += here[i] * there[i];
        }

        return (Math.Sqrt(variance), Math.Clamp(covariance / product, -1, 1));
    }

    /// <summary>Keeps a slope if slopes are wanted, and returns its square.</summary>
    private static double Square(double slope, Span<double> slopes, int source)
    {
        if (!slopes.IsEmpty)
            slopes[source] = slope;
        return slope * slope;
    }

    private double Respond(Func<State, double> property, Span<double> slopes)
    {
        ArgumentNullException.ThrowIfNull(property);
        return Respond(sources, (_, in state) => property(state), [], slopes);
    }

    private double Respond(FluidProperty property, Span<double> slopes)
    {
        if (property.Flow is { } formula && model.Fluid.Transport.HasFlow)
            return Respond(formula, slopes);
        var responses = property.NeedsSolvedState ? solved?.Value ?? sources : sources;
        return Respond(responses, property.Value, property.RestsOn, slopes, property == PropertyTable.Vaporization ? HeatsOfVaporization : []);
    }

    [MethodImpl(Hot)]
    private double Respond(FluidProperty.FlowFormula formula, Span<double> slopes)
    {
        if (Value.Phase == Phase.TwoPhase)
            return double.NaN;

        var (state, flow, own) = (Value, this.flow ??= new(model, Value, energy, sources), model.OfTransport.Length);
        double value = formula(state, flow.Viscosity, flow.Conductivity), variance = 0;
        for (int k = 0; k < own; k++)
            variance += Square((formula(state, flow.Viscosities[k], flow.Conductivities[k]) - value) * (1 / UncertainFluid.Step), slopes, k);
        for (int k = own; k < own + sources.Length; k++)
        {
            ref readonly var source = ref sources[k - own];
            variance += Square((formula(source.State, flow.Viscosities[k], flow.Conductivities[k]) - value) / source.Deviations, slopes, k);
        }

        return double.IsNaN(value) ? value : Math.Sqrt(variance);
    }

    /// <summary>The formula is not asked for the first responses, whose values are <c>known</c>.</summary>
    [MethodImpl(Hot)]
    private double Respond(
        Response[] responses, FluidProperty.Formula formula, TransportProperty[] restsOn, Span<double> slopes, ReadOnlySpan<double> known = default)
    {
        var (state, own) = (Value, model.OfTransport);
        double value = formula(model.Fluid, state), variance = 0;
        if (double.IsNaN(value))
            return value;

        for (int k = 0; restsOn.Length > 0 && k < own.Length; k++)
        {
            if (restsOn.Contains(own[k].Moved))
                variance += Square((formula(own[k].Fluid, state) - value) / UncertainFluid.Step, slopes, k);
        }

        for (int k = 0; k < responses.Length; k++)
        {
            double moved = k < known.Length ? known[k] : formula(responses[k].Fluid, responses[k].State);
            variance += Square((moved - value) / responses[k].Deviations, slopes, own.Length + k);
        }

        return Math.Sqrt(variance);
    }

    /// <summary>The state after one source of error has moved by so many of its standard deviations.</summary>
    internal readonly struct Response(Fluid fluid, in State state, double deviations)
    {
        public readonly Fluid Fluid = fluid;
        public readonly State State = state;
        public readonly double Deviations = deviations;
    }
}
