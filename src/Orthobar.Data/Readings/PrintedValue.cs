using System.Globalization;
using System.Text.RegularExpressions;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Readings;

/// <summary>A value as it is printed: <c>206.5 ± 0.5 °C</c>, <c>1.05 g/mL ± 1 %</c> or <c>207-208 °C</c>.</summary>
/// <param name="Reading">In molar SI, with the uncertainty that is printed.</param>
/// <param name="Rounding">Half of the last digit or of the range, in molar SI.</param>
internal readonly partial record struct PrintedValue(Reading Reading, double Rounding)
{
    /// <summary>The pattern of a number in either <see cref="NumberStyle"/>.</summary>
    public const string Number = """
        [-+]?[.,]?[0-9] ([0-9.,'] | \ (?=[0-9]{3}(?![0-9])))* ([eEdD][-+]?[0-9]+ | \ ?[x*]\ ?10\^[-+]?[0-9]+)?
        """;

    public const RegexOptions Options = RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture;

    /// <summary>The digits that the text starts with; empty for words such as "not determined" or "> 200".</summary>
    public static string FirstNumber(string text) => Parts().Match(Tidy(text)).Groups["number"].Value;

    /// <summary>The unit that follows the number; empty where there is none.</summary>
    public static string UnitIn(string text) => Parts().Match(Tidy(text)).Groups["unit"].Value;

    /// <param name="text">Without its conditions.</param>
    /// <param name="quantity">What it is.</param>
    /// <param name="context">How it is written.</param>
    public static PrintedValue Parse(string text, Quantity quantity, PrintContext context)
    {
        double coverage = StatedUncertainty.TakeCoverage(Tidy(text), out string rest) ?? context.Coverage;
        var parts = Parts().Match(rest).Groups;
        if (!parts["number"].Success)
            throw new InputException(context.Place, $"{Spelling.Quote(text)} does not start with a number");

        string digits = parts["number"].Value, unit = parts["unit"].Length > 0 ? parts["unit"].Value : context.Unit;
        double first = context.Number(digits), digit = LastDigit(digits, context.StyleOf(digits).Mark);
        double last = parts["upper"].Success ? EndOfRange(digits, parts["upper"].Value, rest, context) : first;
        double number = (first + last) / 2;
        var converter = Quantities.Converter(unit, quantity, context.Place, context.MolarMass);
        double value = converter.ToSi(number / context.Multiplier);
        if (quantity == Quantity.Temperature && value > 0)
            value = TemperatureScales.ToIts90(value, context.Scale);

        double Step(double size) =>
            converter.Reciprocal ? Math.Abs(value * size / number) : converter.StepToSi(size / context.Multiplier);

        double? uncertainty = parts["last"].Success ? Step(digit * context.Number(parts["last"].Value)) : null;
        if (parts["spread"].Success)
        {
            double spread = context.Number(parts["spread"].Value);
            string own = parts["own"].Value;
            if (spread < 0)
                throw new InputException(context.Place, $"the uncertainty in {Spelling.Quote(text)} is negative");
            uncertainty = own == "" || own == unit
                ? Step(spread)
                : StatedUncertainty.Parse($"1 {own}", quantity, context.Place, context.MolarMass).At(value) * spread;
        }

        var reading = new Reading(value, uncertainty / coverage) { Unit = new(unit, quantity, converter) { Scale = context.Scale } };
        return new(reading, Step(Math.Max(digit, Math.Abs(last - first)) / 2));
    }

    /// <summary>Chemists leave out the leading digits that both ends share: "110-11" ends at 111.</summary>
    private static double EndOfRange(string lower, string upper, string text, PrintContext context)
    {
        // A range whose form is in doubt is believed if it is no wider than this share of its first end.
        const double Narrow = 0.2;

        double first = context.Number(lower), last = context.Number(upper);
        int Whole(string digits) => digits.TakeWhile(char.IsAsciiDigit).Count();
        int shared = Whole(lower) - Whole(upper);

        // In "110.4-6" and "0.865-7" the second number may be the last decimal.
        bool mayBeDecimal = lower.AsSpan().ContainsAny('.', ',') && upper.All(char.IsAsciiDigit)
            && (last < first || last - first > Narrow * Math.Abs(first));
        if (last is >= 0 && last < first && shared > 0)
            last = context.Number(lower[..shared] + upper);

        // In "-95-93" the dash may be the second number's sign too.
        bool lostItsSign = first < 0 && char.IsAsciiDigit(upper[0]) && !text.Contains("to", StringComparison.Ordinal);
        bool falls = first - last > Narrow * Math.Abs(first) || (last < first && shared > 0);
        return lostItsSign || falls || (mayBeDecimal && !text.Contains("to", StringComparison.Ordinal))
            ? throw new InputException(context.Place,
                $"the range {Spelling.Quote(text)} is ambiguous; write both ends in full, as in '110 to 111' or '-95 to -93'")
            : last;
    }

    private static string Tidy(string text) => Bracketed().Replace(
        Hedge().Replace(Spelling.Plain(text).Replace("+/-", "±").Replace("+-", "±"), "").Trim(), "${inner}");

    /// <summary>The size of a 1 in the last place.</summary>
    private static double LastDigit(string digits, char mark)
    {
        var exponent = Exponent().Match(digits);
        string mantissa = exponent.Success ? digits[..exponent.Index] : digits;
        int decimals = mantissa.Contains(mark) ? mantissa[mantissa.IndexOf(mark)..].Count(char.IsAsciiDigit) : 0;
        double power = exponent.Success ? double.Parse(exponent.Groups["power"].Value, CultureInfo.InvariantCulture) : 0;
        return Math.Pow(10, power - decimals);
    }

    // The uncertainty stands before the unit, or after it with a unit of its own.
    [GeneratedRegex($$"""
        ^(?<number>(?>{{Number}}))
        ( \((?<last>[0-9]{1,3})\) | \ ?(-|to|~|\.\.\.?|…)\ ?(?<upper>(?>{{Number}})) )?
        ( \ ?±\ ?(?<spread>(?>{{Number}})) \ ?(?<own>%|relative)? \ ?(?<unit>[^±]*)
        | \ ?(?<unit>[^±]*?) \ ?±\ ?(?<spread>(?>{{Number}})) \ ?(?<own>[^±]*)
        | \ ?(?<unit>.*) )$
        """, Options)]
    private static partial Regex Parts();

    [GeneratedRegex(@"([eEdD]|\ ?[x*]\ ?10\^)(?<power>[-+]?[0-9]+)$", Options)]
    private static partial Regex Exponent();

    [GeneratedRegex(@"^(ca\.?|approx\.?|about|~|≈) | \(lit\.?\) | \ -\ lit\.?$", Options | RegexOptions.IgnoreCase)]
    private static partial Regex Hedge();

    [GeneratedRegex(@"^\((?<inner>[^()]*±[^()]*)\)", Options)]
    private static partial Regex Bracketed();
}
