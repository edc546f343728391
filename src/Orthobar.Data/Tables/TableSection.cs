using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>A line that was not understood, and that may be the heading of the rows below it.</summary>
/// <param name="Variable">What it may give; null for the fluid.</param>
/// <param name="Line">Where it is.</param>
/// <param name="Text">What it says.</param>
/// <param name="IsGrave">Whether it is plainly a heading, or stands where one would end the last.</param>
internal sealed record HeadingDoubt(Quantity? Variable, int Line, string Text, bool IsGrave)
{
    public InputException Refusal(Sheet sheet)
    {
        string example = Variable switch
        {
            Quantity.Temperature => "T = 300 K",
            Quantity.Pressure => "p = 5 MPa",
            Quantity.Density => "rho = 10 mol/L",
            _ => "fluid: propane",
        };
        string what = Variable?.Words() ?? "fluid";
        return new InputException(sheet.Place(Line), Text == ""
            ? $"this line gives no {what} for a group of columns that has rows below it; give each group a heading "
                + $"such as '{example}'"
            : $"{Spelling.Quote(Text)} is not understood, so the {what} of the rows below it is not known; "
                + $"write it as a heading such as '{example}', or put such a heading below it");
    }
}

/// <summary>All that the headings above a row say of it.</summary>
internal sealed record TableSection
{
    public static TableSection None { get; } = new();

    public IReadOnlyList<Constant> Constants { get; init; } = [];

    public string? Phase { get; init; }

    public string? Run { get; init; }

    public string? Fluid { get; init; }

    /// <summary>The text that says that the rows are of a mixture.</summary>
    public string? Mixture { get; init; }

    public IReadOnlyList<HeadingDoubt> Doubts { get; init; } = [];

    /// <summary>Whether the phase came on one line with a constant, and so ends with it.</summary>
    private bool PhaseIsTied { get; init; }

    /// <summary>
    /// A new constant keeps the phase and the other constants above it, and a new phase the constants.
    /// </summary>
    public TableSection Then(TableHeading heading)
    {
        bool hasConstants = heading.Constants.Count > 0;
        return this with
        {
            Constants = [.. heading.Constants.Concat(Constants).DistinctBy(constant => constant.Variable)],
            Phase = heading.Phase ?? (hasConstants && PhaseIsTied ? null : Phase),
            PhaseIsTied = heading.Phase is null ? PhaseIsTied && !hasConstants : hasConstants,
            Run = heading.Run ?? Run,
            Fluid = heading.Fluid ?? Fluid,
            Mixture = heading.IsMixture ? heading.Text : Mixture,
            Doubts = [.. Doubts.Where(doubt => doubt.Variable is null
                ? heading.Fluid is null
                : heading.Constants.All(constant => constant.Variable != doubt.Variable))],
        };
    }

    /// <summary>This section, no longer knowing what the doubt is about.</summary>
    public TableSection Doubting(HeadingDoubt doubt)
    {
        if (Doubts.Any(earlier => earlier.Variable == doubt.Variable && earlier.IsGrave))
            return this;
        return this with
        {
            Constants = [.. Constants.Where(constant => constant.Variable != doubt.Variable)],
            Doubts =
            [
                .. Doubts.Where(earlier => earlier.Variable != doubt.Variable),
                doubt with { IsGrave = doubt.IsGrave || Gives(doubt.Variable) },
            ],
        };
    }

    /// <summary>Whether a heading gives this variable, or for null the fluid.</summary>
    public bool Gives(Quantity? variable) =>
        variable is null ? Fluid is not null : Constants.Any(constant => constant.Variable == variable);

    /// <summary>What this section and another agree on.</summary>
    public TableSection SharedWith(TableSection other) => this with
    {
        Constants = [.. Constants.Intersect(other.Constants)],
        Phase = Phase == other.Phase ? Phase : null,
        Run = Run == other.Run ? Run : null,
        Fluid = Fluid == other.Fluid ? Fluid : null,
        Mixture = Mixture ?? other.Mixture,
        Doubts = [.. Doubts.Intersect(other.Doubts)],
    };
}
