namespace Orthobar.Correlations;

/// <summary>The dielectric constant from ρ (ε + 2)/(ε − 1) = Σ n ρᵗ. Roder and McCarty, function DIE, with ρ in mol/m³.</summary>
internal sealed class ClausiusMossottiCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly PowerSeries series = new(c.Coefficients, c.Exponents);

    public override (double Value, double Slope) At(double density)
    {
        var (sum, slope) = series.At(density);
        double gap = sum - density;
        return (1 + 3 * density / gap, 3 * (sum - density * slope) / (gap * gap));
    }
}
