namespace Orthobar.Helmholtz;

/// <summary>
/// Estimates the saturated densities with no starting values, from the convex hull of the Helmholtz energy per volume. Many
/// equations have a critical isotherm so flat, or with two inflections, that no series about the critical point holds.
/// </summary>
internal static class CommonTangent
{
    private const int Points = 128, MaxZooms = 12;

    /// <summary>The ends of the widest concave stretch of the isotherm near δc, or NaN if it has none.</summary>
    public static (double Liquid, double Vapor) Find(Surface surface, double tau, double criticalDelta)
    {
        double low = 0.3 * criticalDelta, high = 1.7 * criticalDelta;
        for (int zoom = 0; zoom < MaxZooms; zoom++)
        {
            double step = (high - low) / (Points - 1);
            var (first, last) = WidestBridge(surface, tau, low, step);
            var (vapor, liquid) = (low + first * step, low + last * step);
            if (last - first > Points / 4)
                return (liquid, vapor);

            // Look closer at the bridge, or at the critical density if the grid is too coarse to show one.
            double margin = 0.5 * (liquid - vapor) + 2 * step;
            (low, high) = last - first > 1 ? (vapor - margin, liquid + margin) : (criticalDelta - 4 * step, criticalDelta + 4 * step);
        }

        return (double.NaN, double.NaN);
    }

    /// <summary>The two neighbours on the lower hull that have most grid points between them.</summary>
    private static (int First, int Last) WidestBridge(Surface surface, double tau, double low, double step)
    {
        // The energy is summed from its second derivative, (∂p/∂ρ)/ρ: its own values differ by less than their rounding.
        Span<double> energy = stackalloc double[Points];
        Span<int> hull = stackalloc int[Points];
        int count = 0;
        for (int i = 0; i < Points; i++)
        {
            double delta = low + (i - 1) * step;
            energy[i] = i < 2 ? 0 : 2 * energy[i - 1] - energy[i - 2] + surface.At(tau, delta).DpDrho.Value / delta;
            while (count >= 2 && Slope(energy, hull[count - 2], hull[count - 1]) > Slope(energy, hull[count - 1], i))
                count--;
            hull[count++] = i;
        }

        int widest = 1;
        for (int i = 2; i < count; i++)
            widest = hull[i] - hull[i - 1] > hull[widest] - hull[widest - 1] ? i : widest;
        return (hull[widest - 1], hull[widest]);

        static double Slope(Span<double> energy, int from, int to) => (energy[to] - energy[from]) / (to - from);
    }
}
