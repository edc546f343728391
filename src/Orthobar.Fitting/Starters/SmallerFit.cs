using Orthobar.Data;
using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Starters;

/// <summary>A fit of one property, for rows that support no wide-range equation.</summary>
/// <param name="What">In words.</param>
/// <param name="Table">The recipe's table that asks for it.</param>
internal sealed record SmallerFit(string What, string Table)
{
    /// <summary>A more usual form is kept unless its scatter is this many times another's.</summary>
    private const double Tolerance = 1.5;

    private const string VaporPressureForms =
        "wagner or goodwin, best with a critical point under [fluid]; or antoine or fink, which need none";

    private const string DensityForms = "scaling, wagner or log-scaling; all are best with a critical point under [fluid]";
    private const string MeltingForms = "simon, goodwin-melting or melting-polynomial";

    public PlannedStep Step => StepKinds.ReadAll(Toml.Parse(Table, Recipe.FileName), molarMass: null)[0];

    /// <summary>
    /// For each property of the rows, an equation that suits them, found by trying; or why there is none.
    /// </summary>
    public static (IReadOnlyList<SmallerFit> Fits, IReadOnlyList<string> Failures) For(StepContext context)
    {
        List<SmallerFit> fits = [];
        List<string> failures = [];
        foreach (var (kind, what, tables) in Candidates(critical: context.CriticalOrMeasured is not null))
        {
            int offered = context.Rows.Count(row => row.Kind == kind);
            if (offered == 0)
                continue;
            var trials = Array.ConvertAll(tables, table => new SmallerFit(what, table).Try(context, offered));
            if (trials.Min(trial => trial.Scatter) is { } least)
                fits.Add(trials.First(trial => trial.Scatter <= Tolerance * least).Fit);
            else
                failures.Add($"{what}: {trials[^1].Failure}");
        }

        return (fits, failures);
    }

    /// <summary>The most usual form first. Without a critical point, the constants of Wagner's can run away.</summary>
    private static (MeasurementKind Kind, string What, string[] Tables)[] Candidates(bool critical) =>
    [
        (MeasurementKind.VaporPressure, "The vapor pressure", Forms(
            "vapor_pressure",
            VaporPressureForms,
            critical ? ["wagner", "goodwin", "antoine"] : ["fink", "goodwin", "wagner", "antoine"])),
        (MeasurementKind.LiquidDensity, "The density of the saturated liquid",
            Forms("liquid_density", DensityForms, "scaling")),
        (MeasurementKind.VaporDensity, "The density of the saturated vapor",
            Forms("vapor_density", DensityForms, "wagner")),
        (MeasurementKind.MeltingPressure, "The melting pressure",
            Forms("melting_pressure", MeltingForms, "simon", "goodwin-melting")),
        (MeasurementKind.IdealGasCp, "The ideal-gas heat capacity, as Planck-Einstein terms", ["[ideal_gas]"]),
        (MeasurementKind.Pvt, "A polynomial along each isochore or isotherm", ["[isochores]", "[isotherms]"]),
    ];

    private static string[] Forms(string key, string help, params string[] forms) =>
        [.. forms.Select(form => $"[{key}]\nform = \"{form}\"  # {help}")];

    /// <summary>Families of polynomials have no one scatter, and count as equal.</summary>
    private (SmallerFit Fit, double? Scatter, string? Failure) Try(StepContext context, int offered)
    {
        var step = Step;
        try
        {
            var result = step.Run(context with { Place = step.Place });
            return 2 * result.Rows.Count < offered
                ? (this, null, $"only {result.Rows.Count} of the {offered} rows can be fitted")
                : (this, result.Quality?.StandardDeviation is > 0 and var scatter ? scatter : 0, null);
        }
        catch (Exception e) when (e is FitException or InputException)
        {
            return (this, null, e.Message.Replace($"{step.Place}: ", "", StringComparison.Ordinal));
        }
    }
}
