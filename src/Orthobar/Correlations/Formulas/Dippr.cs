namespace Orthobar.Correlations.Formulas;

/// <summary>The equations of the DIPPR database, which process simulators take.</summary>
internal static class Dippr
{
    public static readonly PropertyFormula Of100 = new(
        "dippr-100",
        "DIPPR equation 100",
        "y = A[ + B T][ + C T^2][ + D T^3][ + E T^4]",
        [new("A", "y"), Term("B", "y/K", 1), Term("C", "y/K^2", 2), Term("D", "y/K^3", 3), Term("E", "y/K^4", 4)],
        (t, _, c) => c[0] + t * (c[1] + t * (c[2] + t * (c[3] + c[4] * t))));

    public static readonly PropertyFormula Of101 = Logarithmic(
        "101",
        "ln y = A[ + B/T][ + C ln T][ + D T^E]",
        [
            new("A"), Term("B", "K", 1), Term("C", "", 2), Term("D", "", 3),
            Term("E", "", 4) with { Entry = ParameterEntry.Nonlinear, Usual = 2, Starts = _ => [2, 1, 6, 10], Bounds = _ => (0.5, 12) },
        ],
        (t, _, c) => c[0] + c[1] / t + c[2] * Sloped.Log(t) + c[3] * Sloped.Pow(t, c[4]));

    public static readonly PropertyFormula Of102 = Logarithmic(
        "102",
        "y = A T^B/(1[ + C/T][ + D/T^2])",
        [
            new("A", "y", ParameterEntry.Logarithm), Term("B", "", 1),
            Term("C", "K", 2) with { Entry = ParameterEntry.Nonlinear, Starts = rows => [0.1 * rows.Coldest, rows.Coldest, 5 * rows.Hottest] },
            Term("D", "K^2", 3) with { Entry = ParameterEntry.Nonlinear, Starts = rows => [0.01 * rows.Coldest * rows.Coldest, rows.Hottest * rows.Hottest] },
        ],
        (t, _, c) => Math.Log(c[0]) + c[1] * Sloped.Log(t) - Sloped.Log(1 + (c[2] + c[3] / t) / t));

    public static readonly PropertyFormula Of105 = Logarithmic(
        "105",
        "y = A/B^(1 + (1 − T/C)^D)",
        [
            new("A", "y", ParameterEntry.Logarithm),
            new("B", "", ParameterEntry.Logarithm) { Degree = (1, 0) },
            new("C", "K", ParameterEntry.Critical) { Degree = (2, 0) },
            Term("D", "", 3) with { Entry = ParameterEntry.Nonlinear, Usual = Rackett.Exponent, Bounds = _ => (0.05, 1) },
        ],
        (t, _, c) => Math.Log(c[0]) - Math.Log(c[1]) * (1 + Sloped.Pow(PropertyFormula.Theta(t, c[2]), c[3])));

    public static readonly PropertyFormula Of106 = Logarithmic(
        "106",
        "y = A (1 − x)^(B[ + C x][ + D x^2][ + E x^3]), x = T/Tc",
        [
            new("A", "y", ParameterEntry.Logarithm), Term("B", "", 1), Term("C", "", 2), Term("D", "", 3), Term("E", "", 4),
            new("Tc", "K", ParameterEntry.Critical) { Degree = (2, 0) },
        ],
        (t, _, c) =>
        {
            var x = t / c[5];
            return Math.Log(c[0]) + (c[1] + x * (c[2] + x * (c[3] + c[4] * x))) * Sloped.Log(PropertyFormula.Theta(t, c[5]));
        });

    private static FormulaParameter Term(string name, string unit, int degree) => new(name, unit) { Degree = (degree, 0), IsOptional = degree > 1 };

    private static PropertyFormula Logarithmic(string number, string text, FormulaParameter[] parameters, FormulaValue logarithm) =>
        new($"dippr-{number}", $"DIPPR equation {number}", text, parameters, logarithm) { IsLogarithm = true };
}
