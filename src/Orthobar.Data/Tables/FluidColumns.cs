using System.Text.RegularExpressions;
using Orthobar.Data.Chemistry;

namespace Orthobar.Data.Tables;

/// <summary>Tells a column of fluids by its cells, where its header does not.</summary>
internal static partial class FluidColumns
{
    /// <summary>A table has few fluids; a column with many more texts than this holds something else.</summary>
    private const int MostNames = 500;

    /// <summary>A label this short, such as "R1" or "H2", may spell a fluid by chance.</summary>
    private const int LongestLabel = 4;

    public static Column? Find(Header header, InputTable table, ReadOptions options, HeadingWords words)
    {
        if (header.Find(ColumnRole.Fluid) is { } named)
            return named;
        var candidates = header.Columns.Where(column => !header.IsDatasheet
            && column.Role is ColumnRole.Unknown or ColumnRole.Ignored or ColumnRole.Run or ColumnRole.Id
            && !column.IsMapped(options) && !column.ChoosesRows(options) && !Auxiliary().IsMatch(column.Header))
            .ToList();
        return candidates.Find(column => NamesFluids(column, table, words))
            ?? candidates.Find(column => HoldsSeveralCasNumbers(table.SampleOf(column)));
    }

    /// <summary>One number for all the rows is left alone, as few can be matched with a name.</summary>
    private static bool HoldsSeveralCasNumbers(List<string> cells) =>
        cells.Where(cell => cell != "").Distinct().Take(MostNames).ToList() is [_, _, ..] texts
        && texts.TrueForAll(text => text.Count('-') == 2 && Identity.Of(text).IsBareCasNumber);

    /// <summary>A run or a note is taken for a fluid only where every one of them is.</summary>
    private static bool NamesFluids(Column column, InputTable table, HeadingWords words)
    {
        var cells = table.SampleOf(column);
        var names = cells.Where(cell => cell.Any(char.IsLetter)).Distinct().Take(MostNames).ToList();
        int known = names.Count(words.IsFluid);
        if (column.Role == ColumnRole.Unknown)
        {
            return 2 * known >= Math.Max(1, names.Count)
                || names.Exists(name => name.Length > LongestLabel && words.IsFluid(name));
        }
        return known > 0 && known == names.Count && cells[0] != "" && !cells.Exists(Cell.IsNumeric);
    }

    /// <summary>The headers of fluids that serve the measurement, and are not measured.</summary>
    [GeneratedRegex(
        "calibr|reference|standard|bath|coolant|purge|carrier|atmosphere|blanket|impurit|pressuri[sz]|method|apparatus",
        RegexOptions.IgnoreCase)]
    private static partial Regex Auxiliary();
}
