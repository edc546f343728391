using System.Buffers;
using System.Globalization;
using System.Text;

namespace Orthobar.Cli.Evaluation;

/// <summary>Rows as lines of UTF-8, each cell ended by a tab. Of the words only the phase and its doubt are kept.</summary>
/// <param name="count">The number of cells in a row.</param>
/// <param name="phase">The place of the phase among them. It is marked where it is saturated.</param>
/// <param name="quality">That of the vapor fraction, which comes before it.</param>
/// <param name="doubt">That of the doubt, or -1.</param>
internal sealed class PackedCells(int count, int phase, int quality, int doubt) : ICells
{
    private const int LongestCell = 32;

    private static readonly string[] FixedFormats = ["F0", "F1", "F2", "F3", "F4", "F5", "F6", "F7", "F8"];

    private readonly ArrayBufferWriter<byte> packed = new();
    private int column;
    private bool isSaturated;

    /// <summary>Of the widest cell so far in each column.</summary>
    public int[] Widths { get; } = new int[count];

    public void Number(double value)
    {
        if (column == quality)
            isSaturated = !double.IsNaN(value);
        int length = 0;
        if (!double.IsNaN(value))
            value.TryFormat(packed.GetSpan(LongestCell), out length, FormatOf(value), CultureInfo.InvariantCulture);
        EndCell(length);
    }

    public void Text(string? text)
    {
        string cell = text is null || (column != phase && column != doubt) ? "" : column == phase && isSaturated ? $"sat. {text}" : text;
        EndCell(Encoding.UTF8.GetBytes(cell, packed.GetSpan(LongestCell)));
    }

    public void EndRow()
    {
        packed.Write("\n"u8);
        column = 0;
    }

    /// <summary>The rows since the last call.</summary>
    public byte[] TakeText()
    {
        byte[] rows = packed.WrittenSpan.ToArray();
        packed.ResetWrittenCount();
        return rows;
    }

    /// <summary>Six significant digits, trailing zeros included.</summary>
    private static string FormatOf(double value)
    {
        if (Math.Abs(value) is not ((>= 1e-3 and < 1e9) or 0))
            return "0.00000e0";
        int decade = value == 0 ? 0 : (int)Math.Floor(Math.Log10(Math.Abs(value)));
        return FixedFormats[Math.Clamp(5 - decade, 0, FixedFormats.Length - 1)];
    }

    private void EndCell(int length)
    {
        packed.Advance(length);
        packed.Write("\t"u8);
        Widths[column] = Math.Max(Widths[column], length);
        column++;
    }
}
