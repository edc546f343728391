using Orthobar.Uncertainty;

namespace Orthobar;

/// <summary>A state, and how it responds to each independent source of error. Safe to share between threads.</summary>
public sealed class UncertainState
{
    private readonly UncertainFluid model;
    private readonly LinearEnergy? energy;

    /// <summary>The model's sources, which all its states share, and then the inputs'. The states may come from derivatives.</summary>
    private readonly Response[] sources;

    /// <summary>The same with every state solved in its own variation of the model; null if that is how they were made.</summary>
    private readonly Lazy<Response[]>? solved;

    /// <summary>Threads that race may each make one; they are equal.</summary>
    private FlowResponse? flow;

    internal UncertainState(UncertainFluid model, in State value, LinearEnergy? energy, Response[] sources, Lazy<Response[]>? solved) =>
        (this.model, Value, this.energy, this.sources, this.solved) = (model, value, energy, sources, solved);

    /// <summary>The state at the stated inputs and the fitted coefficients.</summary>
    public State Value { get; }

    /// <summary>Whether the phase itself is in doubt, so that the uncertainties mislead. Each call works it out.</summary>
    public PhaseDoubt PhaseDoubt => PhaseMargins.Judge(model.Fluid, this);

    /// <summary>
    /// The standard uncertainty of a property. It is NaN where the property is, and where nothing says how far that may be off: for
    /// an ancillary or a published transport equation, and for exact inputs to a model that has no covariance.
    /// </summary>
    public double UncertaintyOf(FluidProperty property, Basis basis = Basis.Molar)
    {
        ArgumentNullException.ThrowIfNull(property);
        return model.Knows(property, sources.Length > model.SourceCount) ? Uncertainty(property, basis) : double.NaN;
    }

    /// <summary>
    /// The standard uncertainty of any function of the state, such as <c>s => s.Density</c>; NaN where that is NaN.
    /// </summary>
    public double Uncertainty(Func<State, double> property) => Respond(property).Uncertainty;

    /// <summary>
    /// Likewise for a function that needs the model too, such as <c>(fluid, s) => fluid.Fugacity(s)</c>. It is called
    /// with each variation of the model, and must use the one that it is given.
    /// </summary>
    public double Uncertainty(Func<Fluid, State, double> property)
    {
        ArgumentNullException.ThrowIfNull(property);
        return Respond(solved?.Value ?? sources, (fluid, in state) => property(fluid, state), withTransport: true).Uncertainty;
    }

    /// <summary>
    /// The standard uncertainty of a property here less the same in another state. The model's errors are common to
    /// both, and cancel as far as they are alike. Those of the two states' inputs count as independent.
    /// </summary>
    /// <exception cref="ArgumentException">The other state is not of the same <see cref="UncertainFluid"/>.</exception>
    public double UncertaintyOfDifference(UncertainState other, Func<State, double> property) =>
        Compare(other, state => state.Respond(property)).OfDifference;

    /// <summary>
    /// The correlation, from −1 to 1, between the errors of a property here and in another state; NaN where either is
    /// exact.
    /// </summary>
    /// <exception cref="ArgumentException">The other state is not of the same <see cref="UncertainFluid"/>.</exception>
    public double Correlation(UncertainState other, Func<State, double> property) =>
        Compare(other, state => state.Respond(property)).Correlation;

    internal (double OfDifference, double Correlation) Compare(UncertainState other, FluidProperty property) =>
        Compare(other, state => state.Respond(property));

    /// <summary>As <see cref="UncertaintyOf"/>, for a caller that has asked <see cref="UncertainFluid.Knows"/> itself.</summary>
    internal double Uncertainty(FluidProperty property, Basis basis) =>
        Respond(property).Uncertainty * (basis == Basis.Mass ? property.PerKilogram(Value.MolarMass) : 1);

    /// <summary>The response of a function that no transport equation bears on.</summary>
    internal (double[] Slopes, double Uncertainty) OfEquation(FluidProperty.Formula formula) => Respond(sources, formula, withTransport: false);

    private (double OfDifference, double Correlation) Compare(
        UncertainState other, Func<UncertainState, (double[] Slopes, double Uncertainty)> respond)
    {
        ArgumentNullException.ThrowIfNull(other);
        if (other.model != model)
            throw new ArgumentException("Both states must come from the same UncertainFluid.", nameof(other));

        var (here, there) = (respond(this), respond(other));
        if (double.IsNaN(here.Uncertainty + there.Uncertainty))
            return (double.NaN, double.NaN);

        // Slope by slope, since u² + u² − 2 cov would cancel to noise for states that lie close together.
        int common = other == this ? sources.Length : model.SourceCount;
        double variance = SumOfSquares(here.Slopes.AsSpan(common)) + SumOfSquares(there.Slopes.AsSpan(common));
        double covariance = 0;
        for (int i = 0; i < common; i++)
        {
            double difference = here.Slopes[i] - there.Slopes[i];
            variance += difference * difference;
            covariance += here.Slopes[i] * there.Slopes[i];
        }

        return (Math.Sqrt(variance), Math.Clamp(covariance / (here.Uncertainty * there.Uncertainty), -1, 1));
    }

    private static double SumOfSquares(ReadOnlySpan<double> slopes)
    {
        double sum = 0;
        foreach (double slope in slopes)
            sum += slope * slope;
        return sum;
    }

    private (double[] Slopes, double Uncertainty) Respond(Func<State, double> property)
    {
        ArgumentNullException.ThrowIfNull(property);
        return OfEquation((_, in state) => property(state));
    }

    private (double[] Slopes, double Uncertainty) Respond(FluidProperty property)
    {
        if (property.Flow is not { } formula || !model.Fluid.Transport.HasFlow)
            return Respond(property.NeedsSolvedState ? solved?.Value ?? sources : sources, property.Value, property.RestsOn.Length > 0);
        if (Value.Phase == Phase.TwoPhase)
            return ([], double.NaN);

        flow ??= new(model, Value, energy, sources);
        double value = formula(Value, flow.Viscosity, flow.Conductivity);
        double[] slopes = new double[sources.Length];
        for (int i = 0; i < slopes.Length; i++)
            slopes[i] = (formula(sources[i].State, flow.Viscosities[i], flow.Conductivities[i]) - value) / sources[i].Deviations;
        return (slopes, double.IsNaN(value) ? value : Math.Sqrt(SumOfSquares(slopes)));
    }

    /// <summary>How far a property moves for one standard deviation of each source.</summary>
    private (double[] Slopes, double Uncertainty) Respond(Response[] responses, FluidProperty.Formula property, bool withTransport)
    {
        double value = property(model.Fluid, Value);
        if (double.IsNaN(value))
            return ([], value);

        double[] slopes = new double[responses.Length];
        int passFrom = model.Variations.Length, passTo = withTransport ? passFrom : model.SourceCount;
        for (int i = 0; i < slopes.Length; i++)
        {
            if (i < passFrom || i >= passTo)
                slopes[i] = (property(responses[i].Fluid, responses[i].State) - value) / responses[i].Deviations;
        }

        return (slopes, Math.Sqrt(SumOfSquares(slopes)));
    }

    /// <summary>The state after one source of error has moved by so many of its standard deviations.</summary>
    internal readonly struct Response(Fluid fluid, in State state, double deviations)
    {
        public readonly Fluid Fluid = fluid;
        public readonly State State = state;
        public readonly double Deviations = deviations;
    }
}
