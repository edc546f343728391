namespace Orthobar.Correlations.Formulas;

/// <summary>The density of a compressed liquid, as Tammann modified Tait's equation.</summary>
internal static class Tait
{
    /// <summary>Most liquids have about this C. Rows over a few tens of MPa cannot tell it from B.</summary>
    private const double UsualC = 0.0894;

    public static readonly PropertyFormula Form = new(
        "tait",
        "Tait equation",
        "y = (A0[ + A1 T][ + A2 T^2][ + A3 T^3][ + A4 T^4])/(1 − C ln((B + p)/(B + p0))), B = B0[ + B1 T][ + B2 T^2]",
        [
            new("A0", "y"),
            new("A1", "y/K") { Degree = (1, 0) },
            new("B0", "MPa", ParameterEntry.Nonlinear) { Degree = (0, 1), Starts = _ => [100, 3, 10, 30, 300, 1000] },
            new("B1", "MPa/K", ParameterEntry.Nonlinear) { Degree = (1, 1) },
            new("C", "", ParameterEntry.Nonlinear) { Degree = (0, 2), IsOptional = true, Usual = UsualC, Bounds = _ => (0.02, 0.4) },
            new("A2", "y/K^2") { Degree = (2, 0), IsOptional = true },
            new("B2", "MPa/K^2", ParameterEntry.Nonlinear) { Degree = (2, 1), IsOptional = true },
            new("A3", "y/K^3") { Degree = (3, 0), IsOptional = true },
            new("A4", "y/K^4") { Degree = (4, 0), IsOptional = true },
            new("p0", "MPa", ParameterEntry.Reference) { Starts = rows => [rows.LowestPressure] },
        ],
        (t, p, c) =>
        {
            var reference = c[0] + t * (c[1] + t * (c[5] + t * (c[7] + c[8] * t)));
            var b = c[2] + t * (c[3] + c[6] * t);
            return b.Value + c[9] > 0 ? reference / (1 - c[4] * Sloped.Log((b + p) / (b + c[9]))) : double.NaN;
        });
}
