using System.Globalization;
using System.Text.RegularExpressions;
using Orthobar.Data.Text;

namespace Orthobar.Data.Units;

/// <summary>A standard uncertainty with an absolute part, in molar SI, and a part that is a fraction of the value.</summary>
internal readonly partial record struct StatedUncertainty(double Absolute, double Relative)
{
    public double At(double value) => Absolute + Relative * Math.Abs(value);

    /// <summary>Reads <c>2 mK</c>, <c>0.01 % + 2 kPa</c> or <c>0.1 % (k = 2)</c>; the coverage factor holds where no k is stated.</summary>
    public static StatedUncertainty Parse(string text, Quantity quantity, string place, double? molarMass = null, double coverage = 1)
    {
        double k = TakeCoverage(Spelling.Plain(text), out string rest) ?? coverage;
        double absolute = 0, relative = 0;
        foreach (string part in Plus().Split(rest.Replace("+/-", "").Replace("±", "").Trim()))
        {
            var (number, unit) = Quantities.Split(part, place);
            if (number < 0)
                throw new InputException(place, $"the uncertainty {Spelling.Quote(text)} is negative");
            if (UnitParser.Fraction(unit) is { } fraction)
                relative += number * fraction;
            else
                absolute += (UnitMatch.Find(unit, quantity) ?? throw new InputException(place, $"{UnitMatch.WhyNot(unit, quantity)}, or %"))
                    .Converter(unit, place, molarMass).StepToSi(number);
        }
        return new StatedUncertainty(absolute / k, relative / k);
    }

    /// <summary>The coverage factor that the text states as <c>k = 2</c> or <c>(95 %)</c>, and the text without it.</summary>
    public static double? TakeCoverage(string text, out string rest)
    {
        var match = Coverage().Match(text);
        rest = text.Remove(match.Index, match.Length).Trim();
        if (!match.Success)
            return null;
        return match.Groups["k"].Success ? double.Parse(match.Groups["k"].Value.Replace(',', '.'), CultureInfo.InvariantCulture) : 2;
    }

    [GeneratedRegex(@"(?<![0-9][eEdD]|\^)\+")]
    private static partial Regex Plus();

    [GeneratedRegex("""
        [\ ,;_]* (?<open>[(\[]\ ?)?
        ( (?<![a-z])k\ ?=\ ?(?<k>[1-9]([.,][0-9]+)?) | (?<![0-9.,])95\ ?%(\ ?(CI|confidence))? )
        (?(open)\ ?[)\]])
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Coverage();
}
