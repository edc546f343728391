using Orthobar.Data.Chemistry;
using Orthobar.Data.Text;
using Orthobar.Data.ThermoML;
using Orthobar.Fitting.Settings;

namespace Orthobar.Fitting.Sources;

/// <summary>The pure compounds of many ThermoML files, each under all the names that any of them gives it.</summary>
internal sealed class CompoundIndex
{
    /// <summary>So many compounds are named in a message.</summary>
    private const int Listed = 8;

    /// <summary>Those in most files first.</summary>
    private readonly List<Entry> entries;

    public CompoundIndex(IEnumerable<IReadOnlyList<Compound>> files) => entries =
    [
        .. files.SelectMany(compounds => compounds).GroupBy(KeyOf).OrderByDescending(same => same.Count())
            .Select(same => new Entry(same.First(), [.. same.SelectMany(each => each.Names).Distinct()], same.Count())),
    ];

    /// <summary>The compound that is sought, or else the only one; null where there is none.</summary>
    /// <exception cref="InputException">There are several.</exception>
    public ChosenCompound? Choose(Identity? sought, string place)
    {
        var found = sought?.Among(entries, entry => entry.Identity) ?? entries;
        if (found.Count == 0)
            return null;

        // A file that gives no key is about the compound of that name.
        var main = found.Find(entry => entry.HasKey) ?? found[0];
        var same = entries.FindAll(entry => entry == main || (!entry.HasKey && entry.Identity.Is(main.Identity)));
        if (found.Except(same).Any())
        {
            throw new InputException(place, sought is null
                ? $"the files are about more than one fluid; name one (--fluid NAME):{Lines(found)}"
                : $"{Spelling.Quote(sought.Name)} fits {found.Count} compounds; "
                    + $"name one, or give its InChIKey:{Lines(found)}");
        }

        var fluid = sought?.Knowing(main.First.Substance, main.Names) ?? main.Identity;
        return new ChosenCompound(fluid, main.First, [.. same.Select(entry => KeyOf(entry.First))]);
    }

    /// <summary>
    /// Says that no compound is the one sought, and lists the nearest; null where there are no compounds.
    /// </summary>
    public string? Nearest(Identity sought)
    {
        if (entries.Count == 0)
            return null;
        string[] typed = [.. sought.Spellings];
        double Remoteness(Entry entry) => entry.Identity.Spellings
            .SelectMany(_ => typed, Misspelling.Remoteness).DefaultIfEmpty(1).Min();
        return $"no paper holds data of pure {Spelling.Quote(sought.Name)}"
            + Compound.WhyUnfound(entries.Select(entry => entry.First), sought)
            + $"; the nearest compounds are:{Lines([.. entries.OrderBy(Remoteness).Take(Listed)])}";
    }

    /// <summary>What the declarations of one compound in different files share.</summary>
    public static string KeyOf(Compound compound) =>
        compound.Substance.InChIKey ?? $"{Identity.NameKey(compound.Substance.Name)} {compound.Substance.Formula}";

    private static string Lines(List<Entry> listed) =>
        string.Concat(listed.Take(Listed)
            .Select(entry => $"\n  {entry.First.Described}, in {Spelling.Count(entry.Files, "file")}"))
        + (listed.Count > Listed ? $"\n  and {listed.Count - Listed} more" : "");

    private sealed record Entry(Compound First, string[] Names, int Files)
    {
        public Identity Identity { get; } = Identity.Of(First.Substance, Names);

        public bool HasKey => First.Substance.InChIKey is not null;
    }
}

/// <summary>The compound of an index that a user means.</summary>
internal sealed class ChosenCompound(Identity fluid, Compound first, HashSet<string> keys)
{
    /// <summary>All that the user and the files say of it.</summary>
    public Identity Fluid => fluid;

    public double? MolarMass => first.MolarMass;

    public string Described => first.Described;

    public bool HasIsomers => first.Substance.Formula is { } formula && Substances.HasIsomers(formula);

    public bool Is(Compound compound) => keys.Contains(CompoundIndex.KeyOf(compound));
}
