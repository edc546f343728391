namespace Orthobar.Correlations.Formulas;

/// <summary>The viscosity of a liquid. Where the rows have several pressures, its logarithm gains terms in p − p0.</summary>
internal static class Viscosities
{
    /// <summary>T0 stays this far below the coldest row, in K, and above minus that temperature.</summary>
    private const double Clearance = 5;

    private static readonly FormulaParameter[] Shared =
    [
        new("A"),
        new("B", "K") { Degree = (1, 0) },
        new("C", "1/MPa") { Degree = (0, 1) },
        new("D", "K/MPa") { Degree = (1, 1), IsOptional = true },
        new("E", "1/MPa^2") { Degree = (0, 2), IsOptional = true },
        new("F", "K/MPa^2") { Degree = (1, 2), IsOptional = true },
        new("p0", "MPa", ParameterEntry.Reference) { Degree = (0, 1), Starts = rows => [rows.LowestPressure] },
    ];

    private static readonly FormulaParameter Vogel = new("T0", "K", ParameterEntry.Nonlinear)
    {
        Degree = (2, 0),
        Starts = rows => [0.5 * rows.Coldest, 0, 0.25 * rows.Coldest, 0.7 * rows.Coldest],
        Bounds = rows => (-rows.Coldest, Math.Max(rows.Coldest - Clearance, 0.7 * rows.Coldest)),
    };

    public static readonly PropertyFormula Andrade =
        new("andrade", "Andrade equation", Text("T"), Shared, (t, p, c) => Logarithm(t, p, c)) { IsLogarithm = true };

    /// <summary>Vogel, Fulcher and Tammann's.</summary>
    public static readonly PropertyFormula Vft =
        new("vft", "VFT equation", Text("(T − T0)"), [.. Shared, Vogel], (t, p, c) => Logarithm(t - c[7], p, c)) { IsLogarithm = true };

    private static Sloped Logarithm(Sloped t, Sloped p, ReadOnlySpan<double> c)
    {
        var (inverse, excess) = (t.Value > 0 ? 1 / t : double.NaN, p - c[6]);
        return c[0] + c[1] * inverse + excess * (c[2] + c[3] * inverse + excess * (c[4] + c[5] * inverse));
    }

    private static string Text(string t) => $"ln y = A[ + B/{t}][ + C (p − p0)][ + D (p − p0)/{t}][ + E (p − p0)^2][ + F (p − p0)^2/{t}]";
}
