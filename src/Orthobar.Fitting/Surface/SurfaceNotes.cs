using Orthobar.Data;
using Orthobar.Data.Text;
using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Priors;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Shape;

namespace Orthobar.Fitting.Surface;

/// <summary>What a fit estimated or assumed, in sentences for the report.</summary>
internal static class SurfaceNotes
{
    /// <summary>Rows that widen a prior by this factor contradict it: about one ordinary fluid in ten does.</summary>
    public const double Contradiction = 2;

    /// <summary>Rows that determine fewer features than this leave most of the surface to the prior.</summary>
    private const double FewFeatures = 20;

    public static IEnumerable<string> Of(SurfaceModel fit, Posterior posterior, FluidPrior prior, ModelFile model) =>
    [
        CriticalPoint(fit.Problem, posterior, model.CriticalPoint!),
        .. Prior(fit.Problem, posterior, prior.File.Fluids.Count),
        .. model.Doubts.Select(doubt => $"{char.ToUpperInvariant(doubt.Text[0])}{doubt.Text[1..]}."),
        .. RulesLeft(fit),
    ];

    /// <summary>What was assumed of the rows.</summary>
    public static IEnumerable<string> OfRows(SurfaceModel fit, List<Measurement> reprints)
    {
        var assumed = fit.Rows.Where(row => FittedKind.Of(row) is not CriticalKind && row.Uncertainty is not > 0);
        if (assumed.Select(row => row.Source.Name).Distinct().ToList() is [_, ..] sources)
            yield return $"Typical uncertainties stand in for those that are not stated in {Spelling.List(sources)}.";
        if (reprints.Count > 0)
            yield return RowChoice.CountedOnce(reprints);
    }

    private static string CriticalPoint(SurfaceProblem problem, Posterior posterior, FixedPoint critical)
    {
        string point = $"{critical.Temperature:G6} K, {critical.Pressure / 1e6:G5} MPa and {critical.Density / 1000:G4} mol/L";
        if (problem.CriticalPoint is not null)
            return $"The critical point is held as the recipe gives it: {point}.";

        double relative = Math.Sqrt(posterior.Solution.Axes.Sum(axis => Math.Pow(axis[posterior.Unknowns.FirstScale], 2)));
        string doubt = $"The standard uncertainty of that temperature is {relative * critical.Temperature:G2} K.";
        return problem.Consensus(MeasurementKind.CriticalTemperature) is null
            ? $"No row measures the critical temperature. The other rows and the prior put the critical point at {point}. {doubt}"
            : $"The critical point is fitted with the other rows: {point}. {doubt}";
    }

    private static IEnumerable<string> Prior(SurfaceProblem problem, Posterior posterior, int fluids)
    {
        var (priors, molecule) = ((LearnedTerms)posterior.Checkpoint.Prior, new Molecule(problem.Options.Substance, problem.MolarMass));
        string knowing = molecule.HasStructure ? "formula and structure" : molecule.HasFormula ? "formula" : "molar mass alone";
        yield return $"Where the rows are silent, the equation follows what {fluids} other fluids "
            + $"suggest for a molecule of this {knowing}. The rows determine about {priors.Determined:F0} of the "
            + $"{posterior.Draft.Basis.Count} independent coefficients of its residual part.";
        if (molecule.MayHaveHydroxyl && priors.Determined < FewFeatures)
        {
            yield return (molecule.HasStructure || molecule.IsHydrogenBonded
                    ? "Hydrogen bonds set this fluid apart from most that the prior knows."
                    : "The formula may be an alcohol's or an acid's: give the InChI, which tells. Those are unlike most fluids.")
                + " Far from the rows, their errors can be several times the stated uncertainty.";
        }

        foreach (var (prior, part) in new[] { (priors.Residual, "residual part"), (priors.Ideal, "ideal gas") })
        {
            if (prior?.Spread >= Contradiction)
            {
                yield return $"The rows contradict what other fluids suggest for the {part}, and overrule it: that prior was "
                    + $"widened {prior.Spread:0.#} times. Either the fluid is unusual, or some rows are wrong.";
            }
        }

        if (priors.Ideal is null || problem.Rows.Any(row => row.Kind == MeasurementKind.IdealGasCp))
            yield break;
        double[] caloric = [.. problem.Rows.Where(row => row.Kind.Entry().IsCaloric).Select(row => row.Temperature).OfType<double>()];
        yield return caloric.Length == 0
            ? "No heat capacity or sound speed is given, so the ideal gas's heat capacity is estimated from the molecule alone."
            : "No ideal-gas heat capacity is given, so it is inferred from the molecule, and from heat capacities and sound speeds "
                + (caloric.Max() - caloric.Min() < 1 ? $"at {caloric.Min():F0} K." : $"between {caloric.Min():F0} and {caloric.Max():F0} K.");
    }

    private static IEnumerable<string> RulesLeft(SurfaceModel fit)
    {
        var free = ShapeRules.All.Except(fit.Checkpoint.Rules).Select(rule => rule.Name.ToLowerInvariant()).ToList();
        if (fit.Problem.Options.ConstrainShape && free.Count > 0)
            yield return $"These rules of shape are not imposed, because with these terms they would spoil the fit: {string.Join(", ", free)}.";
    }
}
