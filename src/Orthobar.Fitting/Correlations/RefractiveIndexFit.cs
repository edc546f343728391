using Orthobar.Data;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>Densities from refractive indices. Roder and McCarty, sections 3.2 and 3.3.</summary>
internal static class RefractiveIndexFit
{
    /// <summary>Powers of an index near 1 are so alike that a seventh could not be told from the others.</summary>
    private const int MaxTerms = 6;

    /// <summary>Eq 1, ρ = Σ A n^(k − 1), from the rows that have both an index and a density.</summary>
    public static Fitted<PowerSum> Density(IEnumerable<Measurement> rows, CurveOptions options)
    {
        var byDensity = Indices(rows).ToLookup(row => row.Density > 0);
        Measurement[] used = [.. byDensity[true]];
        double[] densities = Array.ConvertAll(used, row => row.Density!.Value);
        double[] uncertainties = Sample.Uncertainties(used, densities, row => row.DensityUncertainty, options);
        CurvePoint[] points =
            [.. used.Select((row, i) => new CurvePoint(
                row.Value, densities[i], uncertainties[i], Sample.Stated(row, row.Uncertainty, options)))];
        var sample = new Sample("density", used, points, options)
        {
            WeightedBy = row => row.DensityUncertainty,
            Unused = [.. byDensity[false].Select(row => (row, "it has no density"))],
        };

        var result = sample.Regression().Fit((terms, _) => SeparableModel.Powers([.. Enumerable.Range(0, terms)]), options.TermsWithin(2, MaxTerms));
        return new Fitted<PowerSum>(
            new PowerSum(result.Trial.Coefficients, [.. Enumerable.Range(0, result.Coefficients.Length)]),
            result.Summarise(sample, "rho = Σ Ak n^(k − 1)", Ancillary.Numbered("A", result.Coefficients, "mol/m3")));
    }

    /// <summary>The saturated densities that eq 1 gives for the indices of saturated phases.</summary>
    public static Measurement[] ToDensities(IEnumerable<Measurement> rows, PowerSum density) =>
    [
        .. Indices(rows).Where(row => row.Phase is PhaseLabel.SaturatedLiquid or PhaseLabel.SaturatedVapor).Select(row => row with
        {
            Kind = row.Phase == PhaseLabel.SaturatedLiquid ? MeasurementKind.LiquidDensity : MeasurementKind.VaporDensity,
            Value = density.At(row.Value),
            Density = density.At(row.Value),
            Uncertainty = row.Uncertainty * Math.Abs(density.Slope(row.Value)),
            DensityUncertainty = null,
            Derived = true,
        }),
    ];

    /// <summary>Eq 4 along one saturated phase. The report prints it as a cubic, but its Table 5 belongs to n = r1 + r2 θ^r3.</summary>
    public static FitSummary Saturation(IEnumerable<Measurement> rows, PhaseLabel phase, CurveOptions options)
    {
        var sample = Sample.AgainstTemperature("refractive index", Indices(rows).Where(row => row.Phase == phase), options, options.Critical?.Temperature);
        NonlinearParameter[] shapes =
            [Ancillary.CriticalTemperature(sample), new("r3", 0.05, 2, SaturatedDensityFit.UsualBeta)];
        var result = sample.Regression().Fit(new SeparableModel(2, shapes, (at, shape, terms) =>
        {
            (terms[0], terms[1]) = (1, Math.Pow(Math.Max(0, 1 - at.X / shape[0]), shape[1]));
            return 0;
        }));
        Estimate[] estimates = [.. Ancillary.Numbered("r", result.Coefficients), result.Shapes[1], result.Shapes[0].Named("Tc", "K")];
        return Ancillary.WithoutCriticalPoint(result.Summarise(sample, "n = r1 + r2 θ^r3, θ = 1 − T/Tc", estimates), sample);
    }

    private static IEnumerable<Measurement> Indices(IEnumerable<Measurement> rows) => rows.Where(row => row.Kind == MeasurementKind.RefractiveIndex);
}
