using Orthobar.Data.Units;
using static System.FormattableString;

namespace Orthobar.Data.Readings;

/// <summary>Turns the values of one datasheet into measurements. Its fixed points say what the others are of.</summary>
internal sealed class KnownValues
{
    /// <summary>A boiling point within this fraction of one atmosphere, as at 1013 hPa, is the normal one.</summary>
    private const double NearlyNormal = 0.001;

    /// <summary>A liquid is a hundred times as dense as the ideal gas at one atmosphere, and no gas there twice.</summary>
    private const double DensestGas = 2;

    /// <summary>
    /// In K. Above this, every liquid at one atmosphere conducts heat and resists flow better than a gas.
    /// </summary>
    private const double WarmestCryogen = 100;

    /// <summary>In Pa s and W/(m K): half of the least that such a liquid has, and more than most gases have.</summary>
    private const double ThinnestLiquid = 4e-5, LeastConductingLiquid = 0.025;

    private readonly Reading? boiling, melting;

    /// <exception cref="InputException">The fixed points are out of order.</exception>
    public KnownValues(IReadOnlyList<KnownValue> values)
    {
        var boils = values.FirstOrDefault(value => value.Meaning == Meaning.BoilingPoint && IsNormal(value));
        var melts = values.FirstOrDefault(value => value.Entry.Kind == MeasurementKind.MeltingTemperature)
            ?? values.FirstOrDefault(value => value.Entry.Kind == MeasurementKind.TripleTemperature);
        var critical = values.FirstOrDefault(value => value.Entry.Kind == MeasurementKind.CriticalTemperature);
        RequireBelow(melts, "melting point", boils, "boiling point",
            "; the \"boiling point\" may be a sublimation point, as that of CO2 or SF6 is, and should then be named so");
        RequireBelow(melts, "melting point", critical, "critical temperature");
        RequireBelow(boils, "boiling point", critical, "critical temperature");
        (boiling, melting) = (boils?.Reading, melts?.Reading);
    }

    /// <summary>In K; or else the triple point.</summary>
    public double? MeltingPoint => melting?.Value;

    /// <summary>Why the value gives no measurement; null where it gives one.</summary>
    public string? Lack(KnownValue value)
    {
        var (entry, conditions) = (value.Entry, value.Conditions);
        if (value.Meaning == Meaning.BoilingPoint && conditions.Temperature is not null)
            return "a boiling point is given at a pressure, not at a temperature";
        if (value.Meaning == Meaning.BoilingPoint)
            return value.Reading.Value < melting?.Value
                ? "below the melting point, it is the solid's sublimation point"
                : null;
        if (value.Meaning.IsAtOneAtmosphere && !IsNormal(value))
            return "the melting point is not that at one atmosphere";
        if (!entry.NeedsTemperature)
            return conditions is { Temperature: null, AtBoilingPoint: false } ? null : $"the {entry.Words} is a constant";
        if (TemperatureOf(value) is not { Value: var temperature })
        {
            return conditions.AtBoilingPoint
                ? $"the {entry.Words} is given at the boiling point, but that is not given"
                : $"the {entry.Words} needs its temperature, as in 'at 25 °C' or 'at the boiling point'";
        }

        if (temperature < melting?.Value && entry.Locus != Locus.Temperature && PhaseOf(value) == PhaseLabel.None)
            return $"below its melting point the fluid is no liquid in the open air, so the {entry.Words} is the solid's";
        if (!entry.HasState || IsPlaced(value))
            return null;
        if (PhaseOf(value) == PhaseLabel.Vapor)
            return IsThinVapor(entry.Kind, temperature) ? null : $"the {entry.Words} of a gas needs its pressure";

        bool isGas = entry.Kind == MeasurementKind.Pvt
            && value.Reading.Value * Standard.GasConstant * temperature < DensestGas * Standard.Atmosphere;
        if (isGas)
            return "the density is too low for a liquid; check its unit, or give the pressure of the gas";
        if (PhaseOf(value) != PhaseLabel.None)
            return null;
        if (temperature > boiling?.Value)
            return "the fluid is no liquid in the open air at this temperature; name the phase, or give the pressure";
        bool suitsGas = (entry.Kind, value.Reading.Value)
            is (MeasurementKind.Viscosity, < ThinnestLiquid)
                or (MeasurementKind.ThermalConductivity, < LeastConductingLiquid);
        return suitsGas && temperature > WarmestCryogen
            ? $"the {entry.Words} is too low for a liquid; check its unit, or name the phase"
            : null;
    }

    public bool IsPresumedLiquid(KnownValue value) =>
        value.Entry.HasState && !IsPlaced(value) && PhaseOf(value) == PhaseLabel.None && Lack(value) is null;

    /// <summary>
    /// The row of a value that lacks nothing. A liquid with no pressure is taken as saturated: above its boiling point
    /// it can be nothing else, and below it one atmosphere changes its density by about a part in ten thousand.
    /// </summary>
    public Measurement Measure(KnownValue value, DataSource source)
    {
        var (entry, pressure) = (value.Entry, value.Conditions.Pressure);
        if (value.Meaning == Meaning.BoilingPoint)
        {
            return new Conditions(value.Reading, null, null).Measure(
                entry.Kind, pressure ?? new Reading(Standard.Atmosphere, null), source, value.Line, value.Labels);
        }

        var phase = PhaseOf(value);
        if (pressure is null || value.Meaning.Saturated || value.Conditions.AtBoilingPoint || entry.IsSaturated)
            phase = (phase == PhaseLabel.None ? PhaseLabel.Liquid : phase).AtSaturation();
        var kind = (entry.Kind, phase) switch
        {
            (MeasurementKind.Pvt, PhaseLabel.SaturatedLiquid) => MeasurementKind.LiquidDensity,
            (MeasurementKind.Pvt, PhaseLabel.SaturatedVapor) => MeasurementKind.VaporDensity,
            _ => entry.Kind,
        };
        var labels = value.Labels with { Phase = entry.HasState ? phase : PhaseLabel.None };
        return new Conditions(TemperatureOf(value), pressure, null)
            .Measure(kind, value.Reading, source, value.Line, labels);
    }

    private static bool IsNormal(KnownValue value) =>
        value.Conditions.Pressure is not { Value: var pressure }
        || Math.Abs(pressure / Standard.Atmosphere - 1) < NearlyNormal;

    private static PhaseLabel PhaseOf(KnownValue value) =>
        value.Meaning.Phase == PhaseLabel.None ? value.Labels.Phase : value.Meaning.Phase;

    /// <summary>Whether a pressure or the saturation line fixes the value's state.</summary>
    private static bool IsPlaced(KnownValue value) =>
        value.Conditions is { Pressure: not null } or { AtBoilingPoint: true }
        || value.Meaning.Saturated
        || value.Entry.IsSaturated
        || PhaseOf(value).IsSaturated();

    private static void RequireBelow(
        KnownValue? lower, string lowerWords, KnownValue? upper, string upperWords, string hint = "")
    {
        if (lower?.Reading.Value is { } low && upper?.Reading.Value is { } high && low >= high)
        {
            throw new InputException(
                lower.Place, Invariant(
                    $"the {lowerWords}, {low:G6} K, is not below the {upperWords}, {high:G6} K{hint}"));
        }
    }

    /// <summary>
    /// Whether a vapor's value may be taken as the saturated vapor's. Between the melting and the boiling point that is
    /// below one atmosphere, where these properties change with the pressure by less than a datasheet's uncertainty.
    /// </summary>
    private bool IsThinVapor(MeasurementKind kind, double temperature) =>
        kind is MeasurementKind.Cp or MeasurementKind.Cv or MeasurementKind.Viscosity
            or MeasurementKind.ThermalConductivity
        && temperature <= boiling?.Value && !(temperature < melting?.Value);

    private Reading? TemperatureOf(KnownValue value) =>
        value.Conditions.AtBoilingPoint ? boiling : value.Conditions.Temperature;
}
