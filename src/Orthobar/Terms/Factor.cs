namespace Orthobar.Terms;

/// <summary>A function f(x) with its scaled derivatives: Dk = xᵏ dᵏf/dxᵏ.</summary>
internal readonly record struct Factor(double D0, double D1, double D2, double D3, double D4)
{
    /// <summary>xⁿ for n ≥ 0, several times faster than <see cref="Math.Pow"/>.</summary>
    public static double Power(double x, int n)
    {
        double power = 1;
        for (; n > 0; n >>= 1, x *= x)
            power *= (n & 1) == 1 ? x : 1;
        return power;
    }

    /// <summary>The factor of f = exp(u), from f and uk = (x d/dx)ᵏ u.</summary>
    public static Factor OfExponential(double f, double u1, double u2 = 0, double u3 = 0, double u4 = 0)
    {
        // x^k f^(k) = P_k f with P_(k+1) = (u1 - k) P_k + x dP_k/dx, which leaves falling factorials whole.
        double p2 = u1 * (u1 - 1) + u2;
        double dp2 = (2 * u1 - 1) * u2 + u3;
        double ddp2 = 2 * u2 * u2 + (2 * u1 - 1) * u3 + u4;
        double p3 = (u1 - 2) * p2 + dp2;
        double dp3 = u2 * p2 + (u1 - 2) * dp2 + ddp2;
        return new(f, f * u1, f * p2, f * p3, f * ((u1 - 3) * p3 + dp3));
    }
}
