using Orthobar.Reports.Diagrams;
using Orthobar.Reports.Figures;

namespace Orthobar.Reports;

/// <summary>What a <see cref="Diagram"/> shows.</summary>
public enum DiagramKind
{
    /// <summary>Isobars, isenthalps, isochores and the dome in the T-s plane.</summary>
    TemperatureEntropy,

    /// <summary>Isotherms, isentropes, isochores and the dome in the p-h plane.</summary>
    PressureEnthalpy,

    /// <summary>The phase boundaries and isochores in the p-T plane.</summary>
    Phase,

    /// <summary>For hydrogen and deuterium: what to add to h and s for other ortho fractions.</summary>
    OrthoCorrections,
}

/// <summary>The limits and units of a <see cref="Diagram"/>. A limit that is left open is chosen to suit the fluid.</summary>
public sealed record DiagramOptions
{
    /// <summary>In K.</summary>
    public double? MinTemperature { get; init; }

    /// <summary>In K.</summary>
    public double? MaxTemperature { get; init; }

    /// <summary>In Pa, whatever the <see cref="Units"/>.</summary>
    public double? MinPressure { get; init; }

    /// <summary>In Pa, whatever the <see cref="Units"/>.</summary>
    public double? MaxPressure { get; init; }

    /// <summary>Any of the units of pressure, density and enthalpy to draw in, in any order, in place of MPa, kg/m3 and kJ/kg.</summary>
    public IReadOnlyList<string> Units { get; init; } = [];
}

/// <summary>A labelled diagram of a fluid: what <c>orthobar diagram</c> gives, for a program. Immutable. It needs no installed font.</summary>
public sealed class Diagram
{
    /// <summary>About 260 dots an inch across a page in landscape.</summary>
    private const double PngScale = 2.5;

    private readonly Drawing drawing;

    private Diagram(Drawing drawing) => this.drawing = drawing;

    /// <summary>Traces a fluid's curves, which end where its range does.</summary>
    /// <exception cref="InputException">The fluid has no such diagram, a limit lies outside its range, or a unit is unknown.</exception>
    public static Diagram Draw(Fluid fluid, DiagramKind kind, DiagramOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(fluid);
        options ??= new DiagramOptions();
        var limits = new DiagramLimits(options.MinTemperature, options.MaxTemperature, options.MinPressure, options.MaxPressure);
        return Draw(Checked(fluid, fluid.Name), kind, limits, DiagramUnits.Parse(options.Units, fluid.MolarMass, nameof(options.Units)));
    }

    /// <summary>The text of an SVG file, with its font inside.</summary>
    public string ToSvg() => SvgWriter.Standalone(drawing);

    /// <summary>The bytes of a PNG file, 2600 pixels wide.</summary>
    public byte[] ToPng() => drawing.ToPng(PngScale);

    internal static Fluid Checked(Fluid fluid, string place) => fluid.Definition.Equation is null
        ? throw new InputException(place, "this file holds correlations alone; a diagram needs an equation of state")
        : fluid;

    internal static Diagram Draw(Fluid fluid, DiagramKind kind, DiagramLimits limits, DiagramUnits units) => new(CurveLabels.Apply(kind switch
    {
        DiagramKind.TemperatureEntropy => PropertyDiagrams.TemperatureEntropy(fluid, limits, units),
        DiagramKind.PressureEnthalpy => PropertyDiagrams.PressureEnthalpy(fluid, limits, units),
        DiagramKind.Phase => PhaseDiagram.Of(fluid, limits, units),
        DiagramKind.OrthoCorrections => OrthoCorrections.Of(fluid, limits, units),
        _ => throw new ArgumentOutOfRangeException(nameof(kind)),
    }));
}
