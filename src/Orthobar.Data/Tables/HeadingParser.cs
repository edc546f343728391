using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// Reads headings such as <c>Liquid, T = 322 K (continued)</c> and <c>5 MPa isobar</c>. A value is taken only where
/// the words around it leave no doubt that it is the state of the rows; any other is marked as unclear.
/// </summary>
internal sealed partial class HeadingParser(ReadOptions options)
{
    /// <summary>A longer line is prose, which is only searched for values.</summary>
    private const int LongestHeading = 300, LongestSearched = 2000;

    /// <summary>In Pa. Below this, a liquid's or a dilute gas's properties hardly depend on the pressure.</summary>
    private const double HighPressure = 5e5;

    private const int MostRemembered = 10_000;

    private static readonly Quantity[] StateVariables = [Quantity.Temperature, Quantity.Pressure, Quantity.Density];

    private readonly ColumnParser columns = new(new ReadOptions());
    private readonly Dictionary<string, TableHeading> parsed = [];

    public HeadingWords Words { get; } = new(options.Sought);

    public TableHeading Parse(string line)
    {
        if (parsed.Count > MostRemembered)
            parsed.Clear();
        return parsed.TryGetValue(line, out var known) ? known : parsed[line] = Read(line);
    }

    /// <summary>Parts a header such as <c>ρ(301 K)/(kg/m3)</c> or <c>Propane p/kPa</c>; null for any other.</summary>
    public (string Title, string Name)? Split(string header)
    {
        if (header.Length > Limits.HeaderLength || columns.Parse(header).IsUsable)
            return null;
        string text = Subscript().Replace(Spelling.Plain(header), " ");
        var spans = PrintedVariable.In(text, columns).Select(value => (value.Start, value.End)).Concat(
            Name().Matches(text).Where(word => Words.IsFluid(word.Value))
                .Select(word => (Start: word.Index, End: word.Index + word.Length)));
        foreach (var (start, end) in spans)
        {
            string name = Gap().Replace($"{text[..start]}\n{text[end..]}", " ").Trim();
            if (columns.Parse(name) is { IsUsable: true, HoldsNumbers: true })
                return (text[start..end], name);
        }
        return null;
    }

    /// <summary>
    /// A row such as <c>p/MPa, T = 301 K, 322, 343</c> with each title written out; null for any other row.
    /// </summary>
    public string[]? WrittenOut(string[] cells)
    {
        if (cells is not [var stub, var first, _, ..] || !cells.Skip(2).All(NumberStyle.IsNumber)
            || !(stub == "" || Banner.NamesVariable(stub, columns)) || !first.Any(char.IsLetter)
            || Parse(first) is not { Constants: [{ Spread: null, Digits: var digits }], HasOtherWords: false })
            return null;
        int place = first.LastIndexOf(digits, StringComparison.Ordinal);
        return place < 0
            ? null
            : [stub, first, .. cells[2..].Select(number => first[..place] + number + first[(place + digits.Length)..])];
    }

    private TableHeading Read(string line)
    {
        string text = FootnoteMark().Replace(
            PrintedConditions.InAtmospheres(Spelling.Plain(line[..Math.Min(line.Length, LongestSearched)])), "")
            .Replace("+/-", "±").Replace("+-", "±").TrimStart('#', '%', '!', '/', ' ').TrimEnd(':', '.', ',', ';', ' ');
        var scale = ColumnParser.TakeScale(ref text);
        var values = PrintedVariable.In(text, columns);
        string[] between = [.. values.Select((value, i) => text[(i == 0 ? 0 : values[i - 1].End)..value.Start]),
            text[(values.Count == 0 ? 0 : values[^1].End)..]];
        var heading = new TableHeading(line.Trim());
        bool isProse = text.Length > LongestHeading;
        heading = isProse ? heading with { HasOtherWords = true } : Words.Read(heading, string.Join(';', between));

        var stated = values.Index().Where(value => !isProse && IsStated(value.Item, between, value.Index))
            .Select(value => value.Item).GroupBy(value => value.Variable)
            .Where(same => same.Skip(1).All(same.First().Repeats) && !HasRival(same.Key, values, between))
            .Where(same => !values.Exists(other => Contradicts(other, same.First(), text)))
            .Select(same => same.First().Constant!)
            .Select(one => one with
            {
                Column = one.Column with { Index = -1, Header = text, Scale = one.Column.Scale ?? scale },
            }).ToList();

        // A sentence that speaks of the liquid or of a run does not say so of the rows below it.
        if (stated.Count == 0 && (heading.HasOtherWords || heading.HasOtherNumbers))
            heading = heading with { Phase = null, Run = StartsWithRun().IsMatch(text) ? heading.Run : null };

        var unclear = values.Where(value => !IsUncertainty(value.Name))
            .SelectMany(value => value.Variable is { } known ? [known] : stated.Count > 0 ? [] : StateVariables);
        bool hasDigits = text.Any(char.IsAsciiDigit);
        bool mayStartBlock = hasDigits || (!heading.HasOtherWords && !GoesOn().IsMatch(text));
        var promised = stated.Count == 0 && mayStartBlock ? Promised(text) : [];
        if (values.Count == 0 && heading is { HasOtherNumbers: true } && !text.Any(char.IsLetter))
            unclear = StateVariables;
        if (!isProse && (Mixtures.AreNamedIn(text) || Mixtures.AreJoinedIn(text, Words)))
            return heading with { IsMixture = true, Fluid = null, Constants = stated };
        return heading with
        {
            CitesHighPressure = values.Exists(value => value.Variable == Quantity.Pressure && value.InSi()?.Value > HighPressure
                && !OtherSubject().IsMatch(text[..value.End])),
            Constants = stated,
            Unclear = [.. unclear.Concat(promised).Concat(InWords(text)).Except(stated.Select(one => one.Variable))],
            IsBotched = values is [var first, ..]
                ? first is { Start: 0, Constant: null, Name: { } name } && columns.Parse(name).Variable is not null
                : hasDigits && promised.Length > 0 && !heading.HasOtherWords,
        };
    }

    /// <param name="value">A value in the line.</param>
    /// <param name="between">The line without its values.</param>
    /// <param name="index">The piece of that which stands before this value.</param>
    private bool IsStated(PrintedVariable value, string[] between, int index)
    {
        string before = string.Join(';', between[..(index + 1)]), after = between[index + 1];
        if (value.Constant is null || OtherSubject().IsMatch(before) || Limit().IsMatch(between[index])
            || Continuation().IsMatch(after))
            return false;
        if (HeadingWords.IsTableTitle(before) && (value.Name is not null || Place().IsMatch(between[index])))
            return true;
        if (Caption().IsMatch(before) && Place().IsMatch(between[index]) && ClauseEnd().IsMatch(after))
            return true;
        return value.Name is null
            ? Words.AreUsual(before) && Words.AreUsual(after.Split(',', ';', ':', '(', ')')[0])
            : Words.AreUsual(between[index][(between[index].LastIndexOfAny([',', ';', ':', '(', '.', '-']) + 1)..]);
    }

    /// <summary>Whether a second value of the variable makes a range or a list of the first.</summary>
    private static bool HasRival(Quantity? variable, List<PrintedVariable> values, string[] between) =>
        values.Index().Skip(1).Any(value => value.Item.Variable == variable
            && values[value.Index - 1].Variable == variable && Joint().IsMatch(between[value.Index]));

    /// <summary>
    /// Whether the line names the variable a second time, with another value that is not plainly of something else.
    /// </summary>
    private static bool Contradicts(PrintedVariable other, PrintedVariable value, string text) =>
        other is { Name: not null, Constant: not null } && other.Variable == value.Variable && !other.Repeats(value)
        && !OtherSubject().IsMatch(text[..other.Start]);

    private static bool IsUncertainty(string? name) => name is ['u' or 'U', .., ')'] or "k";

    /// <summary>The variable whose value a word such as "isobar" leads one to expect.</summary>
    private static Quantity[] Promised(string text) =>
        Isoline().Match(text).Groups["line"].Value.ToLowerInvariant() switch
        {
            "therm" => [Quantity.Temperature],
            "bar" => [Quantity.Pressure],
            "chor" => [Quantity.Density],
            _ => [],
        };

    /// <summary>The variable to which the start of a text gives a value that is no number.</summary>
    private Quantity[] InWords(string text) =>
        WordedValue().Match(text) is { Success: true } match
        && columns.Parse(match.Groups["name"].Value).Variable is { } variable ? [variable] : [];

    /// <summary>As in "T = Tc" and "at atmospheric pressure".</summary>
    [GeneratedRegex(@"^(?<name>\w+) ?= ?[\p{L}?]|^(at )?(atmospheric|ambient|room|saturation) (?<name>\w+)$",
        RegexOptions.IgnoreCase)]
    private static partial Regex WordedValue();

    [GeneratedRegex(@"\b(cont|concl|same|repeat|end)", RegexOptions.IgnoreCase)]
    private static partial Regex GoesOn();

    [GeneratedRegex(@"\biso(?<line>therm|bar|chor)e?s?\b", RegexOptions.IgnoreCase)]
    private static partial Regex Isoline();

    /// <summary>Words after which a temperature or a pressure is not that of the rows.</summary>
    [GeneratedRegex("""
        \b( critical(?!\ (iso|region)) | triple | boiling | melting | freezing | reference | ambient | room | calibrat
          | uncertaint | accura | precis | error | toleran | drift | stab | offset | correct | step | range
          | max | min\b | delta | gradient | initial | final | previous )
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex OtherSubject();

    [GeneratedRegex(@"([<>≤≥±]|\b(from|to|above|below|between|over|under|within|not|except|by))[ (]*$",
        RegexOptions.IgnoreCase)]
    private static partial Regex Limit();

    /// <summary>What makes a value the first of a range or a list.</summary>
    [GeneratedRegex(@"^ ?(([-,;/]|to|and|\.\.\.?) ?)?[0-9][0-9.]*([,;]|$| (?!points|rows|values))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Continuation();

    [GeneratedRegex(@"^ ?(-|to|and|or|\.\.\.?) ?$", RegexOptions.IgnoreCase)]
    private static partial Regex Joint();

    /// <summary>
    /// The start of a sentence about all the values, as in "Densities of toluene measured at 10 MPa".
    /// </summary>
    [GeneratedRegex("""
        ^(notes?:?\ )? ( (all|the)\ (\w+\ )?(values|data|measurements|points) | measured | measurements
          | ((experimental|typical|physical|liquid|vapou?r|gas|dynamic|kinematic|isobaric|thermal|specific|molar)\ )*
            (densit|viscosit|conductivit|speeds?\ of|sound|heat\ cap|surface\ ten|propert|data|values|results) (?!.*\b(was|were|is|are|not)\b) )
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Caption();

    [GeneratedRegex(@"^($| ?[,;.(]| (and|with|by|using|in|from|as|unless)\b)", RegexOptions.IgnoreCase)]
    private static partial Regex ClauseEnd();

    [GeneratedRegex(@"[ᵃᵇᶜᵈᵉᶠ†‡](,[ᵃᵇᶜᵈᵉᶠ])*|(?<=[KCFarm)]) ?(\*+|\^[a-f]|\[[a-f]\])(?=$|[ ,;)])")]
    private static partial Regex FootnoteMark();

    [GeneratedRegex(@"\b(at|and)( (a )?(constant )?(pressure|temperature)( of)?)? $", RegexOptions.IgnoreCase)]
    private static partial Regex Place();

    [GeneratedRegex(@"[\p{L}0-9][\p{L}0-9-]+")]
    private static partial Regex Name();

    [GeneratedRegex(@"^(run|series)\b", RegexOptions.IgnoreCase)]
    private static partial Regex StartsWithRun();

    [GeneratedRegex("_(?=[0-9])")]
    private static partial Regex Subscript();

    /// <summary>The place of a title that was cut out of a header, with the signs that set it off.</summary>
    [GeneratedRegex(@" ?[(\[](at )?\n[)\]]|[ ,_:]*(\b(at|of) |@ ?)?\n[_:]?")]
    private static partial Regex Gap();
}
