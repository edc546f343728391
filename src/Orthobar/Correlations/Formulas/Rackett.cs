namespace Orthobar.Correlations.Formulas;

/// <summary>The density of a saturated liquid, with the critical compressibility factor as a parameter (Spencer and Danner).</summary>
internal static class Rackett
{
    public const double Exponent = 2 / 7.0;

    public static readonly PropertyFormula Form = new(
        "rackett",
        "Rackett equation",
        "y = rhoc/Z^((1 − T/Tc)^(2/7))",
        [
            new("rhoc", "y", ParameterEntry.Logarithm),
            new("Z", "", ParameterEntry.Logarithm) { Degree = (1, 0) },
            new("Tc", "K", ParameterEntry.Critical) { Degree = (2, 0) },
        ],
        (t, _, c) => Math.Log(c[0]) - Math.Log(c[1]) * Sloped.Pow(PropertyFormula.Theta(t, c[2]), Exponent))
    {
        IsLogarithm = true,
    };
}
