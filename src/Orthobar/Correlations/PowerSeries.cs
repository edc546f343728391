namespace Orthobar.Correlations;

/// <summary>Σ n xᵗ for x ≥ 0.</summary>
internal sealed class PowerSeries(IReadOnlyList<double> coefficients, IReadOnlyList<double> exponents)
{
    private readonly double[] n = [.. coefficients], t = [.. exponents];

    /// <summary>The sum and its derivative, which at zero is infinite where an exponent lies between 0 and 1.</summary>
    public (double Value, double Slope) At(double x)
    {
        if (x == 0)
            return AtZero();
        double log = Math.Log(x), sum = 0, slope = 0;
        for (int k = 0; k < n.Length; k++)
        {
            double term = n[k] * Math.Exp(t[k] * log);
            sum += term;
            slope += t[k] * term;
        }

        return (sum, slope / x);
    }

    /// <summary>The lowest power decides the slope; summing would set infinities of both signs against each other.</summary>
    private (double Value, double Slope) AtZero()
    {
        double sum = 0, lowest = double.PositiveInfinity, slope = 0;
        for (int k = 0; k < n.Length; k++)
        {
            sum += n[k] * Math.Pow(0, t[k]);
            if (n[k] * t[k] != 0 && t[k] < lowest)
                (lowest, slope) = (t[k], n[k] * t[k] * Math.Pow(0, t[k] - 1));
        }

        return (sum, slope);
    }
}

/// <summary>y = Σ n xᵗ: the pressure along one isotherm or isochore. Weber, eq 2 and 3.</summary>
internal sealed class PowerSeriesCurve(Correlation c) : Curve(c.Min, c.Max)
{
    private readonly PowerSeries series = new(c.Coefficients, c.Exponents);

    public override (double Value, double Slope) At(double x) => series.At(x);
}
