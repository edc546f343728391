namespace Orthobar.Correlations.Formulas;

/// <summary>A property y, or its logarithm, from T in K and p in MPa. The parameters come in the order of their list.</summary>
internal delegate Sloped FormulaValue(Sloped t, Sloped p, ReadOnlySpan<double> c);

/// <summary>A correlation as papers print it. The evaluator and the fitter both work from this one statement of it.</summary>
/// <param name="Name">In files and recipes.</param>
/// <param name="Title">For people.</param>
/// <param name="Text">With y for the property. A part in brackets is left out where its first parameter is not used.</param>
/// <param name="Parameters">Those that are optional enter a fit in this order.</param>
/// <param name="Value">The formula.</param>
internal sealed record PropertyFormula(string Name, string Title, string Text, FormulaParameter[] Parameters, FormulaValue Value)
{
    /// <summary>In Pa.</summary>
    public const double PressureUnit = 1e6;

    /// <summary>Whether <see cref="Value"/> gives ln y.</summary>
    public bool IsLogarithm { get; init; }

    /// <summary>θ = 1 − T/Tc, which stays at zero past the critical point.</summary>
    public static Sloped Theta(Sloped t, double critical) => t.Value < critical ? 1 - t / critical : 0;
}

/// <summary>How a parameter enters <see cref="PropertyFormula.Value"/>.</summary>
internal enum ParameterEntry
{
    /// <summary>As a factor of one term.</summary>
    Linear,

    /// <summary>Likewise, by its logarithm.</summary>
    Logarithm,

    /// <summary>In any other way, so that it takes a search.</summary>
    Nonlinear,

    /// <summary>As the critical temperature, which is held where it is known.</summary>
    Critical,

    /// <summary>As a reference that the rows settle.</summary>
    Reference,
}

/// <summary>The lowest and highest temperature (K) of some rows, and their lowest pressure (MPa).</summary>
internal readonly record struct RowSpan(double Coldest, double Hottest, double LowestPressure);

/// <param name="Name">As the formula's text has it.</param>
/// <param name="Unit">With y for that of the property.</param>
/// <param name="Entry">How it enters.</param>
internal sealed record FormulaParameter(string Name, string Unit = "", ParameterEntry Entry = ParameterEntry.Linear)
{
    /// <summary>Its value where it is not fitted.</summary>
    public double Usual { get; init; }

    /// <summary>Whether it is fitted only where that is significant.</summary>
    public bool IsOptional { get; init; }

    /// <summary>It takes more distinct temperatures and pressures than these to find it.</summary>
    public (int Temperature, int Pressure) Degree { get; init; }

    /// <summary>Where a search for it may start; of a reference, its value.</summary>
    public Func<RowSpan, double[]>? Starts { get; init; }

    /// <summary>Where that search must stay.</summary>
    public Func<RowSpan, (double Lower, double Upper)> Bounds { get; init; } = _ => (double.NegativeInfinity, double.PositiveInfinity);
}
