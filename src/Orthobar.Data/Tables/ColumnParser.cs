using System.Globalization;
using System.Text.RegularExpressions;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// Reads one header, such as <c>p/MPa</c>, <c>Density (kg/m3)</c>, <c>T_K</c> or <c>100 U(rho)/rho, k = 2</c>.
/// </summary>
internal sealed partial class ColumnParser(ReadOptions options)
{
    private static readonly Column Unknown = new(ColumnRole.Unknown);

    private static readonly Dictionary<string, ColumnRole> Labels = new (string Names, ColumnRole Role)[]
    {
        ("kind", ColumnRole.Kind),
        ("property", ColumnRole.Property),
        ("condition conditions", ColumnRole.Condition),
        ("value", ColumnRole.Value),
        ("unit units", ColumnRole.Unit),
        ("phase state region", ColumnRole.Phase),
        ("run runno runnumber runid series seriesno set dataset block", ColumnRole.Run),
        ("id no nr point pointno pointid pointnumber ident identno", ColumnRole.Id),
        ("fluid compound substance", ColumnRole.Fluid),
        ("origin", ColumnRole.Origin),
        ("derived", ColumnRole.Derived),
        ("exclude", ColumnRole.Exclude),
        ("ignore note notes comment comments remark remarks line status", ColumnRole.Ignored),
    }.SelectMany(entry => entry.Names.Split(' ').Select(name => (name, entry.Role))).ToDictionary();

    private readonly Dictionary<string, Column> parsed = [];

    /// <summary>
    /// The work done so far, in look-ups of a header; reading a new one costs a few for each character.
    /// </summary>
    public long Effort { get; private set; }

    /// <summary>The column that a header stands for, after the user's mapping.</summary>
    public Column Parse(string header)
    {
        Effort++;
        if (!parsed.TryGetValue(header, out var column))
        {
            Effort += 4 * Math.Min(header.Length, Limits.HeaderLength);
            if (parsed.Count > 10 * Limits.Columns)
                parsed.Clear();
            parsed[header] = column = Read(Mapping(header)?.Value ?? header) with { Header = header };
        }
        return column;
    }

    /// <summary>The user's mapping whose key is this header.</summary>
    public KeyValuePair<string, string>? Mapping(string header) =>
        options.Columns?.Where(mapping => SameHeader(mapping.Key, header) && !int.TryParse(header, out _))
            .Cast<KeyValuePair<string, string>?>()
            .FirstOrDefault();

    public static bool SameHeader(string one, string other) =>
        string.Equals(Spelling.Plain(one).Replace(" ", ""), Spelling.Plain(other).Replace(" ", ""),
            StringComparison.OrdinalIgnoreCase);

    /// <summary>The column that a header stands for as it is written.</summary>
    public static Column Read(string header)
    {
        if (header.Length is 0 or > Limits.HeaderLength)
            return Unknown;
        string text = RaisedLetter().Replace(Spelling.Plain(header), "").Replace("+/-", "±").Replace("+-", "±");
        if (PhaseBeforeUnit().Match(text) is { Success: true } tag
            && ReadPlain(text.Remove(tag.Index, tag.Length))
                is { Role: ColumnRole.Number, Meaning: { } meaning } untagged)
            return untagged with
            {
                Meaning = ColumnNames.InPhase(meaning, Phases.Find(tag.Value)!.Value),
                Rival = null,
            };

        var column = ReadPlain(text);
        if (!column.IsUsable && Qualified(text) is { } qualified)
            return qualified;
        if (column.IsUsable || !FlatPower().IsMatch(text))
            return column;
        string raised = FlatPower().Replace(text, "10^$1");
        return ReadPlain(raised).IsUsable
            ? column with { Hint = $"if a superscript was lost, write '{raised}'" }
            : column;
    }

    /// <summary>A header with a word after its unit, as a second row of "exp." and "lit." or of phases gives.</summary>
    private static Column? Qualified(string text)
    {
        if (Qualifier().Match(text) is not { Success: true } word
            || ReadPlain(text.Remove(word.Index, word.Length).Trim()) is not { IsUsable: true, Meaning: { } meaning } column)
            return null;
        if (Phases.Find(word.Groups["phase"].Value) is not ({ } phase and not PhaseLabel.None))
            return column;
        var phased = ColumnNames.InPhase(meaning, phase);
        return phased == meaning && meaning.Quantity == Quantity.Temperature
            ? null
            : column with { Meaning = phased, Rival = null };
    }

    private static Column ReadPlain(string text)
    {
        if (text == "#")
            return new Column(ColumnRole.Id);
        if (Labels.TryGetValue(Spelling.Key(text), out var role))
            return new Column(role);
        if (text is "n" or "N")
            return new Column(ColumnRole.Number) { Meaning = new Meaning(Quantity.RefractiveIndex) };
        if (text is "T_r" or "T_c")
            return Unknown;

        double? coverage = StatedUncertainty.TakeCoverage(text, out text);
        var scale = TakeScale(ref text);
        double multiplier = TakeMultiplier(ref text);
        var splits = Splits(text).ToList();
        var column = splits.Select(Measured).FirstOrDefault(found => found is not null)
            ?? splits.Select(split => UncertaintyHeader.Read(split.Name, split.Unit))
                .FirstOrDefault(found => found is not null)
            ?? Unreadable(splits);
        return column with { Scale = scale, Multiplier = multiplier, Coverage = coverage };
    }

    /// <summary>Every way to part the text into a name and a unit, the longest name first.</summary>
    private static IEnumerable<Split> Splits(string text)
    {
        yield return new Split(text, "", Firm: true);
        for (int i = text.Length - 1; i > 0; i--)
        {
            string name = text[..i].TrimEnd();
            if (text[i] is '(' or '[' or '{' or '°' or '%')
                yield return new Split(name, text[i..], Firm: true);
            else if (text[i] is '/' or ',' or ':' or ';' or '_' or ' ' or '-' or '.')
                yield return new Split(name, text[(i + 1)..].Trim(), Firm: text[i] is '/' or ',');
        }
    }

    private static Column? Measured(Split split)
    {
        // This is the uncertainty of a latent heat, where u_l is the liquid's internal energy.
        if (split.Name is "u(L)" or "U(L)")
            return null;
        var fitting = ColumnNames.Find(split.Name)
            .FindAll(meaning => UnitMatch.Find(split.Unit, meaning.Quantity) is not null);
        if (fitting is not [var first, ..])
            return null;
        var rival = fitting is [{ Kind: not null }, { Phase: PhaseLabel.Vapor } vapor, ..] ? vapor : (Meaning?)null;
        return new Column(ColumnRole.Number) { Meaning = first, Rival = rival, Unit = split.Unit };
    }

    /// <summary>
    /// A known name with a missing or unfit unit; or an unknown name, with its unit where it has one.
    /// </summary>
    private static Column Unreadable(List<Split> splits)
    {
        string unit = splits.LastOrDefault(split => split.Unit != "" && UnitParser.Parse(split.Unit) is not null).Unit
            ?? "";
        foreach (var split in splits)
        {
            if (ColumnNames.Find(split.Name) is not [var meaning, ..] || !ColumnNames.IsSure(split.Name))
                continue;
            // "rho_calc/(g/cm3)" is another column than rho, and "t/s" or "h/mm" another quantity.
            bool otherName = unit != "" && split.Unit.Length > unit.Length + 1;
            bool otherQuantity = unit != "" && split.Name.Length == 1 && split.Name is not ("T" or "p" or "P");
            bool isState = meaning.Quantity is Quantity.Temperature or Quantity.Pressure or Quantity.Density;
            if (UnitMatch.Objection(split.Unit) is not null
                || !(otherName || otherQuantity || !(split.Firm || isState)))
                return new Column(ColumnRole.Number)
                {
                    Meaning = meaning,
                    Fault = UnitMatch.WhyNot(split.Unit, meaning.Quantity),
                };
        }
        return Unknown with { Unit = unit };
    }

    /// <summary>The temperature scale that a text names, which is cut out of it.</summary>
    public static TemperatureScale? TakeScale(ref string text)
    {
        if (ScaleName().Match(text) is not { Success: true } match)
            return null;
        text = text.Remove(match.Index, match.Length).Trim();
        return TemperatureScales.Parse(match.Groups["year"].Value, text);
    }

    /// <summary>The factor in <c>10^3 x</c>, <c>100 x</c> or <c>x × 10^3</c>.</summary>
    private static double TakeMultiplier(ref string text)
    {
        if (Multiplier().Match(text) is not { Success: true } match)
            return 1;
        text = text.Remove(match.Index, match.Length).Trim();
        var power = match.Groups["power"];
        return Math.Pow(10,
            power.Success ? int.Parse(power.ValueSpan, CultureInfo.InvariantCulture) : match.Groups["zeros"].Length);
    }

    /// <param name="Name">What precedes the unit.</param>
    /// <param name="Unit">The rest.</param>
    /// <param name="Firm">Whether the sign between them is one that sets off units, and not just a space or an
    /// underscore.</param>
    private readonly record struct Split(string Name, string Unit, bool Firm);

    /// <summary>A footnote's mark. A typed "^c" is left, since it may mean "critical".</summary>
    [GeneratedRegex(@"[ᵃᵇᶜᵈᵉᶠ†‡](,[ᵃᵇᶜᵈᵉᶠ])*|\^[abde]\b")]
    private static partial Regex RaisedLetter();

    /// <summary>As in "Density (l, kg/m3)", which NIST's WebBook writes.</summary>
    [GeneratedRegex(@"(?<=[(\[])(l|v|g|liq|vap|liquid|vapou?r|gas), ?", RegexOptions.IgnoreCase)]
    private static partial Regex PhaseBeforeUnit();

    [GeneratedRegex("""
        [\ ,]+ \(? ( exp(t|tl|erimental)? | meas(ured)? | obs(erved)? | (?<phase>(sat(urated|\.)?\ ?)?(liq(uid)?|vap(ou?r)?|gas)) ) \.? \)? $
        | [\ ,]* \(? \b(this|present)\ (work|study) \)?
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Qualifier();

    /// <summary>A power of ten that was copied without its superscript.</summary>
    [GeneratedRegex(@"(?<![0-9.^])10(1[0-2]|[1-9])(?![0-9.])")]
    private static partial Regex FlatPower();

    [GeneratedRegex("""
        [\ ,_]* (?<open>[(\[])? (on\ )? (ITS|IPTS|NBS)[-\ _]?(?<year>90|68|48|55) (?(open)[)\]])
        | (?<=^t(emp(erature)?)?) [\ _]?(?<open>\()? (?<year>90|68|48|55) (?(open)\)) (?![0-9])
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex ScaleName();

    [GeneratedRegex("""
        ^( (10(\^|\*\*|(?=-))|1[eE])(?<power>[-+]?[0-9]{1,2}) | 1(?<zeros>0{1,9})(?![0-9]) ) \ ?(\*|x\ )?
        | (?<=^[^/(\[,]+(\([^()/]+\))?) (?<![\ ]) \ ?(\*|\ x|x(?=\ ?1))\ ?
          ( (10(\^|\*\*|(?=-))|1[eE])(?<power>[-+]?[0-9]{1,2}) | 1(?<zeros>0{1,9}) ) (?=\ ?([/(\[,]|$))
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Multiplier();
}
