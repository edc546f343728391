namespace Orthobar.Fitting.Correlations;

/// <summary>One point of y against x, with standard uncertainties.</summary>
internal readonly record struct CurvePoint(double X, double Y, double UncertaintyY = 0, double UncertaintyX = 0)
{
    /// <summary>A second variable that is known exactly, such as the branch of a curve.</summary>
    public double Z { get; init; }

    /// <summary>The uncertainty in y of ordinary good work.</summary>
    public double Ordinary { get; init; }
}

/// <summary>Writes the terms that the coefficients multiply, and returns the part of y that has no coefficient.</summary>
internal delegate double BasisFunction(CurvePoint at, ReadOnlySpan<double> shape, Span<double> terms);

/// <summary>A parameter that enters nonlinearly, between bounds. Its search begins at the best of its starts.</summary>
internal sealed record NonlinearParameter(string Name, double Lower, double Upper, params double[] Starts)
{
    public bool IsFree => Lower < Upper;

    public static NonlinearParameter Held(string name, double value) => new(name, value, value, value);
}

/// <summary>y = offset(x, shape) + Σ coefficient · term(x, shape).</summary>
internal sealed record SeparableModel(int Terms, NonlinearParameter[] Shapes, BasisFunction Basis)
{
    /// <summary>Points that the curve passes through exactly, whatever its shape.</summary>
    public CurvePoint[] Anchors { get; init; } = [];

    public int FreeParameters => Terms - Anchors.Length + Shapes.Count(shape => shape.IsFree);

    /// <summary>Σ c xᵉ.</summary>
    public static SeparableModel Powers(int[] exponents) => new(exponents.Length, [], (at, _, terms) =>
    {
        for (int k = 0; k < exponents.Length; k++)
            terms[k] = Math.Pow(at.X, exponents[k]);
        return 0;
    });
}

/// <summary>Σ c xᵉ.</summary>
internal sealed record PowerSum(IReadOnlyList<double> Coefficients, IReadOnlyList<int> Exponents)
{
    public double At(double x) => Enumerable.Range(0, Exponents.Count).Sum(k => Coefficients[k] * Math.Pow(x, Exponents[k]));

    public double Slope(double x) => Enumerable.Range(0, Exponents.Count).Sum(k => Exponents[k] * Coefficients[k] * Math.Pow(x, Exponents[k] - 1));
}
