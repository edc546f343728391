using System.Globalization;
using System.Text.RegularExpressions;

namespace Orthobar.Data.Chemistry;

/// <summary>Builds a compound's graph from its InChI, and checks that the layers agree with the formula.</summary>
internal sealed partial class InChIReader
{
    private readonly List<SkeletonAtom> atoms = [];
    private readonly List<(int From, int To)> bonds = [];
    private readonly List<MobileGroup> mobile = [];

    /// <summary>The formula so far. An isotope is entered as one atom more of it, and one fewer of the natural mix.</summary>
    private readonly List<(Nuclide Nuclide, int Count)> tally = [];

    /// <exception cref="FormatException">The text is not the InChI of a neutral compound; the message says why.</exception>
    public static MolecularGraph Read(string inChI)
    {
        var layers = InChILayers.Of(inChI);
        var reader = new InChIReader();
        foreach (var component in layers.Components)
            reader.Add(component);
        reader.AddProtons(layers.Protons);
        reader.LabelHydrogens(layers.MobileIsotopes);

        var formula = new MolecularFormula(reader.tally);
        if (formula.Atoms.Count == 0 || formula.Atoms.Any(atom => atom.Count < 0))
            throw new FormatException("the InChI's layer /p or /i names more atoms than its formula has");
        if (layers.Components.Sum(component => component.Charge) + layers.Protons != 0)
            throw new FormatException("the InChI is that of an ion; give that of the whole salt");
        return new(formula, reader.atoms, reader.bonds, reader.mobile, layers.Components.Count);
    }

    private void Add(ComponentLayers layers)
    {
        var formula = MolecularFormula.Parse(layers.Formula) is { HasIsotopes: false } parsed
            ? parsed
            : throw new FormatException($"the InChI's formula, {layers.Formula}, is not made of elements");
        tally.AddRange(formula.Atoms);
        if (tally.Sum(atom => atom.Count) > MolecularFormula.MostAtoms)
            throw new FormatException($"the InChI has more than {MolecularFormula.MostAtoms} atoms");

        // Atoms are numbered from 1 in the formula's order, without the hydrogens. Those that bridge, as in diborane,
        // follow; and H2 has one that is numbered.
        int first = atoms.Count;
        foreach (var (nuclide, count) in formula.Atoms.Where(atom => !atom.Nuclide.Element.IsHydrogen))
            atoms.AddRange(Enumerable.Repeat(new SkeletonAtom(nuclide.Element, 0), count));
        int heavy = atoms.Count - first, hydrogens = formula.AtomCount - heavy;
        int highest = Number().Matches(layers.Skeleton).Select(Whole).DefaultIfEmpty(1).Max();
        int numbered = Math.Clamp(highest - heavy, 0, hydrogens);
        atoms.AddRange(Enumerable.Repeat(new SkeletonAtom(Element.Hydrogen, 0), numbered));

        if (!TryJoin(layers.Skeleton, first))
            throw new FormatException($"the InChI's layer /c does not join the {heavy} atoms besides hydrogen of {layers.Formula}");
        if (PlaceHydrogens(layers.Hydrogens, first) != hydrogens - numbered)
            throw new FormatException($"the InChI's layer /h does not place the {hydrogens} hydrogens of {layers.Formula}");
        foreach (string label in layers.Isotopes.Split(',', StringSplitOptions.RemoveEmptyEntries))
            Label(label, first);
    }

    /// <summary>Reads a layer such as <c>1-4(2,3)5</c>. False unless it reaches every atom of the component, and no other.</summary>
    private bool TryJoin(string layer, int first)
    {
        var branches = new Stack<int?>();
        var reached = new HashSet<int>();
        int? previous = null;
        foreach (Match token in SkeletonToken().Matches(layer))
        {
            switch (token.Value)
            {
                case "(":
                    branches.Push(previous);
                    break;
                case "," or ")":
                    if (!(token.Value == "," ? branches.TryPeek(out previous) : branches.TryPop(out previous)) || previous is null)
                        return false;
                    break;
                default:
                    if (IndexOf(token, first) is not { } atom || atom == previous)
                        return false;
                    if (previous is { } from)
                        bonds.Add((from, atom));
                    reached.Add(atom);
                    previous = atom;
                    break;
            }
        }

        return branches.Count == 0 && Math.Max(1, reached.Count) == atoms.Count - first;
    }

    /// <summary>Reads a layer such as <c>1-3,5H2,4H3,(H,6,7)</c>. Returns how many it places; null where it names an absent atom.</summary>
    private int? PlaceHydrogens(string layer, int first)
    {
        int placed = 0;
        foreach (Match group in HydrogenGroup().Matches(layer))
        {
            List<int> bearers = [];
            foreach (var (from, to) in group.Groups["from"].Captures.Zip(group.Groups["to"].Captures))
            {
                if (IndexOf(from, first) is not { } low || IndexOf(to.Length > 0 ? to : from, first) is not { } high || high < low)
                    return null;
                bearers.AddRange(Enumerable.Range(low, high - low + 1));
            }

            int count = CountOf(group);
            if (group.Groups["mobile"].Success)
                mobile.Add(new(count, bearers));
            else
                bearers.ForEach(atom => AddHydrogens(atom, count));
            placed += group.Groups["mobile"].Success ? count : count * bearers.Count;
        }

        return placed;
    }

    /// <summary>Reads the isotopes of one atom and of its hydrogens, such as <c>1+1D3</c>.</summary>
    private void Label(string label, int first)
    {
        var parts = AtomLabel().Match(label).Groups;
        if (!parts[0].Success || IndexOf(parts["atom"], first) is not { } atom)
            throw new FormatException($"the InChI's layer /i has '{label}', which names no atom of its formula");

        // The shift is from the atomic weight, rounded.
        var element = atoms[atom].Element;
        if (parts["shift"].Success)
            Replace(element, (int)Math.Round(element.Weight) + Whole(parts["shift"]), 1);
        if (LabelHydrogens(parts["hydrogens"].Value) > atoms[atom].Hydrogens)
            throw new FormatException($"the InChI's layer /i has '{label}', but that atom has fewer hydrogens");
    }

    /// <summary>Reads a list such as <c>TD2</c>, and returns the number of hydrogens in it.</summary>
    private int LabelHydrogens(string list)
    {
        var isotopes = HydrogenIsotope().Matches(list);
        foreach (Match isotope in isotopes)
            Replace(Element.Hydrogen, isotope.Value[0] switch { 'H' => 1, 'D' => 2, _ => 3 }, CountOf(isotope));
        return isotopes.Sum(CountOf);
    }

    /// <summary>
    /// An InChI writes an anion as its acid less some protons: WF6 is six HF and a W, less six. It does not say which are
    /// gone, so the mobile ones go first and then those off carbon. Protons that are added go to a nitrogen.
    /// </summary>
    private void AddProtons(int protons)
    {
        tally.Add((new(Element.Hydrogen), protons));
        if (protons > 0 && atoms.FindIndex(atom => atom.Element.Symbol == "N") is >= 0 and var nitrogen)
            AddHydrogens(nitrogen, protons);
        for (; protons < 0; protons++)
        {
            if (mobile.FindIndex(group => group.Hydrogens > 0) is >= 0 and var acid)
                mobile[acid] = mobile[acid] with { Hydrogens = mobile[acid].Hydrogens - 1 };
            else if (atoms.FindIndex(atom => atom is { Element.Symbol: not ("C" or "N"), Hydrogens: > 0 }) is >= 0 and var donor)
                AddHydrogens(donor, -1);
        }

        mobile.RemoveAll(group => group.Hydrogens == 0);
    }

    private void AddHydrogens(int atom, int count) => atoms[atom] = atoms[atom] with { Hydrogens = atoms[atom].Hydrogens + count };

    private void Replace(Element element, int massNumber, int count) =>
        tally.AddRange((new Nuclide(element), -count), (new Nuclide(element, massNumber), count));

    /// <summary>Null where the component, which starts at <paramref name="first"/>, has no atom of that number.</summary>
    private int? IndexOf(Capture number, int first) => first + Whole(number) - 1 is var index && index >= first && index < atoms.Count ? index : null;

    private static int CountOf(Match match) => match.Groups["count"].Success ? Whole(match.Groups["count"]) : 1;

    private static int Whole(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("[0-9]{1,9}")]
    private static partial Regex Number();

    [GeneratedRegex("[0-9]{1,9}|[(),]")]
    private static partial Regex SkeletonToken();

    [GeneratedRegex("""
        (?<mobile>\(H) (?<count>[0-9])? (-[0-9]?)? (,(?<from>[0-9]{1,4})(?<to>))+ \)
        | \G,? (?>(?<from>[0-9]{1,4})-?(?<to>[0-9]{0,4}),?)+ H(?<count>[0-9])?
        """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex HydrogenGroup();

    [GeneratedRegex("^(?<atom>[0-9]{1,4})(?<shift>[-+][0-9]{1,2})?(?<hydrogens>([HDT][0-9]?)*)$")]
    private static partial Regex AtomLabel();

    [GeneratedRegex("[HDT](?<count>[0-9]{1,2})?")]
    private static partial Regex HydrogenIsotope();
}
