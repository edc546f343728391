using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Rows;
using Orthobar.Fitting.Settings;
using Orthobar.Fitting.Transport;

namespace Orthobar.Fitting.Steps;

/// <summary>A recipe's steps run in order, each given what the earlier ones found.</summary>
internal sealed class StepChain
{
    private readonly IReadOnlyList<PlannedStep> steps;
    private readonly IReadOnlyCollection<DataSource> added;
    private readonly List<StepContext> contexts = [];
    private readonly List<StepResult> results = [];

    private StepChain(
        IReadOnlyList<PlannedStep> steps, StepContext context, IReadOnlyCollection<DataSource> added, bool checkFilters)
    {
        this.steps = steps;
        this.added = added;
        foreach (var step in steps)
        {
            context.Cancellation.ThrowIfCancellationRequested();
            context.Options.Progress?.Report($"fitting [{step.Kind.Key}]");
            foreach (var filter in checkFilters ? step.Rows ?? [] : [])
                filter.Check(context.Rows);
            context = step.Kind.Stage == StepStage.Model ? WithCriticalPressure(context) : context;
            context = step.IsTransport ? WithGround(context, step.Place) : context;
            contexts.Add(context);
            results.Add(step.Run(context with { Place = step.Place, Rows = Narrow(context.Rows, step) }));
            context = After(context, results[^1]);
        }

        Model = context.Model ?? CorrelationModel.Of(WithCriticalPressure(context with { CriticalPoint = context.CriticalOrMeasured }), results);
    }

    public IReadOnlyList<StepResult> Results => results;

    /// <summary>The coefficient file but for its provenance; null where no step gives an equation that such a file can hold.</summary>
    public ModelFile? Model { get; }

    /// <summary>Runs the steps. The equation of state takes the <paramref name="added"/> files, whichever sources its step names.</summary>
    public static StepChain Run(
        IReadOnlyList<PlannedStep> steps, StepContext context, IReadOnlyCollection<DataSource> added) =>
        new(steps, context, added, checkFilters: true);

    /// <summary>
    /// The runs of steps that a cross-validation repeats, each by itself: those that gave the model, or else all; and
    /// the transport fits, on the whole equation of state.
    /// </summary>
    public IEnumerable<Range> Parts()
    {
        int transport = steps.Count(step => !step.IsTransport);
        if (transport > 0)
            yield return Math.Max(0, results.FindIndex(0, transport, result => result.Model is not null))..transport;
        if (results[transport..].Any(result => result.Rows.Count > 0))
            yield return transport..;
    }

    public bool IsTransport(Range part) => steps[part.Start].IsTransport;

    /// <summary>The rows that a cross-validation can leave out of one of the <see cref="Parts"/>.</summary>
    public IEnumerable<Measurement> RowsOf(Range part) =>
        results[part].SelectMany(result => result.Rows).Distinct<Measurement>(ReferenceEqualityComparer.Instance);

    /// <summary>The fits of one part to fewer rows. What the steps before them found is held.</summary>
    public StepChain Without(Range part, Func<Measurement, bool> leftOut, bool keepTerms)
    {
        var context = contexts[part.Start];
        var fewer = context with
        {
            Rows = Discord.Without(context.Rows.Where(row => !leftOut(row)), results[part].SelectMany(result => result.Discords)),
            KeptTerms = keepTerms ? results[part.Start].Surface : null,
            IsFold = true,
            Options = context.Options with { Progress = null },
        };

        // A transport step that fitted no row has none to leave out.
        var repeated = steps.Where((step, i) => !step.IsTransport || results[i].Rows.Count > 0 || i < part.Start.Value);
        return new StepChain([.. repeated.Take(part)], fewer, added, checkFilters: false);
    }

    private IReadOnlyList<Measurement> Narrow(IReadOnlyList<Measurement> rows, PlannedStep step)
    {
        bool Admitted(Measurement row) => step.Kind.Stage >= StepStage.Model && added.Contains(row.Source)
            ? step.Rows!.Any(filter => filter.ContainsFromAnySource(row))
            : RowFilter.Admit(step.Rows, row);
        return step.Rows is null ? rows : [.. rows.Where(Admitted)];
    }

    /// <summary>Of two equations for one property, the later is the model's.</summary>
    private static StepContext After(StepContext context, StepResult result) => context with
    {
        Rows = result.NewRows.Count == 0 ? context.Rows : [.. context.Rows, .. result.NewRows],
        CriticalPoint = StepContext.Merge(context.CriticalPoint, result.CriticalPoint),
        IdealGas = result.IdealGas ?? context.IdealGas,
        Ancillaries = result is { Ancillary: { } ancillary, Scale: TemperatureScale.Its90 }
            ? [.. context.Ancillaries.Where(earlier => earlier.Property != ancillary.Property), ancillary]
            : context.Ancillaries,
        Model = result.Model ?? context.Model,
    };

    /// <summary>A critical point with no pressure takes that of a vapor-pressure equation that reaches it.</summary>
    private static StepContext WithCriticalPressure(StepContext context) =>
        context.CriticalPoint is { Pressure: null } critical
        && context.Ancillaries.Compile(CorrelatedProperty.VaporPressure) is { } curve
        && curve.Covers(critical.Temperature)
            ? context with { CriticalPoint = critical with { Pressure = curve.Value(critical.Temperature) } }
            : context;

    private static StepContext WithGround(StepContext context, string place) =>
        context is { Ground: null, Model: { } model }
            ? context with { Ground = new(() => new TransportBase(model, context.Options.Substance, place)) }
            : context;
}
