using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Recipes;
using Orthobar.Fitting.Steps;

namespace Orthobar.Fitting.Starters;

/// <summary>The recipe tables that a first recipe can ask for.</summary>
internal static class StarterFits
{
    private const string VaporPressureForms = "wagner or goodwin, best with a critical point under [fluid]; or antoine or fink, which need none";
    private const string DensityForms = "scaling, wagner or log-scaling; all are best with a critical point under [fluid]";

    public static string WideRange(bool mbwr, bool manySources, bool hasRuns) => $"""
        # The wide-range equation of state. The critical point and all else that it needs are estimated from the data.
        [surface]
        form = "{(mbwr ? "mbwr" : "helmholtz")}"  # helmholtz: terms chosen by the fit; mbwr: 32 fixed terms
        {(mbwr ? "# optimise_gamma = true  # fit the exponential's constant too" : $"max_terms = {new Surface.SurfaceOptions(default).MaxTerms}")}
        balance_sources = true  # neither replicates nor an optimistic uncertainty may rule the fit
        loss = "cauchy"  # squares, huber or cauchy; the last two give wrong points little weight

        {Validation(manySources, hasRuns)}
        """;

    /// <summary>For each property that the rows have, the first of its equations that they can support, found by trying.</summary>
    /// <param name="context">The rows and fixed points.</param>
    /// <param name="failures">Gains the reason for each property that could not be fitted.</param>
    public static IEnumerable<string> Smaller(StepContext context, List<string> failures)
    {
        foreach (var (kind, what, tables) in Candidates(context.CriticalPoint))
        {
            if (!context.Rows.Any(row => row.Kind == kind))
                continue;

            var causes = new List<string>();
            foreach (string table in tables)
            {
                if (WhyNot(table, context) is { } cause)
                {
                    causes.Add(cause);
                    continue;
                }

                yield return $"# {what}.\n{table}";
                break;
            }

            if (causes.Count == tables.Length)
                failures.Add($"{what}: {causes[^1]}");
        }
    }

    private static (MeasurementKind Kind, string What, string[] Tables)[] Candidates(FixedPoint? critical) =>
    [
        (MeasurementKind.VaporPressure, "The vapor pressure", Forms("vapor_pressure", VaporPressureForms, critical is null ? ["wagner", "fink", "antoine"] : ["wagner", "antoine"])),
        (MeasurementKind.LiquidDensity, "The density of the saturated liquid", Forms("liquid_density", DensityForms, "scaling")),
        (MeasurementKind.VaporDensity, "The density of the saturated vapor", Forms("vapor_density", DensityForms, "wagner")),
        (MeasurementKind.MeltingPressure, "The melting pressure", Forms("melting_pressure", "simon, goodwin-melting or melting-polynomial", "simon")),
        (MeasurementKind.IdealGasCp, "The ideal-gas heat capacity, as Planck-Einstein terms", ["[ideal_gas]"]),
        (MeasurementKind.Pvt, "A polynomial along each isochore or isotherm", ["[isochores]", "[isotherms]"]),
    ];

    private static string[] Forms(string key, string help, params string[] forms) => [.. forms.Select(form => $"[{key}]\nform = \"{form}\"  # {help}")];

    private static string? WhyNot(string table, StepContext context)
    {
        var step = Recipe.ReadSteps(Toml.Parse(table, Recipe.FileName), context.MolarMass)[0];
        try
        {
            var result = step.Run(context with { Place = step.Place });
            int offered = context.Rows.Count(row => row.Kind == result.Rows[0].Kind);
            return result.Members.Count > 0 && 2 * result.Rows.Count < offered ? $"only {result.Rows.Count} of {offered} rows lie on such lines" : null;
        }
        catch (Exception e) when (e is FitException or InputException)
        {
            return e.Message.Replace($"{step.Place}: ", "", StringComparison.Ordinal);
        }
    }

    private static string Validation(bool manySources, bool hasRuns) => (manySources, hasRuns) switch
    {
        (true, _) => """
            # How well each source is predicted when it is left out.
            [validation]
            by = "source"  # or "run"; folds = 5 leaves out a fifth of them at a time
            terms = "kept"  # or "anew": each fold chooses its own terms, and takes as long as the whole fit
            """,
        (_, true) => """
            # How well each run is predicted when it is left out.
            [validation]
            by = "run"
            folds = 5
            terms = "kept"  # or "anew": each fold chooses its own terms, and takes as long as the whole fit
            """,
        _ => """
            # With a second source, this would show how well each is predicted when it is left out.
            # [validation]
            # by = "source"
            """,
    };
}
