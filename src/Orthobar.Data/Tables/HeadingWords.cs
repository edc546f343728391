using System.Text.RegularExpressions;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Reads what a heading has besides values: a fluid, a phase, a run, and words that change nothing.</summary>
internal sealed partial class HeadingWords(Identity? sought)
{
    /// <summary>"Normal hydrogen" and "dimethyl ether" have two words, and few names have more than three.</summary>
    private const int LongestName = 3;

    // A phase stays one among these words.
    private static readonly HashSet<string> Links = Set(
        "at for in of on the and along with pure isotherm isotherms isothermal isobar isobars isobaric isochore "
        + "isochores isochoric isotherme isobare bei continued cont contd cont'd concluded data results state states");

    private static readonly HashSet<string> Usual = Set(
        "table tab page part run series set cell sample filling no number first second third fourth fifth next last "
        + "new repeat repeated measured measurement measurements experimental values points nominal mean average "
        + "constant fixed bath this work critical near pseudo quasi compressed saturated liquid vapor gas gaseous "
        + "solid fluid phase supercritical densities pressures temperatures volumes viscosities speed speeds sound heat "
        + "capacity capacities thermal specific molar mass properties pvt prhot a b i ii iii iv");

    /// <summary>Whether a text, taken whole, is the fluid that is sought or a known one.</summary>
    public bool IsFluid(string text)
    {
        if (text.Length is < 2 or > Limits.HeaderLength || !text.Any(char.IsLetter))
            return false;
        var identity = Identity.Of(text);
        if (!identity.IsBareFormula)
            return identity.Formula is not null || sought?.Is(identity) == true || Refrigerant().IsMatch(text);

        // Labels such as "B2" and "II" spell formulas by chance.
        return Hydrocarbon().IsMatch(text) || CommonFluid.All.Any(fluid => fluid.Formula == text)
            || sought?.Formula == text;
    }

    /// <summary>Whether a heading might well have all these words.</summary>
    public bool AreUsual(string text) =>
        Read(new TableHeading(""), text) is { HasOtherWords: false, HasOtherNumbers: false };

    /// <summary>The heading with what its words say.</summary>
    public TableHeading Read(TableHeading heading, string text)
    {
        if (Run().Match(text) is { Success: true } run)
            (heading, text) = (heading with { Run = run.Groups["name"].Value }, text.Replace(run.Value, ";"));
        List<string> fluids = [], phases = [];
        bool isTitle = IsTableTitle(text);
        foreach (string clause in Clause().Split(Label().Replace(text, ";")))
        {
            var words = TakeFluids(clause.Split(' ', StringSplitOptions.RemoveEmptyEntries), fluids)
                .Select(word => Spelling.American(word).Trim('.', '(', ')', '[', ']', '-', '*', '=', ','))
                .Where(word => word != "" && !Links.Contains(word)).ToList();
            string rest = string.Join(' ', words);
            if (rest.Length > 2 && rest.Any(char.IsLetter) && Phases.IsNamedBy(rest))
                phases.Add(rest);
            else if (words.Exists(Cell.IsNumeric))
                heading = heading with { HasOtherNumbers = true };
            else if (!words.TrueForAll(IsUsual))
                heading = heading with { HasOtherWords = true };
            else
                phases.AddRange(PhaseOfProperty().Matches(rest).Select(phase => phase.Value));
        }

        // "Compressed liquid, supercritical" is a list of what a table holds.
        heading = phases.Distinct().ToList() switch
        {
            [] => heading,
            [var phase] => heading with { Phase = phase },
            _ => heading with { HasOtherWords = heading.HasOtherWords || !isTitle },
        };

        // In a sentence, a fluid may as well be what the instrument was calibrated with.
        bool namesOne = fluids.Count > 0 && fluids.TrueForAll(fluid => Substances.AreSame(fluid, fluids[0]));
        bool leads = namesOne && Regex.IsMatch(text, $@"^\W*{Regex.Escape(fluids[0])} ?[,;:(]");
        return namesOne && (!heading.HasOtherWords || leads)
            ? heading with { Fluid = fluids[0] }
            : heading with { HasOtherWords = heading.HasOtherWords || (fluids.Count > 0 && !isTitle) };
    }

    public static bool IsTableTitle(string text) => text.StartsWith("table ", StringComparison.OrdinalIgnoreCase);

    public static bool StartsTable(string text) =>
        IsTableTitle(text) && !text.Contains("cont", StringComparison.OrdinalIgnoreCase);

    /// <summary>Whether a sheet's name is one that a program gives, or that says what kind of sheet it is.</summary>
    public static bool IsUsualTab(string name) => UsualTab().IsMatch(name);

    private static bool IsUsual(string word) =>
        Usual.Contains(word) || ColumnNames.Find(word).Count > 0 || ColumnParser.Read(word).IsUsable;

    /// <summary>The words that are left once the names of fluids have gone into the list.</summary>
    private List<string> TakeFluids(string[] words, List<string> fluids)
    {
        var rest = new List<string>();
        for (int start = 0; start < words.Length;)
        {
            string Name(int count) => Unbracketed(string.Join(' ', words, start, count).TrimEnd('.'));
            int length = Math.Min(LongestName, words.Length - start);
            while (length > 0 && !(words[start].Any(char.IsLetterOrDigit) && IsFluid(Name(length))))
                length--;
            (length > 0 ? fluids : rest).Add(length > 0 ? Name(length) : words[start]);
            start += Math.Max(1, length);
        }
        return rest;
    }

    private static string Unbracketed(string name) => name is ['(', .. var inner, ')'] ? inner : name.TrimEnd('(', ' ');

    private static HashSet<string> Set(string words) => [.. words.Split(' ')];

    [GeneratedRegex(@"\b(run|series)( no\.?)?[ :=#]+(?<name>[0-9]\w*|[A-Z]{1,3}[0-9]*)(?= ?([,;:(]|$))",
        RegexOptions.IgnoreCase)]
    private static partial Regex Run();

    /// <summary>A number that counts tables or series, as in "Table 3", "Isotherm 2" and REFPROP's "1:".</summary>
    [GeneratedRegex("""
        \b(table|page|part|set|cell|sample|filling|iso(therm|bar|chore))
            \ (no\.?\ ?|\#)?S?[0-9]{1,2}[a-z]?\b(?![.,][0-9])
        | ^\(?[0-9]{1,2}[:.)]\ | ^\(?[a-h]\)
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Label();

    /// <summary>As in "vapor properties" and "densities of the saturated liquid".</summary>
    [GeneratedRegex(@"\b((saturated |compressed )?(liquid|vapor|gas|gaseous)|solid|supercritical)\b(?! pressure)")]
    private static partial Regex PhaseOfProperty();

    [GeneratedRegex(@"^(sheet|tabelle|feuil|hoja|foglio|blad)|raw|summary|sheet|notes?\b|info|about", RegexOptions.IgnoreCase)]
    private static partial Regex UsualTab();

    // A comma between digits belongs to a name such as 1,1-difluoroethane.
    [GeneratedRegex(@"[;:]|(?<![0-9]),|,(?![0-9])")]
    private static partial Regex Clause();

    [GeneratedRegex(@"^(R-?[EC]?[0-9]{3,4}|(R|H?C?F[CO]|HFE)-[0-9]{2,4})[a-z]{0,4}(\([EZ]\))?$")]
    private static partial Regex Refrigerant();

    [GeneratedRegex("^C[0-9]*[HF].*[0-9]")]
    private static partial Regex Hydrocarbon();
}
