namespace Orthobar.Correlations.Formulas;

/// <summary>
/// A vapor pressure in bar, from the Gibbs energy, enthalpy and heat capacity of vaporization to the ideal gas at one
/// temperature θ.
/// </summary>
internal static class ClarkeGlew
{
    /// <summary>θ is the standard temperature unless the rows stay further from it than this fraction.</summary>
    private const double StandardTemperature = 298.15, Reach = 0.35;

    public static readonly PropertyFormula Form = new(
        "clarke-glew",
        "Clarke and Glew equation",
        "R ln y = −dG/theta + dH (1/theta − 1/T)[ + dCp (theta/T − 1 + ln(T/theta))][ + dCpdT (theta/2) (T/theta − theta/T − 2 ln(T/theta))]",
        [
            new("dG", "J/mol"),
            new("dH", "J/mol") { Degree = (1, 0) },
            new("dCp", "J/mol/K") { Degree = (2, 0), IsOptional = true },
            new("dCpdT", "J/mol/K^2") { Degree = (3, 0), IsOptional = true },
            new("theta", "K", ParameterEntry.Reference) { Starts = rows => [Reference(rows)] },
        ],
        (t, _, c) =>
        {
            double theta = c[4];
            var (x, inverse) = (t / theta, theta / t);
            var sum = (c[1] * (1 - inverse) - c[0]) / theta + c[2] * (inverse - 1 + Sloped.Log(x))
                + c[3] * theta / 2 * (x - inverse - 2 * Sloped.Log(x));
            return sum / Standard.GasConstant;
        })
    {
        IsLogarithm = true,
    };

    private static double Reference(RowSpan rows) =>
        Math.Abs(Math.Clamp(StandardTemperature, rows.Coldest, rows.Hottest) / StandardTemperature - 1) < Reach
            ? StandardTemperature
            : Math.Round((rows.Coldest + rows.Hottest) / 2);
}
