using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>The tables of a file: the one of a text, or one for each sheet of a workbook.</summary>
internal sealed class TableFile
{
    private readonly InputFile file;
    private readonly ReadOptions user;
    private readonly ReadLog log;

    // What the sheets without a table state, as a first sheet with the citation and the fluid does.
    private readonly ReadOptions stated = new();

    public TableFile(InputFile file, ReadOptions user, ReadLog log)
    {
        (this.file, this.user, this.log) = (file, user, log);
        if (user.Sheet is not null && !Workbook.Holds(file))
            throw new InputException(file.Path, $"the sheet {Spelling.Quote(user.Sheet)} is asked for, but the file is not a workbook");

        var sheets = Workbook.Holds(file) ? Workbook.Sheets(file, user.Sheet, log) : [TextSheet.Open(file, user, log)];
        InputException? firstRefusal = null;
        foreach (var sheet in sheets)
        {
            if (InputTable.On(sheet, user, out var refusal) is { } table)
            {
                Tables.Add(table);
                HiddenColumns.Check(table, log);
                continue;
            }

            firstRefusal ??= refusal;
            if (sheets.Count == 1)
                break;
            log.Warn(file.Path, $"the sheet {Spelling.Quote(sheet.Tab!)} is not read: no header there names a known quantity");
            stated = sheet.Rows.Take(Limits.TitleRows).Aggregate(stated, (notes, row) => FileNotes.Apply(notes, row.Text, sheet.Place(row.Line), log));
        }

        if (Tables.Count == 0)
            throw firstRefusal ?? new InputException(file.Path, "the workbook is empty");
        HeaderFinder.CheckMappings([.. Tables.SelectMany(table => table.FirstHeaders)], user, Tables[0].Sheet.Place(Tables[0].Header.Line));
    }

    public List<InputTable> Tables { get; } = [];

    /// <summary>The measurements on all the sheets. Of several, each is the run of its rows that name none.</summary>
    public DataFile Read(CancellationToken cancellation)
    {
        var parts = new List<(InputTable Table, SheetContents Contents)>();
        double? molarMass = user.MolarMass;
        foreach (var table in Tables)
        {
            string? fluid = FluidOfTab(table);
            if (IsOtherFluid(table, fluid, isOnlyName: true))
                continue;
            var options = user with { MolarMass = molarMass };
            var notes = stated with { Fluid = fluid ?? stated.Fluid };
            var contents = TableReader.Read(file, table, options, notes, isOneOfSeveral: Tables.Count > 1, cancellation);
            if (IsOtherFluid(table, contents.Fluid, isOnlyName: false) || Repeats(table, contents, parts))
                continue;
            RequireOneFluid(table, contents, parts);
            molarMass ??= contents.Data.MolarMass;
            parts.Add((table, contents));
        }

        if (parts.Count == 0)
            throw new InputException(file.Path, $"no sheet holds data of {Spelling.Quote(user.Fluid!)}");
        return Tables.Count == 1 ? parts[0].Contents.Data with { Warnings = [.. log.Warnings, .. parts[0].Contents.Data.Warnings] } : Joined(parts);
    }

    /// <summary>The fluid that a sheet is named for. Beside a fluid that is known, any unusual name is one too.</summary>
    private string? FluidOfTab(InputTable table)
    {
        static TableHeading Tab(InputTable each) => each.Headings.Parse(each.Sheet.Tab ?? "");
        var own = Tab(table);
        bool isUnusual = own is { HasOtherWords: true, SaysSomething: false } && !HeadingWords.IsUsualTab(own.Text);
        return own.Fluid ?? (isUnusual && Tables.Exists(other => Tab(other).Fluid is not null) ? own.Text : null);
    }

    private bool IsOtherFluid(InputTable table, string? fluid, bool isOnlyName)
    {
        if (fluid is null || user.Sought is not { } sought)
            return false;
        var named = Identity.Of(fluid);
        bool hasOwnTab = isOnlyName && Tables.Exists(other => FluidOfTab(other) is { } name && sought.Is(Identity.Of(name)));
        if (!sought.Excludes(named) && (sought.Is(named) || !hasOwnTab))
            return false;
        if (Tables.Count == 1)
            throw new InputException(file.Path, $"the file holds data of {Spelling.Quote(fluid)}, not of {Spelling.Quote(sought.Name)}");
        log.Warn(file.Path, $"the sheet {Spelling.Quote(table.Sheet.Tab!)} is not read: it is of another fluid, {Spelling.Quote(fluid)}");
        return true;
    }

    private bool Repeats(InputTable table, SheetContents contents, List<(InputTable Table, SheetContents Contents)> earlier)
    {
        static IEnumerable<(MeasurementKind, double?, double?, double)> Values(SheetContents sheet) =>
            sheet.Data.Measurements.Select(row => (row.Kind, row.Temperature, row.Pressure, row.Value));

        var twin = earlier.Find(other => Values(contents).Any() && Values(other.Contents).SequenceEqual(Values(contents))).Table;
        if (twin is not null)
            log.Warn(file.Path, $"the sheet {Spelling.Quote(table.Sheet.Tab!)} is not read: it repeats {Spelling.Quote(twin.Sheet.Tab!)}");
        return twin is not null;
    }

    private void RequireOneFluid(InputTable table, SheetContents contents, List<(InputTable Table, SheetContents Contents)> earlier)
    {
        if (user.Fluid is null && contents.Fluid is { } fluid
            && earlier.Select(part => part.Contents.Fluid).FirstOrDefault(other => other is not null && !Substances.AreSame(other, fluid)) is { } first)
        {
            throw new InputException(table.Sheet.Name,
                $"the workbook holds {Spelling.Quote(first)} and {Spelling.Quote(fluid)}; name one as the fluid, or name a sheet");
        }
    }

    private DataFile Joined(List<(InputTable Table, SheetContents Contents)> parts)
    {
        var files = parts.ConvertAll(part => part.Contents.Data);
        var source = (files.Find(data => data.Source.Citation is not null) ?? files[0]).Source;
        bool namesRuns = files.Count(data => data.Measurements.Count > 0) > 1;
        var rows = from part in parts
                   from row in part.Contents.Data.Measurements
                   select row with { Source = source, Run = row.Run ?? (namesRuns ? part.Table.Sheet.Tab : null) };
        return new DataFile(source, [.. rows])
        {
            Substance = files.Select(data => data.Substance).MaxBy(substance => (substance?.Formula is not null, substance is not null)),
            HasFluidColumn = files.Exists(data => data.HasFluidColumn),
            MolarMass = files.Select(data => data.MolarMass).FirstOrDefault(mass => mass is not null),
            Warnings = [.. log.Warnings, .. files.SelectMany(data => data.Warnings)],
            PassedOver = [.. parts.SelectMany(part => part.Contents.Data.PassedOver.Select(passed => passed with { Sheet = part.Table.Sheet.Tab }))],
        };
    }
}
