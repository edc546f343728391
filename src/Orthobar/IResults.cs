namespace Orthobar;

/// <summary>Where a batch puts its results. A span that is empty is not wanted; any other is as long as the inputs.</summary>
internal interface IResults
{
    int ColumnCount { get; }

    Span<Phase> Phase { get; }

    Span<StateStatus> Status { get; }

    /// <summary>The place of a column's property in the table of properties.</summary>
    int CodeOf(int column);

    Span<double> Column(int column);
}
