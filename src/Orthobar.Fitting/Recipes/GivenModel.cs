using Orthobar.Data.Text;
using Orthobar.Data.Units;
using Orthobar.Files;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Steps;
using Orthobar.Fitting.Surface.Update;

namespace Orthobar.Fitting.Recipes;

/// <summary>An equation of state that a recipe names: a <c>model</c>, to which only transport equations are added, or a <c>start</c>.</summary>
internal static class GivenModel
{
    /// <summary>Tables of atomic weights differ by less than this fraction, and two compounds by more.</summary>
    public const double SameMass = 1e-3;

    /// <summary>The recipe's fluid with the model's molar mass.</summary>
    /// <exception cref="InputException">The two disagree.</exception>
    public static FitOptions Completing(FitOptions options, ModelFile model, RecipeTable root, string key)
    {
        var fluid = root["fluid"].Table();
        if ((fluid.Optional("critical") ?? fluid.Optional("triple") ?? fluid.Optional("gas_constant")) is { } constant)
            throw constant.Error($"the equation under '{key}' brings its own constants; remove this key");
        return Math.Abs(options.KnownMolarMass / model.MolarMass - 1 ?? 0) > SameMass
            ? throw root[key].Error($"this equation is for a fluid of {1000 * model.MolarMass:G6} g/mol, "
                + $"and [fluid] has {1000 * options.KnownMolarMass:G6} g/mol")
            : options with { MolarMass = model.MolarMass ?? options.MolarMass };
    }

    /// <summary>The options of an update, with what the <c>[start_uncertainty]</c> table states.</summary>
    public static FitOptions Starting(FitOptions options, ModelFile start, RecipeTable root)
    {
        StartingEquation.Require(start);
        if (root.Optional("model") is { } kept)
            throw kept.Error("an equation is either kept, under 'model', or updated, under 'start'");
        foreach (var table in root.Tables("surface"))
            table.Allow("loss", "balance_sources", "constrain_shape", "rows");
        return Stating(options with { Start = Fluid.From(start) }, root);
    }

    public static FitOptions Stating(FitOptions options, RecipeTable root) => root.Set(options, "start_uncertainty", value => options with
    {
        StartUncertainty = value.Table().Allow(FitOptions.StartKinds.Keys).Members
            .ToDictionary(member => FitOptions.StartKinds[member.Key], member => Fraction(member.Value.Text(), member.Value.Place)),
    });

    /// <summary>From text such as "0.1 %".</summary>
    public static double Fraction(string text, string place) => Quantities.Split(text, place) is (var percent, "%")
        ? percent / 100
        : throw new InputException(place, $"expected a percentage, such as 0.1 %, found {Spelling.Quote(text)}");

    /// <summary>Refuses the fits that an update has no use for.</summary>
    public static PlannedStep[] Updating(PlannedStep[] steps, string place) =>
        Array.Find(steps, step => !step.IsTransport && step.Kind != SurfaceStep.Kind) is { } other
            ? throw new InputException(
                other.Place, "an update takes only [surface], [viscosity], [conductivity] and [surface_tension]; remove this table, or 'start'")
            : steps[0].IsTransport ? [SurfaceStep.Kind.Bare(place), .. steps] : steps;

    /// <summary>The model with a note of where it came from.</summary>
    /// <exception cref="InputException">A step would fit something else than transport.</exception>
    public static ModelFile Kept(ModelFile model, RecipeValue named, PlannedStep[] steps)
    {
        if (Array.Find(steps, step => !step.IsTransport) is { } other)
        {
            throw new InputException(other.Place, "the equation under 'model' is kept as it is, so only [viscosity], "
                + "[conductivity] and [surface_tension] can be fitted; remove this table, or 'model'");
        }

        string note = $"The equation of state is that of {Path.GetFileName(named.Text())}, unchanged.";
        return model with { Provenance = model.Provenance with { Notes = [.. model.Provenance.Notes, note] } };
    }
}
