using Orthobar.Data.Chemistry;
using Orthobar.Data.Readings;
using Orthobar.Data.Units;
using Orthobar.Fitting.Studies;
using Orthobar.Terms;

namespace Orthobar.Fitting.Recipes;

/// <summary>
/// The ideal gas as a rigid rotor and harmonic oscillators: cp/R = c + Σ x² eˣ/(eˣ − 1)², x = hcν/kT, where c is 7/2
/// for a linear molecule and 4 for any other.
/// </summary>
internal sealed class Vibrations
{
    /// <summary>In K: from where every rotation but hydrogen's is classical, to where most molecules fall apart.</summary>
    public static readonly IReadOnlyList<double> Temperatures = [100, 150, 200, 250, 300, 400, 500, 600, 800, 1000];

    /// <summary>hc/k in cm K.</summary>
    private const double SecondRadiationConstant = 1.438776877;

    /// <summary>In 1/cm. The highest of any molecule is hydrogen's 4400; the least guards against another unit.</summary>
    private const double LeastWavenumber = 5, GreatestWavenumber = 4500;

    /// <summary>Calculated wavenumbers miss the observed ones by about this fraction, mostly in one direction.</summary>
    private const double WavenumberError = 0.03;

    /// <summary>Anharmonicity and centrifugal stretching add about this fraction of cp for each kelvin.</summary>
    private const double Anharmonicity = 1e-5;

    /// <summary>
    /// A mode below this wavenumber (1/cm) may be an internal rotation. A hindered rotor's cp/R peaks above the
    /// oscillator's 1 and then falls to 1/2, so the oscillator is off by about this share of itself.
    /// </summary>
    private const double HighestTorsion = 350, TorsionError = 0.25;

    /// <summary>It takes a chain of this many atoms to twist.</summary>
    private const int FewestToTwist = 4;

    /// <summary>Wavenumbers within this fraction of each other are those of one degenerate mode.</summary>
    private const double Degenerate = 0.01;

    private readonly double[] wavenumbers;
    private readonly bool linear, mayTwist;

    /// <param name="wavenumbers">In 1/cm, a degenerate mode as often as it counts.</param>
    /// <param name="formula">The molecule's.</param>
    /// <param name="place">For messages.</param>
    /// <exception cref="InputException">No molecule of that formula has such modes.</exception>
    public Vibrations(IEnumerable<double> wavenumbers, string? formula, string place)
    {
        this.wavenumbers = [.. wavenumbers.Order()];
        var atoms = Substances.Composition(formula)
            ?? throw new InputException(place, "wavenumbers need the formula, to count the modes; give it under [fluid]");
        int count = atoms.Sum(atom => atom.Count);
        linear = this.wavenumbers.Length == 3 * count - 5;
        mayTwist = !linear && count >= FewestToTwist;
        if (Fault(atoms, count, formula!) is { } fault)
            throw new InputException(place, fault);
    }

    /// <summary>cp in J/(mol K), with the uncertainty of the model.</summary>
    public Reading HeatCapacity(double temperature)
    {
        double Mode(double wavenumber) => PlanckEinsteinTerm.Einstein(SecondRadiationConstant * wavenumber / temperature);

        double vibration = wavenumbers.Sum(Mode), whole = (linear ? 3.5 : 4) + vibration;
        double byWavenumbers = wavenumbers.Sum(wavenumber => Mode((1 - WavenumberError) * wavenumber)) - vibration;
        double byTorsions = TorsionError * Math.Sqrt(wavenumbers
            .Where(wavenumber => mayTwist && wavenumber < HighestTorsion)
            .Sum(wavenumber => Math.Pow(Mode(wavenumber), 2)));
        double uncertainty = double.Hypot(double.Hypot(byWavenumbers, byTorsions), Anharmonicity * temperature * whole);
        return new Reading(Standard.GasConstant * whole, Standard.GasConstant * uncertainty);
    }

    private string? Fault(List<(string Element, int Count)> atoms, int count, string formula)
    {
        if (count == 1)
            return $"{formula} is an atom, which does not vibrate; its heat capacity is known without this";
        if (atoms.TrueForAll(atom => atom.Element is "H" or "D" or "T"))
            return "hydrogen does not rotate classically; give its ideal_gas_cp instead";
        if (wavenumbers.Where(each => each is < LeastWavenumber or > GreatestWavenumber).ToList() is [var stray, ..])
            return $"a vibration lies between {LeastWavenumber} and {GreatestWavenumber} 1/cm, and {stray} does not";

        // An atom with one bond can only end a chain.
        bool mayBeLinear = atoms.Where(atom => atom.Element is "H" or "D" or "T" or "F").Sum(atom => atom.Count) <= 2;
        if (linear && mayBeLinear)
        {
            return DegeneratePairs() >= count - 2
                ? null
                : $"{wavenumbers.Length} wavenumbers make {formula} linear, but then each bend would be listed twice";
        }

        if (count > 2 && wavenumbers.Length == 3 * count - 6)
            return null;
        string modes = count == 2 ? "1 mode"
            : mayBeLinear ? $"{3 * count - 6} modes, or {3 * count - 5} if it is linear"
            : $"{3 * count - 6} modes";
        return $"{formula} has {modes}, not {wavenumbers.Length}; list a degenerate mode as often as it counts";
    }

    private int DegeneratePairs()
    {
        int pairs = 0, next = 0;
        while (next + 1 < wavenumbers.Length)
        {
            bool paired = wavenumbers[next + 1] <= (1 + Degenerate) * wavenumbers[next];
            (pairs, next) = paired ? (pairs + 1, next + 2) : (pairs, next + 1);
        }

        return pairs;
    }
}
