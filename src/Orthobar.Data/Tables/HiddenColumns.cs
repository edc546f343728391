using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Accounts for the columns of a workbook that are hidden, and so not read.</summary>
internal static class HiddenColumns
{
    /// <summary>A header is among a column's first few texts.</summary>
    private const int MostTexts = 8;

    /// <exception cref="InputException">The other columns would mean something else without a hidden one.</exception>
    public static void Check(InputTable table, ReadLog log)
    {
        foreach (var (index, cells) in table.Sheet.HiddenColumns)
        {
            string letters = SheetMarks.Letters(index);
            string? needed = cells.Where(cell => !Cell.IsNumeric(cell)).Take(MostTexts)
                .FirstOrDefault(text => IsNeeded(text, table.Header));
            if (needed is not null)
            {
                throw new InputException(table.Sheet.Place(table.Header.Line, index),
                    $"the column {letters}, {Spelling.Quote(needed)}, is hidden, but it tells what the others hold; show it, or delete it");
            }

            log.Warn(table.Sheet.Name, $"the column {letters}, which starts with {Spelling.Quote(cells[0])}, is hidden, and is not read");
        }
    }

    private static bool IsNeeded(string text, Header header) => ColumnParser.Read(text) switch
    {
        { Variable: { } variable } => !header.HasColumnFor(variable),
        { Role: ColumnRole.Phase or ColumnRole.Fluid or ColumnRole.Exclude or ColumnRole.Unit or ColumnRole.Kind or ColumnRole.Condition } column =>
            header.Find(column.Role) is null,
        _ => Mixtures.NamesComposition(text),
    };
}
