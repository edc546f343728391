using System.Buffers;

namespace Orthobar.Data.Tables;

/// <summary>A row of a file or sheet that is not blank, before its header is known. Cells are trimmed.</summary>
/// <param name="Line">From 1.</param>
/// <param name="Cells">The cells, up to the last that is not empty.</param>
internal sealed record RawRow(int Line, string[] Cells)
{
    private static readonly SearchValues<char> Ruling = SearchValues.Create("-=_+:|~─━═ ");

    /// <summary>The row as it was typed, where the cells alone do not tell.</summary>
    public string? Typed { get; init; }

    /// <summary>
    /// Whether the cells were parted by spaces, so that <see cref="Typed"/> may be parted in other ways too.
    /// </summary>
    public bool Aligned { get; init; }

    /// <summary>
    /// For a row of a workbook, which cells are stored as numbers and so have no decimal mark of the user's.
    /// </summary>
    public bool[]? Stored { get; init; }

    /// <summary>For a row of a workbook, the units that number formats print after its numbers, by column.</summary>
    public IReadOnlyDictionary<int, string>? Suffixes { get; init; }

    /// <summary>
    /// Why a person who sees the workbook would leave the row out. It may still head or start a block.
    /// </summary>
    public string? Withdrawal { get; init; }

    /// <summary>The comment at the end of the line, which is in none of the cells.</summary>
    public string? Remark { get; init; }

    public bool IsComment => StartsComment(Cells[0]);

    public bool IsRule =>
        Cells.Any(cell => cell.Length > 2) && Cells.All(cell => !cell.AsSpan().ContainsAnyExcept(Ruling));

    public string Text => Typed
        ?? string.Join(' ', Cells.Select((cell, i) => Suffixes is null ? cell : $"{cell} {SuffixOf(i)}".Trim()).Where(cell => cell != ""));

    public string this[int column] => column >= 0 && column < Cells.Length ? Cells[column] : "";

    public string SuffixOf(int column) => Suffixes?.GetValueOrDefault(column) ?? "";

    /// <summary>This row with one cell of another.</summary>
    public RawRow WithCellOf(RawRow other, int column)
    {
        int width = Math.Max(Cells.Length, column + 1);
        string[] cells = [.. Enumerable.Range(0, width).Select(i => i == column ? other[i] : this[i])];
        bool[]? stored = Stored is null ? null
            : [.. Enumerable.Range(0, width).Select(i => (i == column ? other : this).Stored!.ElementAtOrDefault(i))];
        return this with { Cells = cells, Stored = stored };
    }

    /// <summary>
    /// Whether a line starts with a comment sign. A spreadsheet's <c>#N/A</c> or <c>#DIV/0!</c> is a cell.
    /// </summary>
    public static bool StartsComment(ReadOnlySpan<char> text) => text switch
    {
        ['#', ..] => !Cell.StartsWithError(text),
        ['%' or '!', ..] or ['/', '/', ..] => true,
        _ => false,
    };

    /// <summary>A row of these cells; null where all are empty.</summary>
    public static RawRow? Of(int line, string[] cells)
    {
        int count = 0;
        for (int i = 0; i < cells.Length; i++)
        {
            cells[i] = Trim(cells[i]);
            count = cells[i] == "" ? count : i + 1;
        }
        return count == 0 ? null : new RawRow(line, count == cells.Length ? cells : cells[..count]);
    }

    // Byte-order marks turn up inside files that were joined, and Ctrl-Z ends old DOS files.
    public static string Trim(string text) => text.Trim().Trim('\uFEFF', '\u200B', '\u001A');
}

/// <summary>The rows of a text file or of one sheet. They can be gone through more than once.</summary>
/// <param name="Name">The file, and the sheet where it has several.</param>
/// <param name="Rows">Its rows.</param>
internal sealed record Sheet(string Name, IEnumerable<RawRow> Rows)
{
    /// <summary>
    /// Whether a line that gave no row, and that a pass has gone by, is a row of empty cells rather than a blank line.
    /// </summary>
    public Func<int, bool> HasEmptyCells { get; init; } = _ => false;

    /// <summary>Its name in a workbook.</summary>
    public string? Tab { get; init; }

    /// <summary>The cells of the hidden columns, by column. They are empty in the rows.</summary>
    public IReadOnlyDictionary<int, List<string>> HiddenColumns { get; init; } = new Dictionary<int, List<string>>();

    /// <summary>The encoding that was taken for a text beyond ASCII, where the user named none.</summary>
    public string? Encoding { get; init; }

    /// <summary>The end of a message about a header, which the wrong encoding may have garbled.</summary>
    public string EncodingHint => Encoding is null
        ? ""
        : $". The file was read as {Encoding}; if its text came out wrong, name its encoding with --encoding";

    public string Place(int line) => $"{Name}, line {line}";

    public string Place(int line, int column) => column < 0 ? Place(line) : $"{Name}, line {line}, column {column + 1}";
}
