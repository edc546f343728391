using Orthobar.Files;
using static System.FormattableString;

namespace Orthobar.Exchange;

/// <summary>A value that a file states beside its equation, and that the equation should give back.</summary>
/// <param name="Name">Such as "the normal boiling point".</param>
/// <param name="Value">Null where the file does not state it.</param>
/// <param name="Unit">An SI unit.</param>
/// <param name="Tolerance">The relative miss that a sound file may have.</param>
/// <param name="OfEquation">NaN where the equation has none.</param>
internal sealed record StatedValue(string Name, double? Value, string Unit, double Tolerance, Func<Fluid, double> OfEquation);

/// <summary>
/// Checks an imported equation against what its file states, which shows a term that was lost or mistyped. Each
/// tolerance is a little wider than the greatest miss among 109 sound fluid files of CoolProp.
/// </summary>
internal static class FixedPointCheck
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

    /// <summary>The file, with a doubt if its equation misses any of its fixed points, ancillaries or further values.</summary>
    public static ModelFile Apply(ModelFile file, params IEnumerable<StatedValue> further)
    {
        var fluid = Fluid.From(file).WithExtrapolation();
        var stated = OfTriplePoint(file.TriplePoint).Concat(further).Concat(OfAncillaries(fluid));
        string[] misses = [.. stated.Select(value => Miss(value, fluid)).Prepend(CriticalMiss(file.CriticalPoint, fluid)).OfType<string>()];
        if (misses.Length == 0)
            return file;

        const string Lead = "the equation misses the fixed points that its file states, so a term may be missing or mistyped";
        return file with { Doubts = [.. file.Doubts, new($"{Lead}: {string.Join("; ", misses)}")] };
    }

    /// <summary>The equation's state, whether or not that is stable.</summary>
    public static State At(Fluid fluid, double temperature, double density) =>
        fluid.SinglePhase(temperature, density, out var state) == StateStatus.Ok ? state : State.None;

    private static string? Miss(StatedValue stated, Fluid fluid) =>
        stated.Value is not { } value || stated.OfEquation(fluid) is var own && Meets(own, value, stated.Tolerance) ? null
        : double.IsNaN(own) ? $"it does not reach {stated.Name}"
        : Invariant($"{stated.Name} is {own:G5} {stated.Unit}, not {value:G5}");

    private static string? CriticalMiss(FixedPoint? stated, Fluid fluid)
    {
        if (stated is not (var temperature, { } pressure, { } density))
            return null;
        if (fluid.CriticalPoint is not { } own)
            return "it has no critical point";

        bool isMet = Meets(own.Temperature, temperature, CriticalTemperatureSlack)
            && Meets(own.Density, density, CriticalDensitySlack)
            && Meets(At(fluid, temperature, density).Pressure, pressure, CriticalPressureSlack);
        return isMet ? null : $"the critical point is {Described(own)}, not {Described(new(temperature, pressure, density))}";

        static string Described(CriticalPoint point) =>
            Invariant($"{point.Temperature:G5} K, {point.Pressure / 1e6:G5} MPa and {point.Density:G5} mol/m3");
    }

    private static IEnumerable<StatedValue> OfTriplePoint(FixedPoint? triple)
    {
        if (triple is not var (t, pressure, density))
            yield break;
        if (pressure > LeastTriplePressure)
            yield return new("the triple-point pressure", pressure, "Pa", TriplePressureSlack, fluid => Saturated(fluid, t).Pressure);
        yield return new("the triple-point density", density, "mol/m3", TripleDensitySlack, fluid => Saturated(fluid, t).LiquidDensity);
    }

    private static IEnumerable<StatedValue> OfAncillaries(Fluid fluid)
    {
        foreach (double reduced in ReducedTemperatures)
        {
            double t = reduced * fluid.Definition.CriticalPoint?.Temperature ?? double.NaN;
            double? Stated(AncillaryEquation? equation) => equation is not null && equation.TryValue(t, out double value) ? value : null;
            var own = Saturated(fluid, t);
            yield return new(Invariant($"the vapor pressure at {t:G5} K"), Stated(fluid.Ancillaries.VaporPressure), "Pa", AncillarySlack, _ => own.Pressure);
            yield return new(Invariant($"the liquid density at {t:G5} K"), Stated(fluid.Ancillaries.LiquidDensity), "mol/m3", AncillarySlack, _ => own.LiquidDensity);
        }
    }

    private static Saturation Saturated(Fluid fluid, double temperature)
    {
        fluid.TrySaturationAt(temperature, out var saturation);
        return saturation;
    }

    private static bool Meets(double own, double stated, double tolerance) => Math.Abs(own / stated - 1) <= tolerance;
}
