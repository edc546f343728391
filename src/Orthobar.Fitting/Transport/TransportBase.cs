using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Priors;
using Orthobar.Transport;
using Orthobar.Uncertainty;

namespace Orthobar.Fitting.Transport;

/// <summary>What the transport fits take from an equation of state. The three of them share one.</summary>
internal sealed class TransportBase
{
    /// <summary>
    /// The entropy's unit is taken from the saturated liquid at this T/Tc, since thin data fix that far better than
    /// they do the critical point. There it is about this many times the critical one.
    /// </summary>
    private const double Pitzer = 0.7, LiquidEntropy = 3.3;

    /// <summary>In kg/mol. Helium and the hydrogens are quantum fluids, which no classical one resembles.</summary>
    private const double Lightest = 0.005;

    /// <summary>In K. No molecule lasts to so high a critical temperature: the fluid is a metal or a salt.</summary>
    private const double Hottest = 1500;

    /// <summary>
    /// Features level off at the first size, so that no slope is followed far beyond the fluids that showed it. The
    /// divisor shrinks the slopes, since fewer fluids teach them than those of an equation of state.
    /// </summary>
    private const double LargestFeature = 1.5, FeatureDivisor = 3;

    public const string Lacking = "this fit needs an equation of state for the gas and the liquid, with a critical "
        + "point and an ideal gas; add a [surface] table, or name such an equation under 'model'";

    private readonly Molecule molecule;
    private readonly double association;

    /// <exception cref="InputException">The model lacks something that the fits need.</exception>
    public TransportBase(ModelFile model, Substance substance, string place)
    {
        Fluid = Fluid.From(model);
        if (!Fluid.HasDome || Fluid.CriticalPoint is not { Density: > 0 } critical
            || Fluid.IdealGas(critical.Pressure, critical.Temperature) is null)
            throw new InputException(place, Lacking);
        if (critical.Temperature > Hottest)
            throw new InputException(
                place, $"the form is for molecular fluids, and none has a critical point above {Hottest} K");

        double temperature = Pitzer * critical.Temperature;
        Fluid.WithExtrapolation().TrySaturationAt(temperature, out var saturation);
        double entropy = Fluid.TransportStateAt(temperature, saturation.LiquidDensity, reference: null).Entropy;
        double acentric = -1 - Math.Log10(saturation.Pressure / critical.Pressure);
        if (!(entropy > 0
            && acentric is >= TransportJson.LeastAcentricFactor and <= TransportJson.GreatestAcentricFactor))
            throw new InputException(place,
                $"this fit needs the saturated liquid at {Pitzer} Tc, and the equation of state has no sound one");

        Scales = new TransportScales(critical, entropy / LiquidEntropy, acentric);
        molecule = new Molecule(substance, Fluid.MolarMass);
        association = critical.Pressure / (saturation.LiquidDensity * Fluid.GasConstant * critical.Temperature);
    }

    public Fluid Fluid { get; }

    public TransportScales Scales { get; }

    /// <summary>From zero to about one: how far hydrogen bonds may rule the fluid.</summary>
    public double Bonding => molecule.Association;

    public bool MayAssociate => molecule.MayHaveHydroxyl;

    public bool IsQuantum => Fluid.MolarMass < Lightest;

    /// <summary>The equation of state moved by a small step along each column of its covariance.</summary>
    public Fluid[] Variations => field ??=
    [
        .. Perturbation.Of(Fluid.Definition with { Transport = TransportSet.None }, Fluid.Name)
            .Select(column => Fluid.From(column(UncertainFluid.Step))),
    ];

    /// <summary>What the priors are regressed on: the molecule, and what its equation of state shows of it.</summary>
    public Feature[] Features => [1, .. molecule.Intensive.Skip(1).Concat(OfEquation).Select(Tempered)];

    /// <summary>
    /// Each about zero for an ordinary fluid, and of the order of one: the acentric factor, pc/(ρRTc) of the liquid,
    /// and the entropy's unit beyond what the acentric factor explains. The last two show hydrogen bonds.
    /// </summary>
    private Feature[] OfEquation =>
    [
        2 * (Scales.AcentricFactor - 0.3),
        40 * (association - 0.1),
        Scales.Entropy - 1.1 - 1.6 * Scales.AcentricFactor,
    ];

    private static Feature Tempered(Feature feature) =>
        (feature with { Value = LargestFeature * Math.Tanh(feature.Value / LargestFeature) }) / FeatureDivisor;
}
