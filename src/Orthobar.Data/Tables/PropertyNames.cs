using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>The names that suppliers give to properties. They are those of columns, and some more.</summary>
internal static partial class PropertyNames
{
    /// <summary>The column that a name would head; null where it names no kind of measurement.</summary>
    /// <param name="name">In plain spelling, without conditions.</param>
    /// <param name="unit">The unit that the row gives elsewhere, which tells a kinematic viscosity from a dynamic
    /// one.</param>
    public static Column? Identify(string name, string unit)
    {
        string[] spellings = [name, SecondName().Replace(name, "")];
        var withUnit = spellings.Select(ColumnParser.Read)
            .Where(column => column is { Role: ColumnRole.Number, Fault: null });
        var bare = spellings.SelectMany(ColumnNames.Find)
            .OrderBy(meaning => UnitMatch.Find(unit, meaning.Quantity) is null)
            .Select(meaning => new Column(ColumnRole.Number) { Meaning = meaning });

        // An enthalpy or entropy with no zero to refer it to says nothing.
        return withUnit.Concat(bare).FirstOrDefault(column => column.Meaning?.Entry is { IsRelative: true });
    }

    /// <summary>A name in plain spelling, without the marks of footnotes and the method of test.</summary>
    public static string Tidy(string name) =>
        Aside().Replace(Mark().Replace(Spelling.Plain(name), ""), "").Trim(' ', ':');

    /// <summary>The marks of footnotes in a text of plain spelling, such as <c>*</c> and <c>ᵃ</c>.</summary>
    public static IEnumerable<string> MarksIn(string text) =>
        Mark().Matches(text).Select(mark => mark.Value.TrimStart('^'));

    public static string WithoutMarks(string text) => Mark().Replace(text, "").Trim();

    public static bool IsFormula(string name) => Formula().IsMatch(name);

    public static bool IsFluidName(string name) => FluidName().IsMatch(name);

    /// <summary>The unit in a name of the molar mass, which may be empty; null for any other name.</summary>
    public static string? MolarMassUnit(string name) =>
        MolarMass().Match(name) is { Success: true, Groups: var parts }
            && UnitParser.Bare(parts["unit"].Value) is var unit
        && (unit is "" or "-" ? parts["words"].Success : UnitMatch.Find(unit, Quantity.MolarMass) is not null)
            ? unit.Trim('-')
            : null;

    /// <summary>
    /// The state variable that a row such as <c>Reference temperature,25,°C</c> gives for the others.
    /// </summary>
    public static bool IsCondition(string name) => Condition().IsMatch(name);

    /// <summary>A safety sheet joins two names, as in "Melting point/range".</summary>
    [GeneratedRegex("( ?/| and | or )[^(,]*(point|range)", RegexOptions.IgnoreCase)]
    private static partial Regex SecondName();

    [GeneratedRegex(@"[ᵃᵇᶜᵈᵉᶠ†‡]|\*+(?=$|[ ,)]\D|\)$)|(?<=\p{L}{4})\^[1-9]")]
    private static partial Regex Mark();

    [GeneratedRegex("""
        \ ?\( (typ(ical)?|approx|lit|(ASTM|DIN|ISO|OECD)\b[^()]*) \.?\) | ,\ (typ(ical)?|approx)\b\.? | ^(typical|average)\s
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Aside();

    [GeneratedRegex(@"^((molecular|mol\.?|chemical|linear|empirical|structural|condensed|sum) )?formula( \(.*\))?$", RegexOptions.IgnoreCase)]
    private static partial Regex Formula();

    [GeneratedRegex("^((chemical|product|common|substance) )?name$|^(fluid|substance|compound|product|solvent)$", RegexOptions.IgnoreCase)]
    private static partial Regex FluidName();

    [GeneratedRegex("""
        ^( (?<words> (relative\ |mean\ |avg\.?\ )? (molecular|molar|mol\.?|formula)\ ?(weight|mass|wt\.?) | M\.?W\.? | F\.?W\.? | M_?r ) | M )
        \b\.? [\ ,/]* (in\ )? (?<unit>.*)$
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex MolarMass();

    [GeneratedRegex(@"^((reference|test|measuring|measurement) )?(temperature|pressure)( ?[(\[,/].*)?$", RegexOptions.IgnoreCase)]
    private static partial Regex Condition();
}
