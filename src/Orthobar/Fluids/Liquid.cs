using Orthobar.Correlations;
using Orthobar.Correlations.Formulas;
using Orthobar.Files;
using Orthobar.Solvers;

namespace Orthobar.Fluids;

/// <summary>A liquid as a correlation for each property. Each holds where that property was measured, and is NaN elsewhere.</summary>
internal sealed class Liquid
{
    /// <summary>Newton's method along an isotherm stops at this relative miss in density, and needs about five steps for it.</summary>
    private const double Met = 1e-14;
    private const int MostSteps = 30;

    private readonly FormulaCurve?[] curves = new FormulaCurve?[(int)CorrelatedProperty.SurfaceTension + 1];
    private readonly double molarMass;

    public Liquid(ModelFile file)
    {
        molarMass = file.MolarMass ?? double.NaN;
        foreach (var correlation in file.Ancillaries.Where(each => each.Property.IsOfLiquid()))
            curves[(int)correlation.Property] = (FormulaCurve)correlation.Compile(file.Place);
        Regions = [.. curves.Select(curve => curve?.Region).OfType<LiquidRegion>()];
    }

    /// <summary>Of the correlations that hold off the saturation line.</summary>
    public LiquidRegion[] Regions { get; }

    /// <summary>Whether any holds on that line alone.</summary>
    public bool HasSaturation => Array.Exists(curves, curve => curve is { Region: null });

    public bool Has(CorrelatedProperty property) => curves[(int)property] is not null;

    /// <summary>The state at p and T, where any correlation holds.</summary>
    public StateStatus At(double pressure, double temperature, bool extrapolate, out State state)
    {
        var status = StateStatus.NotCovered;
        foreach (var curve in curves)
        {
            if (curve?.Region is not null && status != StateStatus.Ok && Admit(curve, pressure, temperature, extrapolate) is var own)
                status = own == StateStatus.Ok || status == StateStatus.NotCovered ? own : status;
        }

        state = status == StateStatus.Ok ? StateAt(pressure, temperature, extrapolate) : State.None;
        return status;
    }

    /// <summary>The state at T and ρ, where the density was measured at several pressures.</summary>
    public StateStatus AtDensity(double temperature, double density, bool extrapolate, out State state)
    {
        state = State.None;
        if (curves[(int)CorrelatedProperty.Density] is not { Region: { } region } curve)
            return StateStatus.NotCovered;
        double pressure = region.LowestPressure;
        for (int i = 0; i < MostSteps && curve.At(temperature, pressure) is { BySecond: > 0 } found; i++)
        {
            if (Math.Abs(found.Value - density) <= Met * density)
            {
                var status = pressure > 0 ? Admit(curve, pressure, temperature, extrapolate) : StateStatus.NotCovered;
                state = StateAt(pressure, temperature, extrapolate) with { Density = density };
                return status;
            }

            pressure += (density - found.Value) / found.BySecond;
        }

        return StateStatus.NotCovered;
    }

    /// <summary>
    /// The state at T, and at p or, where that is NaN, at saturation. What is still liquid in an open vessel has so low a
    /// vapor pressure that its properties there are those at saturation.
    /// </summary>
    public State StateAt(double pressure, double temperature, bool extrapolate)
    {
        var density = Find(CorrelatedProperty.Density, pressure, temperature, extrapolate);
        double sound = Find(CorrelatedProperty.SoundSpeed, pressure, temperature, extrapolate).Value;
        double cp = Find(CorrelatedProperty.HeatCapacity, pressure, temperature, extrapolate).Value;
        double byTemperature = density.ByFirst == 0 ? double.NaN : density.ByFirst;

        // ∂ρ/∂p at constant T exceeds that at constant s by T (∂ρ/∂T)²/(ρ² cp).
        double thermal = temperature * Math.Pow(byTemperature / density.Value, 2);
        double byPressure = density.BySecond == 0 ? 1 / (molarMass * sound * sound) + thermal / cp : density.BySecond;
        return State.None with
        {
            Temperature = temperature,
            Pressure = pressure,
            Density = density.Value,
            SoundSpeed = sound,
            Cp = cp,
            Cv = cp - thermal / byPressure,
            DpDrho = 1 / byPressure,
            DpDT = -byTemperature / byPressure,
            OwnExpansivity = -byTemperature / density.Value,
            MolarMass = molarMass,
            Phase = Phase.Liquid,
        };
    }

    /// <summary>One property with its slopes, at a state given as for <see cref="StateAt"/>.</summary>
    public Sloped Find(CorrelatedProperty property, double pressure, double temperature, bool extrapolate)
    {
        if (curves[(int)property] is not { } curve || (curve.Region is null && !double.IsNaN(pressure)))
            return double.NaN;
        pressure = double.IsNaN(pressure) ? Ambient.Pressure : pressure;
        return Admit(curve, pressure, temperature, extrapolate) == StateStatus.Ok && curve.At(temperature, pressure) is { Value: > 0 } found
            ? found
            : double.NaN;
    }

    /// <summary>A correlation is extrapolated only along a variable that it depends on. Along another it knows nothing.</summary>
    private static StateStatus Admit(FormulaCurve curve, double pressure, double temperature, bool extrapolate)
    {
        double within = Math.Clamp(temperature, curve.Min, curve.Max);
        var (low, high) = curve.Region?.PressuresAt(within) ?? (pressure, pressure);
        var slopes = extrapolate ? curve.At(within, low) : 0;
        if (Math.Abs(temperature - within) > Domain.Slack * within && slopes.ByFirst == 0)
            return temperature < within ? StateStatus.TemperatureTooLow : StateStatus.TemperatureTooHigh;
        return slopes.BySecond != 0 ? StateStatus.Ok
            : pressure > high * (1 + Domain.Slack) ? StateStatus.PressureTooHigh
            : pressure < low * (1 - Domain.Slack) ? StateStatus.NotCovered
            : StateStatus.Ok;
    }
}
