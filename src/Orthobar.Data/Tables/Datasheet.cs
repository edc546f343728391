using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// Collects the values of a datasheet. Its rows and footnotes explain one another, so they become measurements only
/// when all are read.
/// </summary>
internal sealed class Datasheet(InputTable table, ReadOptions user, CellLedger ledger, ReadLog log)
{
    /// <summary>Two boiling or melting points that differ by more than this share are of two fluids.</summary>
    private const double OtherFluid = 0.02;

    /// <summary>In W/(m K). Only molten metals conduct better, and they are elements.</summary>
    private const double BestConductingCompound = 10;

    /// <summary>No supplier gives more values than this, so repeats are sought no further back.</summary>
    private const int LongestSheet = 200;

    private readonly List<DatasheetEntry> entries = [];
    private readonly List<DatasheetScope> captions = [], footnotes = [];
    private readonly DatasheetFacts facts = new(table.Headings.Words);
    private DatasheetScope section = DatasheetScope.None;

    // A row that gives only a temperature or a phase goes on with the property above it.
    private string lastProperty = "";

    /// <summary>In K, once the values are resolved.</summary>
    public double? MeltingPoint { get; private set; }

    /// <summary>Takes a caption, the title of a section or a footnote.</summary>
    public DatasheetScope TakeText(TableRow row)
    {
        var scope = DatasheetScope.Read(row.Raw.Text, ContextAt(row, user));
        bool isAbove = row.Role == RowRole.Note && (entries.Count == 0 || !row.Raw.IsComment);
        if (scope.Mark is not null && !isAbove)
            footnotes.Add(scope);
        else if (scope.IsSheetWide || (isAbove && entries.Count == 0 && scope.Phase is null))
            captions.Add(scope);
        else if (row.Role is RowRole.Footer or RowRole.Data && scope.Phase is null && scope.SaysSomething)
            captions.Add(scope);
        else if (scope.SaysSomething || !row.Raw.IsComment)
            (section, lastProperty) = (scope, scope.Title);
        return scope;
    }

    /// <summary>Takes a row, and gives what the file states with what the row says of the fluid itself.</summary>
    public ReadOptions TakeRow(TableRow row, RowLabels labels, ReadOptions stated)
    {
        var header = row.Header!;
        ledger.Claim(header.Columns.Where(column => column.Role == ColumnRole.Property || DatasheetRow.Reads(column)));
        if (header.Find(ColumnRole.NamedValue) is not null && stated.Fluid is null)
            stated = stated with { Fluid = row[header.Find(ColumnRole.Fluid)] };
        foreach (var entry in EntriesIn(row, labels, stated))
        {
            if (stated.Fluid is null && entry.Column.Role == ColumnRole.Value
                && table.Headings.Words.IsFluid(entry.Column.Header))
                stated = stated with { Fluid = entry.Column.Header };
            ledger.Claim(entry.Column.Index);
            if (facts.Holds(entry))
            {
                if (facts.Take(entry, ContextAt(row, user), ref stated) is { } lack)
                    Pass(entry, lack);
            }
            else if (!TakeAsScope(entry))
                entries.AddRange(entry.Viscosities());
        }

        return stated;
    }

    /// <summary>
    /// Whether a row gives the temperature or pressure of the others. Under "Critical point" it does not.
    /// </summary>
    public bool GivesCondition(TableRow row) => PropertyNames.IsCondition(row[row.Header!.Find(ColumnRole.Property)])
        && !section.Title.Contains("critical", StringComparison.OrdinalIgnoreCase)
        && !section.Title.Contains("point", StringComparison.OrdinalIgnoreCase);

    public List<Measurement> Resolve(ReadOptions stated, DataSource source)
    {
        facts.Check(user, stated);
        var options = user.Over(stated);

        // A footnote that no value refers to belongs to the title or the header, and so to all.
        var marks = entries.SelectMany(entry => entry.Marks).ToHashSet();
        captions.InsertRange(0, footnotes.Where(footnote => !marks.Contains(footnote.Mark!)));
        var values = new List<(DatasheetEntry Entry, KnownValue Value)>();
        foreach (var entry in entries)
        {
            var (value, lack) = Read(entry, options, stated);
            if ((lack ?? Repetition(entry, value!, values.TakeLast(LongestSheet))) is { } reason)
                Pass(entry, reason);
            else
                values.Add((entry, Checked(value!, options)));
        }

        var sheet = new KnownValues([.. values.Select(each => each.Value)]);
        MeltingPoint = sheet.MeltingPoint;
        var measurements = new List<Measurement>();
        foreach (var (entry, value) in values)
        {
            if (sheet.Lack(value) is { } lack)
                Pass(entry, lack);
            else if (sheet.Measure(value, source) is var row && options.Kinds?.Contains(row.Kind) == false)
                Pass(entry, $"its kind, {row.Kind.Name()}, is not asked for");
            else
                measurements.Add(row);
            if (sheet.IsPresumedLiquid(value))
                log.Warn(value.Place, "values with neither a phase nor a pressure are taken to be the liquid's");
        }

        return measurements;
    }

    /// <summary>Why a value is left out as one that the sheet has given in another unit; null for a new one.</summary>
    /// <exception cref="InputException">The two differ, and so are of two fluids.</exception>
    private static string? Repetition(
        DatasheetEntry entry, KnownValue value, IEnumerable<(DatasheetEntry Entry, KnownValue Value)> earlier)
    {
        bool IsTwin(KnownValue other) =>
            (other.Meaning, other.Labels) == (value.Meaning, value.Labels)
                && other.Conditions.AreNear(value.Conditions);

        var (first, twin) = earlier.FirstOrDefault(other => IsTwin(other.Value));
        if (twin is null)
            return null;

        // Two rows that are written alike are two measurements, even if they agree.
        double rounding = Math.Max(twin.Value.Rounding, value.Value.Rounding);
        if (Math.Abs(twin.Reading.Value - value.Reading.Value) <= rounding)
            return entry.IsWrittenLike(first) ? null : $"it repeats line {twin.Line}";
        bool isFarFixedPoint = value.Meaning.IsAtOneAtmosphere
            && Math.Abs(value.Reading.Value / twin.Reading.Value - 1) > OtherFluid;
        return isFarFixedPoint || first.Row.Header != entry.Row.Header
            ? throw new InputException(value.Place, $"{Spelling.Quote(entry.Name)} has another value in line {twin.Line}; "
                + "correct one, or give each fluid its own file, sheet or column")
            : null;
    }

    private static KnownValue Checked(KnownValue value, ReadOptions options) =>
        value is { Entry.Kind: MeasurementKind.ThermalConductivity, Reading.Value: > BestConductingCompound }
        && options.Fluid is { } fluid && Substances.Atoms(Substances.Named(fluid).Formula) > 1
            ? throw new InputException(value.Place, "only a molten metal conducts heat so well; check the unit")
            : value;

    private (KnownValue? Value, string? Lack) Read(DatasheetEntry entry, ReadOptions options, ReadOptions stated)
    {
        var (row, marks) = (entry.Row, entry.Marks.ToList());
        var own = footnotes.FindAll(footnote => marks.Contains(footnote.Mark!));
        DatasheetScope[] scopes = [.. own, entry.Title, entry.Section, .. Enumerable.Reverse(captions)];
        var remarks = RowRemarks.In(row, table).Concat(own.Select(footnote => footnote.Title))
            .Concat(row.Header!.Columns.Where(column => column.Role == ColumnRole.Condition)
                .Select(column => row[column]).Where(Phases.IsNamedBy));
        var binder = new FieldBinder(table, row.Header, options, stated, TemperatureScale.Its90, log);
        return new DatasheetRow(entry, scopes, binder, ContextAt(row, options)).Read(remarks);
    }

    private List<DatasheetEntry> EntriesIn(TableRow row, RowLabels labels, ReadOptions stated)
    {
        var header = row.Header!;
        if (header.Find(ColumnRole.Property) is not { } names)
        {
            return [.. header.Columns.Where(column => column.Role == ColumnRole.NamedValue && row[column] != "")
                .Select(column => new DatasheetEntry(row, column, Spelling.Plain(column.Header), labels, section))];
        }

        string name = FullName(Spelling.Plain(row[names]), ContextAt(row, user));
        return [.. ValueColumns(row, stated).Select(value =>
            new DatasheetEntry(row, value.Column, name, labels, section) { Title = value.Title })];
    }

    private string FullName(string name, PrintContext context)
    {
        if (name.Length > Limits.HeaderLength)
            return name;
        string rest = PropertyNames.Tidy(name).TrimStart('-', ' ');
        bool wasEmpty = rest == "";
        var conditions = default(PrintedConditions).TakeFromWords(ref rest, context);
        if (rest == "" || (rest.Length > 2 && Phases.IsNamedBy(rest)))
        {
            string above = lastProperty;
            if (!wasEmpty && conditions != default)
                default(PrintedConditions).TakeFromWords(ref above, context);
            return $"{above} {name.TrimStart('-', ' ')}".Trim();
        }

        return lastProperty = name;
    }

    /// <summary>
    /// The columns for each temperature or phase; or of those for products, the one that is asked for.
    /// </summary>
    private List<(Column Column, DatasheetScope Title)> ValueColumns(TableRow row, ReadOptions stated)
    {
        DatasheetScope TitleOf(Column column) =>
            DatasheetScope.Read(DatasheetHeader.TitleOf(column), ContextAt(row, user));

        var columns = row.Header!.Columns.Where(column => column.Role == ColumnRole.Value)
            .Select(column => (Column: column, Title: TitleOf(column)))
            .ToList();
        if (columns.Count == 1)
            return columns;
        if (columns.TrueForAll(value => value.Title.SaysSomething))
        {
            // A constant stands in one of the columns, or in all.
            var filled = columns.FindAll(value => !Cell.IsBlank(row[value.Column]));
            return filled.Count > 0 ? filled : columns[..1];
        }

        if (columns.FindAll(value => DatasheetHeader.TitleOf(value.Column) == "") is [var plain])
            return [plain];

        var sought = user.Sought ?? (stated.Fluid is null ? null : Identity.Of(stated.Fluid));
        if (sought?.Among(columns, value => Identity.Of(value.Column.Header)) is [var product])
            return [(product.Column, DatasheetScope.None)];
        throw new InputException(table.Sheet.Place(row.Header.Line),
            $"the sheet has values for {Spelling.List(columns.Select(value => value.Column.Quoted))}; "
            + "name one of them as the fluid, or map its column to 'value'");
    }

    /// <summary>
    /// Takes a row that is a sentence with a comma in it, or that gives the temperature of the others.
    /// </summary>
    private bool TakeAsScope(DatasheetEntry entry)
    {
        var context = ContextAt(entry.Row, user);
        bool hasNumber = PrintedValue.FirstNumber(entry.Value) != "";
        if (!hasNumber && DatasheetScope.Read(entry.Row.Raw.Text, context) is { SaysSomething: true } scope
            && (scope.IsSheetWide || scope.Mark is not null))
            return TakeText(entry.Row).SaysSomething;

        if (!hasNumber || !GivesCondition(entry.Row))
            return false;
        string text = $"at {entry.Value} {(entry.Unit == "" ? ColumnParser.Read(entry.Name).Unit.Trim('(', ')') : entry.Unit)}";
        var conditions = default(PrintedConditions).Take(ref text, context);
        section = section with { Conditions = conditions.Or(section.Conditions) };
        return conditions != default;
    }

    private void Pass(DatasheetEntry entry, string reason)
    {
        bool sharesRow = entry.Column.Role == ColumnRole.NamedValue || entry.Title.SaysSomething;
        log.PassRow(entry.Row.Line, sharesRow ? $"under {entry.Column.Quoted}, {reason}" : reason);
    }

    private PrintContext ContextAt(TableRow row, ReadOptions options) =>
        new(table.Sheet.Place(row.Line), options.MolarMass)
        {
            Style = table.Style,
            Coverage = options.Coverage ?? 1,
            Scale = options.Scale ?? TemperatureScale.Its90,
        };
}
