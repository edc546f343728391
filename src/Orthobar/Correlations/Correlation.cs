namespace Orthobar.Correlations;

/// <summary>
/// What a correlation gives. All are functions of temperature but the dielectric constant and an isotherm, which take density.
/// Those from <see cref="Density"/> on are a liquid's, and may take the pressure too.
/// </summary>
internal enum CorrelatedProperty
{
    VaporPressure,
    LiquidDensity,
    VaporDensity,
    MeltingPressure,
    DielectricConstant,
    IsothermPressure,
    IsochorePressure,
    SecondVirial,
    Density,
    SoundSpeed,
    HeatCapacity,
    Viscosity,
    KinematicViscosity,
    ThermalConductivity,
    SurfaceTension,
}

internal static class CorrelatedProperties
{
    public static bool IsOfLiquid(this CorrelatedProperty property) => property >= CorrelatedProperty.Density;

    /// <summary>Whether it describes the states of one phase, and is no ancillary of an equation of state.</summary>
    public static bool GivesStates(this CorrelatedProperty property) => property == CorrelatedProperty.SecondVirial || property.IsOfLiquid();
}

/// <summary>The constants of an ancillary equation in one variable, in molar SI.</summary>
internal sealed record Correlation
{
    public required CorrelatedProperty Property { get; init; }

    /// <summary>The name of the formula, such as <c>goodwin</c> or <c>wagner</c>.</summary>
    public required string Form { get; init; }

    /// <summary>The lowest value of the variable at which the equation holds.</summary>
    public required double Min { get; init; }

    /// <summary>The highest value of the variable at which the equation holds.</summary>
    public required double Max { get; init; }

    /// <summary>The form's named constants, such as the fixed points that reduce its variables.</summary>
    public IReadOnlyDictionary<string, double> Constants { get; init; } = new Dictionary<string, double>();

    public required IReadOnlyList<double> Coefficients { get; init; }

    public IReadOnlyList<double> Exponents { get; init; } = [];

    /// <summary>For a liquid off the saturation line, the states at which the equation holds.</summary>
    public LiquidRegion? Region { get; init; }

    public Covariance? Covariance { get; init; }
}
