namespace Orthobar.Fitting.Weber;

/// <summary>Where a surface's regions meet and how far apart its isochores lie, in mol/m³.</summary>
internal sealed record WeberLayout(double GasMaxDensity, double DenseMinDensity, double Spacing)
{
    /// <summary>The isochores start this many spacings inside the gas, and eq 4's rows twice as many below its region, as Weber's do.</summary>
    private const int Overlap = 2;

    public double DenseRowsFrom => DenseMinDensity - 2 * Overlap * Spacing;

    /// <summary>Evenly spaced, up to the first at or beyond the dense region.</summary>
    public double[] Isochores()
    {
        int steps = (int)Math.Ceiling((DenseMinDensity - GasMaxDensity) / Spacing - 1e-9);
        double[] densities = [.. Enumerable.Range(-Overlap, Overlap + steps + 1).Select(k => GasMaxDensity + k * Spacing).Where(density => density > 0)];
        densities[^1] = Math.Max(densities[^1], DenseMinDensity);
        return densities;
    }
}
