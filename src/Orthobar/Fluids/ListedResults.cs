namespace Orthobar;

/// <summary>The results of listed properties in one span, a column after another.</summary>
/// <param name="codes">Each column's property.</param>
/// <param name="values">The columns.</param>
/// <param name="count">The length of each.</param>
internal readonly ref struct ListedResults(ReadOnlySpan<int> codes, Span<double> values, int count) : IResults
{
    private readonly ReadOnlySpan<int> codes = codes;
    private readonly Span<double> values = values;

    public int ColumnCount => codes.Length;

    public Span<Phase> Phase { get; init; }

    public Span<StateStatus> Status { get; init; }

    public int CodeOf(int column) => codes[column];

    public Span<double> Column(int column) => values.Slice(column * count, count);
}
