using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Correlations;

/// <summary>One model with its best parameters under some weights, as it states its problem to the estimator.</summary>
/// <param name="Model">The model.</param>
/// <param name="Points">Each with its whole uncertainty in y.</param>
/// <param name="Shape">Its nonlinear parameters.</param>
/// <param name="Coefficients">Its linear ones.</param>
/// <param name="AtMinimum">Whether the search for the shape reached one.</param>
internal sealed record Trial(SeparableModel Model, CurvePoint[] Points, double[] Shape, double[] Coefficients, bool AtMinimum)
    : IEstimable<Trial>
{
    public Residual[] Residuals => field ??=
        Array.ConvertAll(Points, point => Estimator.Pooled(point.Y, ValueAt(point) - point.Y, point.UncertaintyY));

    public int DegreesOfFreedom => Points.Length - Model.FreeParameters;

    public Step<Trial>? Advance(WeightedRows rows) =>
        new Projection(Model, Points, rows.Unscaled()).Best(Shape) is { } next ? new(next, Estimator.Moved(rows, next.Residuals)) : null;

    public double ValueAt(CurvePoint at) => ValueAt(at, Shape);

    public double SlopeAt(CurvePoint at) => Differences.Central(x => [ValueAt(at with { X = x })], at.X)[0];

    /// <summary>The derivatives of y with respect to the coefficients, then to some of the shapes.</summary>
    public double[] Gradient(CurvePoint at, int[] shapes)
    {
        var terms = new double[Model.Terms];
        Model.Basis(at, Shape, terms);
        double Slope(int j) =>
            Differences.Partial(shape => [ValueAt(at, shape)], Shape, j, Model.Shapes[j].Lower, Model.Shapes[j].Upper)[0];
        return [.. terms, .. shapes.Select(Slope)];
    }

    private double ValueAt(CurvePoint at, double[] shape)
    {
        Span<double> terms = stackalloc double[Model.Terms];
        return Model.Basis(at, shape, terms) + Vectors.Dot(terms, Coefficients);
    }
}
