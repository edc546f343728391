using System.Globalization;

namespace Orthobar.Data.Chemistry;

/// <summary>A chemical element. Deuterium and tritium count as two more.</summary>
/// <param name="Symbol">Such as <c>Cl</c>.</param>
/// <param name="Weight">The standard atomic weight, in g/mol.</param>
/// <param name="Valences">The numbers of bonds that it commonly forms, the lowest first.</param>
internal sealed record Element(string Symbol, double Weight, IReadOnlyList<int> Valences)
{
    // IUPAC's weights of 2005, which the reference equations of state use. An element with no stable isotope has the
    // mass number of its longest-lived one. After the colon, each digit is a valence.
    private const string Nonmetals = """
        H 1.00794:1  D 2.014101778:1  T 3.0160493:1  He 4.002602:0  B 10.811:3  C 12.0107:4  N 14.0067:35  O 15.9994:2
        F 18.9984032:1  Ne 20.1797:0  Si 28.0855:4  P 30.973762:35  S 32.065:246  Cl 35.453:1357  Ar 39.948:0
        Ge 72.64:24  As 74.92160:35  Se 78.96:246  Br 79.904:135  Kr 83.798:02  Sb 121.760:35  Te 127.60:246
        I 126.90447:1357  Xe 131.293:02468  At 210:1  Rn 222:0
        """;

    private const string Metals = """
        Li 6.941:1  Be 9.012182:2  Na 22.98976928:1  Mg 24.3050:2  Al 26.9815386:3  K 39.0983:1  Ca 40.078:2
        Sc 44.955912:3  Ti 47.867:234  V 50.9415:2345  Cr 51.9961:2346  Mn 54.938045:2347  Fe 55.845:23
        Co 58.933195:23  Ni 58.6934:2  Cu 63.546:12  Zn 65.409:2  Ga 69.723:3  Rb 85.4678:1  Sr 87.62:2  Y 88.90585:3
        Zr 91.224:4  Nb 92.90638:35  Mo 95.94:3456  Tc 98:467  Ru 101.07:234568  Rh 102.90550:36  Pd 106.42:24
        Ag 107.8682:1  Cd 112.411:2  In 114.818:13  Sn 118.710:24  Cs 132.9054519:1  Ba 137.327:2  La 138.90547:3
        Ce 140.116:34  Pr 140.90765:3  Nd 144.242:3  Pm 145:3  Sm 150.36:23  Eu 151.964:23  Gd 157.25:3
        Tb 158.92535:3  Dy 162.500:3  Ho 164.93032:3  Er 167.259:3  Tm 168.93421:3  Yb 173.04:23  Lu 174.967:3
        Hf 178.49:4  Ta 180.94788:5  W 183.84:456  Re 186.207:4567  Os 190.23:468  Ir 192.217:346  Pt 195.084:246
        Au 196.966569:13  Hg 200.59:12  Tl 204.3833:13  Pb 207.2:24  Bi 208.98040:35  Po 209:24  Fr 223:1  Ra 226:2
        Ac 227:3  Th 232.03806:4  Pa 231.03588:5  U 238.02891:3456  Np 237:3456  Pu 244:3456  Am 243:3  Cm 247:3
        Bk 247:3  Cf 251:3  Es 252:3
        """;

    private static readonly Dictionary<string, Element> BySymbol =
        Read(Nonmetals, areMetals: false).Concat(Read(Metals, areMetals: true)).ToDictionary(element => element.Symbol);

    public static Element Hydrogen => BySymbol["H"];

    public bool IsMetal { get; private init; }

    public bool IsHydrogen => Symbol is "H" or "D" or "T";

    /// <summary>Null where no element has the symbol.</summary>
    public static Element? Of(string symbol) => BySymbol.GetValueOrDefault(symbol);

    private static IEnumerable<Element> Read(string table, bool areMetals) =>
        from cells in table.Split([' ', ':', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Chunk(3)
        let weight = double.Parse(cells[1], CultureInfo.InvariantCulture)
        select new Element(cells[0], weight, [.. cells[2].Select(digit => digit - '0')]) { IsMetal = areMetals };
}
