using Orthobar.Data.Units;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Surface;
using Orthobar.Fitting.Surface.Passes;
using Orthobar.Fitting.Surface.Update;

namespace Orthobar.Fitting.Steps;

/// <summary><c>[surface]</c>: the wide-range equation of state.</summary>
internal static class SurfaceStep
{
    public static readonly StepKind Kind = new(
        "surface",
        StepStage.Model,
        ["form", "max_terms", "gamma", "optimise_gamma", "loss", "balance_sources", "constrain_shape", "seed"],
        table =>
        {
            Overruled(new FitOptions(), table);
            return context => Run(context, Overruled(context.Options, table));
        });

    /// <summary>Some options, with what the table says in their place.</summary>
    private static FitOptions Overruled(FitOptions options, RecipeTable table)
    {
        options = options with
        {
            Form = table.Optional("form")?.Choice<SurfaceForm>() ?? options.Form,
            Gamma = table.Optional("gamma") is { } gamma ? Gamma(gamma) : null,
            OptimiseGamma = table.Optional("optimise_gamma")?.Flag(),
            Loss = table.Optional("loss")?.Choice<Loss>() ?? options.Loss,
            BalanceSources = table.Optional("balance_sources")?.Flag() ?? options.BalanceSources,
            ConstrainShape = table.Optional("constrain_shape")?.Flag() ?? options.ConstrainShape,
        };
        if (options.Form != SurfaceForm.Mbwr && (table.Optional("gamma") ?? table.Optional("optimise_gamma")) is { } misplaced)
            throw misplaced.Error("this key is for form = \"mbwr\" only");
        options = table.Set(options, "max_terms", value => options with { MaxTerms = value.Integer(0) });
        return table.Set(options, "seed", value => options with { Seed = value.Integer(0) });
    }

    /// <summary>γ in m⁶/mol², from text such as "0.0041 (L/mol)^2".</summary>
    private static double Gamma(RecipeValue value) =>
        value.Content is string text && text.Split('(', 2, StringSplitOptions.TrimEntries) is [var number, [.. var unit, ')', '^', '2']]
        && double.TryParse(number, out double gamma) && gamma is > 0 and < double.PositiveInfinity
            ? gamma * Math.Pow(Quantities.Converter(unit, Quantity.Volume, value.Place).ToSi(1), 2)
            : throw value.Expected("a positive number with the square of a molar volume, such as \"0.0041 (L/mol)^2\"");

    private static StepResult Run(StepContext context, FitOptions options)
    {
        var problem = new SurfaceProblem
        {
            Place = context.Place,
            Options = options,
            MolarMass = context.RequireMolarMass(),
            Rows = context.Rows,
            CriticalPoint = context.CriticalPoint,
            IdealGas = context.IdealGas,
            Ancillaries = context.Ancillaries,
            Cancellation = context.Cancellation,
        };
        var (surface, summary) = (options.Start, context.KeptTerms) switch
        {
            ({ } start, _) => SurfaceUpdate.Fit(problem, new StartingEquation(start.Definition)),
            (_, { } earlier) => SurfaceFitter.Refit(problem, earlier),
            _ => SurfaceFitter.Fit(problem, context.Priors.Surface.Value),
        };
        string title = $"{(options.Start is not null ? "Updated" : options.Form == SurfaceForm.Mbwr ? "MBWR" : "Helmholtz")} equation of state";
        return new StepResult(summary) { Title = title, Model = surface.Model, Surface = surface };
    }
}
