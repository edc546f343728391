using Orthobar.Data.Chemistry;
using Orthobar.Files;

namespace Orthobar.Fitting.Priors;

/// <summary>A number that describes a molecule, with the standard deviation to which it is known.</summary>
internal readonly record struct Feature(double Value, double Spread = 0)
{
    public static implicit operator Feature(double value) => new(value);

    public static Feature operator /(Feature feature, double by) => new(feature.Value / by, feature.Spread / by);
}

/// <summary>What a prior may know of a fluid: its atoms and, as far as an InChI tells it, its structure. Never its name.</summary>
internal sealed class Molecule
{
    /// <summary>A formula whose mass is further than this fraction from the molar mass is not the fluid's.</summary>
    private const double MassSlack = 0.01;

    /// <summary>Without a formula, a molecule is taken for a chain of CH₂ of its mass, give or take this share of everything.</summary>
    private const double ChainUnit = 0.014027, Ignorance = 0.5;

    /// <summary>What an NH group counts for beside an OH group.</summary>
    private const double AmineStrength = 0.3;

    private readonly double hydrogen, carbon, oxygen, nitrogen, fluorine, heavyHalogen, silicon, other;
    private readonly double molarMass, doubt;
    private static readonly string[] NonMetals = "H D T He C N O F Ne P S Cl Ar Se Br Kr I Xe Rn".Split(' ');

    private readonly Feature rings, hydroxyls, amines, methyls;

    public Molecule(Substance substance, double molarMass)
    {
        this.molarMass = molarMass;
        bool IsItsMass(double? mass) => Math.Abs(mass / molarMass - 1 ?? 1) < MassSlack;

        // The formula may leave the isotopes to the InChI.
        HasFormula = Substances.MolarMass(substance.Formula) is { } mass && (IsItsMass(mass) || IsItsMass(Substances.MolarMassOf(substance)));
        double units = Math.Max(1, molarMass / ChainUnit);
        var atoms = HasFormula
            ? Substances.Composition(substance.Formula)!.ConvertAll(atom => (atom.Element, Count: (double)atom.Count))
            : [("C", units), ("H", 2 * units)];
        double Count(params string[] elements) => atoms.Where(atom => elements.Contains(atom.Element)).Sum(atom => atom.Count);

        Atoms = atoms.Sum(atom => atom.Count);
        (hydrogen, carbon, oxygen, nitrogen) = (Count("H", "D", "T"), Count("C"), Count("O"), Count("N"));
        (fluorine, heavyHalogen, silicon) = (Count("F"), Count("Cl", "Br", "I"), Count("Si"));
        other = Atoms - hydrogen - carbon - oxygen - nitrogen - fluorine - heavyHalogen - silicon;
        doubt = HasFormula ? 0 : Ignorance;
        IsMetal = atoms is [var only] && !NonMetals.Contains(only.Element);

        var structure = HasFormula ? Structure.Parse(substance.InChI) : null;
        HasStructure = structure is not null;
        rings = structure?.Rings ?? Among(Math.Min(Unsaturation, Math.Floor((carbon + silicon + oxygen) / 3)));
        hydroxyls = structure?.Hydroxyls ?? Donors(oxygen);
        amines = structure?.Amines ?? Donors(nitrogen);
        methyls = structure?.Methyls ?? Among(Math.Min(carbon, Math.Floor(hydrogen / 3)), share: silicon > 0 ? 1 : 0.5);
    }

    public bool HasFormula { get; }

    public bool HasStructure { get; }

    /// <summary>Whether it is a metallic element. No prior knows one.</summary>
    public bool IsMetal { get; }

    public double Atoms { get; }

    /// <summary>cv⁰/R of translation and rotation, with a molecule of three atoms or more taken as bent.</summary>
    public double RigidHeatCapacity => Atoms switch { 1 => 1.5, 2 => 2.5, _ => 3 };

    /// <summary>From 0 to 1, how surely hydrogen bonds set the fluid apart. An amine's are far weaker than an alcohol's.</summary>
    public double Association => Math.Min(1, hydroxyls.Value + AmineStrength * amines.Value);

    public bool IsHydrogenBonded => Association >= 1;

    /// <summary>Whether it has a hydroxyl group, or its formula leaves room for one.</summary>
    public bool MayHaveHydroxyl => hydroxyls.Value > 0;

    /// <summary>Errors in the vibrations' heat capacity add up about as the root of the number of atoms.</summary>
    public double HeatCapacityScale => Math.Sqrt(Atoms);

    /// <summary>Size, composition, polarity and shape, each of the order of one: what the residual part is regressed on.</summary>
    public Feature[] Intensive =>
    [
        1,
        Math.Log(molarMass / (6 * ChainUnit)),
        Vague(Math.Log(Heavy / 5)),
        Vague(Math.Log(Atoms / 10)),
        Vague(Math.Sqrt(Heavy / 5) - 1),
        Vague(2 * hydrogen / Atoms - 1),
        Vague(2 * oxygen / Atoms),
        Vague(nitrogen / Atoms),
        Vague(2 * fluorine / Atoms),
        Vague(2 * heavyHalogen / Atoms),
        Vague(4 * silicon / Atoms),
        Vague(other / Atoms),
        Vague(4 * hydrogen * (fluorine + oxygen + nitrogen) / (Atoms * Atoms)),
        Vague(2 * Unsaturation / Heavy),
        rings / (Heavy / 4),
        hydroxyls / (Math.Sqrt(Heavy) / 2),
        amines / Math.Sqrt(Heavy),
        methyls / (Heavy / 2),
    ];

    /// <summary>Counts of atoms and groups: what the ideal gas's heat capacity is regressed on. An unknown element counts as a heavy atom.</summary>
    public Feature[] Extensive => Array.ConvertAll<Feature, Feature>(
        [
            1,
            new Feature(Heavy, doubt * Heavy / 2),
            new Feature(hydrogen, doubt * hydrogen),
            oxygen + nitrogen,
            fluorine,
            heavyHalogen + other,
            silicon,
            Unsaturation,
            Atoms == 2 ? 1 : 0,
            rings,
            methyls,
        ],
        count => count / HeatCapacityScale);

    private double Heavy => Math.Max(1, Atoms - hydrogen);

    /// <summary>Rings and double bonds together.</summary>
    private double Unsaturation =>
        carbon == 0 ? 0 : Math.Max(0, 1 + carbon + silicon + (nitrogen - hydrogen - fluorine - heavyHalogen) / 2);

    /// <summary>A count of so many places, of which each is taken with the given chance; or all, or none.</summary>
    private static Feature Among(double places, double share = 0.3) =>
        new(share * places, Math.Sqrt(share * (1 - share) * places));

    /// <summary>Without carbon, the hydrogens can only be on these atoms. A siloxane's oxygens lie between its silicons.</summary>
    private Feature Donors(double atoms) => Among(Math.Min(Math.Max(0, atoms - silicon), hydrogen), share: carbon == 0 ? 1 : 0.4);

    private Feature Vague(double value) => new(value, doubt);
}
