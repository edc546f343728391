using Orthobar.Correlations.Formulas;

namespace Orthobar.Correlations;

/// <summary>A <see cref="PropertyFormula"/> with its parameters, which a file has as constants. As a curve it follows the ambient isobar.</summary>
internal sealed class FormulaCurve : Curve
{
    /// <summary>The constant that gives the unit of y, in molar SI.</summary>
    public const string UnitName = "unit";

    private readonly PropertyFormula formula;
    private readonly double[] values;
    private readonly double unit;

    /// <exception cref="InputException">The constants do not suit the formula.</exception>
    public FormulaCurve(PropertyFormula formula, Correlation c, string place)
        : base(c.Min, c.Max)
    {
        (this.formula, Region, unit) = (formula, c.Region, c.Constants.GetValueOrDefault(UnitName));
        values = Array.ConvertAll(formula.Parameters, each => c.Constants.GetValueOrDefault(each.Name, each.Usual));
        if (Fault(c) is { } fault)
            throw new InputException(place, $"the {formula.Name} equation {fault}");
    }

    /// <summary>Where it holds; null where it is a function of temperature alone.</summary>
    public LiquidRegion? Region { get; }

    public override (double Value, double Slope) At(double x)
    {
        var y = At(x, Ambient.Pressure);
        return (y.Value, y.ByFirst);
    }

    /// <summary>The property in molar SI, with its slopes in T (K) and p (Pa).</summary>
    public Sloped At(double temperature, double pressure)
    {
        var y = formula.Value(new(temperature, 1), new(pressure / PropertyFormula.PressureUnit, 0, 1 / PropertyFormula.PressureUnit), values);
        return unit * (formula.IsLogarithm ? Sloped.Exp(y) : y);
    }

    private string? Fault(Correlation c)
    {
        string[] names = [UnitName, .. formula.Parameters.Select(each => each.Name)];
        if (c.Constants.Keys.FirstOrDefault(name => !names.Contains(name)) is { } unknown)
            return $"has no constant '{unknown}'; it takes {string.Join(", ", names)}";
        if (c.Coefficients.Count + c.Exponents.Count > 0)
            return "takes all its numbers as constants";
        if (!(unit > 0))
            return $"needs a positive '{UnitName}'";
        if (!(Min > 0 && Min < Max))
            return $"needs a range that rises from above zero, not {Min} to {Max}";
        var ends = Region?.Corners ?? [(Min, Ambient.Pressure), (Max, Ambient.Pressure)];
        return ends.Where(at => !double.IsFinite(At(at.Temperature, at.Pressure).Value))
            .Select(at => $"has no finite value at {at.Temperature} K and {at.Pressure} Pa, inside its range")
            .FirstOrDefault();
    }
}
