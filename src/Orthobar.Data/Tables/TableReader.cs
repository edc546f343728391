using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Files;

namespace Orthobar.Data.Tables;

/// <summary>What one sheet gave, and the fluid that it says it is of.</summary>
internal sealed record SheetContents(Sheet Sheet, DataFile Data, string? Fluid);

/// <summary>
/// Reads the measurements in a table. What a note states holds from that line on; a footnote holds for all.
/// </summary>
internal sealed class TableReader
{
    private readonly InputFile file;
    private readonly InputTable table;
    private readonly ReadOptions user;
    private readonly ReadLog log = new();
    private readonly List<Measurement> measurements = [], assumedSaturated = [];
    private readonly Dictionary<Header, PanelReaders> panels = [];
    private readonly CellLedger ledger;
    private readonly Outline outline;
    private readonly FluidChoice fluids;
    private readonly RowRemarks remarks;
    private readonly Datasheet datasheet;
    private readonly TableText text;
    private readonly bool isOneOfSeveral;
    private DataSource? source;

    private TableReader(InputFile file, InputTable table, ReadOptions user, ReadOptions stated, bool isOneOfSeveral)
    {
        (this.file, this.table, this.user, this.isOneOfSeveral) = (file, table, user, isOneOfSeveral);
        ledger = new CellLedger(table.Sheet, log);
        outline = new Outline(table.Sheet, table.Headings);
        fluids = new FluidChoice(table, user);
        remarks = new RowRemarks(table);
        datasheet = new Datasheet(table, user, ledger, log);
        text = new TableText(table, user, stated, outline, datasheet, log);
    }

    private ReadOptions Stated => text.Stated;

    private ReadOptions Options => user.Over(Stated);

    private DataSource Source =>
        source ??= new DataSource(
            user.Name ?? Path.GetFileNameWithoutExtension(file.Path), file.Path, Options.Citation, file.Sha256);

    /// <param name="file">The file.</param>
    /// <param name="table">One of its tables.</param>
    /// <param name="user">The user's options.</param>
    /// <param name="stated">What the file states outside this table.</param>
    /// <param name="isOneOfSeveral">Whether the file has other tables, so this one need hold no measurement.</param>
    /// <param name="cancellation">Stops the reading.</param>
    public static SheetContents Read(
        InputFile file, InputTable table, ReadOptions user, ReadOptions stated, bool isOneOfSeveral,
        CancellationToken cancellation)
    {
        // Footnotes come to light only after the rows that they apply to.
        var first = new TableReader(file, table, user, stated, isOneOfSeveral);
        var contents = first.Read([], cancellation);
        var footnotes = first.text.Footnotes;
        if (!footnotes.SaySomething && !first.text.ChangesFluid)
            return contents;
        var second = new TableReader(file, table, user, footnotes.Stated, isOneOfSeveral);
        second.text.ChangesFluid = first.text.ChangesFluid;
        return second.Read(footnotes.Headings, cancellation);
    }

    private SheetContents Read(List<RawRow> footnotes, CancellationToken cancellation)
    {
        text.Start(footnotes);
        foreach (var row in table.Rows())
        {
            cancellation.ThrowIfCancellationRequested();
            ledger.Open(row);
            if (row.Role == RowRole.Data)
                ReadData(row);
            else
                ReadText(row);
            if (measurements.Count > Limits.Measurements)
                throw new InputException(table.Sheet.Place(row.Line),
                    $"the file holds more than the limit of {Limits.Measurements} measurements");
        }

        ledger.Close();
        if (!outline.HasRows && !isOneOfSeveral)
        {
            throw table.Header.Columns.FirstOrDefault(column => column.Fault is not null) is { } faulty
                ? table.Fault(table.Header, faulty, faulty.Fault!)
                : new InputException(table.Sheet.Place(table.Header.Line), "there are no rows of numbers below the header");
        }

        return Finish();
    }

    private SheetContents Finish()
    {
        if (Math.Abs((Stated.MolarMass / user.MolarMass ?? 1) - 1) > 1e-3)
        {
            log.Warn(file.Path,
                $"the file's molar mass, {1000 * Stated.MolarMass:G7} g/mol, is used in place of {1000 * user.MolarMass:G7} g/mol");
        }

        var known = datasheet.Resolve(Stated, Source);
        PassSolids(datasheet.MeltingPoint ?? Stated.MeltingPoint);
        VaporPressureCheck.Check(assumedSaturated, table, user, log);
        var all = known.Count == 0 ? measurements : [.. measurements.Concat(known).OrderBy(row => row.Line)];
        var data = new DataFile(Source, all)
        {
            Substance = Options.Fluid is { } fluid ? SubstanceOf(fluid) : null,
            HasFluidColumn = table.Header.Find(ColumnRole.Fluid) is not null,
            MolarMass = Options.MolarMass,
            Warnings = log.Warnings,
            PassedOver = [.. log.PassedOver.OrderBy(passed => passed.Line)],
        };
        return new SheetContents(
            table.Sheet, data, (text.ChangesFluid ? null : Stated.Fluid) ?? (user.Fluid is null ? fluids.Taken : null));
    }

    /// <summary>
    /// Below the melting point that the file states, a vapor pressure is the solid's, unless its kind is stated.
    /// </summary>
    private void PassSolids(double? meltingPoint)
    {
        bool IsSolid(Measurement row) => row.Kind == MeasurementKind.VaporPressure && row.Temperature < meltingPoint;

        if (meltingPoint is null || Options.Kinds is not null || table.Header.Find(ColumnRole.Kind) is not null)
            return;
        foreach (var row in measurements.Where(IsSolid))
            log.PassRow(row.Line, "below the melting point, the vapor pressure is the solid's");
        measurements.RemoveAll(IsSolid);
    }

    private void ReadText(TableRow row)
    {
        bool understood = text.Take(row);
        if (!row.Raw.IsComment || understood)
        {
            foreach (var panel in panels.Values.Where(panel => row.Panel == TableRow.AllPanels || panel.Header == row.Header))
                panel.Dittos.EndBlock();
        }

        if (understood && (FileNotes.IsAboutFile(row.Raw.Text) || !table.Headings.Parse(row.Raw.Text).HasOtherNumbers))
            ledger.Claim(row);
        else if (understood || row.Raw.IsComment)
            return;
        else if (outline.HasRows)
            ledger.Pass(row, row.Role == RowRole.Footer ? "text below the table" : "text between the rows");
        else if (row.Role != RowRole.Note)
            ledger.Pass(row, "text below the header");
    }

    private void ReadData(TableRow row)
    {
        var header = row.Header!;
        var section = outline.Of(row);
        if (row.Fault is { } fault)
            throw new InputException(table.Sheet.Place(row.Line), fault);
        var panel = PanelFor(header, header.IsDatasheet ? section : remarks.Over(section, row));
        row = panel.Dittos.Fill(row);
        foreach (int column in panel.Labelled)
            ledger.Claim(column);
        if (panel.Labels.Exclusion(row) is { } reason)
            ledger.Pass(row, reason);
        else if (!header.IsDatasheet)
            ReadMeasurements(row, panel);
        else
            ReadDatasheet(row, panel);
    }

    /// <summary>A row such as <c>Pressure,50 MPa</c> heads a table below the datasheet too.</summary>
    private void ReadDatasheet(TableRow row, PanelReaders panel)
    {
        text.Stated = datasheet.TakeRow(row, panel.Labels, Stated);
        if (datasheet.GivesCondition(row))
            outline.Take(row);
    }

    private PanelReaders PanelFor(Header header, TableSection section)
    {
        if (panels.TryGetValue(header, out var panel) && panel.Serves(section, Stated))
            return panel;
        if (panels.Count > Limits.Columns)
            panels.Clear();

        // A datasheet follows the phases of its sections by itself.
        var labels = new RowLabels(
            table, header, Options, user, header.IsDatasheet ? section with { Phase = null } : section, fluids, log);
        return panels[header] = new(header, section, Stated, labels, panel?.Dittos ?? new Dittos(table, header, log));
    }

    private void ReadMeasurements(TableRow row, PanelReaders panel)
    {
        var key = (row[panel.Kind], row[panel.Unit]);
        if (!panel.ByKindAndUnit.TryGetValue(key, out var reader))
            panel.ByKindAndUnit[key] = reader = ReaderFor(row, panel);
        if (reader is null)
        {
            ledger.Pass(row, panel.Kind is null ? PlanCheck.NoOutput(Options.Kinds) : $"its kind, {row[panel.Kind]}, is not asked for");
            return;
        }

        int before = measurements.Count;
        reader.Read(row, measurements);
        if (row.Panel > 0 && row.Layout!.Stub.Count > 1)
            DropRepeatsOfStub(before);
        if (measurements.Count > before && measurements[before].Kind == MeasurementKind.VaporPressure
            && reader.Plan.AssumesVaporPressures)
            assumedSaturated.Add(measurements[before]);
    }

    /// <summary>What the shared columns give by themselves counts once, and not for each panel.</summary>
    private void DropRepeatsOfStub(int first)
    {
        var shared = (MeasurementKind[])[MeasurementKind.Pvt, MeasurementKind.VaporPressure];
        for (int i = measurements.Count - 1; i >= first && measurements.Count > first + 1; i--)
        {
            var row = measurements[i];
            for (int j = first - 1; j >= 0 && measurements[j].Line == row.Line && shared.Contains(row.Kind); j--)
            {
                if (measurements[j] with { Run = row.Run } == row)
                {
                    measurements.RemoveAt(i);
                    break;
                }
            }
        }
    }

    /// <summary>Where the user gives only a name or only a formula, the file may give the other.</summary>
    private Substance SubstanceOf(string fluid)
    {
        var named = Substances.Named(fluid);
        if (named.Formula is null)
            return named with { Formula = Stated.Fluid is null ? null : Substances.Named(Stated.Fluid).Formula };
        bool isNamedInColumn = named.Formula == fluid && table.FluidColumn(table.Header) is not null;
        return isNamedInColumn && measurements.Count > 0 ? named with { Name = table.SoleFluid ?? fluid } : named;
    }

    /// <summary>The reader of rows like this one; null where they hold no kind that is wanted.</summary>
    private RowReader? ReaderFor(TableRow row, PanelReaders panel)
    {
        var (header, options, kindColumn, unit) = (panel.Header, Options, panel.Kind, row[panel.Unit]);
        var binder = new FieldBinder(table, header, options, Stated, TemperatureScale.Its90, log) { Ledger = ledger };
        var columns = binder.NumberColumns();
        var fields = columns.ConvertAll(column => binder.Bind(column));
        fields.AddRange(panel.Section.Constants.Where(constant => !header.HasColumnFor(constant.Variable))
            .Select(constant => binder.Bind(constant.Column, constant)));

        var wanted = options.Kinds;
        if (kindColumn is not null)
        {
            bool boils = ColumnNames.Find(Spelling.Plain(row[kindColumn])).Contains(Meaning.BoilingPoint);
            var kind = boils
                ? MeasurementKind.VaporPressure
                : KindTable.Parse(row[kindColumn], table.Sheet.Place(row.Line, kindColumn.Index));
            var meaning = boils ? Meaning.BoilingPoint : Meaning.OfValue(kind);
            unit = unit == "" ? meaning.Quantity.UnitName() : unit;
            if (wanted?.Contains(kind) == false)
                return null;
            wanted = [kind];
            if (header.Find(ColumnRole.Value) is { } value)
                fields.Add(binder.Bind(value with { Meaning = meaning, Unit = unit }));
        }

        var plan = new TablePlan(fields, wanted);
        if (plan.Outputs.Length == 0 && isOneOfSeveral)
            return null;
        new PlanCheck(table, header, panel.Section).Check(plan, wanted);
        return new RowReader(table, plan, binder, panel.Labels, Source, log);
    }

    /// <summary>
    /// What reads the rows of one panel, for as long as its section and the file's notes stay the same.
    /// </summary>
    private sealed record PanelReaders(
        Header Header, TableSection Section, ReadOptions Stated, RowLabels Labels, Dittos Dittos)
    {
        public Column? Kind { get; } = Header.Find(ColumnRole.Kind);

        public Column? Unit { get; } = Header.Find(ColumnRole.Unit);

        public Dictionary<(string Kind, string Unit), RowReader?> ByKindAndUnit { get; } = [];

        public int[] Labelled { get; } = [.. Labels.Columns.Select(column => column.Index)];

        /// <summary>What a datasheet's own rows state does not change which of its rows are read.</summary>
        public bool Serves(TableSection section, ReadOptions stated) =>
            ReferenceEquals(section, Section) && (ReferenceEquals(stated, Stated) || Header.IsDatasheet);
    }
}
