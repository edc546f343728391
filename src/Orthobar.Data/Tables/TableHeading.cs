using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>A state variable that a heading gives for all its rows, in place of a column.</summary>
/// <param name="Column">Its name, unit and scale.</param>
/// <param name="Digits">Its value, as printed.</param>
/// <param name="Spread">Its uncertainty, as printed.</param>
internal sealed record Constant(Column Column, string Digits, string? Spread = null)
{
    public Quantity Variable => Column.Variable!.Value;
}

/// <summary>What a line, or the title of a group of columns, says of the rows that it covers.</summary>
internal sealed record TableHeading(string Text)
{
    public IReadOnlyList<Constant> Constants { get; init; } = [];

    /// <summary>The state variables that the text may give a value of, in a way that is not understood.</summary>
    public IReadOnlyList<Quantity> Unclear { get; init; } = [];

    /// <summary>Whether the text is plainly meant to give one of those, as <c>Isochore 12</c> is.</summary>
    public bool IsBotched { get; init; }

    /// <summary>In the words of a column of phases.</summary>
    public string? Phase { get; init; }

    public string? Run { get; init; }

    public string? Fluid { get; init; }

    /// <summary>Whether it says that the rows are of a mixture.</summary>
    public bool IsMixture { get; init; }

    /// <summary>
    /// Whether it has a pressure well above the atmosphere's, which is not plainly that of something else.
    /// </summary>
    public bool CitesHighPressure { get; init; }

    /// <summary>Whether there are words that headings do not usually have.</summary>
    public bool HasOtherWords { get; init; }

    /// <summary>Whether there are numbers that are neither a value with its unit nor a label.</summary>
    public bool HasOtherNumbers { get; init; }

    public bool SaysSomething => Constants.Count > 0 || IsMixture || (Phase ?? Run ?? Fluid) is not null;

    /// <summary>The state variables that it speaks of, clearly or not.</summary>
    public IEnumerable<Quantity> Variables => Constants.Select(constant => constant.Variable).Concat(Unclear);
}
