namespace Orthobar.Correlations.Formulas;

/// <summary>A virial coefficient in powers of 1/T. The square comes first, as in Berthelot's equation: two terms then go far.</summary>
internal static class VirialSeries
{
    public static readonly PropertyFormula Form = new(
        "virial",
        "series in 1/T",
        "y = b0[ + b1/T][ + b2/T^2][ + b3/T^3][ + b4/T^4]",
        [
            new("b0", "y"),
            new("b2", "y K^2") { Degree = (1, 0) },
            new("b1", "y K") { Degree = (2, 0), IsOptional = true },
            new("b3", "y K^3") { Degree = (3, 0), IsOptional = true },
            new("b4", "y K^4") { Degree = (4, 0), IsOptional = true },
        ],
        (t, _, c) => c[0] + (c[2] + (c[1] + (c[3] + c[4] / t) / t) / t) / t);
}
