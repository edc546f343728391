using Orthobar.Data.Readings;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>A column whose values are measurements.</summary>
/// <param name="Kind">Their kind; <see cref="MeasurementKind.Pvt"/> becomes a saturated density in a row that is
/// labelled saturated.</param>
/// <param name="Field">The column.</param>
/// <param name="Saturated">Whether a liquid or vapor in it is one on the saturation line.</param>
internal sealed record Output(MeasurementKind Kind, Field Field, bool Saturated = false)
{
    /// <summary>
    /// Whether it is a density that gives only the state of the other values, except in a saturated row.
    /// </summary>
    public bool MayBeOnlyState { get; init; }

    public bool IsBoilingPoint => Field.Meaning == Meaning.BoilingPoint;

    /// <summary>
    /// Of two columns for one value, a density is read before a volume, and a name before an inference.
    /// </summary>
    public bool Supersedes(Output other) => Kind == other.Kind && Field.Meaning.Phase == other.Field.Meaning.Phase
        && ((Field.Meaning.Quantity, other.Field.Meaning.Quantity) is (Quantity.Density, Quantity.Volume)
            || (Field.Meaning is { Kind: not null, Quantity: Quantity.Pressure }
                && other.Field.Meaning.Is(Quantity.Pressure)));
}

/// <summary>Which columns under a header give the state and which give measurements, and of what kinds.</summary>
internal sealed class TablePlan
{
    private static readonly MeasurementKind[] Densities =
        [MeasurementKind.Pvt, MeasurementKind.LiquidDensity, MeasurementKind.VaporDensity];

    private readonly List<Field> fields;
    private readonly IReadOnlyList<MeasurementKind>? wanted;

    /// <param name="fields">The numeric columns, and the constants that stand in for columns.</param>
    /// <param name="wanted">The kinds that the user, the file or the row names.</param>
    public TablePlan(List<Field> fields, IReadOnlyList<MeasurementKind>? wanted)
    {
        (this.fields, this.wanted) = (fields, wanted);
        Temperature = Plain(Quantity.Temperature);
        Pressure = Plain(Quantity.Pressure)
            ?? fields.Find(field => field.Column.Role != ColumnRole.Value
                && field.Meaning is { Kind: MeasurementKind.VaporPressure, Quantity: Quantity.Pressure });
        Density = Plain(Quantity.Density) ?? Plain(Quantity.Volume);
        Compressibility = Pressure is null != Density is null ? Plain(Quantity.Compressibility) : null;
        Quality = Plain(Quantity.Quality);
        IsOffSaturation = wanted is null && Pressure is { Constant: null, Meaning.Kind: null } && NamedPhases.Count == 1
            && !fields.Exists(SaysSaturated)
            && !VaporPressureCheck.Follow(Temperature, Pressure, isAlone: !HasOtherProperties);
        IsOfLiquid = NamedPhases is [PhaseLabel.Liquid] && Density is null;
        Output[] found = fields.Find(field => field.Column.Role == ColumnRole.Value) is { } value
            ? [new Output(wanted![0], value)]
            : [.. Candidates()
                .Where(output => Wants(output.Kind) || (output.Kind == MeasurementKind.Pvt && Densities.Any(Wants)))];
        Outputs = Array.FindAll(found, output => !found.Any(other => other.Supersedes(output)));
        HasOverlap = Outputs.Any(plain => plain.Field.Meaning.Phase == PhaseLabel.None
            && Outputs.Any(other => other.Kind == plain.Kind && other.Field.Meaning.Phase != PhaseLabel.None));
    }

    public Field? Temperature { get; }

    public Field? Pressure { get; }

    /// <summary>A density or a volume.</summary>
    public Field? Density { get; }

    /// <summary>Z, where it stands in for the density or the pressure.</summary>
    public Field? Compressibility { get; }

    public Field? Quality { get; }

    public Output[] Outputs { get; }

    /// <summary>
    /// Whether the columns that name a phase all name the liquid, so that the others are the liquid's too.
    /// </summary>
    public bool IsOfLiquid { get; }

    /// <summary>Whether the only pressure is the vapor pressure, beside which a density shows its phase.</summary>
    public bool HasDensityAtVaporPressure => Inferred && Density is not null && Pressure?.Meaning.Kind is not null;

    /// <summary>
    /// Whether a property has a column for a phase beside its plain one, so that a row may repeat it.
    /// </summary>
    public bool HasOverlap { get; }

    /// <summary>
    /// Whether it is only inferred, from the lack of other columns, that the pressures are vapor pressures.
    /// </summary>
    public bool AssumesVaporPressures =>
        wanted is null
            && Outputs.Any(output => output.Kind == MeasurementKind.VaporPressure && output.Field.Meaning.Kind is null);

    /// <summary>
    /// Whether the pressures beside the columns of one phase are no vapor pressures, as a compressed liquid's are not.
    /// </summary>
    private bool IsOffSaturation { get; }

    private List<PhaseLabel> NamedPhases =>
        [.. fields.Select(each => each.Meaning.Phase).Where(phase => phase != PhaseLabel.None).Distinct()];

    private bool HasOtherProperties => fields.Select(Property).OfType<Output>().Any(NeedsStateColumns);

    /// <summary>
    /// Whether the columns alone give a state of one phase: a pressure or a density beside the temperature.
    /// </summary>
    private bool HasState => Plain(Quantity.Pressure) is not null || Density is not null;

    /// <summary>
    /// Whether a heading gives one pressure for all the temperatures at which a property is measured.
    /// </summary>
    private bool IsIsobar => Pressure?.Constant is not null && fields.Count > 2
        && (Temperature is { Constant: null } || NamedPhases.Count == 1);

    /// <summary>Whether the kinds come from the columns alone.</summary>
    public bool Inferred => wanted is null;

    public bool Wants(MeasurementKind kind) => wanted?.Contains(kind) ?? true;

    private bool Names(MeasurementKind kind) => wanted?.Contains(kind) ?? false;

    private bool SaysSaturated(Field field) => field.Meaning.Saturated || Temperature?.Meaning.Saturated == true;

    public Field? Plain(Quantity quantity) =>
        fields.Find(field => field.Meaning.Is(quantity) && field.Column.Role != ColumnRole.Value);

    /// <summary>The measurements in the state variables' columns, then those in the others.</summary>
    private IEnumerable<Output> Candidates()
    {
        var properties = fields.Select(Property).OfType<Output>().ToList();
        var atState = properties.FindAll(NeedsStateColumns);

        // These are the slopes of the density beside them, which stays a measurement of its own.
        bool densityIsState = !atState.TrueForAll(
            output => output.Kind is MeasurementKind.Expansivity or MeasurementKind.IsothermalCompressibility);

        // A surface tension is mostly measured under air, so a pressure beside it and no vapor is the room's.
        bool isUnderAir = properties.Exists(output => output.Kind == MeasurementKind.SurfaceTension)
            && !properties.Exists(output => output.Field.Meaning.Phase == PhaseLabel.Vapor);
        bool pressureIsState = atState.Count > 0 || isUnderAir;
        Output?[] ofState = [OfTemperature(), OfPressure(pressureIsState), OfDensity(densityIsState)];
        return ofState.OfType<Output>().Concat(properties);
    }

    /// <summary>Whether neither the kind nor the column's name says in what state the values are.</summary>
    private static bool NeedsStateColumns(Output output) =>
        output.Field.Meaning is { Kind: null, Phase: PhaseLabel.None, Saturated: false }
        && output.Kind.Entry() is { HasState: true, IsSaturated: false };

    private Output? OfTemperature() =>
        Temperature is not null && StatedKind(Quantity.Temperature) is { } kind ? new(kind, Temperature) : null;

    /// <summary>A pressure that gives the state of nothing else is a vapor pressure.</summary>
    private Output? OfPressure(bool stateIsNeeded)
    {
        if (Plain(Quantity.Pressure) is not { } pressure)
            return null;
        if (StatedKind(Quantity.Pressure) is { } kind)
            return new(kind, pressure);
        bool alone = Density is null && Compressibility is null && !stateIsNeeded && !IsIsobar && !IsOffSaturation;
        return alone ? new(MeasurementKind.VaporPressure, pressure) : null;
    }

    /// <summary>A density with no pressure is a saturated one, unless it gives the state of something else.</summary>
    private Output? OfDensity(bool stateIsNeeded)
    {
        if ((Density ?? Compressibility) is not { } density)
            return null;
        if (Names(MeasurementKind.CriticalDensity))
            return new(MeasurementKind.CriticalDensity, density);
        if (Plain(Quantity.Pressure) is null && Compressibility is null)
            return new(MeasurementKind.Pvt, density, Saturated: true)
            {
                MayBeOnlyState = stateIsNeeded
                && !Densities.Any(Names) && !SaysSaturated(density)
            };
        bool onlyOtherKindsStated = wanted is not null && !Names(MeasurementKind.Pvt);
        return new(MeasurementKind.Pvt, density, SaysSaturated(density) || onlyOtherKindsStated);
    }

    /// <summary>The first of the stated kinds that a plain column of the quantity can hold.</summary>
    private MeasurementKind? StatedKind(Quantity quantity) => KindTable.All
        .FirstOrDefault(entry => Names(entry.Kind) && (entry.Quantity == quantity || entry.StandIn == quantity))?.Kind;

    /// <summary>The measurements in a column that is no plain state variable.</summary>
    private Output? Property(Field field)
    {
        if (KindOf(field.Meaning) is not { } kind || (field.Meaning.IsAtOneAtmosphere && Pressure is not null))
            return null;
        bool onePhaseOfTwo = field.Meaning.Phase != PhaseLabel.None && Density is null && !Names(MeasurementKind.Pvt)
            && !IsIsobar && !IsOffSaturation;
        bool atVaporPressure = Pressure?.Meaning.Kind is not null && !HasState;
        return new Output(kind, field, SaysSaturated(field) || onePhaseOfTwo || atVaporPressure);
    }

    private MeasurementKind? KindOf(Meaning meaning) => meaning switch
    {
        { Kind: { } named } => named,
        { Quantity: Quantity.Density or Quantity.Volume, Phase: not PhaseLabel.None } => MeasurementKind.Pvt,
        { Quantity: Quantity.Temperature or Quantity.Pressure or Quantity.Density } => null,
        _ when StatedKind(meaning.Quantity) is { } stated && !HasOwnColumn(stated) => stated,
        _ => meaning.Entry?.Kind,
    };

    private bool HasOwnColumn(MeasurementKind kind) => fields.Exists(field => field.Meaning.Entry?.Kind == kind);
}
