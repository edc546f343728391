using System.Globalization;
using System.Text.RegularExpressions;

namespace Orthobar.Data.Chemistry;

/// <summary>How many atoms of each kind a molecule has. Immutable.</summary>
internal sealed partial class MolecularFormula
{
    /// <summary>A molecule of 5 kg/mol, the heaviest that a model may have, has far fewer.</summary>
    public const int MostAtoms = 10_000;

    /// <summary>Adds up atoms that are listed more than once.</summary>
    public MolecularFormula(IEnumerable<(Nuclide Nuclide, int Count)> atoms)
    {
        var totals = atoms.GroupBy(atom => atom.Nuclide, (nuclide, same) => (Nuclide: nuclide, Count: same.Sum(atom => atom.Count)))
            .Where(atom => atom.Count != 0).ToList();
        bool hasCarbon = totals.Exists(atom => atom.Nuclide.Element.Symbol == "C");
        Atoms = [.. totals.OrderBy(atom => HillKey(atom.Nuclide, hasCarbon), StringComparer.Ordinal)];
    }

    /// <summary>In Hill's order: carbon, hydrogen and the rest by the alphabet; without carbon, all by the alphabet.</summary>
    public IReadOnlyList<(Nuclide Nuclide, int Count)> Atoms { get; }

    public int AtomCount => Atoms.Sum(atom => atom.Count);

    /// <summary>In kg/mol; null where the mass of an isotope is not known.</summary>
    public double? MolarMass => Atoms.All(atom => atom.Nuclide.Mass is not null)
        ? Math.Round(Atoms.Sum(atom => atom.Count * atom.Nuclide.Mass!.Value) / 1000, 12)
        : null;

    public bool HasIsotopes => Atoms.Any(atom => atom.Nuclide != atom.Nuclide.Natural);

    /// <summary>The same with every element in its natural mix of isotopes.</summary>
    public MolecularFormula Natural => new(Atoms.Select(atom => (atom.Nuclide.Natural, atom.Count)));

    /// <summary>
    /// Reads <c>C3H8</c>, <c>CH3(CH2)4CH3</c>, <c>trans-CF3CH=CHF</c>, <c>C₆D₆</c>, <c>[13C]O2</c> or <c>CaCl2·6H2O</c>.
    /// Null where the text is no formula. <see cref="FormulaNames"/> says whether a name may be read so.
    /// </summary>
    public static MolecularFormula? Parse(string? text)
    {
        string plain = string.Concat((text ?? "").Select(letter => letter is >= '₀' and <= '₉' ? (char)(letter - '₀' + '0') : letter));
        List<(Nuclide, int)> atoms = [];
        foreach (string part in Dot().Split(IsomerPrefix().Replace(plain.Trim(), "")))
        {
            // A number at the very start is more likely a mass number, as in 13CO2, than a multiple.
            var multiple = atoms.Count > 0 ? Multiple().Match(part) : Match.Empty;
            if (ReadMolecule(part[multiple.Length..]) is not { } molecule)
                return null;
            atoms.AddRange(Times(molecule, multiple.Success ? Whole(multiple) : 1));
            if (AreTooMany(atoms))
                return null;
        }

        return new(atoms);
    }

    /// <summary>Whether the text tells one isomer by a prefix, as <c>i-C4H10</c> does.</summary>
    public static bool HasIsomerPrefix(string text) => IsomerPrefix().IsMatch(text);

    /// <summary>One spelling for all that have the same atoms.</summary>
    public override string ToString() => string.Concat(Atoms.Select(atom => atom.Count == 1 ? $"{atom.Nuclide}" : $"{atom.Nuclide}{atom.Count}"));

    private static List<(Nuclide Nuclide, int Count)>? ReadMolecule(string text)
    {
        var outer = new Stack<(char Bracket, List<(Nuclide, int)> Atoms)>();
        List<(Nuclide, int)> atoms = [];
        int end = 0;
        foreach (Match token in Token().Matches(text))
        {
            var parts = token.Groups;
            int count = parts["count"].Success ? Whole(parts["count"]) : 1;
            if (parts["symbol"].Success)
            {
                if (Element.Of(parts["symbol"].Value) is not { } element)
                    return null;
                atoms.Add((new(element, parts["mass"].Success ? Whole(parts["mass"]) : null), count));
            }
            else if (parts["open"].Success)
            {
                outer.Push((ClosingOf(parts["open"].Value[0]), atoms));
                atoms = [];
            }
            else if (parts["close"].Success)
            {
                if (!outer.TryPop(out var opened) || opened.Bracket != parts["close"].Value[0] || atoms.Count == 0)
                    return null;
                atoms = [.. opened.Atoms, .. Times(atoms, count)];
            }

            if (AreTooMany(atoms))
                return null;
            end += token.Length;
        }

        return end == text.Length && outer.Count == 0 && atoms.Count > 0 ? atoms : null;
    }

    private static char ClosingOf(char bracket) => bracket switch { '(' => ')', '[' => ']', _ => '}' };

    private static IEnumerable<(Nuclide, int)> Times(List<(Nuclide Nuclide, int Count)> atoms, int factor) =>
        atoms.Select(atom => (atom.Nuclide, atom.Count * factor));

    private static bool AreTooMany(List<(Nuclide, int Count)> atoms) => atoms.Sum(atom => atom.Count) > MostAtoms;

    private static string HillKey(Nuclide nuclide, bool hasCarbon)
    {
        string symbol = nuclide.Natural.Element.Symbol;
        int rank = hasCarbon ? symbol switch { "C" => 0, "H" => 1, _ => 2 } : 2;
        return FormattableString.Invariant($"{rank}{symbol} {nuclide.MassNumber ?? nuclide.Element.Weight:000.0}");
    }

    private static int Whole(Capture digits) => int.Parse(digits.ValueSpan, CultureInfo.InvariantCulture);

    /// <summary>An atom or a closing bracket with its count, an opening bracket, or a bond or a space before an atom.</summary>
    [GeneratedRegex("""
        \G(
          ( [\[(] (?<mass>[1-9][0-9]{0,2}) (?<symbol>[A-Z][a-z]?) [\])] | (?<symbol>[A-Z][a-z]?) | (?<close>[)\]}]) )
            (?<count>[1-9][0-9]{0,2})?
          | (?<open>[(\[{])
          | (?<!^) [-–=≡\ ] (?=[A-Z(\[{])
        )
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Token();

    /// <summary>What joins the parts of a salt or a hydrate. A full stop between digits is a decimal point.</summary>
    [GeneratedRegex(@" ?[·•⋅*] ?|(?<![0-9])\.|\.(?![0-9])")]
    private static partial Regex Dot();

    [GeneratedRegex("^[1-9][0-9]?")]
    private static partial Regex Multiple();

    [GeneratedRegex(@"^(n|i|iso|neo|sec|t|tert|c|cyclo|cis|trans|\([EZ]\))-")]
    private static partial Regex IsomerPrefix();
}
