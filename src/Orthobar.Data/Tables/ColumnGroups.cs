using Orthobar.Data.Readings;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>The columns of a titled table, parted into a stub and the groups that stand beside it.</summary>
/// <param name="Stub">The columns that all groups share.</param>
/// <param name="Groups">Each has a column of the same property as the first.</param>
/// <param name="Titles">The row that has a title for each group.</param>
internal sealed record ColumnGroups(List<Column> Stub, List<Column[]> Groups, TitleRow Titles)
{
    /// <summary>Whether the groups are the liquid's and the vapor's properties at the stub's temperature.</summary>
    public bool ArePhases => Titles.HasOnlyPhases && Stub.Exists(column => column.HoldsNumbers)
        && !Groups[0].Any(column => column.Variable is Quantity.Temperature or Quantity.Pressure);

    /// <summary>
    /// Groups are told by names that repeat, or else start at each title. Null where they are not alike.
    /// </summary>
    public static ColumnGroups? Of(List<Column> columns, TitleRow titles)
    {
        var named = columns.FindAll(column => column.Header != "");
        var groups = ByRepeats(named, titles) ?? (titles.HasOnlyPhases ? [] : ByTitles(named, titles));
        return groups is [var first, ..] && groups.TrueForAll(group => AreAlike(group, first))
            ? new ColumnGroups(columns.FindAll(column => column.Index < first[0].Index), groups, titles)
            : null;
    }

    /// <summary>A panel for each group, with what stands over it in each row of titles.</summary>
    public TablePanel[] Panels(int line, List<TitleRow> rows) => [.. Groups.Select((own, i) =>
    {
        var shared = Stub.Where(column => i == 0 || !column.IsProperty);
        var titles = from row in rows
                     let title = row.Over(own[0].Index, own[^1].Index, spans: row != Titles)
                     where title is not null
                     select (row.Line, title);
        return new TablePanel(new Header(line, [.. shared, .. own]), own) { Titles = [.. titles] };
    })];

    /// <summary>The columns as if each name told its phase; null where a title is no single phase.</summary>
    public List<Column>? WithPhases()
    {
        var columns = new List<Column>(Stub);
        foreach (var group in Groups)
        {
            string? words = Titles.Over(group[0].Index, group[^1].Index, spans: false)?.Phase;
            if (words is null || Phases.Find(words) is not ({ } phase and not PhaseLabel.None))
                return null;
            columns.AddRange(group.Select(column => column with
            {
                Header = $"{words} {column.Header}",
                Meaning = column.Meaning is { } meaning ? ColumnNames.InPhase(meaning, phase) : null,
            }));
        }

        return columns;
    }

    /// <summary>
    /// The groups after the shortest stub that leaves names which repeat, with at most one title to each.
    /// </summary>
    private static List<Column[]>? ByRepeats(List<Column> named, TitleRow titles)
    {
        bool HasOneTitle(Column[] group) =>
            titles.Titles.Count(title => title.Column >= group[0].Index && title.Column <= group[^1].Index) <= 1;

        for (int stub = 0; stub < named.Count && named[stub].Index <= titles.First; stub++)
        {
            var rest = named[stub..];
            int period = rest.FindIndex(1, column => IsSame(column, rest[0]));
            bool repeats = period > 0 && rest.Count % period == 0
                && rest.Index().All(each => IsSame(each.Item, rest[each.Index % period]));
            if (repeats && (period > 1 || !titles.HasOnlyPhases) && rest.Chunk(period).All(HasOneTitle))
                return [.. rest.Chunk(period)];
        }

        return null;
    }

    private static List<Column[]> ByTitles(List<Column> named, TitleRow titles) =>
    [
        .. from column in named
           where column.Index >= titles.First
           group column by titles.Titles.Count(title => title.Column <= column.Index) into own
           select own.ToArray(),
    ];

    private static bool IsSame(Column one, Column other) =>
        one.HoldsNumbers ? one.Meaning == other.Meaning && other.HoldsNumbers : one.Header == other.Header;

    private static bool AreAlike(Column[] one, Column[] other) =>
        one.Any(column => column.HoldsNumbers && other.Any(twin => IsSame(column, twin)));
}
