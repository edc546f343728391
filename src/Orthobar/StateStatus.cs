namespace Orthobar;

/// <summary>Whether a state was found, and if not, why. <see cref="Fluid.Explain"/> puts it in words.</summary>
public enum StateStatus
{
    /// <summary>The state was found.</summary>
    Ok,

    /// <summary>An input is NaN or infinite.</summary>
    NotFinite,

    /// <summary>A temperature, pressure or density is zero or negative.</summary>
    NotPositive,

    /// <summary>The vapor fraction is not between 0 and 1.</summary>
    QualityOutOfRange,

    /// <summary>The state is colder than the model's range.</summary>
    TemperatureTooLow,

    /// <summary>The state is hotter than the model's range.</summary>
    TemperatureTooHigh,

    /// <summary>The state's pressure is above the model's range.</summary>
    PressureTooHigh,

    /// <summary>The state lies beyond the melting line.</summary>
    Solid,

    /// <summary>A saturated state was asked for above the critical point.</summary>
    AboveCriticalPoint,

    /// <summary>The equation is unphysical there: its isotherm has turned over, or its heat capacity is negative.</summary>
    Unstable,

    /// <summary>The model has no equation for this region or this property.</summary>
    NotCovered,

    /// <summary>No state of the model has these two values.</summary>
    NoSolution,

    /// <summary>p is the vapor pressure at T, so liquid, vapor and any mixture of them fit. <see cref="Fluid.WithPhase"/> chooses.</summary>
    OnSaturationLine,
}
