namespace Orthobar.Correlations.Formulas;

/// <summary>A number with its derivatives by two variables, which arithmetic carries along.</summary>
internal readonly record struct Sloped(double Value, double ByFirst = 0, double BySecond = 0)
{
    public static implicit operator Sloped(double value) => new(value);

    public static Sloped operator -(Sloped x) => x.Through(-x.Value, -1);

    public static Sloped operator +(Sloped x, Sloped y) => new(x.Value + y.Value, x.ByFirst + y.ByFirst, x.BySecond + y.BySecond);

    public static Sloped operator -(Sloped x, Sloped y) => new(x.Value - y.Value, x.ByFirst - y.ByFirst, x.BySecond - y.BySecond);

    public static Sloped operator *(double factor, Sloped x) => x.Through(factor * x.Value, factor);

    public static Sloped operator *(Sloped x, Sloped y) =>
        new(x.Value * y.Value, x.ByFirst * y.Value + x.Value * y.ByFirst, x.BySecond * y.Value + x.Value * y.BySecond);

    public static Sloped operator /(Sloped x, Sloped y) => x * y.Through(1 / y.Value, -1 / (y.Value * y.Value));

    public static Sloped Exp(Sloped x)
    {
        double value = Math.Exp(x.Value);
        return x.Through(value, value);
    }

    public static Sloped Log(Sloped x) => x.Through(Math.Log(x.Value), 1 / x.Value);

    public static Sloped Pow(Sloped x, double exponent) =>
        x.Through(Math.Pow(x.Value, exponent), exponent == 0 ? 0 : exponent * Math.Pow(x.Value, exponent - 1));

    /// <summary>A function of this number, given its value and slope here. What does not vary stays so, be the slope infinite.</summary>
    public Sloped Through(double value, double slope) =>
        new(value, ByFirst == 0 ? 0 : slope * ByFirst, BySecond == 0 ? 0 : slope * BySecond);
}
