using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// The free text beside a datasheet's value, which may give its conditions or its phase, or rule it out.
/// </summary>
internal sealed partial class ValueRemarks(IEnumerable<string> cells)
{
    private readonly List<string> texts =
    [
        .. cells.Where(cell => !Cell.IsBlank(cell))
        .Select(cell => Spelling.Plain(cell[..Math.Min(cell.Length, Limits.Prose)])),
    ];

    /// <summary>In the words of a column of phases.</summary>
    public string? Phase => texts.SelectMany(text => text.Split(',', ';', '(', ')'))
        .Select(clause => PhaseClause().Match(clause.Trim()).Groups["phase"].Value)
        .FirstOrDefault(phase => phase != "");

    public bool SayDerived => texts.Exists(Derived().IsMatch);

    /// <summary>
    /// Moves words in brackets from the end of a value, as in <c>218 °C (sublimes)</c>, to the remarks.
    /// </summary>
    public string TakeFrom(string value)
    {
        if (Bracket().Match(value) is not { Success: true } bracket
            || UnitParser.Parse(bracket.Groups["words"].Value) is not null)
            return value;
        texts.Add(bracket.Groups["words"].Value);
        return value.Remove(bracket.Index, bracket.Length);
    }

    /// <summary>Why the value is not what its name says; null where no remark says so.</summary>
    public string? Objection(Meaning meaning) =>
        texts.Find(text => Mixtures.AreNamedIn(text) || (meaning.IsAtOneAtmosphere && OtherChange().IsMatch(text))) is { } remark
            ? $"the remark {Spelling.Quote(remark)} says that this is not the pure fluid's {WordsOf(meaning)}"
            : null;

    /// <summary>The value's conditions, with those of the remarks that bear on it.</summary>
    /// <exception cref="InputException">A remark gives another condition, or one that is not understood.</exception>
    public PrintedConditions Complete(PrintedConditions own, Meaning meaning, PrintContext context)
    {
        bool needsTemperature = meaning.Entry!.NeedsTemperature && meaning != Meaning.BoilingPoint;
        bool needsPressure = meaning.Entry.HasState || meaning == Meaning.BoilingPoint;
        foreach (string text in texts.Where(text => !OtherEvent().IsMatch(text)))
        {
            string rest = $"; {PrintedConditions.InAtmospheres(text)}";
            var stated = (needsTemperature ? own : own with { Temperature = null }).Take(ref rest, context);
            if (needsTemperature)
                own = stated with { Pressure = own.Pressure };
            if (needsPressure)
                own = own with { Pressure = stated.Pressure };

            bool hidesTemperature = needsTemperature && own is { Temperature: null, AtBoilingPoint: false }
                && Temperature().IsMatch(rest);
            if (hidesTemperature || (needsPressure && own.Pressure is null && Pressure().IsMatch(rest)))
            {
                throw new InputException(context.Place, $"the remark {Spelling.Quote(text)} may give the conditions of the "
                    + $"{WordsOf(meaning)}, and is not understood; write them as 'at 25 °C' or 'at 10 kPa'");
            }
        }

        return own;
    }

    private static string WordsOf(Meaning meaning) =>
        meaning == Meaning.BoilingPoint ? "boiling point" : meaning.Entry!.Words;

    [GeneratedRegex(@" \((?!k ?=|US\)|UK\)|abs\))(?<words>\p{L}[^()]+)\)")]
    private static partial Regex Bracket();

    [GeneratedRegex("""
        ^((as|of|for|in)\ (the\ |a\ )?)? (?<phase>((sat(urated|\.)|supercooled|ideal)\ )?(liquid|vapou?r|gas|solid|crystal)|supercooled)
        (\ (phase|state))? ($|\ at\ |\ ?@)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex PhaseClause();

    [GeneratedRegex(@"\b(calc|est(imated|\.|$)|predicted|extrapolated)", RegexOptions.IgnoreCase)]
    private static partial Regex Derived();

    [GeneratedRegex(@"^(subl|dec(\b|omp(oses|osition|\.)?$))|azeotrope|\bglass|\bpour", RegexOptions.IgnoreCase)]
    private static partial Regex OtherChange();

    /// <summary>What happens at another temperature than the value's.</summary>
    [GeneratedRegex(@"\b(decomp|flash|melts|freezes|solidif|stor(e|age)|calibrat|ignit|relative to)", RegexOptions.IgnoreCase)]
    private static partial Regex OtherEvent();

    [GeneratedRegex(@"[0-9] ?(°|deg|K\b)|room temp|\bRT\b")]
    private static partial Regex Temperature();

    [GeneratedRegex(
        @"[0-9] ?([hkMG]?Pa\b(?![ *.]s\b)|m?bar|atm|mm\b|mm ?Hg|m?torr|psi)|vacuum|vacuo|(reduced|elevated|high|under) pressure",
        RegexOptions.IgnoreCase)]
    private static partial Regex Pressure();
}
