namespace Orthobar;

/// <summary>Shares a batch among threads. Spans cannot cross threads, so the caller's memory is pinned until all have finished.</summary>
internal sealed unsafe class ParallelBatch : IResults
{
    /// <summary>The states that a thread takes at a time: whole blocks, so that each state meets the same neighbours as on one thread.</summary>
    public const int Share = 16 * Block.Capacity;

    private readonly List<(int Code, nint Values)> columns = [];
    private readonly int count;
    private readonly Phase* phases;
    private readonly StateStatus* statuses;

    private ParallelBatch(int count, Phase* phases, StateStatus* statuses)
    {
        this.count = count;
        this.phases = phases;
        this.statuses = statuses;
    }

    public int ColumnCount => columns.Count;

    public Span<Phase> Phase => SpanAt<Phase>((nint)phases);

    public Span<StateStatus> Status => SpanAt<StateStatus>((nint)statuses);

    public static int Run<TResults>(
        Fluid fluid, InputPair pair, ReadOnlySpan<double> first, ReadOnlySpan<double> second, TResults results, Basis basis, int threads)
        where TResults : IResults, allows ref struct
    {
        fixed (double* x = first, y = second)
        fixed (Phase* phases = results.Phase)
        fixed (StateStatus* statuses = results.Status)
        {
            var (batch, a, b) = (new ParallelBatch(first.Length, phases, statuses), (nint)x, (nint)y);
            return batch.WithPinned(results, () => batch.Solve(fluid, pair, a, b, basis, threads));
        }
    }

    public int CodeOf(int column) => columns[column].Code;

    public Span<double> Column(int column) => SpanAt<double>(columns[column].Values);

    /// <summary>Each call pins one more column, for as long as the calls within it last.</summary>
    private int WithPinned<TResults>(TResults results, Func<int> solve)
        where TResults : IResults, allows ref struct
    {
        if (columns.Count == results.ColumnCount)
            return solve();
        fixed (double* values = results.Column(columns.Count))
        {
            columns.Add((results.CodeOf(columns.Count), (nint)values));
            return WithPinned(results, solve);
        }
    }

    private int Solve(Fluid fluid, InputPair pair, nint first, nint second, Basis basis, int threads)
    {
        int refused = 0;
        Parallel.For(0, (count - 1) / Share + 1, new() { MaxDegreeOfParallelism = threads }, share =>
        {
            int start = share * Share, end = start + Math.Min(Share, count - start);
            Interlocked.Add(ref refused, fluid.SolveRange(pair, SpanAt<double>(first), SpanAt<double>(second), this, basis, start, end));
        });
        return refused;
    }

    /// <summary>An empty span pins as a null pointer.</summary>
    private Span<T> SpanAt<T>(nint address) => address == 0 ? default : new((void*)address, count);
}
