using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

internal enum ColumnRole
{
    Unknown,

    /// <summary>Left out on purpose: by a mapping, or as a note.</summary>
    Ignored,
    Number,
    Uncertainty,

    /// <summary>Holds what each row's kind says.</summary>
    Value,
    Kind,

    /// <summary>What a row of a datasheet gives, in a supplier's words.</summary>
    Property,

    /// <summary>In a table with a row for each fluid, one property, whose header has its conditions and unit.</summary>
    NamedValue,

    /// <summary>The temperature or pressure of a row of a datasheet, with its unit.</summary>
    Condition,
    Unit,
    Phase,
    Run,
    Id,
    Fluid,
    Origin,
    Derived,

    /// <summary>Text here is a reason to pass the row over.</summary>
    Exclude,
}

/// <summary>What a header says about its column.</summary>
internal sealed record Column(ColumnRole Role)
{
    /// <summary>From 0; −1 for a constant that stands in for a column.</summary>
    public int Index { get; init; }

    /// <summary>As the file has it.</summary>
    public string Header { get; init; } = "";

    /// <summary>
    /// What the numbers are, or are the uncertainty of; null for the uncertainty of the column to the left.
    /// </summary>
    public Meaning? Meaning { get; init; }

    /// <summary>
    /// The vapor's property that the name may mean instead, as <c>h_vap</c> may be the vapor's enthalpy.
    /// </summary>
    public Meaning? Rival { get; init; }

    public string Unit { get; init; } = "";

    /// <summary>The printed numbers are the values times this.</summary>
    public double Multiplier { get; init; } = 1;

    public TemperatureScale? Scale { get; init; }

    /// <summary>For an uncertainty that is a fraction of the value, the size of its unit.</summary>
    public double? Fraction { get; init; }

    /// <summary>Whether the header calls an uncertainty expanded.</summary>
    public bool Expanded { get; init; }

    /// <summary>The coverage factor that the header states.</summary>
    public double? Coverage { get; init; }

    /// <summary>Why the column cannot be read, although its name is known.</summary>
    public string? Fault { get; init; }

    /// <summary>What may have been meant by a header that is not understood.</summary>
    public string? Hint { get; init; }

    /// <summary>The header for a message.</summary>
    public string Quoted => Spelling.Quote(Header) + (Hint is null ? "" : $" ({Hint})");

    /// <summary>The state variable that the column plainly holds; a volume counts as the density.</summary>
    public Quantity? Variable => Role == ColumnRole.Number && Meaning is { Kind: null, Phase: PhaseLabel.None } plain
        ? plain.Quantity switch
        {
            Quantity.Temperature or Quantity.Pressure or Quantity.Density => plain.Quantity,
            Quantity.Volume => Quantity.Density,
            _ => null,
        }
        : null;

    /// <summary>Whether it is read in its own right, and does not give the state of others.</summary>
    public bool IsProperty =>
        this is { Role: ColumnRole.Number, Variable: null, Meaning.Quantity: not Quantity.Quality };

    public bool IsUsable => Role != ColumnRole.Unknown && Fault is null;

    public bool HoldsNumbers => Role is ColumnRole.Number or ColumnRole.Value or ColumnRole.NamedValue;

    public bool IsMapped(ReadOptions options) =>
        options.Columns?.Keys.Any(key => key == $"{Index + 1}" || ColumnParser.SameHeader(key, Header)) == true;

    public bool ChoosesRows(ReadOptions options) =>
        options.Where?.Keys.Any(key => ColumnParser.SameHeader(key, Header)) == true;
}
