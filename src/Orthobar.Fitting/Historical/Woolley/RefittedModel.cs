using Orthobar.Correlations;
using Orthobar.Files;
using Orthobar.Fitting.Steps;
using Orthobar.Historical.Woolley;

namespace Orthobar.Fitting.Historical.Woolley;

/// <summary>A file of Woolley's constants for one species, in which equations are replaced one at a time.</summary>
internal sealed record RefittedModel(ModelFile File, WoolleyEquation Equation, Species Species)
{
    /// <summary>The file of an earlier step, or else the published one, less what it says of another species' gas.</summary>
    public static RefittedModel Start(StepContext context)
    {
        var species = Species.Of(context.Options.Substance) ?? throw new InputException(
            context.Place, $"Woolley's equations are for a hydrogen; name the fluid in words or as one of {string.Join(", ", Species.Names)}");
        if (context.Model is { Equation: WoolleyEquation earlier })
            return new(context.Model, earlier, species);

        var published = ModelFile.Load(WoolleyEquation.Published);
        var equation = (WoolleyEquation)published.Equation!;
        var withGas = species == Species.Normal(Species.D2) ? ModelFile.Load(WoolleyEquation.PublishedDeuterium) : published;
        var gas = ((WoolleyEquation)withGas.Equation!).Gas;
        var file = gas?.Species == species ? withGas : WithoutGas(published, equation, species);
        equation = equation with { Gas = gas?.Species == species ? gas : null };
        file = file with
        {
            Substance = context.Options.Substance,
            GasConstant = context.Options.GasConstant,
            TriplePoint = context.Options.TriplePoint ?? file.TriplePoint,
            Equation = equation,
            Provenance = new() { Notes = [$"What the recipe did not refit is as published by {published.Provenance.Citation}."] },
        };
        return new(file, equation, species);
    }

    /// <summary>The curve that a refit of this property replaces.</summary>
    public CondensedCurve? CurveOf(HydrogenProperty property) =>
        Equation.Curves.FirstOrDefault(curve => curve.Property == property && Species.IsAmong(curve.Species));

    /// <summary>A refit keeps the range of the equation that it replaces, and widens it to its rows.</summary>
    public (double Min, double Max) Range(HydrogenProperty property, double min, double max) =>
        CurveOf(property) is { } old ? (Math.Min(old.Min, min), Math.Max(old.Max, max)) : (min, max);

    /// <summary>The file with a new curve and, where the curve has one, its twin among the ancillary equations.</summary>
    public ModelFile With(HydrogenProperty property, CurveForm form, (double Min, double Max) range, double[] coefficients, Correlation? ancillary = null)
    {
        var old = CurveOf(property);
        var curve = new CondensedCurve(old?.Species ?? [Species.Name], property, form, range.Min, range.Max, coefficients, []);
        var curves = old is null ? Equation.Curves.Append(curve) : Equation.Curves.Select(each => each == old ? curve : each);
        return File with
        {
            Equation = Equation with { Curves = [.. curves] },
            Ancillaries = ancillary is null
                ? File.Ancillaries
                : [.. File.Ancillaries.Where(each => each.Property != ancillary.Property), ancillary with { Min = range.Min, Max = range.Max }],
        };
    }

    private static ModelFile WithoutGas(ModelFile published, WoolleyEquation equation, Species species)
    {
        CondensedCurve[] curves = [.. equation.Curves.Where(curve => species.IsAmong(curve.Species) && curve.Min > 0)];
        return published with
        {
            MolarMass = equation.Find(species.Formula)!.MolecularWeight / 1000,
            Range = curves.Length == 0 ? published.Range : published.Range with
            {
                MinTemperature = curves.Min(curve => curve.Min),
                MaxTemperature = curves.Max(curve => curve.Max),
            },
            CriticalPoint = null,
            TriplePoint = null,
            Ancillaries = [],
        };
    }
}
