using Orthobar.Data;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Outputs;

namespace Orthobar.Fitting.Surface.Outlook;

/// <summary>The parts of the valid range that are reported apart.</summary>
internal enum Zone
{
    Saturation,
    Liquid,
    Gas,
    Supercritical,
    NearCritical,
}

/// <summary>One property in one zone.</summary>
internal readonly record struct Topic(Zone Zone, MeasurementKind Kind)
{
    public string ZoneName => Zone switch
    {
        Zone.Saturation => "saturation",
        Zone.Liquid => "liquid",
        Zone.Gas => "gas",
        Zone.Supercritical => "supercritical",
        _ => "critical region",
    };

    /// <summary>Such as "sound speed in the gas".</summary>
    public string Words => Kind.Entry().Words + Zone switch
    {
        Zone.Saturation => "",
        Zone.Supercritical => " in the supercritical fluid",
        _ => $" in the {ZoneName}",
    };
}

/// <summary>How well one property is known at one state.</summary>
/// <param name="Topic">The property, and where the state lies.</param>
/// <param name="Temperature">In K.</param>
/// <param name="Pressure">In Pa.</param>
/// <param name="Percent">The standard uncertainty, as <see cref="UncertainFluid"/> gives it.</param>
/// <param name="PhaseInDoubt">Whether the state may be in another phase, so that its error may be far larger.</param>
/// <param name="Sensitivity">Null where the posterior's own equation has no such state.</param>
internal sealed record Spot(
    Topic Topic, double Temperature, double Pressure, double Percent, bool PhaseInDoubt, Sensitivity? Sensitivity)
{
    /// <summary>
    /// A value rests on measurement where the rows' errors give more of its variance than the prior does.
    /// </summary>
    public bool RestsOnRows => Sensitivity?.FromRows > 0.5;
}

/// <summary>How well one property is known over one zone.</summary>
/// <param name="Topic">The property and the zone.</param>
/// <param name="Median">Of the standard uncertainty over its states, in percent.</param>
/// <param name="NinthDecile">Likewise.</param>
/// <param name="OnRows">The share of its states that rest on measurement; the others rest on other fluids.</param>
internal sealed record TopicSummary(Topic Topic, double Median, double NinthDecile, double OnRows);
