namespace Orthobar;

/// <summary>Where a state lies in the phase diagram.</summary>
public enum Phase
{
    /// <summary>No state: what a refusal leaves.</summary>
    None,

    /// <summary>Below the critical temperature, at or above the vapor pressure.</summary>
    Liquid,

    /// <summary>Saturated or superheated vapor, and gas above the critical temperature but below the critical pressure.</summary>
    Gas,

    /// <summary>At or above both the critical temperature and the critical pressure.</summary>
    Supercritical,

    /// <summary>Liquid and vapor together, with a vapor fraction strictly between 0 and 1.</summary>
    TwoPhase,
}
