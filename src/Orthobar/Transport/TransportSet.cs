namespace Orthobar.Transport;

/// <summary>
/// The transport equations of a model. A conductivity with a critical enhancement needs the viscosity.
/// </summary>
internal sealed record TransportSet(
    TransportEquation? Viscosity, TransportEquation? Conductivity, TransportEquation? SurfaceTension)
{
    public static readonly TransportSet None = new(null, null, null);

    /// <summary>
    /// A published conductivity that cannot be evaluated, since its critical enhancement lacks a viscosity.
    /// <see cref="With"/> makes it the <see cref="Conductivity"/> when a viscosity comes.
    /// </summary>
    public TransportEquation? WaitingConductivity { get; private init; }

    public IEnumerable<TransportEquation> All =>
        new[] { Viscosity, Conductivity, SurfaceTension }.OfType<TransportEquation>();

    /// <summary>Whether there is a viscosity or a conductivity.</summary>
    public bool HasFlow => (Viscosity ?? Conductivity) is not null;

    public TransportEquation? this[TransportProperty property] => property switch
    {
        TransportProperty.Viscosity => Viscosity,
        TransportProperty.ThermalConductivity => Conductivity,
        TransportProperty.SurfaceTension => SurfaceTension,
        _ => throw new ArgumentOutOfRangeException(nameof(property)),
    };

    /// <summary>For people.</summary>
    public static string Words(TransportProperty property) => property switch
    {
        TransportProperty.Viscosity => "viscosity",
        TransportProperty.ThermalConductivity => "thermal conductivity",
        _ => "surface tension",
    };

    public TransportSet With(TransportEquation equation) => equation.Property switch
    {
        TransportProperty.Viscosity =>
            this with { Viscosity = equation, Conductivity = Conductivity ?? WaitingConductivity, WaitingConductivity = null },
        TransportProperty.ThermalConductivity when equation is ImportedEquation { Enhancement: not null } && Viscosity is null =>
            this with { Conductivity = null, WaitingConductivity = equation },
        TransportProperty.ThermalConductivity => this with { Conductivity = equation, WaitingConductivity = null },
        _ => this with { SurfaceTension = equation },
    };

    /// <summary>NaN where there is no equation.</summary>
    public double ViscosityAt(in TransportState state) => Physical(Viscosity?.Background(state) ?? double.NaN);

    /// <summary>With its critical enhancement; NaN where there is no equation.</summary>
    public double ConductivityAt(in TransportState state, double viscosity) => Conductivity is null
        ? double.NaN
        : Physical(Conductivity.Background(state) + (Conductivity.Enhancement?.At(state, viscosity) ?? 0));

    /// <summary>Both, for each state of a block. An empty column of conductivities is passed over.</summary>
    public void At(in TransportBlock states, Span<double> viscosities, Span<double> conductivities)
    {
        viscosities.Fill(double.NaN);
        conductivities.Fill(double.NaN);
        Viscosity?.Background(states, viscosities);
        for (int i = 0; i < states.Count; i++)
            viscosities[i] = Physical(viscosities[i]);
        if (Conductivity is null || conductivities.IsEmpty)
            return;

        Conductivity.Background(states, conductivities);
        var enhancement = Conductivity.Enhancement;
        for (int i = 0; i < states.Count; i++)
            conductivities[i] = Physical(conductivities[i] + (enhancement?.At(states.At(i), viscosities[i]) ?? 0));
    }

    /// <summary>A published series may have a pole, or turn negative, beyond the states that it was made for.</summary>
    private static double Physical(double value) => value is > 0 and < double.PositiveInfinity ? value : double.NaN;
}
