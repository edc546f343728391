using Orthobar.Data;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Sources;

/// <summary>A data file and how to read it: a <c>[[data]]</c> table of a recipe, or a file named by itself.</summary>
/// <param name="Path">Where the file is, from the current folder.</param>
/// <param name="RecordedName">What the model's provenance calls it; never an absolute path.</param>
/// <param name="Options">How to read it.</param>
internal sealed record DataInput(string Path, string RecordedName, ReadOptions Options)
{
    /// <summary>The factor on the squared residuals of its rows.</summary>
    public double Weight { get; init; } = 1;

    /// <summary>Which of its rows may be fitted; null means all. The rest are only compared with.</summary>
    public IReadOnlyList<RowFilter>? Fitted { get; init; }

    /// <summary>Whether the file is fitted besides the recipe's own.</summary>
    public bool Added { get; init; }

    /// <summary>Whether it was found in a folder. Such a file is left out where it cannot be read.</summary>
    public bool IsFound { get; init; }

    /// <summary>The rows, where the recipe itself states them and there is nothing to read.</summary>
    public DataFile? Stated { get; init; }

    /// <summary>A file that no recipe describes.</summary>
    public static DataInput Of(string path) => new(path, System.IO.Path.GetFileName(path), new ReadOptions());
}
