using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Correlations;

/// <summary>A fitted number with its row of the covariance factor, which functions of it carry along to first order.</summary>
/// <param name="Value">The number.</param>
/// <param name="Factor">Null for a number that was held.</param>
internal sealed record Estimate(double Value, double[]? Factor = null)
{
    public string Name { get; init; } = "";

    public string Unit { get; init; } = "";

    public Parameter Parameter => new(Name, Value, Factor is null ? null : Vectors.Norm(Factor), Unit);

    public Estimate Named(string name, string unit = "") => this with { Name = name, Unit = unit };

    public Estimate Exp() => Combine(Math.Exp(Value), Math.Exp(Value), this, 0);

    public Estimate Plus(Estimate other) => Combine(Value + other.Value, 1, other, 1);

    public Estimate Over(Estimate other) => Combine(Value / other.Value, 1 / other.Value, other, -Value / (other.Value * other.Value));

    private Estimate Combine(double value, double slope, Estimate other, double otherSlope)
    {
        if ((Factor ?? other.Factor) is not { } either)
            return new Estimate(value);
        var factor = new double[either.Length];
        if (Factor is not null)
            Vectors.AddScaled(factor, slope, Factor);
        if (other.Factor is not null)
            Vectors.AddScaled(factor, otherSlope, other.Factor);
        return new Estimate(value, factor);
    }
}
