using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Fitting.Rows;

namespace Orthobar.Fitting.Correlations;

/// <summary>Fits the density of one saturated phase as a series that starts with the scaling law's θ^β.</summary>
internal static class SaturatedDensityFit
{
    /// <summary>What most fluids show within a few percent of the critical temperature.</summary>
    public const double UsualBeta = 0.35;

    /// <summary>β is fitted only if a row comes this near to the critical temperature, in θ.</summary>
    private const double CriticalRegion = 0.1;

    /// <summary>Roder and McCarty, eq 5.</summary>
    private static readonly double[] ScalingExponents = [UsualBeta, 1, 4 / 3.0, 5 / 3.0, 2, 7 / 3.0, 8 / 3.0, 3];

    /// <summary>A logarithm also needs the square of the leading term, and high powers for the coldest vapor.</summary>
    private static readonly double[] LogarithmicExponents = [UsualBeta, 1, 2, 2 / 3.0, 4, 4 / 3.0, 6, 3];

    /// <summary>The default first: for the liquid, and for the vapor, whose density spans decades.</summary>
    public static IReadOnlyList<string> KnownForms(MeasurementKind kind) =>
        kind == MeasurementKind.LiquidDensity ? [Forms.Scaling, Forms.Wagner, Forms.LogScaling] : [Forms.Wagner, Forms.Scaling, Forms.LogScaling];

    public static Fitted<Correlation> Fit(IEnumerable<Measurement> rows, MeasurementKind kind, CurveOptions options)
    {
        string form = options.FormAmong(KnownForms(kind));
        var (property, quantity) = kind == MeasurementKind.LiquidDensity
            ? (CorrelatedProperty.LiquidDensity, "saturated liquid density")
            : (CorrelatedProperty.VaporDensity, "saturated vapor density");
        var sample = Sample.AgainstTemperature(quantity, rows.Where(row => row.Kind == kind), options, options.Critical?.Temperature);
        var (exponents, lengths) = options.Series(form == Forms.Scaling ? ScalingExponents : LogarithmicExponents, min: 2);

        bool fitsBeta = options.Exponents is null && sample.MaxX > (1 - CriticalRegion) * options.Critical?.Temperature
            && sample.Rows.Length > lengths.Min + 2;
        var beta = fitsBeta
            ? new NonlinearParameter("t1", 0.25, 0.55, UsualBeta)
            : NonlinearParameter.Held("t1", exponents[0]);
        return CriticalSeriesFit.Fit(sample, property, form, beta, exponents, lengths);
    }
}
