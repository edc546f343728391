namespace Orthobar.Correlations.Formulas;

/// <summary>The surface tension, which vanishes at the critical point.</summary>
internal static class VanDerWaals
{
    /// <summary>Guggenheim's, for liquids without hydrogen bonds.</summary>
    private const double UsualExponent = 11 / 9.0;

    public static readonly PropertyFormula Form = new(
        "van-der-waals",
        "van der Waals equation",
        "y = sigma0 (1 − T/Tc)^n",
        [
            new("sigma0", "y", ParameterEntry.Logarithm),
            new("Tc", "K", ParameterEntry.Critical) { Degree = (1, 0) },
            new("n") { Degree = (2, 0), IsOptional = true, Usual = UsualExponent },
        ],
        (t, _, c) => Math.Log(c[0]) + c[2] * Sloped.Log(PropertyFormula.Theta(t, c[1])))
    {
        IsLogarithm = true,
    };
}
