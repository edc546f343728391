using Orthobar.Fitting.LeastSquares;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>What is expected of all the coefficients of one equation before any row is seen.</summary>
/// <param name="Start">The equation that is expected.</param>
/// <param name="Smooth">Of its first coefficients. Each of the others varies by itself.</param>
internal sealed record CoefficientPrior(ScaledEquation Start, NormalPrior Smooth)
{
    /// <summary>Corresponding states give the critical enhancement to within about this fraction.</summary>
    private const double Enhancement = 0.2;

    /// <summary>The usual size of a spline's coefficient: about how far good correlations differ in detail.</summary>
    private const double OfViscosity = 0.04, OfConductivity = 0.02, OfTension = 0.015;

    /// <summary>The factor on the size of the splines' coefficients, where the rows earn one.</summary>
    public double Detail { get; init; } = 1;

    public int Count => Start.Coefficients.Length;

    /// <summary>Whether it is centred on an equation that is to be updated, and not on what other fluids suggest.</summary>
    public bool IsCarried { get; private init; }

    /// <summary>One that is centred on an equation: a fitted one with its covariance, or a published one with a factor on it.</summary>
    public static CoefficientPrior Around(TransportEquation equation, TransportScales scales)
    {
        // The smooth terms reach far from the rows, so the splines are left to do most of a correction.
        const double OfSmoothTerms = 0.003;

        // A published correlation of any of the three is usually good to about this fraction, as a spline's coefficient.
        const double OfPublished = 0.02;
        if (equation is ScaledEquation { HasCovariance: true } fitted)
        {
            var columns = fitted.Coefficients.Select((_, k) => fitted.Factor.Select(row => row[k]).ToArray());
            return new(fitted, NormalPrior.Of(fitted.Coefficients, columns)) { IsCarried = true };
        }

        var start = equation as ScaledEquation ?? ScaledEquation.Correcting((ImportedEquation)equation, scales);
        return Independent(start, OfSmoothTerms) with { Detail = OfPublished / SplineSize(start.Property), IsCarried = true };
    }

    /// <summary>One under which each smooth coefficient varies by itself, with the same standard deviation.</summary>
    public static CoefficientPrior Independent(ScaledEquation start, double size)
    {
        int count = start.Property == TransportProperty.SurfaceTension ? ScalingBasis.SmoothOfTension : ScalingBasis.Smooth;
        return new(start, NormalPrior.Of(start.Coefficients[..count], Enumerable.Range(0, count).Select(j => Vectors.Unit(count, j, size))));
    }

    /// <summary>The weighted equations, over rows that begin with the coefficients.</summary>
    public IEnumerable<Constraint> Rows(int furtherColumns = 0) =>
    [
        .. Smooth.Rows(0, Count + furtherColumns),
        .. Enumerable.Range(Smooth.Count, Count - Smooth.Count)
            .Select(j => new Constraint(Vectors.Unit(Count + furtherColumns, j, 1 / SizeOf(j)), Start.Coefficients[j] / SizeOf(j))),
    ];

    private double SizeOf(int j) => j == ScalingBasis.Count ? Enhancement : Detail * SplineSize(Start.Property);

    private static double SplineSize(TransportProperty property) => property switch
    {
        TransportProperty.Viscosity => OfViscosity,
        TransportProperty.ThermalConductivity => OfConductivity,
        _ => OfTension,
    };
}
