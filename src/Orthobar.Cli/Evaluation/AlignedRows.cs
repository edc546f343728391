using System.Text;

namespace Orthobar.Cli.Evaluation;

/// <summary>
/// Rows as columns of text for people. No row can be printed before every width is known, so all are kept, packed as
/// bytes. They are worked out on all cores.
/// </summary>
internal sealed class AlignedRows
{
    private const int BlockRows = 256;
    private const string Gap = "  ";

    private readonly StateSheet sheet;
    private readonly IReadOnlyList<StateRequest> requests;
    private readonly CancellationToken cancellation;
    private readonly (byte[] Text, int[] Widths)[] blocks;
    private readonly int phase, quality, doubt;

    public AlignedRows(StateSheet sheet, IReadOnlyList<StateRequest> requests, CancellationToken cancellation)
    {
        (this.sheet, this.requests, this.cancellation) = (sheet, requests, cancellation);
        (phase, quality) = (Array.IndexOf(sheet.Headers, "phase"), Array.IndexOf(sheet.Headers, "q"));
        doubt = Array.IndexOf(sheet.Headers, UncertaintyCells.DoubtHeader);
        blocks = new (byte[], int[])[(requests.Count + BlockRows - 1) / BlockRows];
        using var cellsOfThread = new ThreadLocal<PackedCells>(() => new(sheet.Headers.Length, phase, quality, doubt));
        Parallel.For(0, blocks.Length, new ParallelOptions { CancellationToken = cancellation }, block =>
        {
            var cells = cellsOfThread.Value!;
            for (int i = block * BlockRows; i < Math.Min(requests.Count, (block + 1) * BlockRows); i++)
                sheet.Write(requests[i], cells);
            blocks[block] = (cells.TakeText(), cells.Widths);
        });
    }

    /// <summary>Prints the phase, and those of the given columns in which some row has a value, each with any uncertainty beside it.</summary>
    public void WriteTo(TextWriter output, IEnumerable<OutputColumn> wanted)
    {
        int WidestIn(int cell) => blocks.Max(block => block.Widths[cell]);
        bool IsExact(OutputColumn column) => requests.All(request => request.Of(column.Input) is not null);
        var columns = wanted
            .SelectMany(column => ((int Cell, string Name, string Unit)[])
            [
                (Array.IndexOf(sheet.Headers, column.Header), column.Name + (column.IsEstimate(sheet.Fluid) ? "*" : ""), column.Unit),
                (IsExact(column) ? -1 : Array.IndexOf(sheet.Headers, column.UncertaintyHeader), $"u({column.Name})", column.Unit),
            ])
            .Append((Cell: doubt, Name: UncertaintyCells.DoubtHeader, Unit: ""))
            .Where(column => column.Cell >= 0 && WidestIn(column.Cell) > 0)
            .Prepend((Cell: phase, Name: "phase", Unit: ""))
            .ToArray();
        int[] widths = Array.ConvertAll(columns, column => Math.Max(WidestIn(column.Cell), Math.Max(column.Name.Length, column.Unit.Length)));

        var line = new StringBuilder();
        void Add(int column, ReadOnlySpan<char> text)
        {
            int padding = widths[column] - text.Length;
            if (column == 0)
                line.Append(text).Append(' ', padding);
            else
                line.Append(Gap).Append(' ', padding).Append(text);
            if (column < columns.Length - 1)
                return;
            while (line.Length > 0 && line[^1] == ' ')
                line.Length--;
            output.WriteLine(line);
            line.Clear();
        }

        for (int k = 0; k < columns.Length; k++)
            Add(k, columns[k].Name);
        for (int k = 0; k < columns.Length; k++)
            Add(k, columns[k].Unit);

        var cells = new Range[sheet.Headers.Length + 1];
        char[] unpacked = new char[blocks.Max(block => block.Text.Length)];
        foreach (var block in blocks)
        {
            cancellation.ThrowIfCancellationRequested();
            int length = Encoding.UTF8.GetChars(block.Text, unpacked);
            foreach (var row in unpacked.AsSpan(0, length - 1).EnumerateLines())
            {
                row.Split(cells, '\t');
                for (int k = 0; k < columns.Length; k++)
                    Add(k, row[cells[columns[k].Cell]]);
            }
        }
    }
}
