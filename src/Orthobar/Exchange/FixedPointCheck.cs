using Orthobar.Files;
using static System.FormattableString;

namespace Orthobar.Exchange;

/// <summary>
/// Checks an imported equation against what its file states, which shows a term that was lost or mistyped. Each
/// tolerance is a little wider than the greatest miss among 109 sound fluid files of CoolProp.
/// </summary>
internal sealed class FixedPointCheck(ModelFile file)
{
    /// <summary>An older equation was not held to its critical point: R40's misses Tc by 0.6 % and ρc by 6 %.</summary>
    private const double CriticalTemperatureSlack = 0.01, CriticalDensitySlack = 0.1;

    /// <summary>Of the pressure at the stated Tc and ρc, which even those meet. Fluorine's is off by 1.3 %.</summary>
    private const double CriticalPressureSlack = 0.015;

    /// <summary>Files print the triple point's pressure to as few as two digits, and its density to four.</summary>
    private const double TriplePressureSlack = 0.03, TripleDensitySlack = 0.002;

    /// <summary>In Pa. The programs that wrote the files could not solve for a smaller vapor pressure, and may be off by half.</summary>
    private const double LeastTriplePressure = 1e-3;

    /// <summary>An ancillary equation may be off by 2 %, and may have been fitted to another equation of the same fluid.</summary>
    private const double AncillarySlack = 0.03;

    /// <summary>Where the ancillary equations are tried, as fractions of Tc: clear of the critical point, near which they are poor.</summary>
    private static readonly double[] ReducedTemperatures = [0.75, 0.85];

    private readonly List<string> misses = [];

    public Fluid Fluid { get; } = Fluid.From(file).WithExtrapolation();

    /// <summary>The file, with a doubt that names every miss so far, if there was any.</summary>
    public ModelFile Result()
    {
        const string Lead = "the equation misses the fixed points that its file states, so a term may be missing or mistyped";
        return misses.Count == 0 ? file : file with { Doubts = [.. file.Doubts, new($"{Lead}: {string.Join("; ", misses)}")] };
    }

    /// <summary>The equation's state, whether or not that is stable.</summary>
    public State At(double temperature, double density) =>
        Fluid.SinglePhase(temperature, density, out var state) == StateStatus.Ok ? state : State.None;

    /// <param name="name">Such as "the normal boiling point".</param>
    /// <param name="stated">Null where the file does not state it.</param>
    /// <param name="own">The equation's; NaN where it has none.</param>
    /// <param name="unit">Of both.</param>
    /// <param name="tolerance">The relative miss that a sound file may have.</param>
    public void Compare(string name, double? stated, double own, string unit, double tolerance)
    {
        if (stated is { } value && !Meets(own, value, tolerance))
            misses.Add(double.IsNaN(own) ? $"it does not reach {name}" : Invariant($"{name} is {own:G5} {unit}, not {value:G5}"));
    }

    public void CompareCriticalPoint()
    {
        if (file.CriticalPoint is not (var temperature, { } pressure, { } density))
            return;
        if (Fluid.CriticalPoint is not { } own)
        {
            misses.Add("it has no critical point");
            return;
        }

        bool isMet = Meets(own.Temperature, temperature, CriticalTemperatureSlack)
            && Meets(own.Density, density, CriticalDensitySlack)
            && Meets(At(temperature, density).Pressure, pressure, CriticalPressureSlack);
        if (!isMet)
            misses.Add($"the critical point is {Described(own)}, not {Described(new(temperature, pressure, density))}");

        static string Described(CriticalPoint point) =>
            Invariant($"{point.Temperature:G5} K, {point.Pressure / 1e6:G5} MPa and {point.Density:G5} mol/m3");
    }

    public void CompareTriplePoint(FixedPoint? triple)
    {
        if (triple is not var (temperature, pressure, density))
            return;
        Fluid.TrySaturationAt(temperature, out var own);
        if (pressure > LeastTriplePressure)
            Compare("the triple-point pressure", pressure, own.Pressure, "Pa", TriplePressureSlack);
        Compare("the triple-point density", density, own.LiquidDensity, "mol/m3", TripleDensitySlack);
    }

    public void CompareAncillaries()
    {
        foreach (double reduced in ReducedTemperatures)
        {
            double t = reduced * file.CriticalPoint?.Temperature ?? double.NaN;
            double? Stated(AncillaryEquation? equation) => equation is not null && equation.TryValue(t, out double value) ? value : null;
            Fluid.TrySaturationAt(t, out var own);
            Compare(Invariant($"the vapor pressure at {t:G5} K"), Stated(Fluid.Ancillaries.VaporPressure), own.Pressure, "Pa", AncillarySlack);
            Compare(Invariant($"the liquid density at {t:G5} K"), Stated(Fluid.Ancillaries.LiquidDensity), own.LiquidDensity, "mol/m3", AncillarySlack);
        }
    }

    public static bool Meets(double own, double stated, double tolerance) => Math.Abs(own / stated - 1) <= tolerance;
}
