using System.Text.RegularExpressions;
using Orthobar.Data.Text;
using Orthobar.Files;

namespace Orthobar.Data.Chemistry;

/// <summary>What shows two fluids to be one, from the least to the most.</summary>
internal enum Likeness
{
    Different,

    /// <summary>Nothing tells, as with two names of which one is not known.</summary>
    Unknown,

    /// <summary>One is known only by a formula, and the other has it. So have its isomers.</summary>
    Formula,
    Name,

    /// <summary>An InChIKey, an InChI or a CAS number.</summary>
    Identifier,
}

/// <summary>All that tells which fluid is meant, and the one rule that says whether two are the same. Immutable.</summary>
internal sealed partial class Identity
{
    /// <summary>An InChIKey's first block, which leaves out stereochemistry and isotopes.</summary>
    private const int SkeletonLength = 14;

    /// <summary>The second block of a key that states neither of those.</summary>
    private const string PlainBlock = "-UHFFFAOY";

    private static readonly Dictionary<string, CommonFluid> CommonByName = CommonFluid.All
        .SelectMany(fluid => fluid.Names, (fluid, name) => (NameKey(name), fluid)).ToDictionary();

    private static readonly Dictionary<string, CommonFluid> CommonByKey =
        CommonFluid.All.Where(fluid => fluid.InChIKey is not null).ToDictionary(fluid => fluid.InChIKey!);

    private readonly List<string> names = [];
    private readonly string? key, inChI, cas, atoms;
    private readonly CommonFluid? common;

    private Identity(Substance substance, IEnumerable<string> otherNames)
    {
        Name = substance.Name;
        (key, inChI, cas) = (KeyIn(substance.InChIKey), substance.InChI, substance.Cas);
        string? formula = Substances.Composition(substance.Formula) is null ? null : substance.Formula;
        foreach (string text in otherNames.Prepend(Name).Select(text => Spelling.Plain(text).Trim()))
        {
            if (KeyIn(text) is { } given)
                key ??= given;
            else if (InChIs.Is(text))
                inChI ??= text;
            else if (CasNumber().IsMatch(text))
                cas ??= text;
            else if (CommonNamed(text) is null && IsFormula(text, formula))
                TakeFormula(text);
            else if (NameKey(text) != "")
                names.Add(text);
        }

        common = CommonByKey.GetValueOrDefault(key ?? "");
        if (names.Select(CommonNamed).FirstOrDefault(fluid => fluid is not null) is { } named
            && (common is null || named.InChIKey is null))
            common = named;
        names = names.ConvertAll(NameKey);
        Formula = formula ?? common?.Formula ?? InChIs.Formula(inChI);
        atoms = AtomsOf(Formula);

        // With a prefix, as in i-C4H10, it is a name as well, and does not fit the other isomers.
        void TakeFormula(string text)
        {
            formula ??= text;
            if (MolecularFormula.HasIsomerPrefix(text))
                names.Add(text);
        }
    }

    /// <summary>As it was given, for messages.</summary>
    public string Name { get; }

    /// <summary>Null where it is neither given nor that of a common fluid.</summary>
    public string? Formula { get; }

    public bool IsBareFormula => Formula is not null && names.Count == 0 && (key ?? inChI ?? cas) is null;

    public bool IsBareCasNumber => cas is not null && names.Count == 0 && (key ?? inChI ?? Formula) is null;

    /// <summary>The names, key and formula in the spelling in which they are compared.</summary>
    public IEnumerable<string> Spellings =>
        names.Concat(common?.Names.Select(NameKey) ?? []).Concat(new[] { key, Formula }.OfType<string>().Select(NameKey));

    /// <summary>A name, formula, InChIKey (or its first block), InChI or CAS number.</summary>
    public static Identity Of(string text) => new(new Substance(text), []);

    public static Identity Of(Substance substance, params IEnumerable<string> otherNames) => new(substance, otherNames);

    /// <summary>What the spellings of a name share: <c>n-Butane</c> and <c>butane</c>, <c>HFC-32</c> and <c>R32</c>.</summary>
    public static string NameKey(string name)
    {
        string plain = Spelling.Plain(name).Trim().ToLowerInvariant()
            .Replace("sulph", "sulf").Replace("(+)", "plus").Replace("(-)", "minus");
        return Spelling.Key(Normal().Replace(Refrigerant().Replace(plain, "r"), ""));
    }

    /// <summary>The fluid under its present name, with all that a file says of it too.</summary>
    public Identity Knowing(Substance substance, IEnumerable<string> otherNames) =>
        new(substance with { Name = Name }, otherNames.Concat(names));

    public bool Is(Identity other) => LikenessTo(other) >= Likeness.Formula;

    /// <summary>
    /// Whether a file that calls its fluid so cannot be meant. The spin forms of hydrogen go by the element's name.
    /// </summary>
    public bool Excludes(Identity other) =>
        LikenessTo(other) == Likeness.Different && !(atoms is "H2" or "D2" && atoms == other.atoms);

    public Likeness LikenessTo(Identity other)
    {
        if (SharesIdentifier(other))
            return Likeness.Identifier;
        if (Differ(atoms, other.atoms))
            return Likeness.Different;

        // Files of equations hold wrong keys, so a name prevails, unless it is one that two stereoisomers share.
        if (names.Intersect(other.names).Any(name => !AreStereoisomers(key, other.key) || Stereo().IsMatch(name)))
            return Likeness.Name;
        if (common is not null && other.common is not null)
            return ReferenceEquals(common, other.common) ? Likeness.Name : Likeness.Different;
        if (Differ(key ?? common?.InChIKey, other.key ?? other.common?.InChIKey) || Differ(cas, other.cas))
            return HasSkeleton(other.key) || other.HasSkeleton(key) ? Likeness.Name : Likeness.Different;
        return IsFormulaOf(other) || other.IsFormulaOf(this) ? Likeness.Formula : Likeness.Unknown;
    }

    /// <summary>Those of the candidates that are this fluid on the best evidence that any of them has.</summary>
    public List<T> Among<T>(IEnumerable<T> candidates, Func<T, Identity> identity)
    {
        var best = candidates.GroupBy(each => LikenessTo(identity(each))).MaxBy(same => same.Key);
        return best?.Key >= Likeness.Formula ? [.. best] : [];
    }

    private static bool Differ(string? one, string? other) => one is not null && other is not null && one != other;

    private static bool AreStereoisomers(string? one, string? other) =>
        one?.Length > SkeletonLength && other?.Length > SkeletonLength
        && one[..SkeletonLength] == other[..SkeletonLength] && !(one + other).Contains(PlainBlock, StringComparison.Ordinal);

    /// <summary>A first block alone counts only in capitals, since a name too may have 14 letters.</summary>
    private static string? KeyIn(string? text) =>
        InChIKey().Match(text?.Trim() ?? "") is { Success: true } match && !CommonByName.ContainsKey(NameKey(match.Value))
            ? match.Groups["key"].Value.ToUpperInvariant()
            : null;

    /// <summary>Beside a stated formula, a text that spells another is a name, as the siloxane D3 is.</summary>
    private static bool IsFormula(string text, string? stated) =>
        stated is null ? FormulaNames.Read(text) is not null : AtomsOf(text) == AtomsOf(stated);

    /// <summary>The common fluid of a name, or of two that agree, as in <c>propane (R290)</c>.</summary>
    private static CommonFluid? CommonNamed(string name)
    {
        if (CommonByName.TryGetValue(NameKey(name), out var fluid))
            return fluid;
        string[] parts = name.EndsWith(')') ? name[..^1].Split(" (", 2) : [];
        var found = parts.Select(part => CommonByName.GetValueOrDefault(NameKey(part))).OfType<CommonFluid>().ToList();
        return found.Distinct().ToList() is [var only]
            && (found.Count == 2 || parts.Any(part => AtomsOf(part) == AtomsOf(only.Formula))) ? only : null;
    }

    /// <summary>One spelling of a formula, whose atoms may come in any order, as in <c>NH3</c> and <c>H3N</c>.</summary>
    private static string? AtomsOf(string? formula) => MolecularFormula.Parse(formula)?.ToString();

    private bool SharesIdentifier(Identity other) =>
        (key is not null && key == other.key) || (inChI is not null && inChI == other.inChI)
        || (cas is not null && cas == other.cas);

    private bool HasSkeleton(string? skeleton) => skeleton?.Length == SkeletonLength
        && (key ?? common?.InChIKey)?.StartsWith(skeleton, StringComparison.Ordinal) == true;

    /// <summary>A formula may be typed in lower case. One without D or T means the natural mix of isotopes.</summary>
    private bool IsFormulaOf(Identity other) =>
        other.Formula is { } formula
        && (IsBareFormula ? atoms == other.atoms : Formula is null && names is [var only] && only == NameKey(formula))
        && (!Isotopes.AreStated(other.inChI) || Isotopes.AreIn(formula));

    [GeneratedRegex("^(?i:InChIKey=)?(?<key>(?i:[A-Z]{14}-[A-Z]{10}-[A-Z])|[A-Z]{14})$")]
    private static partial Regex InChIKey();

    [GeneratedRegex("^[0-9]{2,7}-[0-9]{2}-[0-9]$")]
    private static partial Regex CasNumber();

    /// <summary>What stands for the R of a refrigerant's number. A text that could be a formula is left alone.</summary>
    [GeneratedRegex("^(h?c?f[co]|hc|pfc|freon|refrigerant)([- ](?=c?[0-9]{2})|(?=[0-9]{3,4}[a-z]))")]
    private static partial Regex Refrigerant();

    [GeneratedRegex("^(n-|normal )(?=[a-z]+ane$)")]
    private static partial Regex Normal();

    /// <summary>A name, as its key, that tells one stereoisomer.</summary>
    [GeneratedRegex("^(cis|trans|plus|minus|[ez][0-9])|^r[0-9]+[a-z]*[ez]$")]
    private static partial Regex Stereo();
}
