namespace Orthobar;

/// <summary>A practical temperature scale.</summary>
public enum TemperatureScale
{
    /// <summary>The International Temperature Scale of 1990.</summary>
    Its90,

    /// <summary>The International Practical Temperature Scale of 1968.</summary>
    Ipts68,

    /// <summary>The International Practical Temperature Scale of 1948, defined from 90.18 K up.</summary>
    Ipts48,

    /// <summary>The NBS provisional scale of 1955, continued above the oxygen point by IPTS-48.</summary>
    Nbs55,
}
