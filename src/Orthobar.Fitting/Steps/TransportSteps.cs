using Orthobar.Exchange.CoolProp;
using Orthobar.Files;
using Orthobar.Fitting.Transport;
using Orthobar.Transport;

namespace Orthobar.Fitting.Steps;

/// <summary>Each adds one transport equation to the model that earlier steps, or the recipe's <c>model</c>, gave.</summary>
internal static class TransportSteps
{
    public static readonly StepKind[] All =
    [
        Of("viscosity", StepStage.Viscosity, TransportProperty.Viscosity),
        Of("conductivity", StepStage.Transport, TransportProperty.ThermalConductivity),
        Of("surface_tension", StepStage.Transport, TransportProperty.SurfaceTension),
    ];

    private static StepKind Of(string key, StepStage stage, TransportProperty property) => new(key, stage, ["loss"], table =>
    {
        var loss = table.Optional("loss")?.Choice<Loss>();
        return context => Run(context with { Options = context.Options with { Loss = loss ?? context.Options.Loss } }, property);
    })
    { Property = property };

    /// <summary>An equation of state that the recipe has just fitted is not lost because this cannot be added to it.</summary>
    private static StepResult Run(StepContext context, TransportProperty property)
    {
        if (context is not { Model: { } model, Ground: { } ground })
            throw new InputException(context.Place, TransportBase.Lacking);
        string words = TransportSet.Words(property), title = char.ToUpperInvariant(words[0]) + words[1..];
        try
        {
            return Fit(context, model, ground.Value, property, title);
        }
        catch (Exception e) when (e is InputException or FitException && context is { ModelIsGiven: false, IsFold: false })
        {
            string warning = $"the model has no {words}: {(e as InputException)?.Cause ?? e.Message}";
            return new StepResult { Title = $"{title} (not fitted)", Warnings = [warning] };
        }
    }

    private static StepResult Fit(StepContext context, ModelFile model, TransportBase ground, TransportProperty property, string title)
    {
        var (set, notes, learned) = (model.Transport, new List<string>(), context.Priors.Transport.Value);
        if (property == TransportProperty.ThermalConductivity && set.Viscosity is null)
        {
            var unmeasured = new TransportProblem(context.Place, ground, learned.For(TransportProperty.Viscosity, ground), []);
            set = set.With(TransportCovariance.Of(TransportModel.Fit(unmeasured, context.Cancellation)));
            notes.Add("The critical enhancement needs a viscosity, so the model has an estimate of that too.");
        }

        var carried = context.Options.Start is not null && set[property] is { IsEstimate: false } own ? CoefficientPrior.Around(own, ground.Scales) : null;
        var problem = new TransportProblem(context.Place, ground, carried ?? learned.For(property, ground), context.Rows)
        {
            Viscosity = set.Viscosity,
            Options = context.Options,
        };
        var (discords, rows) = context.Options.Loss == Loss.Squares || context.IsFold ? ([], problem.Rows) : TransportSlips.Of(problem);
        var fit = TransportModel.Fit(problem with { Rows = rows }, context.Cancellation);
        if (context.IsFold)
            return new StepResult { Title = title, Converged = fit.Converged, Model = With(fit.Model.Equation) };

        if (fit.Model.Rows.Usable.Count == 0 && set[property] is { IsEstimate: false })
        {
            return new StepResult
            {
                Title = $"{title} (kept)",
                Notes = [$"No row could be fitted, so the model keeps the {TransportSet.Words(property)} that it came with."],
                Unused = fit.Model.Rows.Unused,
                Discords = discords,
                Transport = property,
                Model = model with { Transport = set },
            };
        }

        var result = TransportResult.Of(title, fit, With(TransportCovariance.Of(fit)));
        return result with { Notes = [.. result.Notes, .. notes], Discords = discords, Moves = carried is null ? [] : [.. fit.Model.Moves()] };

        ModelFile With(ScaledEquation equation)
        {
            var provenance = model.Provenance with { Priors = [.. model.Provenance.Priors.Union(carried is null ? [learned.File.Provenance] : [])] };
            if (property != TransportProperty.Viscosity || carried is not null || set.Conductivity is not CoolPropConductivity { NeedsItsViscosity: true })
                return model with { Transport = set.With(equation), Provenance = provenance };
            notes.Add("The model's own thermal conductivity was written in terms of its old viscosity, and is dropped.");
            return model with { Transport = set.With(equation) with { Conductivity = null }, Provenance = provenance };
        }
    }
}
