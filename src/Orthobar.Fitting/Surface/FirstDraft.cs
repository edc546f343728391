using MathNet.Numerics.Statistics;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;
using Orthobar.Terms;

namespace Orthobar.Fitting.Surface;

/// <summary>An ordinary fluid, stretched in temperature and density to pass through the rows.</summary>
internal static class FirstDraft
{
    /// <summary>Saturation is tabulated down to this T/Tc until the rows have placed the critical point.</summary>
    private const double Coldest = 0.3;

    /// <summary>The vapor pressure's slope is taken between here and the critical point, as the acentric factor's is.</summary>
    private const double Pitzer = 0.7;

    /// <summary>The start puts Tc this far above all but the warmest few saturated states, and calls any beyond this supercritical.</summary>
    private const double Headroom = 1.005, WarmestFew = 0.9;

    /// <summary>Below this T/Tc, a density is a liquid's unless its compressibility factor lies in this range.</summary>
    private const double LiquidBelow = 0.95, LeastOfGas = 0.35, MostOfGas = 1.1;

    /// <summary>Tc and ρc are estimated from one another in turn, this often.</summary>
    private const int Rounds = 3;

    /// <summary>The rows do not bear a stated critical density that is further than this factor from the one that they imply.</summary>
    private const double DensityDoubt = 1.5;

    /// <summary>The draft has this molecule's shape. What the prior expects of an outlandish one need not even have a liquid.</summary>
    private static readonly Molecule Ordinary = new(new Substance("an ordinary fluid", "C4H10"), 0.0581);

    /// <exception cref="InputException">The rows contradict the stated critical point.</exception>
    public static Checkpoint Of(SurfaceProblem problem, IReadOnlyList<Measurement> rows, FluidPrior prior)
    {
        var molecule = new Molecule(problem.Options.Substance, problem.MolarMass);
        var held = problem.IdealGas ?? (molecule.Atoms == 1 ? new IdealHeatCapacity(molecule.RigidHeatCapacity + 1, []) : null);
        var priors = new LearnedTerms(prior.OfResidual(molecule), held is null ? prior.OfIdealGas(molecule) : null);
        var heat = held ?? new IdealHeatCapacity(priors.Ideal!.Mean[0] + 1, [.. priors.Ideal.Mean[1..].Zip(PriorBasis.Oscillators)]);

        double[] mean = priors.Residual.Mean;
        var scales = new Scales(Math.Exp(mean[^2]), Math.Exp(mean[^1]), problem.Options.GasConstant, problem.MolarMass);
        var residual = new ResidualPart(prior.Terms, prior.OfResidual(Ordinary).Mean[..^2]);
        var expected = new Draft(scales, residual, Reduced(heat, scales), DraftDome.Typical(1 / Coldest)).Settled(1 / Coldest, pinned: true);

        for (int round = 0; round < Rounds; round++)
        {
            scales = scales with { Temperature = CriticalTemperature(problem, rows, expected with { Scales = scales }) };
            scales = scales with { Density = CriticalDensity(problem, rows, expected with { Scales = scales }) };
        }

        var extent = Extent.Of(rows, problem.TripleTemperature, problem.Melting);
        double coldest = extent.Around(scales.Temperature, scales.Density).MinTemperature;
        var draft = (expected with { Scales = scales, Ideal = Reduced(heat, scales) }).Settled(scales.Tau(coldest), pinned: true);
        return new Checkpoint(draft, extent, priors, ShapeRules.Essential);
    }

    private static IdealGasPart Reduced(IdealHeatCapacity heat, Scales scales) =>
        new(0, 0, heat.Constant - 1, [], [.. heat.Oscillators.Select(term => new PlanckEinsteinTerm(term.N, term.Theta / scales.Temperature))]);

    private static double CriticalTemperature(SurfaceProblem problem, IReadOnlyList<Measurement> rows, Draft expected)
    {
        double[] saturated = [.. rows.Where(row => row.Kind.Entry().IsSaturated).Select(row => row.Temperature!.Value)];
        if ((problem.CriticalPoint?.Temperature ?? problem.Consensus(MeasurementKind.CriticalTemperature)) is { } known)
        {
            int above = saturated.Count(temperature => temperature > Headroom * known);
            return 2 * above <= saturated.Length && (problem.CriticalPoint is null || 4 * above <= saturated.Length)
                ? known
                : throw Refusal(problem, $"{above} of {saturated.Length} saturated states are warmer than the critical temperature of {known:G6} K");
        }

        // ln p is nearly straight in τ, and pc is taken to grow in proportion to Tc. The warmer rows have less far to go.
        double critical = expected.PressureAt(1, 1), atPitzer = expected.PressureAt(1 / Pitzer, expected.Dome.At(1 / Pitzer).Vapor);
        double slope = Math.Log(critical / atPitzer) / (1 / Pitzer - 1);
        var pressures = rows.Where(row => row.Kind == MeasurementKind.VaporPressure).OrderByDescending(row => row.Temperature).ToList();
        double implied = pressures.Take(1 + pressures.Count / 2)
            .Select(row => row.Temperature!.Value * (1 + Math.Log(critical / expected.Scales.Reduce(row.Value, row.Temperature.Value)) / slope))
            .Median();
        return pressures.Count == 0 ? expected.Scales.Temperature : Math.Max(implied, Headroom * saturated.Quantile(WarmestFew));
    }

    private static double CriticalDensity(SurfaceProblem problem, IReadOnlyList<Measurement> rows, Draft expected)
    {
        var scales = expected.Scales;
        double? Implied(Measurement row)
        {
            double tau = scales.Tau(row.Temperature!.Value);
            double? compressibility = row.Pressure / (row.Value * scales.GasConstant * row.Temperature);
            if (tau * LiquidBelow < 1 || tau * Coldest > 1 || compressibility is > LeastOfGas and < MostOfGas)
                return null;
            return row.Value / expected.DensityAt(tau, scales.Reduce(row.Pressure ?? 0, row.Temperature.Value), liquid: true);
        }

        var liquids = rows.Where(row => row.Kind is MeasurementKind.Pvt or MeasurementKind.LiquidDensity).Select(Implied).OfType<double>();
        double? implied = liquids.Median() is > 0 and var median ? median : null;
        if (problem.CriticalPoint?.Density is not { } held)
            return implied ?? problem.Consensus(MeasurementKind.CriticalDensity) ?? scales.Density;
        return Math.Abs(Math.Log(held / implied ?? 1)) < Math.Log(DensityDoubt)
            ? held
            : throw Refusal(problem, $"The critical density is given as {held:G5} mol/m3, but the liquid's densities imply about {implied:G3}");
    }

    private static InputException Refusal(SurfaceProblem problem, string cause) =>
        new(problem.Place, $"no wide-range equation can be fitted. {cause}: check its value and unit.");
}
