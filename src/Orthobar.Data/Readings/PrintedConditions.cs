using System.Text.RegularExpressions;
using Orthobar.Data.Units;

namespace Orthobar.Data.Readings;

/// <summary>
/// The state that is printed beside a value or a name: <c>at 25 °C and 10 bar</c>, <c>(20 °C)</c>, <c>/10 mmHg</c> or
/// <c>at the boiling point</c>.
/// </summary>
internal readonly partial record struct PrintedConditions(Reading? Temperature, Reading? Pressure, bool AtBoilingPoint)
{
    /// <summary>These conditions with those of a text, which is left without them.</summary>
    public PrintedConditions Take(ref string text, PrintContext context)
    {
        var found = this;
        context = context with { Multiplier = 1 };
        text = Boiling().Replace(text, _ =>
        {
            found = found with { AtBoilingPoint = true };
            return "";
        });
        text = Condition().Replace(InAtmospheres(text), match =>
        {
            string value = match.Groups["value"].Value, unit = match.Groups["unit"].Value;
            if (UnitMatch.Find(unit, Quantity.Temperature) is not null)
                found = found with { Temperature = Once(found.Temperature, value, Quantity.Temperature, context) };
            else if (UnitMatch.Find(unit, Quantity.Pressure) is not null)
                found = found with { Pressure = Once(found.Pressure, value, Quantity.Pressure, context) };
            else
                return match.Value;
            return "";
        }).Trim();
        return found is { AtBoilingPoint: true, Temperature: not null } ? found with { AtBoilingPoint = false } : found;
    }

    /// <summary>
    /// Likewise for words, in which a value needs no "at": <c>Density 25 °C</c>, or just <c>25 °C</c>.
    /// </summary>
    public PrintedConditions TakeFromWords(ref string text, PrintContext context)
    {
        text = BeforeBareValue().Replace(text, " at ");
        var found = Take(ref text, context);

        // A bracket may have held both a condition and a unit.
        int open = text.Count('(') - text.Count(')');
        text = (open > 0 ? text + ")" : open < 0 ? text.TrimEnd(')') : text).Trim(' ', ',', ';', ':');
        return found;
    }

    /// <summary>These conditions, and the others where these give none.</summary>
    public PrintedConditions Or(PrintedConditions others) => Temperature is null && !AtBoilingPoint
        ? others with { Pressure = Pressure ?? others.Pressure }
        : this with { Pressure = Pressure ?? others.Pressure };

    /// <summary>Whether both are one state, but for the rounding of a conversion.</summary>
    public bool AreNear(PrintedConditions others)
    {
        static bool Near(Reading? one, Reading? other) =>
            one is null ? other is null : other is not null && Math.Abs(one.Value.Value / other.Value.Value - 1) < 1e-4;

        return AtBoilingPoint == others.AtBoilingPoint && Near(Temperature, others.Temperature)
            && Near(Pressure, others.Pressure);
    }

    /// <summary>The text with a value in place of "at atmospheric pressure".</summary>
    public static string InAtmospheres(string text) => Atmospheric().Replace(text, "at 1 atm");

    /// <summary>Whether a text still tells of a condition, which was then not understood.</summary>
    public static bool AreLeftIn(string text) => Preposition().IsMatch(text);

    private static Reading Once(Reading? earlier, string text, Quantity quantity, PrintContext context)
    {
        var (reading, rounding) = PrintedValue.Parse(text, quantity, context);
        if (ValueRange.Positive.Objection(reading.Value, quantity) is { } objection)
            throw new InputException(context.Place, $"the {quantity.Words()} of {text} {objection}");

        // The second may repeat the first in another unit, as in "25 °C (77 °F)" and "1 atm (14.7 psia)".
        double slack = rounding + (quantity == Quantity.Temperature ? 0.06 : 0.005 * reading.Value);
        return earlier is null || Math.Abs(earlier.Value.Value - reading.Value) <= slack
            ? earlier ?? reading
            : throw new InputException(context.Place, $"the value is given at more than one {quantity.Words()}");
    }

    [GeneratedRegex($$"""
        \ ? ( (\b(?i:at|under|and)\b | @ | [(/;] | ,\ | \b[TtPp]\ ?=) \ ? ){1,3}
        (?<value> (?>{{PrintedValue.Number}}) (\ ?±\ ?(?>{{PrintedValue.Number}}))?
          \ ?(?<unit> (°\ ?|deg(rees)?\.?\ ?)? [A-Za-z]+ (\ ?Hg)? ) ) \b (?![-^][0-9]|[\ *.]s\b) \)?
        """, PrintedValue.Options)]
    private static partial Regex Condition();

    [GeneratedRegex(
        @"(?<=\S) \ ?\(?(\bat\b|@)\ ?(the\ )?(normal\ )? (boiling\ point|n?\.?b\.?p\b\.?|Tb\b) \)?",
        PrintedValue.Options | RegexOptions.IgnoreCase)]
    private static partial Regex Boiling();

    [GeneratedRegex(@"(^|(?<=\p{L}{2})\ |(?<=\p{L}),) (?=-?[0-9][0-9.,]*\ ?(°|deg|K\b|[hkM]?Pa\b|m?bar|atm|mm\ ?Hg|[Tt]orr|psi))",
        PrintedValue.Options)]
    private static partial Regex BeforeBareValue();

    [GeneratedRegex(@"(\b(at|under|and)\ |@\ ?|^|(?<=[\#(,;]\ ?)) (the\ )? (normal\ )? (atmospheric|ambient|normal)\ pressure\b",
        PrintedValue.Options | RegexOptions.IgnoreCase)]
    private static partial Regex Atmospheric();

    [GeneratedRegex(@"\bat\ \S|@", PrintedValue.Options)]
    private static partial Regex Preposition();
}
