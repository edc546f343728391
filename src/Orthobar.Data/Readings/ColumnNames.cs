using System.Text.RegularExpressions;
using Orthobar.Data.Text;
using Orthobar.Data.Units;

namespace Orthobar.Data.Readings;

/// <summary>The names that people give to columns of numbers, without their units.</summary>
internal static partial class ColumnNames
{
    private static readonly HashSet<string> Filler = [.. Split(
        "molar mass specific amount absolute abs of the at in m exp expt exptl exper experimental experiment obs observed meas measured "
        + "phase")];

    // Spelled as in KindEntry.Columns.
    private static readonly (string Name, Meaning Meaning)[] Known =
    [
        .. Named("t temp temperature theta? temperatur", new(Quantity.Temperature)),
        .. Named("p pres press pressure druck pression", new(Quantity.Pressure)),
        .. Named("z compfactor compressibilityfactor compressionfactor", new(Quantity.Compressibility)),
        .. Named("u e? internalenergy intenergy umolar umass", new(Quantity.InternalEnergy)),
        .. Named("δh?", new(Quantity.EnthalpyChange)),
        .. Named("q quality vaporfraction vaporquality", new(Quantity.Quality)),
        .. Named(
            "tb? bp? nbp? tnbp? tboil boilingpoint boilingrange boilingtemperature initialboilingpoint "
            + "normalboilingpoint normalboilingtemperature",
            Meaning.BoilingPoint),
        .. KindTable.All.SelectMany(Named),
    ];

    private static readonly ILookup<string, Meaning> Meanings =
        Known.ToLookup(entry => entry.Name.TrimEnd('?'), entry => entry.Meaning);

    // Names that have many other uses count only beside a unit that fits.
    private static readonly HashSet<string> Doubtful =
        [.. Known.Where(entry => entry.Name.EndsWith('?')).Select(entry => entry.Name[..^1])];

    private static readonly (string[] Prefixes, string[] Suffixes, PhaseLabel Phase)[] PhaseAffixes =
    [
        (["vapor", "vap", "gas"], ["''", "vapor", "vap", "gas", "sv", "v", "g"], PhaseLabel.Vapor),
        (["liquid", "liq"], ["'", "liquid", "liq", "sl", "l", "f"], PhaseLabel.Liquid),
    ];

    private static readonly string[] SaturationWords = ["saturation", "saturated", "satd", "sat"];

    /// <summary>What the name may stand for, the likeliest first; the unit decides.</summary>
    public static List<Meaning> Find(string name)
    {
        // On p and T, an m means melting and not molar.
        if (Spelling.Key(name) is "pm" or "tm")
            return [.. Meanings[Spelling.Key(name)]];
        var words = Words(name);
        var found = Find(words);
        // "Temperature T", or "Density, rho": a word and its symbol.
        if (found.Count == 0 && words is [{ Length: > 2 }, _, ..])
            found = [.. Find(words[..^1]).Where(meaning => Meanings[words[^1]].Any(symbol => symbol.Quantity == meaning.Quantity))];
        return found;
    }

    /// <summary>What a name means under a title such as "Liquid"; the same, where it belongs to no one phase.</summary>
    public static Meaning InPhase(Meaning meaning, PhaseLabel phase) => !CanHavePhase(meaning) ? meaning : meaning with
    {
        Phase = phase.AtSaturation() == PhaseLabel.SaturatedLiquid ? PhaseLabel.Liquid : PhaseLabel.Vapor,
        Saturated = meaning.Saturated || phase.IsSaturated(),
    };

    /// <summary>Whether the name, even without a unit, can hardly mean anything else.</summary>
    public static bool IsSure(string name)
    {
        string key = string.Concat(Words(name));
        return !Doubtful.Contains(key) && (key.Length > 2 || Meanings.Contains(key));
    }

    /// <summary>The name's words in lower case, without those that say nothing, such as "molar" or "exp".</summary>
    public static List<string> Words(string name) =>
    [
        .. Word().Matches(Spelling.American(name).Replace("delta", "δ").Replace("°", "0").Replace("\"", "''"))
            .Select(word => word.Value).Where(word => !Filler.Contains(word)),
    ];

    private static List<Meaning> Find(List<string> words)
    {
        string key = string.Concat(words);
        if (key.EndsWith("exp", StringComparison.Ordinal))
            key = key[..^3];
        string unsaturated = key is "ps" or "ts" or "psigma" or "tsigma"
            ? key[..1]
            : SaturationWords.Aggregate(key, (rest, word) => rest.Replace(word, ""));
        return [.. Meanings[key], .. unsaturated == key ? Phased(key) : Meanings[unsaturated].Concat(Phased(unsaturated)).Select(AtSaturation)];
    }

    private static Meaning AtSaturation(Meaning meaning) => meaning switch
    {
        { Quantity: Quantity.Pressure, Kind: null } => Meaning.Of(MeasurementKind.VaporPressure),
        { Kind: null } => meaning with { Saturated = true },
        _ => meaning,
    };

    private static IEnumerable<Meaning> Phased(string key)
    {
        // s_vap is as often the change on vaporization, which is no kind of measurement.
        if (key == "svap")
            yield break;
        foreach (var (prefixes, suffixes, phase) in PhaseAffixes)
        {
            var stems = prefixes.Where(prefix => key.StartsWith(prefix, StringComparison.Ordinal)).Select(prefix => (key[prefix.Length..], prefix))
                .Concat(suffixes.Where(suffix => key.EndsWith(suffix, StringComparison.Ordinal)).Select(suffix => (key[..^suffix.Length], suffix)));
            foreach (var (stem, affix) in stems)
            {
                foreach (var meaning in Meanings[stem].Where(CanHavePhase))
                    yield return meaning with { Phase = phase, Saturated = affix is "'" or "''" or "sl" or "sv" };
            }
        }
    }

    private static bool CanHavePhase(Meaning meaning) => meaning.Kind is null
        && (meaning.Quantity is Quantity.Volume or Quantity.InternalEnergy
            || KindTable.DefaultOf(meaning.Quantity) is { HasState: true });

    private static IEnumerable<(string, Meaning)> Named(KindEntry entry)
    {
        var meaning = new Meaning(entry.Quantity, entry.IsDefault ? null : entry.Kind);
        var volume = meaning with { Quantity = Quantity.Volume };
        return Named(entry.Columns, meaning).Concat(Named(entry.VolumeColumns, volume));
    }

    private static IEnumerable<(string, Meaning)> Named(string names, Meaning meaning) =>
        Split(names).Select(name => (name, meaning));

    private static string[] Split(string names) => names.Split(' ', StringSplitOptions.RemoveEmptyEntries);

    [GeneratedRegex(@"[\p{L}0-9]+|'+|[^\s_.,:^(){}\[\]-]")]
    private static partial Regex Word();
}
