namespace Orthobar.Correlations;

/// <summary>Σ n xᵗ for x ≥ 0.</summary>
internal sealed class PowerSeries(IEnumerable<double> coefficients, IEnumerable<double> exponents)
{
    private readonly (double N, double T)[] terms = [.. coefficients.Zip(exponents).Where(term => term.First != 0)];

    /// <summary>The sum and its derivative, which at zero is infinite where an exponent lies between 0 and 1.</summary>
    public (double Value, double Slope) At(double x)
    {
        if (x == 0)
            return AtZero();
        double log = Math.Log(x), sum = 0, slope = 0;
        foreach (var (n, t) in terms)
        {
            double term = n * Math.Exp(t * log);
            sum += term;
            slope += t * term;
        }

        return (sum, slope / x);
    }

    /// <summary>The lowest power decides the slope; summing would set infinities of both signs against each other.</summary>
    private (double Value, double Slope) AtZero()
    {
        double sum = 0, lowest = double.PositiveInfinity, slope = 0;
        foreach (var (n, t) in terms)
        {
            sum += n * Math.Pow(0, t);
            if (t != 0 && t < lowest)
                (lowest, slope) = (t, n * t * Math.Pow(0, t - 1));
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
