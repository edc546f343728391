using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>A table of states to evaluate. It is read row by row, and a bad cell spoils only its own row.</summary>
internal sealed class StateTable
{
    private readonly ReadLog log = new();
    private readonly InputTable table;
    private readonly ReadOptions options, stated;
    private readonly TemperatureScale scale;
    private readonly Dictionary<Header, Field[]> fields = [];

    private StateTable(string path, double? molarMass, TemperatureScale scale)
    {
        var user = new ReadOptions { MolarMass = molarMass };
        var tables = new TableFile(InputFile.Read(path), user, log).Tables;
        table = tables[0];
        if (tables.Count > 1)
        {
            log.Warn(path, $"only the states on the sheet {Spelling.Quote(table.Sheet.Tab!)} are read, and not those on "
                + Spelling.List(tables.Skip(1).Select(other => Spelling.Quote(other.Sheet.Tab!))));
        }

        stated = table.Titles.Aggregate(new ReadOptions(), (notes, row) => FileNotes.Apply(notes, row.Raw.Text, table.Sheet.Place(row.Line), log));
        (options, this.scale) = (user.Over(stated), scale);
        FieldsOf(table.Layout.Panels[0].Header);
    }

    /// <summary>What was assumed or left out. It is complete once the rows have been read.</summary>
    public IReadOnlyList<string> Warnings => log.Warnings;

    /// <summary>The file and line of the header, for messages.</summary>
    public string Place => table.Sheet.Place(table.Header.Line);

    /// <summary>The headers as the file has them, for messages.</summary>
    public string Headers => table.Header.Listed();

    /// <param name="path">A text file or a workbook.</param>
    /// <param name="molarMass">In kg/mol, for columns by mass.</param>
    /// <param name="scale">The scale that temperatures are wanted on. A plain <c>T</c> is taken to be on it already.</param>
    public static StateTable Open(string path, double? molarMass = null, TemperatureScale scale = TemperatureScale.Its90) =>
        new(path, molarMass, scale);

    /// <summary>Whether a column gives the quantity. A volume counts as a density.</summary>
    public bool Has(Quantity quantity) => fields.Values.First().Any(field => Given(field) == quantity);

    /// <summary>Results are matched to states by their order, so a row of empty cells or of text is a row too.</summary>
    public IEnumerable<StateRow> Rows()
    {
        int? next = null;
        foreach (var row in table.Rows())
        {
            bool isState = row.Role switch
            {
                RowRole.Data => true,
                RowRole.Interlude => !row.Raw.IsComment,
                _ => row is { Role: RowRole.Footer, Raw: { IsComment: false, Aligned: false, Cells.Length: > 1 and var cells } }
                    && cells == row.Header?.Columns.Count,
            };
            for (int line = next ?? row.Line; line < row.Line; line++)
            {
                if (isState && table.Sheet.HasEmptyCells(line))
                    yield return new StateRow(row with { Raw = new RawRow(line, [""]) }, [], "the row is empty");
                else if (isState)
                    log.Warn(table.Sheet.Place(line), "blank lines, rules and headers between the states have no row in the results");
            }
            next = isState || next is not null ? row.Line + 1 : null;

            if (isState)
                yield return Read(row);
            else if (row.Role == RowRole.Footer && !row.Raw.IsComment)
                log.Warn(table.Sheet.Place(row.Line), $"the text {Spelling.Quote(row.Raw.Text)} below the table is passed over");
        }
    }

    private static Quantity Given(Field field) => field.Meaning.Quantity == Quantity.Volume ? Quantity.Density : field.Meaning.Quantity;

    private Field[] FieldsOf(Header header)
    {
        if (fields.TryGetValue(header, out var known))
            return known;
        var binder = new FieldBinder(table, header, options, stated, scale, log);
        var columns = binder.NumberColumns().Where(column => column.Meaning is { Phase: PhaseLabel.None, Kind: null or MeasurementKind.VaporPressure }
            && column.Meaning.Value.Quantity is Quantity.Temperature or Quantity.Pressure or Quantity.Density or Quantity.Volume
                or Quantity.InternalEnergy or Quantity.Enthalpy or Quantity.Entropy or Quantity.Quality);
        return fields[header] = [.. columns.Select(column => binder.Bind(column)).OrderBy(field => field.Meaning.Quantity).DistinctBy(Given)];
    }

    private StateRow Read(TableRow row)
    {
        var columns = FieldsOf(row.Header!);
        if (row.Raw.Withdrawal is { } withdrawal)
            return new StateRow(row, [], withdrawal);
        if (row.Role != RowRole.Data || row.Fault is not null)
            return new StateRow(row, [], row.Fault ?? $"{Spelling.Quote(row.Raw.Text)} is not a row of numbers");
        try
        {
            var readings = new (Quantity, Reading?)[columns.Length];
            for (int i = 0; i < columns.Length; i++)
            {
                var reading = columns[i].Read(row);
                readings[i] = (Given(columns[i]), columns[i].Meaning.Quantity == Quantity.Volume ? reading?.Becomes(1 / reading.Value.Value) : reading);
            }
            return new StateRow(row, readings, null);
        }
        catch (InputException e)
        {
            return new StateRow(row, [], e.Cause);
        }
    }
}

/// <summary>One row of a <see cref="StateTable"/>, in molar SI.</summary>
internal readonly struct StateRow(TableRow row, (Quantity Quantity, Reading? Reading)[] readings, string? error)
{
    public int Line => row.Line;

    /// <summary>Why the row cannot be read; null where it can.</summary>
    public string? Error => error;

    /// <summary>Null where the table has no such column or the cell is blank.</summary>
    public double? this[Quantity quantity] => Find(quantity)?.Value;

    /// <summary>The standard uncertainty, where the table states one.</summary>
    public double? Uncertainty(Quantity quantity) => Find(quantity)?.Uncertainty;

    /// <summary>The cell under any header; null where there is no such column.</summary>
    public string? Text(string header) => row.Header!.Named(header) is { } column ? row[column] : null;

    private Reading? Find(Quantity quantity)
    {
        foreach (var (given, reading) in readings)
        {
            if (given == quantity)
                return reading;
        }
        return null;
    }
}
