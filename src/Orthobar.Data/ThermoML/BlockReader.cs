using System.Xml.Linq;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.ThermoML;

/// <summary>Reads the rows of one block of a pure compound.</summary>
internal sealed class BlockReader
{
    private readonly XElement block;
    private readonly ReadOptions options;
    private readonly DataSource source;
    private readonly ReadLog log;
    private readonly UncertaintyList imposed;
    private readonly Dictionary<string, (XElement Declaration, PrintedUnit? Variable)> variables = [];
    private readonly Conditions constraints;
    private readonly Property? boiling;

    public BlockReader(XElement block, List<Property> properties, ReadOptions options, DataSource source, ReadLog log)
    {
        (this.block, this.options, this.source, this.log) = (block, options, source, log);
        boiling = properties.Find(property => property.BoilsAtRowsPressure);
        imposed = new UncertaintyList(options.Uncertainties, options.Coverage, options.MolarMass, source.Path);
        foreach (var variable in block.All("Variable"))
            variables[variable.Text("nVarNumber") ?? ""] = (variable, StateVariableOf(variable, "VariableType"));
        foreach (var constraint in block.All("Constraint"))
            constraints = With(constraints, StateVariableOf(constraint, "ConstraintType"), constraint, "nConstraintValue", constraint);
    }

    /// <summary>The measurements of one property, from the values that refer to it.</summary>
    public List<Measurement> Read(Property property, List<XElement> values, string run)
    {
        var unit = UnitOf(property);
        var measurements = new List<Measurement>();
        foreach (var value in values)
        {
            var row = value.Parent!;
            var state = StateOf(row);
            if (state is { Temperature: null, Pressure: not null } && property.Kind.Entry().Locus == Locus.Vaporization)
                state = state with { Temperature = BoilingPoint(row) };
            if (state.Pressure is null && property.ImpliedPressure is { } implied)
                state = state with { Pressure = new Reading(implied, null) };
            var meaning = Meaning.OfValue(property.Kind) with { Quantity = property.Quantity };
            var reading = Read(value, "nPropValue", property.Element, meaning, unit);
            (reading, state) = AsKind(property, reading, state);

            if (Lack(property, value, reading, state) is { } lack)
                log.PassRow(row.Line(), lack);
            else
                measurements.Add(state.Measure(property.Kind, reading!.Value, source, row.Line(), LabelsOf(property, run)));
        }
        return measurements;
    }

    private PrintedUnit UnitOf(Property property) => UnitOf(property.Unit, property.Quantity, property.Element);

    private PrintedUnit UnitOf(string name, Quantity quantity, XElement declaration) =>
        new(name, quantity, Quantities.Converter(name, quantity, declaration.Place(source.Path), options.MolarMass))
        {
            Scale = options.Scale ?? TemperatureScale.Its90,
        };

    /// <summary>
    /// The temperature at which the same row says that the fluid boils at its pressure; null if it does not.
    /// </summary>
    private Reading? BoilingPoint(XElement row) =>
        boiling is not null
        && row.All("PropertyValue").FirstOrDefault(value => value.Text("nPropNumber") == boiling.Number) is { } found
            ? Read(found, "nPropValue", boiling.Element, new Meaning(Quantity.Temperature), UnitOf(boiling))
            : null;

    private Labels LabelsOf(Property property, string run) => new(
        property.Phase == PhaseLabel.None && property.Kind.Entry().HasState
            ? options.Phase ?? PhaseLabel.None
            : property.Phase,
        run, null, options.Derived ?? property.Derived);

    /// <summary>The value that the kind calls for: a density for a volume or a Z, and a pressure for a boiling temperature.</summary>
    private (Reading? Value, Conditions State) AsKind(Property property, Reading? reading, Conditions state)
    {
        if (reading is not { } given || property.Quantity == property.Kind.ValueQuantity())
            return (reading, state);
        if (property.Quantity == Quantity.Temperature)
            return (state.Pressure, state with { Temperature = given });

        double? density = property.Quantity == Quantity.Volume
            ? 1 / given.Value
            : state.Pressure?.Value / (given.Value * Standard.GasConstant * state.Temperature?.Value);
        return (density is { } rho ? Imposing(given.Becomes(rho), Meaning.OfValue(property.Kind)) : null, state);
    }

    private static string? Lack(Property property, XElement value, Reading? reading, Conditions state)
    {
        var entry = property.Kind.Entry();
        if (value.One("nPropValue") is null)
            return "only a limit is given";
        if (state is { Temperature: null, Pressure: not null } && entry.IsSaturated)
            return "a pressure is given, but no temperature";
        if (state.Temperature is null && entry.NeedsTemperature)
            return "no temperature";
        if (reading is null || (entry.Kind == MeasurementKind.Pvt && state.Pressure is null))
            return "no pressure";
        if (entry.NeedsState && !property.Phase.IsSaturated() && state is { Pressure: null, Density: null })
            return "neither pressure nor density";
        return Objection(reading, entry.Range, entry.Quantity, entry.Words)
            ?? Objection(state.Temperature, ValueRange.Positive, Quantity.Temperature)
            ?? Objection(entry.HasState ? state.Pressure : null, ValueRange.Positive, Quantity.Pressure)
            ?? Objection(state.Density, ValueRange.Positive, Quantity.Density);
    }

    private static string? Objection(Reading? reading, ValueRange range, Quantity quantity, string? words = null) =>
        reading is { } known && range.Objection(known.Value, quantity, words) is { } objection
            ? $"the {words ?? quantity.Words()} {objection}"
            : null;

    private Conditions StateOf(XElement row)
    {
        var state = constraints;
        foreach (var value in row.All("VariableValue"))
        {
            string number = value.Text("nVarNumber") ?? "";
            if (!variables.TryGetValue(number, out var declared))
                throw new InputException(value.Place(source.Path), $"the block of line {block.Line()} declares no variable {Spelling.Quote(number)}");
            state = With(state, declared.Variable, value, "nVarValue", declared.Declaration);
        }
        return state;
    }

    private Conditions With(Conditions state, PrintedUnit? variable, XElement value, string name, XElement declaration)
    {
        if (variable is not { Quantity: var quantity } || Read(value, name, declaration, new Meaning(quantity), variable) is not { } reading)
            return state;
        return quantity switch
        {
            Quantity.Temperature => state with { Temperature = reading },
            Quantity.Pressure => state with { Pressure = reading },
            Quantity.Density => state with { Density = reading },
            _ => state with { Density = Imposing(reading.Becomes(1 / reading.Value), new Meaning(Quantity.Density)) },
        };
    }

    private Reading? Read(XElement value, string name, XElement declaration, Meaning meaning, PrintedUnit unit)
    {
        if (value.Number(name, source.Path) is not { } number)
            return null;
        double si = unit.Converter.ToSi(number);
        if (meaning.Quantity == Quantity.Temperature && si > 0)
            si = TemperatureScales.ToIts90(si, unit.Scale);
        double? uncertainty = Assessment.Standard(value, declaration, source.Path) is { } standard ? unit.Converter.StepToSi(standard) : null;
        return Imposing(new Reading(si, uncertainty) { Unit = unit }, meaning);
    }

    private Reading Imposing(Reading reading, Meaning meaning) =>
        imposed.For(meaning) is { } stated ? reading with { Uncertainty = stated.At(reading.Value) } : reading;

    /// <summary>What a variable or constraint is; null for one that does not fix the state, such as a frequency.</summary>
    private PrintedUnit? StateVariableOf(XElement declaration, string type)
    {
        var (name, unit) = Property.NameAndUnit(declaration.Below(type).Elements().FirstOrDefault()?.Text() ?? "");
        Quantity? quantity = name switch
        {
            "Temperature" => Quantity.Temperature,
            "Pressure" => Quantity.Pressure,
            "Mass density" or "Amount density" or "Molar density" => Quantity.Density,
            "Molar volume" or "Specific volume" => Quantity.Volume,
            _ => null,
        };
        return quantity is { } known ? UnitOf(unit, known, declaration) : null;
    }
}
