using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>Follows the headings down a sheet, and knows the section that each panel is in.</summary>
internal sealed class Outline(Sheet sheet, HeadingParser parser)
{
    /// <summary>Neighbouring isotherms or isobars mostly differ by less than this factor.</summary>
    private const double WidestStep = 2.5;

    private static readonly Quantity?[] Subjects = [Quantity.Temperature, Quantity.Pressure, Quantity.Density, null];

    private Layout? layout;
    private TableSection[] sections = [TableSection.None];

    // What each panel's last row was read under; null before the first row.
    private TableSection?[] lastRead = [null];

    // The column of the last heading that stood alone in its line, and so covered all the panels.
    private int? spanning;

    public bool HasRows { get; private set; }

    /// <summary>The section of a row of numbers.</summary>
    /// <exception cref="InputException">A line that is not understood leaves the row's state in doubt.</exception>
    public TableSection Of(TableRow row)
    {
        Enter(row.Layout!);
        var section = sections[row.Panel];
        if (!ReferenceEquals(section, lastRead[row.Panel]))
            Check(section, lastRead[row.Panel], row.Header!);
        if (row.Raw.Cells.Length == 1)
            CheckLoneNumber(row, section);
        HasRows = true;
        return lastRead[row.Panel] = section;
    }

    /// <summary>Takes a line of text, or a panel's part of one; false where it says nothing of the rows.</summary>
    public bool Take(TableRow row)
    {
        Enter(row.Layout!);
        var heading = parser.Parse(row.Raw.Text);
        if (row.Panel != TableRow.AllPanels)
            TakeBesideRows(row, heading);
        else if (sections.Length > 1 && (heading.Variables.Any() || heading.SaysSomething) && row.Role != RowRole.Note)
            TakeAcrossPanels(row, heading);
        else
            TakeForAll(row, heading);
        if (row.Role == RowRole.Note && heading.Constants.Count > 0 && sections.Length > 1)
            spanning = FirstColumn(row);
        return heading.SaysSomething;
    }

    /// <summary>Whether a heading gives this variable to the last rows.</summary>
    public bool Gives(Quantity variable) => sections.Any(section => section.Gives(variable));

    /// <summary>Takes a note that names the fluid of the rows below it.</summary>
    public void TakeFluid(TableRow row, string fluid)
    {
        Enter(row.Layout!);
        TakeForAll(row, new TableHeading(row.Raw.Text) { Fluid = fluid });
    }

    /// <summary>A number alone in its line may be the next heading, or a row whose other cells are empty.</summary>
    private void CheckLoneNumber(TableRow row, TableSection section)
    {
        static double Value(string digits) =>
            NumberStyle.Infer([digits]).TryParse(digits, out double number) ? number : double.NaN;

        if (layout!.NumberColumns.Length < 2)
            return;
        var like = section.Constants.FirstOrDefault(constant => !layout.HasColumnFor(constant.Variable)
            && Value(row.Raw[0]) / Value(constant.Digits) is > 1 / WidestStep and < WidestStep);
        if (like is not null)
            throw new HeadingDoubt(like.Variable, row.Line, row.Raw.Text, IsGrave: true).Refusal(sheet);
    }

    private void Enter(Layout next)
    {
        if (ReferenceEquals(next, layout))
            return;
        if (layout is null || !next.Continues(layout))
        {
            var shared = sections.Aggregate((all, section) => all.SharedWith(section));
            sections = [.. next.Panels.Select(_ => shared)];
            lastRead = [.. next.Panels.Select(_ => HasRows ? shared with { } : null)];
        }

        layout = next;
        foreach (var (i, panel) in next.Panels.Index())
        {
            // The columns are new, so the section is checked against them afresh.
            sections[i] = panel.Titles.Aggregate(sections[i] with { }, (section, title) => title.Heading.Unclear
                .Aggregate(section.Then(title.Heading), (doubted, variable) =>
                    doubted.Doubting(new HeadingDoubt(variable, title.Line, title.Heading.Text, IsGrave: true))));
            spanning = panel.Titles.Any(title => title.Heading.Constants.Count > 0) ? null : spanning;
        }
    }

    private void TakeForAll(TableRow row, TableHeading heading)
    {
        for (int i = 0; i < sections.Length; i++)
            Apply(i, row, heading);
    }

    private int FirstColumn(TableRow row) => Array.FindIndex(layout!.CellsOf(row.Raw), cell => cell != "");

    /// <summary>
    /// A heading alone in its line covers all the panels, unless they have headings of their own, or it stands further
    /// right than the last one did.
    /// </summary>
    private void TakeAcrossPanels(TableRow row, TableHeading heading)
    {
        int column = FirstColumn(row),
            own = Math.Max(0, Array.FindLastIndex(layout!.Panels, panel => panel.Own[0].Index <= column));
        bool areApart = heading.Variables.Any(variable => sections
            .Select(section => section.Constants.FirstOrDefault(constant => constant.Variable == variable))
            .Distinct().Count() > 1);

        // In aligned text, a centred heading starts in one column or the next by its length.
        bool hasMoved = HasRows && (spanning ?? 0) is var last && column != last
            && (row.Raw.Aligned ? last == 0 && own > 0 : column > 0);
        if (!heading.Variables.Any())
        {
            if (hasMoved && own > 0)
            {
                throw new InputException(sheet.Place(row.Line), $"{Spelling.Quote(heading.Text)} stands over one group of columns, "
                    + "and may hold for all; put it in the first column, or give each group its own title");
            }

            TakeForAll(row, heading);
        }
        else if (areApart || (hasMoved && spanning is not null))
        {
            for (int i = 0; i < sections.Length; i++)
                Apply(i, row, i == own ? heading : new TableHeading("") { Unclear = [.. heading.Variables] });
        }
        else
        {
            spanning = column;
            TakeForAll(row, heading);
        }
    }

    private void TakeBesideRows(TableRow row, TableHeading heading)
    {
        // Columns that run on from one another, as a journal's do, show themselves only here.
        if (spanning is not null && row.Panel < sections.Length - 1 && heading.Variables.Any())
        {
            throw new InputException(sheet.Place(row.Line), $"{Spelling.Quote(heading.Text)} heads one group of "
                + "columns, so the heading above may not hold for the groups to its right; give each group its own");
        }
        Apply(row.Panel, row, heading);
    }

    private void Apply(int panel, TableRow row, TableHeading heading)
    {
        if (sections[panel].Mixture is not null && EndsMixture(panel, row, heading))
            sections[panel] = sections[panel] with { Mixture = null };
        if (HeadingWords.StartsTable(heading.Text) && sections[panel].Phase == lastRead[panel]?.Phase)
            sections[panel] = sections[panel] with { Phase = null };
        var section = sections[panel];
        bool isOtherText = !row.Raw.IsComment && !heading.SaysSomething
            && (heading.HasOtherWords || heading.HasOtherNumbers);
        if (!isOtherText && !heading.SaysSomething && heading.Unclear.All(layout!.HasColumnFor))
            return;
        HeadingDoubt About(Quantity? variable) => new(variable, row.Line, heading.Text, heading.IsBotched);

        // Above the first row, a remark does not undo the heading that it follows.
        var doubted = heading.Unclear.Where(variable => HasRows || heading.IsBotched || !section.Gives(variable));
        foreach (var variable in doubted)
            section = section.Doubting(About(variable));
        if (isOtherText && lastRead[panel] is { } last)
        {
            // Text that is not understood may head the next section, so what held for the last rows ends here.
            foreach (var subject in Subjects.Where(subject => HasLasted(subject, last, section)))
                section = section.Doubting(About(subject));
            section = section with
            {
                Phase = section.Phase == last.Phase ? null : section.Phase,
                Run = section.Run == last.Run ? null : section.Run,
            };
        }
        if (isOtherText && !section.Gives(null) && row.Role == RowRole.Interlude)
            section = section.Doubting(About(null) with { IsGrave = false });

        bool isSaturationTable = layout!.Panels[panel].Header.IsOfSaturation;
        sections[panel] = section.Then(isSaturationTable && heading.HasOtherWords
            ? heading with
            {
                Constants = [.. heading.Constants.Where(constant => constant.Variable == Quantity.Temperature)],
            }
            : heading);
    }

    /// <summary>A fluid's name or the word "pure" does, but not in the lines that explain the mixture.</summary>
    private bool EndsMixture(int panel, TableRow row, TableHeading heading)
    {
        bool saysPure = heading.Text.Split(' ').Contains("pure", StringComparer.OrdinalIgnoreCase);
        bool hasHadRows = lastRead[panel]?.Mixture == sections[panel].Mixture;
        return (heading.Fluid is not null || saysPure) && (row.Role == RowRole.Interlude || hasHadRows);
    }

    private static bool HasLasted(Quantity? subject, TableSection last, TableSection now) => subject is null
        ? now.Fluid is not null && ReferenceEquals(now.Fluid, last.Fluid)
        : now.Constants.Intersect(last.Constants).Any(constant => constant.Variable == subject);

    /// <summary>
    /// A doubt is grave too where the next section's heading gives what the doubtful line may have given.
    /// </summary>
    private void Check(TableSection section, TableSection? last, Header header)
    {
        var doubts = section.Doubts.Where(doubt => doubt.IsGrave)
            .Concat(last?.Doubts.Where(doubt => section.Gives(doubt.Variable)) ?? []);
        bool Matters(HeadingDoubt doubt) => doubt.Variable is { } variable
            ? !header.HasColumnFor(variable) && !header.IsDatasheet
                && (variable == Quantity.Temperature || !header.IsOfSaturation)
            : header.Find(ColumnRole.Fluid) is null;
        if (doubts.FirstOrDefault(Matters) is { } grave)
            throw grave.Refusal(sheet);
    }
}
