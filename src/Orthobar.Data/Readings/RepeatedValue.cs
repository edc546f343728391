using System.Text.RegularExpressions;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Readings;

/// <summary>
/// A value that is printed a second time in another unit: <c>55 °C (131 °F)</c>, <c>55 °C / 131 °F</c>.
/// </summary>
internal static partial class RepeatedValue
{
    /// <summary>Suppliers convert with short factors, and often from digits that they do not print.</summary>
    private const double ConversionError = 0.005;

    /// <summary>The repeat, which is cut out of the text; null where there is none.</summary>
    public static string? Take(ref string text, Quantity quantity)
    {
        foreach (Match match in Repeat().Matches(text))
        {
            string repeat = match.Groups["value"].Value.Trim(), unit = PrintedValue.UnitIn(repeat);
            if (unit == "" || (UnitMatch.Find(unit, quantity) is null && UnitMatch.Objection(unit) is null))
                continue;
            text = text.Remove(match.Index, match.Length);
            return repeat;
        }

        return null;
    }

    /// <summary>Refuses a repeat that differs from the value by more than their rounding explains.</summary>
    public static void Check(PrintedValue value, string text, string repeat, Quantity quantity, PrintContext context)
    {
        // Gallons and gauge pressures cannot be converted, so they check nothing.
        if (UnitMatch.Objection(PrintedValue.UnitIn(repeat)) is not null)
            return;
        var second = PrintedValue.Parse(repeat, quantity, context with { Multiplier = 1 });
        if (!Agree(value, second, quantity))
        {
            throw new InputException(context.Place,
                $"{Spelling.Quote(text)} and {Spelling.Quote(repeat)} are not the same {quantity.Words()}; delete the wrong one");
        }
    }

    public static bool Agree(PrintedValue one, PrintedValue other, Quantity quantity)
    {
        // Some cut digits off rather than round them, which doubles the error.
        double rounding = 2 * (one.Rounding + other.Rounding);
        double conversion = quantity == Quantity.Temperature ? 0 : ConversionError * Math.Abs(one.Reading.Value);
        return Math.Abs(one.Reading.Value - other.Reading.Value) <= rounding + conversion;
    }

    /// <summary>
    /// <c>55 (131)</c> in <c>°C (°F)</c>, with each number beside its unit; null for any other value.
    /// </summary>
    public static string? Paired(string value, string unit, Quantity quantity)
    {
        if (NumberPair().Match(value) is not { Success: true, Groups: var numbers })
            return null;
        var pairs = from cut in Enumerable.Range(1, Math.Max(0, unit.Length - 1))
                    where unit[cut] is '(' or '[' or '/'
                    let units = new[] { unit[..cut].Trim(), UnitParser.Bare(unit[cut..].TrimStart('/')) }
                    where units.All(one => UnitMatch.Find(one, quantity) is not null || UnitMatch.Objection(one) is not null)
                    select $"{numbers["first"]} {units[0]} ({numbers["second"]} {units[1]})";
        return pairs.FirstOrDefault();
    }

    [GeneratedRegex("""
        (?<=\S) \ ? [(\[] \ ?(=\ ?)? (?<value> (ca\.\ ?|~)? [-+.]?[0-9] ([^()\[\]] | \([^()]*\))* ) [)\]]
        | (?<=[^0-9\ ]) \ ? (/|=|;|,\ |\ or\ ) \ ? (?<value> [-+.]?[0-9] ((?!\ at\ |@|\ \([-0-9]).)* )
        """, PrintedValue.Options)]
    private static partial Regex Repeat();

    [GeneratedRegex(@"^(?<first>[-+]?[0-9.,]+) ?[(\[/] ?(?<second>[-+]?[0-9.,]+)[)\]]?$")]
    private static partial Regex NumberPair();
}
