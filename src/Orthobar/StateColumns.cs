namespace Orthobar;

/// <summary>
/// Where a batch puts its results. Set the columns that you want, each as long as the inputs; what no column needs is not
/// computed. The properties are those of <see cref="State"/>, and a refused state has NaN in all of them.
/// </summary>
public readonly ref struct StateColumns : IResults
{
    /// <summary>T in K.</summary>
    public Span<double> Temperature { get; init; }

    /// <summary>p in Pa.</summary>
    public Span<double> Pressure { get; init; }

    /// <summary>ρ in mol/m³ or kg/m³.</summary>
    public Span<double> Density { get; init; }

    /// <summary>u in J/mol or J/kg.</summary>
    public Span<double> InternalEnergy { get; init; }

    /// <summary>h in J/mol or J/kg.</summary>
    public Span<double> Enthalpy { get; init; }

    /// <summary>s in J/(mol K) or J/(kg K).</summary>
    public Span<double> Entropy { get; init; }

    /// <summary>cv in J/(mol K) or J/(kg K).</summary>
    public Span<double> Cv { get; init; }

    /// <summary>cp in J/(mol K) or J/(kg K).</summary>
    public Span<double> Cp { get; init; }

    /// <summary>w in m/s.</summary>
    public Span<double> SoundSpeed { get; init; }

    /// <summary>(∂ρ/∂p) at constant h, in mol/(m³ Pa) or kg/(m³ Pa), in every phase.</summary>
    public Span<double> DrhoDpAtEnthalpy { get; init; }

    /// <summary>(∂ρ/∂h) at constant p, in mol²/(m³ J) or kg²/(m³ J), in every phase.</summary>
    public Span<double> DrhoDhAtPressure { get; init; }

    /// <summary>w in m/s, in every phase.</summary>
    public Span<double> EquilibriumSoundSpeed { get; init; }

    /// <summary>The vapor fraction q.</summary>
    public Span<double> Quality { get; init; }

    /// <summary>
    /// η in Pa s. Like the next four, it is NaN where <see cref="Fluid"/>'s method of that name gives null.
    /// </summary>
    public Span<double> Viscosity { get; init; }

    /// <summary>λ in W/(m K).</summary>
    public Span<double> ThermalConductivity { get; init; }

    /// <summary>ν in m²/s.</summary>
    public Span<double> KinematicViscosity { get; init; }

    /// <summary>η cp / λ.</summary>
    public Span<double> PrandtlNumber { get; init; }

    /// <summary>σ in N/m, for a saturated or two-phase state.</summary>
    public Span<double> SurfaceTension { get; init; }

    /// <summary>Where each state lies in the phase diagram.</summary>
    public Span<Phase> Phase { get; init; }

    /// <summary>Whether each state was found, and if not, why.</summary>
    public Span<StateStatus> Status { get; init; }

    int IResults.ColumnCount => 18;

    int IResults.CodeOf(int column) => column;

    /// <summary>In the order of the table of properties, which starts with these.</summary>
    Span<double> IResults.Column(int column) => column switch
    {
        0 => Temperature,
        1 => Pressure,
        2 => Density,
        3 => InternalEnergy,
        4 => Enthalpy,
        5 => Entropy,
        6 => Cv,
        7 => Cp,
        8 => SoundSpeed,
        9 => Quality,
        10 => DrhoDpAtEnthalpy,
        11 => DrhoDhAtPressure,
        12 => EquilibriumSoundSpeed,
        13 => Viscosity,
        14 => ThermalConductivity,
        15 => KinematicViscosity,
        16 => PrandtlNumber,
        _ => SurfaceTension,
    };
}
