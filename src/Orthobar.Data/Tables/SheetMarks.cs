namespace Orthobar.Data.Tables;

/// <summary>
/// What a person sees on a sheet and ExcelDataReader does not give. Lines count from 1, and columns from 0.
/// </summary>
internal sealed class SheetMarks
{
    public const string HiddenRow = "the row is hidden";

    /// <summary>The cells that show an error, or text with raised parts.</summary>
    public Dictionary<(int Line, int Column), string> Texts { get; } = [];

    /// <summary>The rows that are hidden or struck through, each with that reason.</summary>
    public Dictionary<int, string> WithdrawnRows { get; } = [];

    public List<(int First, int Last)> HiddenColumns { get; } = [];

    /// <summary>The first cell whose formula was saved without its value.</summary>
    public (int Line, int Column)? Uncalculated { get; set; }

    /// <summary>A column's letters, such as <c>AB</c>.</summary>
    public static string Letters(int column) =>
        (column < 26 ? "" : Letters(column / 26 - 1)) + (char)('A' + column % 26);
}
