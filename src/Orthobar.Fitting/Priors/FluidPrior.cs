using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;

namespace Orthobar.Fitting.Priors;

/// <summary>What other fluids teach about the equation of state of one of which only the molecule is known.</summary>
internal sealed class FluidPrior(byte[] json)
{
    /// <summary>New fluids lie this many times further out than those learned from, as found by leaving each out in turn.</summary>
    private const double ResidualWidening = 1.15, IdealWidening = 1.3;

    /// <summary>A hydrogen-bonded fluid may depart this many times as far as those learned from, in the same directions.</summary>
    private const double BondedWidening = 1.5;

    private static readonly Lazy<FluidPrior> Embedded = new(() => new(PriorFile.Embedded("prior.json")));

    public static FluidPrior Shipped => Embedded.Value;

    public PriorFile File { get; } = new("equation of state", json);

    /// <summary>The terms whose coefficients it is about.</summary>
    public TermSet Terms { get; } = new(PriorBasis.Terms);

    /// <summary>Of those coefficients, then ln(Tc/K) and ln(ρc/(mol/m³)).</summary>
    private Population Residual => field ??= File.Population("residual");

    /// <summary>How each hydrogen-bonded fluid departs from that, in ways that no one feature follows.</summary>
    private double[][] Bonded => field ??= File.Rows("bonded");

    /// <summary>Of the constant and the oscillators of cv⁰/R, less the rigid molecule's, over the molecule's scale.</summary>
    private Population Ideal => field ??= File.Population("ideal");

    public NormalPrior OfResidual(Molecule molecule)
    {
        var (mean, variations) = Residual.Predict(molecule.Intensive, ResidualWidening);
        double size = BondedWidening * molecule.Association * molecule.Association / Math.Sqrt(Bonded.Length);
        return NormalPrior.Of(mean, variations.Concat(Bonded.Select(row => Vectors.Scaled(row, size))));
    }

    public NormalPrior OfIdealGas(Molecule molecule)
    {
        var (mean, variations) = Ideal.Predict(molecule.Extensive, IdealWidening);
        mean = Vectors.Scaled(mean, molecule.HeatCapacityScale);
        mean[0] += molecule.RigidHeatCapacity;
        return NormalPrior.Of(mean, variations.Select(row => Vectors.Scaled(row, molecule.HeatCapacityScale)));
    }
}
