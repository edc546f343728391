using System.Globalization;
using System.Text.RegularExpressions;
using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Tables;

/// <summary>
/// What a file says about itself in its comments, titles and footnotes, such as <c># molar mass: 2.01588 g/mol</c>.
/// </summary>
internal static partial class FileNotes
{
    private const int LongestStatement = 2000;

    /// <summary>The options with this note's statement added; the same object where it makes none.</summary>
    public static ReadOptions Apply(ReadOptions stated, string note, string place, ReadLog log)
    {
        var (key, value) = Statement(note);
        try
        {
            return key switch
            {
                "citation" or "source" or "reference" => stated with { Citation = $"{stated.Citation} {value}".Trim() },
                _ when note.Length > LongestStatement => stated,
                "fluid" or "substance" or "compound" => stated with { Fluid = value },
                "molarmass" or "molecularweight" =>
                    stated with { MolarMass = Positive(value, Quantity.MolarMass, place, null) },
                "meltingpoint" or "freezingpoint" =>
                    stated with { MeltingPoint = Positive(value, Quantity.Temperature, place, null) },
                "amagat" => stated with { Amagat = Positive(value, Quantity.Density, place, stated.MolarMass) },
                "origin" => stated with { Derived = IsDerived(value, place) },
                "kind" or "kinds" =>
                    stated with { Kinds = [.. value.Split(',', ';').Select(kind => KindTable.Parse(kind, place))] },
                "phase" => stated with { Phase = Phases.Parse(value, place) },
                "scale" or "temperaturescale" => stated with { Scale = TemperatureScales.Parse(value, place) },
                "uncertainty" or "uncertainties" when !Footnote().IsMatch(Spelling.Plain(value)) =>
                    WithList(stated, value, place),
                _ => WithFootnotes(stated, Spelling.Plain(note), place),
            };
        }
        catch (InputException e)
        {
            // Comments are free text, so one that only looks like a statement does not stop the reading.
            log.Warn(place, $"the note {Spelling.Quote(note)} is not used: {e.Cause}");
            return stated;
        }
    }

    /// <summary>The fluid that a note such as <c># fluid: propane</c> names.</summary>
    public static string? Fluid(string note) =>
        Statement(note) is ("fluid" or "substance" or "compound", var name) ? name : null;

    /// <summary>Whether the note is a statement whose values are never the state of any rows.</summary>
    public static bool IsAboutFile(string note) => Statement(note).Key
        is "citation" or "source" or "reference" or "molarmass" or "molecularweight" or "amagat" or "uncertainty"
            or "uncertainties" or "meltingpoint" or "freezingpoint";

    /// <summary>Whether a note says that pressures are those above the atmosphere's.</summary>
    public static bool SaysGauge(string note) => note.Length <= LongestStatement && Gauge().IsMatch(note);

    public static char? DecimalMark(string note) => Statement(note) switch
    {
        ("decimalmark", "comma" or ",") => ',',
        ("decimalmark", "point" or ".") => '.',
        _ => null,
    };

    /// <summary>
    /// The user's options, filled in from what the file states. The uncertainties stay the user's alone. A stated molar
    /// mass prevails, because the authors may have used it to turn molar results into the printed ones.
    /// </summary>
    public static ReadOptions Over(this ReadOptions user, ReadOptions stated) => user with
    {
        Fluid = user.Fluid ?? stated.Fluid,
        MolarMass = stated.MolarMass ?? user.MolarMass ?? MolarMassOf(user.Fluid) ?? MolarMassOf(stated.Fluid),
        Kinds = user.Kinds ?? stated.Kinds,
        Scale = user.Scale ?? stated.Scale,
        Phase = user.Phase ?? stated.Phase,
        Derived = user.Derived ?? stated.Derived,
        Citation = user.Citation ?? stated.Citation,
        Amagat = user.Amagat ?? stated.Amagat,
    };

    public static double? MolarMassOf(string? fluid) =>
        fluid is null ? null : Substances.MolarMass(Substances.Named(fluid).Formula);

    private static (string Key, string Value) Statement(string note) =>
        KeyAndValue().Match(note) is { Success: true } match
        ? (Spelling.Key(match.Groups["key"].Value), match.Groups["value"].Value.Trim())
        : ("", "");

    private static bool IsDerived(string origin, string place) =>
        Origins.IsDerived(origin.Split(' ', ',', ';')[0]) ?? throw new InputException(place, "use measured or derived");

    private static double Positive(string text, Quantity quantity, string place, double? molarMass) =>
        Quantities.Parse(text, quantity, place, molarMass) is > 0 and var value
            ? value
            : throw new InputException(place, $"the {quantity.Words()} must be positive");

    /// <summary>Reads <c>T = 2 mK; rho = 0.1 % (k = 2)</c>.</summary>
    private static ReadOptions WithList(ReadOptions stated, string list, string place)
    {
        foreach (string entry in ListSeparator().Split(list.TrimEnd('.', ';')))
        {
            if (Entry().Match(Spelling.Plain(entry)) is not { Success: true } match)
                throw new InputException(place, "write uncertainties as 'T = 2 mK; rho = 0.1 %'");
            stated = With(stated, match.Groups["name"].Value, match.Groups["value"].Value, place);
        }
        return stated;
    }

    /// <summary>
    /// Reads the journals' "Standard uncertainties are u(T) = 0.01 K and u_r(p) = 0.001; U(rho) = 0.2 kg/m3 (k = 2)".
    /// </summary>
    private static ReadOptions WithFootnotes(ReadOptions stated, string note, string place)
    {
        // In a note that is all capitals, the case of the U says nothing.
        bool capitals = !note.Any(char.IsAsciiLetterLower) && !note.Contains("EXPANDED", StringComparison.Ordinal);
        double coverage = StatedUncertainty.TakeCoverage(note, out note) ?? (capitals ? 1 : 2);
        foreach (Match match in Footnote().Matches(note))
        {
            string name = match.Groups["name"].Value, value = match.Groups["value"].Value.Trim();
            var (number, unit) = Quantities.Split(value, place);
            if ((match.Groups["relative"].Success && unit == "") || unit.TrimStart('*', ' ') == name)
                value = string.Create(CultureInfo.InvariantCulture, $"{number} relative");
            if (match.Value[0] == 'U')
                value = string.Create(CultureInfo.InvariantCulture, $"{value} (k = {coverage})");
            stated = With(stated, name, value, place);
        }
        return stated;
    }

    private static ReadOptions With(ReadOptions stated, string name, string value, string place)
    {
        UncertaintyList.Check(name, value, place);
        var uncertainties = stated.Uncertainties?.ToDictionary() ?? [];
        uncertainties[name] = value;
        return stated with { Uncertainties = uncertainties };
    }

    [GeneratedRegex(
        @"^[#%!/\s]*(?<key>\p{L}[\p{L} _]{0,30})[:=][\s,;]*?(?<value>[^\s,;].*|,)$", RegexOptions.Singleline)]
    private static partial Regex KeyAndValue();

    [GeneratedRegex("""
        ^(?!.*(absolute|convert|correct|barometr)) .* \b( (gauge|gage)\ pressures | (in|are)\ (barg|psig|kPag) | are\ (gauge|gage) )\b
        """, RegexOptions.IgnoreCase | RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Gauge();

    [GeneratedRegex(@";|,\s+(?=\p{L})(?!k ?=)")]
    private static partial Regex ListSeparator();

    [GeneratedRegex(@"^(?<name>[^=: ]+) ?[=: ] ?(?<value>.+)$")]
    private static partial Regex Entry();

    [GeneratedRegex("""
        (?<!\p{L}) [uU]_?([cC],?)?(?<relative>[rR])?\ ?\((?<name>[^()]{1,20})\) \ ?=\ ?
        (?<value> [0-9] (?: (?![,.;]\ |;|\.$|\ (?i:and|with|for|at|where|respectively)\b|\ [uU]\S{0,4}\() . ){0,60} )
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Footnote();
}
