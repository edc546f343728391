using Orthobar.Data;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>One transport property of one fluid, to be fitted on its equation of state.</summary>
/// <param name="Place">What asked for the fit, for messages.</param>
/// <param name="Ground">The equation of state.</param>
/// <param name="Prior">Says which property, too.</param>
/// <param name="Rows">Of any kind; there may be none.</param>
internal sealed record TransportProblem(
    string Place, TransportBase Ground, CoefficientPrior Prior, IReadOnlyList<Measurement> Rows)
{
    /// <summary>For a conductivity's critical enhancement.</summary>
    public TransportEquation? Viscosity { get; init; }

    /// <summary>Of these, the loss and the sources' weights count.</summary>
    public FitOptions Options { get; init; } = new();

    public TransportProperty Property => Prior.Start.Property;

    /// <summary>A variation of the equation of state, or that itself, with an equation for the property.</summary>
    public Fluid Carrying(Fluid fluid, ScaledEquation equation) =>
        fluid.WithTransport(new TransportSet(Viscosity, null, null).With(equation));
}
