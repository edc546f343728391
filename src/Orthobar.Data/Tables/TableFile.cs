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
    private ReadOptions stated = new();

    public TableFile(InputFile file, ReadOptions user, ReadLog log)
    {
        (this.file, this.user, this.log) = (file, user, log);
        if (user.Sheet is not null && !Workbook.Holds(file))
            throw new InputException(
                file.Path, $"the sheet {Spelling.Quote(user.Sheet)} is asked for, but the file is not a workbook");

        var sheets = Workbook.Holds(file) ? Workbook.Sheets(file, user.Sheet, log) : [TextSheet.Open(file, user, log)];
        InputException? firstRefusal = null;
        foreach (var sheet in sheets)
        {
            if (InputTable.On(sheet, user, out var refusal) is { } table)
                Tables.Add(table);
            else if (sheets.Count > 1)
                TakeNotes(sheet);
            firstRefusal ??= refusal;
        }

        if (Tables is not [var first, ..])
            throw firstRefusal ?? new InputException(file.Path, "the workbook is empty");
        Tables.ForEach(table => HiddenColumns.Check(table, log));
        Header[] headers = [.. Tables.SelectMany(table => table.FirstHeaders)];
        HeaderFinder.CheckMappings(headers, user, first.Sheet.Place(first.Header.Line));
    }

    public List<InputTable> Tables { get; } = [];

    /// <summary>The measurements on all the sheets. Of several, each is the run of its rows that name none.</summary>
    public DataFile Read(CancellationToken cancellation)
    {
        List<SheetContents> parts = [];
        double? molarMass = user.MolarMass;
        foreach (var table in Tables)
        {
            string? fluid = FluidOfTab(table);
            if (IsOtherFluid(table, fluid, hasRival: Tables.Select(FluidOfTab).Any(IsSought)))
                continue;
            var options = user with { MolarMass = molarMass };
            var notes = stated with { Fluid = fluid ?? stated.Fluid };
            var part = TableReader.Read(file, table, options, notes, isOneOfSeveral: Tables.Count > 1, cancellation);
            if (IsOtherFluid(table, part.Fluid, hasRival: false) || Repeats(part, parts))
                continue;
            RequireOneFluid(part, parts);
            molarMass ??= part.Data.MolarMass;
            parts.Add(part);
        }

        if (parts.Count == 0)
            throw new InputException(file.Path, $"no sheet holds data of {Spelling.Quote(user.Fluid!)}");
        var data = Tables.Count == 1 ? parts[0].Data : Joined(parts);
        return data with { Warnings = [.. log.Warnings, .. data.Warnings] };
    }

    private static DataFile Joined(List<SheetContents> parts)
    {
        var files = parts.ConvertAll(part => part.Data);
        var source = (files.Find(data => data.Source.Citation is not null) ?? files[0]).Source;
        var substances = files.Select(data => data.Substance).Where(substance => substance is not null);
        bool namesRuns = files.Count(data => data.Measurements.Count > 0) > 1;
        var rows = from part in parts
                   from row in part.Data.Measurements
                   select row with { Source = source, Run = row.Run ?? (namesRuns ? part.Sheet.Tab : null) };
        var passedOver = from part in parts
                         from passed in part.Data.PassedOver
                         select passed with { Sheet = part.Sheet.Tab };
        return new DataFile(source, [.. rows])
        {
            Substance = substances.MaxBy(substance => substance!.Formula is not null),
            HasFluidColumn = files.Exists(data => data.HasFluidColumn),
            MolarMass = files.Select(data => data.MolarMass).FirstOrDefault(mass => mass is not null),
            Warnings = [.. files.SelectMany(data => data.Warnings)],
            PassedOver = [.. passedOver],
        };
    }

    private void TakeNotes(Sheet sheet)
    {
        Pass(sheet, "no header there names a known quantity");
        foreach (var row in sheet.Rows.Take(Limits.TitleRows))
            stated = FileNotes.Apply(stated, row.Text, sheet.Place(row.Line), log);
    }

    private void Pass(Sheet sheet, string reason) =>
        log.Warn(file.Path, $"the sheet {Spelling.Quote(sheet.Tab!)} is not read: {reason}");

    /// <summary>The fluid that a sheet is named for. Beside a known fluid, any unusual name is one too.</summary>
    private string? FluidOfTab(InputTable table)
    {
        static TableHeading Tab(InputTable each) => each.Headings.Parse(each.Sheet.Tab ?? "");

        var own = Tab(table);
        bool isUnusual = own is { HasOtherWords: true, SaysSomething: false } && !HeadingWords.IsUsualTab(own.Text);
        return own.Fluid ?? (isUnusual && Tables.Exists(other => Tab(other).Fluid is not null) ? own.Text : null);
    }

    private bool IsSought(string? fluid) => fluid is not null && user.Sought?.Is(Identity.Of(fluid)) == true;

    /// <param name="table">A sheet's table.</param>
    /// <param name="fluid">What the sheet says it is of.</param>
    /// <param name="hasRival">Whether a sheet has the sought fluid's name, so that no unknown name can mean it.</param>
    private bool IsOtherFluid(InputTable table, string? fluid, bool hasRival)
    {
        if (fluid is null || user.Sought is not { } sought || IsSought(fluid))
            return false;
        if (!hasRival && !sought.Excludes(Identity.Of(fluid)))
            return false;
        if (Tables.Count == 1)
        {
            throw new InputException(
                file.Path, $"the file holds data of {Spelling.Quote(fluid)}, not of {Spelling.Quote(sought.Name)}");
        }

        Pass(table.Sheet, $"it is of another fluid, {Spelling.Quote(fluid)}");
        return true;
    }

    private bool Repeats(SheetContents part, List<SheetContents> earlier)
    {
        var twin = earlier.Find(other => part.Data.Measurements.Count > 0 && part.Data.HasValuesOf(other.Data));
        if (twin is not null)
            Pass(part.Sheet, $"it repeats {Spelling.Quote(twin.Sheet.Tab!)}");
        return twin is not null;
    }

    private void RequireOneFluid(SheetContents part, List<SheetContents> earlier)
    {
        if (user.Fluid is not null || part.Fluid is not { } fluid)
            return;
        if (earlier.Find(other => other.Fluid is { } named && !Substances.AreSame(named, fluid)) is { Fluid: { } first })
        {
            throw new InputException(part.Sheet.Name, $"the workbook holds {Spelling.Quote(first)} and "
                + $"{Spelling.Quote(fluid)}; name one as the fluid, or name a sheet");
        }
    }
}
