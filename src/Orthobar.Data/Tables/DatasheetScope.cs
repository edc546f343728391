using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>
/// What a caption, the title of a section or a footnote says of a datasheet's values, as <c>Vapor properties</c> and
/// <c>All values at 25 °C unless stated</c> do.
/// </summary>
/// <param name="Title">Its words, without the conditions.</param>
/// <param name="Conditions">Those of the values that state none.</param>
internal sealed partial record DatasheetScope(string Title, PrintedConditions Conditions)
{
    public static DatasheetScope None { get; } = new("", default);

    /// <summary>In the words of a column of phases, or "ideal gas".</summary>
    public string? Phase { get; private init; }

    /// <summary>The mark of the rows that it is about, where it is a footnote to some.</summary>
    public string? Mark { get; private init; }

    /// <summary>Whether it speaks of all values, wherever it stands.</summary>
    public bool IsSheetWide => Everywhere().IsMatch(Title);

    /// <summary>Whether it speaks of a gas or a solid in words that are not understood.</summary>
    public bool DoubtsLiquid => Phase is null && OtherPhase().IsMatch(Title);

    /// <summary>Whether its words are those of a section's title, and so no fluid's name.</summary>
    public bool IsSectionTitle => SectionWords().IsMatch(Title) || PropertyNames.Identify(Title, "") is not null;

    public bool SaysSomething => Phase is not null || Conditions != default;

    public static DatasheetScope Read(string line, PrintContext context)
    {
        string text = Spelling.Plain(line[..Math.Min(line.Length, Limits.Prose)]).TrimStart('#', '%', '!', '/', ' ');
        var mark = FootnoteMark().Match(text);
        string title = text[mark.Length..];
        var conditions = OtherSubject().IsMatch(title)
            ? default
            : default(PrintedConditions).TakeFromWords(ref title, context);
        title = title.Trim(' ', '.', ':', ',', '(', ')', '-');
        var phase = PhaseTitle().Match(title).Groups["phase"];
        var scope = new DatasheetScope(title, conditions)
        {
            Phase = phase.Success ? phase.Value : null,
            Mark = mark.Success ? Raised(mark.Groups["mark"].Value) : null,
        };
        bool isAboutValues = title == "" || mark.Success || phase.Success || scope.IsSectionTitle || scope.IsSheetWide;
        return isAboutValues ? scope : scope with { Conditions = default };
    }

    /// <summary>A footnote may start with the plain letter that stands raised in the table.</summary>
    private static string Raised(string mark) =>
        mark is [>= 'a' and <= 'f' and var letter] ? $"{"ᵃᵇᶜᵈᵉᶠ"[letter - 'a']}" : mark;

    [GeneratedRegex(@"^((?<mark>\*+|[ᵃᵇᶜᵈᵉᶠ†‡])|\^(?<mark>[1-9])|\(?(?<mark>[a-f1-9])\)|(?<mark>[a-f])(?= ([A-Z]|at )))\s*")]
    private static partial Regex FootnoteMark();

    /// <summary>Words beside which a temperature is not that of the values.</summary>
    [GeneratedRegex(@"\b(stor(e|age)|shelf|flash|decompos|calibrat|above|below|between|up to|range|relative to)", RegexOptions.IgnoreCase)]
    private static partial Regex OtherSubject();

    [GeneratedRegex(@"\b(all|unless)\b", RegexOptions.IgnoreCase)]
    private static partial Regex Everywhere();

    [GeneratedRegex("""
        \b( propert(y|ies) | data | values? | constants | measured | conditions? | information | critical | safety | general
          | other | physical | thermal | transport | electrical | environmental | identification | temperature$ )\b
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex SectionWords();

    [GeneratedRegex(@"\b(vapou?r(?! pressure)|gas(eous)?|solid)\b", RegexOptions.IgnoreCase)]
    private static partial Regex OtherPhase();

    [GeneratedRegex("""
        (?<!(and|or|&|/)\ ?)
        ( (^|(properties|data|values)\W+((are\ )?(of|for|in)\ )?(the\ )?) (?<phase>((sat(urated|\.)|ideal)[-\ ])?(liquid|vapou?r|gas(eous)?|solid))
          ([-\ ](phase|state))? ($|[,.;)]|\ unless)
        | \b(?<phase>((sat(urated|\.)|ideal)[-\ ])?(liquid|vapou?r|gas(eous)?|solid))
          ([-\ ](phase|state|physical|thermal|transport|thermodynamic))*\ (properties|data|values) )
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex PhaseTitle();
}
