using Orthobar.Data;
using Orthobar.Fitting.Kinds;

namespace Orthobar.Fitting.Surface.Outlook;

/// <summary>Works out a model's uncertainty on a grid over its valid range, and along its saturation line.</summary>
internal sealed class Survey(UncertainFluid model, Sensitivities sensitivities)
{
    public static readonly (MeasurementKind Kind, Func<Fluid, State, double> Value)[] OfOnePhase =
    [
        (MeasurementKind.Pvt, (_, state) => state.Density),
        (MeasurementKind.Cp, (_, state) => state.Cp),
        (MeasurementKind.SoundSpeed, (_, state) => state.SoundSpeed),
    ];

    /// <summary>Each takes the saturated liquid.</summary>
    public static readonly (MeasurementKind Kind, Func<Fluid, State, double> Value)[] OfSaturation =
    [
        (MeasurementKind.VaporPressure, (_, state) => state.Pressure),
        (MeasurementKind.HeatOfVaporization, HeatOfVaporization),
        (MeasurementKind.LiquidDensity, (_, state) => state.Density),
    ];

    /// <summary>Enough for a map, in about a tenth of a second.</summary>
    private const int Isotherms = 36, Isobars = 24, SaturatedStates = 40;

    /// <summary>
    /// Below this pressure in Pa, and this fraction of the critical one, no uncertainty changes any more.
    /// </summary>
    private const double LowPressure = 1e4, LowReducedPressure = 0.01;

    /// <summary>
    /// The saturated states end at this T/Tc. Relative to itself, the heat of vaporization is boundlessly uncertain at
    /// Tc.
    /// </summary>
    private const double WarmestSaturated = 0.99;

    /// <summary>A range wider than this factor in temperature is divided geometrically.</summary>
    public const double WideRange = 6;

    public double[] Temperatures { get; } = Between(
        model.Fluid.MinTemperature,
        model.Fluid.MaxTemperature,
        Isotherms,
        geometric: model.Fluid.MaxTemperature > WideRange * model.Fluid.MinTemperature);

    public double[] Pressures { get; } = Between(
        Math.Min(LowPressure, LowReducedPressure * model.Fluid.CriticalPoint!.Pressure),
        model.Fluid.MaxPressure,
        Isobars,
        geometric: true);

    public static Zone ZoneOf(in State state, CriticalPoint critical) => state switch
    {
        { Quality: >= 0 } => Zone.Saturation,
        _ when IsNearCritical(state.Temperature / critical.Temperature, state.Density / critical.Density) =>
            Zone.NearCritical,
        { Phase: Phase.Liquid } => Zone.Liquid,
        { Phase: Phase.Gas } => Zone.Gas,
        _ => Zone.Supercritical,
    };

    /// <summary>
    /// Isotherm by isotherm, and then the saturation line. States that the model refuses, as solid, are left out.
    /// </summary>
    public List<Spot> Spots()
    {
        List<Spot> spots = [];
        foreach (double temperature in Temperatures)
        {
            foreach (double pressure in Pressures)
                Add(spots, InputPair.PressureTemperature, pressure, temperature);
        }

        double coldest = model.Fluid.MinTemperature, warmest = WarmestSaturated * model.Fluid.CriticalPoint!.Temperature;
        double[] boiling = coldest < warmest ? Between(coldest, warmest, SaturatedStates, geometric: false) : [];
        foreach (double temperature in boiling)
            Add(spots, InputPair.TemperatureQuality, temperature, 0);
        return spots;
    }

    /// <summary>Where Cp is about twice its usual size or more.</summary>
    private static bool IsNearCritical(double reducedTemperature, double reducedDensity) =>
        reducedTemperature is > 0.95 and < 1.15 && reducedDensity is > 0.4 and < 1.8;

    private static double HeatOfVaporization(Fluid fluid, State state) =>
        fluid.Coexistence(state.Temperature, out var liquid, out var vapor) == StateStatus.Ok
            ? vapor.Enthalpy - liquid.Enthalpy
            : double.NaN;

    private static double[] Between(double low, double high, int count, bool geometric) =>
    [
        .. Enumerable.Range(0, count).Select(i => i / (count - 1.0))
            .Select(part => Math.Min(high, geometric ? low * Math.Pow(high / low, part) : low + (high - low) * part)),
    ];

    private void Add(List<Spot> spots, InputPair pair, double first, double second)
    {
        if (!model.TryAt(pair, first, second, out var uncertain))
            return;

        var state = uncertain.Value;
        var zone = ZoneOf(state, model.Fluid.CriticalPoint!);
        bool inDoubt = uncertain.PhaseDoubt != PhaseDoubt.None;
        foreach (var (kind, property) in zone == Zone.Saturation ? OfSaturation : OfOnePhase)
        {
            double value = property(model.Fluid, state), percent = 100 * uncertain.Uncertainty(property) / value;
            var sensitivity = sensitivities.Of(Sensitivities.Row(kind, state, value));
            if (double.IsFinite(percent))
                spots.Add(new(new(zone, kind), state.Temperature, state.Pressure, percent, inDoubt, sensitivity));
        }
    }
}
