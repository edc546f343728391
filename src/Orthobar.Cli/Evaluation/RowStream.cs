using System.Text;
using Orthobar.Data.Text;

namespace Orthobar.Cli.Evaluation;

/// <summary>Prints any number of rows as CSV or as a JSON array, in their order, on all cores and in constant memory.</summary>
internal sealed class RowStream(StateSheet sheet, bool json, Terminal terminal)
{
    private const int BlockRows = 256;

    /// <summary>Enough for the threads to even out their loads.</summary>
    private static readonly int BlocksAtOnce = 16 * Environment.ProcessorCount;

    private readonly StringBuilder[] texts = [.. Enumerable.Range(0, BlocksAtOnce).Select(_ => new StringBuilder())];

    public int Rows { get; private set; }

    public int Failures { get; private set; }

    public (int Line, string Status)? FirstFailure { get; private set; }

    public void Print(IEnumerable<StateRequest> requests, IProgress<string>? progress = null)
    {
        if (json)
            terminal.Out.Write("[\n");
        else
            CsvOutput.Header(terminal.Out, sheet.Headers);

        foreach (var batch in requests.Chunk(BlockRows * BlocksAtOnce))
        {
            PrintBatch(batch);
            progress?.Report($"{Rows:N0} states");
        }

        if (json)
            terminal.Out.Write("\n]\n");
        terminal.Out.Flush();
    }

    private void PrintBatch(StateRequest[] batch)
    {
        string[] statuses = new string[batch.Length];
        int blocks = (batch.Length + BlockRows - 1) / BlockRows;
        Parallel.For(0, blocks, new ParallelOptions { CancellationToken = terminal.Cancellation }, block =>
        {
            using var text = new StringWriter(texts[block].Clear());
            using var csv = new CsvCells(text);
            ICells cells = json ? new JsonCells(text, sheet.Headers, follows: Rows + block > 0) : csv;
            for (int i = block * BlockRows; i < Math.Min(batch.Length, (block + 1) * BlockRows); i++)
                statuses[i] = sheet.Write(batch[i], cells);
        });

        foreach (var text in texts.AsSpan(0, blocks))
            terminal.Out.Write(text);
        for (int i = 0; i < batch.Length; i++)
        {
            if (statuses[i] != StateSheet.Ok && Failures++ == 0)
                FirstFailure = (batch[i].Line, statuses[i]);
        }

        Rows += batch.Length;
    }
}
