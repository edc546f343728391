namespace Orthobar;

/// <summary>A state, and how it responds to each independent source of error.</summary>
public sealed class UncertainState
{
    private readonly Fluid nominal;
    private readonly List<Response> sources;

    internal UncertainState(Fluid fluid, State value, List<Response> responses) => (nominal, Value, sources) = (fluid, value, responses);

    /// <summary>The state at the stated inputs and the fitted coefficients.</summary>
    public State Value { get; }

    /// <summary>The standard uncertainty of any function of the state, such as <c>s => s.Density</c>; NaN where that is NaN.</summary>
    public double Uncertainty(Func<State, double> property)
    {
        ArgumentNullException.ThrowIfNull(property);
        return Uncertainty((_, state) => property(state));
    }

    internal double Uncertainty(Func<Fluid, State, double> property)
    {
        double value = property(nominal, Value), variance = 0;
        foreach (var (fluid, state, deviations) in sources)
        {
            double slope = (property(fluid, state) - value) / deviations;
            variance += slope * slope;
        }

        return double.IsNaN(value) ? value : Math.Sqrt(variance);
    }

    /// <summary>The state after one source of error has moved by so many of its standard deviations.</summary>
    internal readonly record struct Response(Fluid Fluid, State State, double Deviations);
}
