using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// Hands each line of text to what obeys it: the file's notes, the outline of headings, a datasheet or the footnotes.
/// </summary>
internal sealed class TableText(
    InputTable table, ReadOptions user, ReadOptions stated, Outline outline, Datasheet datasheet, ReadLog log)
{
    /// <summary>What the file has stated so far.</summary>
    public ReadOptions Stated { get; set; } = stated;

    public Footnotes Footnotes { get; } = new(table, stated, log);

    /// <summary>
    /// Whether notes name a new fluid among the rows. They then head sections, and not the whole file.
    /// </summary>
    public bool ChangesFluid { get; set; }

    /// <summary>
    /// Starts the table under its sheet's name, and under the footnotes that an earlier pass has found.
    /// </summary>
    public void Start(List<RawRow> footnotes)
    {
        Footnotes.Obeyed = [.. footnotes.Select(footnote => footnote.Line)];
        foreach (var caption in TabAsCaption().Concat(footnotes))
            Take(new TableRow(RowRole.Note, caption, null) { Layout = table.Layout });
    }

    /// <summary>Obeys a line of text; false where it says nothing.</summary>
    public bool Take(TableRow row)
    {
        string text = row.Raw.Text;
        if (row.Layout!.HasColumnFor(Quantity.Pressure) && FileNotes.SaysGauge(text))
        {
            throw new InputException(table.Sheet.Place(row.Line),
                $"{Spelling.Quote(text)} tells of gauge pressures; add the barometric pressure, and give absolute ones");
        }

        bool mayScope = row.Layout.Header.IsDatasheet && !FileNotes.IsAboutFile(text);
        var scope = mayScope ? datasheet.TakeText(row) : DatasheetScope.None;
        if (row.Role == RowRole.Footer)
            return Footnotes.Take(row, outline) || scope.SaysSomething;

        // In a datasheet, a section's title does not put the fluid of the rows below it in doubt.
        if (row.Role == RowRole.Interlude && (scope.SaysSomething || scope.IsSectionTitle)
            && table.Headings.Parse(text) is { Fluid: null, IsMixture: false } && FileNotes.Fluid(text) is null)
            return true;
        return TakeHeading(row, table.Sheet.Place(row.Line)) || scope.SaysSomething;
    }

    /// <summary>One line may be both a note and a heading, as <c>T = 300 K, u(T) = 0.01 K</c> is.</summary>
    private bool TakeHeading(TableRow row, string place)
    {
        string text = row.Raw.Text;
        if (FileNotes.Fluid(text) is { } named)
        {
            var heading = table.Headings.Parse(named);
            if (heading.IsMixture && user.Fluid != named)
                return outline.Take(row);
            string fluid = heading is { Constants: [_, ..], Fluid: { } alone } ? alone : named;
            ChangesFluid |= outline.HasRows && !(Stated.Fluid is { } earlier && Substances.AreSame(earlier, fluid));
            if (ChangesFluid)
                outline.TakeFluid(row, fluid);
            else
                Stated = Stated with { Fluid = fluid };
            return fluid == named || outline.Take(row);
        }

        var before = Stated;
        Stated = FileNotes.Apply(before, text, place, log);
        bool isNote = !ReferenceEquals(Stated, before);
        bool mayHead = !FileNotes.IsAboutFile(text) && (!isNote || table.Headings.Parse(text).Constants.Count > 0);
        return (mayHead && outline.Take(row)) || isNote;
    }

    /// <summary>The name of a workbook's sheet, where it is a heading such as "300 K" or "Vapor".</summary>
    private IEnumerable<RawRow> TabAsCaption() =>
        table.Sheet.Tab is { } tab
            && table.Headings.Parse(tab) is { IsMixture: true } or { SaysSomething: true, HasOtherWords: false }
            ? [new RawRow(1, [tab])]
            : [];
}
