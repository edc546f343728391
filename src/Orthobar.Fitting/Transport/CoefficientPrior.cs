using Orthobar.Fitting.LeastSquares;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>What is expected of all the coefficients of one equation before any row is seen.</summary>
/// <param name="Start">The equation that is expected.</param>
/// <param name="Smooth">Of its first coefficients. Any others are expected to be zero.</param>
internal sealed record CoefficientPrior(ScaledEquation Start, NormalPrior Smooth)
{
    /// <summary>Corresponding states give the critical enhancement to within about this fraction.</summary>
    private const double Enhancement = 0.2;

    /// <summary>The usual size of a spline's coefficient: about how far good correlations differ in detail.</summary>
    private const double OfViscosity = 0.04, OfConductivity = 0.02, OfTension = 0.015;

    /// <summary>The factor on the size of the splines' coefficients, where the rows earn one.</summary>
    public double Detail { get; init; } = 1;

    public int Count => Start.Coefficients.Length;

    /// <summary>One under which each smooth coefficient is about zero, with the same standard deviation.</summary>
    public static CoefficientPrior Independent(ScaledEquation start, double size)
    {
        int count = start.Property == TransportProperty.SurfaceTension ? ScalingBasis.SmoothOfTension : ScalingBasis.Smooth;
        return new(start, NormalPrior.Of(new double[count], Enumerable.Range(0, count).Select(j => Vectors.Unit(count, j, size))));
    }

    /// <summary>The weighted equations, over rows that begin with the coefficients.</summary>
    public IEnumerable<Constraint> Rows(int furtherColumns = 0) =>
    [
        .. Smooth.Rows(0, Count + furtherColumns),
        .. Enumerable.Range(Smooth.Count, Count - Smooth.Count).Select(j => new Constraint(Vectors.Unit(Count + furtherColumns, j, 1 / SizeOf(j)), 0)),
    ];

    private double SizeOf(int j) => j == ScalingBasis.Count ? Enhancement : Detail * Start.Property switch
    {
        TransportProperty.Viscosity => OfViscosity,
        TransportProperty.ThermalConductivity => OfConductivity,
        _ => OfTension,
    };
}
