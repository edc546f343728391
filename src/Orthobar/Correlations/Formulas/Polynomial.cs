namespace Orthobar.Correlations.Formulas;

/// <summary>Any property, in powers of T and p. A letter stands for a power of p, and a digit for one of T.</summary>
internal static class Polynomial
{
    /// <summary>The powers of T and p, in the order that they enter.</summary>
    private static readonly (int T, int P)[] Powers =
    [
        (0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (0, 2), (1, 2), (2, 1), (3, 0), (0, 3), (2, 2), (1, 3), (3, 1), (4, 0), (0, 4), (5, 0),
    ];

    public static readonly PropertyFormula Form = new("polynomial", "polynomial", Text(), [.. Powers.Select(Parameter)], (t, p, c) =>
    {
        Span<Sloped> ofT = [1, t, t * t, 0, 0, 0], ofP = [1, p, p * p, 0, 0];
        (ofT[3], ofT[4], ofP[3], ofP[4]) = (ofT[2] * t, ofT[2] * ofT[2], ofP[2] * p, ofP[2] * ofP[2]);
        ofT[5] = ofT[4] * t;
        Sloped sum = 0;
        for (int k = 0; k < c.Length; k++)
        {
            if (c[k] != 0)
                sum += c[k] * ofT[Powers[k].T] * ofP[Powers[k].P];
        }

        return sum;
    });

    private static FormulaParameter Parameter((int T, int P) power) =>
        new(Name(power), $"y{Raised("/K", power.T)}{Raised("/MPa", power.P)}") { Degree = power, IsOptional = power.T + power.P > 1 };

    private static string Name((int T, int P) power) => $"{(char)('A' + power.P)}{power.T}";

    private static string Raised(string symbol, int power) => power == 0 ? "" : power == 1 ? symbol : $"{symbol}^{power}";

    private static string Text() => "y = A0" + string.Concat(
        from power in Powers[1..]
        orderby power.P, power.T
        select $"[ + {Name(power)}{Raised(" T", power.T)}{Raised(" p", power.P)}]");
}
