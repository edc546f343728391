namespace Orthobar.Helmholtz;

/// <summary>Newton's method for the two reduced densities at which pressure and Gibbs energy are equal.</summary>
internal static class Maxwell
{
    /// <summary>Phases closer than this fraction of their mean density are near-critical.</summary>
    public const double NarrowGap = 0.14;

    /// <summary>A relative step this small leaves an error below rounding.</summary>
    public const double LastStep = 1e-8;

    private const int MaxIterations = 40;

    /// <summary>The positive nodes of the 12-point Gauss-Legendre rule.</summary>
    private static ReadOnlySpan<double> Nodes =>
        [0.1252334085114689, 0.3678314989981802, 0.5873179542866175, 0.7699026741943047, 0.9041172563704749, 0.9815606342467192];

    private static ReadOnlySpan<double> Weights =>
        [0.2491470458134028, 0.2334925365383548, 0.2031674267230659, 0.1600783285433462, 0.1069393259953184, 0.0471753363865118];

    /// <summary>Refines both densities from a guess, and gives p/(ρᵣRT).</summary>
    public static bool Solve(Surface surface, double tau, ref double liquid, ref double vapor, out double pressure)
    {
        pressure = double.NaN;
        for (int i = 0; i < MaxIterations && liquid > vapor; i++)
        {
            var l = surface.Residual(tau, liquid);
            var v = surface.Residual(tau, vapor);
            double liquidSlope = 1 + 2 * l.A01 + l.A02, vaporSlope = 1 + 2 * v.A01 + v.A02, gap = liquid - vapor;
            if (!(liquidSlope > 0 && vaporSlope > 0))
                return false;

            var (pressureGap, gibbsGap) = gap < NarrowGap * 0.5 * (liquid + vapor)
                ? GapsByQuadrature(surface, tau, liquid, vapor)
                : (liquid * (1 + l.A01) - vapor * (1 + v.A01), l.A00 + l.A01 - v.A00 - v.A01 + Math.Log(liquid / vapor));
            double liquidStep = (vapor * gibbsGap - pressureGap) / (gap * liquidSlope);
            double vaporStep = (liquid * gibbsGap - pressureGap) / (gap * vaporSlope);

            pressure = vapor * (1 + v.A01 + vaporSlope * vaporStep);
            double size = Math.Max(Math.Abs(liquidStep), Math.Abs(vaporStep)) * liquid / gap;
            double damping = Math.Min(1, 0.1 * gap / (liquid * Math.Abs(liquidStep) + vapor * Math.Abs(vaporStep)));
            liquid += liquid * damping * liquidStep;
            vapor *= Math.Exp(damping * vaporStep);

            // The slopes' own rounding error sets a floor, which matters only within a microkelvin of the critical point.
            if (size < Math.Max(LastStep, 1e-13 / Math.Min(liquidSlope, vaporSlope)))
                return true;
        }

        return false;
    }

    /// <summary>
    /// The differences in pressure and Gibbs energy as integrals of ∂p/∂ρ between the phases. Subtraction would lose
    /// half the digits of the densities a millikelvin from the critical point, and all of them closer in.
    /// </summary>
    private static (double Pressure, double Gibbs) GapsByQuadrature(Surface surface, double tau, double liquid, double vapor)
    {
        double middle = 0.5 * (liquid + vapor), half = 0.5 * (liquid - vapor), pressure = 0, gibbs = 0;
        for (int i = 0; i < 2 * Nodes.Length; i++)
        {
            double delta = middle + (i % 2 == 0 ? half : -half) * Nodes[i / 2];
            var a = surface.Residual(tau, delta);
            double rise = half * Weights[i / 2] * (1 + 2 * a.A01 + a.A02);
            pressure += rise;
            gibbs += rise / delta;
        }

        return (pressure, gibbs);
    }
}
