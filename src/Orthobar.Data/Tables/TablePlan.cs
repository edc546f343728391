using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>A column whose values are measurements.</summary>
/// <param name="Kind">Their kind; <see cref="MeasurementKind.Pvt"/> becomes a saturated density in a row that is labelled saturated.</param>
/// <param name="Field">The column.</param>
/// <param name="Saturated">Whether a liquid or vapor in it is one on the saturation line.</param>
internal sealed record Output(MeasurementKind Kind, Field Field, bool Saturated = false);

/// <summary>Which columns under a header give the state and which give measurements, and of what kinds.</summary>
internal sealed class TablePlan
{
    private static readonly MeasurementKind[] Densities = [MeasurementKind.Pvt, MeasurementKind.LiquidDensity, MeasurementKind.VaporDensity];

    private readonly Table table;
    private readonly Header header;
    private readonly List<Field> fields;
    private readonly IReadOnlyList<MeasurementKind>? wanted;

    /// <param name="table">The table.</param>
    /// <param name="header">The header.</param>
    /// <param name="fields">Its numeric columns, and the constants that stand in for columns.</param>
    /// <param name="wanted">The kinds that the user, the file or the row names.</param>
    public TablePlan(Table table, Header header, List<Field> fields, IReadOnlyList<MeasurementKind>? wanted)
    {
        (this.table, this.header, this.fields, this.wanted) = (table, header, fields, wanted);
        Temperature = Plain(Quantity.Temperature);
        Pressure = Plain(Quantity.Pressure)
            ?? fields.Find(field => field.Meaning.Kind == MeasurementKind.VaporPressure && field.Column.Role != ColumnRole.Value);
        Density = Plain(Quantity.Density) ?? Plain(Quantity.Volume);
        Compressibility = Pressure is null != Density is null ? Plain(Quantity.Compressibility) : null;
        Quality = Plain(Quantity.Quality);
        Outputs = fields.Find(field => field.Column.Role == ColumnRole.Value) is { } value
            ? [new Output(wanted![0], value)]
            : [.. Candidates().Where(output => Wants(output.Kind) || (output.Kind == MeasurementKind.Pvt && Densities.Any(Wants)))];
        Check();
    }

    public Field? Temperature { get; }

    public Field? Pressure { get; }

    /// <summary>A density or a volume.</summary>
    public Field? Density { get; }

    /// <summary>Z, where it stands in for the density or the pressure.</summary>
    public Field? Compressibility { get; }

    public Field? Quality { get; }

    public Output[] Outputs { get; }

    /// <summary>Whether it is only inferred, from the lack of other columns, that the pressures are vapor pressures.</summary>
    public bool AssumesVaporPressures =>
        wanted is null && Outputs.Any(output => output.Kind == MeasurementKind.VaporPressure && output.Field.Meaning.Kind is null);

    public IEnumerable<Field> Used =>
        new[] { Temperature, Pressure, Density, Compressibility, Quality }.Concat(Outputs.Select(output => output.Field)).OfType<Field>();

    /// <summary>Whether the columns alone give a state of one phase: a pressure or a density beside the temperature.</summary>
    private bool HasState => Plain(Quantity.Pressure) is not null || Density is not null;

    /// <summary>Whether the kinds come from the columns alone.</summary>
    public bool Inferred => wanted is null;

    public bool Wants(MeasurementKind kind) => wanted?.Contains(kind) ?? true;

    private bool Names(MeasurementKind kind) => wanted?.Contains(kind) ?? false;

    private bool SaysSaturated(Field field) => field.Meaning.Saturated || Temperature?.Meaning.Saturated == true;

    private Field? Plain(Quantity quantity) => fields.Find(field => field.Meaning.Is(quantity) && field.Column.Role != ColumnRole.Value);

    private IEnumerable<Output> Candidates()
    {
        var properties = fields.Select(Property).OfType<Output>().ToList();
        bool propertiesNeedState = properties.Any(output => output.Field.Meaning is { Kind: null, Phase: PhaseLabel.None, Saturated: false }
            && Ranges.HasState(output.Kind) && output.Kind != MeasurementKind.SaturationHeatCapacity);

        if (Temperature is not null && FirstNamed(MeasurementKind.CriticalTemperature, MeasurementKind.TripleTemperature) is { } fixedPoint)
            yield return new Output(fixedPoint, Temperature);

        if (Plain(Quantity.Pressure) is { } pressure)
        {
            var named = FirstNamed(MeasurementKind.VaporPressure, MeasurementKind.MeltingPressure, MeasurementKind.SublimationPressure,
                MeasurementKind.CriticalPressure);
            if (named is not null || (Density is null && Compressibility is null && !propertiesNeedState))
                yield return new Output(named ?? MeasurementKind.VaporPressure, pressure);
        }

        if ((Density ?? Compressibility) is { } density)
        {
            if (Names(MeasurementKind.CriticalDensity))
                yield return new Output(MeasurementKind.CriticalDensity, density);
            else if (Plain(Quantity.Pressure) is not null || Compressibility is not null)
                yield return new Output(MeasurementKind.Pvt, density, SaysSaturated(density) || (wanted is not null && !Names(MeasurementKind.Pvt)));
            else if (!propertiesNeedState || Densities.Any(Names))
                yield return new Output(MeasurementKind.Pvt, density, Saturated: true);
        }

        foreach (var property in properties)
            yield return property;
    }

    private MeasurementKind? FirstNamed(params MeasurementKind[] kinds) => kinds.Where(Names).Cast<MeasurementKind?>().FirstOrDefault();

    /// <summary>The measurements in a column that is no plain state variable.</summary>
    private Output? Property(Field field)
    {
        var meaning = field.Meaning;
        bool saturated = SaysSaturated(field) || (meaning.Phase != PhaseLabel.None && Density is null && !Names(MeasurementKind.Pvt))
            || (Pressure?.Meaning.Kind is not null && !HasState);
        var kind = meaning.Kind ?? meaning.Quantity switch
        {
            Quantity.Density or Quantity.Volume when meaning.Phase != PhaseLabel.None => MeasurementKind.Pvt,
            Quantity.Cp when !Names(MeasurementKind.Cp) =>
                FirstNamed(MeasurementKind.IdealGasCp, MeasurementKind.SaturationHeatCapacity) ?? MeasurementKind.Cp,
            Quantity.Temperature or Quantity.Pressure or Quantity.Density => null,
            _ => Enum.GetValues<MeasurementKind>().Where(known => known.ValueQuantity() == meaning.Quantity).Cast<MeasurementKind?>().FirstOrDefault(),
        };
        return kind is { } known ? new Output(known, field, saturated) : null;
    }

    private void Check()
    {
        if (Outputs.Length == 0)
        {
            string what = wanted is null ? "a measured property" : string.Join(" or ", wanted.Select(kind => kind.Name()));
            throw Missing($"no column holds {what}");
        }
        if (Temperature is null && Outputs.Any(output => Ranges.NeedsTemperature(output.Kind)))
            throw Missing("there is no temperature column, such as 'T/K'");
        if (Names(MeasurementKind.Pvt) && wanted!.Count == 1 && Pressure is null && Compressibility is null)
            throw Missing("there is no pressure column, such as 'p/MPa'");

        // Saturation is inferred from what a table lacks, so a column whose name is not known must not be what it lacks.
        if (AssumesVaporPressures && Outputs.Length == 1
            && Unknown(Quantity.Density, Quantity.Volume, Quantity.Cp, Quantity.SoundSpeed, Quantity.Enthalpy) is { } property)
            throw Unnamed(property, "rho/(kg/m3)", "psat");
        bool lacksPressure = Pressure is null && Outputs.Any(output => Ranges.NeedsState(output.Kind) && (Density is null || output.Field == Density));
        if (wanted is null && lacksPressure && Compressibility is null && Unknown(Quantity.Pressure) is { } pressure)
            throw Unnamed(pressure, "p/MPa", "rho_liquid");
    }

    /// <summary>A column of unknown name whose unit suits one of the quantities.</summary>
    private Column? Unknown(params Quantity[] quantities) => header.Columns.FirstOrDefault(column =>
        column.Role == ColumnRole.Unknown && column.Unit != "" && quantities.Any(quantity => UnitMatch.Find(column.Unit, quantity) is not null));

    private InputException Unnamed(Column column, string example, string kind) => table.Fault(header, column,
        $"the name is not that of a known quantity; rename or map the column (as '{example}', say), or state the table's kind (as '{kind}', say)");

    private InputException Missing(string cause) => new(table.Sheet.Place(header.Line), $"{cause}; the columns are {header.Listed()}");
}
